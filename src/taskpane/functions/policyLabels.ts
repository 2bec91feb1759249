import type { PolicyKey } from "../../cells/policy/keys";
import type { Text } from "../../engine/message";

export type KeyGroup = "main" | "more" | "expenses";

const field = (group: KeyGroup, en: string, id: string): { group: KeyGroup; label: Text } => ({
  group,
  label: { en, id },
});

export const KEY_LABELS: Readonly<Record<PolicyKey["name"], ReturnType<typeof field>>> = {
  product: field("main", "Product", "Produk"),
  claims: field("main", "Claims paid", "Pembayaran santunan"),
  frequency: field("main", "Payments a year", "Pembayaran per tahun"),
  pay: field("main", "Years of premiums", "Masa pembayaran premi"),
  defer: field("more", "Years deferred", "Masa tunda"),
  timing: field("more", "Annuity payments", "Pembayaran anuitas"),
  pattern: field("more", "Pattern of amounts", "Pola santunan"),
  growth: field("more", "Yearly growth", "Kenaikan per tahun"),
  maturity: field("more", "Survival benefit", "Manfaat hidup"),
  premiums: field("more", "Pattern of premiums", "Pola premi"),
  certain: field("more", "Years guaranteed", "Masa jaminan"),
  status: field("more", "Several lives", "Beberapa jiwa"),
  accumulate: field("more", "Accumulation", "Akumulasi"),
  alpha: field("expenses", "Initial expense, share", "Biaya awal, persentase"),
  initial: field("expenses", "Initial expense, amount", "Biaya awal, jumlah"),
  beta: field("expenses", "Collection expense", "Biaya penagihan"),
  beta1: field("expenses", "Collection, first year", "Penagihan tahun pertama"),
  gamma: field("expenses", "Yearly expense, share", "Biaya tahunan, persentase"),
  fee: field("expenses", "Yearly expense, amount", "Biaya tahunan, jumlah"),
  reserve: field("expenses", "Reserve", "Cadangan"),
};

export const WORD_LABELS: Readonly<Partial<Record<string, Text>>> = {
  term: { en: "Term or whole life", id: "Berjangka atau seumur hidup" },
  endowment: { en: "Endowment", id: "Dwiguna" },
  pure: { en: "Pure endowment", id: "Dwiguna murni" },
  advance: { en: "In advance", id: "Anuitas hidup awal" },
  arrears: { en: "In arrears", id: "Anuitas hidup akhir" },
  net: { en: "Net", id: "Bersih" },
  gross: { en: "Gross", id: "Bruto" },
  zillmer: { en: "Zillmer", id: "Zillmer" },
  fpt: { en: "Full preliminary term", id: "Full preliminary term" },
  joint: { en: "First death", id: "Kematian pertama" },
  last: { en: "Last survivor", id: "Kematian terakhir" },
  survivorship: { en: "With survivorship", id: "Dengan peluang hidup" },
  interest: { en: "At interest alone", id: "Dengan bunga saja" },
};
