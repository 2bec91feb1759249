// A study's values stand beside live formulas, so the sheet must show when they no longer belong to its inputs.
import { isRange, tokenize } from "@borgar/fx";
import { LANGUAGES } from "../../../engine/message";
import { formulaString } from "../../../functions/formulaText";
import { absoluteAddress, address, overlap } from "../../../studies/address";
import { LOOK } from "../../../studies/layout/look";
import type { Area } from "../../../studies/plan";
import { WORDS } from "../../../studies/words";
import { parseArea } from "../areas";
import { VALUES_LEGEND } from "./messages";
import type { StoredCell } from "./values";
import { tag, text, type Xml } from "./xml";

/** So many tests fit in a formula. */
const TESTS_A_RULE = 25;
const LONGEST_STRING = 255;

function hasChanged({ row, column, value }: StoredCell): string {
  const cell = absoluteAddress({ row, column });
  if (typeof value === "number") return `ABS(N(${cell})-(${value}))>${Math.abs(value * 1e-12).toExponential(0)}`;
  return `LEFT(${cell},${LONGEST_STRING})<>${formulaString(String(value ?? "").slice(0, LONGEST_STRING))}`;
}

/** The fixed areas, and every formula on the sheet that rests on them, such as a column's total. */
function withDependents(cells: Iterable<StoredCell>, fixed: readonly Area[]): Area[] {
  const waiting = new Set(
    [...cells].flatMap(({ row, column, formula, array }) => {
      if (formula === undefined) return [];
      const references = tokenize(formula)
        .filter(isRange)
        .map(({ value }) => parseArea(value));
      const reads = references.flatMap((reference) => (reference && !reference.sheet ? reference.area : []));
      return { area: array ?? { row, column, rows: 1, columns: 1 }, reads };
    }),
  );
  const found = [...fixed];
  for (const area of found) {
    for (const formula of waiting) {
      if (!formula.reads.some((read) => overlap(read, area))) continue;
      waiting.delete(formula);
      found.push(formula.area);
    }
  }
  return found;
}

/** On a study's sheet, rewords the legend and gives the rules that strike through the `fixed` areas. */
export function markOutOfDate(cells: Map<number, StoredCell>, fixed: readonly Area[]): Xml {
  if (fixed.length === 0) return undefined;
  let isStudy = false;
  for (const [key, cell] of cells) {
    const language = LANGUAGES.find((written) => cell.value === WORDS.legend[written]);
    if (language) cells.set(key, { ...cell, value: VALUES_LEGEND[language] });
    isStudy ||= language !== undefined;
  }
  if (!isStudy) return undefined;
  const tests = [...cells.values()].filter(({ style }) => style?.fill === LOOK.input.fill).map(hasChanged);
  const rules = Array.from({ length: Math.ceil(tests.length / TESTS_A_RULE) }, (_, rule) => {
    const formula = `OR(${tests.slice(rule * TESTS_A_RULE, (rule + 1) * TESTS_A_RULE).join(",")})`;
    return tag("cfRule", { type: "expression", dxfId: 0, priority: rule + 1 }, tag("formula", {}, text(formula)));
  });
  const sqref = withDependents(cells.values(), fixed).map(address).join(" ");
  return rules.length > 0 && tag("conditionalFormatting", { sqref }, rules);
}
