// The formulas of a contract's values at issue.
import type { Policy, Schedule } from "../../../engine/contracts/policy";
import type { Text } from "../../../engine/message";
import type { Quantity } from "../../../studies/study";
import { bracketed, byYear, defined, type Formula, formula, product, tex, total } from "./latex";
import { annuityLeg, benefitLeg, expenseLeg, premiumLeg, premiumMultiplier, refundLeg, scheduled } from "./legs";
import {
  alive,
  annuitySymbol,
  benefitSymbol,
  type ContractShape,
  coverEnd,
  dying,
  premiumAnnuitySymbol,
  premiumEnd,
  premiumSymbol,
  statusSymbol,
  timeOf,
} from "./notation";
import { causeFormulas, sharesFormulas } from "./status";

/** The letters that stand for a policy's keys. The inputs table shows them beside the values. */
export const KEY_SYMBOLS: Partial<Record<keyof Policy, string>> = {
  growth: "g",
  refund: "ρ",
  cashback: "ξ",
  alpha: "α",
  initial: "I",
  beta: "β",
  gamma: "γ",
  fee: "F",
  claimfee: "K",
  shock: "λ",
  tau: "τ",
};

const PRODUCTS: Record<Exclude<Policy["product"], "annuity"> | "life", Text> = {
  term: { en: "a term insurance", id: "asuransi berjangka" },
  life: { en: "a whole life insurance", id: "asuransi seumur hidup" },
  endowment: { en: "an endowment insurance", id: "asuransi dwiguna" },
  pure: { en: "a pure endowment", id: "asuransi dwiguna murni" },
};

function patternFormulas({ policy: { pattern, defer } }: ContractShape): Formula[] {
  if (typeof pattern === "string") return [];
  return [
    formula(
      "The benefit of the year that starts at $t$ is multiplied by $w_{t}$.",
      "Santunan pada tahun yang dimulai saat $t$ dikalikan dengan $w_{t}$.",
      ...byYear("w", pattern, defer),
    ),
  ];
}

export function deathFormula(contract: ContractShape): Formula {
  const status = statusSymbol(contract);
  const [en, id] =
    status === "x" ? ["of death", "meninggal"] : [`that the status $${status}$ ends`, `status $${status}$ berakhir`];
  return formula(
    `The chance ${en} in the year that starts at $t$ is`,
    `Peluang ${id} pada tahun yang dimulai saat $t$ adalah`,
    `${dying(status, "t")}=${alive(status, "t")}-${alive(status, "t+1")}`,
  );
}

/** What the sum for claims refers to. */
function claimFormulas(contract: ContractShape): Formula[] {
  const { claims, causes } = contract.policy;
  const status = statusSymbol(contract);
  if (causes) return causeFormulas(contract);
  if (claims === 1 || claims === "start") return [deathFormula(contract)];
  if (claims !== "continuous" || status === "x") return [];
  const force = tex`\mu_{${status}}(t)=-\frac{d}{dt}\ln\left(${alive(status, "t")}\right)`;
  return [formula("The force with which the status ends is", "Laju berakhirnya status adalah", force)];
}

function annuityFormulas(contract: ContractShape): Formula[] {
  return [
    ...patternFormulas(contract),
    ...sharesFormulas(contract),
    formula(
      "The present value of a life annuity of 1 a year is",
      "Nilai sekarang anuitas hidup sebesar 1 per tahun adalah",
      defined(annuitySymbol(contract), annuityLeg(contract, "t")),
    ),
  ];
}

function benefitFormulas(contract: ContractShape): Formula[] {
  const { product: kind, refund } = contract.policy;
  const onDeath = kind === "term" || kind === "endowment" || refund > 0 ? claimFormulas(contract) : [];
  if (kind === "annuity") return [...annuityFormulas(contract), ...onDeath];
  const { en, id } = PRODUCTS[contract.forLife ? "life" : kind];
  return [
    ...patternFormulas(contract),
    ...onDeath,
    formula(
      `The present value of ${en} of 1 is`,
      `Nilai sekarang ${id} sebesar 1 adalah`,
      defined(benefitSymbol(contract), benefitLeg(contract, "t")),
    ),
  ];
}

