// Each job prepares its inputs and returns the work of one repetition. That work differs by repetition, so no result can be reused.
import { randomLcg } from "d3-random";

const range = (length, at) => Array.from({ length }, (_, i) => at(i));
const AGES = range(50, (i) => [20 + i]);
const TERMS = [range(40, (i) => i + 1)];
const DURATIONS = [range(40, (i) => i)];
/** A grid is timed for less than a second, which can fall wholly in a slow spell of the machine. */
export const GRID_TRIES = 5;
const CIR = [0.3, 0.05, 0.08, 0.04];
const rate = (repetition) => 0.05 + repetition * 1e-7;
const model = (repetition) => `CIR(kappa=0.58; theta=${rate(repetition)}; sigma=0.11)`;

/** The monthly history that both we and SciPy fit. */
export function history(call, length) {
  // One call simulates at most 200 years, so a longer history goes on from the last rate.
  const rates = [CIR[3]];
  for (let seed = 7; rates.length < length; seed++) {
    rates.push(
      ...call("CIR.SIMULATE", 200, ...CIR.slice(0, 3), rates.at(-1), 1, 12, seed)
        .slice(1)
        .map((row) => row[1]),
    );
  }
  return rates.slice(0, length);
}

const fit = (length) => (call) => {
  const rates = history(call, length);
  return (j) =>
    call(
      "CIR.FIT",
      rates.map((each) => [each + j * 1e-10]),
      1 / 12,
      "mle",
      "decimal",
    );
};

/** Policies in no order, each argument a column of cells. */
export function book(size, { full = true } = {}) {
  const random = randomLcg(3);
  const column = (at) => range(size, (i) => [at(i)]);
  const whole = (low, high) => column(() => low + Math.floor(random() * (high - low)));
  const [ages, terms] = [whole(20, 65), whole(5, 35)];
  const benefits = column(() => 1e6 * Math.ceil(random() * 500));
  // Columns that a job drops would leave free memory behind, and hide what the call itself takes.
  if (!full) return { ages, terms, benefits };
  return {
    ages,
    terms,
    benefits,
    exactAges: column((i) => ages[i][0] + Math.floor(random() * 365) / 365),
    durations: column((i) => Math.floor(random() * terms[i][0])),
  };
}

const bookReserves = (size) => (call) => {
  const { ages, terms, benefits, durations } = book(size);
  return (j) => call("LIFE.RESERVE", ages, terms, benefits, rate(j), "SULT", durations, "endowment");
};

const bookPremiums = (call) => {
  const { exactAges, terms, benefits } = book(1e5);
  return (j) => call("LIFE.PREMIUM", exactAges, terms, benefits, rate(j), "SULT", "endowment");
};

const portfolio = (policies, repeat) => ({
  title: `CIR premiums of ${policies.toLocaleString("en-US")} policies`,
  repeat,
  policies,
  start(call) {
    const { ages, terms, benefits } = book(policies, { full: false });
    return (j) => call("LIFE.PREMIUM", ages, terms, benefits, model(j), "TMPI2023M");
  },
});

const interval = (length) => (call) => {
  const rates = history(call, length).map((each) => [each]);
  return (j) => call("CIR.INTERVAL", 30, 20, 1e8, rates, "TMPI2023M", "endowment", 0.9, 1 / 12, "decimal", j);
};

/** Excel sends a range anew, as JSON, with every call, so no two calls in a row get the same arrays. */
const separateCalls = (basisOf) => (call) => {
  const copies = range(64, () => JSON.parse(JSON.stringify(basisOf(call))));
  return (j) => {
    for (let i = 0; i < 10_000; i++) call("LIFE.PREMIUM", 20 + (i % 50), 1 + (i % 40), 1e8, rate(j), copies[i % 64]);
  };
};

const wholeLifeGrid = (policy) => (call) => (j) =>
  call("LIFE.PREMIUM", AGES, "life", 1, [range(10, (i) => model(j + i * 1e4))], "TMPI2023M", policy);

const lifeReserves = (basis) => (call) => (j) => call("LIFE.RESERVE", AGES, "life", 1, rate(j), basis, DURATIONS);

const risk = (age, term, policy) => (call) => (j) => call("LIFE.RISK", age, term, 1e8, model(j), "TMPI2023M", policy);

