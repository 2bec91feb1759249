// The one description of a policy. The parser, the form, the studies, the help and the docs all derive from this table.
import type { Policy } from "../../engine/contracts/policy";
import { LIMITS } from "../../engine/limits";
import { Problem, type Text } from "../../engine/message";
import { type Bounds, RATE, SHARE } from "../value";
import { policyMessages } from "./messages";
import * as kind from "./values";

export const KEY_GROUPS = {
  contract: { en: "Contract", id: "Kontrak" },
  amounts: { en: "Benefits and premiums by year", id: "Santunan dan premi per tahun" },
  annuity: { en: "Annuities", id: "Anuitas" },
  expenses: { en: "Expenses", id: "Biaya" },
  reserves: { en: "Reserves and profit", id: "Cadangan dan laba" },
  lives: { en: "Several lives or causes", id: "Beberapa jiwa atau penyebab" },
} as const satisfies Record<string, Text>;

export type KeyName = keyof Policy;

interface Row<T> {
  readonly label: Text;
  readonly group: keyof typeof KEY_GROUPS;
  readonly value: kind.ValueKind<T>;
  /** The default as it would be typed. There is none where it depends on other keys. */
  readonly fallback?: string;
  /** Numbers that are common enough to have a name. */
  readonly usual?: Readonly<Record<number, Text>>;
  readonly help: Text;
}

const MULTIPLIER: Bounds = { min: 0 };
const MONEY: Bounds = { min: 0 };
const COMMISSION: Bounds = { ...SHARE, pastWhole: true };
const CONTINUOUS: Text = { en: "Continuous", id: "Kontinu" };
const FREQUENCIES = {
  1: { en: "Yearly", id: "Tahunan" },
  2: { en: "Half-yearly", id: "Semesteran" },
  4: { en: "Quarterly", id: "Triwulanan" },
  12: { en: "Monthly", id: "Bulanan" },
};

