import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coupleStates, independentLives, interestOf, makehamLife, statusOf, survivalOf } from "../support/bases";
import { expectNear, grid, named, refusal, value } from "../support/calls";
import * as some from "../support/contracts";
import { tanhSinh } from "../support/longhand";
import { total, upTo } from "../support/outcomes";
import {
  BENEFIT,
  expectPercentile,
  expectPremiums,
  expectReserve,
  expectSpread,
  normalQuantile,
  product,
  whole,
} from "../support/products";

const { between, check, policyText } = some;
const COPULAS = ["frank", "clayton", "gumbel"];

describe("published figures", () => {
  it("a life of 50 dies before one of 40, within ten years (Society of Actuaries, MLC sample question 189)", () => {
    const laws = [["CONSTANT(mu=0.05)", "DEMOIVRE(omega=110)"]];
    expectNear(value("JOINT.TQX", [[40, 50]], 10, laws, "causes=0 1"), 0.1311564, 0, 1e-7);
  });

  it("a joint whole life under a common shock (Society of Actuaries, MLC sample question 102)", () => {
    const policy = "claims=continuous; shock=0.02";
    expectNear(
      value("JOINT.APV", [[40, 40]], "life", 1, "FORCE(delta=0.05)", "CONSTANT(mu=0.04)", policy),
      2 / 3,
      1e-8,
    );
  });

  it("the first of three uniform decrements of 1%, 3% and 6% (the tests of R's lifecontingencies)", () => {
    const laws = [0.01, 0.03, 0.06].map((q) => `DEMOIVRE(omega=${50 + 1 / q})`);
    expectNear(value("JOINT.TQX", [[50, 50, 50]], 1, [laws], "causes=1 0 0"), 0.009556, 0, 1e-6);
  });

  it("Heligman-Pollard, Kannisto and Siler (the tests of MortalityTables.jl)", () => {
    const heligman = "HELIGMAN(a=0.0005; b=0.004; c=0.08; d=0.001; e=10; f=17; g=0.00005; h=1.1)";
    expectNear(value("LIFE.TQX", 20, 1, heligman), 0.00116670712060876, 0, 1e-12);
    expectNear(value("LIFE.TQX", 30, 1, heligman), 0.000957679868619043, 0, 1e-12);
    expectNear(value("LIFE.MU", 20, "KANNISTO(a=0.5; b=0.13)"), 0.870665165468203, 0, 1e-12);
    expectNear(
      value("LIFE.MU", 20, "SILER(a=0.0002; b=0.13; c=0.001; d=0.001; e=0.013)"),
      0.00231178480230864,
      0,
      1e-14,
    );
  });
});

const makeham = fc.record({
  age: fc.oneof(whole(30, 75), between(30, 75)),
  a: between(0, 0.03),
  b: between(2e-5, 2e-4),
  c: between(1.06, 1.1),
});
const insuredOf = (laws, keys, status) => {
  const lives = laws.map(makehamLife);
  return {
    ages: [lives.map(({ age }) => age)],
    mortality: [lives.map(({ basis }) => basis)],
    keys,
    lives: status(lives),
  };
};

/** Two to four independent lives, of which some number must live, with a benefit that depends on who dies. */
const withCauses = fc
  .tuple(fc.array(fc.tuple(makeham, fc.constantFrom(0, 0.2, 1, 2)), { minLength: 2, maxLength: 4 }), whole(0, 3))
  .filter(([lives]) => lives.some(([, multiplier]) => multiplier > 0))
  .map(([lives, spare]) => {
    const [status, causes] = [Math.max(1, lives.length - spare), lives.map(([, multiplier]) => multiplier)];
    return insuredOf(
      lives.map(([law]) => law),
      { status, causes: causes.join(" ") },
      (all) => independentLives(all, status, causes),
    );
  });

const THETAS = { frank: [-8, -0.5, 3.367, 10], clayton: [0.3, 2, 8], gumbel: [1.1, 2, 6] };
const copula = fc.constantFrom(
  ...COPULAS.flatMap((copula) => THETAS[copula].map((dependence) => ({ copula, dependence }))),
);
const coupling = fc.constantFrom("issue", "birth", "yearly");
const ties = fc
  .tuple(fc.option(fc.tuple(copula, coupling), { freq: 6 }), fc.constantFrom(undefined, 0.004))
  .map(([tied, shock]) => ({ ...tied?.[0], coupling: tied?.[1], shock }));

