import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { oneLife, shortRateOf } from "../support/bases";
import { column, expectNear, grid, named, refusal, value } from "../support/calls";
import * as some from "../support/contracts";
import { inYear, upTo } from "../support/outcomes";
import {
  BENEFIT,
  bothWays,
  expectPercentile,
  expectPremiums,
  expectReserve,
  expectSpread,
  lifeRows,
  lifeValue,
  normalQuantile,
  product,
  whole,
} from "../support/products";

const { between, check, policyText } = some;

/** Young enough for every basis to last through the longest contract. */
const insured = fc.tuple(fc.oneof(whole(20, 65), between(20, 65)), some.mortality).map(([ages, mortality]) => ({
  ages,
  mortality,
  lives: oneLife(ages, mortality),
  [fc.toStringMethod]: () => `${ages} ${mortality}`,
}));

const withKeys = (contract, keys) => ({ ...contract, keys: { ...contract.keys, ...keys } });
const coverOf = ({ term, keys }) => term + (keys.defer ?? 0);

describe("the Society of Actuaries' FAM-L sample questions", () => {
  it.each([
    ["6.1", 35.36, 0.005, "LIFE.PREMIUM", 80, 2, 1000, 0.03, "refund=100%"],
    ["6.18", 166_400, 50, "LIFE.PREMIUM", 40, "life", 30_000, 0.05, "annuity; defer=20; pay=1; refund=100%"],
    ["6.28", 36, 0.5, "LIFE.GROSS", 40, "life", 1000, 0.05, "pay=5; beta=20% 5%; fee=10 5x4 0"],
    ["6.47", 66_400, 50, "LIFE.GROSS", 70, "life", 100_000, 0.05, "annuity; defer=10; beta1=75%; beta=5%"],
  ])("%s is %d, to its rounding", (_, printed, rounding, name, age, term, benefit, interest, policy) => {
    expectNear(value(name, age, term, benefit, interest, "SULT", policy), printed, 0, rounding);
  });
});

describe("against a list of every outcome, on every basis", () => {
  it("single, net and gross premiums agree", () => {
    check(fc.property(product(), insured, some.interest, expectPremiums), 200);
  });

  it("reserves agree, at anniversaries and between them", () => {
    check(fc.property(product(), insured, some.interest, between(0, 1), fc.boolean(), expectReserve), 300);
  });

  it("VARIANCE and every exact row of RISK agree", () => {
    check(fc.property(product({}, 6), insured, some.interest, expectSpread), 120);
  });

  it("PERCENTILE gives the premium at which a portfolio breaks even with that chance", () => {
    const policies = fc.constantFrom(100, 10_000, 1_000_000);
    check(fc.property(product({}, 6), insured, some.interest, policies, normalQuantile, expectPercentile), 80);
  });

  it("the reserve at the rate found then keeps the premiums of issue", () => {
    const takesRate = some.interest.filter((basis) => !/CURVE|thesis/.test(basis));
    check(
      fc.property(
        product({ claims: 2 }),
        insured,
        takesRate,
        between(0, 1),
        between(0.005, 0.1),
        (contract, life, interest, share, rate) => {
          const duration = Math.floor(share * coverOf(contract) * 10) / 10;
          const { model, kappa, theta, sigma } = shortRateOf(interest) ?? {};
          const discount = (t) =>
            model ? value(`${model}.BOND`, t - duration, kappa, theta, sigma, rate) : (1 + rate) ** (duration - t);
          const { ours, longhand } = bothWays(withKeys(contract, { rate }), life, interest);
          expectNear(ours("RESERVE", duration), longhand.reserve(duration, discount), 1e-8, 1e-6);
        },
      ),
      100,
    );
  });

  it("the cash value is a share of the reserve, and buys the paid-up benefit", () => {
    const surrender = fc.constantFrom(undefined, 0.9, "0 0.5 0.8 1");
    check(
      fc.property(
        product(),
        insured,
        some.interest,
        between(0, 1),
        surrender,
        (drawn, life, interest, share, surrender) => {
          const contract = withKeys(drawn, { surrender });
          const duration = Math.max(1, Math.ceil(share * coverOf(contract)));
          const { ours, longhand } = bothWays(contract, life, interest);
          const cash = Math.max(0, inYear(surrender ?? 1, duration - 1) * longhand.reserve(duration));
          expectNear(ours("SURRENDER", duration), cash, 1e-8, 1e-6);
          // With one premium, already paid, the net reserve is the single premium for the rest of the cover.
          const paidUp = withKeys(contract, { pay: 1, reserve: "net", refund: 0, cashback: 0 });
          const price = bothWays(paidUp, life, interest).longhand.reserve(duration) / BENEFIT;
          if (duration < coverOf(contract)) expectNear(ours("PAIDUP", duration) * price, cash, 1e-8, 1e-6);
        },
      ),
      100,
    );
  });
});

