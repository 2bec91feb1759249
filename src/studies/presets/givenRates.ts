import type { InterestChoice } from "../study";
import { law, type Preset } from "./preset";

const flat = (rate: number): InterestChoice => ({ kind: "flat", rate });

/** Studies 11 to 19, whose interest is not random. */
export const GIVEN_RATES: readonly Preset[] = [
  {
    subject: "wholeLife",
    title: { en: "Whole life on an observed rate path", id: "Asuransi seumur hidup dengan suku bunga teramati" },
    shows: {
      en: "A column of observed rates serves as the rates of successive policy years, and the last one holds after that.",
      id: "Satu kolom suku bunga teramati dipakai sebagai suku bunga tahun-tahun polis secara berurutan, dan yang terakhir berlaku seterusnya.",
    },
    differs: {
      en: "The published premiums are many times larger, because 7.25 was used as a rate of 725% and one survival probability for every year.",
      id: "Premi pada publikasinya berlipat kali lebih besar, karena 7,25 dipakai sebagai bunga 725% dan satu peluang hidup dipakai untuk semua tahun.",
    },
    interest: { kind: "path" },
    mortality: [law("demoivre", 110)],
    rows: { from: 1, to: 60, step: 1 },
    term: "life",
    tables: ["rates", "premiums"],
  },
  {
    subject: "wholeLife",
    title: {
      en: "Whole life for a list of policies, against quoted premiums",
      id: "Asuransi seumur hidup untuk daftar polis, dibandingkan premi perusahaan",
    },
    shows: {
      en: "Each policy has its own age, sex and benefit, with a column for the premium that the insurer quotes.",
      id: "Tiap polis memiliki usia, jenis kelamin, dan santunan sendiri, dengan satu kolom untuk premi yang ditetapkan perusahaan.",
    },
    interest: flat(0.05),
    mortality: [law("demoivre", 103), law("demoivre", 100)],
    ages: [18],
    rows: {
      policies: [
        { age: 18, sex: "female", benefit: 50_000_000 },
        { age: 21, sex: "female", benefit: 50_000_000 },
        { age: 33, sex: "male", benefit: 200_000_000 },
        { age: 56, sex: "female", benefit: 25_000_000 },
      ],
    },
    term: "life",
    benefit: 50_000_000,
    tables: ["premiums", "steps"],
  },
  {
    subject: "wholeLife",
    title: {
      en: "Mean and variance of a whole life benefit",
      id: "Rataan dan variansi santunan asuransi seumur hidup",
    },
    shows: {
      en: "The expected present value of a benefit paid at the moment of death, and its variance, from age 18.",
      id: "Ekspektasi nilai tunai santunan yang dibayar saat meninggal, beserta variansinya, mulai usia 18.",
    },
    differs: {
      en: "The published variance, 8.5e28, drops the ½ from E[Z²] and then multiplies by the squared mean where it should subtract it.",
      id: "Variansi pada publikasinya, 8,5e28, kehilangan faktor ½ pada E[Z²], lalu dikalikan dengan kuadrat rataan yang seharusnya dikurangkan.",
    },
    interest: flat(0.05),
    mortality: [law("demoivre", 103)],
    policy: { claims: "continuous" },
    ages: [18],
    rows: { from: 18, to: 63, step: 5 },
    term: "life",
    benefit: 50_000_000,
    quantities: ["apv", "variance"],
    money: "plain",
  },
  {
    subject: "expenses",
    title: { en: "Half-yearly gross premium and loading", id: "Premi bruto semesteran dan beban biayanya" },
    shows: {
      en: "Premiums paid twice a year, with three kinds of expense. Each figure is a whole year's total.",
      id: "Premi dibayar dua kali setahun, dengan tiga jenis biaya. Tiap angka adalah jumlah untuk setahun.",
    },
    differs: {
      en: "The published net premium at age 40, 681,922, has a stray factor k in its formulas for k payments a year.",
      id: "Premi bersih usia 40 pada publikasinya, 681.922, memuat faktor k berlebih dalam rumus untuk k pembayaran setahun.",
    },
    interest: flat(0.05),
    mortality: [law("demoivre", 70)],
    policy: { claims: "2", frequency: "2", alpha: "2%", beta: "2.5%", gamma: "0.1%" },
    ages: [40],
    rows: { from: 20, to: 55, step: 5 },
    benefit: 50_000_000,
    tables: ["premiums", "steps"],
  },
  {
    subject: "expenses",
    title: { en: "Expense loading: De Moivre against Gompertz", id: "Beban biaya: De Moivre dan Gompertz" },
    shows: {
      en: "Net and gross premiums for 12 years of cover under each law. The published Gompertz constants rest on a table's range of ages, not on its death rates.",
      id: "Premi bersih dan bruto untuk pertanggungan 12 tahun menurut tiap hukum. Konstanta Gompertz pada publikasinya bergantung pada rentang usia tabel, bukan pada peluang meninggalnya.",
    },
    differs: {
      en: "The published gross premium at age 30, 2,553,063, does not multiply alpha and gamma by the benefit.",
      id: "Premi bruto usia 30 pada publikasinya, 2.553.063, tidak mengalikan alpha dan gamma dengan santunan.",
    },
    interest: flat(0.06),
    policy: { alpha: "0.1166", beta: "0.03", gamma: "0.0257" },
    comparisons: [{ mortality: [law("gompertzG", 0.941419895, 1.04100045)] }],
    term: 12,
    benefit: 200_000_000,
    quantities: ["premium"],
    tables: ["survival", "premiums"],
  },
  {
    subject: "lives",
    title: {
      en: "Continuous joint term insurance by length: De Moivre against Gompertz",
      id: "Asuransi berjangka gabungan kontinu menurut jangka waktu: De Moivre dan Gompertz",
    },
    shows: {
      en: "A couple aged 28 and 25, for terms of 5 to 50 years.",
      id: "Pasangan berusia 28 dan 25 tahun, untuk jangka waktu 5 sampai 50 tahun.",
    },
    differs: {
      en: "The published 10-year annuity, 0.551, is the integrand at t = 10 and not the integral.",
      id: "Anuitas 10 tahun pada publikasinya, 0,551, adalah nilai integran di t = 10, bukan integralnya.",
    },
    interest: flat(0.035),
    policy: { claims: "continuous", frequency: "continuous" },
    comparisons: [{ mortality: [law("gompertz", 0.005749, 1.024738)] }],
    ages: [28, 25],
    benefit: 50_000_000,
    sensitivities: (["apv", "annuity", "premium"] as const).map((quantity) => ({
      down: { input: "term", values: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50] },
      quantity,
    })),
    tables: ["survival", "sensitivity"],
  },
  {
    subject: "lives",
    title: {
      en: "Joint term insurance with a Gompertz law for each sex",
      id: "Asuransi berjangka gabungan dengan hukum Gompertz untuk tiap jenis kelamin",
    },
    shows: {
      en: "A husband of 40 (life 1) and a wife of 38 (life 2), covered for 15 years.",
      id: "Suami 40 tahun (jiwa 1) dan istri 38 tahun (jiwa 2), ditanggung selama 15 tahun.",
    },
    differs: {
      en: "The published constants come from the mean and sd of a table's ages themselves, so no death rate plays a part in them. Fit the law to a table to use real mortality.",
      id: "Konstanta pada publikasinya berasal dari rataan dan simpangan baku deretan usia pada tabel, tanpa melibatkan peluang meninggal. Estimasi hukumnya dari tabel untuk memakai mortalitas yang sebenarnya.",
    },
    interest: flat(0.05),
    mortality: [law("gompertz", 0.00869, 1.044949746), law("gompertz", 0.0026589, 1.0436251)],
    ages: [40, 38],
    rows: { from: 25, to: 55, step: 5 },
    term: 15,
    benefit: 10_000_000,
    tables: ["survival", "premiums", "steps"],
  },
  {
    subject: "lives",
    title: { en: "Joint endowment with an exchange-rate effect", id: "Asuransi dwiguna gabungan dengan pengaruh kurs" },
    shows: {
      en: "A couple aged 40 and 35, at 4% with and without the drift and volatility of an exchange rate.",
      id: "Pasangan berusia 40 dan 35 tahun, pada bunga 4% dengan dan tanpa drift serta volatilitas kurs.",
    },
    differs: {
      en: "The published premium, 0.654 a unit, adds up its year-by-year results as though they were the terms of one sum. Its Gompertz constants rest on a range of ages, not on death rates.",
      id: "Premi pada publikasinya, 0,654 per satuan, menjumlahkan hasil tiap tahun seolah-olah suku-suku dari satu deret. Konstanta Gompertz-nya bergantung pada rentang usia, bukan pada peluang meninggal.",
    },
    interest: { kind: "fx", rate: 0.04, drift: -0.002246782, volatility: 0.047400231 },
    mortality: [law("gompertz", 0.002465, 1.040447)],
    policy: { product: "endowment" },
    comparisons: [{ interest: flat(0.04) }],
    ages: [40, 35],
    rows: { from: 25, to: 55, step: 5 },
    tables: ["rates", "premiums", "steps"],
  },
  {
    subject: "lives",
    title: {
      en: "Accumulated annuity of ten lives under Makeham's law",
      id: "Nilai akumulasi anuitas sepuluh jiwa dengan hukum Makeham",
    },
    shows: {
      en: "Payments made while all ten are alive, in advance or in arrears, accumulated for up to 10 years. The published constants rest on a range of ages, not on death rates.",
      id: "Pembayaran selama kesepuluh jiwa masih hidup, di awal atau di akhir tahun, diakumulasi sampai 10 tahun. Konstanta pada publikasinya bergantung pada rentang usia, bukan pada peluang meninggal.",
    },
    differs: {
      en: "The study accumulates at interest alone, and rounds along the way to 702,258 and 598,023. The textbook's value, with survivorship, is larger.",
      id: "Studi aslinya mengakumulasi dengan bunga saja, dan membulatkan di tiap langkah menjadi 702.258 dan 598.023. Nilai menurut buku teks, dengan peluang hidup, lebih besar.",
    },
    interest: flat(0.025),
    mortality: [law("makehamS", 0.9995, 0.93895, 1.04405)],
    policy: { timing: "advance", accumulate: "interest" },
    comparisons: [{ policy: { timing: "arrears" } }, { policy: { accumulate: "survivorship" } }],
    ages: [23, 25, 10, 48, 20, 37, 16, 46, 28, 41],
    benefit: 100_000,
    quantities: ["accumulated"],
    sensitivities: [{ down: { input: "term", values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }, quantity: "accumulated" }],
    tables: ["survival", "sensitivity"],
  },
];
