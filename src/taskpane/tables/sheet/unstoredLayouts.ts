// The layouts of sheets that carry no description: the opening example, and studies from the release that kept their
// layouts in the browser's storage. That storage is only read.
import type { Grid } from "../../../cells/cell";
import { LANGUAGES } from "../../../engine/message";
import { openingExample } from "../../../studies/openingExample";
import type { SheetPlan } from "../../../studies/plan";
import type { SheetLook } from "../../../studies/valuesOnly";

interface Layout {
  readonly sheet: string;
  readonly title?: unknown;
  /** Headers that must still be in place for the look to apply. */
  readonly landmarks: readonly { readonly row: number; readonly column: number; readonly text: unknown }[];
  readonly look: SheetLook;
}

const STORAGE_KEY = "aktuaria.layouts.1";

/** The nearest text above each column that a chart draws is a landmark. */
function layoutOf({ name, blocks, ...look }: SheetPlan): Layout {
  const texts = blocks
    .flatMap(({ row, column, cells }) =>
      cells.flatMap((line, r) =>
        line.flatMap((text, c) => (typeof text === "string" ? [{ row: row + r, column: column + c, text }] : [])),
      ),
    )
    .sort((a, b) => b.row - a.row);
  const columns = look.charts.flatMap((chart) => chart.series.flatMap(({ x, y }) => [x, y]));
  const landmarks = columns.flatMap(
    (area) => texts.find(({ row, column }) => column === area.column && row < area.row) ?? [],
  );
  return { sheet: name, title: texts.find(({ row, column }) => row + column === 0)?.text, landmarks, look };
}

function isLayout(data: unknown): data is Layout {
  const { sheet, landmarks, look } = (data ?? {}) as Partial<Layout>;
  return typeof sheet === "string" && [landmarks, look?.styles, look?.charts].every(Array.isArray);
}

/** Storage that is blocked or unreadable has no layouts. */
function stored(): Layout[] {
  try {
    const data: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]");
    return Array.isArray(data) ? data.filter(isLayout) : [];
  } catch {
    return [];
  }
}

/** The layouts that a sheet may have, by its name or else by its title, newest first. */
export function candidates(sheet: string, title: unknown): Layout[] {
  const all = [...stored(), ...LANGUAGES.map((language) => layoutOf(openingExample(language)))];
  return [...all.filter((layout) => layout.sheet === sheet), ...all.filter((layout) => layout.title === title)];
}

export function unstoredLook(sheet: string, values: Grid): SheetLook | undefined {
  return candidates(sheet, values[0]?.[0]).find(({ landmarks }) =>
    landmarks.every(({ row, column, text }) => values[row]?.[column] === text),
  )?.look;
}
