import { Problem } from "../../../engine/message";
import type { SheetArea } from "../../../studies/address";
import { excelMessages } from "../messages";
import { areaOf, loadPosition, rangeAt, request } from "./request";

export function names(): Promise<string[]> {
  return request(async (context) => {
    const defined = context.workbook.names.load("items/name");
    await context.sync();
    return defined.items.map(({ name }) => name);
  });
}

export function namedArea(name: string): Promise<SheetArea | null> {
  return request(async (context) => {
    const defined = context.workbook.names.getItemOrNullObject(name);
    await context.sync();
    if (defined.isNullObject) return null;
    const range = defined.getRangeOrNullObject();
    loadPosition(range);
    await context.sync();
    if (range.isNullObject) return null;
    const sheet = range.worksheet.load("name");
    await context.sync();
    return { sheet: sheet.name, ...areaOf(range) };
  });
}

export function addName(name: string, area: SheetArea): Promise<void> {
  return request(async (context) => {
    const defined = context.workbook.names.getItemOrNullObject(name);
    await context.sync();
    if (!defined.isNullObject) throw new Problem(excelMessages.nameTaken({ name }));
    context.workbook.names.add(name, rangeAt(context.workbook.worksheets.getItem(area.sheet), area));
    await context.sync();
  });
}
