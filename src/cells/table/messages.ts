import { catalogue, type Text } from "../../engine/message";
import type { Cited } from "../layout/view";
import type { Tabulated } from "./table";

interface Named {
  readonly argument: string;
}
type AtCell = Named & Cited;
type AgeStep = Named & { readonly place: Text; readonly age: number; readonly previous: number };

interface Account {
  readonly quantity: Tabulated;
  readonly places: number;
  readonly firstAge: number;
  readonly lastAge: number;
  readonly issue?: { readonly years: number; readonly from: number; readonly to: number; readonly attained: boolean };
  readonly column: Text;
}

const SCALES: readonly Text[] = [
  { en: "", id: "" },
  { en: "", id: "" },
  { en: " in percent", id: " dalam persen" },
  { en: " per mille", id: " per mil" },
  { en: " per 10,000", id: " per 10.000" },
  { en: " per 100,000", id: " per 100.000" },
];

export const messages = catalogue("table", {
  summary: ({ quantity, places, firstAge, lastAge, issue, column }: Account) => ({
    en: issue
      ? `Select ${quantity}${SCALES[places].en} for ${issue.years} year${issue.years === 1 ? "" : "s"} from issue ages ${issue.from} to ${issue.to}${issue.attained ? ", listed by attained age" : ""}, then ultimate rates for ages ${firstAge} to ${lastAge}`
      : `${quantity}${SCALES[places].en} in ${column.en}, giving rates for ages ${firstAge} to ${lastAge}`,
    id: issue
      ? `${quantity} seleksi${SCALES[places].id} selama ${issue.years} tahun untuk usia masuk ${issue.from} sampai ${issue.to}${issue.attained ? ", disusun menurut usia tercapai" : ""}, lalu tingkat ultima untuk usia ${firstAge} sampai ${lastAge}`
      : `${quantity}${SCALES[places].id} di ${column.id}, untuk usia ${firstAge} sampai ${lastAge}`,
  }),
  open: ({ lastAge }: { lastAge: number }) => ({
    en: `The table stops at age ${lastAge} with lives left, so it cannot value whole-life contracts unless it is closed.`,
    id: `Tabel berhenti di usia ${lastAge} selagi masih ada yang hidup, sehingga tidak dapat menilai kontrak seumur hidup kecuali ditutup.`,
  }),
  openAge: ({ age, closed }: { age: number; closed: boolean }) => ({
    en: `The last row is for all ages from ${age} on, not for one year. ${closed ? `The table is closed there: everyone who reaches ${age} dies in that year.` : "The table ends before it, and cannot value whole-life contracts. Closing it there would understate annuities."}`,
    id: `Baris terakhir berlaku untuk semua usia mulai ${age}, bukan untuk satu tahun. ${closed ? `Tabel ditutup di situ: semua yang mencapai usia ${age} meninggal pada tahun itu.` : "Tabel berakhir sebelum baris itu dan tidak dapat menilai kontrak seumur hidup. Menutupnya di situ membuat anuitas terlalu rendah."}`,
  }),
  abridged: ({ argument, place, held }: AtCell) => ({
    en: `${argument} is an abridged table: its rates are for age bands, as ${held} in ${place.en} shows. Use a complete table, with a rate for each single year of age.`,
    id: `${argument} adalah tabel ringkas: tingkatnya berlaku per kelompok usia, seperti tampak pada ${held} di ${place.id}. Pakai tabel lengkap, dengan satu tingkat untuk tiap tahun usia.`,
  }),
  central: ({ argument, column }: Named & { column: Text }) => ({
    en: `${argument} has central death rates or forces of mortality in ${column.en}, which are not probabilities. Work out 1-EXP(-rate) in a column headed qx, and use that. If they are probabilities after all, head the column qx.`,
    id: `${argument} memuat tingkat kematian sentral atau laju kematian di ${column.id}, yang bukan peluang. Hitung 1-EXP(-tingkat) dalam kolom berjudul qx, lalu pakai kolom itu. Jika sebenarnya peluang, beri kolomnya judul qx.`,
  }),
  looksAttained: ({ argument }: Named) => ({
    en: `${argument} has select rates whose order or shape suggests that each row is one attained age, as in British tables. Head the grid's ages "Attained age" if so, or else "Issue age".`,
    id: `${argument} memuat tingkat seleksi yang urutan atau bentuknya menunjukkan bahwa tiap baris adalah satu usia tercapai, seperti pada tabel Inggris. Jika demikian, beri judul "Usia tercapai" pada usianya; jika tidak, "Usia masuk".`,
  }),
  abruptEnd: ({ lastAge }: { lastAge: number }) => ({
    en: `Everyone still alive at age ${lastAge} dies in that year, though the rate before it is low. Check that the last cell is not a blank.`,
    id: `Semua yang masih hidup di usia ${lastAge} meninggal pada tahun itu, padahal tingkat sebelumnya rendah. Pastikan sel terakhir bukan sel kosong.`,
  }),
  tooLarge: ({ argument, rows, columns }: Named & { rows: number; columns: number }) => ({
    en: `${argument} has ${rows} rows and ${columns} columns in use, too many for a mortality table. Give just the table.`,
    id: `${argument} memuat ${rows} baris dan ${columns} kolom, terlalu banyak untuk tabel mortalitas. Berikan tabelnya saja.`,
  }),
  noRates: ({ argument }: Named) => ({
    en: `${argument} has no column of qx, px or lx. Give a column of ages with one of those beside it.`,
    id: `${argument} tidak memuat kolom qx, px atau lx. Berikan kolom usia dengan salah satu kolom itu di sampingnya.`,
  }),
  noAges: ({ argument }: Named) => ({
    en: `${argument} has no column of ages. Include the ages. If there is a rate for each single year of age, you may give the first age instead, as in LIFE.MORTALITY(range,,"first=0").`,
    id: `${argument} tidak memuat kolom usia. Sertakan usianya. Jika ada satu tingkat untuk tiap tahun usia, cukup sebutkan usia pertama, misalnya LIFE.MORTALITY(rentang;;"first=0").`,
  }),
  firstDisagrees: ({ argument, first, youngest }: Named & { first: number; youngest: number }) => ({
    en: `first is ${first}, but ${argument} has ages of its own, from ${youngest}. Leave out first=. To move the ages, use shift=.`,
    id: `first bernilai ${first}, padahal ${argument} sudah memuat usia, mulai ${youngest}. Hapus first=. Untuk menggeser usia, pakai shift=.`,
  }),
  severalAgeColumns: ({ argument, names }: Named & { names: Text }) => ({
    en: `${argument} has two columns that could be the ages: ${names.en}. Give just one of them.`,
    id: `${argument} memuat dua kolom yang bisa berarti usia: ${names.id}. Berikan salah satunya saja.`,
  }),
  severalTables: ({ argument, names, example }: Named & { names: Text; example: number }) => ({
    en: `${argument} holds more than one table: ${names.en}. Choose a column by header or position, as in LIFE.MORTALITY(range,${example}).`,
    id: `${argument} memuat lebih dari satu tabel: ${names.id}. Pilih kolom menurut judul atau posisinya, misalnya LIFE.MORTALITY(rentang;${example}).`,
  }),
  noSuchColumn: ({ argument, held, names }: Named & { held: string; names: Text }) => ({
    en: `column is ${held}, which is no column of qx, px or lx in ${argument}. It has ${names.en}.`,
    id: `column bernilai ${held}, yang bukan kolom qx, px atau lx di ${argument}. Yang tersedia: ${names.id}.`,
  }),
  notAnAge: ({ argument, place, held, most }: AtCell & { most: number }) => ({
    en: `${argument} needs whole ages from 0 to ${most}, which does not hold at ${held} in ${place.en}.`,
    id: `${argument} memerlukan usia bulat dari 0 sampai ${most}, dan itu tidak terpenuhi pada ${held} di ${place.id}.`,
  }),
  ageGap: ({ argument, place, age, previous }: AgeStep) => ({
    en: `${argument} has a gap: age ${previous + 1} is missing, as the ages go from ${previous} to ${age} in ${place.en}. A table needs a row for every age.`,
    id: `${argument} tidak lengkap: usia ${previous + 1} tidak ada, karena usia melompat dari ${previous} ke ${age} di ${place.id}. Tabel memerlukan satu baris untuk tiap usia.`,
  }),
  agesStartAgain: ({ argument, place, age, previous }: AgeStep) => ({
    en: `${argument} has age ${age} in ${place.en}, after age ${previous}. Give one table, with each age once and in order.`,
    id: `${argument} memuat usia ${age} di ${place.id}, sesudah usia ${previous}. Berikan satu tabel, dengan tiap usia sekali saja dan berurutan.`,
  }),
  zeroOrBlank: ({ argument, place, age }: AtCell & { age: number }) => ({
    en: `${argument} is 0 or blank for age ${age}, in ${place.en}. Fill it in. If zero is meant, enter it as the text "0".`,
    id: `${argument} bernilai 0 atau kosong untuk usia ${age}, di ${place.id}. Isi sel itu. Jika memang nol, masukkan sebagai teks "0".`,
  }),
  notANumber: ({ argument, place, held, age }: AtCell & { age: number }) => ({
    en: `${argument} has ${held} for age ${age}, in ${place.en}, where a number is needed.`,
    id: `${argument} memuat ${held} untuk usia ${age}, di ${place.id}, padahal yang diperlukan angka.`,
  }),
  thousandsOrDecimals: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, which is ambiguous, as the column uses both points and commas for decimals. Enter the values as numbers.`,
    id: `${argument} memuat ${held} di ${place.id}, yang ambigu karena kolom itu memakai titik dan koma sebagai tanda desimal. Masukkan nilainya sebagai angka.`,
  }),
  outOfRange: ({ argument, place, held, quantity }: AtCell & { quantity: Tabulated }) => ({
    en: `${argument} has ${held} in ${place.en}, but ${quantity === "lx" ? "lx cannot be negative." : `${quantity} lies between 0 and 1. If the column is per mille, head it "1000${quantity}"; if in percent, "${quantity} (%)".`}`,
    id: `${argument} memuat ${held} di ${place.id}, padahal ${quantity === "lx" ? "lx tidak boleh negatif." : `${quantity} terletak antara 0 dan 1. Jika kolom itu per mil, beri judul "1000${quantity}"; jika dalam persen, "${quantity} (%)".`}`,
  }),
  survivorsRise: ({ argument, place, held, headed }: AtCell & { headed: boolean }) => ({
    en: `${argument} rises to ${held} in ${place.en}, which lx cannot do.${headed ? "" : ' It was read as lx because it has a value above 1. If it holds death rates per mille, head it "1000qx"; if in percent, "qx (%)".'}`,
    id: `${argument} naik menjadi ${held} di ${place.id}, padahal lx tidak mungkin naik.${headed ? "" : ' Kolom itu dibaca sebagai lx karena memuat nilai di atas 1. Jika isinya peluang kematian per mil, beri judul "1000qx"; jika dalam persen, "qx (%)".'}`,
  }),
  survivorsOrSurvival: ({ argument, place }: AtCell) => ({
    en: `${argument} starts at 1 in ${place.en} and falls, so it could be lx or px. Give the column one of those headers.`,
    id: `${argument} dimulai dari 1 di ${place.id} lalu turun, sehingga bisa berarti lx atau px. Beri kolom itu salah satu judul tersebut.`,
  }),
  notScaled: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has a header or title that gives a scale, such as per mille, but ends at ${held} in ${place.en}, as plain probabilities do. Correct or leave out that text.`,
    id: `${argument} memiliki judul yang menyebut skala, misalnya per mil, tetapi berakhir pada ${held} di ${place.id}, seperti peluang biasa. Perbaiki atau jangan sertakan judul itu.`,
  }),
  percentOrNot: ({ argument, place, held }: AtCell) => ({
    en: `${argument} is headed as percent, but ${held} in ${place.en} could be a plain probability shown as %. Give plain probabilities, under a header without percent.`,
    id: `${argument} berjudul persen, tetapi ${held} di ${place.id} bisa berupa peluang biasa yang ditampilkan sebagai %. Isi dengan peluang biasa, di bawah judul tanpa persen.`,
  }),
  endsEarly: ({ argument, place, held, age }: AtCell & { age: number }) => ({
    en: `${argument} has ${held} in ${place.en}, so nobody outlives age ${age}, yet the rates go on. Correct it, or end the range there.`,
    id: `${argument} memuat ${held} di ${place.id}, sehingga tidak ada yang hidup melewati usia ${age}, padahal tabelnya berlanjut. Perbaiki, atau akhiri rentangnya di situ.`,
  }),
  noUltimate: ({ argument, column }: Named & { column: Text }) => ({
    en: `${argument} looks like a select table from ${column.en} on, but has no ultimate column. After the last duration, put its ages under "Attained age" and its rates under "Ultimate".`,
    id: `${argument} tampak seperti tabel seleksi mulai ${column.id}, tetapi tidak memiliki kolom ultima. Sesudah durasi terakhir, tulis usianya di bawah "Usia tercapai" dan tingkatnya di bawah "Ultima".`,
  }),
  ultimateAges: ({ argument, column, years }: Named & { column: Text; years: number }) => ({
    en: `${argument} has ultimate rates in ${column.en} that are too low to be for the issue age plus ${years}. If each row is one attained age, as in British tables, head the ages "Attained age". If it is one issue age, head them "Issue age", and put the ultimate rates' own ages beside those rates under "Attained age".`,
    id: `${argument} memuat tingkat ultima di ${column.id} yang terlalu rendah untuk usia masuk ditambah ${years}. Jika tiap baris adalah satu usia tercapai, seperti pada tabel Inggris, beri judul "Usia tercapai" pada usianya. Jika tiap baris adalah satu usia masuk, beri judul "Usia masuk", lalu tulis usia tingkat ultima di sebelah tingkat itu dengan judul "Usia tercapai".`,
  }),
});
