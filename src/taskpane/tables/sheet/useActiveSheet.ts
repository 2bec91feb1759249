import { useEffect, useState } from "react";
import type { Grid } from "../../../cells/cell";
import type { Text } from "../../../engine/message";
import type { ChartPlan } from "../../../studies/plan";
import type { Workbook } from "../../host";
import { useTabActive, useWorkbook } from "../../shared/context";
import { explain } from "../../shared/explain";
import { labels } from "../labels";
import { candidates, fits } from "./layouts";
import { readSheet } from "./readSheet";

export interface ActiveSheet {
  readonly sheet?: string;
  /** Where the host draws no charts: a study's own, and the values to draw them from. */
  readonly drawing?: { readonly charts: readonly ChartPlan[]; readonly values: Grid };
  readonly problem?: Text;
}

async function look(workbook: Workbook, sheet: string): Promise<ActiveSheet> {
  if (workbook.drawsCharts) return { sheet };
  const corner = await workbook.read({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
  const layouts = candidates(sheet, corner.values[0][0]);
  if (layouts.length === 0 || !(await workbook.usedArea(sheet))) return { sheet };
  const { values } = await readSheet(workbook, sheet);
  const layout = layouts.find((candidate) => fits(candidate, values));
  return layout ? { sheet, drawing: { charts: layout.look.charts, values } } : { sheet, problem: labels.moved };
}

/** Follows the sheet in view and its values while the tab is shown. It looks again when the `latest` sheet built is another. */
export function useActiveSheet(latest: string | undefined): ActiveSheet {
  const workbook = useWorkbook();
  const active = useTabActive();
  const [state, setState] = useState<ActiveSheet>({});
  useEffect(() => {
    if (!active) return undefined;
    let turn = 0;
    let shown: string | undefined;
    const refresh = async (cause: "selection" | "cells"): Promise<void> => {
      const own = ++turn;
      if (cause === "cells") shown = undefined;
      try {
        const { sheet } = await workbook.selection();
        if (sheet === shown) return;
        const next = await look(workbook, sheet);
        if (own !== turn) return;
        shown = sheet;
        setState(next);
      } catch (error) {
        if (own === turn) setState(({ sheet }) => ({ sheet, problem: explain(error) }));
      }
    };
    void refresh("cells");
    const stop = workbook.watch((cause) => void refresh(cause));
    return (): void => {
      turn++;
      stop();
    };
  }, [workbook, active, latest]);
  return state;
}
