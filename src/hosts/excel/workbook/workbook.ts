import type { Workbook } from "../../../taskpane/host";
import { addName, namedArea, names } from "./names";
import { isEmpty, read } from "./read";
import { select, selection, usedArea } from "./selection";
import { watcher } from "./watch";
import { addSheet, write } from "./write";

/** The open workbook through office.js, using nothing above the ExcelApi level in manifest.xml. */
export function excelWorkbook(namespace: string): Workbook {
  return {
    namespace,
    drawsCharts: true,
    watch: watcher(),
    selection,
    usedArea,
    read,
    isEmpty,
    write: (sheet, plan) => write(sheet, plan, namespace),
    select,
    addSheet: (plan) => addSheet(plan, namespace),
    names,
    namedArea,
    addName,
  };
}