/** `peer` names a baseline in peers.py, and `goal` how many times faster we mean to be. `beside` names another job. */
export const JOBS = {
  flatGrid: {
    title: "net premiums, 50 ages × 40 terms",
    repeat: 400,
    tries: GRID_TRIES,
    peer: "net",
    goal: 5,
    start: (call) => (j) => call("LIFE.PREMIUM", AGES, TERMS, 1, rate(j), "SULT"),
  },
  cirGrid: {
    title: "the same under CIR",
    repeat: 400,
    tries: GRID_TRIES,
    peer: "net",
    goal: 5,
    start: (call) => (j) => call("CIR.PREMIUM", AGES, TERMS, 1, 0.58, rate(j), 0.11),
  },
  grossGrid: {
    title: "gross premiums, 50 ages × 40 terms",
    repeat: 400,
    tries: GRID_TRIES,
    peer: "gross",
    goal: 5,
    start: (call) => (j) =>
      call("LIFE.GROSS", AGES, TERMS, 1, rate(j), "SULT", "endowment; alpha=2%; beta=5%; gamma=0.1%"),
  },
  reserveGrid: {
    title: "reserves, 50 ages × 40 durations",
    repeat: 400,
    tries: GRID_TRIES,
    peer: "reserve",
    goal: 5,
    start: (call) => (j) => call("LIFE.RESERVE", AGES, 40, 1, rate(j), "SULT", DURATIONS, "endowment"),
  },
  bookReserves: {
    title: "reserves of 100,000 policies",
    repeat: 7,
    peer: "bookReserves",
    goal: 2,
    start: bookReserves(1e5),
  },
  bookPremiums: {
    title: "premiums of 100,000 policies at exact ages",
    repeat: 5,
    peer: "bookPremiums",
    goal: 1,
    start: bookPremiums,
  },
  shortFit: { title: "CIR likelihood fit, 60 rates", repeat: 30, peer: "shortFit", goal: 20, start: fit(60) },
  longFit: { title: "CIR likelihood fit, 5,000 rates", repeat: 5, peer: "longFit", goal: 4, start: fit(5000) },
  paths: {
    title: "8,000 exact CIR paths of 120 steps",
    repeat: 9,
    peer: "paths",
    goal: 1,
    start: (call) => (j) => call("CIR.SIMULATE", 10, ...CIR, 8000, 12, j),
  },
  tenThousand: portfolio(1e4, 20),
  hundredThousand: portfolio(1e5, 5),
  million: portfolio(1e6, 3),
  builtInCalls: { title: "10,000 calls, built-in table", repeat: 9, start: separateCalls(() => "TMPI2023M") },
  tableCalls: {
    title: "10,000 calls, a 112-row range",
    repeat: 9,
    beside: "builtInCalls",
    start: separateCalls((call) =>
      call("LIFE.TABLE", "TMPI2023M")
        .slice(1)
        .map((row) => row.slice(0, 2)),
    ),
  },
  tableLifeReserves: {
    title: "whole life reserves on a table, 50 ages × 40 durations",
    repeat: 200,
    start: lifeReserves("TMPI2023M"),
  },
  lawLifeReserves: {
    title: "the same under a law",
    repeat: 200,
    beside: "tableLifeReserves",
    start: lifeReserves("SULT"),
  },
  monthly: {
    title: "whole life, 50 ages × 10 CIR models, monthly",
    repeat: 5,
    start: wholeLifeGrid("claims=12; frequency=12"),
  },
  continuous: {
    title: "the same, continuous",
    repeat: 3,
    start: wholeLifeGrid("claims=continuous; frequency=continuous"),
  },
  endowmentRisk: { title: "LIFE.RISK, 20-year endowment", repeat: 3, start: risk(30, 20, "endowment") },
  lifeRisk: { title: "LIFE.RISK, whole life at 30", repeat: 3, start: risk(30, "life", null) },
  interval: { title: "CIR.INTERVAL, 60 rates, 20 years", repeat: 5, start: interval(60) },
  longInterval: { title: "the same on 600 rates", repeat: 3, beside: "interval", start: interval(600) },
  lawFit: {
    title: "LIFE.FIT, Heligman-Pollard on TMPI 2023",
    repeat: 3,
    start: (call) => (j) =>
      call("LIFE.FIT", call("LIFE.MORTALITY", "TMPI2023M", null, `scale=${1 + j / 100}`), "heligman"),
  },
};
