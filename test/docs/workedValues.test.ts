// Every formula that the docs show beside its value gives that value.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BI_RATES } from "../../src/studies/data/biRates";
import { openSheet } from "../support/univer";

const page = readFileSync("docs/different-numbers.md", "utf8");
const entriesOf = (text) =>
  [...text.matchAll(/`(=.+)` *\| *(\S+) *\|/g)].map(([, formula, printed]) => ({ formula, printed }));

/** A number to as many digits as the page gives. */
function printedAs(value, like) {
  if (typeof value !== "number") return value;
  const decimals = /\.(\d+)/.exec(like)?.[1].length ?? 0;
  if (like.includes("e")) return value.toExponential(decimals).replace("+", "");
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

test("each of the 15 causes has a formula for both values, and a link from the symptoms", () => {
  const sections = page.split(/^## /m).slice(1);
  expect(sections).toHaveLength(15);
  for (const section of sections) {
    expect(entriesOf(section).length).toBeGreaterThanOrEqual(2);
    expect(page).toContain(`[${section.split("\n")[0]}](#`);
  }
});

const manual = ["formulas", "reserves"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));

test.each([page, ...manual].flatMap(entriesOf))("$formula gives $printed", async ({ formula, printed }) => {
  const sheet = openSheet();
  await sheet.set(
    "A1",
    BI_RATES["2013–2016"].percents.map((rate) => [rate]),
  );
  await sheet.workbook.addName("rates", sheet.area("A1:A40"));
  const [[value]] = await sheet.evaluate(formula);
  expect(printedAs(value, printed)).toBe(printed);
});
