import { BI_RATES } from "../../src/studies/data/biRates";

const MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");

/** The built-in rates of 2016–2020 in the shape of Bank Indonesia's download: a title, running numbers, newest first. */
export function biDownload() {
  const { dates, percents } = BI_RATES["2016–2020"];
  const rows = dates.map((date, index) => {
    const [year, month, day] = date.split("-").map(Number);
    return `${day} ${MONTHS[month - 1]} ${year};${percents[index].toFixed(2)} %`;
  });
  const numbered = rows.reverse().map((row, index) => `${index + 1};${row}`);
  const text = ["BI-Rate;;", ";;", "NO;Tanggal;BI-Rate", ...numbered].join("\r\n");
  return { name: "BI-Rate.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
}
