import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { column, expectNear, grid, value } from "../support/calls";
import * as some from "../support/contracts";

const { check, policyText } = some;
const MEASURES = ["APV", "ANNUITY", "PREMIUM", "GROSS", "LOADING", "VARIANCE"];

describe("on every basis", () => {
  it("whole life at 0% is 1, with no variance, at any age and claim frequency", () => {
    check(
      fc.property(some.age, some.mortality, some.claims, (age, basis, claims) => {
        expectNear(value("LIFE.APV", age, "life", 1, 0, basis, `claims=${claims}`), 1, 1e-13);
        expect(value("LIFE.VARIANCE", age, "life", 1e8, 0, basis, `claims=${claims}`)).toBe(0);
      }),
      400,
    );
  });

  it.each(["udd", "constant", "balducci"])("a table's last years lose no death and no payment (%s)", (fraction) => {
    const basis = value("LIFE.MORTALITY", "TMPI2023M", null, `fraction=${fraction}`);
    const ages = column([109, 109.3, 110, 110.5, 110.999, 111, 111.25, 111.999]);
    for (const claims of ["end", "start", "continuous", 2, 12, 365]) {
      for (const [apv] of grid("LIFE.APV", ages, "life", 1, 0, basis, `claims=${claims}`)) expectNear(apv, 1, 1e-13);
    }
    expect(value("LIFE.ANNUITY", 111, "life", 1, 0.05, basis)).toBe(1);
    expectNear(value("LIFE.ANNUITY", 111, "life", 1, 0, basis, "frequency=2"), 0.75, 1e-14);
  });

  it("A + d ä = 1 for an endowment, at any frequency", () => {
    check(
      fc.property(
        some.age,
        some.mortality,
        some.term,
        some.between(0, 0.12),
        some.frequency,
        (age, basis, term, rate, m) => {
          const delta = Math.log1p(rate);
          const d = m === "continuous" ? delta : -m * Math.expm1(-delta / m);
          const args = [age, term, 1, rate, basis, `endowment; claims=${m}; frequency=${m}`];
          expectNear(value("LIFE.APV", ...args) + d * value("LIFE.ANNUITY", ...args), 1, 1e-11);
        },
      ),
    );
  });

  it("last survivor = x + y − joint", () => {
    const life = fc.tuple(
      some.age,
      some.mortality.filter((basis) => basis !== 111),
    );
    check(
      fc.property(life, life, some.interest, some.contract(), ([x, first], [y, second], interest, { term, keys }) => {
        for (const name of ["APV", "ANNUITY"]) {
          const one = (age, basis) => value(`LIFE.${name}`, age, term, 1, interest, basis, policyText(keys));
          const both = (status) =>
            value(`JOINT.${name}`, [[x, y]], term, 1, interest, [[first, second]], policyText({ ...keys, status }));
          expectNear(both("last") + both("joint"), one(x, first) + one(y, second), 1e-10);
        }
      }),
    );
  });

  it("survival never rises with time, and survival and death add to 1", () => {
    const times = [Array.from({ length: 41 }, (_, step) => step / 16)];
    check(
      fc.property(some.age, some.mortality, (age, basis) => {
        const [[alive], [dead]] = [grid("LIFE.TPX", age, times, basis), grid("LIFE.TQX", age, times, basis)];
        expect(alive[0]).toBe(1);
        expect(alive).toEqual([...alive].sort((a, b) => b - a));
        alive.forEach((p, i) => expectNear(p + dead[i], 1, 1e-14));
      }),
    );
  });

  it("the force of mortality is the slope of the chance of death", () => {
    check(
      fc.property(some.age, some.mortality, (age, basis) => {
        expectNear(value("LIFE.TQX", age, 1e-7, basis) / 1e-7, value("LIFE.MU", age, basis), 1e-5);
      }),
    );
  });

  it("a deferred annuity is never negative, and adds to the temporary one", () => {
    const defer = fc.integer({ min: 1, max: 120 });
    check(
      fc.property(some.age, some.mortality, some.interest, some.frequency, defer, (age, basis, interest, m, years) => {
        const annuity = (term, more = "") =>
          value("LIFE.ANNUITY", age, term, 1, interest, basis, `frequency=${m}; ${more}`);
        const deferred = annuity("life", `defer=${years}`);
        expect(deferred).toBeGreaterThanOrEqual(0);
        expectNear(deferred + annuity(years), annuity("life"), 1e-11);
      }),
    );
  });

  it("a variance is the value at twice the force and the squared growth, less the squared value", () => {
    const products = fc.constantFrom("term", "endowment", "pure");
    const [force, growth] = [some.between(0.01, 0.1), some.between(-0.03, 0.03)];
    check(
      fc.property(some.age, some.mortality, some.years, force, growth, products, some.claims, (...given) => {
        const [age, basis, term, delta, rise, product, claims] = given;
        const of = (name, interest, g) =>
          value(name, age, term, 1000, `FORCE(delta=${interest})`, basis, `${product}; claims=${claims}; growth=${g}`);
        const second = 1000 * of("LIFE.APV", 2 * delta, (1 + rise) ** 2 - 1);
        expectNear(of("LIFE.VARIANCE", delta, rise), second - of("LIFE.APV", delta, rise) ** 2, 1e-9, 1e-12 * second);
      }),
    );
  });

  it("an annuity's variance is an endowment's ÷ d², though one is summed by outcome and the other by moments", () => {
    check(
      fc.property(some.age, some.mortality, some.term, some.between(0.02, 0.1), some.frequency, (...given) => {
        const [age, basis, term, i, m] = given;
        const d = m === "continuous" ? Math.log1p(i) : m * (1 - (1 + i) ** (-1 / m));
        const variance = (policy) => value("LIFE.VARIANCE", age, term, 1, i, basis, policy);
        expectNear(variance(`annuity; payments=${m}`), variance(`endowment; claims=${m}`) / d ** 2, 1e-8, 1e-10);
      }),
      60,
    );
  });

  it("accumulating undoes discounting", () => {
    check(
      fc.property(some.between(13, 50), some.mortality, some.interest, some.frequency, (age, basis, interest, m) => {
        const of = (name, more) => value(name, age, 20, 1, interest, basis, `frequency=${m}; defer=5; ${more}`);
        fc.pre(of("LIFE.APV", "pure") > 0);
        expectNear(of("LIFE.ACCUMULATED", "") * of("LIFE.APV", "pure"), of("LIFE.ANNUITY", ""), 1e-12);
        expectNear(
          of("LIFE.ACCUMULATED", "accumulate=interest") * value("INTEREST.DISCOUNT", 25, interest),
          of("LIFE.ANNUITY", ""),
          1e-12,
        );
      }),
      60,
    );
  });
});

