// Every policy key against every function that takes a policy. A key changes the functions that it bears on, or is
// refused by name there. All the others check it, and then give exactly what they give without it.
import { describe, expect, it } from "vitest";
import { POLICY_KEYS } from "../../src/cells/policy/keys";
import { Problem } from "../../src/engine/message";
import { DECLARATIONS } from "../../src/functions";
import { column, expectNear, grid, named, refusal, value } from "../support/calls";

const ARGUMENTS = {
  age: 50,
  ages: [[50, 45]],
  term: 8,
  t: 8,
  benefit: 1000,
  payment: 1000,
  premium: 150,
  duration: 3,
  interest: 0.05,
  mortality: "TMPI2023M",
  earned: 0.06,
  experience: "TMPI2023F",
  policies: 1000,
  chance: 0.95,
  kappa: 0.6,
  theta: 0.05,
  sigma: 0.01,
  A: 0.001,
  B: 0.0001,
  c: 1.09,
  rates: column([0.06, 0.055, 0.057, 0.05, 0.052, 0.049, 0.053, 0.05, 0.051, 0.048, 0.052, 0.05]),
};

const FUNCTIONS = DECLARATIONS.filter(({ parameters }) => parameters.some(({ name }) => name === "policy"));
const argumentsOf = ({ parameters }, policy) => parameters.map(({ name }) => ({ ...ARGUMENTS, policy })[name] ?? null);

const known = new Map();

/** The result's cells, or the message with which the call is refused. */
function outcome(declaration, policy) {
  const key = `${declaration.name} ${policy}`;
  try {
    if (!known.has(key)) known.set(key, grid(declaration.name, ...argumentsOf(declaration, policy)).flat());
    return known.get(key);
  } catch (error) {
    if (error instanceof Problem) return error.reason.en;
    throw error;
  }
}

const alike = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.abs(b) + 1e-9;

const ANNUITIES = ["ANNUITY", "ACCUMULATED"];
const BENEFITS = ["APV", "VARIANCE"];
const CASH = ["SURRENDER", "PAIDUP"];
const RESERVES = ["RESERVE", "STEPS", ...CASH, "PROFIT"];
const GROSS = ["GROSS", "LOADING", "BENEFIT", "YIELD", "PERCENTILE", "PROFIT"];
const PREMIUMS = ["PREMIUM", "MODIFIED", "RISK", ...RESERVES, ...GROSS];
const INSURANCES = [...BENEFITS, ...PREMIUMS];
/** Before a deferred benefit starts, its value cancels out of the paid-up benefit. */
const DEFERRED = INSURANCES.filter((measure) => measure !== "PAIDUP");
const EVERYTHING = [...INSURANCES, ...ANNUITIES, "TPX", "TQX"];

/** The policies to which a key is added. Each has an expense, so that the loading is not zero. */
const PLAIN = "endowment; beta=5%";
const WITH_EXPENSES = `${PLAIN}; reserve=gross; quoted=150`;
const PENSION = "annuity; defer=5; beta=5%";

