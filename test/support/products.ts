// Random products for `byOutcomes`, and the comparisons of the worksheet functions with it.
import fc from "fast-check";
import { expect } from "vitest";
import { interestOf, shortRateOf } from "./bases";
import { expectNear, grid, named } from "./calls";
import { between, policyText } from "./contracts";
import { byOutcomes, total } from "./outcomes";

export const BENEFIT = 1000;
export const whole = (min, max) => fc.integer({ min, max });

const timesAYear = fc.constantFrom(1, 2, 4);
const pattern = fc.constantFrom("increasing", "decreasing", "1 1 2", "2x3 0.5 1");

const KEYS = {
  product: fc.constantFrom("term", "endowment", "pure", "annuity"),
  claims: fc.constantFrom("end", "start", 2, 4),
  frequency: timesAYear,
  payments: timesAYear,
  timing: fc.constantFrom("advance", "arrears"),
  defer: whole(0, 5),
  pay: whole(1, 12),
  certain: whole(0, 6),
  pattern,
  premiums: pattern,
  growth: between(-0.03, 0.03),
  maturity: between(0.1, 2),
  refund: between(0, 0.5),
  cashback: between(0, 0.5),
  alpha: between(0, 0.03),
  initial: whole(0, 20),
  beta: fc.constantFrom(0.05, "0.3 0.1x2 0.02"),
  beta1: between(0, 0.4),
  gamma: fc.constantFrom(0.001, "0.004 0.002 0"),
  fee: fc.constantFrom(2, "10 5x4 0"),
  claimfee: whole(0, 50),
  reserve: fc.constantFrom("net", "gross"),
  quoted: fc.oneof(whole(5, 200), fc.constant("gross")),
};

/** A contract that does not contradict itself, with about half of the keys given. `fixed` sets some, or leaves them out. */
export function product(fixed = {}, longest = 12) {
  const optional = Object.entries(KEYS).map(([name, given]) => [name, fc.option(given, { nil: undefined, freq: 2 })]);
  return fc
    .record({ term: whole(1, longest), ...Object.fromEntries(optional), product: KEYS.product })
    .map(({ term, ...drawn }) => {
      const keys = { ...drawn, ...fixed };
      if (keys.pay) keys.pay = Math.min(keys.pay, term + (keys.defer ?? 0));
      if (keys.certain) keys.certain = Math.min(keys.certain, term);
      if (keys.product === "annuity") keys.cashback = undefined;
      if (keys.frequency > 1) keys.refund = keys.cashback = undefined;
      return { term, benefit: BENEFIT, keys };
    });
}

/** `insured` has the `ages` and `mortality` for the functions, their further `keys`, and the `lives` for the longhand. */
export function bothWays(contract, insured, interest) {
  const { ages, mortality, keys, lives } = insured;
  const policy = policyText({ ...contract.keys, ...keys });
  const prefix = Array.isArray(ages) ? "JOINT" : "LIFE";
  const rows = (measure, ...more) =>
    grid(`${prefix}.${measure}`, ages, contract.term, contract.benefit, interest, mortality, ...more, policy);
  return {
    rows,
    ours: (...args) => rows(...args)[0][0],
    longhand: byOutcomes(contract, lives, interestOf(interest)),
  };
}

const expectMoney = (actual, expected) => expectNear(actual, expected, 1e-8, 1e-9 * BENEFIT);

/** The longhand subtracts second moments, so it knows a variance only to a small share of their size. */
const expectVariance = (actual, expected, size) => expectNear(actual, expected, 1e-7, 1e-11 * size ** 2);

export function expectPremiums(contract, insured, interest) {
  const { ours, longhand } = bothWays(contract, insured, interest);
  expectMoney(ours("APV"), longhand.apv);
  expectMoney(ours("PREMIUM"), longhand.net);
  expectMoney(ours("GROSS"), longhand.gross);
  expectMoney(ours("LOADING"), longhand.gross - longhand.net);
}

/** At the duration that is `share` of the way through the cover, rounded down to a whole year if `whole`. */
export function expectReserve(contract, insured, interest, share, whole) {
  const { ours, longhand } = bothWays(contract, insured, interest);
  const moment = Number((share * (contract.term + (contract.keys.defer ?? 0))).toFixed(2));
  const duration = whole || contract.keys.claims === "start" ? Math.floor(moment) : moment;
  expectMoney(ours("RESERVE", duration), longhand.reserve(duration));
}

export function expectSpread(contract, insured, interest) {
  const { ours, longhand } = bothWays(contract, insured, interest);
  const size = BENEFIT + longhand.apv;
  expectVariance(ours("VARIANCE"), longhand.variance(), size);

  const { ages, mortality, keys } = insured;
  const policy = policyText({ ...contract.keys, ...keys });
  const name = Array.isArray(ages) ? "JOINT.RISK" : "LIFE.RISK";
  const risk = named(grid(name, ages, contract.term, BENEFIT, interest, mortality, policy, 100));
  const { premium, mean, variance, fromInterest } = longhand.risk();
  expectMoney(risk.premium, premium);
  expectMoney(risk.mean, mean);
  expectVariance(risk.sd ** 2, variance, size + Math.abs(mean));
  expectVariance(risk.sd_interest ** 2, fromInterest, size + Math.abs(mean));
  if (!shortRateOf(interest)) expectTail(risk, longhand.losses());
}

function expectTail(risk, losses) {
  const chanceAbove = (level) => total(losses, ({ chance, loss }) => (loss > level ? chance : 0));
  // A loss that is 0 but for rounding may count either way.
  expect(risk.prob_loss).toBeGreaterThan(chanceAbove(1e-7) - 1e-9);
  expect(risk.prob_loss).toBeLessThan(chanceAbove(-1e-7) + 1e-9);
  for (const percent of [95, 99]) {
    const [atRisk, tail] = [risk[`var${percent}`], 1 - percent / 100];
    expect(chanceAbove(atRisk + 1e-6)).toBeLessThan(tail + 1e-9);
    expect(chanceAbove(atRisk - 1e-6)).toBeGreaterThan(tail - 1e-9);
    const excess = total(losses, ({ chance, loss }) => chance * Math.max(loss - atRisk, 0));
    expectMoney(risk[`cte${percent}`], atRisk + excess / tail);
  }
}

/** Chances with their quantiles of the standard normal law. */
export const normalQuantile = fc.constantFrom(
  [0.5, 0],
  [0.95, 1.6448536269514722],
  [0.99, 2.3263478740408408],
  [0.2, -0.8416212335729143],
);

/** At the premium that `PERCENTILE` gives, the total loss's mean lies z standard deviations below 0. */
export function expectPercentile(contract, insured, interest, policies, [chance, z]) {
  const { ours, longhand } = bothWays(contract, insured, interest);
  const { mean, variance, fromInterest } = longhand.grossLoss(ours("PERCENTILE", policies, chance));
  const ofTheMean = (variance - fromInterest) / policies + fromInterest;
  expectVariance(mean ** 2, z ** 2 * ofTheMean, BENEFIT + longhand.apv);
  expect(mean * z).toBeLessThan(1e-6);
}

/** A `LIFE.` function of the contract. `more` are the arguments between the mortality and the policy. */
export const lifeRows = (measure, { term, benefit, keys }, age, interest, mortality, ...more) =>
  grid(`LIFE.${measure}`, age, term, benefit, interest, mortality, ...more, policyText(keys));

export const lifeValue = (...args) => lifeRows(...args)[0][0];