describe("options", () => {
  const NEUTRAL = {
    product: "term",
    claims: 1,
    frequency: 1,
    timing: "due",
    defer: 0,
    pattern: "1",
    growth: 0,
    premiums: "3 3",
    certain: 0,
    alpha: 0,
    initial: 0,
    beta: 0,
    gamma: 0,
    fee: 0,
    status: "last",
  };

  it("at their neutral values change nothing", () => {
    check(
      fc.property(some.age, some.mortality, some.interest, some.contract(), (age, basis, interest, { term, keys }) => {
        const same = value("LIFE.MORTALITY", String(basis), null, "scale=100%; shift=0; close=no");
        for (const name of MEASURES) {
          const plain = value(`LIFE.${name}`, age, term, 1000, interest, basis, policyText(keys));
          expectNear(
            value(`LIFE.${name}`, age, term, 1000, interest, same, policyText({ ...NEUTRAL, ...keys })),
            plain,
            1e-12,
            1e-10,
          );
        }
      }),
      80,
    );
  });

  it("on a table all act together", () => {
    const table = column([0.1, 0.2, 0.5, 0.6]);
    const basis = value("LIFE.MORTALITY", table, null, "first=40; scale=150%; shift=1; close=yes; fraction=constant");
    const rates = grid("LIFE.TQX", [[39, 40, 41, 42]], 1, basis)[0];
    [0.15, 0.3, 0.75, 1].forEach((q, i) => expectNear(rates[i], q, 1e-14));
    expectNear(value("LIFE.TPX", 39, 0.5, basis), Math.sqrt(0.85), 1e-14);
    expectNear(value("LIFE.TPX", 42, 0.5, basis), 0.5, 1e-14);
    const again = value("LIFE.MORTALITY", basis, null, "scale=200%");
    expectNear(value("LIFE.TPX", 39, 0.5, again), Math.sqrt(0.7), 1e-14);
    expect(value("LIFE.TQX", 41, 1, again)).toBe(1);
  });

  it("scale a law through its yearly rates, selection included", () => {
    const rated = value("LIFE.MORTALITY", "SSSM", null, "scale=150%");
    expectNear(value("LIFE.TQX", 50, 1, rated), 1.5 * value("LIFE.TQX", 50, 1, "SSSM"), 1e-13);
    expectNear(value("LIFE.APV", 50, "life", 1, 0, rated), 1, 1e-13);
  });
});

