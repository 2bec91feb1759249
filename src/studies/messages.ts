import { catalogue, figure, figureId, Problem, type Text } from "../engine/message";

export const studyMessages = catalogue("study", {
  inPart: ({ part, cause }: { part: Text; cause: Text }) => ({
    en: `${part.en}: ${cause.en}`,
    id: `${part.id}: ${cause.id}`,
  }),
  noTables: () => ({ en: "Choose at least one table.", id: "Pilih sedikitnya satu tabel." }),
  noQuantities: () => ({ en: "Choose at least one column.", id: "Pilih sedikitnya satu kolom." }),
  undefinedValue: () => ({
    en: "With these inputs a cell would divide by zero. Check that the benefit and the chance of a claim are above 0.",
    id: "Dengan masukan ini ada sel yang membagi dengan nol. Pastikan santunan dan peluang klaim di atas 0.",
  }),
  noReversion: ({ notes }: { notes: Text }) => ({
    en: `These rates give no model to price with. ${notes.en}`,
    id: `Data suku bunga ini tidak menghasilkan model untuk menghitung premi. ${notes.id}`,
  }),
  badAges: ({ from, to, step }: { from: number; to: number; step: number }) => ({
    en: `The ages run from ${from} to ${to} in steps of ${step}. The last cannot be below the first, and the step must be above 0.`,
    id: `Usia berjalan dari ${from} sampai ${to} dengan langkah ${step}. Usia akhir tidak boleh di bawah usia awal, dan langkah harus di atas 0.`,
  }),
  rowCount: ({ rows, most }: { rows: number; most: number }) => ({
    en: `That would be ${rows} rows. Use from 1 to ${most}.`,
    id: `Tabel akan berisi ${rows} baris. Gunakan 1 sampai ${most} baris.`,
  }),
  noRates: () => ({
    en: "This study's rate history was too long to keep with it. Select the rates in the Estimate tab, then choose that estimate under Rate history.",
    id: "Riwayat suku bunga studi ini terlalu panjang untuk disimpan bersamanya. Pilih datanya di tab Estimasi, lalu pilih estimasi itu pada Riwayat suku bunga.",
  }),
  longHistory: ({ rates, most }: { rates: number; most: number }) => ({
    en: `The history has ${rates} rates, and this table takes at most ${most}. Estimate from a shorter period, or leave it out.`,
    id: `Riwayat berisi ${rates} suku bunga, sedangkan tabel ini memuat paling banyak ${most}. Estimasi dari periode yang lebih pendek, atau lewati tabel ini.`,
  }),
  mortalityCount: ({ bases, lives }: { bases: number; lives: number }) => ({
    en: `There are ${bases} mortality bases for ${lives} lives. Give one for all, or one a life.`,
    id: `Ada ${bases} basis mortalitas untuk ${lives} jiwa. Berikan satu untuk semua, atau satu untuk tiap jiwa.`,
  }),
  listOfSingleLives: () => ({
    en: "A list of policies has one life a policy.",
    id: "Daftar polis hanya memuat satu jiwa per polis.",
  }),
  sameAxis: () => ({
    en: "The rows and the columns vary the same input. Choose two different ones.",
    id: "Baris dan kolom mengubah masukan yang sama. Pilih dua masukan yang berbeda.",
  }),
  nothingToVary: ({ input }: { input: Text }) => ({
    en: `The study's interest has no input "${input.en}" to vary. Choose another, such as the term.`,
    id: `Bunga pada studi ini tidak memiliki masukan "${input.id}". Pilih yang lain, misalnya jangka waktu.`,
  }),
  needsEstimate: () => ({
    en: "It needs interest that is estimated from a rate history.",
    id: "Tabel ini memerlukan bunga yang diestimasi dari riwayat suku bunga.",
  }),
  needsCopula: () => ({
    en: "Kendall's tau belongs to a copula. Take two lives, and choose a copula under Contract.",
    id: "Tau Kendall adalah ukuran sebuah copula. Gunakan dua jiwa, lalu pilih copula di bagian Kontrak.",
  }),
  needsExits: () => ({
    en: "It needs causes of exit. Under Lives and ages, take two lives or more, and tick that they are causes.",
    id: "Tabel ini memerlukan penyebab keluar. Di bagian Jiwa dan usia, pilih dua jiwa atau lebih, lalu centang bahwa itu penyebab.",
  }),
  mortalityOfEachExit: () => ({
    en: "Give each cause of exit its own rates, under Mortality.",
    id: "Berikan laju tersendiri untuk tiap penyebab keluar, di bagian Mortalitas.",
  }),
  dependentExits: ({ key }: { key: string }) => ({
    en: `Causes of exit are independent, and the first one ends the contract. Take ${key} out of the contract.`,
    id: `Penyebab keluar saling bebas, dan yang pertama terjadi mengakhiri kontrak. Hapus ${key} dari kontrak.`,
  }),
  needsOneLife: () => ({ en: "It is for a policy on one life.", id: "Tabel ini untuk polis dengan satu jiwa." }),
  noMethods: () => ({ en: "Choose at least one method.", id: "Pilih sedikitnya satu metode." }),
  badDiscount: ({ rate }: { rate: number }) => ({
    en: `The risk discount rate is ${figure(100 * rate)}%. Use from 0% to 100%.`,
    id: `Tingkat diskonto risiko bernilai ${figureId(100 * rate)}%. Gunakan 0% sampai 100%.`,
  }),
  needsModel: () => ({
    en: "A step from each observed rate needs a CIR or Vasicek model.",
    id: "Langkah dari tiap suku bunga teramati memerlukan model CIR atau Vasicek.",
  }),
  standIn: ({ table }: { table: string }) => ({
    en: `The study used ${table}, which is not built in. TMPI 2023 stands in for it here, so the figures differ.`,
    id: `Studi aslinya memakai ${table}, yang tidak tersedia bawaan. Di sini TMPI 2023 menggantikannya, sehingga angkanya berbeda.`,
  }),
  nothingVaried: () => ({ en: "It needs an input to vary.", id: "Tabel ini memerlukan masukan untuk diubah." }),
  laterVersion: () => ({
    en: "This study was built by a later release of Aktuaria. Its cells work as they are. Update Aktuaria to use it in the pane.",
    id: "Studi ini dibuat dengan Aktuaria versi yang lebih baru. Sel-selnya tetap berfungsi. Perbarui Aktuaria untuk memakainya di panel.",
  }),
  damaged: ({ row }: { row: number }) => ({
    en: `The study's description in hidden row ${row} has been changed, or comes from a later release of Aktuaria, so the pane cannot read it. The sheet's cells work as they are. Undo the change, or build the sheet again.`,
    id: `Deskripsi studi pada baris tersembunyi ${row} telah berubah, atau berasal dari Aktuaria versi yang lebih baru, sehingga tidak terbaca oleh panel. Sel-selnya tetap berfungsi. Batalkan perubahan itu, atau buat lembarnya lagi.`,
  }),
  moved: ({ part }: { part: string }) => ({
    en: `The pane cannot find “${part}” as it was built: a row or a column there was added, removed or renamed. Undo that change, or build the sheet again with Edit this study.`,
    id: `Panel tidak menemukan “${part}” seperti saat dibuat: ada baris atau kolom di sana yang ditambah, dihapus, atau diganti namanya. Batalkan perubahan itu, atau buat lembarnya lagi dengan Ubah studi ini.`,
  }),
  errorCell: ({ cell, error }: { cell: string; error: string }) => ({
    en: `${cell} shows ${error}. Put that right, or wait for the calculation, then copy again.`,
    id: `${cell} menampilkan ${error}. Perbaiki dahulu, atau tunggu perhitungan selesai, lalu salin lagi.`,
  }),
});

/** Runs a part of the builder, and says which part it was if an input proves bad. */
export function inPart<T>(part: Text, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Problem ? new Problem(studyMessages.inPart({ part, cause: error.reason })) : error;
  }
}
