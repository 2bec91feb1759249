// Every printed formula is worked out as it stands, and must give what the worksheet functions give.
import { describe, expect, test } from "vitest";
import { readPolicy } from "../../src/cells/policy/readPolicy";
import { estimationFormulas } from "../../src/documents/report/formulas/estimation";
import { interestFormulas } from "../../src/documents/report/formulas/interest";
import { mortalityFormulas } from "../../src/documents/report/formulas/mortality";
import * as notation from "../../src/documents/report/formulas/notation";
import { QUANTITY_NOTATION } from "../../src/documents/report/formulas/premiums";
import {
  cashValueFormula,
  modifiedPremiumFormulas,
  reserveFormulas,
} from "../../src/documents/report/formulas/reserves";
import { statusFormulas } from "../../src/documents/report/formulas/status";
import { BACKTEST, fackler, PROFIT } from "../../src/documents/report/formulas/tables";
import { BI_RATES } from "../../src/studies/data/biRates";
import { column, expectNear, grid, named, value } from "../support/calls";
import { reader } from "./latexReader";

const INTEREST = "CIR(kappa=0.4; theta=0.06; sigma=0.1; r0=0.03)";
const MORTALITY = "MAKEHAM(A=0.004; B=0.0001; c=1.1)";
const BENEFIT = 1000;
const linesOf = (formulas) => formulas.flatMap(({ lines }) => lines);
const near = (actual, expected) => expectNear(actual, expected, 1e-6, 1e-7);

function remembered(work) {
  const values = new Map();
  return (...given) => values.get(String(given)) ?? values.set(String(given), work(...given)).get(String(given));
}

/** A reader of a contract's formulas who knows v(t), each life's mortality and the inputs. */
function contractReader(text, ages, term, write, more = {}) {
  const policy = readPolicy([[text]]);
  const contract = { policy, lives: ages.length, forLife: term === "life" };
  const own = remembered((t, life) => value("LIFE.TPX", ages[life - 1], t, MORTALITY));
  const force = (t, life) => value("LIFE.MU", ages[life - 1] + t, MORTALITY);
  const status = notation.statusSymbol(contract).replace("\\overline{xy}", "last");
  const dead = (age) => 1 - value("LIFE.TPX", 0, age, MORTALITY);
  const { growth: g, refund: rho, cashback: xi, alpha, initial: I, claimfee: K, shock: lambda, dependence } = policy;
  const known = {
    ...{ g, rho, xi, alpha, I, K, lambda, theta_C: dependence, beta: policy.beta[0], gamma: policy.gamma[0] },
    ...{ F: policy.fee[0], n: term, b: BENEFIT, x: ages[0], y: ages[1], F1: dead, F2: dead },
    v: remembered((t) => value("INTEREST.DISCOUNT", t, INTEREST)),
    p_life: own,
    mu_life: force,
    p_x: (t) => own(t, 1),
    p_y: (t) => own(t, 2),
    rate_x: (t) => 1 - own(t + 1, 1) / own(t, 1),
    rate_y: (t) => 1 - own(t + 1, 2) / own(t, 2),
    // The printed force is a derivative, which the reader takes numerically.
    [`mu_${status}`]: (t) => Math.log(read(`@p_${status}(t-h)/@p_${status}(t+h)`, { t, h: 1e-4 })) / 2e-4,
    ...more,
  };
  const names = {
    benefit: notation.benefitSymbol(contract),
    accumulated: notation.annuitySymbol(contract, "s"),
    annuity: notation.annuitySymbol(contract),
    premiums: notation.premiumAnnuitySymbol(contract),
    ...(policy.frequency !== 1 && {
      P: notation.premiumSymbol(contract, "P"),
      G: notation.premiumSymbol(contract, "G"),
    }),
  };
  const longestFirst = Object.fromEntries(Object.entries(names).sort(([, a], [, b]) => b.length - a.length));
  const read = reader(linesOf([...statusFormulas(contract), ...write(contract)]), known, longestFirst);
  const valued = (name, ...rest) =>
    value(`${ages.length > 1 ? "JOINT" : "LIFE"}.${name}`, [ages], term, BENEFIT, INTEREST, MORTALITY, ...rest, text);
  const rows = (name) => named(grid(`LIFE.${name}`, ages[0], term, BENEFIT, INTEREST, MORTALITY, text));
  return { contract, read, valued, rows };
}

