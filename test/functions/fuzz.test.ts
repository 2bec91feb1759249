import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { POLICY_KEY, POLICY_KEYS } from "../../src/cells/policy/keys";
import { Problem } from "../../src/engine/message";
import { LAW_NAMES, LAWS } from "../../src/engine/mortality/laws";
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
  "GOMPERTZ(mean=#; sd=#)",
  "MAKEHAM(s=#; g=#; c=#)",
  "TABLE(first=30; q=# # #; scale=#; fraction=balducci)",
  "TABLE(first=31; q=# 1; selectfirst=30; select=# #||#)",
  "endowment; growth=#; pattern=# #; maturity=#",
  "premiums=# #; fee=#; beta1=#",
  "scale=#; shift=#",
  "scale=1; improve=#; ahead=#",
];

const LAW_TEXTS = LAW_NAMES.map((law) => `${law}(${LAWS[law].parameters.map(({ key }) => `${key}=#`).join("; ")})`);

/** A well-formed text with extreme numbers in it. */
const withNumbers = (text) =>
  fc
    .array(fc.oneof(oddNumber, some.between(0, 1), some.between(1, 150)), { minLength: 8, maxLength: 8 })
    .map((numbers) => text.split("#").reduce((whole, part, i) => whole + numbers[i - 1] + part));

const extreme = (prefix = /./) => fc.oneof(...TEMPLATES.filter((text) => prefix.test(text)).map(withNumbers));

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
const few = (min, max) => fc.integer({ min, max });

/** One key of the policy table, with a word or some numbers of any size. */
const anyKey = fc.constantFrom(...POLICY_KEYS).chain(({ name, words, list: isList }) => {
  const number = fc.oneof(oddNumber, some.between(0, 1), some.between(0, 1), few(1, 12));
  const numbers = fc.array(number, { minLength: 1, maxLength: isList ? 3 : 1 }).map((each) => each.join(" "));
  return fc.oneof(numbers, ...words.map(fc.constant)).map((given) => `${name}=${given}`);
});
const strength = fc.oneof(oddNumber, some.between(0, 1), some.between(1, 900));
const copula = fc
  .tuple(
    fc.constantFrom(...POLICY_KEY.copula.words),
    fc.constantFrom("tau", "dependence"),
    strength,
    fc.constantFrom(...POLICY_KEY.coupling.words),
  )
  .map(([family, key, given, coupling]) => `copula=${family}; ${key}=${given}; coupling=${coupling}`);

const oddMortality = fc.oneof(extreme(/^(GOM|MAK|TAB)/), ...LAW_TEXTS.map((text) => withNumbers(text)));
const oddInterest = extreme(/^(CIR|VAS|FOR|CUR)/);

/** Well-formed values that strain the mathematics. */
const ODD = {
  interest: oddInterest,
  earned: oddInterest,
  mortality: oddMortality,
  experience: oddMortality,
  table: oddMortality,
  policy: fc.array(fc.oneof(anyKey, anyKey, copula), { minLength: 1, maxLength: 3 }).map((keys) => keys.join("; ")),
  options: extreme(/^scale/),
  rates: list(fc.oneof(some.between(2, 9), few(5, 6), fc.constant(1e-200)), 5, 30),
};

/** Rates that return to 5%. */
const history = fc.array(some.between(-1, 1), { minLength: 12, maxLength: 30 }).map((shocks) => {
  let gap = 2;
  return shocks.map((shock, i) => [5 + (gap = 0.6 * gap + 0.3 * shock + 0.1 * Math.sin(7 * i))]);
});

/** Values that a function accepts, so that a hostile argument gets past the others and into the mathematics. */
const FAIR = {
  age: fc.oneof(few(13, 60), some.between(13, 60)),
  ages: list(few(13, 60), 2, 2),
  term: fc.oneof(few(12, 20), few(12, 20), fc.constant("life")),
  benefit: fc.constant(1000),
  premium: some.between(20, 40),
  interest: some.interest,
  earned: some.interest,
  mortality: some.mortality,
  experience: some.mortality,
  mortalities: list(some.mortality, 2, 3).filter((bases) => bases.every(([basis]) => typeof basis === "string")),
  table: some.mortality,
  policy: fc.oneof(
    fc.constantFrom(null, "endowment", "endowment; pay=10; alpha=1%"),
    some.contract().map(({ keys }) => some.policyText(keys)),
  ),
  options: fc.constantFrom(null, "scale=1.2", "improve=1%"),
  column: fc.constant(null),
  method: fc.constantFrom(null, null, "thesis"),
  kind: fc.constant(null),
  unit: fc.constantFrom(null, "percent"),
  law: fc.constantFrom(...LAW_NAMES),
  rates: history,
  exchange_rates: list(some.between(1, 20000), 5, 30),
  kappa: some.between(0.3, 2),
  sigma: some.between(0, 0.02),
  theta: some.between(0.02, 0.09),
  omega: some.between(90, 120),
  c: some.between(1.01, 1.2),
  duration: few(1, 12),
  from: few(20, 50),
  to: few(60, 85),
  years: few(1, 3),
  paths: few(2, 20),
  policies: few(1000, 9000),
  steps: few(1, 12),
  holdout: few(1, 3),
  seed: few(0, 99),
  t: few(0, 40),
};

/** Where an argument's fair values depend on the function or on each other. */
const FAIR_CALLS = {
  "LIFE.LAW": fc.constantFrom(...LAW_NAMES.map((law) => [law, ...LAWS[law].parameters.map(({ example }) => example)])),
  "LIFE.FIT": fc.tuple(some.mortality, FAIR.law, fc.constantFrom(null, "mle"), FAIR.from, FAIR.to),
  "LIFE.TABLE": fc.tuple(some.mortality, some.between(0, 0.1), FAIR.from, FAIR.to),
  "LIFE.PROFIT": fc.tuple(
    FAIR.age,
    few(1, 20),
    FAIR.benefit,
    some.interest,
    some.mortality,
    some.interest,
    some.mortality,
    fc.constantFrom("lapse=5%", "endowment; beta=5%; reserve=gross"),
  ),
  "INTEREST.FX": fc.tuple(some.between(0, 0.1), some.between(-0.1, 0.1), some.between(0, 0.3)),
  "CIR.FIT": fc.tuple(history, some.between(0.01, 1), fc.constantFrom(null, "thesis", "mle"), FAIR.unit),
};
FAIR_CALLS["VASICEK.FIT"] = FAIR_CALLS["CIR.FIT"];

function fairCall({ name, parameters }) {
  return FAIR_CALLS[name] ?? fc.tuple(...parameters.map((each) => FAIR[each.name] ?? some.between(0.001, 0.3)));
}

/** A fair call with one or two arguments replaced. */
function hostileCall(declaration) {
  const changes = declaration.parameters.flatMap(({ name }, at) =>
    (ODD[name] ? [hostile, ODD[name], ODD[name], ODD[name]] : [hostile]).map((odd) => fc.tuple(fc.constant(at), odd)),
  );
  return fc
    .tuple(fairCall(declaration), fc.array(fc.oneof(...changes), { minLength: 1, maxLength: 2 }))
    .map(([fair, changed]) => Array.from(Object.assign([...fair], Object.fromEntries(changed))));
}

const sound = (result) => typeof result === "string" || Number.isFinite(result);

/** Makes the calls, checks each result or message, and gives the share that was answered. */
function shareAnswered({ name, parameters }, calls, runs) {
  const names = new RegExp(`\\b(${parameters.map((each) => each.name.replace(/^ages$/, "ages?")).join("|")})\\b`);
  let answered = 0;
  some.check(
    fc.property(calls, (args) => {
      let rows;
      try {
        rows = call(name, args);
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
    runs,
  );
  return answered / runs;
}

const RUNS = Number(process.env.FUZZ_RUNS ?? 160);

describe.each(DECLARATIONS)("$name", (declaration) => {
  // INTERVAL values a thousand contracts a call.
  const runs = declaration.name.endsWith(".INTERVAL") ? RUNS / 4 : RUNS;

  // The rest are contracts that contradict their term, such as a pure endowment for life.
  it("answers most fair calls", () => {
    expect(shareAnswered(declaration, fairCall(declaration), Math.ceil(runs / 4))).toBeGreaterThanOrEqual(0.5);
  });

  it("gives a hostile call a rectangle of finite values, or a message that names an argument", () => {
    expect(shareAnswered(declaration, hostileCall(declaration), Math.ceil(runs))).toBeLessThan(1);
  });
});