const dependentCouple = fc
  .tuple(makeham, makeham, ties, fc.constantFrom("joint", "last"))
  .map(([first, second, keys, status]) =>
    insuredOf([first, second], { ...keys, status }, (lives) => {
      const states = coupleStates(lives, keys);
      return statusOf((t, from) => total(states(t, from).slice(0, status === "joint" ? 1 : 3), Number));
    }),
  );

describe.each([
  ["k of n lives with benefits by cause", withCauses, 5],
  ["two dependent lives", dependentCouple, 12],
])("%s, against a list of every outcome", (_, insured, longest) => {
  it("premiums agree", () => {
    check(fc.property(product({}, longest), insured, some.interest, expectPremiums), 40);
  });

  it("reserves agree, at anniversaries and between them", () => {
    check(fc.property(product({}, longest), insured, some.interest, between(0, 1), fc.boolean(), expectReserve), 50);
  });

  it("VARIANCE and every exact row of RISK agree", () => {
    check(fc.property(product({}, 5), insured, some.interest, expectSpread), 30);
  });

  it("PERCENTILE agrees", () => {
    check(
      fc.property(product({}, 5), insured, some.interest, fc.constant(100_000), normalQuantile, expectPercentile),
      20,
    );
  });
});

describe("two dependent lives", () => {
  it("shares weigh the chances that both, only the first and only the second are alive", () => {
    const shares = fc.constantFrom([0, 0, 1], [0, 1, 0], [1, 1, 0.6], [2, 0.5, 0]);
    check(
      fc.property(
        makeham,
        makeham,
        ties,
        shares,
        some.interest,
        fc.constantFrom(1, 4),
        whole(0, 3),
        (first, second, keys, shares, interest, m, defer) => {
          const {
            ages,
            mortality,
            lives: states,
          } = insuredOf([first, second], keys, (lives) => coupleStates(lives, keys));
          const { discount } = interestOf(interest);
          const expected = total(upTo(15 * m), (j) => {
            const t = defer + j / m;
            return (discount(t) * total(upTo(3), (state) => shares[state] * states(t, 0)[state])) / m;
          });
          const policy = policyText({ ...keys, shares: shares.join(" "), frequency: m, defer });
          expectNear(value("JOINT.ANNUITY", ages, 15, 1, interest, mortality, policy), expected, 1e-8);
        },
      ),
      80,
    );
  });

  it("a claim paid at once is worth 1 − δ ā", () => {
    check(
      fc.property(dependentCouple, between(0.01, 0.1), ({ ages, mortality, keys, lives }, delta) => {
        const { survival } = lives(0);
        const annuity = total(upTo(8), (k) => tanhSinh((t) => Math.exp(-delta * t) * survival(t), k, k + 1));
        const policy = policyText({ ...keys, product: "endowment", claims: "continuous", frequency: "continuous" });
        const ours = (measure) => value(`JOINT.${measure}`, ages, 8, 1, `FORCE(delta=${delta})`, mortality, policy);
        expectNear(ours("ANNUITY"), annuity, 1e-8);
        expectNear(ours("APV"), 1 - delta * annuity, 1e-8);
      }),
      40,
    );
  });

  // From the printed formulas in 500-digit decimal arithmetic. The forces are close, so that a large θ is not yet min(u, w).
  it.each([
    ["frank", 1e-9, 3.99599734199e-6, 2.53601286995e-1, 6.10745745721e-6],
    ["frank", -0.00001, 3.99597743984e-6, 2.53600974496e-1, 6.10742706768e-6],
    ["frank", 300, 7.58101698576e-4, 5.01273423646e-1, 1.0678408918e-3],
    ["frank", -300, 1.15831106334e-133, 7.54309834477e-3, 2.07217759466e-133],
    ["frank", 900, 1.32477617141e-3, 5.02804747568e-1, 1.76291940118e-3],
    ["clayton", 1e-9, 3.99599749435e-6, 2.53601287083e-1, 6.10745746026e-6],
    ["clayton", 0.00001, 3.99754109909e-6, 2.53602480382e-1, 6.10751837778e-6],
    ["clayton", 241, 1.99319824242e-3, 5.02134911586e-1, 9.36932006408e-4],
    ["clayton", 900, 1.9972432481e-3, 5.03174183243e-1, 1.76474618185e-3],
    ["gumbel", 1.000000001, 3.99599737443e-6, 2.53601287205e-1, 6.10746086746e-6],
    ["gumbel", 1.00001, 3.99634164413e-6, 2.53603698671e-1, 6.14158986291e-6],
    ["gumbel", 300, 1.97045412497e-3, 5.02776916229e-1, 2.46266406798e-3],
    ["gumbel", 900, 1.98941391206e-3, 5.03284303271e-1, 2.46391187841e-3],
  ])("%s at θ = %d keeps eight digits", (copula, dependence, bothDieSoon, bothDie, bothLiveLong) => {
    const laws = [["CONSTANT(mu=0.02)", "CONSTANT(mu=0.02002)"]];
    const chance = (name, t, status) => value(name, [[40, 40]], t, laws, policyText({ copula, dependence, status }));
    expectNear(chance("JOINT.TQX", 0.1, "last"), bothDieSoon, 1e-8, 1e-15);
    expectNear(chance("JOINT.TQX", 35, "last"), bothDie, 1e-8);
    expectNear(chance("JOINT.TPX", 300, "joint"), bothLiveLong, 1e-8, 1e-15);
  });

  it.each([
    ["frank", 300],
    ["frank", -300],
    ["clayton", 241],
    ["gumbel", 300],
  ])("%s at θ = %d keeps eight digits in an integral over the sharp bend of its survival", (copula, dependence) => {
    const [ages, laws, steps] = [[[60, 60]], [["CONSTANT(mu=0.02)", "SULT"]], 8000];
    const policy = policyText({ copula, dependence, frequency: "continuous" });
    const times = upTo(steps + 1).map((step) => (40 * step) / steps);
    const [survival] = grid("JOINT.TPX", ages, [times], laws, policy);
    const simpson = (step) => (step === 0 || step === steps ? 1 : 2 + 2 * (step % 2)) * (40 / steps / 3);
    const expected = total(upTo(steps + 1), (step) => simpson(step) * survival[step] * 1.05 ** -times[step]);
    expectNear(value("JOINT.ANNUITY", ages, 40, 1, 0.05, laws, policy), expected, 1e-8);
  });

  const debye = (theta) => tanhSinh((t) => (t === 0 ? 1 : t / Math.expm1(t)), 0, theta) / theta;
  const KENDALL = {
    frank: (theta) => 1 - (4 * (1 - debye(theta))) / theta,
    clayton: (theta) => theta / (theta + 2),
    gumbel: (theta) => 1 - 1 / theta,
  };

  it.each(COPULAS)("tau gives the %s copula that has it", (copula) => {
    for (const dependence of [...THETAS[copula], 60]) {
      const survival = (keys) => value("JOINT.TPX", [[60, 60]], 25, "SULT", policyText({ copula, ...keys }));
      expectNear(survival({ tau: KENDALL[copula](dependence) }), survival({ dependence }), 1e-8);
    }
  });
});

