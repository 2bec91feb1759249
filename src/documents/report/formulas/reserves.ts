// The formulas of a reserve, by each method.
import type { Policy } from "../../../engine/contracts/policy";
import { angle, bracketed, byYear, defined, type Formula, formula, inARow, number, product, tex, total } from "./latex";
import { benefitLeg, expenseLeg, premiumLeg, refundLeg } from "./legs";
import {
  alive,
  type ContractShape,
  livesNeeded,
  premiumAnnuitySymbol,
  premiumEnd,
  premiumSymbol,
  statusSymbol,
  timeOf,
} from "./notation";
import { commissionLeg, issueExpenses, kept, QUANTITY_NOTATION } from "./premiums";

type ReserveMethod = Policy["reserve"];

const AT_T = "^{[t]}";
const [BENEFITS, PREMIUMS] = [tex`b\,A${AT_T}`, tex`\ddot{a}${AT_T}`];
const [FIRST, RENEWAL] = [tex`\alpha^{M}`, tex`\beta^{M}`];

/** The value at t of the years from t on, unless there is nothing to value. */
function fromT(contract: ContractShape, letter: string, sums: readonly string[]): string[] {
  const now = product("v(t)", alive(statusSymbol(contract), "t"));
  return sums.some(Boolean) ? [defined(letter + AT_T, sums, tex`\frac{1}{${now}}`)] : [];
}

function stillToCome(contract: ContractShape): Formula {
  const conditional = livesNeeded(contract) < contract.lives || contract.policy.certain > 0;
  const [en, id] = conditional
    ? [
        " Here every probability is conditional on all the lives being alive at $t$.",
        " Di sini setiap peluang bersyarat pada semua jiwa masih hidup saat $t$.",
      ]
    : ["", ""];
  return formula(
    `A reserve is held at time $t$, before the premium then due. The mark $[t]$ stands for the value at $t$ of the policy years from $t$ on.${en}`,
    `Cadangan dihitung pada saat $t$, sebelum premi yang jatuh tempo saat itu. Tanda $[t]$ menyatakan nilai pada saat $t$ dari tahun-tahun polis sejak $t$.${id}`,
    ...fromT(contract, "A", benefitLeg(contract, "k")),
    ...fromT(contract, tex`\ddot{a}`, [premiumLeg(contract, "k")]),
    ...fromT(contract, "R", refundLeg(contract, "k")),
  );
}

function income(contract: ContractShape, premium: string, kind: "P" | "G"): string {
  const retained = kept(contract, PREMIUMS, kind, AT_T);
  return product(premium, retained.endsWith(PREMIUMS) ? retained : bracketed(retained));
}

function net(contract: ContractShape): Formula {
  const line = `{}_{t}V=${BENEFITS}-${income(contract, premiumSymbol(contract, "P"), "P")}`;
  return formula("The net premium reserve is", "Cadangan premi bersih adalah", line);
}

function gross(contract: ContractShape): Formula[] {
  const { policy } = contract;
  const expenses = expenseLeg(contract, "k");
  const premium = typeof policy.quoted === "number" ? number(policy.quoted) : premiumSymbol(contract, "G");
  const [en, id] = issueExpenses(policy)
    ? [" At $t=0$ the expenses of issue are added.", " Pada $t=0$ biaya awal ditambahkan."]
    : ["", ""];
  return [
    formula(
      `The gross premium reserve counts the expenses and the gross premiums.${en}`,
      `Cadangan premi bruto memperhitungkan biaya dan premi bruto.${id}`,
      ...fromT(contract, "E", expenses),
      ...fromT(contract, "L", [commissionLeg(contract, "k")]),
      `{}_{t}V^{G}=${total(BENEFITS, expenses.length > 0 ? `E${AT_T}` : "")}-${income(contract, premium, "G")}`,
    ),
  ];
}

