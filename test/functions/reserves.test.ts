import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectNear, grid, refusal, value } from "../support/calls";
import * as some from "../support/contracts";

const { check, policyText } = some;
const young = some.between(13, 45);
const total = (rows, at) => rows.reduce((sum, row) => sum + row[at], 0);

describe("reserves", () => {
  it.each(["SULT", "GOMPERTZ(B=0.0003; c=1.07)", "WEIBULL(k=2e-6; n=2)"])(
    "for life under %s are 1 − ä(x + t) ÷ ä(x), from issue until hardly anyone is left",
    (law) => {
      const durations = Array.from({ length: 111 }, (_, t) => t);
      const [reserves] = grid("LIFE.RESERVE", 20, "life", 1, 0.05, law, [durations]);
      const [annuities] = grid("LIFE.ANNUITY", [durations.map((t) => 20 + t)], "life", 1, 0.05, law);
      reserves.forEach((held, t) => expectNear(held, 1 - annuities[t] / annuities[0], 1e-12));
      expect(reserves).toEqual(durations.map((t) => value("LIFE.RESERVE", 20, "life", 1, 0.05, law, t)));
    },
  );

  it("for life are answered where an exploding Vasicek passes 1 only after the sums have settled", () => {
    const interest = "VASICEK(kappa=0.05; theta=0.05; sigma=0.02)";
    const [premium, benefits, annuity] = ["PREMIUM", "APV", "ANNUITY"].map((name) =>
      value(`LIFE.${name}`, 45.5, "life", 1, interest, "SULT"),
    );
    expectNear(premium, benefits / annuity, 1e-13);
    expect(value("LIFE.RESERVE", 45.5, "life", 1, interest, "SULT", 1)).toBeGreaterThan(0);
  });

  it("follow the year-to-year recursion, whatever the policy", () => {
    check(
      fc.property(some.age, some.mortality, some.interest, some.contract(), (age, basis, interest, { term, keys }) => {
        const args = [age, term, 1000, interest, basis, policyText(keys)];
        const rows = grid("LIFE.STEPS", ...args).slice(1);
        const premium = value("LIFE.PREMIUM", ...args);
        const apv = value("LIFE.APV", ...args);
        expectNear(total(rows, 5), apv, 1e-11);
        expectNear(premium * total(rows, 6), apv, 1e-11);
        expect(rows[0][7]).toBe(0);
        // v(t) tpx tV + the year's premiums − the year's benefits = the same product a year later.
        const held = (row) => (row ? row[2] * row[3] * row[7] : 0);
        rows.forEach((row, t) =>
          expectNear(held(row) + premium * row[6] - row[5], held(rows[t + 1]), 1e-9, 1e-9 * (1 + apv)),
        );
      }),
      60,
    );
  });

  it.each(["net", "gross", "zillmer", "fpt"])("of the %s kind roll forward with their own premium", (reserve) => {
    check(
      fc.property(
        young,
        some.mortality,
        some.interest,
        fc.integer({ min: 2, max: 15 }),
        (age, basis, interest, pay) => {
          const policy = `endowment; pay=${pay}; alpha=2%; initial=3; beta=5%; beta1=40%; gamma=0.2%; fee=1; reserve=${reserve}`;
          const args = [age, 15, 1000, interest, basis];
          const [V] = grid("LIFE.RESERVE", ...args, [Array.from({ length: 16 }, (_, t) => t)], policy);
          const [net, gross] = ["LIFE.PREMIUM", "LIFE.GROSS"].map((name) => value(name, ...args, policy));
          const annuity = value("LIFE.ANNUITY", age, pay, 1, interest, basis);
          const firstYearCost = value("LIFE.APV", age, 1, 1000, interest, basis);
          const income = (t) => {
            const due = t < pay ? 1 : 0;
            if (reserve === "gross") return due * gross * (t === 0 ? 0.6 : 0.95) - 3 - (t === 0 ? 23 : 0);
            if (reserve === "fpt")
              return t === 0 ? firstYearCost : (due * (net * annuity - firstYearCost)) / (annuity - 1);
            return due * (net + (reserve === "zillmer" ? 20 / annuity : 0));
          };
          expectNear(V[0], reserve === "zillmer" ? -20 : 0, 1e-14);
          expect(V[15]).toBe(1000);
          for (let t = 0; t < 15; t++) {
            const p = value("LIFE.TPX", age, t + 1, basis) / value("LIFE.TPX", age, t, basis);
            const growth = value("INTEREST.DISCOUNT", t, interest) / value("INTEREST.DISCOUNT", t + 1, interest);
            expectNear((V[t] + income(t)) * growth, 1000 * (1 - p) + p * V[t + 1], 1e-9, 1e-9);
          }
        },
      ),
      30,
    );
  });

  it("of several lives assume that all are alive", () => {
    const args = ["life", 1, 0.05, "SULT", "status=last"];
    const later =
      value("JOINT.APV", [[60, 55]], ...args) -
      value("JOINT.PREMIUM", [[50, 45]], ...args) * value("JOINT.ANNUITY", [[60, 55]], ...args);
    expectNear(value("JOINT.RESERVE", [[50, 45]], "life", 1, 0.05, "SULT", 10, "status=last"), later, 1e-12);
    const reserves = grid("JOINT.STEPS", [[108, 105]], "life", 1, 0.05, 111, "status=last").map((row) => typeof row[7]);
    expect(reserves.slice(1)).toEqual(["number", "number", "number", "string", "string", "string"]);
  });

  it("at maturity are the maturity benefit", () => {
    const atMaturity = (policy) => value("LIFE.RESERVE", 30, 3, 100, 0.05, "SULT", 3, policy);
    expect([
      atMaturity(""),
      atMaturity("pure; maturity=2; growth=5%"),
      atMaturity("endowment; pattern=increasing"),
    ]).toEqual([0, 200, 300]);
    expectNear(atMaturity("endowment; growth=10%"), 121, 1e-14);
  });

  it("need no discount for the years in which nothing is left to pay", () => {
    // These discount factors pass 1 within 20 years, and no one lives to the end of the term.
    const exploding = "VASICEK(kappa=0.25; theta=0.051; sigma=0.11)";
    expect(refusal("LIFE.APV", 80, 40, 1, exploding, 111)).toMatch(/rise above 1/);
    expect(grid("LIFE.RESERVE", 80, 40, 1, exploding, 111, [[0, 1, 5]], "pure; pay=3")).toEqual([[0, 0, 0]]);
    const premiums = value("LIFE.ANNUITY", 80, 3, 1, exploding, 111);
    expectNear(value("LIFE.GROSS", 80, 40, 1, exploding, 111, "pure; pay=3; alpha=2%"), 0.02 / premiums, 1e-14);
  });

  it("are refused where they mean nothing", () => {
    expect(refusal("LIFE.RESERVE", 30, 5, 1, 0.05, "SULT", 6)).toMatch(/duration is 6.*after 5 years/);
    expect(refusal("LIFE.RESERVE", 100, "life", 1, 0.05, 111, 11)).toMatch(/duration is 11.*still alive/);
    expect(refusal("LIFE.RESERVE", 30, 5, 1, 0.05, "SULT", 2, "pay=1; reserve=fpt")).toMatch(
      /fpt.*premiums after the first year/,
    );
  });
});
