import fc from "fast-check";
import { describe, it } from "vitest";
import { expectNear, value } from "../support/calls";
import * as some from "../support/contracts";
import { longhand, tanhSinh } from "../support/longhand";

const { check, policyText } = some;

const remembered = (f) => {
  const known = new Map();
  return (t) => known.get(t) ?? known.set(t, f(t)).get(t);
};

const couple = fc.array(fc.tuple(some.age, some.mortality), { minLength: 1, maxLength: 3 });

function setting(lives, interest, status) {
  const [ages, bases] = [
    [lives.map(([age]) => age)],
    [lives.map(([, basis]) => String(basis === 111 ? "DEMOIVRE" : basis))],
  ];
  return {
    ages,
    bases,
    v: remembered((t) => value("INTEREST.DISCOUNT", t, interest)),
    p: remembered((t) => value("JOINT.TPX", ages, t, bases, `status=${status}`)),
  };
}

describe("every basis with every policy", () => {
  const status = fc.constantFrom("joint", "last");

  it("gives the sums of the definitions", () => {
    const discrete = some.contract({
      claims: fc.constantFrom("end", "start", 2, 4),
      frequency: fc.constantFrom(1, 2, 3),
      status,
    });
    check(
      fc.property(couple, some.interest, discrete, (lives, interest, { term, keys }) => {
        const { ages, bases, v, p } = setting(lives, interest, keys.status);
        const expected = longhand(v, p, term, keys);
        const ours = (name) => value(`JOINT.${name}`, ages, term, 1000, interest, bases, policyText(keys));
        // Differences of tpx are good to about 1e-16, hence the floor.
        expectNear(ours("APV"), 1000 * expected.apv(), 1e-9, 1e-10);
        expectNear(ours("ANNUITY"), 1000 * expected.annuity(), 1e-9, 1e-12);
        expectNear(ours("PREMIUM"), 1000 * expected.premium(), 1e-9, 1e-10);
        expectNear(ours("GROSS"), expected.gross(1000), 1e-9, 1e-10);
        expectNear(ours("LOADING"), expected.gross(1000) - 1000 * expected.premium(), 1e-9, 1e-9);
      }),
      120,
    );
  });

  it("gives the variance of the definition, with twice the short rate for E[v²]", () => {
    const discrete = some.contract({ claims: fc.constantFrom("end", "start", 4) });
    check(
      fc.property(
        some.age,
        some.mortality,
        fc.constantFrom("CIR", "VASICEK"),
        discrete,
        (age, basis, model, { term, keys }) => {
          const sigma = model === "CIR" ? 0.15 : 0.02;
          const interest = value(`${model}.MODEL`, 0.5, 0.05, sigma, 0.03);
          const { v, p } = setting([[age, basis]], interest, "joint");
          const squared = (t) => value(`${model}.BOND`, t, 0.5, 0.1, sigma * (model === "CIR" ? Math.SQRT2 : 2), 0.06);
          const expected = longhand(v, p, term, keys);
          const variance = expected.secondMoment(squared) - expected.apv() ** 2;
          expectNear(value("LIFE.VARIANCE", age, term, 1, interest, basis, policyText(keys)), variance, 1e-9, 1e-11);
        },
      ),
      60,
    );
  });

  it("gives the integrals of the definitions", () => {
    const old = fc.array(fc.tuple(some.between(80, 85), some.mortality), { minLength: 1, maxLength: 2 });
    check(
      fc.property(old, some.interest, status, (lives, interest, kind) => {
        const { ages, bases, v, p } = setting(lives, interest, kind);
        const term = 12;
        const omegas = bases[0].map((basis, i) => Number(/omega=([\d.]+)/.exec(basis)?.[1] ?? Infinity) - ages[0][i]);
        const birthdays = ages[0].flatMap((age) =>
          Array.from({ length: term + 1 }, (_, k) => [k, k - (age % 1)]).flat(),
        );
        const cuts = [...new Set([...birthdays, ...omegas])].filter((t) => t >= 0 && t <= term).sort((a, b) => a - b);
        const integral = (f) => cuts.slice(1).reduce((sum, to, i) => sum + tanhSinh(f, cuts[i], to), 0);
        const ours = (name, rates) =>
          value(name, ages, term, 1, rates, bases, `claims=continuous; frequency=continuous; status=${kind}`);
        expectNear(
          ours("JOINT.ANNUITY", interest),
          integral((t) => v(t) * p(t)),
          1e-10,
        );
        // Ā = 1 − v(n) npx − ∫ tpx v delta dt, with delta by differences of ln v inside the year.
        const delta = (t) => {
          const [year, h] = [Math.min(Math.floor(t), term - 1), 1e-5];
          const centre = Math.min(Math.max(t, year + h), year + 1 - h);
          return Math.log(v(centre - h) / v(centre + h)) / (2 * h);
        };
        expectNear(ours("JOINT.APV", interest), 1 - v(term) * p(term) - integral((t) => p(t) * v(t) * delta(t)), 1e-9);
      }),
      30,
    );
  });
});

describe("closed forms", () => {
  const continuous = "claims=continuous; frequency=continuous";

  it.each([0.001, 0.02, 3, 500, 1e6])("a constant force of %d", (mu) => {
    const args = [30, "life", 1, "FORCE(delta=0.03)", `CONSTANT(mu=${mu})`, continuous];
    expectNear(value("LIFE.APV", ...args), mu / (mu + 0.03), 1e-11);
    expectNear(value("LIFE.ANNUITY", ...args), 1 / (mu + 0.03), 1e-11);
    expectNear(value("LIFE.PREMIUM", ...args), mu, 1e-11);
  });

  it.each([0.05, 0.2, 0.5, 1, 3.5])("De Moivre's expectation of life with alpha = %d", (alpha) => {
    for (const age of [0, 50.3, 104.25, 104.999]) {
      expectNear(
        value("LIFE.EX", age, `DEMOIVRE(omega=105; alpha=${alpha})`, "complete"),
        (105 - age) / (alpha + 1),
        1e-10,
      );
    }
  });

  it("Weibull's from birth, where its force is singular", () => {
    // S(x) = exp(−2k√x), so the mean is 2 / (2k)².
    expectNear(value("LIFE.EX", 0, "WEIBULL(k=0.5; n=-0.5)", "complete"), 2, 1e-10);
  });

  it("Ā = i/delta A on a table with uniform deaths", () => {
    const apv = (policy) => value("LIFE.APV", 40, "life", 1, 0.05, "TMPI2023M", policy);
    expectNear(apv("claims=continuous"), (0.05 / Math.log(1.05)) * apv(""), 1e-12);
  });

  it("the three fractional-age assumptions", () => {
    const half = (fraction) => value("LIFE.TPX", 40, 0.5, `TABLE(first=40; q=0.2; fraction=${fraction})`);
    expectNear(half("udd"), 0.9, 1e-14);
    expectNear(half("constant"), Math.sqrt(0.8), 1e-14);
    expectNear(half("balducci"), 0.8 / 0.9, 1e-14);
  });
});