const anyBasis = some.mortality.filter((basis) => basis !== 111);
const anyLife = fc.tuple(fc.oneof(whole(20, 70), between(20, 70)), anyBasis);
const group = (minLength, maxLength) =>
  fc
    .array(anyLife, { minLength, maxLength })
    .map((lives) => ({ ages: [lives.map(([age]) => age)], mortality: [lives.map(([, basis]) => basis)] }));

/** Every measure of a contract that has one number or a block of them. */
function measures({ ages, mortality }, interest, { term, keys }, more) {
  const policy = policyText({ ...keys, ...more });
  const of = (measure, ...rest) => grid(`JOINT.${measure}`, ages, term, BENEFIT, interest, mortality, ...rest);
  const { sd, sd_interest, mean } = named(of("RISK", policy, 100));
  return [
    ...["APV", "ANNUITY", "PREMIUM", "GROSS"].map((measure) => of(measure, policy)[0][0]),
    ...of("RESERVE", [[0, 1]], policy)[0],
    value("JOINT.TPX", ages, term, mortality, policy),
    value("JOINT.TQX", ages, term, mortality, policy),
    mean,
    ...[of("VARIANCE", policy)[0][0], sd ** 2, sd_interest ** 2].map((variance) => variance / BENEFIT),
  ];
}

