import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { call } from "../../src/functions";
import { column, expectNear, grid, refusal, value } from "../support/calls";
import * as some from "../support/contracts";

const CIR = [0.58, 0.052, 0.11];
const series = (length, at) => Array.from({ length }, (_, i) => at(i));

const POLICY_SAMPLES =
  "term, endowment, pure, claims=2, claims=start, frequency=2, defer=1, pay=2, pattern=1 2, growth=1%, endowment; maturity=2, premiums=1 2, status=last".split(
    ", ",
  );

describe("spilling", () => {
  it("gives every cell what a single call gives, however the ranges are laid out", () => {
    const shaped = (cell) =>
      fc
        .constantFrom([1, 1], [3, 1], [1, 4], [3, 4])
        .chain(([rows, columns]) =>
          fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
        );
    const ranges = fc.tuple(
      shaped(fc.constantFrom(30, 30, 41, 55.5)),
      shaped(fc.constantFrom(3, 10, 25, "life")),
      shaped(fc.constantFrom(1, 1000)),
      shaped(fc.constantFrom(0.05, "CIR(kappa=1; theta=0.05; sigma=0.1)")),
      shaped(fc.constantFrom("SULT", "TMPI2023F")),
    );
    some.check(
      fc.property(ranges, fc.constantFrom("", "endowment; frequency=2; pattern=increasing"), (args, policy) => {
        const [rows, columns] = [
          Math.max(...args.map((arg) => arg.length)),
          Math.max(...args.map((arg) => arg[0].length)),
        ];
        const at = (r, c) => args.map((arg) => arg[r % arg.length][c % arg[0].length]);
        const expected = series(rows, (r) => series(columns, (c) => value("LIFE.PREMIUM", ...at(r, c), policy)));
        expect(grid("LIFE.PREMIUM", ...args, policy)).toEqual(expected);
      }),
    );
  });

  it("gives a row of terms what single calls give, under every policy and past the end of life", () => {
    const terms = [20, 200, 21, 130, 45];
    some.check(
      fc.property(
        some.age,
        some.mortality,
        some.interest,
        some.contract({ term: some.years }),
        fc.boolean(),
        (age, basis, interest, { keys }, plain) => {
          const policy = some.policyText(
            plain ? { product: keys.product, ...Object.fromEntries(Object.entries(keys).slice(-1)) } : keys,
          );
          const rows = [age, 40].map((each) =>
            terms.map((term) => value("LIFE.PREMIUM", each, term, 7, interest, basis, policy)),
          );
          expect(grid("LIFE.PREMIUM", column([age, 40]), [terms], 7, interest, basis, policy)).toEqual(rows);
        },
      ),
      150,
    );
  });

  it.each(POLICY_SAMPLES)("gives a row of terms what single calls give with %s alone", (policy) => {
    const premiums = (terms) => grid("JOINT.PREMIUM", [[40, 90]], terms, 7, 0.05, "TMPI2023M", policy)[0];
    const terms = [5, 6, 30];
    expect(premiums([terms])).toEqual(terms.flatMap(premiums));
  });

  it("treats a JOINT. row as a group, and a lone column as one group", () => {
    const one = (ages, bases = "SULT") => value("JOINT.APV", [ages], 10, 1, 0.05, bases);
    expect(
      grid(
        "JOINT.APV",
        [
          [40, 35],
          [50, 45],
          [40, 35],
          [30, ""],
        ],
        10,
        1,
        0.05,
        "SULT",
      ),
    ).toEqual(column([one([40, 35]), one([50, 45]), one([40, 35]), ""]));
    expect(grid("JOINT.APV", column([40, 35]), [[10, 10]], 1, 0.05, "SULT")).toEqual([[one([40, 35]), one([40, 35])]]);
    const bases = [
      ["SULT", "ILT"],
      ["ILT", "SULT"],
    ];
    expect(
      grid(
        "JOINT.APV",
        [
          [40, 35],
          [40, 35],
        ],
        10,
        1,
        0.05,
        bases,
      ),
    ).toEqual(column(bases.map((row) => one([40, 35], [row]))));
  });

  it("leaves a blank where an argument is blank", () => {
    const premium = value("DEMOIVRE.PREMIUM", 30, 10, 1, 0.05);
    expect(grid("DEMOIVRE.PREMIUM", column([30, "", null]), [[10, 0]], 1, 0.05)).toEqual([
      [premium, ""],
      ["", ""],
      ["", ""],
    ]);
    expect(grid("INTEREST.DISCOUNT", [[0, null]], 0.05)).toEqual([[1, ""]]);
  });

  it("names the position of a bad cell", () => {
    expect(refusal("LIFE.PREMIUM", 40, [[1, 2, 3, 4]], 1, 0.05, "TABLE(first=40; q=0.1 0.2)")).toMatch(
      /age 42.*column 3 of the result/,
    );
    expect(refusal("DEMOIVRE.APV", column([30, "x"]), 10, 1, 0.05)).toMatch(/age is "x".*Row 2, column 1 of age/);
    expect(refusal("DEMOIVRE.APV", column([30, 120, 130]), 10, 1, 0.05)).toMatch(
      /age is 120.*Row 2, column 1 of the result/,
    );
    expect(refusal("LIFE.APV", 40, [[1, 2, 3, 4]], 1, 0.05, "TABLE(first=40; q=0.1 0.2)")).toMatch(
      /age 42.*column 3 of the result/,
    );
  });
});

