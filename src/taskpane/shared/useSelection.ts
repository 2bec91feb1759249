import { useEffect, useRef, useState } from "react";
import { useTabActive, useWorkbook } from "./context";
import { followSelection, type Selection, type SelectionMemory, type SelectionState } from "./followSelection";

/** Follows the selection while the tab is shown; while it is hidden, only edits to the cells it has. */
export function useSelection(leastCells = 2): SelectionState {
  const workbook = useWorkbook();
  const least = useTabActive() ? leastCells : Infinity;
  const [state, setState] = useState<SelectionState>({});
  const memory = useRef<SelectionMemory>({ edited: false });
  useEffect(() => followSelection(workbook, least, memory.current, setState), [workbook, least]);
  return state;
}

/** An earlier selection, kept up to date with edits wherever the user goes next. */
export function useEarlierSelection(earlier: Selection | undefined): Selection | undefined {
  const workbook = useWorkbook();
  const [latest, setLatest] = useState<{ earlier: Selection; selection?: Selection }>();
  useEffect(() => {
    if (!earlier) return undefined;
    const memory = { held: earlier, edited: true };
    return followSelection(workbook, Infinity, memory, ({ selection }) => setLatest({ earlier, selection }));
  }, [workbook, earlier]);
  return latest && latest.earlier === earlier ? latest.selection : earlier;
}