function premiumAnnuityFormulas(contract: ContractShape): Formula[] {
  const { premiums } = contract.policy;
  const [en, id] = premiums === "level" ? ["a year", "per tahun"] : ["in the first year", "pada tahun pertama"];
  return [
    formula(
      `The present value of premiums of 1 ${en} is`,
      `Nilai sekarang premi sebesar 1 ${id} adalah`,
      `${premiumAnnuitySymbol(contract)}=${premiumLeg(contract, "t")}`,
      ...(typeof premiums === "string" ? [] : byYear(tex`\pi `, premiums)),
    ),
  ];
}

function refundFormulas(contract: ContractShape): Formula[] {
  const returned = refundLeg(contract, "t");
  if (returned.length === 0) return [];
  const end = premiumEnd(contract);
  const lastPaid = end.years === Infinity ? "t" : tex`\min(t,${timeOf(end, -1)})`;
  const multiple = premiumMultiplier(contract, "j");
  return [
    formula(
      "Premiums are returned without interest. By the year that starts at $t$, $N_{t}$ premiums of 1 have been paid, and $R$ is the present value of what is returned.",
      "Premi dikembalikan tanpa bunga. Sampai tahun yang dimulai saat $t$ telah dibayar $N_{t}$ premi sebesar 1, dan $R$ adalah nilai sekarang pengembaliannya.",
      `N_{t}=${multiple ? tex`\sum_{j=0}^{${lastPaid}}${multiple}` : `${lastPaid}+1`}`,
      defined("R", returned),
    ),
  ];
}

export const hasRefunds = (contract: ContractShape): boolean => refundLeg(contract, "t").length > 0;

/** The share of each year's premium that goes on collection. */
function commissions({ beta, beta1 }: Policy): Schedule {
  return beta1 === undefined ? beta : [beta1, ...beta.slice(beta.length > 1 ? 1 : 0)];
}

/** The collection expenses of premiums of 1, where their share varies by year; otherwise "". */
export function commissionLeg(contract: ContractShape, index: "t" | "k"): string {
  return commissions(contract.policy).length > 1 ? premiumLeg(contract, index, tex`\beta_{${index}}`) : "";
}

/** What the insurer keeps of premiums of 1, given their annuity. `mark` goes on the other letters. */
export function kept(contract: ContractShape, annuity: string, premium: "P" | "G", mark = ""): string {
  const shares = premium === "G" ? commissions(contract.policy) : [0];
  const collected = shares.length > 1 ? `${annuity}-L${mark}` : product(shares[0] ? tex`(1-\beta)` : "", annuity);
  return hasRefunds(contract) ? `${collected}-R${mark}` : collected;
}

function netFormulas(contract: ContractShape): Formula[] {
  const retained = kept(contract, premiumAnnuitySymbol(contract), "P");
  return [
    ...benefitFormulas(contract),
    ...premiumAnnuityFormulas(contract),
    ...refundFormulas(contract),
    formula(
      "By the equivalence principle, the net premium for a whole year, on a benefit $b$, is",
      "Menurut prinsip ekuivalensi, premi bersih setahun untuk santunan $b$ adalah",
      tex`${premiumSymbol(contract, "P")}=\frac{b\,${benefitSymbol(contract)}}{${retained}}`,
    ),
  ];
}

export function issueExpenses({ alpha, initial }: Policy): string {
  return total(alpha === 0 ? "" : tex`\alpha\,b`, initial === 0 ? "" : "I");
}

function grossFormulas(contract: ContractShape): Formula[] {
  const { policy } = contract;
  const expenses = [issueExpenses(policy), ...expenseLeg(contract, "t")].filter(Boolean);
  const spends = expenses.length > 0;
  const collection = commissionLeg(contract, "t");
  const schedules: [string, Schedule][] = [
    [tex`\beta `, commissions(policy)],
    [tex`\gamma `, policy.gamma],
    ["F", policy.fee],
  ];
  const varying = schedules.filter(([symbol, values]) => values.length > 1 && scheduled(symbol, values, "t"));
  const outgo = total(product("b", benefitSymbol(contract)), spends ? "E" : "");
  const explained = [
    spends && {
      en: " $E$ is the present value of the expenses that do not depend on the premium.",
      id: " $E$ adalah nilai sekarang biaya yang tidak bergantung pada premi.",
    },
    collection && {
      en: " $L$ is the present value of the collection expenses on premiums of 1.",
      id: " $L$ adalah nilai sekarang biaya penagihan atas premi sebesar 1.",
    },
  ].flatMap((text) => text || []);
  return [
    ...netFormulas(contract),
    formula(
      `The gross premium also pays the expenses.${explained.map(({ en }) => en).join("")}`,
      `Premi bruto juga menutup biaya.${explained.map(({ id }) => id).join("")}`,
      ...varying.flatMap(([symbol, values]) => byYear(symbol, values)),
      ...(spends ? [defined("E", expenses)] : []),
      ...(collection ? [`L=${collection}`] : []),
      tex`${premiumSymbol(contract, "G")}=\frac{${outgo}}{${kept(contract, premiumAnnuitySymbol(contract), "G")}}`,
    ),
  ];
}

