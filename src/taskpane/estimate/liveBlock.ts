import { FEWEST_OBSERVATIONS } from "../../cells/series/layout";
import { modelLabel } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import type { Language, Text } from "../../engine/message";
import { BACKTEST_ROWS, FIT_ROWS, INTERVAL_ROWS, rowOf } from "../../functions/estimateRows";
import type { SheetArea } from "../../studies/address";
import { type Expression, lift, planned } from "../../studies/formulas/expression";
import { applied } from "../../studies/formulas/functions";
import type { CellsPlan, CellStyle, PlannedBlock, PlannedCell, PlannedStyle } from "../../studies/plan";
import { QUANTITY_NAMES, WORDS } from "../../studies/words";
import { FIELDS } from "../shared/contractFields";
import type { Insertion } from "../shared/insertCells";
import { labels } from "./labels";
import { messages } from "./messages";
import { referenceTo, tidyRates } from "./tidyRates";
import { LEVEL, type TermCover } from "./trust";
import type { FittedRates } from "./useEstimate";

export interface LiveBlock {
  readonly estimate: Pick<FittedRates, "selection" | "series" | "plainRange" | "method">;
  readonly model: ModelName;
  /** Absent when there is no premium to show. */
  readonly contract?: TermCover;
  readonly language: Language;
}

const CONTRACT_ROWS = ["age", "term", "benefit", "mortality"] as const;
const WIDTHS = [21, 22, 16, 16];
const MONEY = "#,##0.00";

/** `1/12` or `10/365` where that is the very same number. */
export function dtExpression(dt: number): Expression {
  const [steps, days] = [Math.round(1 / dt), Math.round(dt * 365)];
  if (Number.isInteger(dt)) return lift(dt);
  if (1 / steps === dt) return lift(1).over(steps);
  return days / 365 === dt ? lift(days).over(365) : lift(dt);
}

/** The row where each part starts, with an empty row between parts. A part that is not needed takes no room. */
function layOut({ estimate: { series, plainRange }, contract }: LiveBlock): Record<string, number> {
  const heights = {
    fit: 1 + FIT_ROWS.length,
    premium: contract ? CONTRACT_ROWS.length + 1 : 0,
    interval: contract ? 1 + INTERVAL_ROWS.length : 0,
    backtest: series.values.length > FEWEST_OBSERVATIONS ? 1 + BACKTEST_ROWS.length : 0,
    rates: plainRange.serves ? 0 : 1 + series.values.length,
  };
  const tops: Record<string, number> = {};
  let next = 0;
  for (const [part, height] of Object.entries(heights).filter(([, height]) => height > 0)) {
    tops[part] = next;
    next += height + 1;
  }
  return { ...tops, end: next - 1 };
}

