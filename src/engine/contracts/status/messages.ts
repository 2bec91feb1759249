import { catalogue, figure, figureId } from "../../message";

export const statusMessages = catalogue("status", {
  tooFewLives: ({ status, lives }: { status: number; lives: number }) => ({
    en: `policy has status=${status}, but ages holds ${lives}. Give a status from 1 to ${lives}.`,
    id: `policy memuat status=${status}, padahal ages hanya memuat ${lives} jiwa. Isi status dari 1 sampai ${lives}.`,
  }),
  causesAndLives: ({ causes, lives }: { causes: number; lives: number }) => ({
    en: `policy's causes takes one number for each life, and has ${causes} for ${lives}. Use a JOINT. function with an age for each cause.`,
    id: `causes pada policy memerlukan satu angka untuk setiap jiwa, padahal ada ${causes} angka untuk ${lives} jiwa. Pakai fungsi JOINT. dengan satu usia untuk setiap penyebab.`,
  }),
  twoLives: ({ key, lives }: { key: string; lives: number }) => ({
    en: `policy's ${key} is for two lives, not ${lives}. Use a JOINT. function with two ages.`,
    id: `${key} pada policy hanya untuk dua jiwa, bukan ${lives}. Pakai fungsi JOINT. dengan dua usia.`,
  }),
  notFromBirth: () => ({
    en: "policy has coupling=birth, which needs mortality from age 0 that is neither select nor improving. Change mortality, or use coupling=issue.",
    id: "policy memuat coupling=birth, yang memerlukan mortality sejak usia 0, tanpa seleksi dan tanpa perbaikan. Ganti mortality, atau pakai coupling=issue.",
  }),
  needsCopula: ({ key }: { key: string }) => ({
    en: `${key} needs a copula. Add copula=frank, copula=clayton or copula=gumbel.`,
    id: `${key} memerlukan copula. Tambahkan copula=frank, copula=clayton, atau copula=gumbel.`,
  }),
  needsStrength: () => ({
    en: "copula needs either tau or dependence, and not both, as in tau=0.3.",
    id: "copula memerlukan salah satu dari tau atau dependence, tidak keduanya, misalnya tau=0.3.",
  }),
  belowIndependence: (v: { key: string; value: number; least: number; copula: string }) => ({
    en: `${v.key} is ${figure(v.value)}, but copula=${v.copula} takes ${v.least} or more. Only copula=frank can be weaker than independence.`,
    id: `${v.key} bernilai ${figureId(v.value)}, padahal copula=${v.copula} hanya menerima ${v.least} atau lebih. Hanya copula=frank yang dapat bergantung secara negatif.`,
  }),
});
