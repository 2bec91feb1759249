import type { Language } from "../engine/message";
import { buildStudy, type BuiltStudy } from "../studies/buildStudy";
import type { Area } from "../studies/plan";
import { freshSheetName } from "../studies/sheetName";
import type { Study } from "../studies/study";
import { type Book, type BookCell, placeKey, placesIn } from "./book";
import { writeXlsx } from "./xlsx/writeXlsx";

/** A study's sheet as a host would hold it once calculated. Building a study works out every value already. */
export function bookOfStudy({ plan: { blocks, styles, ...look }, calculated, spills }: BuiltStudy): Book {
  const cells = new Map<number, BookCell>();
  const amend = (row: number, column: number, change: (cell: BookCell) => Partial<BookCell>): void => {
    const cell = cells.get(placeKey(row, column)) ?? { row, column, value: null };
    cells.set(placeKey(row, column), { ...cell, ...change(cell) });
  };
  calculated.forEach((line, row) =>
    line.forEach((value, column) => value !== null && amend(row, column, () => ({ value }))),
  );
  for (const { row, column, cells: lines } of blocks) {
    lines.forEach((line, r) =>
      line.forEach((cell, c) => typeof cell === "object" && cell && amend(row + r, column + c, () => cell)),
    );
  }
  for (const spill of spills) amend(spill.row, spill.column, () => ({ spill }));
  const merges: Area[] = [];
  for (const { area, style: planned } of styles) {
    const { merge, borderTop, borderBottom, ...inside } = planned;
    if (merge && area.rows * area.columns > 1) merges.push(area);
    for (const [row, column] of placesIn(area)) {
      const top = row === area.row && borderTop !== undefined && { borderTop };
      const bottom = row === area.row + area.rows - 1 && borderBottom !== undefined && { borderBottom };
      amend(row, column, ({ style }) => ({ style: { ...style, ...inside, ...top, ...bottom } }));
    }
  }
  return { sheets: [{ ...look, name: freshSheetName(look.name, []), cells: [...cells.values()], merges }], names: [] };
}

/** A study's workbook for any spreadsheet, made with no browser. */
export function exampleWorkbook(study: Study, language: Language): Uint8Array {
  return writeXlsx(bookOfStudy(buildStudy(study, language)), "anySpreadsheet").bytes;
}