function plan(block: LiveBlock, place: SheetArea): CellsPlan {
  const { estimate, model, contract, language } = block;
  const { selection, series, plainRange, method } = estimate;
  const { sheet } = place;
  const top = layOut(block);
  const blocks: PlannedBlock[] = [];
  const styles: PlannedStyle[] = [];
  const area = (row: number, rows = 1, column = 1, columns = 1): SheetArea => ({
    sheet,
    row: place.row + row,
    column: place.column + column,
    rows,
    columns,
  });
  const style = (where: SheetArea, look: CellStyle): number => styles.push({ area: where, style: look });
  const write = (row: number, rows: readonly (readonly (PlannedCell | Expression)[])[]): void => {
    blocks.push({ row: place.row + row, column: place.column, cells: rows.map((cells) => cells.map(planned)) });
  };
  const heading = (row: number, titles: readonly Text[]): void => {
    write(row, [titles.map((title) => title[language])]);
    style(area(row, 1, 0, titles.length), { bold: true, borderBottom: true, align: "right" });
    style(area(row, 1, 0), { align: "left" });
  };
  /** A heading, and under it a call that spills `names`. Its figures have six decimals, unless `formats` has their row. */
  const spill = <Name extends string>(
    row: number,
    titles: readonly Text[],
    call: Expression,
    names: readonly Name[],
    formats: Partial<Record<NoInfer<Name>, string>>,
  ): void => {
    heading(row, titles);
    write(row + 1, [[call]]);
    for (const name of names) {
      style(area(row + rowOf(names, name), 1, 1, titles.length - 1), { numberFormat: formats[name] ?? "0.000000" });
    }
  };

  const { unit, serves } = plainRange;
  let rates = referenceTo(selection.area, sheet);
  if (!serves) {
    const list = tidyRates(selection, series, { unit, sheet, language });
    const title = unit === "percent" ? labels.percentsUsed : labels.ratesUsed;
    heading(top.rates, series.dates ? [WORDS.date, title] : [title]);
    write(top.rates + 1, list);
    const listed = area(top.rates + 1, list.length, 0, list[0].length);
    style(area(top.rates + 1, list.length, list[0].length - 1), { numberFormat: "General", align: "right" });
    rates = referenceTo(listed, sheet);
  }
  const dt = dtExpression(series.dt);

  const fitTitles = [messages.blockTitle({ model: modelLabel(model) }), WORDS.estimate, WORDS.standardError];
  const fit = applied(`${model}.FIT`, [rates, dt, method, unit]);
  spill(top.fit, fitTitles, fit, FIT_ROWS, { n: "0", loglik: "0.00", half_life: "0.00" });
  if (contract) {
    const [age, term, benefit, mortality] = CONTRACT_ROWS.map((_, row) => referenceTo(area(top.premium + row), sheet));
    // The model's text, unlike its cells, carries an r0 of exactly 0, and is blank when the data stops giving a model.
    const basis = referenceTo(area(top.fit + rowOf(FIT_ROWS, "model")), sheet);
    write(top.premium, [
      ...CONTRACT_ROWS.map((name) => [
        (name === "mortality" ? WORDS.mortality : FIELDS[name].label)[language],
        contract[name],
      ]),
      [QUANTITY_NAMES.premium[language], applied("LIFE.PREMIUM", [age, term, benefit, basis, mortality])],
    ]);
    const premiumRow = top.premium + CONTRACT_ROWS.length;
    style(area(top.premium, CONTRACT_ROWS.length), { numberFormat: "General", align: "right" });
    style(area(top.premium + CONTRACT_ROWS.indexOf("benefit")), { numberFormat: "#,##0" });
    style(area(premiumRow), { numberFormat: MONEY });
    style(area(premiumRow, 1, 0, 2), { bold: true, borderTop: true });

    const interval = applied(`${model}.INTERVAL`, [age, term, benefit, rates, mortality, "term", LEVEL, dt, unit]);
    const titles = [labels.interval, WORDS.estimate, labels.lower, labels.upper];
    spill(top.interval, titles, interval, INTERVAL_ROWS, { premium: MONEY, apv: MONEY });
  }
  if ("backtest" in top) {
    const backtest = applied(`${model}.BACKTEST`, [rates, dt, method, unit]);
    const shares = { mape: "0.00%", mape_walk: "0.00%", mape_fit: "0.00%", inside90: "0%" };
    spill(top.backtest, [labels.backtest, WORDS.value], backtest, BACKTEST_ROWS, {
      n_fit: "0",
      n_test: "0",
      ...shares,
    });
  }
  return { blocks, styles, columnWidths: Object.fromEntries(WIDTHS.map((width, at) => [place.column + at, width])) };
}

/** All that the tab shows, as formulas: on the selection where they read it as the pane does, or else on a tidy list. */
export function liveBlock(block: LiveBlock): Insertion {
  const source = block.estimate.selection.area;
  return { rows: layOut(block).end, columns: WIDTHS.length, source, plan: (place) => plan(block, place) };
}
