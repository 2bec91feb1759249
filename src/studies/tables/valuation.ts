import type { Policy } from "../../engine/contracts/policy";
import type { Text } from "../../engine/message";
import type { Expression, Operand } from "../formulas/expression";
import { constants, custom } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { ageSymbol, personsOf } from "../inputs/contract";
import type { Inputs, Variant } from "../inputs/inputs";
import { ageColumn, type Column } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Table } from "../layout/table";
import type { Quantity } from "../study";
import { symbolOf } from "../symbols";
import { QUANTITY_NAMES } from "../words";

/** The arguments that a table puts in place of the inputs' own. */
export interface Overrides {
  /** The ages of all lives, and those of the first. */
  readonly ages?: { readonly all: Expression; readonly first: Expression };
  readonly length?: Expression;
  readonly benefit?: Expression | number;
  readonly interest?: Expression;
  readonly mortality?: Expression;
  /** For a function that takes one, such as `RESERVE`. */
  readonly duration?: Operand;
  /** For `PROFIT`: the interest that is earned, and the mortality that happens. */
  readonly experience?: readonly Expression[];
  readonly policy?: Expression;
}

const CONTINUOUS_ANNUITY: Text = { en: "Continuous life annuity", id: "Anuitas hidup kontinu" };

/** The `term` argument. Cover to an age runs through that age's year, whenever it starts. */
export function termOf(
  inputs: Inputs,
  { terms }: Variant,
  { ages, length = inputs.length }: Overrides = {},
): Expression {
  if (typeof inputs.study.term !== "object") return length;
  const years = length.minus(ages?.first ?? inputs.ages.cell(0)).plus(1);
  return terms.defer ? years.minus(terms.defer) : years;
}

/** `LIFE.name` or `JOINT.name` on a variant's inputs. */
export function valuation(name: string, inputs: Inputs, variant: Variant, overrides: Overrides = {}): Expression {
  const { duration, experience = [] } = overrides;
  const lives = inputs.study.ages.length;
  return custom(`${lives > 1 ? "JOINT" : "LIFE"}.${name}`, [
    overrides.ages?.all ?? inputs.ages,
    termOf(inputs, variant, overrides),
    overrides.benefit ?? inputs.benefit,
    overrides.interest ?? variant.interest.basis,
    overrides.mortality ?? (lives > 1 ? variant.mortality.basis : variant.mortality.basis.cell(0)),
    ...(duration === undefined ? experience : [duration]),
    overrides.policy ?? variant.policyText,
  ]);
}

export function quantityFormula(
  quantity: Quantity,
  inputs: Inputs,
  variant: Variant,
  overrides: Overrides,
): Expression {
  if (quantity === "annuityValue") return valuation("ANNUITY", inputs, variant, overrides);
  if (quantity !== "annuity") return valuation(quantity.toUpperCase(), inputs, variant, overrides);
  const ofOne = (name: string): Expression => valuation(name, inputs, variant, { ...overrides, benefit: 1 });
  // `ANNUITY` is the annuity of the premiums only for some policies, and a yellow cell can change the policy.
  return ofOne("APV").over(ofOne("PREMIUM"));
}

export function quantityFormat(quantity: Quantity, inputs: Inputs): string {
  if (quantity === "variance") return FORMATS.scientific;
  return quantity === "annuity" ? FORMATS.annuity : inputs.moneyFormat;
}

export function quantityName(quantity: Quantity, policy: Policy): Text {
  return quantity === "annuity" && policy.frequency === "continuous" ? CONTINUOUS_ANNUITY : QUANTITY_NAMES[quantity];
}

export function quantityHeading(quantity: Quantity, inputs: Inputs, variant: Variant): Column {
  const { study } = inputs;
  return {
    group: variant.name,
    title: quantityName(quantity, variant.policy),
    symbol: symbolOf(quantity, personsOf(study), study.term, variant.policy) || undefined,
    format: quantityFormat(quantity, inputs),
    quantity,
  };
}

/** Adds the ages of the other lives, who keep their distance from the first. */
export function withOtherLives(table: Table, first: Reference, inputs: Inputs): Overrides["ages"] {
  const lives = inputs.study.ages.length;
  if (inputs.study.exits) return { all: first.times(constants([inputs.study.ages.map(() => 1)])), first };
  const others = Array.from({ length: lives - 1 }, (_, index) => {
    const symbol = ageSymbol(index + 1, lives);
    const ages = first.plus(inputs.ages.cell(index + 1)).minus(inputs.ages.cell(0));
    return table.add(ageColumn(symbol), ages);
  });
  return { all: Reference.spanning([first, ...others]), first };
}