const ROWS: { readonly [Name in KeyName]: Row<Policy[Name]> } = {
  product: {
    label: { en: "Product", id: "Produk" },
    group: "contract",
    value: kind.words({
      term: { en: "Term or whole life", id: "Berjangka atau seumur hidup" },
      endowment: { en: "Endowment", id: "Dwiguna" },
      pure: { en: "Pure endowment", id: "Dwiguna murni" },
      annuity: { en: "Annuity", id: "Anuitas" },
    }),
    fallback: "term",
    help: {
      en: `term pays on death, pure on survival, endowment on either, and annuity pays the benefit every year. For whole life, give "life" as the term.`,
      id: `term (berjangka) membayar saat meninggal, pure (dwiguna murni) saat tetap hidup, endowment (dwiguna) keduanya, dan annuity (anuitas) membayar setiap tahun. Untuk seumur hidup, isi term dengan "seumur hidup".`,
    },
  },
  claims: {
    label: { en: "Claims paid", id: "Pembayaran santunan" },
    group: "contract",
    value: kind.refined(
      kind.orWords(kind.timesAYear, {
        end: { en: "At the year's end", id: "Di akhir tahun" },
        continuous: CONTINUOUS,
        start: { en: "At the year's start", id: "Di awal tahun" },
      }),
      (when) => (when === "end" ? 1 : when),
    ),
    fallback: "end",
    usual: {
      2: { en: "At the half-year's end", id: "Di akhir semester" },
      4: { en: "At the quarter's end", id: "Di akhir triwulan" },
      12: { en: "At the month's end", id: "Di akhir bulan" },
    },
    help: {
      en: "When a claim is paid: at the end of the year of death, at once, at that year's start, or, for a number m, at the end of the 1/m year.",
      id: "Saat santunan dibayar: di akhir tahun kematian, seketika, di awal tahun itu, atau, untuk angka m, di akhir 1/m tahun.",
    },
  },
  frequency: {
    label: { en: "Payments a year", id: "Pembayaran per tahun" },
    group: "contract",
    value: kind.orWords(kind.timesAYear, { continuous: CONTINUOUS }),
    fallback: "1",
    usual: FREQUENCIES,
    help: {
      en: "Premiums or annuity payments a year, up to 365.",
      id: "Banyaknya pembayaran premi atau anuitas dalam setahun, paling banyak 365.",
    },
  },
  pay: {
    label: { en: "Years of premiums", id: "Masa pembayaran premi" },
    group: "contract",
    value: kind.yearsOrLife(2 * LIMITS.years),
    help: {
      en: "Years of premiums. By default they run until cover ends. For an annuity they run through the deferral, or there is a single premium.",
      id: "Masa pembayaran premi, dalam tahun. Bawaannya sampai pertanggungan berakhir. Untuk anuitas, selama masa tunda, atau premi tunggal.",
    },
  },
  defer: {
    label: { en: "Years deferred", id: "Masa tunda" },
    group: "amounts",
    value: kind.count(0, LIMITS.years),
    fallback: "0",
    help: {
      en: "Years before the cover or the annuity begins.",
      id: "Masa tunda, dalam tahun, sebelum pertanggungan atau anuitas dimulai.",
    },
  },
  pattern: {
    label: { en: "Benefit pattern", id: "Pola santunan" },
    group: "amounts",
    value: kind.pattern,
    fallback: "level",
    help: {
      en: "Multiplies the amount by year of cover. In a list such as 1 1 2 the last value holds; 1x20 2 is twenty 1s, then 2.",
      id: "Pengali santunan menurut tahun pertanggungan. Pada daftar seperti 1 1 2 nilai terakhir berlaku seterusnya; 1x20 2 berarti angka 1 dua puluh kali, lalu 2.",
    },
  },
  growth: {
    label: { en: "Yearly growth", id: "Kenaikan per tahun" },
    group: "amounts",
    value: kind.number("rate", RATE),
    fallback: "0",
    help: {
      en: "Yearly compound growth of the amount, from the second year of cover.",
      id: "Kenaikan majemuk santunan per tahun, mulai tahun pertanggungan kedua.",
    },
  },
  maturity: {
    label: { en: "Maturity multiplier", id: "Pengali manfaat hidup" },
    group: "amounts",
    value: kind.number("number", MULTIPLIER),
    help: {
      en: "Multiplies the survival benefit of an endowment or pure endowment. By default it is the last year's multiplier, growth included.",
      id: "Pengali manfaat hidup pada dwiguna atau dwiguna murni. Bawaannya pengali tahun terakhir, termasuk kenaikannya.",
    },
  },
  premiums: {
    label: { en: "Premium pattern", id: "Pola premi" },
    group: "amounts",
    value: kind.refined(kind.pattern, (premiums) => {
      if (premiums[0] === 0) throw new Problem(policyMessages.firstPremiumZero());
      return premiums;
    }),
    fallback: "level",
    help: {
      en: "Multiplies the premium by policy year, written as pattern is. The result is the first year's premium.",
      id: "Pengali premi menurut tahun polis, ditulis seperti pattern. Hasilnya adalah premi tahun pertama.",
    },
  },
  refund: {
    label: { en: "Refund on death", id: "Pengembalian premi saat meninggal" },
    group: "amounts",
    value: kind.number("rate", SHARE),
    fallback: "0",
    help: {
      en: "The share of the premiums paid so far that is returned on death, without interest. An annuity refunds only during its deferral. Premiums must be yearly.",
      id: "Bagian dari premi yang sudah dibayar yang dikembalikan saat meninggal, tanpa bunga. Pada anuitas hanya selama masa tunda. Premi harus tahunan.",
    },
  },
  cashback: {
    label: { en: "Cashback on survival", id: "Pengembalian premi jika tetap hidup" },
    group: "amounts",
    value: kind.number("rate", SHARE),
    fallback: "0",
    help: {
      en: "The share of all the premiums that is returned to a survivor when cover ends. Premiums must be yearly.",
      id: "Bagian dari seluruh premi yang dikembalikan jika tertanggung masih hidup saat pertanggungan berakhir. Premi harus tahunan.",
    },
  },
  timing: {
    label: { en: "Annuity timing", id: "Waktu pembayaran anuitas" },
    group: "annuity",
    value: kind.words({
      advance: { en: "In advance", id: "Anuitas hidup awal" },
      arrears: { en: "In arrears", id: "Anuitas hidup akhir" },
    }),
    fallback: "advance",
    help: {
      en: "Whether an annuity pays at the start of each period or at its end. Premiums are always in advance.",
      id: "Anuitas hidup awal (advance) atau akhir (arrears). Premi selalu dibayar di awal.",
    },
  },
  payments: {
    label: { en: "Annuity payments a year", id: "Pembayaran anuitas per tahun" },
    group: "annuity",
    value: kind.refined(
      kind.orWords(kind.timesAYear, {
        frequency: { en: "As the premiums", id: "Seperti premi" },
        continuous: CONTINUOUS,
      }),
      (times) => (times === "frequency" ? undefined : times),
    ),
    fallback: "frequency",
    usual: FREQUENCIES,
    help: {
      en: "Annuity payments a year, where they differ from the premiums' frequency.",
      id: "Banyaknya pembayaran anuitas dalam setahun, bila berbeda dari frequency premi.",
    },
  },
  certain: {
    label: { en: "Years guaranteed", id: "Masa jaminan" },
    group: "annuity",
    value: kind.count(0, LIMITS.years),
    fallback: "0",
    help: {
      en: "Years for which an annuity, once begun, is paid whatever happens.",
      id: "Masa jaminan, dalam tahun: anuitas yang sudah dimulai tetap dibayar selama masa ini.",
    },
  },
  accumulate: {
    label: { en: "Accumulation", id: "Akumulasi" },
    group: "annuity",
    value: kind.words({
      survivorship: { en: "With survivorship", id: "Dengan peluang hidup" },
      interest: { en: "At interest alone", id: "Dengan bunga saja" },
    }),
    fallback: "survivorship",
    help: {
      en: "Whether an accumulated annuity is shared among the survivors, or earns interest alone.",
      id: "Nilai akumulasi anuitas dibagi di antara yang masih hidup, atau hanya berbunga.",
    },
  },
  alpha: {
    label: { en: "Initial expense, share", id: "Biaya awal, persentase" },
    group: "expenses",
    value: kind.number("rate", SHARE),
    fallback: "0",
    help: {
      en: "Expense at issue, as a share of the benefit.",
      id: "Biaya awal (akuisisi), sebagai bagian dari santunan.",
    },
  },
  initial: {
    label: { en: "Initial expense, amount", id: "Biaya awal, jumlah" },
    group: "expenses",
    value: kind.number("amount", MONEY),
    fallback: "0",
    help: { en: "Expense at issue, as an amount.", id: "Biaya awal, sebagai jumlah uang." },
  },
  beta: {
    label: { en: "Collection expense", id: "Biaya penagihan" },
    group: "expenses",
    value: kind.byYear("rate", COMMISSION),
    fallback: "0",
    help: {
      en: "Expense as a share of each gross premium. It may be a list by policy year, such as 40% 10% 5%, whose last value holds.",
      id: "Biaya penagihan, sebagai bagian dari setiap premi bruto. Boleh berupa daftar per tahun polis, misalnya 40% 10% 5%; nilai terakhir berlaku seterusnya.",
    },
  },
  beta1: {
    label: { en: "Collection, first year", id: "Penagihan tahun pertama" },
    group: "expenses",
    value: kind.number("rate", COMMISSION),
    help: {
      en: "That share in the first year. By default it is beta. Written with %, it may pass 100%.",
      id: "Bagian tersebut pada tahun pertama. Bawaannya sama dengan beta. Jika ditulis dengan %, boleh melebihi 100%.",
    },
  },
  gamma: {
    label: { en: "Yearly expense, share", id: "Biaya tahunan, persentase" },
    group: "expenses",
    value: kind.byYear("rate", SHARE),
    fallback: "0",
    help: {
      en: "Yearly expense until cover ends, as a share of the benefit. It may be a list by policy year.",
      id: "Biaya pemeliharaan tahunan sampai pertanggungan berakhir, sebagai bagian dari santunan. Boleh berupa daftar per tahun polis.",
    },
  },
  fee: {
    label: { en: "Yearly expense, amount", id: "Biaya tahunan, jumlah" },
    group: "expenses",
    value: kind.byYear("amount", MONEY),
    fallback: "0",
    help: {
      en: "Yearly expense until cover ends, as an amount. It may be a list by policy year, such as 10 5x4 0.",
      id: "Biaya tahunan sampai pertanggungan berakhir, sebagai jumlah uang. Boleh berupa daftar per tahun polis, misalnya 10 5x4 0.",
    },
  },
  claimfee: {
    label: { en: "Claim expense", id: "Biaya klaim" },
    group: "expenses",
    value: kind.number("amount", MONEY),
    fallback: "0",
    help: {
      en: "An amount of expense that is paid with each death benefit.",
      id: "Jumlah biaya yang dibayar bersama setiap santunan kematian.",
    },
  },
  reserve: {
    label: { en: "Reserve method", id: "Metode cadangan" },
    group: "reserves",
    value: kind.words({
      net: { en: "Net", id: "Bersih" },
      gross: { en: "Gross", id: "Bruto" },
      zillmer: { en: "Zillmer", id: "Zillmer" },
      fpt: { en: "Full preliminary term", id: "Full preliminary term" },
      crvm: { en: "Commissioners", id: "Commissioners" },
      illinois: { en: "Illinois", id: "Illinois" },
      newjersey: { en: "New Jersey", id: "New Jersey" },
      canadian: { en: "Canadian", id: "Canadian" },
    }),
    fallback: "net",
    help: {
      en: "The kind of reserve: net, gross (premium sufficiency), Zillmer, full preliminary term, Commissioners, Illinois, New Jersey or Canadian.",
      id: "Jenis cadangan: bersih, bruto (premium sufficiency), Zillmer, full preliminary term, Commissioners, Illinois, New Jersey, atau Canadian.",
    },
  },
  quoted: {
    label: { en: "Quoted premium", id: "Premi yang ditetapkan" },
    group: "reserves",
    value: kind.orWords(kind.number("amount", MONEY), { gross: { en: "The gross premium", id: "Premi bruto" } }),
    help: {
      en: "The gross premium that is charged for the first year. A gross reserve and PROFIT use it, and RISK then describes the loss with expenses at that premium.",
      id: "Premi bruto yang dikenakan pada tahun pertama. Cadangan bruto dan PROFIT memakainya, dan RISK lalu menggambarkan kerugian termasuk biaya pada premi itu.",
    },
  },
  rate: {
    label: { en: "Rate at the valuation date", id: "Suku bunga saat valuasi" },
    group: "reserves",
    value: kind.number("rate", RATE),
    help: {
      en: "For a net or gross RESERVE: the rate found at that duration, with the premiums as set at issue. Under CIR or Vasicek it is the short rate then.",
      id: "Untuk RESERVE bersih atau bruto: suku bunga pada durasi itu, dengan premi seperti ditetapkan di awal. Pada CIR atau Vasicek, ini suku bunga sesaat ketika itu.",
    },
  },
  surrender: {
    label: { en: "Cash value, share", id: "Nilai tebus, persentase" },
    group: "reserves",
    value: kind.byYear("rate", SHARE),
    fallback: "100%",
    help: {
      en: "The cash value at the end of a policy year, as a share of the reserve. It may be a list by policy year, such as 0 50% 80% 100%.",
      id: "Nilai tebus di akhir tahun polis, sebagai bagian dari cadangan. Boleh berupa daftar per tahun polis, misalnya 0 50% 80% 100%.",
    },
  },
  lapse: {
    label: { en: "Lapse rate", id: "Tingkat lapse" },
    group: "reserves",
    value: kind.byYear("rate", SHARE),
    fallback: "0",
    help: {
      en: "For PROFIT: the share of the survivors who surrender at the end of a year. It may be a list by policy year.",
      id: "Untuk PROFIT: bagian tertanggung yang masih hidup yang menebus polisnya di akhir tahun. Boleh berupa daftar per tahun polis.",
    },
  },
  status: {
    label: { en: "Status", id: "Status" },
    group: "lives",
    value: kind.orWords(kind.count(1, LIMITS.lives), {
      joint: { en: "Joint life", id: "Hidup gabungan" },
      last: { en: "Last survivor", id: "Hidup terakhir" },
    }),
    fallback: "joint",
    help: {
      en: "For several lives: the contract ends at the first death (joint) or at the last. With a number k, it lasts while at least k lives are alive.",
      id: "Untuk beberapa jiwa: kontrak berakhir pada kematian pertama (joint) atau terakhir (last). Dengan angka k, kontrak berlaku selama sedikitnya k jiwa masih hidup.",
    },
  },
  causes: {
    label: { en: "Benefit by cause", id: "Santunan menurut penyebab" },
    group: "lives",
    value: kind.list("number", MULTIPLIER),
    help: {
      en: "One multiplier of the death benefit for each life or cause of exit, used when that one ends the contract. 1 0 pays on the first only. By default all are 1.",
      id: "Satu pengali santunan kematian untuk setiap jiwa atau penyebab keluar, dipakai bila dialah yang mengakhiri kontrak. 1 0 hanya membayar untuk yang pertama. Bawaannya semua 1.",
    },
  },
  shares: {
    label: { en: "Annuity shares", id: "Bagian anuitas" },
    group: "lives",
    value: kind.refined(kind.list("number", MULTIPLIER), (shares) => {
      if (shares.length !== 3) throw new Problem(policyMessages.threeShares());
      return shares;
    }),
    help: {
      en: "For ANNUITY on two lives: the multipliers while both live, while only the first does, and while only the second does. 0 0 1 is a reversionary annuity.",
      id: "Untuk ANNUITY dua jiwa: pengali selama keduanya hidup, selama hanya yang pertama hidup, dan selama hanya yang kedua hidup. 0 0 1 adalah anuitas reversioner.",
    },
  },
  shock: {
    label: { en: "Common shock", id: "Guncangan bersama" },
    group: "lives",
    value: kind.number("rate", SHARE),
    fallback: "0",
    help: {
      en: "A further constant force of mortality that kills all the lives at once.",
      id: "Laju kematian konstan tambahan yang menimpa semua jiwa sekaligus (common shock).",
    },
  },
  copula: {
    label: { en: "Copula", id: "Copula" },
    group: "lives",
    value: kind.words({
      none: { en: "Independent lives", id: "Saling bebas" },
      frank: { en: "Frank", id: "Frank" },
      clayton: { en: "Clayton", id: "Clayton" },
      gumbel: { en: "Gumbel", id: "Gumbel" },
    }),
    fallback: "none",
    help: {
      en: "Makes two lives dependent. It needs tau or dependence.",
      id: "Membuat dua jiwa saling bergantung. Memerlukan tau atau dependence.",
    },
  },
  tau: {
    label: { en: "Kendall's tau", id: "Tau Kendall" },
    group: "lives",
    value: kind.number("number", { above: -1, below: 1 }),
    help: {
      en: "The copula's strength as Kendall's tau, where 0 is independence. Only Frank's may be negative.",
      id: "Kekuatan copula sebagai tau Kendall; 0 berarti saling bebas. Hanya copula Frank yang boleh negatif.",
    },
  },
  dependence: {
    label: { en: "Copula's θ", id: "θ copula" },
    group: "lives",
    value: kind.number("number", { min: -1e6, max: 1e6 }),
    help: {
      en: "The copula's own parameter θ, in place of tau.",
      id: "Parameter θ copula itu sendiri, sebagai pengganti tau.",
    },
  },
  coupling: {
    label: { en: "What the copula joins", id: "Yang digabungkan copula" },
    group: "lives",
    value: kind.words({
      issue: { en: "Lifetimes since issue", id: "Sisa usia sejak polis dimulai" },
      birth: { en: "Lifetimes since birth", id: "Usia sejak lahir" },
      yearly: { en: "Each year's death rates", id: "Peluang kematian setiap tahun" },
    }),
    fallback: "issue",
    help: {
      en: "What the copula joins: the two chances of death since issue, those since birth, or each policy year's two death rates.",
      id: "Yang digabungkan copula: kedua peluang kematian sejak polis dimulai, sejak lahir, atau kedua peluang kematian pada setiap tahun polis.",
    },
  },
};