describe("on every basis, with continuous terms too", () => {
  const anyProduct = fc
    .tuple(
      product(),
      some.claims,
      fc.constantFrom(undefined, 12, "continuous"),
      fc.constantFrom(undefined, 12, "continuous"),
    )
    .map(([contract, claims, frequency, payments]) =>
      withKeys(contract, { claims, payments, ...(frequency && { frequency, refund: undefined, cashback: undefined }) }),
    );

  it("GROSS of BENEFIT gives the premium back", () => {
    check(
      fc.property(
        anyProduct,
        insured,
        some.interest,
        whole(500, 5000),
        (contract, { ages, mortality }, interest, premium) => {
          const benefit = lifeValue("BENEFIT", { ...contract, benefit: premium }, ages, interest, mortality);
          expectNear(lifeValue("GROSS", { ...contract, benefit }, ages, interest, mortality), premium);
        },
      ),
    );
  });

  it("GROSS at YIELD gives the premium back, and no rate nearer 0 is passed over", () => {
    let unique = 0;
    check(
      fc.property(anyProduct, insured, between(-0.01, 0.3), (contract, { ages, mortality }, rate) => {
        const premium = lifeValue("GROSS", contract, ages, rate, mortality);
        const found = lifeValue("YIELD", contract, ages, premium, mortality);
        expectNear(lifeValue("GROSS", contract, ages, found, mortality), premium);
        expect(Math.abs(found)).toBeLessThan(Math.abs(rate) + 1e-6);
        if (Math.abs(found - rate) < 1e-6) unique++;
      }),
      100,
    );
    expect(unique).toBeGreaterThan(70);
  });

  it("a rate equal to the flat rate leaves the reserve as it is", () => {
    check(
      fc.property(
        anyProduct,
        insured,
        between(0, 0.12),
        fc.boolean(),
        (contract, { ages, mortality }, rate, asForce) => {
          const interest = asForce ? `FORCE(delta=${Math.log1p(rate)})` : rate;
          for (const duration of [0, 1, contract.term]) {
            const reserve = (keys) =>
              lifeValue("RESERVE", withKeys(contract, keys), ages, interest, mortality, duration);
            expectNear(reserve({ rate }), reserve({}), 1e-9, 1e-7);
          }
        },
      ),
      100,
    );
  });

  it("a reserve jumps only by what is paid", () => {
    const level = { premiums: undefined, pattern: undefined, growth: undefined, reserve: "net" };
    const notAtStart = anyProduct.filter(({ keys }) => keys.claims !== "start");
    check(
      fc.property(notAtStart, insured, some.interest, between(0, 1), (drawn, { ages, mortality }, interest, share) => {
        const contract = withKeys(drawn, level);
        const { product, defer = 0, frequency = 1, payments = frequency, timing } = contract.keys;
        const pay = contract.keys.pay ?? (product === "annuity" ? defer || 1 : coverOf(contract));
        const premium = lifeValue("PREMIUM", contract, ages, interest, mortality);
        const year = Math.floor(share * (coverOf(contract) - 0.5));
        for (const t of [0, 0.25, 0.37, 0.5].map((part) => year + part).filter((t) => t > 0)) {
          const instalment = (yearly, times) => (Number.isInteger(t * times) ? yearly / times : 0);
          const annuity = product === "annuity" ? instalment(BENEFIT, payments) : 0;
          const [arrears, advance] = timing === "arrears" ? [t > defer, false] : [false, t >= defer];
          const moments = column([t - 1e-7, t, t + 1e-7]);
          const [before, at, after] = lifeRows("RESERVE", contract, ages, interest, mortality, moments).flat();
          const slack = 1e-6 * (BENEFIT + premium + Math.abs(at));
          expectNear(at - before, arrears ? -annuity : 0, 0, slack);
          expectNear(after - at, (t < pay ? instalment(premium, frequency) : 0) - (advance ? annuity : 0), 0, slack);
        }
      }),
      100,
    );
  });

  it("RISK's mean at the quoted premium is the gross reserve at issue", () => {
    const quoted = fc.oneof(whole(5, 200), fc.constant("gross"));
    const certainInterest = some.interest.filter((basis) => !shortRateOf(basis));
    // Under random interest RISK puts continuous terms on a monthly grid, so they are tried where it is not random.
    const cases = fc.oneof(fc.tuple(anyProduct, certainInterest), fc.tuple(product({}, 6), some.interest));
    check(
      fc.property(cases, insured, quoted, ([drawn, interest], { ages, mortality }, quoted) => {
        const contract = withKeys(drawn, { quoted, reserve: "gross" });
        const risk = grid(
          "LIFE.RISK",
          ages,
          contract.term,
          BENEFIT,
          interest,
          mortality,
          policyText(contract.keys),
          100,
        );
        expectNear(named(risk).mean, lifeValue("RESERVE", contract, ages, interest, mortality, 0), 1e-8, 1e-6);
      }),
      80,
    );
  });

  it("the annuity product's single premium is ANNUITY", () => {
    check(
      fc.property(anyProduct, insured, some.interest, fc.boolean(), (drawn, { ages, mortality }, interest, forLife) => {
        const contract = withKeys(drawn, {
          product: "annuity",
          refund: undefined,
          cashback: undefined,
          pattern: "1 2",
          growth: 0,
        });
        const [apv, annuity] = ["APV", "ANNUITY"].map((measure) =>
          lifeValue(measure, { ...contract, term: forLife ? "life" : contract.term }, ages, interest, mortality),
        );
        expectNear(apv, annuity, 1e-10);
      }),
      80,
    );
  });

  it("a spilled row of reserves is the reserves one by one", () => {
    check(
      fc.property(anyProduct, insured, some.interest, (contract, { ages, mortality }, interest) => {
        const durations = upTo(coverOf(contract) + 1).reverse();
        const [row] = lifeRows("RESERVE", contract, ages, interest, mortality, [durations]);
        durations.forEach((duration, at) =>
          expectNear(row[at], lifeValue("RESERVE", contract, ages, interest, mortality, duration), 1e-10, 1e-8),
        );
      }),
      60,
    );
  });
});