describe("short forms", () => {
  it("equal their LIFE. forms, as does a JOINT. group of one", () => {
    const method = fc.constantFrom("exact", "thesis");
    check(
      fc.property(
        some.age,
        some.mortality,
        some.interest,
        some.contract(),
        method,
        (age, basis, interest, { term, keys }, how) => {
          const policy = policyText(keys);
          for (const name of ["APV", "ANNUITY", "PREMIUM"]) {
            const life = (rates, mortality) => value(`LIFE.${name}`, age, term, 7, rates, mortality, policy);
            const short = (prefix, ...rest) => value(`${prefix}.${name}`, age, term, 7, ...rest);
            for (const model of ["CIR", "VASICEK"]) {
              expect(short(model, 0.6, 0.05, 0.02, 0.03, basis, policy, how)).toBe(
                life(value(`${model}.MODEL`, 0.6, 0.05, 0.02, 0.03, how), basis),
              );
              expect(short(model, 0.6, 0.05, 0.02, null, null, policy)).toBe(
                life(`${model}(kappa=0.6; theta=0.05; sigma=0.02)`, 111),
              );
            }
            expect(short("DEMOIVRE", interest, 100, policy)).toBe(life(interest, value("LIFE.LAW", "demoivre", 100)));
            expect(short("GOMPERTZ", interest, 3e-4, 1.07, policy)).toBe(
              life(interest, value("LIFE.LAW", "gompertz", 3e-4, 1.07)),
            );
            expect(short("MAKEHAM", interest, 1e-3, 3e-4, 1.07, policy)).toBe(
              life(interest, value("LIFE.LAW", "makeham", 1e-3, 3e-4, 1.07)),
            );
            expect(short("JOINT", interest, basis, policy)).toBe(life(interest, basis));
          }
        },
      ),
      40,
    );
  });

  it("with sigma = 0 and r0 = theta are a flat force", () => {
    check(
      fc.property(
        some.age,
        some.mortality,
        some.between(0.01, 5),
        some.between(0.01, 0.1),
        some.contract(),
        (age, basis, kappa, theta, { term, keys }) => {
          const flat = value("LIFE.PREMIUM", age, term, 1, `FORCE(delta=${theta})`, basis, policyText(keys));
          for (const model of ["CIR", "VASICEK"]) {
            expectNear(
              value(`${model}.PREMIUM`, age, term, 1, kappa, theta, 0, null, basis, policyText(keys)),
              flat,
              1e-11,
            );
          }
        },
      ),
      80,
    );
  });
});

describe("life tables", () => {
  it("give premiums through their commutation columns, whatever ages are listed", () => {
    check(
      fc.property(
        some.mortality.filter((basis) => !/SSSM|select/.test(basis)),
        (basis) => {
          const [header, ...rows] = grid("LIFE.TABLE", basis, 0.05, 30, 40);
          expect(header).toEqual(["x", "qx", "px", "lx", "dx", "ex", "Dx", "Nx", "Cx", "Mx"]);
          const [[x, qx, px, lx, dx, ex, Dx, Nx, Cx, Mx], next, last] = [rows[0], rows[1], rows[10]];
          expect([x, rows.length]).toEqual([30, 11]);
          expectNear(qx + px, 1, 1e-15);
          expectNear(lx - dx, next[3], 1e-12);
          expectNear(ex, px * (1 + next[5]), 1e-12);
          expectNear(Dx, lx / 1.05 ** 30, 1e-13);
          expectNear(Mx - next[9], Cx, 1e-9);
          expectNear((Mx - last[9]) / (Nx - last[7]), value("LIFE.PREMIUM", 30, 10, 1, 0.05, basis), 1e-9);
        },
      ),
      40,
    );
  });

  it("start with 100,000 lives at the basis's first age and end with its last", () => {
    const ends = (basis) => grid("LIFE.TABLE", basis).filter((_, i, rows) => i === 1 || i === rows.length - 1);
    expect(ends("SULT")[0].slice(0, 4)).toEqual([20, expect.any(Number), expect.any(Number), 100000]);
    expect(ends("ILT")[0][0]).toBe(13);
    expect(ends("TMPI2023F")[1].slice(0, 3)).toEqual([111, 1, 0]);
    expect(ends(100)[1].slice(0, 3)).toEqual([99, 1, 0]);
  });

  it("leave blank what an excerpt cannot tell", () => {
    const [, first] = grid("LIFE.TABLE", "TABLE(first=40; q=0.1 0.2)", 0);
    expect(first.map((cell) => cell === "")).toEqual([
      false,
      false,
      false,
      false,
      false,
      true,
      false,
      true,
      false,
      true,
    ]);
  });
});
