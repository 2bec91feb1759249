import { useEffect, useRef, useState } from "react";
import { useTabActive, useWorkbook } from "./context";
import { followSelection, type Selection, type SelectionState } from "./followSelection";

/** Follows the selection while the tab is shown. See `followSelection`. */
export function useSelection(leastCells = 2): SelectionState {
  const workbook = useWorkbook();
  const active = useTabActive();
  const [state, setState] = useState<SelectionState>({});
  const held = useRef<Selection>(undefined);
  useEffect(() => {
    if (!active) return undefined;
    return followSelection(workbook, leastCells, held.current, (next) => {
      held.current = next.selection;
      setState(next);
    });
  }, [workbook, active, leastCells]);
  return state;
}
