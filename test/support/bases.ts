// Interest and lives in the form that `byOutcomes` takes, worked from their definitions.
import { value } from "./calls";
import { tanhSinh } from "./longhand";
import { total, upTo } from "./outcomes";

function remembered(compute) {
  const known = new Map();
  return (...args) => {
    const key = args.join();
    if (!known.has(key)) known.set(key, compute(...args));
    return known.get(key);
  };
}

/** The parameters of an `exact` CIR or Vasicek text, and undefined for any other basis. */
export function shortRateOf(basis) {
  const [, model] = /^(CIR|VASICEK)\((?!.*thesis)/.exec(basis) ?? [];
  const read = (key) => [key, Number(new RegExp(`${key}=([^;)]+)`).exec(basis)[1])];
  return model && { model, ...Object.fromEntries(["kappa", "theta", "sigma", "r0"].map(read)) };
}

/**
 * E[v(s) v(t)] = exp(a − b r0), with no closed form: Runge-Kutta runs the Riccati equations back from the later time,
 * with the rate counted once until the earlier time and twice before it.
 */
function riccati({ model, kappa, theta, sigma, r0 }, s, t) {
  let [a, b] = [0, 0];
  for (const [weight, years] of [
    [1, Math.abs(t - s)],
    [2, Math.min(s, t)],
  ]) {
    const slopeOfB = (b) => weight - kappa * b - (model === "CIR" ? (sigma * b) ** 2 / 2 : 0);
    const slopeOfA = (b) => -kappa * theta * b + (model === "CIR" ? 0 : (sigma * b) ** 2 / 2);
    const h = 1 / 64;
    for (let done = 0; done < years; done += h) {
      const b2 = b + (h / 2) * slopeOfB(b);
      const b3 = b + (h / 2) * slopeOfB(b2);
      const b4 = b + h * slopeOfB(b3);
      a += (h / 6) * (slopeOfA(b) + 2 * slopeOfA(b2) + 2 * slopeOfA(b3) + slopeOfA(b4));
      b += (h / 6) * (slopeOfB(b) + 2 * slopeOfB(b2) + 2 * slopeOfB(b3) + slopeOfB(b4));
    }
  }
  return Math.exp(a - b * r0);
}

export function interestOf(basis) {
  const discount = remembered((t) => value("INTEREST.DISCOUNT", t, basis));
  const rate = shortRateOf(basis);
  return { discount, product: rate ? remembered((s, t) => riccati(rate, s, t)) : (s, t) => discount(s) * discount(t) };
}

export const survivalOf = (age, basis) => remembered((t) => value("LIFE.TPX", age, t, basis));

/** A status with one exit, from its survival to t given that all are alive at `from`. */
export const statusOf = (survival) => (from) => ({
  survival: (t) => survival(t, from),
  exits: (start, end) => [{ chance: survival(start, from) - survival(end, from), multiplier: 1 }],
});

export function oneLife(age, basis) {
  const survival = survivalOf(age, basis);
  return statusOf((t, from) => survival(t) / survival(from));
}

/** A life under Makeham's law, in closed form. `survival` also runs back to birth, at t = −age. */
export function makehamLife({ age, a, b, c }) {
  return {
    age,
    basis: `MAKEHAM(A=${a}; B=${b}; c=${c})`,
    survival: (t) => Math.exp(-a * t - (b * c ** age * (c ** t - 1)) / Math.log(c)),
    force: (t) => a + b * c ** (age + t),
  };
}

/** The chance that the number alive passes `wanted`, summed over every subset of the lives. */
function chanceOfCount(chances, wanted) {
  return total(upTo(2 ** chances.length), (subset) => {
    const alive = chances.map((_, index) => (subset >> index) & 1);
    if (!wanted(total(alive, Number))) return 0;
    return chances.reduce((product, p, index) => product * (alive[index] ? p : 1 - p), 1);
  });
}

/** Independent lives, of which at least `least` must live. A death ends the status when exactly `least` − 1 others do. */
export function independentLives(lives, least, causes = lives.map(() => 1)) {
  return (from) => {
    const chances = (t) => lives.map(({ survival }) => survival(t) / survival(from));
    const density = (index) => (t) => {
      const others = chances(t);
      const [own] = others.splice(index, 1);
      return own * lives[index].force(t) * chanceOfCount(others, (count) => count === least - 1);
    };
    return {
      survival: (t) => chanceOfCount(chances(t), (count) => count >= least),
      exits: (start, end) =>
        causes.map((multiplier, index) => ({ multiplier, chance: tanhSinh(density(index), start, end) })),
    };
  };
}

/** As they are printed, which is accurate for a moderate θ. */
const COPULAS = {
  frank: (u, w, theta) => -Math.log1p((Math.expm1(-theta * u) * Math.expm1(-theta * w)) / Math.expm1(-theta)) / theta,
  clayton: (u, w, theta) => (u ** -theta + w ** -theta - 1) ** (-1 / theta),
  gumbel: (u, w, theta) => Math.exp(-(((-Math.log(u)) ** theta + (-Math.log(w)) ** theta) ** (1 / theta))),
};

/** The chances at t that both, only the first and only the second are alive, given that both are at `from`. */
export function coupleStates([first, second], { copula, dependence, coupling = "issue", shock = 0 }) {
  const neitherDies = (u, w) => 1 - u - w + (copula ? COPULAS[copula](u, w, dependence) : u * w);
  const dies = (life, start, end) => 1 - life.survival(end) / life.survival(start);
  const since = (life, t) => dies(life, coupling === "birth" ? -life.age : 0, t);
  const beyond = (s, t) => neitherDies(since(first, s), since(second, t));
  const yearByYear = (t) =>
    upTo(Math.ceil(t)).reduce((both, k) => {
      const end = Math.min(k + 1, t);
      return both * neitherDies(dies(first, k, end), dies(second, k, end));
    }, 1);
  /** The yearly copula holds within the year of `from`. After that year each life goes on by its own survival. */
  const yearlyStates = (t, from) => {
    const [start, end] = [Math.floor(from), Math.min(t, Math.floor(from) + 1)];
    const inYear = (s, t) => neitherDies(dies(first, start, s), dies(second, start, t));
    const [one, other] = [
      inYear(end, from) * (1 - dies(first, end, t)),
      inYear(from, end) * (1 - dies(second, end, t)),
    ];
    return [yearByYear(t) / yearByYear(from), one / inYear(from, from), other / inYear(from, from)];
  };
  return (t, from) => {
    const [both, one, other] =
      coupling === "yearly"
        ? yearlyStates(t, from)
        : [beyond(t, t), beyond(t, from), beyond(from, t)].map((chance) => chance / beyond(from, from));
    return [both, one - both, other - both].map((chance) => chance * Math.exp(-shock * (t - from)));
  };
}
