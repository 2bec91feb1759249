// What can be asked of a contract. Each measure becomes a LIFE. and a JOINT. function, and the first three the short forms too.
import { accumulated } from "../../engine/contracts/accumulated";
import { discountingOf } from "../../engine/contracts/discounting";
import { grossPremium, loading } from "../../engine/contracts/expenses";
import { variances } from "../../engine/contracts/moments";
import type { Policy } from "../../engine/contracts/policy";
import { premiumRow } from "../../engine/contracts/premiumRow";
import type { Life } from "../../engine/contracts/status";
import { statusOf } from "../../engine/contracts/statusOf";
import { Valuation } from "../../engine/contracts/valuation";
import type { Interest } from "../../engine/interest/interest";
import type { Text } from "../../engine/message";
import type { Pricing } from "../declaration";
import type { Parameter } from "../parameter";
import { benefit, payment } from "../parameters/contract";

export interface Measure {
  readonly name: string;
  readonly amount: Parameter<number>;
  /** A noun phrase, to which a family adds its lives or its basis. */
  readonly title: Text;
  /** The example's term and amount, its policy if it needs one, and those in words. */
  readonly sample: { readonly terms: string; readonly policy?: string; readonly reading: Text };
  of(valuation: Valuation): Pricing;
}

export function valuationOf(lives: readonly Life[], interest: Interest, policy: Policy): Valuation {
  return new Valuation(statusOf(lives, policy.status), discountingOf(interest), policy);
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
  policy: "alpha=0.2%; beta=5%; fee=50000",
  reading: {
    en: `${TEN_YEAR_TERM.reading.en} with three kinds of expense`,
    id: `${TEN_YEAR_TERM.reading.id} dengan tiga jenis biaya`,
  },
};

export const NET_MEASURES: readonly Measure[] = [
  {
    name: "APV",
    amount: benefit,
    title: { en: "Net single premium (actuarial present value)", id: "Premi tunggal bersih (nilai sekarang aktuaria)" },
    sample: TEN_YEAR_TERM,
    of: (valuation) => ({ cell: (term, amount) => amount * valuation.insurance(term) }),
  },
  {
    name: "ANNUITY",
    amount: payment,
    title: { en: "Present value of a life annuity", id: "Nilai sekarang anuitas hidup" },
    sample: TEN_YEAR_ANNUITY,
    of: (valuation) => ({ cell: (term, amount) => amount * valuation.annuity(term) }),
  },
  {
    name: "PREMIUM",
    amount: benefit,
    title: { en: "Net premium for a whole year", id: "Premi bersih tahunan" },
    sample: TEN_YEAR_TERM,
    of: (valuation) => ({
      cell: (term, amount) => amount * valuation.netPremium(term),
      row: (terms, amount) => premiumRow(valuation, terms, amount),
    }),
  },
];

export const MEASURES: readonly Measure[] = [
  ...NET_MEASURES,
  {
    name: "GROSS",
    amount: benefit,
    title: { en: "Yearly gross premium, expenses included,", id: "Premi bruto tahunan, termasuk biaya," },
    sample: WITH_EXPENSES,
    of: (valuation) => ({ cell: (term, amount) => grossPremium(valuation, term, amount) }),
  },
  {
    name: "LOADING",
    amount: benefit,
    title: { en: "Gross premium less net premium", id: "Selisih premi bruto dan premi bersih (loading)" },
    sample: WITH_EXPENSES,
    of: (valuation) => ({ cell: (term, amount) => loading(valuation, term, amount) }),
  },
  {
    name: "VARIANCE",
    amount: benefit,
    title: {
      en: "Variance of the benefit's present value, random interest included,",
      id: "Variansi nilai sekarang santunan, termasuk keacakan bunga,",
    },
    sample: TEN_YEAR_TERM,
    of(valuation): Pricing {
      const variance = variances(valuation);
      return { cell: (term, amount) => amount * amount * variance(term) };
    },
  },
  {
    name: "ACCUMULATED",
    amount: payment,
    title: {
      en: "Value of a life annuity at the end of its term",
      id: "Nilai akumulasi anuitas hidup di akhir masanya",
    },
    sample: TEN_YEAR_ANNUITY,
    of: (valuation) => ({ cell: (term, amount) => amount * accumulated(valuation, term) }),
  },
];
