import type { TypedInterest } from "../study";
import { TMPI } from "../userTables";
import { cir, estimate, law, type Preset } from "./preset";

const vasicek = (...parameters: Parameters<typeof cir>): TypedInterest => ({ ...cir(...parameters), model: "VASICEK" });

const FLAT_OF_STUDY_2 = { kind: "flat", rate: 0.0479806 } as const;
const CIR_OF_STUDY_3 = cir(2.063, 0.0738, 0.2891, 0.0738);
const CIR_OF_STUDY_7 = cir(0.99014802, 0.04609959, 0.21025995, 0.0475);

/** Studies 1 to 10, which price under CIR or Vasicek. */
export const STOCHASTIC_RATES: readonly Preset[] = [
  {
    subject: "termCover",
    title: {
      en: "Term insurance under CIR interest and De Moivre's law",
      id: "Asuransi berjangka dengan suku bunga CIR dan hukum De Moivre",
    },
    shows: {
      en: "The whole way from the BI rate of 2016–2020 to the premiums of a 10-year term insurance.",
      id: "Seluruh langkah dari BI rate 2016–2020 sampai premi asuransi berjangka 10 tahun.",
    },
    differs: {
      en: "Theses often integrate the noise dW as if it were dt, which raises the rate and lowers the premium. That recursion stands beside the exact bond prices.",
      id: "Skripsi sering mengintegralkan suku acak dW seolah-olah dt, sehingga suku bunga naik dan premi turun. Rekursi itu ditampilkan di samping harga obligasi eksak.",
    },
    comparisons: [{ interest: estimate("CIR", "ols", "thesis") }],
    rows: { from: 20, to: 60, step: 1 },
    sensitivities: [{ down: { input: "theta" }, across: { input: "kappa" }, quantity: "premium" }],
    tables: ["worksheet", "rates", "survival", "premiums", "longhand", "sensitivity", "steps"],
  },
  {
    subject: "termCover",
    title: {
      en: "Term insurance under CIR: men against women",
      id: "Asuransi berjangka dengan CIR: pria dan wanita",
    },
    shows: {
      en: "Ten years of cover for each sex under CIR, and at the flat 4.79806% with which the study found 0.02208 a unit for a man of 40.",
      id: "Pertanggungan 10 tahun untuk tiap jenis kelamin dengan CIR, dan dengan bunga tetap 4,79806% yang pada studi aslinya memberi 0,02208 per satuan untuk pria 40 tahun.",
    },
    differs: {
      en: "This sigma is the published one. It comes from an expression that is not the regression's residual, and is far too large.",
      id: "Sigma di sini mengikuti publikasinya. Nilainya berasal dari rumus yang bukan galat regresi, sehingga jauh terlalu besar.",
    },
    publishedTable: "TMI 2019",
    interest: cir(0.5856609, 0.05232, 0.110737539, 0.05232),
    mortality: [TMPI.male],
    comparisons: [
      { mortality: [TMPI.female] },
      { interest: FLAT_OF_STUDY_2 },
      { interest: FLAT_OF_STUDY_2, mortality: [TMPI.female] },
    ],
    ages: [40],
    quantities: ["apv", "premium"],
    tables: ["rates", "survival", "premiums"],
  },
  {
    subject: "termCover",
    title: {
      en: "Two-level and increasing term insurance: Vasicek against CIR",
      id: "Asuransi berjangka dua tingkat dan meningkat: Vasicek dan CIR",
    },
    shows: {
      en: "Five years of cover whose benefit doubles in the third year, or rises every year, under each rate model.",
      id: "Pertanggungan lima tahun dengan santunan yang menjadi dua kali lipat pada tahun ketiga, atau naik tiap tahun, pada tiap model suku bunga.",
    },
    differs: {
      en: "The published sigma is kept. It is too large, and serves both models although Vasicek's sigma has other units.",
      id: "Sigma mengikuti publikasinya. Nilainya terlalu besar, dan dipakai untuk kedua model padahal satuan sigma Vasicek berbeda.",
    },
    publishedTable: "TMI",
    interest: { ...CIR_OF_STUDY_3, model: "VASICEK" },
    mortality: [TMPI.male],
    policy: { pattern: "1 1 2" },
    comparisons: [
      { interest: CIR_OF_STUDY_3 },
      { policy: { pattern: "increasing" } },
      { interest: CIR_OF_STUDY_3, policy: { pattern: "increasing" } },
    ],
    rows: { from: 0, to: 70, step: 5 },
    term: 5,
    quantities: ["apv", "premium"],
    tables: ["rates", "premiums"],
  },
  {
    subject: "termCover",
    title: {
      en: "Cover to age 65 or 70: constant force, Vasicek and CIR",
      id: "Pertanggungan sampai usia 65 atau 70: laju konstan, Vasicek, dan CIR",
    },
    shows: {
      en: "Men of 40 and 45, covered through the year of the last age. On TMI 2011 the first premium is 552,076.8. The two models are estimated here from the BI rate of 2013–2016.",
      id: "Pria 40 dan 45 tahun, ditanggung hingga akhir tahun usia terakhir. Dengan TMI 2011, premi pertama adalah 552.076,8. Kedua model di sini diestimasi dari BI rate 2013–2016.",
    },
    differs: {
      en: "As in the study, claims are discounted to the start of the year of death, which adds a year's interest. Type end for claims to get the textbook value.",
      id: "Seperti studi aslinya, klaim didiskonto ke awal tahun kematian, sehingga nilainya lebih besar sebesar bunga setahun. Ketik end pada claims untuk nilai menurut buku teks.",
    },
    publishedTable: "TMI 2011",
    history: { kind: "builtIn", period: "2013–2016" },
    interest: { kind: "force", rate: 0.075 },
    mortality: [TMPI.male],
    policy: { claims: "start" },
    comparisons: [{ interest: estimate("VASICEK") }, { interest: estimate("CIR") }],
    ages: [40],
    rows: { from: 40, to: 45, step: 5 },
    term: { toAge: 65 },
    sensitivities: [
      { down: { input: "age", values: [40, 45] }, across: { input: "term", values: [65, 70] }, quantity: "premium" },
    ],
    tables: ["premiums", "sensitivity"],
  },
  {
    subject: "lives",
    title: { en: "Joint term insurance: Vasicek against CIR", id: "Asuransi berjangka gabungan: Vasicek dan CIR" },
    shows: {
      en: "A husband and a wife five years younger, with the thesis estimates from the BI rate of 2013–2016. On TMI 2011 the first couple pays 201,209 and 197,685.",
      id: "Suami dan istri yang lima tahun lebih muda, dengan estimasi skripsi dari BI rate 2013–2016. Dengan TMI 2011, pasangan pertama membayar 201.209 dan 197.685.",
    },
    differs: {
      en: "The thesis estimator gives both models a sigma of 0.325. The residuals give 0.0196 for CIR and 0.0051 for Vasicek.",
      id: "Estimator skripsi memberi sigma 0,325 untuk kedua model. Dari galat regresi, sigma adalah 0,0196 untuk CIR dan 0,0051 untuk Vasicek.",
    },
    publishedTable: "TMI 2011",
    history: { kind: "builtIn", period: "2013–2016" },
    interest: { ...estimate("VASICEK", "thesis"), r0: 0.062863308 },
    mortality: [TMPI.male, TMPI.female],
    comparisons: [{ interest: { ...estimate("CIR", "thesis"), r0: 0.06506093 } }],
    ages: [35, 30],
    rows: { from: 35, to: 44, step: 1 },
    tables: ["worksheet", "rates", "survival", "premiums"],
  },
  {
    subject: "wholeLife",
    title: {
      en: "Whole life under CIR: a fitted Makeham law against the table",
      id: "Asuransi seumur hidup dengan CIR: hukum Makeham dan tabel mortalitas",
    },
    shows: {
      en: "Single premiums for a benefit of 1 on the table and on a law fitted to it, over a grid of kappa, theta and sigma.",
      id: "Premi tunggal untuk santunan 1 menurut tabel dan menurut hukum yang diestimasi darinya, pada berbagai kappa, theta, dan sigma.",
    },
    differs: {
      en: "Claims are discounted to the start of the year, as published. The study's Vasicek figures have an extra 1/kappa² in the bond price, and are not reproduced.",
      id: "Klaim didiskonto ke awal tahun, sesuai publikasinya. Angka Vasicek pada studi itu memuat faktor 1/kappa² berlebih dalam harga obligasi, sehingga tidak ditiru.",
    },
    publishedTable: "TMI 2011",
    interest: cir(1.1, 0.055, 0.01, 0.05),
    mortality: [TMPI.male],
    policy: { claims: "start" },
    comparisons: [{ mortality: [{ kind: "fitted", law: "makeham", table: TMPI.male, from: 25, to: 100 }] }],
    ages: [25],
    rows: { from: 25, to: 45, step: 10 },
    term: "life",
    benefit: 1,
    quantities: ["apv"],
    sensitivities: [
      {
        down: { input: "sigma", values: [0.01, 0.2, 0.35] },
        across: { input: "age", values: [25, 35, 45] },
        quantity: "apv",
      },
      {
        down: { input: "theta", values: [0.055, 0.07, 0.08] },
        across: { input: "kappa", values: [1.1, 2, 3] },
        quantity: "apv",
      },
    ],
    tables: ["survival", "premiums", "sensitivity"],
    money: "plain",
  },
  {
    subject: "wholeLife",
    title: {
      en: "A Makeham table, and whole life under CIR",
      id: "Tabel Makeham, dan asuransi seumur hidup dengan CIR",
    },
    shows: {
      en: "A life table from Makeham's law, then whole life premiums for ages 1 to 60.",
      id: "Tabel mortalitas dari hukum Makeham, lalu premi asuransi seumur hidup untuk usia 1 sampai 60.",
    },
    differs: {
      en: "The published r(1) = 7.570651% comes from the thesis recursion with an overstated sigma. The exact columns show what the model itself gives.",
      id: "r(1) = 7,570651% pada publikasinya berasal dari rekursi skripsi dengan sigma yang terlalu besar. Kolom eksak menunjukkan hasil model yang sebenarnya.",
    },
    interest: CIR_OF_STUDY_7,
    mortality: [law("makeham", 0.001, 0.000101568, 1.080208376)],
    comparisons: [{ interest: { ...CIR_OF_STUDY_7, discounting: "thesis" } }],
    ages: [0],
    rows: { from: 1, to: 60, step: 1 },
    term: "life",
    tables: ["rates", "survival", "premiums"],
  },
  {
    subject: "termCover",
    title: { en: "Single premium: discrete against continuous", id: "Premi tunggal: diskret dan kontinu" },
    shows: {
      en: "Claims paid at the end of the year or at once, at a flat 12% and under CIR from the BI rate of 2003–2008. On TMI 2011 a man of 25 pays 287,541.",
      id: "Klaim dibayar di akhir tahun atau seketika, dengan bunga tetap 12% dan dengan CIR dari BI rate 2003–2008. Dengan TMI 2011, pria 25 tahun membayar 287.541.",
    },
    differs: {
      en: "The study's CIR figures rest on the thesis sigma and the thesis recursion. Here sigma comes from the residuals, and discounting is exact.",
      id: "Angka CIR pada studi itu memakai sigma skripsi dan rekursi skripsi. Di sini sigma berasal dari galat regresi, dan diskontonya eksak.",
    },
    publishedTable: "TMI 2011",
    history: { kind: "builtIn", period: "2003–2008" },
    interest: { kind: "flat", rate: 0.12 },
    mortality: [TMPI.male],
    comparisons: [
      { policy: { claims: "continuous" } },
      { interest: estimate("CIR") },
      { interest: estimate("CIR"), policy: { claims: "continuous" } },
    ],
    ages: [25],
    rows: { from: 25, to: 50, step: 5 },
    term: 5,
    quantities: ["apv"],
    tables: ["worksheet", "rates", "premiums"],
  },
  {
    subject: "termCover",
    title: {
      en: "Continuous term insurance under Vasicek and Gompertz",
      id: "Asuransi berjangka kontinu dengan Vasicek dan Gompertz",
    },
    shows: {
      en: "How 15 years of continuous cover at age 30 responds as the starting rate goes from 3% to 9%.",
      id: "Pengaruh suku bunga awal, dari 3% sampai 9%, pada pertanggungan kontinu 15 tahun di usia 30.",
    },
    differs: {
      en: "The study does not give its sigma, so 0.01 is assumed and its figures cannot be matched.",
      id: "Studi aslinya tidak mencantumkan sigma, sehingga dipakai 0,01 dan angkanya tidak dapat dicocokkan.",
    },
    interest: vasicek(0.25, 0.051, 0.01, 0.05),
    mortality: [law("gompertz", 0.001, 1.1)],
    policy: { claims: "continuous", frequency: "continuous" },
    term: 15,
    benefit: 50_000_000,
    sensitivities: (["apv", "annuity", "premium"] as const).map((quantity) => ({
      down: { input: "r0", values: [0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09] },
      quantity,
    })),
    tables: ["rates", "sensitivity"],
  },
  {
    subject: "wholeLife",
    title: {
      en: "Whole life under Vasicek and De Moivre's law",
      id: "Asuransi seumur hidup dengan Vasicek dan hukum De Moivre",
    },
    shows: {
      en: "Premiums for ages 1 to 60 from the BI rate of 2016–2020. The published kappa, 0.06173, is for one month: it is the row κ Δt of the thesis estimates.",
      id: "Premi untuk usia 1 sampai 60 dari BI rate 2016–2020. Kappa pada publikasinya, 0,06173, berlaku per bulan: lihat baris κ Δt pada estimasi skripsi.",
    },
    differs: {
      en: "The published premiums, near half the benefit or more, read 7.25 as a rate of 725% and use one survival probability for every year.",
      id: "Premi pada publikasinya, sekitar separuh santunan atau lebih, membaca 7,25 sebagai bunga 725% dan memakai satu peluang hidup untuk semua tahun.",
    },
    interest: estimate("VASICEK"),
    comparisons: [{ interest: estimate("VASICEK", "thesis", "thesis") }],
    rows: { from: 1, to: 60, step: 1 },
    term: "life",
    benefit: 10_000_000,
    ratesBy: "observation",
    tables: ["worksheet", "rates", "premiums"],
  },
];