const CONTRACTS = [
  ["term"],
  ["term", [45], "life"],
  ["endowment; pay=5", [45], "life"],
  ["pure; defer=2"],
  ["pure; pattern=increasing; growth=3%"],
  ["endowment; claims=start; maturity=2"],
  ["endowment; claims=4; frequency=2; pay=6; defer=3"],
  ["endowment; claims=continuous; frequency=continuous"],
  ["claims=continuous; frequency=continuous; pattern=decreasing; premiums=increasing; defer=1"],
  ["endowment; pattern=increasing; defer=1; premiums=decreasing"],
  ["endowment; pattern=decreasing; growth=2%; defer=2; premiums=decreasing; pay=4"],
  ["endowment; pattern=1x3 2 4; growth=2%; defer=2; premiums=2 2 3"],
  ["alpha=2%; initial=5; beta=3%; gamma=0.1%; fee=2; frequency=4; pay=5"],
  ["endowment; beta=4%; beta1=40%; fee=2; defer=2"],
  ["endowment; beta=30% 10% 5%; beta1=105%; gamma=0.2% 0.1%; fee=10 5x4 0; claimfee=7; claims=2; defer=1"],
  ["annuity; defer=5; fee=1"],
  ["annuity; timing=arrears; payments=4; growth=2%", [45], "life"],
  ["annuity; defer=3; certain=4; payments=continuous; pay=2"],
  ["annuity; certain=4; timing=arrears; pattern=increasing"],
  ["annuity; defer=6; refund=80%; beta=5%; claimfee=3"],
  ["endowment; refund=50%; cashback=20%; pay=5; beta=5%; claims=continuous"],
  ["pure; refund=100%; premiums=1 2 3; defer=2; claimfee=9"],
  ["endowment", [45, 40]],
  ["endowment; status=last; claims=continuous; frequency=12", [45, 40]],
  ["term", [45, 40, 35]],
  ["status=last; claims=2", [45, 40, 35]],
  ["endowment; shock=1%", [45]],
  ["endowment; shock=1%; status=last", [45, 40]],
  ["shock=1%; status=last", [45, 40, 35]],
  ["endowment; causes=2 0; claimfee=4; refund=50%", [45, 40]],
  ["causes=1 0.5 0; claims=continuous", [45, 40, 35]],
  ["causes=0 1; claims=4", [45, 40]],
  ["copula=frank; dependence=3; shock=0.5%", [45, 40]],
  ["copula=clayton; dependence=2; coupling=birth; status=last", [45, 40]],
  ["copula=gumbel; dependence=1.5; coupling=yearly; status=last", [45, 40]],
];

describe.each(CONTRACTS)("%s %j %s", (text, ages = [45], term = 8) => {
  test.each(["apv", "premium", "gross"])("%s", (quantity) => {
    const { formulas, symbol } = QUANTITY_NOTATION[quantity];
    const { contract, read, valued } = contractReader(text, ages, term, formulas);
    near(read(symbol(contract)), valued(quantity.toUpperCase()));
  });

  // The other contracts' reserves take probabilities that the formulas condition in words.
  if (/status|certain/.test(text)) return;
  test.each([
    ["net", ""],
    ["gross", "^{G}"],
    ["zillmer", "^{Z}"],
    ["fpt", "^{F}"],
  ])("%s reserve", (method, mark) => {
    const own = `${text}; reserve=${method}`;
    if (method === "fpt" && /annuity(?!.*defer)/.test(text))
      return expect(() => contractReader(own, ages, term, () => []).valued("RESERVE", 2)).toThrow();
    const { read, valued } = contractReader(own, ages, term, (contract) => reserveFormulas(contract, method));
    for (const t of [2, 7]) near(read(`{}_{t}V${mark}`, { t }), valued("RESERVE", t));
  });
});

test.each(["term", "timing=arrears; frequency=4; accumulate=interest", "defer=2; growth=3%; certain=3"])(
  "the accumulated annuity: %s",
  (text) => {
    const { formulas, symbol } = QUANTITY_NOTATION.accumulated;
    const { contract, read, valued } = contractReader(text, [45, 40], 8, formulas);
    near(read(symbol(contract)), valued("ACCUMULATED"));
  },
);