describe("on every basis", () => {
  const contract = fc
    .tuple(product({}, 6), some.claims)
    .map(([{ term, keys }, claims]) => ({ term, keys: { ...keys, claims } }));
  const status = fc.constantFrom("joint", "last");
  const same = (insured, interest, contract, one, other) => {
    const [actual, expected] = [one, other].map((keys) => measures(insured, interest, contract, keys));
    actual.forEach((each, at) => expectNear(each, expected[at], 1e-8, 1e-7));
  };

  it.each([
    ["frank at tau=0", { copula: "frank", tau: 0 }],
    ["clayton at tau=0", { copula: "clayton", tau: 0, coupling: "yearly" }],
    ["gumbel at tau=0", { copula: "gumbel", tau: 0 }],
    ["shock=0", { shock: 0 }],
    ["all causes at 1", { causes: "1 1" }],
  ])("%s changes no measure", (_, keys) => {
    check(
      fc.property(group(2, 2), some.interest, contract, status, (insured, interest, contract, status) =>
        same(insured, interest, contract, { status, ...keys }, { status }),
      ),
      15,
    );
  });

  it("status=1 is the last survivor, and status=n the joint life", () => {
    check(
      fc.property(group(2, 4), some.interest, contract, (insured, interest, contract) => {
        same(insured, interest, contract, { status: 1 }, { status: "last" });
        same(insured, interest, contract, { status: insured.ages[0].length }, { status: "joint" });
      }),
      20,
    );
  });

  it("the causes add up to the whole, also for life", () => {
    check(
      fc.property(
        group(2, 4),
        whole(0, 3),
        some.interest,
        some.term,
        some.claims,
        ({ ages, mortality }, spare, interest, term, claims) => {
          const lives = upTo(ages[0].length);
          const status = Math.max(1, lives.length - spare);
          const only = (life) => lives.map((each) => Number(each === life)).join(" ");
          for (const measure of [
            (causes) => value("JOINT.APV", ages, term, 1, interest, mortality, policyText({ status, claims, causes })),
            (causes) =>
              value("JOINT.TQX", ages, term === "life" ? 120 : term - 0.3, mortality, policyText({ status, causes })),
          ]) {
            expectNear(
              total(lives, (life) => measure(only(life))),
              measure(undefined),
              1e-8,
              1e-14,
            );
          }
        },
      ),
      25,
    );
  });

  it("like lives are equally likely to end the status, to the end of life", () => {
    check(
      fc.property(anyLife, whole(1, 3), ([age, basis], status) => {
        const policy = policyText({ status, causes: "0 1 0" });
        expectNear(value("JOINT.APV", [[age, age, age]], "life", 1, 0, basis, policy), 1 / 3, 1e-10);
      }),
      60,
    );
    // Here the force of mortality is infinite at omega, for all three at once.
    const law = "DEMOIVRE(omega=86; alpha=0.2)";
    expectNear(value("JOINT.APV", [[20, 20, 20]], "life", 1, 0, law, "causes=0 1 0"), 1 / 3, 1e-12);
  });

  it("the decrement table adds up, and gives JOINT.TQX by cause", () => {
    check(
      fc.property(
        whole(20, 60),
        fc.array(anyBasis, { minLength: 2, maxLength: 3 }),
        whole(1, 20),
        (age, bases, term) => {
          const [header, ...rows] = grid("LIFE.DECREMENTS", age, term, [bases]);
          expect(header).toEqual(["t", "age", "in_force", ...bases.map((_, cause) => `q${cause + 1}`), "q"]);
          expect(rows.map((row) => row.slice(0, 2))).toEqual(upTo(term).map((t) => [t, age + t]));
          const stays = (t) => bases.reduce((all, basis) => all * survivalOf(age, basis)(t), 1);
          for (const [t, , inForce, ...rates] of rows) {
            expectNear(inForce, stays(t));
            expectNear(rates.at(-1), 1 - stays(t + 1) / stays(t));
            expectNear(total(rates.slice(0, -1), Number), rates.at(-1));
          }
          const causes = bases.map((_, cause) => Number(cause === 1)).join(" ");
          const bySecond = value("JOINT.TQX", [bases.map(() => age)], term, [bases], `causes=${causes}`);
          expectNear(
            total(rows, (row) => row[2] * row[4]),
            bySecond,
          );
        },
      ),
      40,
    );
  });

  const anyTau = fc.oneof(
    fc.record({ copula: fc.constantFrom(...COPULAS), tau: fc.oneof(between(0, 0.995), fc.constant(1e-9)) }),
    fc.record({ copula: fc.constant("frank"), tau: between(-0.99, 0) }),
  );

  it("joint survival never rises, and stays within the Fréchet bounds", () => {
    const times = upTo(161).map((step) => (step * 3) / 4);
    check(
      fc.property(group(2, 2), anyTau, fc.constantFrom("issue", "yearly"), ({ ages, mortality }, keys, coupling) => {
        const [first, second] = [0, 1].map((life) => grid("LIFE.TPX", ages[0][life], [times], mortality[0][life])[0]);
        const curve = (status) =>
          grid("JOINT.TPX", ages, [times], mortality, policyText({ ...keys, coupling, status }))[0];
        const [joint, last] = [curve("joint"), curve("last")];
        const broken = times.filter(
          (_, at) =>
            joint[at] < Math.max(0, first[at] + second[at] - 1 - 1e-12) ||
            joint[at] > Math.min(first[at], second[at]) + 1e-12 ||
            joint[at] > (joint[at - 1] ?? 1) + 1e-14 ||
            Math.abs(joint[at] + last[at] - first[at] - second[at]) > 1e-12,
        );
        expect(broken).toEqual([]);
      }),
      50,
    );
  });

  it("coupled from birth, it never rises either, and stays below the last survivor's", () => {
    const times = upTo(81);
    const fromBirth = fc.constantFrom("SULT", "TMPI2023M", "TMPI2023F", "DEMOIVRE(omega=100)");
    check(
      fc.property(
        whole(20, 70),
        whole(20, 70),
        fromBirth,
        fromBirth,
        anyTau.filter(({ tau }) => tau > -0.6),
        (x, y, first, second, keys) => {
          const curve = (status) =>
            grid(
              "JOINT.TPX",
              [[x, y]],
              [times],
              [[first, second]],
              policyText({ ...keys, coupling: "birth", status }),
            )[0];
          const [joint, last] = [curve("joint"), curve("last")];
          expectNear(joint[0], 1);
          const rises = (chances, t) => chances[t] > (chances[t - 1] ?? 1) + 1e-12;
          expect(
            times.filter((t) => joint[t] < 0 || joint[t] > last[t] + 1e-12 || rises(joint, t) || rises(last, t)),
          ).toEqual([]);
        },
      ),
      40,
    );
  });

  it("shares=1 1 1 is the last survivor, and 1 0 0 the joint life", () => {
    const tied = fc.record({ shock: fc.constantFrom(undefined, 0.01), coupling: fc.constantFrom("issue", "yearly") });
    check(
      fc.property(
        group(2, 2),
        some.interest,
        some.contract(),
        fc.option(fc.tuple(anyTau, tied)),
        ({ ages, mortality }, interest, { term, keys }, ties) => {
          const annuity = (more) =>
            value(
              "JOINT.ANNUITY",
              ages,
              term,
              1,
              interest,
              mortality,
              policyText({ ...keys, certain: 0, ...ties?.[0], ...ties?.[1], ...more }),
            );
          expectNear(annuity({ shares: "1 1 1" }), annuity({ status: "last" }), 1e-8, 1e-14);
          expectNear(annuity({ shares: "1 0 0" }), annuity({ status: "joint" }), 1e-8, 1e-14);
        },
      ),
      80,
    );
  });
});

