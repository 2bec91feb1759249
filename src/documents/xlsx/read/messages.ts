import { catalogue, type Text } from "../../../engine/message";

interface Named {
  readonly name: string;
}

/** What a workbook may hold and the model does not. */
const FEATURES = {
  pictures: { en: "pictures and shapes", id: "gambar dan bentuk" },
  charts: {
    en: "charts, other than scatter charts of a sheet's own columns",
    id: "grafik, selain grafik sebar dari kolom lembarnya sendiri",
  },
  pivots: { en: "pivot tables (their numbers stay)", id: "tabel pivot (angkanya tetap ada)" },
  tables: { en: "table styles and filters (the cells stay)", id: "gaya tabel dan filter (selnya tetap ada)" },
  comments: { en: "comments and notes", id: "komentar dan catatan" },
  links: { en: "hyperlinks (their text stays)", id: "tautan (teksnya tetap ada)" },
  conditional: { en: "conditional formats", id: "format bersyarat" },
  validation: {
    en: "data validation, other than typed drop-down lists",
    id: "validasi data, selain daftar pilihan yang diketik",
  },
  macros: { en: "macros, scripts and queries", id: "makro, skrip, dan kueri" },
  protection: { en: "the protection of sheets", id: "proteksi lembar" },
  richText: { en: "formats of part of a cell's text", id: "format pada sebagian teks sel" },
  iteration: { en: "iterative calculation of circular formulas", id: "perhitungan iteratif untuk rumus melingkar" },
  precision: { en: "calculating with numbers as displayed", id: "perhitungan dengan angka seperti yang ditampilkan" },
} satisfies Record<string, Text>;

export type Feature = keyof typeof FEATURES;

export const messages = catalogue("xlsx", {
  oldFormat: ({ name }: Named) => ({
    en: `${name} is in an old Office format, such as .xls. Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx).`,
    id: `${name} berformat Office lama, misalnya .xls. Buka di Excel atau LibreOffice, lalu simpan sebagai Buku Kerja Excel (.xlsx).`,
  }),
  protected: ({ name }: Named) => ({
    en: `${name} is protected by a password. Open it in Excel, remove the password under File > Info > Protect Workbook, and save it again.`,
    id: `${name} dilindungi kata sandi. Buka di Excel, hapus kata sandinya di File > Info > Proteksi Buku Kerja, lalu simpan lagi.`,
  }),
  damaged: ({ name }: Named) => ({
    en: `${name} is damaged, or was cut short. Download it again, or open it in Excel or LibreOffice and save a new copy as .xlsx.`,
    id: `${name} rusak atau terpotong. Unduh ulang, atau buka di Excel atau LibreOffice lalu simpan salinan baru sebagai .xlsx.`,
  }),
  otherFormat: ({ name }: Named) => ({
    en: `${name} is not an .xlsx workbook. If it is another kind of spreadsheet, such as .ods or .xlsb, save it as .xlsx. If it is a .zip archive, unpack it first.`,
    id: `${name} bukan buku kerja .xlsx. Jika ini lembar kerja jenis lain, misalnya .ods atau .xlsb, simpan sebagai .xlsx. Jika ini arsip .zip, ekstrak dahulu.`,
  }),
  unpacksTooLarge: ({ name, limit }: Named & { limit: number }) => ({
    en: `${name} unpacks to more than the limit of ${limit} MB. Copy the sheets or rows that you need into a new workbook, or save one sheet as CSV.`,
    id: `Isi ${name} melebihi batas ${limit} MB setelah diekstrak. Salin lembar atau baris yang diperlukan ke buku kerja baru, atau simpan satu lembar sebagai CSV.`,
  }),
  leftOut: ({ feature }: { feature: Feature }) => ({
    en: `Left out: ${FEATURES[feature].en}.`,
    id: `Tidak disertakan: ${FEATURES[feature].id}.`,
  }),
  formulasLeftOut: ({ count, first }: { count: number; first: string }) => ({
    en: `Left out: formulas that need another workbook, another add-in, a table's name or a data table (${count}, the first at ${first}). Their last values stay, and no longer change.`,
    id: `Tidak disertakan: rumus yang memerlukan buku kerja lain, add-in lain, nama tabel, atau tabel data (${count}, yang pertama di ${first}). Nilai terakhirnya tetap ada dan tidak berubah lagi.`,
  }),
  namesLeftOut: ({ names }: { names: string }) => ({
    en: `Left out: names that need another workbook or a table: ${names}.`,
    id: `Tidak disertakan: nama yang memerlukan buku kerja lain atau tabel: ${names}.`,
  }),
});
