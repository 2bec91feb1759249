import { HEADERS, selectHeaders, sideBySide } from "../../cells/files/tableLayout";
import type { Language } from "../../engine/message";
import { BUILT_IN, type BuiltInName } from "../../engine/mortality/builtIn";
import type { DeathRates } from "../../engine/mortality/deathRates";
import { tabulate } from "../../engine/mortality/tabulate";
import { TABLE_CREDITS } from "../../studies/data/tableCredits";
import { type Import, planSheet } from "../import/planSheet";

/** A law's table ends where next to no one is left, and is closed there. */
export function builtInRates(name: BuiltInName): DeathRates {
  const { firstAge, q, select, exhausted } = tabulate(BUILT_IN[name].mortality);
  if (!exhausted) return { firstAge, q, select };
  const throughSelection = select && { ...select, q: select.q.slice(0, -select.q[0].length) };
  return { firstAge, q: [...q.slice(0, -1), 1], select: throughSelection };
}

/** A built-in table as plain numbers on a sheet of its own, under its credit. */
export function planBuiltIn(name: BuiltInName, language: Language): Import {
  const { firstAge, q, select } = builtInRates(name);
  const byAge = q.map((rate, at) => [firstAge + at, rate]);
  const file = sideBySide(
    [BUILT_IN[name].label[language], TABLE_CREDITS[name][language]],
    select ? selectHeaders(select.q[0].length, "issue", language) : [[HEADERS.age[language], "qx"]],
    select ? [select.q.map((row, at) => [select.firstAge + at, ...row]), byAge] : [byAge],
    name,
  );
  const formats = file.cells[0].flatMap((_, column) =>
    Number.isInteger(file.cells[file.headerRow + 1][column] ?? 0) ? [] : { column, numberFormat: "0.000000" },
  );
  return planSheet({ ...file, formats, notes: [] }, name);
}