/** A policy key as people meet it. Forms show the keys of the `contract` group first, and fold the rest. */
export interface PolicyKey
  extends Omit<Row<unknown>, "value" | "fallback" | "usual">, Omit<kind.ValueKind<unknown>, "read"> {
  readonly name: KeyName;
  readonly words: readonly string[];
  /** Its words and its usual numbers, as they are typed, each with its name for people. */
  readonly choices: Readonly<Record<string, Text>>;
  /** "" where the default depends on other keys. */
  readonly fallback: string;
  read(given: kind.Given): unknown;
}

export const POLICY_KEYS: readonly PolicyKey[] = Object.entries(ROWS).map(([name, { value, usual, ...row }]) => ({
  ...row,
  ...value,
  name: name as KeyName,
  words: Object.keys(value.labels),
  choices: { ...value.labels, ...usual },
  fallback: row.fallback ?? "",
  read: (given) => value.read(name, given),
}));

export const POLICY_KEY = Object.fromEntries(POLICY_KEYS.map((key) => [key.name, key])) as Record<KeyName, PolicyKey>;

export const DEFAULT_POLICY = Object.fromEntries(
  POLICY_KEYS.map(({ name, fallback, read }) => [name, fallback ? read(fallback) : undefined]),
) as Record<KeyName, unknown> as Policy;
