import type { Policy } from "../../engine/contracts/policy";
import type { Language, Text } from "../../engine/message";
import type { Expression, Operand } from "../formulas/expression";
import { custom } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import { ageSymbol } from "../inputs/contract";
import type { Inputs, Variant } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Table } from "../layout/table";
import type { Heading } from "../outline";
import type { Quantity } from "../study";
import { symbolOf } from "../symbols";
import { QUANTITY_NAMES, WORDS } from "../words";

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
  readonly policy?: Expression;
}

const CONTINUOUS_ANNUITY: Text = { en: "Continuous life annuity", id: "Anuitas hidup kontinu" };

/** `LIFE.name` or `JOINT.name` on a variant's inputs. */
export function valuation(name: string, inputs: Inputs, variant: Variant, overrides: Overrides = {}): Expression {
  const { study } = inputs;
  const ages = overrides.ages ?? { all: inputs.ages, first: inputs.ages.cell(0) };
  const length = overrides.length ?? inputs.length;
  const lives = study.ages.length;
  return custom(`${lives > 1 ? "JOINT" : "LIFE"}.${name}`, [
    ages.all,
    typeof study.term === "object" ? length.minus(ages.first).plus(1) : length,
    overrides.benefit ?? inputs.benefit,
    overrides.interest ?? variant.interest.basis,
    overrides.mortality ?? (lives > 1 ? variant.mortality.basis : variant.mortality.basis.cell(0)),
    ...(overrides.duration === undefined ? [] : [overrides.duration]),
    overrides.policy ?? variant.policyText,
  ]);
}

export function quantityFormula(
  quantity: Quantity,
  inputs: Inputs,
  variant: Variant,
  overrides: Overrides,
): Expression {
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

export function quantityHeading(quantity: Quantity, inputs: Inputs, variant: Variant, language: Language): Heading {
  const { ages, term } = inputs.study;
  return {
    group: variant.name[language],
    title: quantityName(quantity, variant.policy)[language],
    symbol: symbolOf(quantity, ages.length, term, variant.policy),
    format: quantityFormat(quantity, inputs),
    quantity,
  };
}

/** Adds the ages of the other lives, who keep their distance from the first. */
export function withOtherLives(table: Table, first: Reference, inputs: Inputs, language: Language): Overrides["ages"] {
  const lives = inputs.study.ages.length;
  const others = Array.from({ length: lives - 1 }, (_, index) => {
    const symbol = ageSymbol(index + 1, lives);
    const ages = first.plus(inputs.ages.cell(index + 1)).minus(inputs.ages.cell(0));
    return table.add({ title: WORDS.age[language], symbol, format: FORMATS.general, role: "key" }, ages);
  });
  return { all: Reference.spanning([first, ...others]), first };
}
