import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mortalityReader } from "../../src/cells/basis/mortalityText";
import { LAW_FORM_NAMES, LAW_FORMS, LAW_NAMES, type LawName } from "../../src/engine/mortality/laws";
import { integrate } from "../../src/engine/numerics/integrate";
import { resultOrRefusal } from "../cells/reading";
import { expectNear, grid, named, refusal, value } from "../support/calls";
import { age, between, check, mortality } from "../support/contracts";

const read = mortalityReader("mortality");
const inLogs = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);

/** Parameters across what human populations show. The type asks for every law. */
const PARAMETERS: Record<LawName, fc.Arbitrary<number>[]> = {
  demoivre: [between(101.5, 130)],
  gompertz: [inLogs(1e-6, 1e-3), between(1.03, 1.12)],
  makeham: [inLogs(1e-5, 1e-2), inLogs(1e-6, 1e-3), between(1.03, 1.12)],
  weibull: [inLogs(1e-11, 1e-8), between(3, 4.5)],
  constant: [inLogs(1e-3, 0.2)],
  beard: [inLogs(1e-6, 1e-3), between(0.07, 0.14), inLogs(0.3, 5)],
  kannisto: [inLogs(1e-6, 1e-2), between(0.05, 0.15)],
  siler: [inLogs(2e-3, 0.3), inLogs(0.3, 4), inLogs(1e-4, 1e-2), inLogs(1e-6, 2e-4), between(0.07, 0.11)],
  heligman: [
    inLogs(2e-4, 0.03),
    inLogs(2e-3, 0.3),
    between(0.07, 0.3),
    inLogs(2e-4, 5e-3),
    inLogs(2, 20),
    between(16, 35),
    inLogs(5e-6, 2e-4),
    between(1.07, 1.12),
  ],
};

const lawText = (law) => fc.tuple(...PARAMETERS[law]).map((values) => value("LIFE.LAW", law, ...values));
const anyLaw = fc.oneof(...LAW_NAMES.map(lawText));
const HELIGMAN = "HELIGMAN(a=0.0005; b=0.004; c=0.08; d=0.001; e=10; f=17; g=0.00005; h=1.1)";

describe("the laws", () => {
  it("give the values in the tests of MortalityTables.jl", () => {
    expectNear(value("LIFE.TQX", 20, 1, HELIGMAN), 0.00116670712060876, 1e-12);
    expectNear(value("LIFE.TQX", 30, 1, HELIGMAN), 0.000957679868619043, 1e-12);
    expectNear(value("LIFE.MU", 20, "KANNISTO(a=0.5; b=0.13)"), 0.870665165468203, 1e-12);
    expectNear(value("LIFE.MU", 20, "SILER(a=0.0002; b=0.13; c=0.001; d=0.001; e=0.013)"), 0.00231178480230864, 1e-12);
  });

  it("have a hazard that is the integral of their force", () => {
    check(
      fc.property(anyLaw, fc.integer({ min: 1, max: 95 }), between(0.1, 1), (text, x, t) => {
        const law = read(text);
        const area = integrate((s) => law.force(x + s), 0, t, 0);
        expectNear(law.hazard(x, 0, t), area, 1e-9);
      }),
    );
  });

  it.each(LAW_FORM_NAMES)("describe a human lifetime with the examples of the form %s", (form) => {
    const { law, parameters } = LAW_FORMS[form];
    const text = `${law}(${parameters.map(({ key, example }) => `${key}=${example}`).join("; ")})`;
    expect(value("LIFE.EX", 30, text)).toBeGreaterThan(30);
    expect(value("LIFE.EX", 30, text)).toBeLessThan(60);
  });

  it("reduce to one another", () => {
    const gompertz = value("LIFE.TPX", 40, 30.5, `GOMPERTZ(B=0.0001; c=${Math.exp(0.09)})`);
    for (const text of [
      "BEARD(a=0.0001; b=0.09; k=0)",
      "BEARD(a=0.0001; b=0.09; k=1e-14)",
      "SILER(a=0; b=1; c=0; d=0.0001; e=0.09)",
    ]) {
      expectNear(value("LIFE.TPX", 40, 30.5, text), gompertz, 1e-12);
    }
    // Beard's force has long since levelled off at 1/k, where e^(bt) overflows.
    expectNear(value("LIFE.TPX", 50, 150, "BEARD(a=1; b=5; k=100)"), Math.exp(-1.5), 1e-12);
  });

  it("close Heligman-Pollard's table at 130", () => {
    const rows = grid("LIFE.TABLE", HELIGMAN);
    expect([rows[1][0], ...rows.at(-1).slice(0, 2)]).toEqual([0, 130, 1]);
  });

  it.each([
    ["BEARD(a=0.0001; b=0.09; k=-1)", /k is -1.*0 or more/],
    ["KANNISTO(a=0.0001; b=0.09; k=1)", /"k"/],
    ["SILER(a=0.01; b=0; c=0; d=0.0001; e=0.1)", /b is 0.*above 0/],
    [HELIGMAN.replace("f=17", "f=0"), /f is 0.*above 0/],
    [HELIGMAN.replace("a=0.0005", "a=5"), /a is 5.*below 1/],
    ["GOMPERTZ(g=1.2; c=1.1)", /g is 1.2.*below 1/],
  ])("refuse %s", (text, message) => {
    expect(refusal("LIFE.TPX", 40, 1, text)).toMatch(message);
  });
});

