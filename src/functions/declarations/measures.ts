// What can be asked of a contract. Each measure becomes a LIFE. and a JOINT. function, and the first three the short forms too.
import { accumulations, annuities } from "../../engine/contracts/annuities";
import { apvs, benefitsFor, loadings, premiums } from "../../engine/contracts/premiums";
import { varianceWork } from "../../engine/contracts/risk/lossVariances";
import { variances } from "../../engine/contracts/variance";
import type { Measure } from "../declaration";
import type { Parameter } from "../parameter";
import { benefit, payment, premium } from "../parameters/contract";
import type { Subject } from "./families";

/** A measure with its name, its third argument and its example. Its title is a noun phrase, to which the lives are added. */
export interface NamedMeasure extends Measure, Subject {
  readonly amount: Parameter<number>;
}

const TEN_YEAR_TERM = {
  terms: "10,100000000",
  reading: { en: "10-year term cover of 100,000,000", id: "Asuransi berjangka 10 tahun sebesar 100.000.000" },
};

const TEN_YEAR_ANNUITY = {
  terms: "10,12000000",
  reading: {
    en: "12,000,000 a year in advance for 10 years",
    id: "Anuitas hidup awal 12.000.000 per tahun selama 10 tahun",
  },
};

const WITH_EXPENSES = {
  ...TEN_YEAR_TERM,
  rest: [`"alpha=0.2%; beta=5%; fee=50000"`],
  reading: {
    en: `${TEN_YEAR_TERM.reading.en} with three kinds of expense`,
    id: `${TEN_YEAR_TERM.reading.id} dengan tiga jenis biaya`,
  },
};

export const NET_MEASURES: readonly NamedMeasure[] = [
  {
    name: "APV",
    amount: benefit,
    title: { en: "Net single premium (actuarial present value)", id: "Premi tunggal bersih (nilai sekarang aktuaria)" },
    ...TEN_YEAR_TERM,
    values: apvs,
    reads: ({ benefits }) => [benefits],
  },
  {
    name: "ANNUITY",
    amount: payment,
    title: { en: "Present value of a life annuity", id: "Nilai sekarang anuitas hidup" },
    ...TEN_YEAR_ANNUITY,
    values: annuities,
    reads: ({ annuity }) => [annuity],
  },
  {
    name: "PREMIUM",
    amount: benefit,
    title: { en: "Net premium for a whole year", id: "Premi bersih tahunan" },
    ...TEN_YEAR_TERM,
    values: (valuation, policies) => premiums(valuation, valuation.contract.net, policies),
    reads: ({ net }) => net.sides,
  },
];

export const MEASURES: readonly NamedMeasure[] = [
  ...NET_MEASURES,
  {
    name: "GROSS",
    amount: benefit,
    title: { en: "Yearly gross premium, expenses included,", id: "Premi bruto tahunan, termasuk biaya," },
    ...WITH_EXPENSES,
    values: (valuation, policies) => premiums(valuation, valuation.contract.gross, policies),
    reads: ({ gross }) => gross.sides,
  },
  {
    name: "LOADING",
    amount: benefit,
    title: { en: "Gross premium less net premium", id: "Selisih premi bruto dan premi bersih (loading)" },
    ...WITH_EXPENSES,
    values: loadings,
    reads: ({ gross }) => gross.sides,
  },
  {
    name: "VARIANCE",
    amount: benefit,
    title: {
      en: "Variance of the benefit's present value, random interest included,",
      id: "Variansi nilai sekarang santunan, termasuk keacakan bunga,",
    },
    ...TEN_YEAR_TERM,
    values: variances,
    reads: ({ benefits }) => [benefits],
    cellWork: (valuation, term) =>
      valuation.contract.policy.product === "annuity" ? varianceWork(valuation, term) : 0,
  },
  {
    name: "ACCUMULATED",
    amount: payment,
    title: {
      en: "Value of a life annuity at the end of its term",
      id: "Nilai akumulasi anuitas hidup di akhir masanya",
    },
    ...TEN_YEAR_ANNUITY,
    values: accumulations,
    reads: ({ annuity }) => [annuity],
  },
  {
    name: "BENEFIT",
    amount: premium,
    title: {
      en: "The benefit that a gross premium buys",
      id: "Santunan yang dapat dibeli dengan suatu premi bruto",
    },
    terms: "20,5000000",
    rest: [`"endowment; alpha=2%; fee=50000"`],
    reading: {
      en: "The 20-year endowment that 5,000,000 a year buys, after expenses",
      id: "Asuransi dwiguna 20 tahun yang dibeli dengan 5.000.000 per tahun, setelah biaya",
    },
    values: benefitsFor,
    reads: ({ gross }) => gross.sides,
  },
];
