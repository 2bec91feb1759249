import type { SheetArea } from "../../../studies/address";
import { areaOf, patientRequest, loadPosition, rangeAt, request } from "./request";

export function selection(): Promise<SheetArea> {
  return patientRequest(async (context) => {
    const selected = context.workbook.getSelectedRange();
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const filled = selected.getIntersectionOrNullObject(sheet.getUsedRange(true));
    loadPosition(selected);
    loadPosition(filled);
    sheet.load("name");
    await context.sync();
    return {
      sheet: sheet.name,
      ...(filled.isNullObject ? { ...areaOf(selected), rows: 1, columns: 1 } : areaOf(filled)),
    };
  });
}

export function usedArea(sheet: string): Promise<SheetArea | null> {
  return request(async (context) => {
    const used = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true);
    loadPosition(used);
    await context.sync();
    return used.isNullObject ? null : { sheet, ...areaOf(used) };
  });
}

export function select(area: SheetArea): Promise<void> {
  return request(async (context) => {
    const sheet = context.workbook.worksheets.getItem(area.sheet);
    sheet.activate();
    rangeAt(sheet, area).select();
    await context.sync();
  });
}
