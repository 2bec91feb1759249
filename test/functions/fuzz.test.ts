import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Problem } from "../../src/engine/message";
import { call, DECLARATIONS } from "../../src/functions";
import * as some from "../support/contracts";

const oddNumber = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    -0.999999,
    1e-320,
    1e-160,
    1e-18,
    1 + 1e-15,
    199.999,
    200,
    365,
    1e6,
    1e15,
    1e160,
    1e308,
    -1e308,
  ),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

const WORDS =
  "CIR VASICEK FORCE CURVE DEMOIVRE GOMPERTZ MAKEHAM WEIBULL CONSTANT TABLE SULT TMI kappa theta sigma r0 method delta kind values omega alpha A B c g s mean sd k n mu q first select selectfirst scale shift close fraction pattern premiums pay defer growth claims frequency continuous fee beta pure life constructor __proto__".split(
    " ",
  );
const soup = fc
  .array(fc.oneof(fc.constantFrom(...WORDS, ..."()=;;,.%|x- "), oddNumber.map(String)), { maxLength: 12 })
  .map((pieces) => pieces.join(""));

const TEMPLATES = [
  "CIR(kappa=#; theta=#; sigma=#; r0=#)",
  "VASICEK(kappa=#; theta=#; sigma=#)",
  "CIR(kappa=#; theta=#; sigma=#; method=thesis)",
  "FORCE(delta=#)",
  "CURVE(kind=discount; values=# #)",
  "CURVE(kind=spot; values=# #)",
  "DEMOIVRE(omega=#; alpha=#)",
  "GOMPERTZ(B=#; c=#)",
  "GOMPERTZ(mean=#; sd=#)",
  "MAKEHAM(A=#; B=#; c=#)",
  "MAKEHAM(s=#; g=#; c=#)",
  "WEIBULL(k=#; n=#)",
  "CONSTANT(mu=#)",
  "TABLE(first=30; q=# # #; scale=#; fraction=balducci)",
  "TABLE(first=31; q=# 1; selectfirst=30; select=# #||#)",
  "endowment; growth=#; pattern=# #; maturity=#",
  "premiums=# #; fee=#; beta1=#",
  "scale=#; shift=#",
];

/** A well-formed text with extreme numbers in it. */
const extreme = (prefix = /./) =>
  fc
    .tuple(
      fc.constantFrom(...TEMPLATES.filter((text) => prefix.test(text))),
      fc.array(fc.oneof(oddNumber, some.between(0, 1), some.between(1, 150)), { minLength: 4, maxLength: 4 }),
    )
    .map(([text, numbers]) => text.split("#").reduce((whole, part, i) => whole + numbers[i - 1] + part));

const cell = fc.oneof(
  oddNumber,
  fc.constantFrom(null, "", " ", true, false, "0", "1.000", "5%", "#N/A", "=1+1"),
  fc.string(),
  soup,
  extreme(),
);
const range = fc.integer({ min: 1, max: 4 }).chain((width) =>
  fc.array(fc.array(fc.oneof(cell, some.between(0, 60)), { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 8,
  }),
);
const hostile = fc.oneof(cell, cell, range);

const list = (each, minLength, maxLength) =>
  fc.array(each, { minLength, maxLength }).map((cells) => cells.map((one) => [one]));
const mortality = fc.oneof(some.mortality, extreme(/^(DEM|GOM|MAK|WEI|CON|TAB)/));
const few = (min, max) => fc.integer({ min, max });

/** Values that a function accepts, so that a hostile argument gets past the others and into the mathematics. */
const FAIR = {
  age: some.age,
  ages: list(some.age, 1, 3),
  term: some.term,
  interest: fc.oneof(some.interest, extreme(/^(CIR|VAS|FOR|CUR)/)),
  mortality,
  table: mortality,
  policy: fc.oneof(
    some.contract().map(({ keys }) => some.policyText(keys)),
    extreme(/^(endow|prem)/),
  ),
  options: extreme(/^scale/),
  column: fc.constant(null),
  method: fc.constantFrom(null, "thesis", "mle"),
  kind: fc.constantFrom(null, "complete", "discount"),
  unit: fc.constantFrom(null, "percent"),
  law: fc.constantFrom("demoivre", "gompertz", "makeham", "weibull", "constant"),
  rates: list(fc.oneof(some.between(2, 9), few(5, 6), fc.constant(1e-200)), 5, 30),
  exchange_rates: list(some.between(1, 20000), 5, 30),
  p2: fc.constantFrom(null, 1.1),
  p3: fc.constantFrom(null, 1.1),
  omega: some.between(90, 120),
  c: some.between(1.01, 1.2),
  duration: few(0, 12),
  from: few(0, 50),
  to: few(30, 120),
  years: few(1, 3),
  paths: few(2, 20),
  steps: few(1, 12),
  seed: few(0, 99),
  t: few(0, 40),
};

function argumentsOf({ parameters }) {
  return fc
    .tuple(
      fc.tuple(...parameters.map(({ name }) => FAIR[name] ?? some.between(0.001, 0.3))),
      fc.array(fc.tuple(fc.nat(parameters.length - 1), hostile), { maxLength: 2 }),
    )
    .map(([fair, changes]) => fair.map((each, index) => (changes.find(([at]) => at === index) ?? [index, each])[1]));
}

const sound = (result) => typeof result === "string" || Number.isFinite(result);

describe.each(DECLARATIONS)("$name", (declaration) => {
  it("gives a rectangle of finite values, or a message that names an argument", () => {
    const names = new RegExp(
      `\\b(${declaration.parameters.map(({ name }) => name.replace(/^ages$/, "ages?")).join("|")})\\b`,
    );
    let answered = 0;
    some.check(
      fc.property(argumentsOf(declaration), (args) => {
        let rows;
        try {
          rows = call(declaration.name, args);
        } catch (error) {
          if (!(error instanceof Problem)) throw error;
          expect(error.reason.en).toMatch(names);
          expect(error.reason.id).not.toBe(error.reason.en);
          return;
        }
        answered++;
        expect(rows[0].length).toBeGreaterThan(0);
        expect(
          [...rows].every((row) => Array.isArray(row) && row.length === rows[0].length && [...row].every(sound)),
        ).toBe(true);
      }),
      Number(process.env.FUZZ_RUNS ?? 200),
    );
    expect(answered).toBeGreaterThan(0);
  });
});
