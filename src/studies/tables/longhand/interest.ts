// v(t) by the textbook's formulas, which a student can compare with her own. The engine's forms keep more digits.
import { MODEL_KEYS, type ModelName, type ShortRateParameters } from "../../../engine/interest/shortRate";
import type { Text } from "../../../engine/message";
import { type Expression, lift } from "../../formulas/expression";
import { pick, sqrt } from "../../formulas/functions";
import type { HistoryInputs } from "../../inputs/history";
import { INPUT_FORMATS, type InterestInputs } from "../../inputs/interest";
import type { Column } from "../../layout/columns";
import { FORMATS } from "../../layout/look";
import { isModel } from "../../variants";
import { INPUT_NAMES, WORDS } from "../../words";
import { exp, negative } from "./functions";
import type { Define, Part } from "./page";

type ModelCells = Record<keyof ShortRateParameters, Expression>;

const LABELS = {
  constant: { en: "Constant", id: "Konstanta" },
  coefficient: { en: "Coefficient", id: "Koefisien" },
  likelihood: {
    en: "Maximum likelihood has no working, so κ, θ and σ are the estimates in the inputs. Only Aktuaria can renew them when a rate changes.",
    id: "Kemungkinan maksimum tidak memiliki langkah hitung, jadi κ, θ, dan σ adalah estimasi pada masukan. Hanya Aktuaria yang dapat memperbaruinya bila suku bunga diubah.",
  },
} satisfies Record<string, Text>;

const DISCOUNT: Column = { title: WORDS.discount, symbol: "v(t)", format: FORMATS.probability };

interface ModelWorking {
  /** B(t) and A(t), such that v(t) = A(t) exp(−B(t) r0). */
  bond(
    cells: ModelCells,
    define: Define,
  ): { b(t: Expression): Expression; a(t: Expression, b: Expression): Expression };
  readonly bondText: string;
  /** sigma s(r). */
  noise(sigma: Expression, rate: Expression): Expression;
  readonly noiseText: string;
  readonly positive: readonly (keyof ModelCells)[];
}

const MODELS: Record<ModelName, ModelWorking> = {
  CIR: {
    bond({ kappa, theta, sigma }, define) {
      const h = define(
        { title: LABELS.constant, symbol: "h", format: FORMATS.factor },
        sqrt(kappa.squared().plus(lift(2).times(sigma.squared()))),
      );
      const grown = (t: Expression): Expression => exp(h.times(t)).minus(1);
      const divisor = (t: Expression): Expression => kappa.plus(h).times(grown(t)).plus(lift(2).times(h));
      return {
        b: (t) => lift(2).times(grown(t)).over(divisor(t)),
        a: (t) =>
          lift(2)
            .times(h)
            .times(exp(kappa.plus(h).times(t).over(2)))
            .over(divisor(t))
            .toThe(lift(2).times(kappa).times(theta).over(sigma.squared())),
      };
    },
    bondText:
      "h = √(κ² + 2σ²);  D = (κ + h)(exp(h t) − 1) + 2h;  B(t) = 2 (exp(h t) − 1) / D;  A(t) = [2h exp((κ + h) t/2) / D]^(2κθ/σ²)",
    noise: (sigma, rate) => sigma.times(sqrt(rate)),
    noiseText: "σ √r(t)",
    positive: ["kappa", "theta"],
  },
  VASICEK: {
    bond: ({ kappa, theta, sigma }) => ({
      b: (t) =>
        lift(1)
          .minus(exp(negative(kappa).times(t)))
          .over(kappa),
      a: (t, b) =>
        exp(
          theta
            .minus(sigma.squared().over(lift(2).times(kappa.squared())))
            .times(b.minus(t))
            .minus(sigma.squared().times(b.squared()).over(lift(4).times(kappa))),
        ),
    }),
    bondText: "B(t) = (1 − exp(−κ t)) / κ;  A(t) = exp[(θ − σ²/(2κ²)) (B(t) − t) − σ² B(t)² / (4κ)]",
    noise: (sigma) => sigma,
    noiseText: "σ",
    positive: ["kappa"],
  },
};

function bondPrices(model: ModelWorking, cells: ModelCells, define: Define): Omit<Part, "conditions"> {
  const bond = model.bond(cells, define);
  const coefficient = (symbol: string): Column => ({ title: LABELS.coefficient, symbol, format: FORMATS.probability });
  return {
    addColumns(years): Expression[] {
      const b = years.cells(coefficient("B(t)"), bond.b);
      const a = years.cells(coefficient("A(t)"), (t, row) => bond.a(t, b[row]));
      return years.cells(DISCOUNT, (_, row) => a[row].times(exp(negative(b[row]).times(cells.r0))));
    },
    formula: `${model.bondText};  v(t) = A(t) exp(−B(t) r₀)`,
  };
}

function thesisRates(model: ModelWorking, { kappa, theta, sigma, r0 }: ModelCells): Omit<Part, "conditions"> {
  const kept = exp(negative(kappa));
  const lost = lift(1).minus(kept);
  const next = (rate: Expression): Expression =>
    theta.times(lost).plus(kept.times(rate)).plus(model.noise(sigma, rate).times(lost).over(kappa));
  return {
    addColumns(years): Expression[] {
      const rates = years.cells({ title: WORDS.rate, symbol: "r(t)", format: FORMATS.rate }, (_, __, above) =>
        above ? next(above) : r0,
      );
      return years.cells(DISCOUNT, (t, row) => lift(1).over(lift(1).plus(rates[row]).toThe(t)));
    },
    formula: `r(t+1) = θ (1 − exp(−κ)) + exp(−κ) r(t) + ${model.noiseText} (1 − exp(−κ)) / κ;  v(t) = 1 / (1 + r(t))^t`,
  };
}

function fixedRate(isForce: boolean, given: Expression, define: Define): Part {
  const rate = define(
    { title: isForce ? WORDS.force : WORDS.rate, symbol: isForce ? "δ" : "i", format: FORMATS.rate },
    given,
  );
  const discount = (t: Expression): Expression =>
    isForce ? exp(negative(rate).times(t)) : lift(1).over(lift(1).plus(rate).toThe(t));
  return {
    addColumns: (years) => years.cells(DISCOUNT, discount),
    // 5 typed for 5%.
    conditions: [rate.below(1)],
    formula: isForce ? "v(t) = exp(−δ t)" : "v(t) = 1 / (1 + i)^t",
  };
}

/** An estimate is taken from the worksheet's own cells, so that it follows the rates with no add-in. */
export function interestPart({ interest, parameters }: InterestInputs, history: HistoryInputs, define: Define): Part {
  if (!isModel(interest)) return fixedRate(interest.kind === "force", Object.values(parameters)[0], define);
  const worked =
    interest.kind === "estimate" ? history.worked.get(`${interest.model} ${interest.estimator}`) : undefined;
  const latest = worked && interest.r0 === undefined && { r0: pick(history.column, [history.values.length], [1]) };
  const given = { ...parameters, ...worked, ...latest } as ModelCells;
  const defined = MODEL_KEYS.map((key) => {
    const { name: title, symbol } = INPUT_NAMES[key];
    return [key, define({ title, symbol, format: INPUT_FORMATS[key] }, given[key])];
  });
  const cells = Object.fromEntries(defined) as ModelCells;
  const model = MODELS[interest.model];
  const part = interest.discounting === "exact" ? bondPrices(model, cells, define) : thesisRates(model, cells);
  return {
    ...part,
    conditions: model.positive.map((key) => cells[key].exceeds(0)),
    note: interest.kind === "estimate" && !worked ? LABELS.likelihood : undefined,
  };
}