test.each([
  ["crvm", "endowment", 25],
  ["crvm", "term", 10],
  ["illinois", "endowment", 25],
  ["illinois", "endowment; pay=10", 25],
  ["newjersey", "term", 25],
  ["canadian", "endowment", 15],
])("the %s reserve of %s for %i years", (method, terms, term) => {
  const wholeLife = (age, interest, policy) => value("LIFE.PREMIUM", age, "life", BENEFIT, interest, MORTALITY, policy);
  const v = (t) => value("INTEREST.DISCOUNT", t, INTEREST);
  const fromTime1 = value("INTEREST.CURVE", column(Array.from({ length: 99 }, (_, t) => v(t + 2) / v(1))), "discount");
  const inWords = {
    c: value("LIFE.APV", 45, 1, BENEFIT, INTEREST, MORTALITY),
    P_19: wholeLife(46, fromTime1, "pay=19"),
    P_infty: wholeLife(45, INTEREST, ""),
    annuity_j: () => value("LIFE.ANNUITY", 45, read("j"), 1, INTEREST, MORTALITY),
  };
  const write = (contract) => reserveFormulas(contract, method);
  const { read, valued } = contractReader(`${terms}; reserve=${method}`, [45], term, write, inWords);
  for (const t of [1, 5, term - 1]) near(read("{}_{t}V^{M}", { t }), valued("RESERVE", t));
});

test.each(["shares=0 0 1", "shares=1 0.8 0.6; frequency=4; shock=1%; copula=clayton; dependence=2; coupling=birth"])(
  "an annuity with %s",
  (text) => {
    const { formulas, symbol } = QUANTITY_NOTATION.annuityValue;
    const { contract, read, valued } = contractReader(text, [45, 40], 8, formulas);
    near(read(symbol(contract)), valued("ANNUITY"));
  },
);

test.each([
  ["zillmer", "Z"],
  ["fpt", "F"],
])("the modified premiums of %s", (method, mark) => {
  const write = (contract) => [...reserveFormulas(contract, method), ...modifiedPremiumFormulas(contract, [method])];
  const firstYear = value("LIFE.ANNUITY", 45, 1, 1, INTEREST, MORTALITY, "frequency=2");
  const text = `endowment; frequency=2; pay=5; alpha=3%; reserve=${method}`;
  const { read, rows } = contractReader(text, [45], 8, write, { a_1: firstYear });
  near(read(`\\alpha^{${mark}}`), rows("MODIFIED").first);
  near(read(`\\beta^{${mark}}`), rows("MODIFIED").renewal);
});

test("the cash value", () => {
  const write = (contract) => [...reserveFormulas(contract, "net"), cashValueFormula(contract)];
  const { read, valued } = contractReader("endowment; surrender=0 50% 50% 90%", [45], 8, write);
  for (const t of [1, 3, 6]) near(read("{}_{t}CV", { t }), valued("SURRENDER", t));
});

test.each(["endowment", "claims=start"])("Fackler's recursion: %s", (text) => {
  const V = (t) => valued("RESERVE", t);
  const { read, contract, valued } = contractReader(text, [45], 8, (contract) => [fackler(contract)], {
    V,
    P: () => valued("PREMIUM"),
  });
  near(read(fackler(contract).lines[1].split("=")[1].replace(/\bP\b/, "@P(0)"), { t: 3 }), V(4));
});

test("the profit signature", () => {
  const policy = "endowment; beta=10%; fee=3; claimfee=20; lapse=8%; surrender=80%; reserve=zillmer; alpha=2%";
  const contract = [45, 8, BENEFIT, 0.04, MORTALITY];
  const [names, ...rows] = grid("LIFE.PROFIT", ...contract, 0.06, "SULT", policy);
  const printed = (name) => (t) => rows[t][names.indexOf(name)];
  const read = reader(linesOf(PROFIT), {
    ...{ G_in: printed("premium"), E_in: printed("expenses"), i_in: () => 0.06, S_in: () => BENEFIT + 20 },
    q_in: (t) => value("LIFE.TQX", 44 + t, 1, "SULT"),
    u_in: (t) => (t < 8 ? 0.08 : 0),
    V: (t) => value("LIFE.RESERVE", ...contract, t, policy),
    CV: (t) => value("LIFE.SURRENDER", ...contract, t, policy),
  });
  for (const t of [1, 4, 8]) near(read("\\Pi_{t}", { t }), printed("signature")(t));
});

