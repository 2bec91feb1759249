import { useEffect, useState } from "react";
import type { Text } from "../../engine/message";
import type { SheetHistory } from "../../studies/study";
import type { Workbook } from "../host";
import { useTabActive, useWorkbook } from "../shared/context";
import { explain } from "../shared/explain";
import { type LatestEstimate, useLatestEstimate } from "../shared/latestEstimate";

async function historyOf(workbook: Workbook, { source }: LatestEstimate): Promise<SheetHistory> {
  const { area, rates, dt, unit, values, cells, dates } = source;
  const { values: grid } = await workbook.read(area);
  const contents = cells.map(({ row, column }) => grid[row - area.row][column - area.column]);
  return { kind: "sheet", sheet: area.sheet, rates, dt, unit, values, cells, contents, dates };
}

export interface OwnHistory {
  readonly estimate?: LatestEstimate;
  readonly history?: SheetHistory;
  readonly problem?: Text;
}

/** The rates behind the estimate just made, as a study's history. */
export function useOwnHistory(): OwnHistory {
  const workbook = useWorkbook();
  const estimate = useLatestEstimate();
  const active = useTabActive();
  const [state, setState] = useState<OwnHistory>({});
  useEffect(() => {
    let wanted = active;
    if (active && estimate) {
      historyOf(workbook, estimate).then(
        (history) => wanted && setState({ estimate, history }),
        (error: unknown) => wanted && setState({ estimate, problem: explain(error) }),
      );
    }
    return (): void => {
      wanted = false;
    };
  }, [workbook, active, estimate]);
  return state.estimate === estimate ? state : {};
}
