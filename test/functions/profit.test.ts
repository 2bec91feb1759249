import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { interestOf, oneLife, survivalOf } from "../support/bases";
import { expectNear, grid } from "../support/calls";
import * as some from "../support/contracts";
import { byOutcomes, inYear, total, upTo } from "../support/outcomes";
import { BENEFIT, lifeRows, lifeValue, product, whole } from "../support/products";

const { check } = some;
const COLUMNS =
  "t in_force reserve premium expenses interest claims surrenders maturity closing_reserve profit signature".split(" ");

const age = fc.oneof(whole(20, 65), some.between(20, 65));
const basis = fc.tuple(some.interest, some.mortality);

/** What a profit test takes: an insurance with yearly premiums and claims at the year's end. */
const insurance = (fixed) =>
  product({ frequency: undefined, claims: undefined, ...fixed }).filter(({ keys }) => keys.product !== "annuity");

const asRecords = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
const profitTest = (contract, age, priced, actual) =>
  asRecords(lifeRows("PROFIT", contract, age, ...priced, ...actual));
const expectMoney = (actual, expected) => expectNear(actual, expected, 1e-8, 1e-6);

it("a ten-year term has the profits that Dickson, Hardy and Waters give (as cited in public tests)", () => {
  const table = (first) => upTo(10).map((year) => [60 + year, first + year / 1000]);
  const rows = grid(
    "LIFE.PROFIT",
    60,
    10,
    100_000,
    0.04,
    table(0.011),
    0.055,
    table(0.01),
    "quoted=1500; initial=700; beta=3.5%",
  );
  expect(rows[0]).toEqual(COLUMNS);
  const years = asRecords(rows);
  expect(years.map(({ t }) => t)).toEqual(upTo(11));
  [-700, 121.17, 126.99, 131.7].forEach((profit, t) => expectNear(years[t].profit, profit, 0, 0.005));
  [0, 0, 410.05, 740.88].forEach((reserve, t) => expectNear(years[t].reserve, reserve, 0, 0.005));
});

describe("on every basis", () => {
  it("a test on its own basis, with gross reserves and no lapses, is all zeros", () => {
    check(
      fc.property(insurance({ reserve: "gross", quoted: undefined }), age, basis, (contract, age, priced) => {
        const years = profitTest(contract, age, priced, priced);
        expect(years).toHaveLength(contract.term + (contract.keys.defer ?? 0) + 1);
        for (const { profit } of years) expectMoney(profit, 0);
      }),
    );
  });

  it("so is that of whole life, to the end of life", () => {
    check(
      fc.property(age, basis, fc.constantFrom(undefined, 10), (age, priced, pay) => {
        const contract = {
          term: "life",
          benefit: BENEFIT,
          keys: { pay, reserve: "gross", alpha: 0.02, fee: "3 1", claimfee: 5 },
        };
        const years = profitTest(contract, age, priced, priced);
        expect(years.length).toBeGreaterThan(5);
        for (const { signature } of years) expectMoney(signature, 0);
      }),
      30,
    );
  });

  it("at the earned rates, the signature is worth what the payments are, whatever the reserves", () => {
    const method = fc.constantFrom("net", "gross", "zillmer");
    check(
      fc.property(insurance(), method, age, basis, basis, (drawn, reserve, age, priced, [earned, experience]) => {
        const contract = { ...drawn, keys: { ...drawn.keys, reserve } };
        const { charged } = byOutcomes(contract, oneLife(age, priced[1]), interestOf(priced[0]));
        const interest = interestOf(earned);
        const { mean } = byOutcomes(contract, oneLife(age, experience), interest).grossLoss(charged);
        const years = profitTest(contract, age, priced, [earned, experience]);
        expectMoney(
          total(years, ({ t, signature }) => signature * interest.discount(t)),
          -mean,
        );
      }),
      80,
    );
  });

  it("with lapses, every column follows its definition", () => {
    const level = { pattern: undefined, premiums: undefined, growth: undefined, defer: undefined, maturity: undefined };
    const plain = insurance({ ...level, refund: undefined, cashback: undefined, beta1: undefined, pay: undefined });
    const lapses = fc.record({
      lapse: fc.constantFrom(0.04, "0.2 0.1x2 0.03"),
      surrender: fc.constantFrom(undefined, "0 0.5 0.9"),
      reserve: fc.constantFrom("net", "gross", "zillmer", "newjersey", "crvm"),
    });
    check(
      fc.property(
        plain.filter(({ keys }) => keys.product !== "pure"),
        lapses,
        age,
        basis,
        basis,
        (drawn, more, age, priced, actual) => {
          const contract = { ...drawn, keys: { ...drawn.keys, ...more } };
          const { alpha = 0, initial = 0, beta = 0, gamma = 0, fee = 0, claimfee = 0, quoted, product } = contract.keys;
          const premium = typeof quoted === "number" ? quoted : lifeValue("GROSS", contract, age, ...priced);
          const [{ discount }, survival] = [interestOf(actual[0]), survivalOf(age, actual[1])];
          const reserveAt = (t) => lifeValue("RESERVE", contract, age, ...priced, t);
          const atIssue = alpha * BENEFIT + initial;
          const opening = reserveAt(0) - (more.reserve === "gross" ? atIssue : 0);
          const [start, ...years] = profitTest(contract, age, priced, actual);
          const expectRow = (row, expected) => COLUMNS.forEach((name) => expectMoney(row[name], expected[name] ?? 0));
          const cost = -atIssue - opening;
          expectRow(start, { in_force: 1, expenses: atIssue, closing_reserve: opening, profit: cost, signature: cost });

          let inForce = 1;
          for (const k of upTo(contract.term)) {
            const [t, isLast] = [k + 1, k + 1 === contract.term];
            const p = survival(t) / survival(k);
            const lapse = isLast ? 0 : inYear(more.lapse, k);
            const reserve = k === 0 ? opening : reserveAt(k);
            const expenses = inYear(beta, k) * premium + inYear(gamma, k) * BENEFIT + inYear(fee, k);
            const outgo = {
              claims: (1 - p) * (BENEFIT + claimfee),
              surrenders: p * lapse * Math.max(0, inYear(more.surrender ?? 1, k) * reserveAt(t)),
              maturity: isLast && product === "endowment" ? p * BENEFIT : 0,
              closing_reserve: isLast ? 0 : p * (1 - lapse) * reserveAt(t),
            };
            const fund = reserve + premium - expenses;
            const interest = fund * (discount(k) / discount(t) - 1);
            const profit = fund + interest - total(Object.values(outgo), Number);
            expectRow(years[k], {
              t,
              in_force: inForce,
              reserve,
              premium,
              expenses,
              interest,
              ...outgo,
              profit,
              signature: inForce * profit,
            });
            inForce *= p * (1 - lapse);
          }
        },
      ),
      60,
    );
  });
});
