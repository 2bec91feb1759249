import { catalogue } from "../../engine/message";

export const policyMessages = catalogue("policy", {
  thousands: ({ name, held }: { name: string; held: string }) => ({
    en: `${name} is ${held}, but in a policy text a point or comma is a decimal mark. Write the amount without separators, as in ${name}=50000.`,
    id: `${name} berisi ${held}, padahal dalam teks policy titik atau koma adalah tanda desimal. Tulis jumlahnya tanpa pemisah, misalnya ${name}=50000.`,
  }),
  oneValue: ({ name }: { name: string }) => ({
    en: `${name} has several values on its row, and takes one.`,
    id: `${name} memiliki beberapa nilai pada barisnya, padahal hanya menerima satu.`,
  }),
  listEndsInZero: ({ name }: { name: string }) => ({
    en: `the row of ${name} ends in a cell that is 0 or blank. Put the list in one cell, as in 1 1 2, or type the text "0" if zero is meant.`,
    id: `baris ${name} diakhiri sel yang bernilai 0 atau kosong. Tulis daftarnya dalam satu sel, misalnya 1 1 2, atau ketik teks "0" jika memang nol.`,
  }),
  threeShares: () => ({
    en: "shares takes three numbers: while both live, while only the first does, and while only the second does, as in shares=1 1 0.6.",
    id: "shares memerlukan tiga angka: selama keduanya hidup, hanya yang pertama, dan hanya yang kedua, misalnya shares=1 1 0.6.",
  }),
  firstPremiumZero: () => ({
    en: "premiums starts with 0, but every premium is measured against the first. Start with a value above 0.",
    id: "premiums diawali 0, padahal setiap premi diukur terhadap premi pertama. Awali dengan nilai di atas 0.",
  }),
});
