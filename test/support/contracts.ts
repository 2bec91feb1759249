// Random but valid bases and policies, for property tests.
import fc from "fast-check";
import { value } from "./calls";

export const check = (property, numRuns = 150) => fc.assert(property, { seed: 20261220, numRuns });

export const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const whole = (min, max) => fc.integer({ min, max });

const TOY_RATES = Array.from({ length: 91 }, (_, age) => (age === 90 ? 1 : Number((0.002 * 1.065 ** age).toFixed(5))));

const selectTable = () => {
  const rows = TOY_RATES.slice(0, 86).map((_, age) =>
    [0.5, 0.8].map((share, year) => share * TOY_RATES[age + year]).join(" "),
  );
  return `TABLE(first=0; q=${TOY_RATES.join(" ")}; selectfirst=0; select=${rows.join("|")})`;
};

const table = fc
  .tuple(
    fc.constantFrom("TMPI2023M", "TMPI2023F", selectTable()),
    fc.constantFrom("udd", "constant", "balducci"),
    between(0.5, 3),
  )
  .map(([basis, fraction, scale]) => value("LIFE.MORTALITY", basis, null, `fraction=${fraction}; scale=${scale}`));

/** Each covers the issue ages 13 to 85, and runs to the end of life. */
export const mortality = fc.oneof(
  fc.constantFrom("SULT", "SSSM", "ILT", "TMPI2023M", "TMPI2023F", 111),
  fc.constantFrom(
    "BEARD(a=0.00002; b=0.105; k=1.2)",
    "SILER(a=0.02; b=1.1; c=0.0005; d=0.00004; e=0.095)",
    "HELIGMAN(a=0.0005; b=0.004; c=0.08; d=0.001; e=10; f=17; g=0.00005; h=1.1)",
    value("LIFE.MORTALITY", "TMPI2023M", null, "improve=2%"),
  ),
  fc
    .tuple(between(86, 120), fc.constantFrom(1, 0.2, 0.5, 2.5))
    .map(([omega, alpha]) => `DEMOIVRE(omega=${omega}; alpha=${alpha})`),
  fc.tuple(between(1e-5, 5e-3), between(1.03, 1.12)).map(([b, c]) => `GOMPERTZ(B=${b}; c=${c})`),
  fc.tuple(between(-3e-4, 2e-3), between(1.05, 1.1)).map(([a, c]) => `MAKEHAM(A=${a}; B=0.0002; c=${c})`),
  fc.tuple(between(1e-9, 1e-8), between(3.5, 4.5)).map(([k, n]) => `WEIBULL(k=${k}; n=${n})`),
  between(0.1, 0.4).map((mu) => `CONSTANT(mu=${mu})`),
  table,
);

const shortRate = fc
  .tuple(
    fc.constantFrom("CIR", "VASICEK"),
    between(0.3, 3),
    between(0.02, 0.09),
    between(0, 1),
    between(0.01, 0.1),
    fc.constantFrom("exact", "thesis"),
  )
  .map(([model, kappa, theta, noise, r0, method]) =>
    value(`${model}.MODEL`, kappa, theta, noise * (model === "CIR" ? 0.4 : 0.02), r0, method),
  );

const rates = fc.array(between(0.01, 0.09), { minLength: 1, maxLength: 6 });

export const interest = fc.oneof(
  between(-0.005, 0.12),
  between(0, 0.1).map((delta) => `FORCE(delta=${delta})`),
  shortRate,
  fc.tuple(rates, fc.constantFrom("yearly", "spot")).map(([values, kind]) => value("INTEREST.CURVE", [values], kind)),
  fc.constant("CURVE(kind=discount; values=0.96 0.91 0.87)"),
);

export const age = fc.oneof(whole(13, 85), between(13, 85));
export const years = whole(1, 45);
export const term = fc.oneof(years, fc.constant("life"));
export const claims = fc.constantFrom("end", "start", "continuous", 2, 4, 12);
export const frequency = fc.constantFrom(1, 2, 3, 12, "continuous");

const pattern = fc.constantFrom("level", "increasing", "decreasing", "1 1 2", "2x3 0.5 1");

/** A term with policy keys that do not contradict it. */
export const contract = (options = {}) =>
  fc
    .record(
      {
        term,
        product: fc.constantFrom("term", "endowment", "pure"),
        claims,
        frequency,
        timing: fc.constantFrom("advance", "arrears"),
        defer: whole(0, 12),
        pay: whole(1, 20),
        pattern,
        growth: between(-0.03, 0.03),
        maturity: between(0, 2),
        premiums: pattern,
        certain: whole(0, 10),
        alpha: between(0, 0.03),
        initial: whole(0, 20),
        beta: between(0, 0.2),
        beta1: between(0, 0.6),
        gamma: between(0, 0.005),
        fee: whole(0, 5),
        ...options,
      },
      { requiredKeys: ["term", ...Object.keys(options)] },
    )
    .map(({ term, ...keys }) => {
      if (term === "life") {
        if (keys.product === "pure") keys.product = "endowment";
        for (const key of ["pattern", "premiums"]) if (keys[key] === "decreasing") keys[key] = "increasing";
      } else {
        if (keys.pay) keys.pay = Math.min(keys.pay, term + (keys.defer ?? 0));
        if (keys.certain) keys.certain = Math.min(keys.certain, term);
      }
      return { term, keys };
    });

export const policyText = (keys) =>
  Object.entries(keys)
    .filter(([, given]) => given !== undefined)
    .map(([key, given]) => `${key}=${given}`)
    .join("; ");
