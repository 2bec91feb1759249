import { reserves } from "../../engine/contracts/reserve";
import { steps } from "../../engine/contracts/steps";
import { block, type Declaration, valuing } from "../declaration";
import { benefit, duration, policy, term } from "../parameters/contract";
import { interest } from "../parameters/interest";
import { describe, type Family, forBothFamilies } from "./families";
import { type Measure, MEASURES, valuationOf } from "./measures";

function measureOf<Who, Basis>(family: Family<Who, Basis>, measure: Measure): Declaration {
  const { sample } = measure;
  return valuing({
    ...describe(family, { ...measure, ...sample, rest: sample.policy ? [`"${sample.policy}"`] : [] }),
    parameters: [family.who, term, measure.amount, interest, family.mortality, policy],
    prepare: (who, rates, basis, terms) => measure.of(valuationOf(family.lives(who, basis), rates, terms)),
  });
}

function reserveOf<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return valuing({
    ...describe(family, {
      name: "RESERVE",
      title: {
        en: "Prospective reserve, before the premium then due,",
        id: "Cadangan prospektif, sebelum premi yang jatuh tempo,",
      },
      terms: "20,100000000",
      rest: ["10", `"endowment"`],
      reading: {
        en: "Ten years into a 20-year endowment of 100,000,000",
        id: "Tahun kesepuluh asuransi dwiguna 20 tahun sebesar 100.000.000",
      },
    }),
    parameters: [family.who, term, benefit, interest, family.mortality, duration, policy],
    prepare: (who, rates, basis, years, terms) => ({
      cell: reserves(valuationOf(family.lives(who, basis), rates, terms), years),
    }),
  });
}

function stepsOf<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return block({
    ...describe(family, {
      name: "STEPS",
      title: {
        en: "The working behind a premium, a row for each policy year,",
        id: "Rincian perhitungan premi, satu baris per tahun polis,",
      },
      terms: "3,1000000",
      rest: [`"endowment"`],
      reading: { en: "A 3-year endowment of 1,000,000", id: "Asuransi dwiguna 3 tahun sebesar 1.000.000" },
    }),
    parameters: [family.who, term, benefit, interest, family.mortality, policy],
    block(who, years, amount, rates, basis, terms) {
      const lives = family.lives(who, basis);
      const rows = steps(valuationOf(lives, rates, terms), years, amount).map(
        ({ t, discount, survival, death, benefitValue, annuityValue, reserve }) => [
          t,
          lives[0].age + t,
          discount,
          survival,
          death,
          benefitValue,
          annuityValue,
          reserve ?? "",
        ],
      );
      return [["t", "age", "discount", "survival", "death", "benefit_pv", "annuity_pv", "reserve"], ...rows];
    },
  });
}

export const LIFE_AND_JOINT = forBothFamilies((family) => [
  ...MEASURES.map((measure) => measureOf(family, measure)),
  reserveOf(family),
  stepsOf(family),
]);
