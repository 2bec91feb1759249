import { interestFormulas } from "../formulas/interest";
import { type Formula, formula, inARow, inRows, worked } from "../formulas/latex";
import { mortalityFormulas } from "../formulas/mortality";
import { alive, dying, lifeSymbol, statusSymbol } from "../formulas/notation";
import { type Case, numberFrom, survivalOf } from "./case";
import { shown } from "./sums";

/** The chances of any further lives are given without their working. */
const LIVES_WORKED = 2;

/** The first year's discount factor and chance of survival. */
export function firstYear(policy: Case): Formula[] {
  const { ages, mortality, contract } = policy;
  const status = statusSymbol(contract);
  const chances = ages.map((age, life) => {
    const basis = mortality[mortality.length > 1 ? life : 0];
    return {
      age,
      basis,
      symbol: alive(lifeSymbol(life, ages.length), "1"),
      chance: numberFrom("LIFE.TPX", age, 1, basis),
    };
  });
  const lives = chances.slice(0, LIVES_WORKED).flatMap(({ age, basis, symbol, chance }) => {
    const { survival } = mortalityFormulas(basis);
    return survival && chance > 0
      ? worked(symbol, survival.template, { ...survival.values, x: age, t: 1 }, chance)
      : `${symbol}=1-${shown(1 - chance)}=${shown(chance)}`;
  });
  const others = chances.slice(LIVES_WORKED).map(({ symbol, chance }) => `${symbol}=${shown(chance)}`);
  const lasts = survivalOf(policy, 1);
  const discount = interestFormulas(policy.interest).firstYear;
  return [
    ...(discount.length > 0
      ? [formula("The discount factor for one year is", "Faktor diskonto untuk satu tahun adalah", ...discount)]
      : []),
    formula(
      "The chance of surviving the first year is",
      "Peluang bertahan pada tahun pertama adalah",
      ...lives,
      ...inRows(others),
      inARow(
        ...(status === "x" ? [] : [`${alive(status, "1")}=${shown(lasts)}`]),
        `${dying(status, "0")}=${shown(1 - lasts)}`,
      ),
    ),
  ];
}
