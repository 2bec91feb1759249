// The study's own policy, with its numbers put into the formulas.
import type { Cell } from "../../cells/cell";
import { splitSettings } from "../../cells/settings";
import type { Text } from "../../engine/message";
import { call } from "../../functions";
import type { Argument, Result } from "../../functions/runner";
import type { Quantity } from "../../studies/study";
import { SEX_NAMES } from "../../studies/words";
import { interestFormulas } from "./formulas/interest";
import { type Formula, formula, inARow, inRows, number, tex, total, worked, WORKED_DIGITS } from "./formulas/latex";
import { mortalityFormulas } from "./formulas/mortality";
import {
  alive,
  annuitySymbol,
  benefitSymbol,
  type Contract,
  dying,
  lifeSymbol,
  premiumAnnuitySymbol,
  premiumSymbol,
  statusSymbol,
} from "./formulas/notation";
import { accumulation, commissionLeg, hasRefunds, QUANTITY_NOTATION } from "./formulas/premiums";
import type { CurrentVariant, StudyValues } from "./studyValues";

/** The arguments of a valuation. */
interface Case extends CurrentVariant {
  readonly contract: Contract;
  readonly ages: readonly number[];
  readonly term: Cell;
  readonly benefit: number;
}

/** A row of `STEPS` for a benefit of 1. */
type Step = Record<"discount" | "survival" | "death" | "benefit_pv" | "annuity_pv", number>;

const WHOLE_LIFE: Text = { en: "for life", id: "seumur hidup" };
const REFUNDS = ["refund", "cashback"];
const COMMISSIONS = ["beta", "beta1"];
/** The chances of any further lives are given without their working. */
const LIVES_WORKED = 2;
/** Of a long sum, the first two and the last. */
const TERMS_SHOWN = 3;

const shown = (value: number): string => number(value, WORKED_DIGITS);
const times = (...factors: number[]): string => factors.map(shown).join(tex`\times `);

const numberFrom = (name: string, ...given: Argument[]): number => Number(call(name, given)[0][0]);
const discountOf = ({ interest }: Case, t: number): number => numberFrom("INTEREST.DISCOUNT", t, interest);
/** As text, an age of 0 is not taken for a blank. */
const survivalOf = ({ ages, mortality, policyText }: Case, t: number): number =>
  numberFrom("JOINT.TPX", [ages.map(String)], t, [mortality], policyText);

/** A function of the case, with some of its policy's keys left out. */
function valued(name: string, policy: Case, benefit: number, without: readonly string[] = []): Result {
  const { ages, term, interest, mortality, policyText } = policy;
  const terms = splitSettings(policyText).filter(({ key }) => !without.includes(key.toLowerCase()));
  const text = terms.map(({ key, value }) => (value === undefined ? key : `${key}=${value}`)).join("; ");
  return call(`${ages.length > 1 ? "JOINT" : "LIFE"}.${name}`, [[ages], term, benefit, interest, [mortality], text]);
}

const valueOf = (...given: Parameters<typeof valued>): number => Number(valued(...given)[0][0]);