describe("what people type", () => {
  it("is read where it has one meaning", () => {
    expect(value("DEMOIVRE.PREMIUM", "30", " 12 ", "Rp 200.000.000", "6,00 %")).toBe(
      value("DEMOIVRE.PREMIUM", 30, 12, 2e8, 0.06),
    );
    expect(
      value(
        "LIFE.APV",
        30,
        "Seumur Hidup",
        1,
        " cir ( Kappa = 0,58 ; theta = 5.2 % ; sigma=.11; )",
        "de moivre(OMEGA=100)",
      ),
    ).toBe(value("CIR.APV", 30, "life", 1, ...CIR, null, 100));
    expect(value("CIR.BOND", 5, 0.5, 0.05, 0.1, "0")).toBeLessThan(1);
  });

  it('takes the text "0" for a contract of no years', () => {
    const of = (name, policy) => value(name, 30, "0", 100, 0.05, "SULT", policy);
    expect([of("LIFE.APV"), of("LIFE.APV", "endowment"), of("LIFE.ANNUITY"), of("LIFE.VARIANCE", "pure")]).toEqual([
      0, 100, 0, 0,
    ]);
    expect(of("LIFE.PREMIUM", "endowment; defer=5")).toBe(value("LIFE.PREMIUM", 30, 5, 100, 0.05, "SULT", "pure"));
    expect(refusal("LIFE.PREMIUM", 30, [[5, "0"]], 1, 0.05, "SULT")).toMatch(
      /term is 0.*no year in which to pay.*column 2/,
    );
  });

  it("gives the same policy as text and as a range, with blanks in any form", () => {
    const premium = (policy) => value("LIFE.GROSS", 30, 20, 1000, 0.05, "SULT", policy);
    const expected = premium("Dwiguna; PAY = 10; pattern = 1 x 2 1,5; fee=50000; beta=2,5%");
    for (const blank of ["", null, 0]) {
      const rows = [
        ["product", "endowment"],
        ["pay", 10],
        [blank],
        ["pattern", 1, 1, 1.5],
        ["fee", "Rp 50.000"],
        ["beta", 0.025],
      ];
      expect(premium(rows.map((row) => series(4, (i) => (i < row.length ? row[i] : blank))))).toBe(expected);
      expect(premium([[blank]])).toBe(premium(null));
    }
  });

  it("gives the same law in each way of writing it", () => {
    const mu = (basis) => value("LIFE.MU", 50, basis);
    expectNear(
      mu(`MAKEHAM(s=${Math.exp(-0.001)}; g=${Math.exp(-0.0003 / Math.log(1.07))}; c=1.07)`),
      0.001 + 0.0003 * 1.07 ** 50,
      1e-12,
    );
    // With little mass below age 0, the law's own mean is the one that it was given.
    expectNear(value("LIFE.EX", 0, "GOMPERTZ(mean=80; sd=5)", "complete"), 80, 1e-7);
  });

  it("reads every basis text back to the same basis", () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    some.check(
      fc.property(number(1e-12, 50), number(1e-12, 1), number(0, 2), number(1.0001, 1.2), (kappa, rate, sigma, c) => {
        expect(value("INTEREST.DISCOUNT", 7.5, value("CIR.MODEL", kappa, rate, sigma, rate / 2))).toBe(
          value("CIR.BOND", 7.5, kappa, rate, sigma, rate / 2),
        );
        expect(value("LIFE.APV", 9, 5, 1, 0.05, value("LIFE.LAW", "makeham", rate, rate / 3, c))).toBe(
          value("MAKEHAM.APV", 9, 5, 1, 0.05, rate, rate / 3, c),
        );
        expect(value("INTEREST.DISCOUNT", 2, value("INTEREST.CURVE", [[1, rate]], "discount"))).toBe(
          Math.exp(Math.log(rate)),
        );
        const table = [
          ["age", "qx"],
          [40, rate / 2],
          [41, rate],
        ];
        const text = value("LIFE.MORTALITY", table);
        expect(value("LIFE.APV", 40, 2, 1, 0.05, text)).toBe(value("LIFE.APV", 40, 2, 1, 0.05, table));
        expect(value("LIFE.MORTALITY", text)).toBe(text);
      }),
    );
  });

  it("sees a change to a table that it has read before", () => {
    const table = [
      [40, 0.1],
      [41, 0.2],
    ];
    expectNear(value("LIFE.TQX", 41, 1, table), 0.2, 1e-14);
    table[1][1] = 0.3;
    expectNear(value("LIFE.TQX", 41, 1, table), 0.3, 1e-14);
  });

  it("uses an excerpt up to its very last age", () => {
    const table = "TABLE(first=40; q=0.1 0.2)";
    expectNear(value("LIFE.ANNUITY", 40, 3, 1, 0, table), 2.62, 1e-14);
    expectNear(value("LIFE.TPX", 40.1, 1.9, table), 0.72 / 0.99, 1e-13);
    expect(refusal("LIFE.APV", 40, 3, 1, 0, table)).toMatch(/age 42.*ages 40 to 41/);
  });
});

