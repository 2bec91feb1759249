import { catalogue, type Text } from "../engine/message";

const thousands = (count: number, mark: string): string => String(count).replace(/\B(?=(\d{3})+$)/g, mark);

export const runnerMessages = catalogue("runner", {
  missing: ({ name }: { name: string }) => ({
    en: `${name} is missing. This function needs it.`,
    id: `${name} belum diisi. Fungsi ini memerlukannya.`,
  }),
  emptyCell: ({ name }: { name: string }) => ({
    en: `${name} is a blank cell. Fill it in, or leave an optional argument out to take its default.`,
    id: `${name} berupa sel kosong. Isi sel itu, atau hilangkan argumen opsional agar nilai bawaannya dipakai.`,
  }),
  notARange: ({ name }: { name: string }) => ({
    en: `${name} must be numbers or text, in one cell or a rectangular range.`,
    id: `${name} harus berupa angka atau teks, dalam satu sel atau rentang persegi.`,
  }),
  located: ({ cause, row, column, name }: { cause: Text; row: number; column: number; name?: string }) => ({
    en: `${cause.en} (Row ${row}, column ${column} of ${name ?? "the result"}.)`,
    id: `${cause.id} (Baris ${row}, kolom ${column} dari ${name ?? "hasil"}.)`,
  }),
  shapes: (v: { first: string; second: string; sizes: readonly string[] }) => ({
    en: `${v.first} is ${v.sizes[0]} cells and ${v.second} is ${v.sizes[1]}. Give them the same shape, or a column and a row.`,
    id: `${v.first} berukuran ${v.sizes[0]} sel dan ${v.second} ${v.sizes[1]}. Samakan ukurannya, atau pakai satu kolom dan satu baris.`,
  }),
  singleValue: ({ name }: { name: string }) => ({
    en: `${name} is a range, but this function returns a block and takes a single value there.`,
    id: `${name} berupa rentang, padahal fungsi ini menghasilkan satu blok dan hanya menerima satu nilai di situ.`,
  }),
  tooManyCells: ({ names, cells, limit }: { names: string; cells: number; limit: number }) => ({
    en: `${names} would give ${thousands(cells, ",")} cells; the limit is ${thousands(limit, ",")}. Use smaller ranges.`,
    id: `${names} akan menghasilkan ${thousands(cells, ".")} sel; batasnya ${thousands(limit, ".")}. Pakai rentang yang lebih kecil.`,
  }),
  notFinite: ({ names }: { names: string }) => ({
    en: `The result is beyond the numbers that a cell can hold. Check the sizes of ${names}.`,
    id: `Hasilnya di luar bilangan yang dapat ditampung sel. Periksa besarnya ${names}.`,
  }),
});
