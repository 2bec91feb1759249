import type { Expression } from "../formulas/expression";
import { amountText, keyed } from "../formulas/functions";
import { ageSymbol, LAST_AGE, personsOf } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";

/** "x = 30; n = 10; b = 100,000,000" as a formula, so that a table says what it is for wherever it is pasted. */
export function fixedInputs(
  { study, block, ages, length, benefit }: Inputs,
  varied: readonly string[] = [],
): Expression | undefined {
  const lives = personsOf(study);
  const parts: (readonly [string, Expression])[] = [];
  if (!varied.includes("age"))
    parts.push(...study.ages.slice(0, lives).map((_, life) => [ageSymbol(life, lives), ages.cell(life)] as const));
  if (!varied.includes("term")) parts.push([typeof study.term === "object" ? LAST_AGE.symbol : "n", length]);
  if (!varied.includes("benefit")) parts.push(["b", amountText(benefit, block.sheet.language)]);
  return parts.length > 0 ? keyed("", parts, "", " = ") : undefined;
}