describe("bad input", () => {
  const life = (policy, term = 5) => ["LIFE.GROSS", 30, term, 1, 0.05, "SULT", policy];
  const under = (interest, basis, age = 30) => ["LIFE.APV", age, 5, 1, interest, basis];

  it.each([
    [/interest is 5, which means 500%. Type 5% or 0.05./, ...under(5, 111)],
    [/interest is -1. It must be above -1/, ...under(-1, 111)],
    [/interest is "HULL.*CIR, VASICEK, FORCE, CURVE/, ...under("HULL(a=1)", 111)],
    [/In interest: theta is missing/, ...under("CIR(kappa=0.5)", 111)],
    [/In interest: kappa is given twice/, ...under("CIR(kappa=0.5; kappa=1)", 111)],
    [/semicolon/, ...under("CIR(kappa=0.5, theta=0.05, sigma=0.1)", 111)],
    [/values is "1,2".*one number or two/, ...under("CURVE(values=1,2)", 111)],
    [/mortality is 0 or blank.*TMI2019 without quotes/, ...under(0.05, 0)],
    [/not built in.*range/, ...under(0.05, "TMI 2011")],
    [/different ways of writing/, ...under(0.05, "GOMPERTZ(B=0.001; g=0.9; c=1.1)")],
    [/c is 0.001. It must be above 1/, ...under(0.05, "GOMPERTZ(B=1.1; c=0.001)")],
    [/SULT takes no settings/, ...under(0.05, "SULT(scale=2)")],
    [/age is 12.*starts at age 13/, ...under(0.05, "ILT", 12)],
    [/age is 0.*first valid age is 13/, ...under(0.05, "MAKEHAM(A=-0.00074; B=0.00032; c=1.067)", 0)],
    [/age is 1990/, ...under(0.05, "SULT", 1990)],
    [/age is "1.000".*ambiguous/, ...under(0.05, 111, "1.000")],
    [/age is TRUE/, ...under(0.05, 111, true)],
    [/age is a blank cell/, ...under(0.05, 111, [[null]])],
    [/term is 0 or blank/, ...life("", 0)],
    [/term is 2.5.*whole/, ...life("", 2.5)],
    [/"prodcut" is not a key.*product, claims/, ...life("prodcut=term")],
    [/product is "whole".*term, endowment, pure/, ...life("product=whole")],
    [/frequency is "monthly"/, ...life("frequency=monthly")],
    [/pay=10, but cover ends after 5/, ...life("pay=10")],
    [/product=pure needs a last year/, ...life("pure", "life")],
    [/pattern=decreasing needs/, ...life("pattern=decreasing", "life")],
    [/premiums=decreasing needs/, ...life("premiums=decreasing", "life")],
    [/beta and beta1 take the whole/, ...life("beta=100%")],
    [/beta and beta1 take the whole/, ...life("beta1=100%; pay=1")],
    [/fee is "50.000"/, ...life("fee=50.000")],
    [/pattern is "1,2"/, ...life("pattern=1,2")],
    [/premiums starts with 0/, ...life("premiums=0 1")],
    [/pattern ends in a cell that is 0 or blank/, ...life([["pattern", 1, 2, 0]])],
    [/pay is missing/, ...life([["pay", ""]])],
    [/certain=10, but term is 5/, "LIFE.ANNUITY", 30, 5, 1, 0.05, "SULT", "certain=10"],
    [/never settles/, "LIFE.ANNUITY", 30, "life", 1, 0.01, "CONSTANT(mu=0.01)", "growth=5%"],
    [/no practical end/, "LIFE.EX", 30, "CONSTANT(mu=0)"],
    [/no one is left/, "LIFE.ACCUMULATED", 100, 20, 1, 0.05, 111],
    [/r0 is 0 or blank/, "CIR.PREMIUM", 30, 10, 1, ...CIR, 0],
    [/r0 is a blank cell/, "CIR.PREMIUM", 30, 10, 1, ...CIR, [[""]]],
    [/theta is 5.2, which means 520%/, "CIR.PREMIUM", 30, 10, 1, 0.5, 5.2, 0.1],
    [/sigma is 0.11.*Vasicek/, "VASICEK.APV", 30, "life", 1, 0.25, 0.051, 0.11],
    [/t is 1.5.*whole/, "CIR.RATE", 1.5, ...CIR, null, "thesis"],
    [/age is 3 × 1 cells and term is 2 × 1/, "DEMOIVRE.APV", column([30, 40, 50]), column([5, 10]), 1, 0.05],
    [/age is a range, but this function returns a block/, "LIFE.STEPS", column([30, 40]), 5, 1, 0.05, 111],
    [/ages is 0 or blank/, "JOINT.APV", [[40, 0]], 5, 1, 0.05, "SULT"],
    [/2 bases and ages has 3 lives/, "JOINT.APV", [[40, 30, 20]], 5, 1, 0.05, [["SULT", "ILT"]]],
    [/p3 does not suit the law gompertz/, "LIFE.LAW", "gompertz", 0.001, 1.1, 2],
    [/values ends in a cell that is 0 or blank/, "INTEREST.CURVE", column([0.04, 0.05, 0])],
    [/commutation columns need a flat rate/, "LIFE.TABLE", "SULT", "CURVE(values=4% 5%)"],
    [/experience still has lives after 72 years/, "LIFE.PROFIT", 40, "life", 1, 0.05, "TMPI2023M", 0.05, "SULT"],
    [
      /compares the contract with whole life/,
      "LIFE.MODIFIED",
      60,
      5,
      1,
      0.05,
      "TABLE(first=60; q=0.01x5)",
      "reserve=crvm",
    ],
    [/beyond the numbers that a cell can hold/, "LIFE.VARIANCE", 30, 5, 1e300, 0.05, 111],
  ])("is refused with %s", (message, name, ...args) => {
    expect(refusal(name, ...args)).toMatch(message);
  });

  it("is not found in an exploding Vasicek model that is only priced, or not needed that far", () => {
    expect(value("VASICEK.BOND", 80, 0.25, 0.051, 0.11)).toBeGreaterThan(1);
    expect(value("VASICEK.APV", 30, 5, 1, 0.25, 0.051, 0.11)).toBeLessThan(0.1);
  });

  it("is explained in Indonesian too, as are notes", () => {
    expect(() => call("DEMOIVRE.APV", [30, 10, 1, 5], "id")).toThrow(
      expect.objectContaining({ reason: expect.objectContaining({ id: expect.stringMatching(/yang berarti 500%/) }) }),
    );
    expect(call("LIFE.FIT", ["SULT", "makeham"], "id").at(-1)[1]).toMatch(/^Dicocokkan/);
  });
});

describe("a share above 100%", () => {
  const gross = (policy) => [45, "life", 100000, 0.05, "SULT", `pay=10; ${policy}`];

  it("is taken in a year of beta when it has its sign", () => {
    expectNear(value("LIFE.GROSS", ...gross("beta1=105%; beta=5%")), 2272.5408478822606);
    expectNear(value("LIFE.GROSS", ...gross("beta=105% 5%")), 2272.5408478822606);
    expect(refusal("LIFE.GROSS", ...gross("beta1=900%"))).toMatch(/take the whole/);
    expect(refusal("LIFE.GROSS", ...gross("beta1=1.05"))).toMatch(/beta1=1.05%, or beta1=105%/);
  });

  it.each([
    [0.05, "alpha=105%"],
    [0.05, "gamma=1% 105%"],
    ["105%", ""],
    ["FORCE(delta=105%)", ""],
  ])("is otherwise refused without being told to add the sign (%s, %s)", (interest, policy) => {
    expect(refusal("LIFE.GROSS", 45, 10, 1, interest, "SULT", policy)).toMatch(/is 105%. It cannot be above 100%/);
  });
});

describe("an expense by year", () => {
  const gross = (policy) => value("LIFE.GROSS", 45, 10, 1000, 0.05, "SULT", policy);

  it("is one number where it reads as one", () => {
    expect(gross("fee=2,5; beta=5 %")).toBe(gross("fee=2.5 2.5; beta=5% 5%"));
    expect(gross([["fee", "Rp 2.500", 0]])).toBe(gross("fee=2500"));
  });

  it.each(["fee=50.000", "fee=50 000", "fee=10 5.000", "quoted=1.500", "claimfee=2,000"])("refuses %s", (policy) => {
    expect(refusal("LIFE.GROSS", 45, 10, 1000, 0.05, "SULT", policy)).toMatch(/without separators/);
  });
});

describe("Vasicek's discount factors above 1", () => {
  const model = (sigma) => `VASICEK(kappa=0.05; theta=0.015; sigma=${sigma}; r0=-0.005)`;

  it("are accepted where a negative r0 is the cause, and refused where sigma is", () => {
    expectNear(value("LIFE.APV", 30, 1, 1000, model(0.01), "SULT"), 0.3168762653120379);
    expect(refusal("LIFE.APV", 30, 5, 1000, model(0.1), "SULT")).toMatch(/sigma is 0.1/);
    expect(refusal("LIFE.APV", 30, 60, 1000, model(0.01), "SULT")).toMatch(/sigma is 0.01/);
  });
});

describe("limits", () => {
  const many = (count, at = () => 30) => column(series(count, at));

  it.each([
    [/age × term would give 1,001,000 cells/, "DEMOIVRE.APV", many(1001), [series(1000, () => 5)], 1, 0.05],
    [/term is 201.*at most 200/, "DEMOIVRE.APV", 30, 201, 1, 0.05],
    [/defer is 201/, "DEMOIVRE.APV", 30, 5, 1, 0.05, null, "defer=201"],
    [/frequency is 366/, "DEMOIVRE.APV", 30, 5, 1, 0.05, null, "frequency=366"],
    [/pattern has more than 400 values/, "DEMOIVRE.APV", 30, 5, 1, 0.05, null, "pattern=1x9999999999999"],
    [/51 lives/, "JOINT.APV", many(51), 5, 1, 0.05, 111],
    [/paths is 16384/, "CIR.SIMULATE", 1, ...CIR, null, 16384],
    [/years × steps × paths would give/, "CIR.SIMULATE", 200, ...CIR, null, 16383, 1e9],
    [/paths is 100000.*at most 52083/, "LIFE.RISK", 31, "life", 1, "CIR(kappa=1; theta=0.05; sigma=0.1)", 111, "", 1e5],
    [/interest takes a text of 32768 characters/, "INTEREST.DISCOUNT", 1, "x".repeat(32768)],
    [/values takes a text of/, "INTEREST.CURVE", many(2000, (i) => 1 / (i + 30))],
    [/too much work/, "INTEREST.DISCOUNT", 1, many(20_000, (i) => `CURVE(values=0.05x19999 ${i / 1e6})`)],
    [/200,?000/, "VASICEK.FIT", many(200_001, (i) => 5 + (i % 7) / 10)],
  ])("refuse with %s", (message, name, ...args) => {
    expect(refusal(name, ...args)).toMatch(message);
  });

  it("refuse a million cells of 50 lives paying daily, and allow one of them", () => {
    const groups = series(10_000, (row) => series(50, (life) => 20 + life / 2 + row / 1000));
    const terms = [series(100, (i) => i + 1)];
    expect(refusal("JOINT.PREMIUM", groups, terms, 1, 0.05, "SULT", "frequency=365")).toMatch(/too much work/);
    expect(value("JOINT.PREMIUM", [groups[0]], 30, 1, 0.05, "SULT", "frequency=365")).toBeGreaterThan(0);
  });
});
