import type { Text } from "../../engine/message";

/** `thesisAt` is the university and the year, for a thesis. */
function cited(authors: string, title: string, thesisAt?: string): Text {
  return {
    en: `Source: ${authors}, “${title}”${thesisAt ? ` (thesis, ${thesisAt})` : ""}.`,
    id: `Sumber: ${authors}, “${title}”${thesisAt ? ` (skripsi, ${thesisAt})` : ""}.`,
  };
}

export const UNPUBLISHED: Text = {
  en: "This example is not from a published study. Its inputs are only an illustration.",
  id: "Contoh ini bukan dari studi yang telah terbit. Masukannya hanya ilustrasi.",
};

/** The study that each example repeats, by the example's number. */
export const SOURCES: Readonly<Partial<Record<number, Text>>> = {
  1: cited(
    "Anisa",
    "Penentuan Premi Asuransi Jiwa Berjangka Menggunakan Suku Bunga Cox-Ingersoll-Ross (CIR) dan Hukum De Moivre",
    "Universitas Negeri Padang, 2024",
  ),
  2: cited(
    "R. Br Silalahi, R. Budiarti",
    "Nilai Premi Asuransi Jiwa Berjangka Single Life Model Cox-Ingersoll-Ross (CIR)",
  ),
  3: cited(
    "S. Artika, I. G. P. Purnaba, D. C. Lesmana",
    "Penentuan Premi Asuransi Jiwa Berjangka Menggunakan Model Vasicek dan Model Cox-Ingersoll-Ross (CIR)",
  ),
  4: cited(
    "E. M. Maulani",
    "Perhitungan Nilai Premi dan Tunai Manfaat Asuransi dengan Bunga Stokastik Menggunakan Model Vasicek dan CIR",
    "Universitas Negeri Semarang, 2016",
  ),
  5: cited(
    "I M. W. Wiguna, K. Jayanegara, I N. Widana",
    "Perhitungan Premi Asuransi Joint Life dengan Model Vasicek dan CIR",
  ),
  6: cited(
    "H. Evinda, Narwen, D. Devianto",
    "Penerapan Hukum Mortalita Makeham untuk Perhitungan Nilai Tunai Manfaat dengan Tingkat Suku Bunga Vasicek dan CIR",
  ),
  7: cited(
    "Suriani M, M. R. Nisardi, Nursamsi, Hukmah, Sulma",
    "Perhitungan Nilai-Nilai Aktuarial Menggunakan Konstruksi Tabel Mortalita Makeham 2019 dan Model Cox Ingersoll Ross",
  ),
  8: cited(
    "A. Supriatna, Riaman, J. Nahar, M. D. Johansyah, A. H. Ismoyo",
    "Perhitungan Premi Asuransi Jiwa Berjangka Model Diskrit dan Kontinu dengan Asumsi Suku Bunga Berubah Secara Stokastik",
  ),
  9: cited("S. Manullang", "Application of Vasicek's Rate Interest Model in Term Insurance Premiums Calculation"),
  10: cited(
    "A. F. Anita, S. Rosita, S. Arsita",
    "Penerapan Metode De-Moivre dalam Perhitungan Premi Asuransi Jiwa Seumur Hidup dengan Tingkat Suku Bunga Stokastik",
  ),
  11: cited(
    "D. H. Nugroho, D. T. Al Basyir, M. Anam, N. Syabila, Y. E. Pratiwi",
    "Pengaruh Fluktuasi BI Rate terhadap Perhitungan Premi Asuransi Seumur Hidup dengan Pendekatan De-Moivre",
  ),
  12: cited(
    "Aprijon, I. Suryani, Rahmawati",
    "Penggunaan Hukum De Moivre untuk Menghitung Premi Tahunan Asuransi Jiwa Seumur Hidup",
  ),
  13: cited(
    "S. S. A. Alamsyah, A. N. Safitri, N. Hasanah, R. N. Putri, Y. E. Pratiwi",
    "Penggunaan Hukum De Moivre untuk Menghitung Ekspektasi dan Variansi Benefit Asuransi Jiwa Seumur Hidup",
  ),
  14: cited(
    "R. Shelvyana, Hasriati, T. P. Nababan",
    "Loading Premi Kotor Tahunan dengan Hukum De Moivre pada Asuransi Jiwa Berjangka",
  ),
  15: cited(
    "F. Pandiangan, T. Manurung, R. Tumilaar",
    "Analisis Loading Premi Bruto Tahunan pada Asuransi Jiwa Berjangka dengan Hukum De Moivre dan Hukum Gompertz",
  ),
  16: cited(
    "S. D. Miasary",
    "Annual Premium Determination for Joint Life Insurance with De Moivre and Gompertz's Mortality Laws",
  ),
  17: cited("D. Aditya, J. Kho, T. P. Nababan", "Premi Asuransi Jiwa Gabungan Berjangka dengan Asumsi Gompertz"),
  18: cited(
    "K. Alfiana, A. I. A. Himayati",
    "Penentuan Premi Asuransi Jiwa Gabungan Dwiguna dengan Asumsi Mortalita Gompertz dan Pengaruh Nilai Tukar terhadap Tingkat Bunga",
  ),
  19: cited(
    "N. Andiraja, A. Fadli",
    "Nilai Akumulasi Anuitas Berjangka dengan Distribusi Makeham pada Status Hidup Gabungan",
  ),
};
