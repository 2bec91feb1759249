// Short ways to write LIFE.APV, LIFE.ANNUITY and LIFE.PREMIUM, with a basis's parameters as arguments.
import { valuationOf } from "../../engine/contracts/valuation";
import { type DiscountMethod, modelInterest } from "../../engine/interest/modelInterest";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ShortRateModel } from "../../engine/interest/shortRate";
import { memoiseLast } from "../../engine/memoise";
import type { Text } from "../../engine/message";
import { DEFAULT_OMEGA, deMoivre } from "../../engine/mortality/laws/deMoivre";
import { makeham } from "../../engine/mortality/laws/makeham";
import { type Declaration, valuing } from "../declaration";
import { optional } from "../parameter";
import { policy, term } from "../parameters/contract";
import { discountMethod, interest, modelParameters } from "../parameters/interest";
import { numberParameter } from "../parameters/kinds";
import { age, defaultMortality } from "../parameters/lives";
import { type NamedMeasure, NET_MEASURES } from "./measures";
import { sampleDynamics } from "./shortRates";

type Description = Pick<Declaration, "name" | "group" | "summary" | "example">;

function describe(
  prefix: string,
  { name, title, terms, reading }: NamedMeasure,
  basis: Text,
  sampleBasis: string,
): Description {
  return {
    name: `${prefix}.${name}`,
    group: "valuation",
    summary: { en: `${title.en} under ${basis.en}.`, id: `${title.id} dengan ${basis.id}.` },
    example: {
      formula: `=${prefix}.${name}(30,${terms},${sampleBasis})`,
      reading: { en: `${reading.en}, from age 30.`, id: `${reading.id}, mulai usia 30.` },
    },
  };
}

// The cells of a spill share their discount factors and death rates only if they share the basis itself.
const interestOf = memoiseLast(
  (model: ShortRateModel, kappa: number, theta: number, sigma: number, r0: number, method: DiscountMethod) =>
    modelInterest(model, { kappa, theta, sigma, r0 }, method),
);
const deMoivreOf = memoiseLast((omega: number) => deMoivre(omega));
const makehamOf = memoiseLast(makeham);

function underModel(model: ShortRateModel, measure: NamedMeasure): Declaration {
  const [label, dynamics] = [model.fullName, sampleDynamics(model)];
  return valuing({
    ...describe(model.name, measure, { en: `${label} interest`, id: `suku bunga model ${label}` }, dynamics),
    parameters: [age, term, measure.amount, ...modelParameters(model), defaultMortality, policy, discountMethod],
    measure,
    valuation: ([x, , , kappa, theta, sigma, r0, basis, terms, method]) =>
      valuationOf([{ mortality: basis, age: x }], interestOf(model, kappa, theta, sigma, r0 ?? theta, method), terms),
  });
}

const omega = optional(
  numberParameter(
    "omega",
    { above: 0 },
    {
      en: `The age that no one reaches. Default: ${DEFAULT_OMEGA}.`,
      id: `Usia maksimum, yang tidak dicapai siapa pun. Bawaan: ${DEFAULT_OMEGA}.`,
    },
  ),
  DEFAULT_OMEGA,
);
const A = numberParameter(
  "A",
  {},
  {
    en: "The part of the force of mortality that is the same at every age.",
    id: "Bagian laju kematian yang sama pada semua usia.",
  },
);
const B = numberParameter(
  "B",
  { above: 0 },
  { en: "B in the force of mortality B c^x.", id: "B pada laju kematian B c^x." },
);
const c = numberParameter("c", { above: 1 }, { en: "c in B c^x, above 1.", id: "c pada B c^x, di atas 1." });

const law = (name: string): Text => ({ en: `${name}'s law`, id: `hukum ${name}` });

const LAW_FORMS: readonly ((measure: NamedMeasure) => Declaration)[] = [
  (measure): Declaration =>
    valuing({
      ...describe("DEMOIVRE", measure, law("De Moivre"), "5%"),
      parameters: [age, term, measure.amount, interest, omega, policy],
      measure,
      valuation: ([x, , , rates, limit, terms]) =>
        valuationOf([{ mortality: deMoivreOf(limit), age: x }], rates, terms),
    }),
  (measure): Declaration =>
    valuing({
      ...describe("GOMPERTZ", measure, law("Gompertz"), "5%,0.0003,1.07"),
      parameters: [age, term, measure.amount, interest, B, c, policy],
      measure,
      valuation: ([x, , , rates, b, base, terms]) =>
        valuationOf([{ mortality: makehamOf(0, b, base), age: x }], rates, terms),
    }),
  (measure): Declaration =>
    valuing({
      ...describe("MAKEHAM", measure, law("Makeham"), "5%,0.0007,0.00005,1.096"),
      parameters: [age, term, measure.amount, interest, A, B, c, policy],
      measure,
      valuation: ([x, , , rates, a, b, base, terms]) =>
        valuationOf([{ mortality: makehamOf(a, b, base), age: x }], rates, terms),
    }),
];

export const SHORT_FORMS: readonly Declaration[] = [
  ...Object.values(SHORT_RATE_MODELS).flatMap((model) => NET_MEASURES.map((measure) => underModel(model, measure))),
  ...LAW_FORMS.flatMap((declare) => NET_MEASURES.map(declare)),
];