function zillmer(contract: ContractShape): Formula[] {
  return [
    net(contract),
    formula(
      "The Zillmer reserve takes off the part of the initial expense that later premiums have still to repay.",
      "Cadangan Zillmer mengurangkan bagian biaya awal yang masih akan dilunasi oleh premi berikutnya.",
      tex`{}_{t}V^{Z}={}_{t}V-\alpha\,b\,\frac{${PREMIUMS}}{${premiumAnnuitySymbol(contract)}}`,
    ),
  ];
}

function fullPreliminaryTerm(contract: ContractShape): Formula[] {
  const renewal = tex`\beta^{F}`;
  return [
    formula(
      "The full preliminary term reserve is 0 at $t=0$. From $t=1$ on it is the net reserve of the remaining contract, priced at time 1.",
      "Cadangan full preliminary term bernilai 0 pada $t=0$. Mulai $t=1$ nilainya adalah cadangan bersih sisa kontrak, dengan premi yang dihitung pada saat 1.",
      tex`${renewal}=\frac{b\,A^{[1]}}{${kept(contract, tex`\ddot{a}^{[1]}`, "P", "^{[1]}")}}`,
      `{}_{t}V^{F}=${BENEFITS}-${income(contract, renewal, "P")}`,
    ),
  ];
}

/** What the methods share that differ only in their period j and their allowance D. */
function modified(contract: ContractShape): Formula[] {
  const status = statusSymbol(contract);
  const annuity = tex`\ddot{a}_{${status}:${angle("j")}}`;
  const toCome = tex`\frac{1}{v(t)\,${alive(status, "t")}}\sum_{k=t}^{j-1}v(k)\,${alive(status, "k")}`;
  return [
    net(contract),
    formula(
      `A modified reserve takes the premium $${FIRST}$ in the first year, $${RENEWAL}$ in years 2 to $j$, and $P$ after that. It is 0 at $t=0$, and with a single premium it is the net reserve. Each method sets $j$ and the allowance $D$. With $c$ the present value of the first year's death benefit, $D_{F}$ is the allowance that makes $${FIRST}=c$.`,
      `Cadangan modifikasi memakai premi $${FIRST}$ pada tahun pertama, $${RENEWAL}$ pada tahun ke-2 sampai ke-$j$, lalu $P$. Nilainya 0 pada $t=0$, dan untuk premi tunggal sama dengan cadangan bersih. Setiap metode menetapkan $j$ dan selisih $D$. Dengan $c$ nilai sekarang santunan kematian tahun pertama, $D_{F}$ adalah selisih yang membuat $${FIRST}=c$.`,
      inARow(tex`${RENEWAL}=P+\frac{D}{${annuity}}`, `${FIRST}=${RENEWAL}-D`),
      tex`D_{F}=(P-c)\,\frac{${annuity}}{${annuity}-1}`,
      tex`{}_{t}V^{M}={}_{t}V-(${RENEWAL}-P)\,${toCome}`,
    ),
  ];
}

const NINETEEN = {
  en: "$P_{19}$ is the net premium of whole life cover for $b$, priced at time 1 and paid for 19 years.",
  id: "$P_{19}$ adalah premi bersih asuransi seumur hidup sebesar $b$ yang dihitung pada saat 1 dan dibayar selama 19 tahun.",
};

const allYears = (contract: ContractShape): string => `j=${timeOf(premiumEnd(contract))}`;

function upTo20(contract: ContractShape): string {
  const end = premiumEnd(contract);
  return end.afterTerm ? tex`j=\min(${timeOf(end)},20)` : `j=${Math.min(end.years, 20)}`;
}

