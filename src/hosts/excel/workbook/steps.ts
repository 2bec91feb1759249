import { request } from "./request";

/** Something to do to a sheet, and roughly how many characters it adds to a request. */
export interface Step {
  readonly size: number;
  apply(sheet: Excel.Worksheet): void;
}

/** A character takes up to 4 bytes on the wire, and Excel on the web accepts at most 5 MB at once. */
const REQUEST_SIZE = 500_000;

/** Splits items, in order, into runs whose sizes add up to at most REQUEST_SIZE. */
export function batches<T>(items: readonly T[], sizeOf: (item: T) => number): { items: T[]; size: number }[] {
  const runs: { items: T[]; size: number }[] = [];
  for (const item of items) {
    const size = sizeOf(item);
    const last = runs.at(-1);
    if (last && last.size + size <= REQUEST_SIZE) {
      last.items.push(item);
      last.size += size;
    } else runs.push({ items: [item], size });
  }
  return runs;
}

function send(sheetName: string, steps: readonly Step[]): Promise<void> {
  return request(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    for (const step of steps) step.apply(sheet);
    await context.sync();
  });
}

export async function perform(sheetName: string, steps: readonly Step[]): Promise<void> {
  for (const { items } of batches(steps, (step) => step.size)) await send(sheetName, items);
}
