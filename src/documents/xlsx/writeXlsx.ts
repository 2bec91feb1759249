import type { Message } from "../../engine/message";
import { address } from "../../studies/address";
import type { Book, BookName, BookSheet } from "../book";
import { archive, type Part } from "./write/archive";
import { chartXml, drawingXml } from "./write/charts";
import { messages, type Note } from "./write/messages";
import { markOutOfDate } from "./write/outOfDate";
import { sheetXml } from "./write/sheet";
import { Styles } from "./write/styles";
import { FormulaSieve, type XlsxForm } from "./write/values";
import { NAMESPACES, tag, text } from "./write/xml";

export type { XlsxForm };

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export interface WrittenBook {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What could not be saved as it is, a sentence for each kind. */
  readonly notes: Message[];
}

/** What a cell's `cm="1"` refers to, as Excel writes it: the array formula is dynamic. */
const DYNAMIC_ARRAYS = tag(
  "metadata",
  { xmlns: NAMESPACES.sheet, "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" },
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" ',
  'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" ',
  'cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>',
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>',
  '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
);

function workbookXml(sheets: readonly BookSheet[], names: readonly BookName[], active: number): string {
  const tabs = sheets.map(({ name, hidden }, index) =>
    tag("sheet", {
      name,
      sheetId: index + 1,
      state: hidden && index !== active && "hidden",
      "r:id": `rId${index + 1}`,
    }),
  );
  const defined = names.map(({ name, sheet, formula }) => {
    const scope = sheets.findIndex((one) => one.name === sheet);
    return tag("definedName", { name, localSheetId: scope >= 0 && String(scope) }, text(formula));
  });
  return tag(
    "workbook",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    tag("bookViews", {}, tag("workbookView", { activeTab: active })),
    tag("sheets", {}, tabs),
    defined.length > 0 && tag("definedNames", {}, defined),
    tag("calcPr", { calcId: 191_029 }),
  );
}

/** A book as an .xlsx file. Every formula's cell, and every cell of its spill, must hold its calculated value. */
export function writeXlsx({ sheets, names }: Book, form: XlsxForm): WrittenBook {
  const sieve = new FormulaSieve(names, form);
  const styles = new Styles();
  const noted = new Map<keyof typeof messages, { count: number; first: string }>();
  const active = Math.max(
    0,
    sheets.findIndex(({ hidden }) => !hidden),
  );
  const sheetParts = sheets.map((sheet, index): Part => {
    const note: Note = (kind, { row, column }) => {
      const { count, first } = noted.get(kind) ?? {
        count: 0,
        first: `${sheet.name}!${address({ row, column })}`,
      };
      noted.set(kind, { count: count + 1, first });
    };
    const { cells, fixed } = sieve.sift(sheet, note);
    const conditionalFormats = form === "anySpreadsheet" && markOutOfDate(cells, fixed);
    const charts = sheet.charts.map((chart): Part => ({ kind: "chart", xml: chartXml(chart, sheet.name, cells) }));
    return {
      kind: "worksheet",
      xml: sheetXml(sheet, { cells: cells.values(), conditionalFormats, active: index === active }, styles, note),
      parts: charts.length > 0 ? [{ kind: "drawing", xml: drawingXml(sheet.charts), parts: charts }] : [],
    };
  });
  const bytes = archive({
    kind: "officeDocument",
    xml: workbookXml(sheets, sieve.names, active),
    parts: [...sheetParts, { kind: "styles", xml: styles.xml() }, { kind: "sheetMetadata", xml: DYNAMIC_ARRAYS }],
  });
  return { bytes, notes: [...noted].map(([kind, cells]) => messages[kind](cells)) };
}