describe("what has no answer is refused", () => {
  it("refunds worth as much as the premiums", () => {
    expect(refusal("LIFE.PREMIUM", 40, 10, 1000, 0, "SULT", "refund=100%; cashback=100%")).toMatch(/refund/);
    expect(refusal("LIFE.GROSS", 40, 10, 1000, 0.01, "SULT", "cashback=100%; beta=20%")).toMatch(/cashback|beta/);
  });

  it("a premium that no rate gives", () => {
    expect(refusal("LIFE.YIELD", 30, 10, 1000, 0.0001, "SULT")).toMatch(/premium/);
  });

  it("a premium that does not pay the fixed expenses", () => {
    expect(refusal("LIFE.BENEFIT", 30, 10, 5, 0.05, "SULT", "fee=6")).toMatch(/premium/);
  });

  it.each(["CURVE(values=3% 4%)", "CIR(kappa=0.5; theta=0.05; sigma=0.1; method=thesis)"])(
    "rate under %s",
    (interest) => {
      expect(refusal("LIFE.RESERVE", 40, 20, 1000, interest, "SULT", 5, "rate=5%")).toMatch(/rate/);
    },
  );

  it.each(["claims=start", "reserve=zillmer", "reserve=fpt", "reserve=crvm"])(
    "a reserve between anniversaries with %s",
    (policy) => {
      expect(refusal("LIFE.RESERVE", 40, 20, 1000, 0.05, "SULT", 2.5, policy)).toMatch(/duration/);
    },
  );
});

it("nothing is left to make paid-up when the cover ends", () => {
  expect(value("LIFE.PAIDUP", 40, 10, 1000, 0.05, "SULT", 10)).toBe(0);
});