test("the errors of a backtest", () => {
  const rates = BI_RATES["2016–2020"].percents.map((percent) => percent / 100);
  const scores = named(grid("CIR.BACKTEST", column(rates), 1 / 12));
  const { kappa, theta } = named(grid("CIR.FIT", column(rates.slice(0, scores.n_fit)), 1 / 12));
  const read = reader(BACKTEST.lines, {
    kappa,
    theta,
    dt: 1 / 12,
    F: scores.n_fit,
    H: scores.n_test,
    r: (t) => rates[t - 1],
  });
  near(read("@MAPE"), scores.mape);
  near(read("@RMSE"), scores.rmse);
});

describe.each([
  [0.05, { i: 0.05 }],
  ["FORCE(delta=0.04)", { delta: 0.04 }],
  ...["CIR", "VASICEK"].flatMap((model) =>
    [0.02, 0].map((sigma) => [
      `${model}(kappa=0.4; theta=0.06; sigma=${sigma}; r0=0.03)`,
      { kappa: 0.4, theta: 0.06, sigma, r_0: 0.03 },
    ]),
  ),
])("interest %s", (basis, known) => {
  test("v(t)", () => {
    const read = reader(linesOf(interestFormulas(basis).discount), known);
    for (const t of [1, 7.5]) near(read("v(t)", { t }), value("INTEREST.DISCOUNT", t, basis));
  });
});

test.each(["CIR", "VASICEK"])("%s's mean, variance and thesis recursion", (model) => {
  const known = { kappa: 0.4, theta: 0.06, sigma: 0.02, r_0: 0.03 };
  const given = Object.values(known);
  const sides = (lines) => lines.map((line) => line.slice(line.indexOf("=") + 1));
  const [mean, variance] = sides(linesOf(interestFormulas(value(`${model}.MODEL`, ...given)).rate));
  near(reader([], known)(mean, { t: 3 }), value(`${model}.RATE`, 3, ...given));
  expectNear(reader([], known)(variance, { t: 3 }), value(`${model}.VAR`, 3, ...given));
  const thesis = value(`${model}.MODEL`, ...given, "thesis");
  const [, next, discount] = sides(linesOf(interestFormulas(thesis).discount));
  const r = (t) => value(`${model}.RATE`, t, ...given, "thesis");
  near(reader([], { ...known, r })(next, { t: 3 }), r(4));
  near(reader([], { r })(discount, { t: 3 }), value("INTEREST.DISCOUNT", 3, thesis));
});

test.each([
  ["CIR", "ols"],
  ["VASICEK", "ols"],
  ["VASICEK", "thesis"],
])("%s's estimates by %s", (model, method) => {
  const rates = BI_RATES["2016–2020"].percents.map((percent) => percent / 100);
  const read = reader(linesOf(estimationFormulas(model, method)), {
    m: rates.length - 1,
    dt: 1 / 12,
    r: (t) => rates[t - 1],
  });
  const fit = named(grid(`${model}.FIT`, column(rates), 1 / 12, method));
  for (const name of ["kappa", "theta", "sigma"]) near(read(`\\${name}`), fit[name]);
});

test.each([
  111,
  "DEMOIVRE(omega=100; alpha=0.5)",
  "GOMPERTZ(g=0.999; c=1.08)",
  MORTALITY,
  "WEIBULL(k=2e-9; n=4)",
  "CONSTANT(mu=0.02)",
])("survival on %s", (basis) => {
  const { formulas, survival } = mortalityFormulas(basis);
  const known = Object.fromEntries(
    Object.entries(survival.values).map(([key, number]) => [key.replace("\\", ""), number]),
  );
  near(reader(linesOf(formulas), { ...known, x: 40 })("{}_{t}p_{x}", { t: 12.5 }), value("LIFE.TPX", 40, 12.5, basis));
});
