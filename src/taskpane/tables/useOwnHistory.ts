import { useCallback } from "react";
import type { Text } from "../../engine/message";
import type { SheetHistory } from "../../studies/study";
import type { Workbook } from "../host";
import { type LatestEstimate, useLatestEstimate } from "../shared/latestEstimate";
import { useLookup } from "../shared/useLookup";

async function historyOf(workbook: Workbook, { source }: LatestEstimate): Promise<SheetHistory> {
  const { area, ...history } = source;
  const { values: grid } = await workbook.read(area);
  const contents = history.cells.map(({ row, column }) => grid[row - area.row][column - area.column]);
  return { kind: "sheet", sheet: area.sheet, ...history, contents };
}

export interface OwnHistory {
  readonly estimate?: LatestEstimate;
  readonly history?: SheetHistory;
  readonly problem?: Text;
}

/** The rates behind the estimate just made, as a study's history. */
export function useOwnHistory(): OwnHistory {
  const estimate = useLatestEstimate();
  const look = useCallback(async (workbook: Workbook) => estimate && historyOf(workbook, estimate), [estimate]);
  const { value: history, problem } = useLookup(look);
  return history || problem ? { estimate, history, problem } : {};
}