it("25 of 50 like lives follow the binomial law, which no list of subsets could reach", () => {
  const p = value("LIFE.TPX", 60, 28, "SULT");
  const choose = (k) => upTo(k).reduce((ways, i) => (ways * (50 - i)) / (i + 1), 1);
  const expected = total(upTo(51).slice(25), (k) => choose(k) * p ** k * (1 - p) ** (50 - k));
  expectNear(value("JOINT.TPX", [Array(50).fill(60)], 28, "SULT", "status=25"), expected);
  const causes = upTo(50)
    .map((life) => Number(life === 7))
    .join(" ");
  expectNear(
    value("JOINT.TQX", [Array(50).fill(60)], 28, "SULT", `status=25; causes=${causes}`),
    (1 - expected) / 50,
    1e-8,
  );
});

it.each([
  [2, "SULT", "causes=1 0 1", /causes/],
  [2, "SULT", "status=3", /status/],
  [3, "SULT", "copula=frank; tau=0.2", /two|2/],
  [3, "SULT", "shares=1 1 1", /two|2/],
  [2, "SULT", "copula=frank", /tau|dependence/],
  [2, "SULT", "tau=0.2", /copula/],
  [2, "SULT", "copula=frank; tau=0.2; dependence=3", /tau.*dependence|dependence.*tau/],
  [2, "SULT", "copula=clayton; tau=-0.2", /tau/],
  [2, "SULT", "copula=gumbel; dependence=0.5", /dependence/],
  [2, "SULT", "copula=frank; tau=1", /tau/],
  [2, "SSSM", "copula=frank; tau=0.2; coupling=birth", /birth/],
  [2, "ILT", "copula=frank; tau=0.2; coupling=birth", /birth/],
])("%d lives on %s with %s are refused", (count, basis, policy, words) => {
  expect(refusal("JOINT.ANNUITY", [Array(count).fill(40)], 10, 1, 0.05, basis, policy)).toMatch(words);
});