describe.each(["ls", "mle"])("a law's own table, by %s", (method) => {
  it.each(LAW_NAMES)("is fitted back by %s", (law) => {
    check(
      fc.property(fc.tuple(...PARAMETERS[law]), (values) => {
        const fit = grid("LIFE.FIT", value("LIFE.LAW", law, ...values), law, method, 0, 100);
        expect(named(fit).rmse).toBeLessThan(1e-6);
        values.forEach((expected, index) => expectNear(fit[index][1], expected, 1e-3));
      }),
      Number(process.env.FUZZ_RUNS ?? (law === "heligman" ? 6 : 20)),
    );
  });
});

it("fits any rates with a model that reads back, or refuses them in words", () => {
  const rates = fc.array(inLogs(1e-9, 0.999), { minLength: 2, maxLength: 14 });
  const methods = fc.constantFrom("ls", "mle");
  let answered = 0;
  check(
    fc.property(
      rates,
      fc.nat(180),
      fc.boolean(),
      fc.constantFrom(...LAW_NAMES),
      methods,
      (q, first, rising, law, method) => {
        const table = `TABLE(first=${first}; q=${(rising ? q.toSorted((a, b) => a - b) : q).join(" ")})`;
        const fit = resultOrRefusal(() => named(grid("LIFE.FIT", table, law, method)));
        if (!fit) return;
        answered++;
        expect(fit.rmse).toBeGreaterThanOrEqual(0);
        expect(
          value("LIFE.TQX", law === "heligman" ? first : first + q.length - 1, 1, fit.model),
        ).toBeGreaterThanOrEqual(0);
      },
    ),
    Number(process.env.FUZZ_RUNS ?? 100),
  );
  expect(answered).toBeGreaterThan(40);
});

describe("a whole run of yearly hazards", () => {
  const improving = fc
    .constantFrom("TMPI2023F", "SSSM")
    .map((name) => value("LIFE.MORTALITY", name, null, "improve=2%"));

  it("agrees with each year's hazard, wherever the run starts", () => {
    let tried = 0;
    check(
      fc.property(
        fc.oneof(mortality, improving),
        age.map((x) => Math.max(x, 20)),
        fc.nat(20),
        (text, x, from) => {
          const basis = read(text);
          if (!basis.yearly) return;
          tried++;
          const years = Math.min(100, Math.floor(basis.lifespan(x)));
          const [whole, part] = [Array(100).fill(0), Array(100).fill(0)];
          basis.yearly(x, whole, 0, years);
          basis.yearly(x, part, from, years);
          expect(part).toEqual(whole.map((hazard, year) => (year < from ? 0 : hazard)));
          for (let year = 0; year < years; year++) {
            const expected = basis.hazard(x, year, year + 1);
            if (whole[year] !== expected) expectNear(whole[year], expected, 1e-14, 1e-17);
          }
        },
      ),
    );
    expect(tried).toBeGreaterThan(75);
  });
});

describe("improvement", () => {
  const improved = (basis, options) => value("LIFE.MORTALITY", basis, null, options);

  it("changes nothing at 0", () => {
    const basis = fc.oneof(mortality.map(String), anyLaw).filter((text) => text !== "111");
    check(
      fc.property(basis, age, fc.nat(30), (text, x, ahead) => {
        const premium = (given) => value("LIFE.PREMIUM", x, 20, 1000, 0.05, given, "frequency=4");
        const options = text.includes("improve") ? "improve=0" : `improve=0; ahead=${ahead}`;
        expect(premium(improved(text, options))).toBe(premium(text));
      }),
      60,
    );
  });

  it("multiplies the rate t years after issue by (1 − improve)^(ahead + t), after scale and shift", () => {
    const basis = fc.constantFrom("TMPI2023M", "SSSM");
    const whole = (min, max) => fc.integer({ min, max });
    check(
      fc.property(basis, between(-0.01, 0.04), whole(0, 10), whole(20, 60), whole(0, 25), (name, rate, ahead, x, t) => {
        const yearly = (text) => value("LIFE.TQX", x, 1, text, t) / value("LIFE.TPX", x, t, text);
        const rated = "scale=150%; shift=2";
        const expected = yearly(improved(name, rated)) * (1 - rate) ** (ahead + t);
        const text = improved(name, `${rated}; improve=${rate}; ahead=${ahead}`);
        expectNear(yearly(text), expected, 1e-12);
        expectNear(yearly(improved(text, "scale=50%")), expected / 2, 1e-12);
      }),
      40,
    );
  });

  it("compounds with a basis's own, as scale does", () => {
    const twice = improved(improved("TABLE(first=60; q=0.1 0.2 1)", "improve=10%"), "improve=20%; ahead=1");
    expectNear(value("LIFE.TPX", 60, 2, twice), (1 - 0.1 * 0.72) * (1 - 0.2 * 0.72 ** 2), 1e-14);
  });

  it("counts a fractional age from its last birthday, and leaves a q of 1", () => {
    const text = improved("TABLE(first=60; q=0.1 0.2 1)", "improve=10%");
    expectNear(value("LIFE.TPX", 60.5, 1.5, text), (0.9 / 0.95) * (1 - 0.18), 1e-14);
    expect(value("LIFE.TPX", 60, 3, text)).toBe(0);
  });

  it("refuses a percentage without its sign", () => {
    expect(refusal("LIFE.MORTALITY", "SULT", null, "improve=1.5")).toMatch(/improve is 1.5.*1.5%/);
    expect(refusal("LIFE.MORTALITY", "SULT", null, "improve=1")).toMatch(/improve is 1/);
  });
});