function varianceFormulas(contract: ContractShape): Formula[] {
  const mean = benefitSymbol(contract);
  if (contract.policy.product === "annuity" || hasRefunds(contract)) {
    return [
      ...netFormulas(contract),
      formula(
        "$Z$ is the present value of all that the policy pays. The expectations are over the lifetimes and, where interest is random, over the rates.",
        "$Z$ adalah nilai sekarang seluruh pembayaran polis. Ekspektasi diambil atas sisa usia dan, bila bunga bersifat acak, atas suku bunga.",
        tex`\text{Var}(Z)=\text{E}\left[Z^{2}\right]-\left(\text{E}\left[Z\right]\right)^{2}`,
      ),
    ];
  }
  return [
    ...benefitFormulas(contract),
    formula(
      `$Z$ is the present value of the benefit. \${}^{2}A$ is $${mean}$ with every amount squared, and with the expected square of the discount factor in place of $v(t)$. Where interest is not random, that is $v(t)$ squared.`,
      `$Z$ adalah nilai sekarang santunan. \${}^{2}A$ adalah $${mean}$ dengan setiap besaran dikuadratkan, dan ekspektasi kuadrat faktor diskonto menggantikan $v(t)$. Bila bunga tidak acak, nilainya kuadrat dari $v(t)$.`,
      tex`\text{Var}(Z)=b^{2}\left({}^{2}A-${bracketed(mean)}^{2}\right)`,
    ),
  ];
}

/** What an annuity's present value is divided by to accumulate it. */
export function accumulation(contract: ContractShape, end = timeOf(coverEnd(contract))): string {
  return product(`v(${end})`, contract.policy.accumulate === "interest" ? "" : alive(statusSymbol(contract), end));
}

function accumulatedFormulas(contract: ContractShape): Formula[] {
  const [en, id] =
    contract.policy.accumulate === "interest"
      ? ["at interest alone", "dengan bunga saja"]
      : ["at interest and shared among the survivors", "dengan bunga dan dibagi di antara yang masih hidup"];
  return [
    ...annuityFormulas(contract),
    formula(
      `Accumulated to its end ${en}, the annuity is worth`,
      `Bila diakumulasikan sampai akhir masanya ${id}, nilai anuitas adalah`,
      tex`${annuitySymbol(contract, "s")}=\frac{${annuitySymbol(contract)}}{${accumulation(contract)}}`,
    ),
  ];
}

interface Notation {
  /** What heads a column of it. */
  symbol(contract: ContractShape): string;
  formulas(contract: ContractShape): Formula[];
}

export const QUANTITY_NOTATION: Record<Quantity, Notation> = {
  apv: {
    symbol: (contract) =>
      total(
        product("b", benefitSymbol(contract)),
        hasRefunds(contract) ? product(premiumSymbol(contract, "P"), "R") : "",
      ),
    formulas: (contract) => (hasRefunds(contract) ? netFormulas(contract) : benefitFormulas(contract)),
  },
  annuity: { symbol: premiumAnnuitySymbol, formulas: premiumAnnuityFormulas },
  premium: { symbol: (contract) => premiumSymbol(contract, "P"), formulas: netFormulas },
  gross: { symbol: (contract) => premiumSymbol(contract, "G"), formulas: grossFormulas },
  loading: {
    symbol: (contract) => `${premiumSymbol(contract, "G")}-${premiumSymbol(contract, "P")}`,
    formulas: grossFormulas,
  },
  variance: { symbol: () => tex`\text{Var}(Z)`, formulas: varianceFormulas },
  annuityValue: { symbol: (contract) => product("b", annuitySymbol(contract)), formulas: annuityFormulas },
  accumulated: { symbol: (contract) => product("b", annuitySymbol(contract, "s")), formulas: accumulatedFormulas },
};
