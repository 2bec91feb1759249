import { useEffect, useState } from "react";
import type { Grid } from "../../../cells/cell";
import { attempt, type Text } from "../../../engine/message";
import type { ChartPlan } from "../../../studies/plan";
import { markerIn } from "../../../studies/stored/description";
import { findStudy } from "../../../studies/stored/findStudy";
import type { Workbook } from "../../host";
import { useTabActive, useWorkbook } from "../../shared/context";
import { explain } from "../../shared/explain";
import { labels } from "../labels";
import { chartsOf } from "./charts";
import { readSheet } from "./readSheet";
import { candidates } from "./unstoredLayouts";

export interface ActiveSheet {
  readonly sheet?: string;
  /** Whether it carries the description of a study. */
  readonly isStudy?: boolean;
  /** Where the host draws no charts: a study's own, and the values to draw them from. */
  readonly drawing?: { readonly charts: readonly ChartPlan[]; readonly values: Grid };
  readonly problem?: Text;
}

/** A study's description is looked for this far from A1, so that a large sheet of other data is not read whole. */
const CORNER = { row: 0, column: 0, rows: 40, columns: 8 };

async function look(workbook: Workbook, sheet: string): Promise<ActiveSheet> {
  const corner = (await workbook.read({ sheet, ...CORNER })).values;
  const isStudy = markerIn(corner) !== undefined;
  const known = isStudy || (candidates(sheet, corner[0][0]).length > 0 && (await workbook.usedArea(sheet)));
  if (workbook.drawsCharts || !known) return { sheet, isStudy };
  const { values } = await readSheet(workbook, sheet);
  const { problem } = attempt(() => findStudy(values));
  const charts = chartsOf(sheet, values);
  const lost = !isStudy && charts.length === 0 ? labels.moved : undefined;
  return { sheet, isStudy, drawing: { charts, values }, problem: problem ?? lost };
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
