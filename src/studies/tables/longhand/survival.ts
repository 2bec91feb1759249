import type { Text } from "../../../engine/message";
import type { LawFormName } from "../../../engine/mortality/laws";
import { type Expression, lift } from "../../formulas/expression";
import { custom, ln, sqrt } from "../../formulas/functions";
import type { Column } from "../../layout/columns";
import { FORMATS } from "../../layout/look";
import type { MortalityChoice } from "../../study";
import { WORDS } from "../../words";
import { exp, max, negative, pi } from "./functions";
import type { Part } from "./page";

/** One of the lives insured, as cells. */
export interface LifeCells {
  /** x or y. */
  readonly letter: string;
  readonly age: Expression;
  readonly mortality: MortalityChoice;
  readonly basis: Expression;
  readonly parameters: Readonly<Record<string, Expression>>;
}

const LABELS = {
  rate: { en: "Death rate", id: "Tingkat kematian" },
  copied: {
    en: "The death rates q were copied from the mortality table when the sheet was built.",
    id: "Tingkat kematian q disalin dari tabel mortalitas saat lembar ini dibuat.",
  },
} satisfies Record<string, Text>;

const EULER_GAMMA = 0.5772156649015329;

interface LawWorking {
  survival(parameters: LifeCells["parameters"], x: Expression, t: Expression): Expression;
  readonly text: string;
}

/** c^x (c^t − 1). */
const ageing = (c: Expression, x: Expression, t: Expression): Expression => c.toThe(x).times(c.toThe(t).minus(1));

const LAWS: Partial<Record<LawFormName, LawWorking>> = {
  demoivre: {
    survival: ({ omega }, x, t) => max(0, omega.minus(x).minus(t)).over(omega.minus(x)),
    text: "(ω − x − t) / (ω − x)",
  },
  gompertz: {
    survival: ({ B, c }, x, t) =>
      exp(
        negative(B)
          .times(ageing(c, x, t))
          .over(ln(c)),
      ),
    text: "exp[−B c^x (c^t − 1) / ln c]",
  },
  gompertzG: {
    survival: ({ g, c }, x, t) => g.toThe(ageing(c, x, t)),
    text: "g^(c^x (c^t − 1))",
  },
  gompertzMoments: {
    survival({ mean, sd }, x, t) {
      const spread = sd.times(sqrt(6)).over(pi);
      return exp(exp(x.minus(mean).over(spread).minus(EULER_GAMMA)).times(lift(1).minus(exp(t.over(spread)))));
    },
    text: "exp[exp((x − mean)/s − 0.5772) (1 − exp(t/s))],  s = sd √6 / π",
  },
  makeham: {
    survival: ({ A, B, c }, x, t) =>
      exp(
        negative(A)
          .times(t)
          .minus(B.times(ageing(c, x, t)).over(ln(c))),
      ),
    text: "exp[−A t − B c^x (c^t − 1) / ln c]",
  },
  makehamS: {
    survival: ({ s, g, c }, x, t) => s.toThe(t).times(g.toThe(ageing(c, x, t))),
    text: "s^t g^(c^x (c^t − 1))",
  },
};

function lawOf(mortality: MortalityChoice): LawWorking | undefined {
  return mortality.kind === "law"
    ? LAWS[mortality.form]
    : mortality.kind === "fitted"
      ? LAWS[mortality.law]
      : undefined;
}

export function isWorkable(mortality: MortalityChoice): boolean {
  return mortality.kind === "builtIn" || mortality.kind === "named" || lawOf(mortality) !== undefined;
}

/** Whether a cell still holds what it held when the sheet was built. */
export function unchanged(cell: Expression): Expression {
  const [[value]] = cell.value;
  return cell.equals(typeof value === "number" ? value : String(value));
}

export function survivalPart({ letter, age, mortality, basis, parameters }: LifeCells): Part {
  const subscript = letter === "x" ? "ₓ" : "ᵧ";
  const column: Column = { title: WORDS.survival, symbol: `ₜp${subscript}`, format: FORMATS.probability };
  const law = lawOf(mortality);
  if (law) {
    return {
      addColumns: (years) => years.cells(column, (t) => law.survival(parameters, age, t)),
      // Makeham's A may be negative, and then survival would rise at a young age.
      conditions: [
        "omega" in parameters ? parameters.omega.exceeds(age) : law.survival(parameters, age, lift(1)).below(1),
      ],
      formula: `ₜpₓ = ${law.text}`,
    };
  }
  return {
    addColumns(years): Expression[] {
      const alive = custom("LIFE.TPX", [age, years.times, basis]).value.flat().map(Number);
      // Rounding gives back the table's own digits.
      const rate = (row: number): number =>
        alive[row] > 0 ? Number((1 - alive[row + 1] / alive[row]).toFixed(14)) : 1;
      const rates = years.cells(
        { title: LABELS.rate, symbol: `q${subscript}₊ₜ`, format: FORMATS.probability },
        (_, row) => rate(row),
        years.rows - 1,
      );
      return years.cells(column, (_, row, above) => above?.times(lift(1).minus(rates[row - 1])) ?? 1);
    },
    conditions: [age, ...(mortality.kind === "builtIn" ? [basis] : [])].map(unchanged),
    formula: "ₜ₊₁pₓ = ₜpₓ (1 − qₓ₊ₜ)",
    note: LABELS.copied,
  };
}
