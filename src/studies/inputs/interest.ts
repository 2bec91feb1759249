import { modelLabel } from "../../engine/interest/models";
import { MODEL_KEYS } from "../../engine/interest/shortRate";
import { inBoth, LANGUAGES, Problem, type Text } from "../../engine/message";
import { FIT_ROWS, rowOf } from "../../functions/estimateRows";
import type { Expression } from "../formulas/expression";
import { custom, keyed, pick } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { FORMATS } from "../layout/look";
import { studyMessages } from "../messages";
import { pathsWhere } from "../stored/links";
import type { Comparison, EstimatedInterest, InterestChoice, VariedInput } from "../study";
import { identity, interestName, isModel } from "../variants";
import { CURVE_NAMES, DISCOUNTING_NAMES, ESTIMATOR_NAMES, INPUT_NAMES, titled, WORDS } from "../words";
import type { HistoryInputs } from "./history";
import type { InputBlock, Label, PartWriter } from "./inputBlock";

export type Parameters = Partial<Record<VariedInput | "drift" | "volatility" | "curve", Expression>>;

/** An interest basis in the inputs. */
export interface InterestInputs {
  readonly interest: InterestChoice;
  readonly name: Text;
  readonly parameters: Parameters;
  /** The cell that valuations take. */
  readonly basis: Reference;
}

/** The notes grow when they give dates, or when a changed rate brings a warning. */
const ROOM_FOR_NOTES = 90;

export const INPUT_FORMATS: Record<VariedInput, string> = {
  kappa: FORMATS.factor,
  theta: FORMATS.rate,
  sigma: FORMATS.factor,
  r0: FORMATS.rate,
  rate: FORMATS.rate,
  age: FORMATS.general,
  term: FORMATS.general,
  tau: FORMATS.general,
};

const label = (input: VariedInput): Label => ({ ...INPUT_NAMES[input], format: INPUT_FORMATS[input] });

const LABELS = {
  notes: { en: "Notes on the estimate", id: "Catatan estimasi" },
} satisfies Record<string, Text>;

/** kappa, theta, sigma and r0, in the order that functions take them. */
export function modelArguments(parameters: Parameters): Expression[] {
  return MODEL_KEYS.flatMap((key) => parameters[key] ?? []);
}

/** The basis from its parameters, any of which may be a range. */
export function basisFormula(interest: InterestChoice, parameters: Parameters): Expression {
  if (isModel(interest))
    return custom(`${interest.model}.MODEL`, [...modelArguments(parameters), interest.discounting]);
  const given = Object.values(parameters);
  switch (interest.kind) {
    case "flat":
      return given[0];
    case "force":
      return keyed("FORCE(", [["delta", given[0]]], ")");
    case "fx":
      return custom("INTEREST.FX", given);
    case "curve":
      return custom("INTEREST.CURVE", [...given, interest.curve]);
    case "path":
      return custom("INTEREST.CURVE", [...given, "yearly"]);
  }
}

/** Writes each interest once. Bases that differ only in how they discount share their parameters. */
export function writeInterests(
  block: InputBlock,
  interests: readonly InterestChoice[],
  history: HistoryInputs,
): InterestInputs[] {
  const shared = (interest: InterestChoice): string => identity({ ...interest, discounting: undefined });
  const written = new Map<string, InterestInputs>();
  for (const first of interests) {
    if (written.has(identity(first))) continue;
    const family = interests.filter((other) => shared(other) === shared(first));
    block.section(titled(WORDS.interest, sectionName(first, interests)));
    const isShared = ({ interest }: Comparison): boolean =>
      interest !== undefined && shared(interest) === shared(first);
    const parameters = writeParameters(block, first, history, (label, value, ...part) =>
      block.input(label, value, ...pathsWhere(block.study, isShared, "interest", ...part)),
    );
    for (const interest of family) {
      if (written.has(identity(interest))) continue;
      const basis = writeBasis(block, interest, parameters);
      written.set(identity(interest), { interest, name: interestName(interest, interests), parameters, basis });
    }
  }
  return interests.flatMap((interest) => written.get(identity(interest)) ?? []);
}