/** A key with a value, the policy that it is added to, the measures that it changes, and those that refuse it. */
const ONE_LIFE = [
  ["product=pure", "beta=5%", INSURANCES],
  ["product=annuity", "beta=5%; defer=20; pay=20", DEFERRED, ["PROFIT"]],
  ["claims=continuous", PLAIN, INSURANCES, ["PROFIT"]],
  ["frequency=4", PLAIN, [...PREMIUMS, ...ANNUITIES], ["PROFIT"]],
  ["pay=5", PLAIN, PREMIUMS],
  ["defer=2", PLAIN, [...INSURANCES, ...ANNUITIES]],
  ["pattern=1 2", PLAIN, [...INSURANCES, ...ANNUITIES]],
  ["growth=2%", PLAIN, [...INSURANCES, ...ANNUITIES]],
  ["maturity=2", PLAIN, INSURANCES],
  ["premiums=1 2", PLAIN, PREMIUMS],
  ["refund=50%", PLAIN, INSURANCES],
  ["cashback=20%", PLAIN, INSURANCES],
  ["refund=50%", PENSION, INSURANCES],
  ...["timing=arrears", "payments=4", "certain=5"].flatMap((key) => [
    [key, PLAIN, ANNUITIES],
    [key, PENSION, [...DEFERRED, ...ANNUITIES]],
  ]),
  ["accumulate=interest", PLAIN, ["ACCUMULATED"]],
  ["beta=10% 2%", "endowment", GROSS],
  ["beta=10% 2%", "endowment; reserve=gross; quoted=150", [...GROSS, ...RESERVES, "RISK"]],
  ...["gamma=0.2% 0.1%", "fee=3 1", "claimfee=30"].flatMap((key) => [
    [key, PLAIN, GROSS],
    [key, WITH_EXPENSES, [...GROSS, ...RESERVES, "RISK"]],
  ]),
  ...["alpha=2%", "initial=20", "beta1=40%"].flatMap((key) => [
    [key, PLAIN, GROSS],
    [key, `${PLAIN}; reserve=gross; quoted=gross`, [...GROSS, ...RESERVES, "RISK"]],
  ]),
  ["alpha=2%", `${PLAIN}; reserve=zillmer`, [...GROSS, ...RESERVES, "MODIFIED"]],
  ["reserve=gross", `${PLAIN}; alpha=2%`, RESERVES, ["MODIFIED"]],
  ...["zillmer", "fpt", "crvm", "illinois", "newjersey", "canadian"].map((method) => [
    `reserve=${method}`,
    `${PLAIN}; alpha=2%`,
    [...RESERVES, "MODIFIED"],
  ]),
  ["quoted=150", PLAIN, ["RISK", "PROFIT"]],
  ["quoted=100", `${PLAIN}; reserve=gross`, ["RISK", ...RESERVES]],
  ["rate=3%", PLAIN, ["RESERVE"]],
  ["surrender=80%", PLAIN, CASH],
  ["surrender=80%", `${PLAIN}; lapse=5%`, [...CASH, "PROFIT"]],
  ["lapse=5%", PLAIN, ["PROFIT"]],
];

/** For the `JOINT.` functions. One life suffers a shock too, refuses a list for two lives, and ignores the rest. */
const SEVERAL_LIVES = [
  ["status=last", PLAIN, EVERYTHING],
  ["status=1", PLAIN, EVERYTHING],
  ["causes=1 0.5", PLAIN, [...INSURANCES, "TQX"]],
  ["shares=1 1 0.6", PLAIN, ["ANNUITY"], [...INSURANCES, "ACCUMULATED", "TPX", "TQX"]],
  ["shock=0.01", PLAIN, EVERYTHING],
  ["copula=frank; tau=0.3", PLAIN, EVERYTHING],
  ["dependence=3; copula=clayton", PLAIN, EVERYTHING],
  ["tau=0.3; copula=gumbel", PLAIN, EVERYTHING],
  ["coupling=yearly", `${PLAIN}; copula=frank; tau=0.3`, EVERYTHING],
  ["coupling=birth", `${PLAIN}; copula=frank; tau=0.3`, EVERYTHING],
];

const nameOf = (setting) => setting.split("=")[0];
const measureOf = ({ name }) => name.split(".")[1];

/** `INTERVAL` is slow, so it is tried below on many keys at once. */
const QUICK = FUNCTIONS.filter((declaration) => measureOf(declaration) !== "INTERVAL");

function effectOf(declaration, setting, policy) {
  const [without, given] = [outcome(declaration, policy), outcome(declaration, `${policy}; ${setting}`)];
  if (typeof without === "string") return "not tried";
  if (typeof given === "string") return given.includes(nameOf(setting)) ? "refused" : given;
  return given.length === without.length && given.every((cell, at) => alike(cell, without[at])) ? "ignored" : "changed";
}

function expectEffects(setting, policy, expectedOf) {
  const effects = QUICK.map((declaration) => [declaration, effectOf(declaration, setting, policy)]);
  const tried = effects.filter(([, effect]) => effect !== "not tried");
  const wrong = tried.filter(([declaration, effect]) => effect !== expectedOf(declaration));
  expect(
    wrong.map(([declaration, effect]) => `${declaration.name}: ${effect}, not ${expectedOf(declaration)}`),
  ).toEqual([]);
  expect(tried.length).toBeGreaterThanOrEqual(QUICK.length - 3);
}

