import type { Grid } from "../../../cells/cell";
import { LANGUAGES } from "../../../engine/message";
import { openingExample } from "../../../studies/openingExample";
import type { SheetPlan } from "../../../studies/plan";
import type { SheetLook } from "../../../studies/valuesOnly";

interface Landmark {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

/** What the pane remembers of a sheet that it built: its look and its charts, but none of its figures. */
export interface Layout {
  readonly sheet: string;
  readonly title?: string;
  /** Headers that must still be in place for the rest to apply. */
  readonly landmarks: readonly Landmark[];
  readonly look: SheetLook;
}

const STORAGE_KEY = "aktuaria.layouts.1";
const MOST_LAYOUTS = 20;

function layoutOf(
  sheet: string,
  { blocks, styles, columnWidths, rowHeights, hideGridlines, charts }: SheetPlan,
): Layout {
  const texts = blocks
    .flatMap(({ row, column, cells }) =>
      cells.flatMap((line, r) =>
        line.flatMap((text, c) => (typeof text === "string" ? [{ row: row + r, column: column + c, text }] : [])),
      ),
    )
    .sort((a, b) => b.row - a.row);
  const columns = charts.flatMap((chart) => chart.series.flatMap(({ x, y }) => [x, y]));
  const headers = columns.flatMap(
    (area) => texts.find(({ row, column }) => column === area.column && row < area.row) ?? [],
  );
  return {
    sheet,
    title: texts.find(({ row, column }) => row + column === 0)?.text,
    landmarks: charts.length > 0 ? [...new Set(headers)] : texts.slice(0, 1),
    look: { styles, columnWidths, rowHeights, hideGridlines, charts },
  };
}

function isLayout(data: unknown): data is Layout {
  const { sheet, landmarks, look } = (data ?? {}) as Partial<Layout>;
  return typeof sheet === "string" && [landmarks, look?.styles, look?.charts].every(Array.isArray);
}

/** Layouts are only a convenience, so storage that is blocked, full or unreadable costs no more than a reload does. */
function stored(): Layout[] {
  try {
    const data: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]");
    return Array.isArray(data) ? data.filter(isLayout) : [];
  } catch {
    return [];
  }
}

let remembered: Layout[] | undefined;

export function remember(sheet: string, plan: SheetPlan): void {
  remembered = [layoutOf(sheet, plan), ...(remembered ?? stored())].slice(0, MOST_LAYOUTS);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(remembered));
  } catch {
    // See `stored`.
  }
}

/** The layouts that a sheet may have, by its name or else by its title, newest first. */
export function candidates(sheet: string, title: unknown): Layout[] {
  const opening = LANGUAGES.map(openingExample).map((plan) => layoutOf(plan.name, plan));
  const all = [...(remembered ??= stored()), ...opening];
  return [...all.filter((layout) => layout.sheet === sheet), ...all.filter((layout) => layout.title === title)];
}

export function fits(layout: Layout, values: Grid): boolean {
  return layout.landmarks.every(({ row, column, text }) => values[row]?.[column] === text);
}
