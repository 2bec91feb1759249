import { catalogue, figure, figureId, type Text } from "../../engine/message";
import type { Cited } from "../layout/view";

interface Named {
  readonly argument: string;
}
type AtCell = Named & Cited;
type AtPlace = Named & { readonly place: Text };
type TwoCells = Named & { readonly first: Cited; readonly second: Cited };
type TwoDates = Named & Readonly<Record<"before" | "after", { readonly place: Text; readonly date: Text }>>;

export const messages = catalogue("series", {
  noValues: ({ argument }: Named) => ({
    en: `${argument} has no column of values. Give at least 5 numbers in a column or a row, with or without dates.`,
    id: `${argument} tidak memuat kolom nilai. Berikan sedikitnya 5 angka dalam satu kolom atau baris, dengan atau tanpa tanggal.`,
  }),
  severalColumns: ({ argument, names }: Named & { names: Text }) => ({
    en: `${argument} could be ${names.en}. Give just one of them, with its dates if it has any.`,
    id: `${argument} bisa berarti ${names.id}. Berikan salah satunya saja, beserta tanggalnya bila ada.`,
  }),
  tooFew: ({ argument, count, least }: Named & { count: number; least: number }) => ({
    en: `${argument} has ${count} observation${count === 1 ? "" : "s"}. At least ${least} are needed.`,
    id: `${argument} memuat ${count} pengamatan. Diperlukan sedikitnya ${least}.`,
  }),
  tooMany: ({ argument, limit }: Named & { limit: number }) => ({
    en: `${argument} has more than ${limit.toLocaleString("en-US")} observations, which is the limit. Give a shorter period.`,
    id: `${argument} melebihi batas ${limit.toLocaleString("id-ID")} pengamatan. Berikan periode yang lebih pendek.`,
  }),
  neverMoves: ({ argument, held }: Named & { held: string }) => ({
    en: `${argument} never moves: every value is ${held}. Give a period in which it changes.`,
    id: `${argument} tidak pernah berubah: semua nilainya ${held}. Berikan periode yang memuat perubahan.`,
  }),
  notANumber: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, which is not a number. Correct it, or type NA to skip it.`,
    id: `${argument} memuat ${held} di ${place.id}, yang bukan angka. Perbaiki, atau ketik NA untuk melewatinya.`,
  }),
  zeroOrBlank: ({ argument, place }: AtPlace) => ({
    en: `${argument} is 0 or blank in ${place.en}, far from its neighbours. To skip blanks, give IF(range="","",range). If zero is meant, enter it as the text "0".`,
    id: `${argument} bernilai 0 atau kosong di ${place.id}, jauh dari nilai di sebelahnya. Untuk melewati sel kosong, berikan IF(rentang="";"";rentang). Jika memang nol, masukkan sebagai teks "0".`,
  }),
  whichUnit: ({ argument, place, held }: AtCell) => ({
    en: `${argument} could be in percent or in decimals: ${place.en} has ${held}. Set unit to "percent" or "decimal". Cells formatted as % hold decimals.`,
    id: `${argument} bisa dalam persen atau desimal: ${place.id} berisi ${held}. Isi unit dengan "percent" atau "decimal". Sel berformat % berisi desimal.`,
  }),
  basisPoints: ({ argument, place, held }: AtCell) => ({
    en: `${argument} is headed as basis points, and ${place.en} has ${held}. Divide the values by 100, and set unit to "percent".`,
    id: `${argument} berjudul basis poin, dan ${place.id} berisi ${held}. Bagi nilainya dengan 100, lalu isi unit dengan "percent".`,
  }),
  mixedUnits: ({ argument, first, second }: TwoCells) => ({
    en: `${argument} seems to mix decimals and percent: ${first.place.en} has ${first.held} and ${second.place.en} has ${second.held}. Write them alike, or set unit to "percent" if both are.`,
    id: `${argument} tampaknya mencampur desimal dan persen: ${first.place.id} berisi ${first.held} dan ${second.place.id} berisi ${second.held}. Samakan penulisannya, atau isi unit dengan "percent" jika keduanya persen.`,
  }),
  aboveLimit: ({ argument, place, held, percent }: AtCell & { percent: boolean }) => ({
    en: `${argument} has ${held} in ${place.en}, a rate beyond 100%. ${percent ? "Check its decimal mark, and that the column holds interest rates." : 'If the rates are in percent, set unit to "percent".'}`,
    id: `${argument} memuat ${held} di ${place.id}, suku bunga yang melebihi 100%. ${percent ? "Periksa tanda desimalnya, dan pastikan kolom itu berisi suku bunga." : 'Jika datanya dalam persen, isi unit dengan "percent".'}`,
  }),
  notALevel: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}. An exchange rate is a price above zero, such as 16250.`,
    id: `${argument} memuat ${held} di ${place.id}. Kurs adalah harga di atas nol, misalnya 16250.`,
  }),
  thousandsOrDecimals: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, which is ambiguous: its mark could be for thousands or for decimals. Enter the values as numbers.`,
    id: `${argument} memuat ${held} di ${place.id}, yang ambigu: tandanya bisa pemisah ribuan atau desimal. Masukkan nilainya sebagai angka.`,
  }),
  wildMove: ({ argument, first, second }: TwoCells) => ({
    en: `${argument} goes from ${first.held} in ${first.place.en} to ${second.held} in ${second.place.en}. Check their thousands and decimal marks.`,
    id: `${argument} melompat dari ${first.held} di ${first.place.id} ke ${second.held} di ${second.place.id}. Periksa pemisah ribuan dan tanda desimalnya.`,
  }),
  notADate: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, which is not a date. Write it as 2025-12-17 or 17 Dec 2025, or give the values alone, oldest first.`,
    id: `${argument} memuat ${held} di ${place.id}, yang bukan tanggal. Tulis seperti 2025-12-17 atau 17 Des 2025, atau berikan nilainya saja, terlama lebih dulu.`,
  }),
  noDate: ({ argument, place }: AtPlace) => ({
    en: `${argument} has a value with no date: ${place.en} is blank. Fill in the date, or leave that value out.`,
    id: `${argument} memuat nilai tanpa tanggal: ${place.id} kosong. Isi tanggalnya, atau jangan sertakan nilai itu.`,
  }),
  noYear: ({ argument, place }: AtPlace) => ({
    en: `${argument} has a month with no year in ${place.en}. Write the year beside its first month.`,
    id: `${argument} memuat bulan tanpa tahun di ${place.id}. Tulis tahunnya di samping bulan pertama.`,
  }),
  notAMonth: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, where the grid needs a month. Correct it, or leave its values out.`,
    id: `${argument} memuat ${held} di ${place.id}, padahal di situ seharusnya nama bulan. Perbaiki, atau jangan sertakan nilainya.`,
  }),
  notAYear: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ${held} in ${place.en}, where the grid needs a year. Correct it, or leave its values out.`,
    id: `${argument} memuat ${held} di ${place.id}, padahal di situ seharusnya tahun. Perbaiki, atau jangan sertakan nilainya.`,
  }),
  yearsBackwards: ({ argument, column }: Named & { column: Text }) => ({
    en: `${argument} has years that run backwards in ${column.en}, and nothing gives the order within a year. Add the months, or put the oldest first.`,
    id: `${argument} memuat tahun yang mundur di ${column.id}, dan urutan dalam setahun tidak diketahui. Tambahkan bulannya, atau urutkan dari yang terlama.`,
  }),
  dayOrMonthFirst: ({ argument, place, held }: AtCell) => ({
    en: `${argument} has ambiguous dates: ${held} in ${place.en} could be day-first or month-first, and no row settles which. Write them as 2025-12-17, or as real dates.`,
    id: `${argument} memuat tanggal yang ambigu: ${held} di ${place.id} bisa diawali hari atau bulan, dan tidak ada baris yang memastikannya. Tulis seperti 2025-12-17, atau sebagai tanggal Excel.`,
  }),
  datesBothWays: ({ argument, dayFirst, monthFirst }: Named & { dayFirst: Cited; monthFirst: Cited }) => ({
    en: `${argument} has dates both day-first (${dayFirst.held} in ${dayFirst.place.en}) and month-first (${monthFirst.held} in ${monthFirst.place.en}). Write them all one way.`,
    id: `${argument} memuat tanggal yang diawali hari (${dayFirst.held} di ${dayFirst.place.id}) dan yang diawali bulan (${monthFirst.held} di ${monthFirst.place.id}). Samakan penulisannya.`,
  }),
  repeatedDate: ({ argument, first, second, date }: Named & { first: Text; second: Text; date?: Text }) => ({
    en: `${argument} has the same date twice${date ? ` (${date.en})` : ""} with different values, in ${first.en} and in ${second.en}. Keep one value for each date.`,
    id: `${argument} memuat tanggal yang sama dua kali${date ? ` (${date.id})` : ""} dengan nilai berbeda, di ${first.id} dan di ${second.id}. Sisakan satu nilai untuk tiap tanggal.`,
  }),
  outOfOrder: ({ argument, before, after }: TwoDates) => ({
    en: `${argument} has dates out of order: ${before.date.en} in ${before.place.en}, then ${after.date.en} in ${after.place.en}. Correct the date, or sort the rows.`,
    id: `${argument} memuat tanggal yang tidak urut: ${before.date.id} di ${before.place.id}, lalu ${after.date.id} di ${after.place.id}. Perbaiki tanggalnya, atau urutkan barisnya.`,
  }),
  halfConverted: ({ argument, before, after }: TwoDates) => ({
    en: `${argument} has dates out of order: ${before.date.en} in ${before.place.en}, then ${after.date.en} in ${after.place.en}. Some are text and some are not, so Excel has probably swapped day and month. Import the file from the pane.`,
    id: `${argument} memuat tanggal yang tidak urut: ${before.date.id} di ${before.place.id}, lalu ${after.date.id} di ${after.place.id}. Sebagian berupa teks dan sebagian tidak, jadi Excel mungkin menukar hari dan bulan. Impor berkasnya lewat panel.`,
  }),
  monthsReadAsDays: ({ argument, place, date }: AtPlace & { date: Text }) => ({
    en: `${argument} has dates only from 1 to 12 January (${date.en} in ${place.en}), so Excel has probably swapped day and month. Correct them, or give dt: 1/12 for monthly data.`,
    id: `${argument} hanya memuat tanggal 1 sampai 12 Januari (${date.id} di ${place.id}), jadi Excel mungkin menukar hari dan bulan. Perbaiki, atau isi dt: 1/12 untuk data bulanan.`,
  }),
  unusualSpacing: ({ argument, days }: Named & { days: number }) => ({
    en: `${argument} has dates about ${days} days apart, which is not a day, week, month, quarter, half-year or year. Give dt in years, such as ${days}/365.`,
    id: `${argument} memuat tanggal berselang sekitar ${days} hari, yang bukan harian, mingguan, bulanan, triwulanan, semesteran atau tahunan. Isi dt dalam tahun, misalnya ${days}/365.`,
  }),
  notEvenSeries: ({ argument, place, days, usual }: AtPlace & { days: number; usual: number }) => ({
    en: `${argument} has dates that are far from evenly spaced: the median gap is ${usual} day${usual === 1 ? "" : "s"}, but ${days} days pass before ${place.en}. If they are the dates of changes, give an even series, such as the value at the end of each month. Or give dt, to count every gap as one step of that length.`,
    id: `${argument} memuat tanggal yang jaraknya jauh dari seragam: median selangnya ${usual} hari, tetapi ada selang ${days} hari sebelum ${place.id}. Jika itu tanggal perubahan, berikan deret berselang seragam, misalnya nilai pada setiap akhir bulan. Atau isi dt, agar tiap selang dihitung satu langkah sepanjang itu.`,
  }),
  repeatsDropped: ({ count, place }: { count: number; place: Text }) => ({
    en: `The date and value in ${place.en} are given twice, and count once${count > 1 ? `, like ${count - 1} more` : ""}.`,
    id: `Tanggal dan nilai di ${place.id} tercantum dua kali, dan dihitung sekali${count > 1 ? `, begitu pula ${count - 1} pengulangan lainnya` : ""}.`,
  }),
  decimalBySize: ({ latest }: { latest: number }) => ({
    en: `The latest rate is read as ${figure(100 * latest, 6)}%, since all the values are small. If it means ${figure(latest, 6)}%, set unit to "percent".`,
    id: `Suku bunga terakhir dibaca ${figureId(100 * latest, 6)}%, karena semua nilainya kecil. Jika maksudnya ${figureId(latest, 6)}%, isi unit dengan "percent".`,
  }),
  uneven: ({ count, days, place }: { count: number; days: number; place: Text }) => ({
    en: `The dates are not evenly spaced: ${count === 1 ? "one gap is uneven," : `${count} gaps are uneven, the worst`} ${days} days up to ${place.en}. Each gap counts as one step.`,
    id: `Jarak antartanggal tidak seragam: ${count === 1 ? "satu selang menyimpang, yaitu" : `${count} selang menyimpang, yang terjauh`} ${days} hari sampai ${place.id}. Tiap selang dihitung satu langkah.`,
  }),
  otherSpacing: ({ dt, days }: { dt: number; days: number }) => ({
    en: `dt is ${figure(dt, 4)}, but the dates are about ${days} day${days === 1 ? "" : "s"} apart, so the estimates are not per year.`,
    id: `dt bernilai ${figureId(dt, 4)}, padahal tanggalnya berselang sekitar ${days} hari, sehingga taksirannya bukan per tahun.`,
  }),
  passedOver: ({ place, held, others }: Cited & { others: number }) => ({
    en: `${held} in ${place.en} was passed over as a summary or footer${others > 0 ? `, with ${others} more like it` : ""}.`,
    id: `${held} di ${place.id} dilewati karena dianggap ringkasan atau catatan kaki${others > 0 ? `, bersama ${others} angka serupa` : ""}.`,
  }),
  countsDown: ({ column }: { column: Text }) => ({
    en: `The numbers in ${column.en} count down. If the newest value is at the top, add dates or reverse the rows.`,
    id: `Nomor di ${column.id} menurun. Jika nilai terbaru ada di atas, tambahkan tanggal atau balik urutan barisnya.`,
  }),
});