function stepsOf(policy: Case): Step[] {
  const [names, ...rows] = valued("STEPS", policy, 1, [...REFUNDS, "reserve", "rate"]);
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

/** `symbol = first + second + ⋯ + last`, and then its value. The sum for life has no last term. */
function summed(symbol: string, terms: readonly string[], value: number, endless: boolean, after = ""): string[] {
  const lead = TERMS_SHOWN - (after ? 2 : 1);
  const abridged =
    terms.length > lead + 1 ? [...terms.slice(0, lead), tex`\cdots `, endless ? "" : terms[terms.length - 1]] : terms;
  const sum = total(...abridged, after);
  return [...(sum && sum !== shown(value) ? [`${symbol}=${sum}`] : []), `${symbol}=${shown(value)}`];
}

function firstYear(policy: Case): Formula[] {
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
  const onDeath = steps.map(({ death }, t) => times(discountOf(policy, claims === 1 ? t + 1 : t), death)).slice(defer);
  const last = steps[steps.length - 1];
  const matures = product !== "term" && !contract.forLife;
  const onSurvival = times(
    ...(maturity === 1 ? [] : [maturity]),
    discountOf(policy, steps.length),
    Math.max(0, last.survival - last.death),
  );
  const terms = plain
    ? product === "pure"
      ? []
      : onDeath
    : steps.filter((step) => step.benefit_pv > 0).map((step) => shown(step.benefit_pv));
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

function premiums(policy: Case, quantities: ReadonlySet<Quantity>): Formula[] {
  const { contract, benefit } = policy;
  const steps = stepsOf(policy);
  const insurance = valueOf("APV", policy, 1, REFUNDS);
  const annuity = steps.reduce((sum, step) => sum + step.annuity_pv, 0);
  const net = valueOf("PREMIUM", policy, 1);
  const returned = hasRefunds(contract) && net > 0 ? annuity - insurance / net : 0;
  const lessRefunds = returned > 0 ? `-${shown(returned)}` : "";
  const outgo = times(benefit, insurance);
  const lines = [
    ...(returned > 0 ? [`R=${shown(returned)}`] : []),
    `b\\,${benefitSymbol(contract)}=${outgo}=${shown(benefit * insurance)}`,
    tex`${premiumSymbol(contract, "P")}=\frac{${outgo}}{${shown(annuity)}${lessRefunds}}=${shown(benefit * net)}`,
  ];
  if (quantities.has("gross") || quantities.has("loading")) {
    const gross = valueOf("GROSS", policy, benefit);
    const cost = valueOf("GROSS", policy, benefit, COMMISSIONS) * (annuity - returned);
    const expenses =
      Number((cost - benefit * insurance).toPrecision(12)) * Number(cost > benefit * insurance * (1 + 1e-12));
    const [share] = contract.policy.beta;
    const retained = commissionLeg(contract, "t")
      ? `${shown(annuity)}-${shown(gross && annuity - returned - cost / gross)}`
      : `${share ? tex`(1-${shown(share)})\times ` : ""}${shown(annuity)}`;
    const numerator = total(outgo, expenses ? shown(expenses) : "");
    lines.push(tex`${premiumSymbol(contract, "G")}=\frac{${numerator}}{${retained}${lessRefunds}}=${shown(gross)}`);
  }
  return [
    benefitSum(policy, steps, insurance),
    premiumSum(policy, steps, annuity),
    formula("For the whole benefit,", "Untuk seluruh santunan,", ...lines),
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

function annuitySum(policy: Case): Formula {
  const { contract } = policy;
  const { defer, timing, shares, frequency, payments = frequency, pattern, growth, certain } = contract.policy;
  const plain = payments === 1 && pattern === "level" && growth === 0 && certain === 0 && !shares;
  const first = defer + (timing === "arrears" ? 1 : 0);
  const moments = Array.from(
    { length: plain ? (contract.forLife ? TERMS_SHOWN + 1 : Number(policy.term)) : 0 },
    (_, year) => first + year,
  );
  const terms = moments.map((t) => (t === 0 ? "1" : times(discountOf(policy, t), survivalOf(policy, t))));
  return formula(
    "An annuity of 1 is worth",
    "Nilai anuitas sebesar 1 adalah",
    ...summed(annuitySymbol(contract), terms, valueOf("ANNUITY", policy, 1), contract.forLife),
  );
}

function annuityValue(policy: Case): Formula {
  const [symbol, annuity] = [QUANTITY_NOTATION.annuityValue.symbol(policy.contract), valueOf("ANNUITY", policy, 1)];
  const line = `${symbol}=${times(policy.benefit, annuity)}=${shown(policy.benefit * annuity)}`;
  return formula("The whole payment is worth", "Nilai seluruh pembayaran adalah", line);
}

function accumulated(policy: Case): Formula[] {
  const { contract, benefit } = policy;
  const [annuity, value] = ["ANNUITY", "ACCUMULATED"].map((name) => valueOf(name, policy, 1));
  const end = String(contract.policy.defer + Number(policy.term));
  return [
    formula(
      "Accumulated, the whole payment is worth",
      "Nilai akumulasi seluruh pembayaran adalah",
      `${accumulation(contract, end)}=${shown(annuity / value)}`,
      tex`${QUANTITY_NOTATION.accumulated.symbol(contract)}=\frac{${times(benefit, annuity)}}{${shown(annuity / value)}}=${shown(benefit * value)}`,
    ),
  ];
}

/** Of a list of policies, the first. */
function caseOf(values: StudyValues): Case | undefined {
  const { contract: cells, study, tables } = values.outline;
  const [variant] = values.variants;
  const { contract, mortality } = variant;
  if (!cells || !contract) return undefined;
  const list = "policies" in study.rows ? tables.find(({ kind }) => kind === "premiums") : undefined;
  const [age, sex, amount] = list ? values.rows(list.data)[0] : [];
  const male = Object.values(SEX_NAMES.male).includes(String(sex).toLowerCase());
  const ages = (list ? [age] : values.cells(cells.ages)).map(Number);
  const length = values.cell(cells.length);
  return {
    ...variant,
    contract,
    ages,
    mortality: ages.length > 1 ? mortality : [mortality[male ? mortality.length - 1 : 0]],
    term: typeof study.term === "object" ? Number(length) - ages[0] + 1 - contract.policy.defer : length,
    benefit: Number(list ? amount : values.cell(cells.benefit)),
  };
}

/** None for a study of rates alone. */
export function workedPolicy(values: StudyValues, quantities: ReadonlySet<Quantity>): Formula[] {
  const policy = caseOf(values);
  if (!policy) return [];
  const { ages, term, benefit, contract } = policy;
  const given = [
    ...ages.map((age, life) => `$${lifeSymbol(life, ages.length)}=${number(age)}$`),
    ...(contract.forLife ? [] : [`$n=${Number(term)}$`]),
    `$b=${number(benefit)}$`,
  ].join("; ");
  const forLife = (language: keyof Text): string => (contract.forLife ? `, ${WHOLE_LIFE[language]}` : "");
  const ofAnnuity = [...quantities].filter((quantity) => quantity === "annuityValue" || quantity === "accumulated");
  return [
    formula(
      `The policy has ${given}${forLife("en")}. The numbers are shown rounded, and each result is calculated from the unrounded ones.`,
      `Polis ini memiliki ${given}${forLife("id")}. Angka ditampilkan setelah dibulatkan, dan setiap hasil dihitung dari angka yang belum dibulatkan.`,
    ),
    ...firstYear(policy),
    ...(quantities.size > ofAnnuity.length ? premiums(policy, quantities) : []),
    ...(ofAnnuity.length > 0 ? [annuitySum(policy)] : []),
    ...(quantities.has("annuityValue") ? [annuityValue(policy)] : []),
    ...(quantities.has("accumulated") ? accumulated(policy) : []),
  ];
}
