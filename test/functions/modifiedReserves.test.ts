import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { interestOf, survivalOf } from "../support/bases";
import { column, expectNear, grid, named } from "../support/calls";
import * as some from "../support/contracts";
import { total, upTo } from "../support/outcomes";
import { BENEFIT, whole } from "../support/products";

const { check, policyText } = some;
const METHODS = ["net", "zillmer", "fpt", "crvm", "illinois", "newjersey", "canadian"];

/** Where "life" is cut. The slowest basis leaves under 1e-11 of the value after it. */
const HORIZON = 300;

const life = fc.tuple(
  whole(20, 50),
  some.mortality.filter((basis) => basis !== 111),
);

/** A level plan on one life, or on two until the first death. */
const plan = fc
  .record({
    lives: fc.array(life, { minLength: 1, maxLength: 2 }),
    interest: some.interest,
    term: fc.oneof(whole(2, 35), fc.constant("life")),
    product: fc.constantFrom("term", "endowment"),
    pay: fc.option(whole(2, 30), { nil: undefined, freq: 2 }),
    claims: fc.constantFrom("end", "start", 2),
    alpha: some.between(0, 0.04),
  })
  .map(({ lives, interest, term, ...keys }) => {
    if (term !== "life") keys.pay &&= Math.min(keys.pay, term);
    return { lives, interest, term, keys };
  });

function ours({ lives, interest, term, keys }, reserve) {
  const [ages, mortality] = [0, 1].map((part) => [lives.map((each) => each[part])]);
  const rows = (measure, ...more) =>
    grid(
      `${lives.length > 1 ? "JOINT" : "LIFE"}.${measure}`,
      ages,
      term,
      BENEFIT,
      interest,
      mortality,
      ...more,
      policyText({ ...keys, reserve }),
    );
  return { ...named(rows("MODIFIED")), reserves: (durations) => rows("RESERVE", column(durations)).flat() };
}

/** Values at issue, summed from v(t) and tpx. */
function sums({ lives, interest, term, keys }) {
  const { discount } = interestOf(interest);
  const survivals = lives.map(([age, basis]) => survivalOf(age, basis));
  const p = (t) => survivals.reduce((product, survival) => product * survival(t), 1);
  const valued = (t, chance) => (chance === 0 ? 0 : chance * discount(t));
  const pure = (t) => valued(t, p(t));
  const parts = keys.claims === 2 ? [0, 0.5] : [0];
  const claimsOf = (k) =>
    total(parts, (part) => {
      const end = k + part + 1 / parts.length;
      return BENEFIT * valued(keys.claims === "start" ? k : end, p(k + part) - p(end));
    });
  const over = (yearly) => (from, to) => total(upTo(Math.min(to, HORIZON)).slice(from), yearly);
  const [annuity, deaths] = [over(pure), over(claimsOf)];
  const years = term === "life" ? Infinity : term;
  const maturity = keys.product === "endowment" && term !== "life" ? BENEFIT * pure(term) : 0;
  const h = keys.pay ?? years;
  return { pure, annuity, deaths, maturity, years, h, level: (deaths(0, years) + maturity) / annuity(0, h) };
}

/** The years of modification j, and E = β − α, as each method defines them. */
function definition({ annuity, deaths, h, level }, method, alpha) {
  const c = deaths(0, 1);
  const full = (j) => [j, ((level - c) * annuity(0, j)) / annuity(1, j)];
  const wholeLife = (from, years) => deaths(from, Infinity) / annuity(from, from + years);
  const atMost = (premium) => level <= premium * (1 + 1e-9);
  const j = Math.min(h, 20);
  return {
    net: () => [h, 0],
    zillmer: () => [h, alpha * BENEFIT],
    fpt: () => full(h),
    crvm: () => [h, Math.max(0, Math.min(full(h)[1], wholeLife(1, 19) - c))],
    illinois: () => (atMost(wholeLife(0, 20)) ? full(h) : [j, wholeLife(1, 19) - c]),
    newjersey: () => full(j),
    canadian: () =>
      atMost(wholeLife(0, Infinity)) ? full(h) : [h, ((wholeLife(0, Infinity) - c) * annuity(0, h)) / annuity(1, h)],
  }[method]();
}

const expectMoney = (actual, expected) => expectNear(actual, expected, 1e-8, 1e-7);

describe("whole life of 100,000 at 60, SULT, 5% (Dickson, Hardy and Waters, as cited in public tests)", () => {
  const wholeLife = [60, "life", 100_000, 0.05, "SULT"];

  it("has a full preliminary term premium of 2,064.47", () => {
    expectNear(named(grid("LIFE.MODIFIED", ...wholeLife, "reserve=fpt")).renewal, 2064.47, 0, 0.02);
  });

  it.each(["fpt", "crvm", "illinois", "canadian"])("has the reserves 3,644.88 and 5,548.04 by %s", (method) => {
    const [[third, fourth]] = grid("LIFE.RESERVE", ...wholeLife, [[3, 4]], `reserve=${method}`);
    expectNear(third, 3644.88, 0, 0.05);
    expectNear(fourth, 5548.04, 0, 0.05);
  });
});

describe.each(METHODS)("reserve=%s, on every basis", (method) => {
  it("has the premiums of its definition, worth the same as the net ones", () => {
    check(
      fc.property(plan, (drawn) => {
        const longhand = sums(drawn);
        const { annuity, h } = longhand;
        const { first, renewal, years, level } = ours(drawn, method);
        const [j, allowance] = definition(longhand, method, drawn.keys.alpha);
        expect(years).toBe(j === Infinity ? "" : j);
        expectMoney(level, longhand.level);
        expectMoney(renewal - first, allowance);
        expectMoney(first + renewal * annuity(1, j) + level * annuity(j, h), level * annuity(0, h));
      }),
      40,
    );
  });

  it("keeps the recursion from year to year with those premiums", () => {
    check(
      fc.property(plan, (drawn) => {
        const { pure, deaths, h, years: term } = sums(drawn);
        const { first, renewal, years, level, reserves } = ours(drawn, method);
        const last = Math.min(term, 30);
        const held = reserves(upTo(last + 1));
        // Zillmer's reserve at issue is taken after the initial expense, as if every premium were the renewal one.
        const opening = method === "zillmer" ? first - renewal : 0;
        expectMoney(held[0], opening);
        for (const t of upTo(last)) {
          const premium = t === 0 ? first - opening : t >= h ? 0 : years === "" || t < years ? renewal : level;
          expectMoney(((held[t] + premium) * pure(t) - deaths(t, t + 1)) / pure(t + 1), held[t + 1]);
        }
        if (last === term) expectMoney(held[term], drawn.keys.product === "endowment" ? BENEFIT : 0);
      }),
      30,
    );
  });
});

it.each(["crvm", "illinois", "newjersey", "canadian"])("with a single premium, %s is the net reserve", (method) => {
  check(
    fc.property(plan, (drawn) => {
      const [modified, net] = [method, "net"].map((name) => ours({ ...drawn, keys: { ...drawn.keys, pay: 1 } }, name));
      expectMoney(modified.first, net.level);
      net.reserves([0, 1, 2]).forEach((reserve, t) => expectMoney(modified.reserves([t])[0], reserve));
    }),
    15,
  );
});

it("commissioners is another name for crvm", () => {
  const by = (method) => grid("LIFE.MODIFIED", 40, 25, 1000, 0.05, "SULT", `endowment; reserve=${method}`);
  expect(by("commissioners")).toEqual(by("crvm"));
  expect(by("crvm")).not.toEqual(by("fpt"));
});
