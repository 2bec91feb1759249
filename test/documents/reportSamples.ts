import { strFromU8, unzipSync } from "fflate";
import { PRESETS } from "../../src/studies/presets";

export const partOf = (docx, name) => strFromU8(unzipSync(docx)[name]);

const law = (form, ...parameters) => ({ kind: "law", form, parameters });
const small = (changes) => ({
  ...PRESETS[0],
  interest: { kind: "flat", rate: 0.05 },
  comparisons: [],
  rows: { from: 30, to: 40, step: 10 },
  term: 8,
  tables: ["premiums", "steps"],
  ...changes,
});

/** Studies whose formulas no example has, the longest of each kind among them. */
export const UNUSUAL_STUDIES = [
  small({
    interest: { kind: "estimate", model: "CIR", estimator: "mle", discounting: "thesis" },
    mortality: [{ kind: "builtIn", name: "SSSM" }],
    policy: {
      ...{ product: "endowment", claims: "12", defer: "2", pattern: "1x3 2 2.5 4", growth: "3%", premiums: "1 2" },
      ...{ refund: "50%", cashback: "10%", alpha: "2%", initial: "50000", beta: "40% 5%", gamma: "0.1%" },
      ...{ fee: "10000 5000", claimfee: "25000", reserve: "gross" },
    },
    quantities: ["apv", "premium", "variance"],
  }),
  small({
    interest: { kind: "estimate", model: "VASICEK", estimator: "mle", discounting: "exact" },
    mortality: [law("weibull", 2e-11, 5)],
    ages: [60, 55],
    policy: {
      ...{ product: "annuity", defer: "3", certain: "4", payments: "12", pattern: "increasing", growth: "2%" },
      ...{ status: "last", copula: "frank", tau: "0.3", coupling: "birth", shock: "0.1%" },
    },
  }),
  small({
    mortality: [{ kind: "fitted", law: "heligman", table: { kind: "builtIn", name: "TMPI2023M" }, from: 0, to: 90 }],
    ages: [40, 35, 30],
    policy: { claims: "continuous", frequency: "continuous", status: "2", causes: "1 2 0", claimfee: "100" },
    comparisons: [{ policy: { product: "pure", status: "last", premiums: "decreasing" } }],
  }),
  small({
    ages: [40, 35],
    policy: { product: "endowment", copula: "gumbel", tau: "0.2", coupling: "yearly", reserve: "zillmer", alpha: "1%" },
    comparisons: [{ policy: { copula: "clayton", coupling: "issue" } }],
  }),
];
