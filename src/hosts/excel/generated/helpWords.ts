import type { Text } from "../../../engine/message";

export const HELP_WORDS = {
  title: { en: "Aktuaria's functions", id: "Fungsi-fungsi Aktuaria" },
  introduction: {
    en: "Arguments in square brackets are optional. Give a range in place of a number, and the results spill. When a cell shows #VALUE!, select it to read what is wrong.",
    id: "Argumen dalam kurung siku bersifat opsional. Ganti sebuah angka dengan rentang, maka hasilnya mengisi sel-sel di sebelahnya. Jika sel menampilkan #VALUE!, pilih sel itu untuk membaca penyebabnya.",
  },
  notation: {
    en: "With Indonesian regional settings, write ; between arguments and a decimal comma.",
    id: "Contoh ditulis menurut pengaturan wilayah Indonesia. Pada pengaturan Inggris, pakai koma di antara argumen dan titik sebagai tanda desimal.",
  },
  languageName: { en: "English", id: "Bahasa Indonesia" },
  sheet: { en: "Browser sheet", id: "Lembar kerja peramban" },
  licences: { en: "Third-party licences", id: "Lisensi pihak ketiga" },
  example: { en: "Example", id: "Contoh" },
  policy: { en: "Keys of a policy", id: "Kunci pada policy" },
  policyForm: {
    en: 'A policy is one text, such as "endowment; pay=10; frequency=12", or a range with a key and its value on each row.',
    id: 'Policy berupa satu teks, misalnya "dwiguna; pay=10; frequency=12", atau rentang dengan kunci dan nilainya pada setiap baris.',
  },
  words: { en: "Words", id: "Kata yang dikenal" },
  fallback: { en: "Default", id: "Bawaan" },
} satisfies Record<string, Text>;
