import { expect } from "vitest";
import { address } from "../../src/studies/address";
import { buildStudy } from "../../src/studies/buildStudy";
import { USUAL_TABLES } from "../../src/studies/tables/kinds";
import { openSheet } from "../support/univer";

/** A study with the usual tables beside its own. */
export const inFull = (study) => ({ ...study, tables: [...new Set([...USUAL_TABLES, ...study.tables])] });

/** A study built and calculated in Univer, with its inputs and tables found by their labels. */
export async function builtSheet(study, language = "en", sheet = openSheet({ language })) {
  const built = buildStudy(study, language);
  const name = await sheet.workbook.addSheet(built.plan);
  const all = async () => {
    const { calculated } = built;
    const area = { sheet: name, row: 0, column: 0, rows: calculated.length, columns: calculated[0].length };
    return (await sheet.workbook.read(area)).values;
  };
  const on = (area) => `'${name}'!${address(area)}`;
  const { tables } = built.outline;
  const table = (caption) => tables.find((one) => one.caption.includes(caption));

  /** The address of a table's column, by its title and, if need be, its group. */
  function columnAddress(caption, title, group = "") {
    const { headings, data } = table(caption);
    const column = headings.findIndex((heading) => heading.title === title && (heading.group ?? "").includes(group));
    expect(column, `${caption}: ${group} ${title}`).toBeGreaterThanOrEqual(0);
    return on({ ...data, column, columns: 1 });
  }

  const column = async (caption, title, group = "") =>
    (await sheet.values(columnAddress(caption, title, group))).flat();
  const input = (label) =>
    on(built.outline.inputs.flatMap(({ rows }) => rows).find(({ name }) => name === label).cells);
  return { ...sheet, ...built, tables, name, all, on, table, column, columnAddress, input };
}

/** Where two sheets' values differ by more than rounding, as "B7: 1 ≠ 2". */
export function differences(actual, expected, tolerance = 1e-8) {
  return expected.flatMap((line, row) =>
    line.flatMap((wanted, column) => {
      const found = actual[row]?.[column];
      const numbers = typeof wanted === "number" && typeof found === "number";
      const same = numbers
        ? Math.abs(found - wanted) <= tolerance * Math.abs(wanted) + 1e-12
        : rounded(found) === rounded(wanted);
      return same ? [] : [`${address({ row, column, rows: 1, columns: 1 })}: ${found} ≠ ${wanted}`];
    }),
  );
}

/** A basis text carries every digit of its parameters. */
const rounded = (cell) => String(cell ?? "").replace(/\d*\.\d+(e-?\d+)?/gi, (digits) => Number(digits).toPrecision(9));