const METHODS: Record<ReserveMethod, (contract: ContractShape) => Formula[]> = {
  net: (contract) => [net(contract)],
  gross,
  zillmer,
  fpt: fullPreliminaryTerm,
  crvm: (contract) => [
    ...modified(contract),
    formula(
      `In the Commissioners method, ${NINETEEN.en}`,
      `Pada metode Commissioners, ${NINETEEN.id}`,
      inARow(allYears(contract), tex`D=\max(0,\min(D_{F},P_{19}-c))`),
    ),
  ],
  illinois: (contract) => [
    ...fullPreliminaryTerm(contract),
    ...modified(contract),
    formula(
      `In the Illinois method, ${NINETEEN.en} The method applies when $P$ is above the premium of whole life cover paid for 20 years. Otherwise the reserve is the full preliminary term one.`,
      `Pada metode Illinois, ${NINETEEN.id} Metode ini berlaku bila $P$ melebihi premi asuransi seumur hidup yang dibayar selama 20 tahun. Jika tidak, dipakai cadangan full preliminary term.`,
      inARow(upTo20(contract), "D=P_{19}-c"),
    ),
  ],
  newjersey: (contract) => [
    ...modified(contract),
    formula("In the New Jersey method,", "Pada metode New Jersey,", inARow(upTo20(contract), "D=D_{F}")),
  ],
  canadian: (contract) => [
    ...fullPreliminaryTerm(contract),
    ...modified(contract),
    formula(
      "In the Canadian method, $P_{\\infty}$ is the net premium of whole life cover for $b$, paid for life. The method applies when $P>P_{\\infty}$. Otherwise the reserve is the full preliminary term one.",
      "Pada metode Canadian, $P_{\\infty}$ adalah premi bersih asuransi seumur hidup sebesar $b$ yang dibayar seumur hidup. Metode ini berlaku bila $P>P_{\\infty}$. Jika tidak, dipakai cadangan full preliminary term.",
      inARow(
        allYears(contract),
        tex`D=(P_{\infty}-c)\,\frac{\ddot{a}_{${statusSymbol(contract)}:${angle("j")}}}{\ddot{a}_{${statusSymbol(contract)}:${angle("j")}}-1}`,
      ),
    ),
  ],
};

export function reserveFormulas(contract: ContractShape, method: ReserveMethod): Formula[] {
  return [
    ...QUANTITY_NOTATION[method === "gross" ? "gross" : "premium"].formulas(contract),
    stillToCome(contract),
    ...METHODS[method](contract),
  ];
}

/** The premiums of the methods whose reserves are written without them. */
export function modifiedPremiumFormulas(contract: ContractShape, methods: readonly ReserveMethod[]): Formula[] {
  const [level, all] = [premiumSymbol(contract, "P"), premiumAnnuitySymbol(contract)];
  const first = (mark: string): string =>
    tex`\alpha^{${mark}}=${level}-(\beta^{${mark}}-${level})\,\frac{${all}-a_{1}}{a_{1}}`;
  const renewals = [
    ...(methods.includes("zillmer") ? [tex`\beta^{Z}=${level}+\frac{\alpha\,b}{${all}}`, first("Z")] : []),
    ...(methods.includes("fpt") ? [first("F")] : []),
  ];
  if (renewals.length === 0) return [];
  return [
    formula(
      "The first year's premium and the renewal premiums are together worth the same as the net premiums. With $a_{1}$ the value of the first year's premiums of 1, they are",
      "Premi tahun pertama dan premi lanjutan bersama-sama bernilai sama dengan premi bersih. Dengan $a_{1}$ nilai premi tahun pertama sebesar 1, premi-premi itu adalah",
      ...renewals,
    ),
  ];
}

export function cashValueFormula({ policy: { surrender } }: ContractShape): Formula {
  const whole = surrender.every((share) => share === 1);
  return formula(
    "The cash value at the end of year $t$ follows from each method's own reserve.",
    "Nilai tebus pada akhir tahun ke-$t$ diperoleh dari cadangan menurut metode masing-masing.",
    tex`{}_{t}CV=${product(whole ? "" : "s_{t}", tex`\max(0,{}_{t}V)`)}`,
    ...(whole ? [] : byYear("s", surrender, 1)),
  );
}
