import type { TableChoice } from "../../cells/table/table";
import { catalogue, type Text } from "../../engine/message";
import { WORDS } from "../../studies/words";

export const labels = {
  prompt: {
    en: "Select a mortality table: ages beside qx, px or lx, or a select grid. Titles, and columns for both sexes, may come along.",
    id: "Pilih tabel mortalitas: usia di samping qx, px atau lx, atau tabel seleksi. Judul dan kolom kedua jenis kelamin boleh ikut dipilih.",
  },
  readingTable: { en: "Reading the table…", id: "Membaca tabel…" },
  noAges: {
    en: "The selection has no ages. Select them too, or give the age of the first rate.",
    id: "Sel yang dipilih tidak memuat usia. Pilih juga usianya, atau isi usia untuk angka pertama.",
  },
  notPlain: {
    en: "A formula given these cells directly could read them differently, because of their blanks, zeros or errors. A name added below reads them as shown here.",
    id: "Rumus yang langsung memakai sel-sel ini bisa membacanya secara berbeda, karena ada sel kosong, nol, atau galat. Nama yang ditambahkan di bawah membacanya seperti yang tampil di sini.",
  },
  builtIn: { en: "Built-in tables", id: "Tabel bawaan" },
  builtInTable: { en: "Table to try", id: "Tabel yang dicoba" },
  tryLaws: { en: "Fit the laws to it", id: "Cocokkan hukum pada tabel ini" },
  hideFits: { en: "Hide the fits", id: "Sembunyikan hasil pencocokan" },
  insertTable: { en: "Put it on a new sheet", id: "Taruh di lembar baru" },
  firstAge: { en: "First age", id: "Usia pertama" },
  close: { en: "Close the table: the last qx becomes 1", id: "Tutup tabel: qx terakhir menjadi 1" },
  male: { en: "Male", id: "Laki-laki" },
  female: { en: "Female", id: "Perempuan" },
  naming: { en: "Use it in formulas", id: "Pakai dalam rumus" },
  name: { en: "Name", id: "Nama" },
  addName: { en: "Add the name", id: "Tambahkan nama" },
  addNames: { en: "Add the names", id: "Tambahkan nama" },
  tryIt: { en: "This works in any cell:", id: "Rumus ini berlaku di sel mana pun:" },
  fitting: { en: "Fit a law", id: "Cocokkan hukum mortalitas" },
  fittingNow: { en: "Fitting the laws…", id: "Mencocokkan hukum mortalitas…" },
  ls: { en: "Least squares", id: "Kuadrat terkecil" },
  mle: { en: "Maximum likelihood", id: "Maximum likelihood" },
  agesBackwards: { en: "The first age must be below the last.", id: "Usia pertama harus di bawah usia terakhir." },
  law: { en: "Law", id: "Hukum" },
  parameters: { en: "Parameters", id: "Parameter" },
  fits: { en: "The laws, closest first", id: "Hukum-hukum, mulai dari yang paling cocok" },
  noFit: { en: "no fit", id: "tidak cocok" },
  rmse: {
    en: "RMSE is the typical error in ln qx: 0.1 is about 10% of the rate. More parameters tend to fit closer. Siler and Heligman-Pollard describe childhood too, so fit them from age 0.",
    id: "RMSE adalah galat khas pada ln qx: 0,1 kira-kira 10% dari tingkat kematian. Makin banyak parameter, biasanya makin cocok. Siler dan Heligman-Pollard juga mencakup masa kanak-kanak, jadi cocokkan mulai usia 0.",
  },
  lawToInsert: { en: "Law to show and insert", id: "Hukum yang ditampilkan dan disisipkan" },
  insertFit: { en: "Insert the fit", id: "Sisipkan hasil pencocokan" },
  chart: { en: "ln qx by age", id: "ln qx menurut usia" },
  ultimate: { en: "Ultimate", id: "Ultima" },
  firstYear: { en: "First select year", id: "Tahun seleksi pertama" },
} satisfies Record<string, Text>;

export const mortalityMessages = catalogue("mortalityTab", {
  readFrom: ({ place }: { place: string }) => ({ en: `Read from ${place}`, id: `Dibaca dari ${place}` }),
  column: ({ position }: { position: number }) => ({ en: `Column ${position}`, id: `Kolom ${position}` }),
  nameFor: ({ table }: { table: Text }) => ({ en: `Name: ${table.en}`, id: `Nama: ${table.id}` }),
  notAName: () => ({
    en: "Start with a letter, and use only letters, digits, _ and points, as in TMI2019_M.",
    id: "Awali dengan huruf, dan pakai hanya huruf, angka, _ dan titik, misalnya TMI2019_M.",
  }),
  isAddress: ({ name, instead }: { name: string; instead: string }) => ({
    en: `Excel reads ${name} as a cell address. Try ${instead}.`,
    id: `Excel membaca ${name} sebagai alamat sel. Coba ${instead}.`,
  }),
  nameTaken: ({ name }: { name: string }) => ({
    en: `${name} is already in use. Choose another name.`,
    id: `${name} sudah dipakai. Pilih nama lain.`,
  }),
  named: ({ names, place }: { names: readonly string[]; place: string }) => ({
    en: `Added ${names.join(", ")}, at ${place}. Keep those cells: they follow the table.`,
    id: `${names.join(", ")} ditambahkan di ${place}. Jangan hapus sel itu: isinya mengikuti tabel.`,
  }),
  chartDescription: ({ from, to }: { from: number; to: number }) => ({
    en: `The logarithm of the death rate at ages ${from} to ${to}, with a line for each law drawn.`,
    id: `Logaritma peluang kematian pada usia ${from} sampai ${to}, dengan satu garis untuk tiap hukum yang digambar.`,
  }),
});

/** What to call a table among others: its sex if that tells it apart, else its header or its place. */
export function titleOf({ sex, header, position }: TableChoice, choices: readonly TableChoice[]): Text {
  const isUnique = (test: (choice: TableChoice) => boolean): boolean => choices.filter(test).length === 1;
  if (sex && isUnique((choice) => choice.sex === sex)) return labels[sex];
  if (choices.length === 1) return WORDS.table;
  return header && isUnique((choice) => choice.header === header)
    ? { en: header, id: header }
    : mortalityMessages.column({ position });
}
