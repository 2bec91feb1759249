import { isBlank } from "../../cells/cell";
import { Problem, type Text } from "../../engine/message";
import { sheetAddress, type SheetArea } from "../../studies/address";
import type { RangeContents, Workbook } from "../host";
import { explain } from "./explain";
import { paneMessages } from "./labels";

const MOST_CELLS = 3_000_000;
/** Dragging a selection reports every cell on the way. */
const SETTLE_MS = 80;

export interface Selection extends RangeContents {
  readonly area: SheetArea;
}

export interface SelectionState {
  /** The latest selection that held data. It is the same object until its cells change. */
  readonly selection?: Selection;
  /** The share read so far, while reading. */
  readonly progress?: number;
  readonly problem?: Text;
}

/** What outlasts one spell of following. */
export interface SelectionMemory {
  held?: Selection;
  /** Whether cells have changed since `held` was read. */
  edited: boolean;
}

/**
 * Reports each selection with at least `leastCells` filled cells. A lesser one, such as a click on an empty cell,
 * leaves the last in place, which is read again when cells change. Returns the way to stop.
 */
export function followSelection(
  workbook: Workbook,
  leastCells: number,
  memory: SelectionMemory,
  report: (state: SelectionState) => void,
): () => void {
  let latest = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function read(area: SheetArea, signal: AbortSignal): Promise<Selection> {
    const cells = area.rows * area.columns;
    if (cells > MOST_CELLS) throw new Problem(paneMessages.selectionTooLarge({ cells, limit: MOST_CELLS }));
    const onProgress = (progress: number): void => {
      if (!signal.aborted) report({ selection: memory.held, progress });
    };
    onProgress(0);
    return { area, ...(await workbook.read(area, { signal, onProgress })) };
  }

  async function find(signal: AbortSignal): Promise<Selection | undefined> {
    const area = await workbook.selection();
    const { held, edited } = memory;
    const moved = !held || sheetAddress(held.area) !== sheetAddress(area);
    if (moved && area.rows * area.columns >= leastCells) {
      const candidate = await read(area, signal);
      if (hasFilledCells(candidate, leastCells)) return candidate;
    }
    if (!held || !edited) return held;
    // A sheet that was renamed or deleted can no longer be read.
    const fresh = await read(held.area, signal).catch(() => undefined);
    return fresh && sameContents(fresh, held) ? held : fresh;
  }

  async function refresh({ signal }: AbortController): Promise<void> {
    try {
      const found = await find(signal);
      if (signal.aborted) return;
      memory.held = found;
      memory.edited = false;
      report({ selection: memory.held });
    } catch (error) {
      if (!signal.aborted) report({ selection: memory.held, problem: explain(error) });
    }
  }

  const cancel = (): void => {
    latest.abort();
    clearTimeout(timer);
  };
  const unwatch = workbook.watch((change) => {
    memory.edited ||= change !== "selection";
    cancel();
    latest = new AbortController();
    timer = setTimeout(() => void refresh(latest), SETTLE_MS);
  });
  void refresh(latest);
  return () => {
    cancel();
    unwatch();
  };
}

function hasFilledCells({ values }: RangeContents, least: number): boolean {
  let filled = 0;
  return values.some((row) => row.some((cell) => !isBlank(cell) && ++filled >= least));
}

function sameContents(a: RangeContents, b: RangeContents): boolean {
  const same = (x: readonly (readonly unknown[])[], y: typeof x): boolean =>
    x.every((row, r) => row.every((cell, c) => cell === y[r][c]));
  return a.date1904 === b.date1904 && same(a.values, b.values) && same(a.numberFormats, b.numberFormats);
}