/** An interest that stands alone, in the section that is open. */
export function writeInterest(
  block: InputBlock,
  interest: InterestChoice,
  history: HistoryInputs,
  cell: PartWriter,
): Reference {
  return writeBasis(block, interest, writeParameters(block, interest, history, cell));
}

/** The cell that valuations take. For a flat rate it is the rate's own. */
function writeBasis(block: InputBlock, interest: InterestChoice, parameters: Parameters): Reference {
  const formula = basisFormula(interest, parameters);
  const title = isModel(interest)
    ? inBoth((say) => `${say(WORDS.basis)}, ${say(DISCOUNTING_NAMES[interest.discounting])}`)
    : WORDS.basis;
  // A bad basis is refused here, and not by the first table that uses it.
  custom("INTEREST.DISCOUNT", [1, formula]);
  return formula instanceof Reference ? formula : block.basisText(title, formula);
}

function sectionName(interest: InterestChoice, all: readonly InterestChoice[]): Text {
  if (interest.kind === "estimate") {
    return inBoth((say) => `${modelLabel(interest.model)}, ${say(ESTIMATOR_NAMES[interest.estimator])}`);
  }
  const exact = (other: InterestChoice): InterestChoice =>
    isModel(other) ? { ...other, discounting: "exact" } : other;
  return interestName(exact(interest), all.map(exact));
}

function writeParameters(
  block: InputBlock,
  interest: InterestChoice,
  history: HistoryInputs,
  cell: PartWriter,
): Parameters {
  switch (interest.kind) {
    case "estimate":
      return writeEstimate(block, interest, history, cell);
    case "typed":
      return Object.fromEntries(MODEL_KEYS.map((key) => [key, cell(label(key), interest[key], key)]));
    case "flat":
      return { rate: cell(label("rate"), interest.rate, "rate") };
    case "force":
      return { rate: cell({ name: WORDS.force, symbol: "δ", format: FORMATS.rate }, interest.rate, "rate") };
    case "fx":
      return {
        rate: cell(label("rate"), interest.rate, "rate"),
        drift: cell({ name: WORDS.drift, symbol: "μ" }, interest.drift, "drift"),
        volatility: cell({ name: WORDS.volatility, symbol: "σ" }, interest.volatility, "volatility"),
      };
    case "curve": {
      const format = interest.curve === "discount" ? FORMATS.factor : FORMATS.rate;
      const name = CURVE_NAMES[interest.curve];
      const cells = interest.values.map((value, year) =>
        cell({ name, symbol: `t = ${year + 1}`, format }, value, "values", year),
      );
      return { curve: Reference.spanning(cells) };
    }
    case "path":
      return { curve: history.column };
  }
}

function writeEstimate(
  block: InputBlock,
  { model, estimator, r0 }: EstimatedInterest,
  history: HistoryInputs,
  cell: PartWriter,
): Parameters {
  const fit = history.fit(model, estimator, block.sheet.language);
  if (fit.value[rowOf(FIT_ROWS, "model") - 1][1] === "") {
    const [en, id] = LANGUAGES.map((language) =>
      String(history.fit(model, estimator, language).value[rowOf(FIT_ROWS, "notes") - 1][1]),
    );
    throw new Problem(studyMessages.noReversion({ notes: { en, id } }));
  }
  const keys = MODEL_KEYS.slice(0, r0 === undefined ? 4 : 3);
  block.headers([WORDS.estimate, WORDS.standardError]);
  const estimates = block.derived(
    keys.map(label),
    pick(
      fit,
      keys.map((key) => rowOf(FIT_ROWS, key)),
      [2, 3],
    ),
  );
  const parameters: Parameters = Object.fromEntries(keys.map((key, row) => [key, estimates.cell(row)]));
  if (r0 !== undefined) parameters.r0 = cell(label("r0"), r0, "r0");
  block.note(LABELS.notes, pick(fit, [rowOf(FIT_ROWS, "notes")], [2]), ROOM_FOR_NOTES);
  return parameters;
}
