import type { Workbook } from "../../../taskpane/host";
import { dateSystem } from "./dateSystem";
import { addName, namedArea, names } from "./names";
import { isEmpty, read } from "./read";
import { select, selection, usedArea } from "./selection";
import { watcher } from "./watch";
import { addPicture, addSheet, write } from "./write";

/** The open workbook through office.js, using nothing above the ExcelApi level in manifest.xml. */
export function excelWorkbook(namespace: string): Workbook {
  const date1904 = dateSystem();
  const watch = watcher();
  return {
    namespace,
    drawsCharts: true,
    watch(listener): () => void {
      // Subscribing counts as a write too. Asking now keeps both to the moment when the pane first opens.
      date1904().catch(reportError);
      return watch(listener);
    },
    selection,
    usedArea,
    read: async (area, options) => ({ ...(await read(area, options)), date1904: await date1904() }),
    isEmpty,
    write: (sheet, plan) => write(sheet, plan, namespace),
    select,
    addSheet: (plan) => addSheet(plan, namespace),
    addPicture,
    names,
    namedArea,
    addName,
  };
}