const expected = (declaration, changes, refuses = []) =>
  refuses.includes(measureOf(declaration))
    ? "refused"
    : changes.includes(measureOf(declaration))
      ? "changed"
      : "ignored";

it("every key and every function is in these tables", () => {
  const tried = new Set([...ONE_LIFE, ...SEVERAL_LIVES].map(([setting]) => nameOf(setting)));
  expect(tried).toEqual(new Set(POLICY_KEYS.map(({ name }) => name)));
  expect(new Set(QUICK.map(measureOf))).toEqual(new Set(EVERYTHING));
  expect(QUICK.filter((declaration) => typeof outcome(declaration, PLAIN) === "string")).toEqual([]);
});

it.each(ONE_LIFE)("%s, added to %s", (setting, policy, changes, refuses) => {
  expectEffects(setting, policy, (declaration) => expected(declaration, changes, refuses));
});

it.each(SEVERAL_LIVES)("%s, added to %s", (setting, policy, changes, refuses) => {
  const onOneLife = { shock: "changed", causes: "refused", shares: "refused" }[nameOf(setting)] ?? "ignored";
  expectEffects(setting, policy, (declaration) =>
    declaration.name.startsWith("JOINT.") ? expected(declaration, changes, refuses) : onOneLife,
  );
});

it.each([
  ["CIR", "endowment; pay=5; claims=4; pattern=1 2; growth=2%; premiums=2 1; refund=50%; cashback=20%; shock=0.01"],
  ["VASICEK", "annuity; defer=5; frequency=2; payments=4; timing=arrears; certain=3"],
])("%s.INTERVAL values the whole of %s", (model, policy) => {
  const { age, term, benefit, rates, mortality } = ARGUMENTS;
  const rows = grid(`${model}.INTERVAL`, age, term, benefit, rates, mortality, policy);
  const fitted = named(grid(`${model}.FIT`, rates)).model;
  for (const measure of ["premium", "apv"]) {
    const [, estimate, lower, upper] = rows.find(([name]) => name === measure);
    expectNear(estimate, value(`LIFE.${measure}`, age, term, benefit, fitted, mortality, policy));
    expect([lower < estimate, estimate < upper]).toEqual([true, true]);
  }
});

describe.each(POLICY_KEYS)("$name", ({ name, fallback }) => {
  it("is checked by every function", () => {
    for (const declaration of FUNCTIONS) {
      expect(refusal(declaration.name, ...argumentsOf(declaration, `${name}=banana`)), declaration.name).toContain(
        name,
      );
    }
  });

  if (fallback) {
    it("changes nothing at its default", () =>
      expectEffects(`${name}=${fallback}`, "initial=5".replace(name, "fee"), () => "ignored"));
  }
});

it.each([
  ["PREMIUM", "refund=50%", "frequency=12"],
  ["GROSS", "cashback=50%", "frequency=continuous"],
  ["APV", "refund=50%", "frequency=2"],
  ["PREMIUM", "cashback=50%", "product=annuity"],
  ...["crvm", "illinois", "newjersey", "canadian"].flatMap((method) =>
    [
      ...["pattern=increasing", "growth=2%", "premiums=1 2", "frequency=12", "defer=2", "refund=50%", "cashback=50%"],
      ...["product=pure", "product=annuity", "status=last"],
    ].flatMap((other) => ["RESERVE", "MODIFIED"].map((measure) => [measure, `reserve=${method}`, other])),
  ),
  ["RESERVE", "rate=3%", "reserve=zillmer"],
  ["RESERVE", "rate=3%", "reserve=crvm"],
  ["APV", "shock=0.01", "causes=1 0"],
  ["APV", "copula=frank; tau=0.2", "causes=1 0"],
  ["ANNUITY", "shares=0 0 1", "certain=5"],
])("JOINT.%s refuses %s with %s, and names both", (measure, one, other) => {
  const declaration = FUNCTIONS.find(({ name }) => name === `JOINT.${measure}`);
  const message = refusal(declaration.name, ...argumentsOf(declaration, `${one}; ${other}`));
  for (const setting of [one, other]) expect(message).toContain(nameOf(setting));
});
