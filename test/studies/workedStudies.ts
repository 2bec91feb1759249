import { law, estimate } from "../../src/studies/presets/preset";
import { PRESETS } from "../../src/studies/presets";

const table = (name) => ({ kind: "builtIn", name });
const typed = (model, sigma, discounting = "exact") => ({
  kind: "typed",
  model,
  discounting,
  kappa: 0.6,
  theta: 0.05,
  sigma,
  r0: 0.04,
});

/** The main example with the working alone, and some of its inputs changed. */
export const workedStudy = (changes) => ({ ...PRESETS[0], comparisons: [], tables: ["longhand"], ...changes });

/** Every interest, mortality, product and kind of term that the working covers, with each life's basis text. */
export const WORKED = {
  "CIR, De Moivre, term": [{}, ["DEMOIVRE(omega=111)"]],
  "Vasicek, table, endowment": [
    { interest: estimate("VASICEK"), mortality: [table("TMPI2023F")], policy: { product: "endowment" } },
    ["TMPI2023F"],
  ],
  "CIR by the thesis, Gompertz, whole life": [
    { interest: estimate("CIR", "thesis", "thesis"), mortality: [law("gompertz", 0.00005, 1.095)], term: "life" },
    ["GOMPERTZ(B=0.00005; c=1.095)"],
  ],
  "Vasicek by the thesis, Makeham and a table, two lives": [
    {
      interest: estimate("VASICEK", "ols", "thesis"),
      ages: [35, 30],
      mortality: [law("makeham", 0.0007, 0.00005, 1.095), table("TMPI2023F")],
      policy: { product: "dwiguna" },
    },
    ["MAKEHAM(A=0.0007; B=0.00005; c=1.095)", "TMPI2023F"],
  ],
  "flat, De Moivre, whole life at a broken age": [
    { interest: { kind: "flat", rate: 0.05 }, ages: [70.5], term: "life" },
    ["DEMOIVRE(omega=111)"],
  ],
  "force, select table, claims at the start, to an age": [
    {
      interest: { kind: "force", rate: 0.075 },
      mortality: [table("SSSM")],
      term: { toAge: 45 },
      policy: { claims: "start" },
    },
    ["SSSM"],
  ],
  "typed CIR, Gompertz in its other forms, two lives": [
    {
      interest: typed("CIR", 0.11),
      ages: [40, 38],
      mortality: [law("gompertzG", 0.9995, 1.09), law("gompertzMoments", 76, 14)],
    },
    ["GOMPERTZ(g=0.9995; c=1.09)", "GOMPERTZ(mean=76; sd=14)"],
  ],
  "typed Vasicek, Makeham by s and g, with expenses": [
    {
      interest: typed("VASICEK", 0.01),
      mortality: [law("makehamS", 0.9993, 0.99945, 1.095)],
      policy: { product: "endowment", alpha: "2%", reserve: "zillmer" },
    },
    ["MAKEHAM(s=0.9993; g=0.99945; c=1.095)"],
  ],
  "flat, table, whole life": [
    { interest: { kind: "flat", rate: 0.04 }, mortality: [table("TMPI2023M")], ages: [60], term: "life" },
    ["TMPI2023M"],
  ],
};

/** The working's four tables. */
export function workingOf({ outline }) {
  const [parameters, sums, premium, reserve] = outline.tables.filter(({ kind }) => kind === "longhand");
  return { parameters, sums, premium, reserve };
}

export const within = (values, { row, column, rows, columns }) =>
  values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
