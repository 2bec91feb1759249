// The LIFE. functions that price a contract, each with its JOINT. twin.
import { steps } from "../../engine/contracts/steps";
import { valuationOf } from "../../engine/contracts/valuation";
import { sideWork } from "../../engine/contracts/workload";
import { YIELD_TRIALS, yieldOf } from "../../engine/contracts/yield";
import { flatRate } from "../../engine/interest/interest";
import { block, type Declaration, spilling, valuing } from "../declaration";
import { benefit, premium, term } from "../parameters/contract";
import { interest } from "../parameters/interest";
import { describe, type Family, forBothFamilies } from "./families";
import { MEASURES, type NamedMeasure } from "./measures";
import { reserveFunctions } from "./reserves";

function measureOf<Who, Basis>(family: Family<Who, Basis>, measure: NamedMeasure): Declaration {
  return valuing({
    ...describe(family, measure),
    parameters: [family.who, term, measure.amount, interest, family.mortality, family.policy],
    measure,
    valuation: ([who, , , rates, basis, terms]) => valuationOf(family.lives(who, basis), rates, terms),
  });
}

const NO_INTEREST = flatRate(0);

function yieldFunction<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return spilling({
    ...describe(family, {
      name: "YIELD",
      title: {
        en: "The flat rate at which a given premium is the gross premium,",
        id: "Suku bunga tetap yang membuat suatu premi sama dengan premi bruto,",
      },
      terms: "20,100000000",
      interest: {
        formula: "3500000",
        reading: { en: "at a premium of 3,500,000 a year", id: "dengan premi 3.500.000 per tahun" },
      },
      rest: [`"endowment"`],
      reading: {
        en: "The rate behind a 20-year endowment of 100,000,000",
        id: "Suku bunga di balik asuransi dwiguna 20 tahun sebesar 100.000.000",
      },
    }),
    parameters: [family.who, term, benefit, premium, family.mortality, family.policy],
    cell: (who, years, amount, paid, basis, terms) =>
      yieldOf(valuationOf(family.lives(who, basis), NO_INTEREST, terms), years, amount, paid),
    work(who, years, _amount, _paid, basis, terms) {
      const valuation = valuationOf(family.lives(who, basis), NO_INTEREST, terms);
      return YIELD_TRIALS * sideWork(valuation, years, valuation.contract.gross.sides);
    },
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
    parameters: [family.who, term, benefit, interest, family.mortality, family.policy],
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
  yieldFunction(family),
  stepsOf(family),
  ...reserveFunctions(family),
]);
