import { TMPI } from "../userTables";
import { cir, law, type Preset } from "./preset";

/** The estimates from the BI rate of 2016–2020, rounded. */
const CIR = cir(0.74, 0.042, 0.034, 0.0375);

/** Examples 20 to 23, which repeat no published study. */
export const ILLUSTRATIONS: readonly Preset[] = [
  {
    subject: "expenses",
    title: { en: "Modified reserves and cash values under CIR", id: "Cadangan modifikasi dan nilai tebus dengan CIR" },
    shows: {
      en: "A 25-year endowment for a man of 35, with its reserve by six methods. The cash value is nothing for two years, 80% of the reserve for three, and then all of it.",
      id: "Asuransi dwiguna 25 tahun untuk pria 35 tahun, dengan cadangannya menurut enam metode. Nilai tebusnya nol selama dua tahun, 80% dari cadangan selama tiga tahun, lalu seluruh cadangan.",
    },
    interest: CIR,
    mortality: [TMPI.male],
    policy: { product: "endowment", alpha: "2.5%", surrender: "0 0 80% 80% 80% 100%" },
    ages: [35],
    term: 25,
    reserveMethods: ["net", "zillmer", "crvm", "illinois", "newjersey", "canadian"],
    tables: ["reserves"],
  },
  {
    subject: "expenses",
    title: {
      en: "Profit test of an endowment priced under CIR",
      id: "Uji laba asuransi dwiguna dengan premi menurut CIR",
    },
    shows: {
      en: "A 10-year endowment for a man of 30, with expenses and lapses. The insurer earns 6%, sees 90% of the deaths that it priced for, and discounts its profits at 10%.",
      id: "Asuransi dwiguna 10 tahun untuk pria 30 tahun, dengan biaya dan lapse. Perusahaan memperoleh bunga 6%, mengalami 90% dari kematian yang diasumsikan, dan mendiskonto labanya dengan 10%.",
    },
    interest: CIR,
    mortality: [TMPI.male],
    policy: {
      product: "endowment",
      alpha: "2%",
      beta: "3%",
      beta1: "20%",
      fee: "100000",
      surrender: "50% 80% 100%",
      lapse: "10% 5% 3%",
    },
    quantities: ["premium"],
    profit: { earned: { kind: "flat", rate: 0.06 }, deaths: 0.9, discount: 0.1 },
    tables: ["profit"],
  },
  {
    subject: "lives",
    title: { en: "Death and lapse: a decrement table", id: "Kematian dan lapse: tabel penyusutan ganda" },
    shows: {
      en: "Twenty years of cover for a man of 40, under CIR. About 5% of the policies lapse each year, and only a death is paid.",
      id: "Pertanggungan 20 tahun untuk pria 40 tahun, dengan CIR. Sekitar 5% polis lapse tiap tahun, dan hanya kematian yang dibayar.",
    },
    interest: CIR,
    mortality: [TMPI.male, law("constant", 0.05)],
    policy: { causes: "1 0" },
    ages: [40, 40],
    exits: [
      { en: "Death", id: "Kematian" },
      { en: "Lapse", id: "Lapse" },
    ],
    term: 20,
    tables: ["decrements", "premiums"],
  },
  {
    subject: "lives",
    title: {
      en: "Dependent lives: three copulas and Kendall's tau",
      id: "Jiwa yang saling bergantung: tiga copula dan tau Kendall",
    },
    shows: {
      en: "Twenty years of cover to the first death of a husband of 55 and a wife of 52, under CIR. A tau of 0 is independence. Tau is an assumption: a mortality table says nothing about it.",
      id: "Pertanggungan 20 tahun sampai kematian pertama untuk suami 55 tahun dan istri 52 tahun, dengan CIR. Tau 0 berarti saling bebas. Tau adalah asumsi: tabel mortalitas tidak memuat informasi tentangnya.",
    },
    interest: CIR,
    mortality: [TMPI.male, TMPI.female],
    policy: { copula: "frank", tau: "0.3" },
    comparisons: [{ policy: { copula: "clayton" } }, { policy: { copula: "gumbel" } }],
    ages: [55, 52],
    term: 20,
    sensitivities: [{ down: { input: "tau" }, quantity: "premium" }],
    tables: ["survival", "sensitivity"],
  },
];
