// Reserves, cash values and the profit test.
import { modification } from "../../engine/contracts/modified";
import { PROFIT_COLUMNS, profitTest } from "../../engine/contracts/profit";
import { cashValues, paidUpBenefits, reserves } from "../../engine/contracts/reserve";
import { valuationOf } from "../../engine/contracts/valuation";
import { sideWork } from "../../engine/contracts/workload";
import { checkWork } from "../../engine/work";
import { block, type Declaration, type Measure, valuing } from "../declaration";
import { type Parameter, renamed } from "../parameter";
import { anniversary, benefit, duration, policy, term } from "../parameters/contract";
import { interest } from "../parameters/interest";
import { age, mortality } from "../parameters/lives";
import { describe, type Family, LIFE, type Subject } from "./families";

const TENTH_YEAR = {
  terms: "20,100000000",
  reading: {
    en: "Ten years into a 20-year endowment of 100,000,000",
    id: "Tahun kesepuluh asuransi dwiguna 20 tahun sebesar 100.000.000",
  },
};

const AT_A_DURATION: readonly (Subject & Pick<Measure, "values"> & { readonly when: Parameter<number> })[] = [
  {
    name: "RESERVE",
    title: {
      en: "Prospective reserve, before the premium then due,",
      id: "Cadangan prospektif, sebelum premi yang jatuh tempo,",
    },
    ...TENTH_YEAR,
    rest: ["10", `"endowment"`],
    when: duration,
    values: (valuation, policies) => reserves(valuation, policies, valuation.contract.policy.rate),
  },
  {
    name: "SURRENDER",
    title: {
      en: "Cash value: the policy's surrender share of the reserve, never below 0,",
      id: "Nilai tebus: bagian surrender dari cadangan, tidak pernah di bawah 0,",
    },
    ...TENTH_YEAR,
    rest: ["10", `"endowment; surrender=90%"`],
    when: anniversary,
    values: cashValues,
  },
  {
    name: "PAIDUP",
    title: {
      en: "The benefit that the cash value buys for the rest of the cover, with no more premiums,",
      id: "Santunan bebas premi yang dibeli dengan nilai tebus untuk sisa pertanggungan,",
    },
    ...TENTH_YEAR,
    rest: ["10", `"endowment; surrender=90%"`],
    when: anniversary,
    values: paidUpBenefits,
  },
];

function modifiedOf<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return block({
    ...describe(family, {
      name: "MODIFIED",
      title: {
        en: "The premiums behind a modified reserve: the first year's, the renewal premium, its last year and the level premium,",
        id: "Premi di balik cadangan yang disesuaikan: premi tahun pertama, premi lanjutan, tahun terakhirnya, dan premi bersih datar,",
      },
      terms: "25,100000000",
      rest: [`"endowment; reserve=illinois"`],
      reading: {
        en: "The Illinois method for a 25-year endowment of 100,000,000",
        id: "Metode Illinois untuk asuransi dwiguna 25 tahun sebesar 100.000.000",
      },
    }),
    parameters: [family.who, term, benefit, interest, family.mortality, family.policy],
    block(who, length, amount, rates, basis, terms) {
      const valuation = valuationOf(family.lives(who, basis), rates, terms);
      checkWork(sideWork(valuation, length, valuation.contract.net.sides));
      const { first, renewal, years, level } = modification(valuation, valuation.contract.pricedEnd(length));
      return [
        ["first", amount * first],
        ["renewal", amount * renewal],
        ["years", years < Infinity ? years : ""],
        ["level", amount * level],
      ];
    },
  });
}

export function reserveFunctions<Who, Basis>(family: Family<Who, Basis>): Declaration[] {
  const atDurations = AT_A_DURATION.map(({ when, values, ...subject }) =>
    valuing({
      ...describe(family, subject),
      parameters: [family.who, term, benefit, interest, family.mortality, when, family.policy],
      measure: { values, reads: ({ reserved }) => reserved.sides },
      valuation: ([who, , , rates, basis, , terms]) => valuationOf(family.lives(who, basis), rates, terms),
    }),
  );
  return [...atDurations, modifiedOf(family)];
}

const earned = renamed(interest, "earned", {
  en: "The interest that the fund really earns: a rate, or any interest basis.",
  id: "Bunga yang benar-benar diperoleh dana: suatu suku bunga, atau basis bunga apa pun.",
});

const experience = renamed(mortality, "experience", {
  en: "The mortality that really happens: any basis or table.",
  id: "Mortalitas yang benar-benar terjadi: basis atau tabel apa pun.",
});

export const PROFIT = block({
  ...describe(LIFE, {
    name: "PROFIT",
    title: {
      en: "A profit test: each year's cash flows, reserves, profit and profit signature,",
      id: "Uji laba (profit testing): arus kas, cadangan, laba, dan profit signature setiap tahun,",
    },
    terms: "3,1000000",
    rest: ["6%", `"TMPI2023M"`, `"endowment; alpha=2%; beta=5%; reserve=gross"`],
    reading: {
      en: "A 3-year endowment of 1,000,000 whose fund earns 6%",
      id: "Asuransi dwiguna 3 tahun sebesar 1.000.000 yang dananya berbunga 6%",
    },
  }),
  parameters: [age, term, benefit, interest, mortality, earned, experience, policy],
  block(x, years, amount, rates, basis, actualRates, actualBasis, terms) {
    const pricing = valuationOf(LIFE.lives(x, basis), rates, terms);
    const actual = valuationOf(LIFE.lives(x, actualBasis), actualRates, terms);
    const rows = profitTest(pricing, actual, years, amount);
    return [[...PROFIT_COLUMNS], ...rows.map((row) => PROFIT_COLUMNS.map((name) => row[name]))];
  },
});
