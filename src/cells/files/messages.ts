import { catalogue, type Text } from "../../engine/message";
import type { RowAges } from "../table/rowAges";

interface Named {
  readonly name: string;
}
type AtLine = Named & { readonly line: number };

const tenths = (megabytes: number): number => Math.ceil(10 * megabytes) / 10;

const SIGNS = {
  stated: { en: "as the file says", id: "seperti disebut dalam berkas" },
  shape: {
    en: "because its later years reach to later ages",
    id: "karena tahun-tahun berikutnya mencapai usia yang lebih tua",
  },
  order: {
    en: "because only then do lives selected later have the lower rates. The file does not say",
    id: "karena hanya dengan begitu yang diseleksi belakangan bertingkat lebih rendah. Berkasnya tidak menyebutkan",
  },
  custom: {
    en: "as is usual where it comes from. The file does not say, so check a rate against the printed table",
    id: "seperti lazimnya di negara asalnya. Berkasnya tidak menyebutkan, jadi cocokkan satu angka dengan tabel cetaknya",
  },
} satisfies Record<string, Text>;

/** What showed whether a select grid's rows are issue ages or attained ages. */
export type RowAgesSign = keyof typeof SIGNS;

export const messages = catalogue("file", {
  tooLarge: ({ name, megabytes, limit }: Named & { megabytes: number; limit: number }) => ({
    en: `${name} is ${tenths(megabytes)} MB, and the limit is ${limit} MB. Download a shorter period or fewer columns.`,
    id: `${name} berukuran ${tenths(megabytes).toLocaleString("id-ID")} MB, sedangkan batasnya ${limit} MB. Unduh periode yang lebih pendek atau kolom yang lebih sedikit.`,
  }),
  tooManyCells: ({ name, rows, columns }: Named & { rows: number; columns: number }) => ({
    en: `${name} is too large for one import: ${rows} rows by at least ${columns} column${columns === 1 ? "" : "s"}. Download a shorter period or fewer columns.`,
    id: `${name} terlalu besar untuk sekali impor: ${rows} baris dan sedikitnya ${columns} kolom. Unduh periode yang lebih pendek atau kolom yang lebih sedikit.`,
  }),
  empty: ({ name }: Named) => ({
    en: `${name} is empty.`,
    id: `${name} kosong.`,
  }),
  uncalculated: ({ cell }: { cell: string }) => ({
    en: `The file holds a formula without its result in ${cell}, and any such cell is left empty. Open the file in a spreadsheet, save it, and import it again.`,
    id: `Berkas ini memuat rumus tanpa hasilnya di ${cell}, dan setiap sel seperti itu dibiarkan kosong. Buka berkasnya di aplikasi lembar kerja, simpan, lalu impor lagi.`,
  }),
  notText: ({ name }: Named) => ({
    en: `${name} is not a kind of file that can be read. Choose an .xlsx workbook, an XTbML table, or a CSV file in UTF-8, UTF-16 or Windows-1252.`,
    id: `${name} bukan jenis berkas yang dapat dibaca. Pilih buku kerja .xlsx, tabel XTbML, atau berkas CSV berpengodean UTF-8, UTF-16 atau Windows-1252.`,
  }),
  westernEncoding: () => ({
    en: "The file is not in UTF-8, so it was read as Windows-1252. Accented letters may be wrong; numbers are not affected.",
    id: "Berkas ini bukan UTF-8, sehingga dibaca sebagai Windows-1252. Huruf beraksen mungkin keliru; angka tidak terpengaruh.",
  }),
  brokenQuotes: ({ name, line }: AtLine) => ({
    en: `${name} has a quotation mark in line ${line} that does not close its field. Correct that line.`,
    id: `${name} memuat tanda petik di baris ${line} yang tidak menutup isiannya. Perbaiki baris itu.`,
  }),
  overlong: ({ name, line, limit }: AtLine & { limit: number }) => ({
    en: `${name} has a field in line ${line} that is longer than the ${limit} characters a cell holds. Is it a CSV file?`,
    id: `${name} memuat isian di baris ${line} yang melebihi ${limit} karakter, batas sebuah sel. Apakah ini berkas CSV?`,
  }),
  keptAsText: ({ held, line }: { held: string; line: number }) => ({
    en: `"${held}" in row ${line}, and others like it, stay text: the mark could be for thousands or for decimals.`,
    id: `"${held}" di baris ${line}, dan yang serupa, tetap berupa teks: tandanya bisa pemisah ribuan atau desimal.`,
  }),
  notXtbml: ({ name }: Named) => ({
    en: `${name} is a web page or XML, but not an XTbML table. Open it and copy its cells here, or save it as CSV.`,
    id: `${name} adalah halaman web atau XML, tetapi bukan tabel XTbML. Buka lalu salin selnya ke sini, atau simpan sebagai CSV.`,
  }),
  brokenXml: ({ name, line }: AtLine) => ({
    en: `${name} is not well-formed XML, from line ${line}. It may have been cut short: download it again.`,
    id: `${name} bukan XML yang utuh, mulai baris ${line}. Mungkin berkasnya terpotong: unduh ulang.`,
  }),
  noTable: ({ name }: Named) => ({
    en: `${name} holds no table of values with one or two axes.`,
    id: `${name} tidak memuat tabel nilai dengan satu atau dua sumbu.`,
  }),
  scaled: ({ name, factor }: Named & { factor: string }) => ({
    en: `${name} has a scaling factor of ${factor}, and only 0 is supported. Copy its rates into a sheet, under a header that gives their scale.`,
    id: `${name} memakai faktor skala ${factor}, padahal yang didukung hanya 0. Salin angkanya ke lembar kerja, di bawah judul yang menyebut skalanya.`,
  }),
  selectRows: ({ taken, sign }: { taken: RowAges; sign: RowAgesSign }) => ({
    en: `Each row of the select table was taken as one ${taken} age, ${SIGNS[sign].en}.`,
    id: `Tiap baris tabel seleksi dianggap satu usia ${taken === "issue" ? "masuk" : "tercapai"}, ${SIGNS[sign].id}.`,
  }),
  notMortality: ({ contentType }: { contentType: string }) => ({
    en: `The file describes its content as "${contentType}", so these may not be death rates.`,
    id: `Berkas ini menyebut isinya "${contentType}", jadi angkanya mungkin bukan tingkat kematian.`,
  }),
});
