import { patientRequest } from "./request";

/** The serial number of 1 January 2000 where dates count from 1904. From 1900 it is 36526. */
const Y2K_FROM_1904 = 35_064;

/** No released API tells the date system, but DATE answers in it. */
function askExcel(): Promise<boolean> {
  return patientRequest(async (context) => {
    const y2k = context.workbook.functions.date(2000, 1, 1);
    y2k.load("value");
    await context.sync();
    return y2k.value === Y2K_FROM_1904;
  });
}

/**
 * Tells whether the workbook counts its dates from 1904. It asks only once, because Excel takes the question for a
 * write, and before ExcelApi 1.20 a write clears the user's undo.
 */
export function dateSystem(): () => Promise<boolean> {
  let answer: Promise<boolean> | undefined;
  return () =>
    (answer ??= askExcel().catch((error: unknown) => {
      answer = undefined;
      throw error;
    }));
}
