import type { Policy } from "../../engine/contracts/policy";
import type { Text } from "../../engine/message";

/** A policy key as people meet it: in the pane's form, the help and the docs. */
export interface PolicyKey {
  readonly name: keyof Policy;
  /** What it takes besides its words: nothing, whole years or a count, a rate or share, money, a multiplier, a list. */
  readonly takes: "words" | "count" | "rate" | "amount" | "multiplier" | "list";
  /** For a key that takes only words, the default comes first. */
  readonly words: readonly string[];
  /** The default as it would be typed; "" when it depends on other keys. */
  readonly fallback: string;
  readonly help: Text;
}

function key(name: keyof Policy, takes: PolicyKey["takes"], fallback: string, words: string[], help: Text): PolicyKey {
  return { name, takes, words, fallback, help };
}

const PATTERNS = ["level", "increasing", "decreasing"];

export const POLICY_KEYS: readonly PolicyKey[] = [
  key("product", "words", "term", ["term", "endowment", "pure"], {
    en: `term pays on death, pure on survival, endowment on either. For whole life, give "life" as the term.`,
    id: `term (berjangka) membayar saat meninggal, pure (dwiguna murni) saat tetap hidup, endowment (dwiguna) keduanya. Untuk seumur hidup, isi term dengan "seumur hidup".`,
  }),
  key("claims", "count", "end", ["end", "continuous", "start"], {
    en: "When a claim is paid: at the end of the year of death, at once, at that year's start, or, for a number m, at the end of the 1/m year.",
    id: "Saat santunan dibayar: di akhir tahun kematian, seketika, di awal tahun itu, atau, untuk angka m, di akhir 1/m tahun.",
  }),
  key("frequency", "count", "1", ["continuous"], {
    en: "Premiums or annuity payments a year, up to 365.",
    id: "Banyaknya pembayaran premi atau anuitas dalam setahun, paling banyak 365.",
  }),
  key("timing", "words", "advance", ["advance", "arrears"], {
    en: "Whether an annuity pays at the start of each period or at its end. Premiums are always in advance.",
    id: "Anuitas hidup awal (advance) atau akhir (arrears). Premi selalu dibayar di awal.",
  }),
  key("defer", "count", "0", [], {
    en: "Years before the cover or the annuity begins.",
    id: "Masa tunda, dalam tahun, sebelum pertanggungan atau anuitas dimulai.",
  }),
  key("pay", "count", "", [], {
    en: "Years of premiums. By default they run until cover ends.",
    id: "Masa pembayaran premi, dalam tahun. Bawaannya sampai pertanggungan berakhir.",
  }),
  key("pattern", "list", "level", PATTERNS, {
    en: "Multiplies the amount by year of cover. In a list such as 1 1 2 the last value holds; 1x20 2 is twenty 1s, then 2.",
    id: "Pengali santunan menurut tahun pertanggungan. Pada daftar seperti 1 1 2 nilai terakhir berlaku seterusnya; 1x20 2 berarti angka 1 dua puluh kali, lalu 2.",
  }),
  key("growth", "rate", "0", [], {
    en: "Yearly compound growth of the amount, from the second year of cover.",
    id: "Kenaikan majemuk santunan per tahun, mulai tahun pertanggungan kedua.",
  }),
  key("maturity", "multiplier", "", [], {
    en: "Multiplies the survival benefit of an endowment or pure endowment. By default it is the last year's multiplier, growth included.",
    id: "Pengali manfaat hidup pada dwiguna atau dwiguna murni. Bawaannya pengali tahun terakhir, termasuk kenaikannya.",
  }),
  key("premiums", "list", "level", PATTERNS, {
    en: "Multiplies the premium by policy year, written as pattern is. The result is the first year's premium.",
    id: "Pengali premi menurut tahun polis, ditulis seperti pattern. Hasilnya adalah premi tahun pertama.",
  }),
  key("certain", "count", "0", [], {
    en: "Years for which an annuity, once begun, is paid whatever happens.",
    id: "Masa jaminan, dalam tahun: anuitas yang sudah dimulai tetap dibayar selama masa ini.",
  }),
  key("alpha", "rate", "0", [], {
    en: "Expense at issue, as a share of the benefit.",
    id: "Biaya awal (akuisisi), sebagai bagian dari uang pertanggungan.",
  }),
  key("initial", "amount", "0", [], {
    en: "Expense at issue, as an amount.",
    id: "Biaya awal, sebagai jumlah uang.",
  }),
  key("beta", "rate", "0", [], {
    en: "Expense as a share of each gross premium.",
    id: "Biaya penagihan, sebagai bagian dari setiap premi bruto.",
  }),
  key("beta1", "rate", "", [], {
    en: "That share in the first year. By default it is beta.",
    id: "Bagian tersebut pada tahun pertama. Bawaannya sama dengan beta.",
  }),
  key("gamma", "rate", "0", [], {
    en: "Yearly expense until cover ends, as a share of the benefit.",
    id: "Biaya pemeliharaan tahunan sampai pertanggungan berakhir, sebagai bagian dari uang pertanggungan.",
  }),
  key("fee", "amount", "0", [], {
    en: "Yearly expense until cover ends, as an amount.",
    id: "Biaya tahunan sampai pertanggungan berakhir, sebagai jumlah uang.",
  }),
  key("reserve", "words", "net", ["net", "gross", "zillmer", "fpt"], {
    en: "The kind of reserve: net, gross (premium sufficiency), Zillmer, or full preliminary term.",
    id: "Jenis cadangan: bersih, bruto (premium sufficiency), Zillmer, atau full preliminary term.",
  }),
  key("status", "words", "joint", ["joint", "last"], {
    en: "For several lives: the contract ends at the first death, or at the last.",
    id: "Untuk beberapa jiwa: kontrak berakhir pada kematian pertama (joint life) atau terakhir (last survivor).",
  }),
  key("accumulate", "words", "survivorship", ["survivorship", "interest"], {
    en: "Whether an accumulated annuity is shared among the survivors, or earns interest alone.",
    id: "Nilai akumulasi anuitas dibagi di antara yang masih hidup, atau hanya berbunga.",
  }),
];
