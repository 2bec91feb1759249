import type { CellsPlan, SheetPlan } from "../../../studies/plan";
import { freshSheetName } from "../../../studies/sheetName";
import { cellSteps, textFormatSteps } from "./cells";
import { addChart } from "./charts";
import { choiceSteps } from "./choices";
import { patientRequest, request } from "./request";
import { select } from "./selection";
import { perform } from "./steps";
import { hiddenRowSteps, rowHeightSteps, styleStep, widenColumns } from "./styles";

async function fill(sheetName: string, plan: CellsPlan, namespace: string): Promise<void> {
  // Styles come last, since Excel picks a number format of its own for some formulas as they are entered.
  await perform(sheetName, [
    ...plan.blocks.flatMap((block) => cellSteps(block, namespace)),
    ...plan.styles.map(({ area, style }) => styleStep(area, style)),
  ]);
  await widenColumns(sheetName, plan.columnWidths);
}

export async function write(sheetName: string, plan: CellsPlan, namespace: string): Promise<void> {
  for (const block of plan.blocks) await perform(sheetName, await textFormatSteps(sheetName, block));
  await fill(sheetName, plan, namespace);
}

function addBlankSheet(wish: string): Promise<string> {
  return request(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const taken = sheets.items.map(({ name }) => name);
    const name = freshSheetName(wish, taken);
    sheets.add(name);
    await context.sync();
    return name;
  });
}

function hideGridlines(sheetName: string): Promise<void> {
  return request(async (context) => {
    context.workbook.worksheets.getItem(sheetName).showGridlines = false;
    await context.sync();
  });
}

/** Patient, because a user who starts to edit a cell is one reason for a build to fail. */
function removeSheet(sheetName: string): Promise<void> {
  return patientRequest(async (context) => {
    context.workbook.worksheets.getItem(sheetName).delete();
    await context.sync();
  });
}

/** Fills a new sheet and shows it, or else removes it again. */
async function buildSheet(wish: string, build: (sheet: string) => Promise<void>): Promise<string> {
  const sheet = await addBlankSheet(wish);
  try {
    await build(sheet);
    await select({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
    return sheet;
  } catch (error) {
    await removeSheet(sheet).catch(reportError);
    throw error;
  }
}

export function addSheet(plan: SheetPlan, namespace: string): Promise<string> {
  return buildSheet(plan.name, async (sheet) => {
    await fill(sheet, plan, namespace);
    // Setting a row's height shows it again, so rows are hidden afterwards.
    await perform(sheet, [
      ...rowHeightSteps(plan.rowHeights),
      ...hiddenRowSteps(plan.hiddenRows),
      ...choiceSteps(plan.choices),
    ]);
    if (plan.hideGridlines) await hideGridlines(sheet);
    // Charts go in once rows and columns have their sizes, as they are placed by cells.
    for (const chart of plan.charts) await addChart(sheet, chart);
  });
}

export async function addPicture(title: string, png: Blob): Promise<string> {
  const bytes = new Uint8Array(await png.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return buildSheet(title, (sheet) =>
    request(async (context) => {
      context.workbook.worksheets.getItem(sheet).shapes.addImage(base64).altTextDescription = title;
      await context.sync();
    }),
  );
}
