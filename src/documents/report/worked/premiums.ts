import type { Quantity } from "../../../studies/study";
import { type Formula, formula, tex, total } from "../formulas/latex";
import { benefitSymbol, premiumAnnuitySymbol, premiumSymbol } from "../formulas/notation";
import { commissionLeg, hasRefunds, QUANTITY_NOTATION } from "../formulas/premiums";
import { type Case, discountOf, valued, valueOf } from "./case";
import { shown, summed, times } from "./sums";

/** A row of `STEPS` for a benefit of 1. */
type Step = Record<"t" | "discount" | "survival" | "death" | "benefit_pv" | "annuity_pv", number>;

const REFUNDS = ["refund", "cashback"];
const COMMISSIONS = ["beta", "beta1"];
/** A difference this small beside its terms is rounding. */
const ROUNDING = 1e-12;

function stepsOf(policy: Case): Step[] {
  const [names, ...rows] = valued("STEPS", policy, 1, [...REFUNDS, "reserve", "rate"]);
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

const BY_FACTORS = {
  en: "Each term is a discount factor times a probability.",
  id: "Setiap suku adalah faktor diskonto dikalikan peluang.",
};
const BY_YEARS = { en: "Each term is the value of one policy year.", id: "Setiap suku adalah nilai satu tahun polis." };

function benefitSum(policy: Case, steps: readonly Step[], value: number): Formula {
  const { contract } = policy;
  const { product, claims, pattern, growth, causes, maturity = 1, defer } = contract.policy;
  const plain =
    product !== "annuity" && (claims === 1 || claims === "start") && pattern === "level" && growth === 0 && !causes;
  const covered = product === "pure" ? [] : steps.slice(defer);
  const onDeath = covered.map(({ t, death }) => times(discountOf(policy, claims === 1 ? t + 1 : t), death));
  const last = steps[steps.length - 1];
  const matures = product !== "term" && !contract.forLife;
  const onSurvival = times(
    ...(maturity === 1 ? [] : [maturity]),
    discountOf(policy, steps.length),
    Math.max(0, last.survival - last.death),
  );
  const byYears = steps.filter((step) => step.benefit_pv > 0).map((step) => shown(step.benefit_pv));
  const terms = plain ? onDeath : byYears;
  const how = plain ? BY_FACTORS : BY_YEARS;
  return formula(
    `The sum for a benefit of 1 follows. ${how.en}`,
    `Berikut penjumlahan untuk santunan sebesar 1. ${how.id}`,
    ...summed(benefitSymbol(contract), terms, value, contract.forLife, plain && matures ? onSurvival : ""),
  );
}

function premiumSum({ contract }: Case, steps: readonly Step[], value: number): Formula {
  const { frequency, premiums, pay = Infinity } = contract.policy;
  const plain = frequency === 1 && premiums === "level";
  const terms = steps
    .filter((step) => step.annuity_pv > 0)
    .map((step, t) => (plain && t > 0 ? times(step.discount, step.survival) : shown(step.annuity_pv)));
  const how = plain ? BY_FACTORS : BY_YEARS;
  return formula(
    `The sum for premiums of 1 follows. ${how.en}`,
    `Berikut penjumlahan untuk premi sebesar 1. ${how.id}`,
    ...summed(premiumAnnuitySymbol(contract), terms, value, contract.forLife && pay === Infinity),
  );
}

/** For a benefit of 1 and premiums of 1. */
interface Sums {
  readonly insurance: number;
  readonly annuity: number;
  readonly refunds: number;
}

const lessRefunds = ({ refunds }: Sums): string => (refunds > 0 ? `-${shown(refunds)}` : "");

/** The expenses E and L follow from the gross premiums with and without the collection expense. */
function grossLine(policy: Case, sums: Sums): string {
  const { contract, benefit } = policy;
  const { insurance, annuity, refunds } = sums;
  const gross = valueOf("GROSS", policy, benefit);
  const outgo = valueOf("GROSS", policy, benefit, COMMISSIONS) * (annuity - refunds);
  const expenses = outgo - benefit * insurance;
  const [share] = contract.policy.beta;
  const kept = commissionLeg(contract, "t")
    ? `${shown(annuity)}-${shown(gross && annuity - refunds - outgo / gross)}`
    : `${share ? tex`(1-${shown(share)})\times ` : ""}${shown(annuity)}`;
  const numerator = total(times(benefit, insurance), expenses > ROUNDING * outgo ? shown(expenses) : "");
  return tex`${premiumSymbol(contract, "G")}=\frac{${numerator}}{${kept}${lessRefunds(sums)}}=${shown(gross)}`;
}

/** The two sums, and the premiums that follow from them. */
export function premiums(policy: Case, quantities: ReadonlySet<Quantity>): Formula[] {
  const { contract, benefit } = policy;
  const steps = stepsOf(policy);
  const insurance = valueOf("APV", policy, 1, REFUNDS);
  const annuity = steps.reduce((sum, step) => sum + step.annuity_pv, 0);
  const net = valueOf("PREMIUM", policy, 1);
  const sums = { insurance, annuity, refunds: hasRefunds(contract) && net > 0 ? annuity - insurance / net : 0 };
  const outgo = times(benefit, insurance);
  return [
    benefitSum(policy, steps, insurance),
    premiumSum(policy, steps, annuity),
    formula(
      "For the whole benefit,",
      "Untuk seluruh santunan,",
      tex`b\,${benefitSymbol(contract)}=${outgo}=${shown(benefit * insurance)}`,
      ...(sums.refunds > 0 ? [`R=${shown(sums.refunds)}`] : []),
      tex`${premiumSymbol(contract, "P")}=\frac{${outgo}}{${shown(annuity)}${lessRefunds(sums)}}=${shown(benefit * net)}`,
      ...(quantities.has("gross") || quantities.has("loading") ? [grossLine(policy, sums)] : []),
    ),
    ...(quantities.has("variance") ? [variance(policy, insurance)] : []),
  ];
}

function variance(policy: Case, insurance: number): Formula {
  const { contract, benefit } = policy;
  const ofOne = valueOf("VARIANCE", policy, 1);
  const onePayment = contract.policy.product !== "annuity" && !hasRefunds(contract);
  const working = tex`{${shown(benefit)}}^{2}\times \left(${shown(ofOne + insurance ** 2)}-{${shown(insurance)}}^{2}\right)=`;
  const line = `${QUANTITY_NOTATION.variance.symbol(contract)}=${onePayment ? working : ""}${shown(ofOne * benefit ** 2)}`;
  return formula("The variance is", "Variansinya adalah", line);
}
