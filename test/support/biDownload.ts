import { writeXlsx, XLSX_TYPE } from "../../src/documents/xlsx/writeXlsx";
import { BI_RATES } from "../../src/studies/data/biRates";

const MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");

/** The built-in rates of 2016–2020 in the shape of Bank Indonesia's download: a title, running numbers, newest first. */
function biRows() {
  const { dates, percents } = BI_RATES["2016–2020"];
  const rows = dates.map((date, index) => {
    const [year, month, day] = date.split("-").map(Number);
    return [`${day} ${MONTHS[month - 1]} ${year}`, `${percents[index].toFixed(2)} %`];
  });
  const numbered = rows.reverse().map((row, index) => [index + 1, ...row]);
  return [["BI-Rate", "", ""], ["", "", ""], ["NO", "Tanggal", "BI-Rate"], ...numbered];
}

export function biDownload() {
  const lines = biRows().map((row) => row.join(";"));
  return { name: "BI-Rate.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\r\n")) };
}

/** The same as an .xlsx, whose dates and rates are text, as the bank's are. */
export function biWorkbook() {
  const cells = biRows().flatMap((values, row) => values.map((value, column) => ({ row, column, value })));
  const sheet = { name: "BI-Rate", cells: cells.filter(({ value }) => value !== ""), merges: [], charts: [] };
  const { bytes } = writeXlsx({ sheets: [sheet], names: [] }, "anySpreadsheet");
  return { name: "BI-Rate.xlsx", mimeType: XLSX_TYPE, buffer: Buffer.from(bytes) };
}
