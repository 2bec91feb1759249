import { type Draw, drawDynamics } from "../engine/estimation/gridBootstrap";
import type { Interest } from "../engine/interest/interest";
import { modelInterest } from "../engine/interest/modelInterest";
import type { Dynamics, ShortRateModel, ShortRateParameters } from "../engine/interest/shortRate";
import { type Message, Problem } from "../engine/message";
import { isTooMuchWork } from "../engine/work";
import { fitSeries, type Rates } from "./fitRates";
import { trustMessages } from "./trustMessages";

/** `annuity` is that of the premiums, per unit: premium = apv ÷ annuity. */
type Values = Readonly<Record<"premium" | "apv" | "annuity", number>>;

/** The estimate, then its lower and upper bounds. A bound that cannot be given is infinite. */
type Bounded = readonly [number, number, number];

/** What `CIR.INTERVAL` spills. The values are absent when the estimates give no model. */
export interface Interval extends Partial<Record<keyof Values, Bounded>>, Record<"kappa" | "sigma", Bounded> {
  readonly notes: readonly Message[];
}

/** Up to about this kappa × years of data, the premium's bounds are measured to hold too seldom. */
const SLOW_REVERSION = 2;

/** The quantiles that leave (1 − level) ÷ 2 of the draws on each side. */
function bounded(estimate: number, draws: readonly number[], level: number): Bounded {
  const sorted = Float64Array.from(draws).sort();
  const outside = Math.round((sorted.length * (1 - level)) / 2);
  return [estimate, sorted[outside - 1], sorted[sorted.length - outside]];
}

/** A Vasicek random walk can sink without end. Past this discount factor its values mean nothing. */
const LARGEST_DISCOUNT = 10;

/** The values under a drawn basis, or why it has none. */
function tryValuing(value: (interest: Interest) => Values, interest: Interest): Values | Message {
  const discount = (t: number): number => {
    const factor = interest.discount(t);
    if (factor > LARGEST_DISCOUNT) throw new Problem(trustMessages.sinks({ limit: LARGEST_DISCOUNT }));
    return factor;
  };
  try {
    return value({ ...interest, discount });
  } catch (error) {
    if (error instanceof Problem && !isTooMuchWork(error)) return error.reason;
    throw error;
  }
}

function boundValues(
  model: ShortRateModel,
  value: (interest: Interest) => Values,
  estimates: ShortRateParameters,
  draws: readonly Draw[],
  level: number,
): Record<keyof Values, Bounded> & Pick<Interval, "notes"> {
  const basis = ({ kappa, theta, sigma }: Dynamics): Interest =>
    modelInterest(model, { kappa, theta, sigma, r0: estimates.r0 }, "exact");
  const estimate = value(basis(estimates));
  const outcomes = draws.map(({ dynamics }) => tryValuing(value, basis(dynamics)));
  const failures = outcomes.filter((outcome) => "code" in outcome);
  // A draw fails where its rates fall too low, so its value lies past all the others, opposite to where higher rates lead.
  const atHigherRates = failures.length > 0 ? value(basis({ ...estimates, theta: estimates.theta + 0.01 })) : estimate;
  const [premium, apv, annuity] = (["premium", "apv", "annuity"] as const).map((name) => {
    const beyond = atHigherRates[name] > estimate[name] ? -Infinity : Infinity;
    const values = outcomes.map((outcome) => ("code" in outcome ? beyond : outcome[name]));
    return bounded(estimate[name], values, level);
  });
  const isBlank = failures.length > 0 && !premium.every(Number.isFinite);
  const notes = isBlank ? [trustMessages.unvalued({ share: failures.length / draws.length, cause: failures[0] })] : [];
  return { premium, apv, annuity, notes };
}

/** Values a contract under each model that the history leaves open, and takes quantiles. */
export function premiumInterval(
  model: ShortRateModel,
  series: Rates,
  value: (interest: Interest) => Values,
  { level, seed }: { readonly level: number; readonly seed: number },
): Interval {
  const fit = fitSeries(model, series, "ols");
  const { parameters } = fit;
  const { values: rates, dt } = series;
  const draws = drawDynamics(model, { rates, dt }, seed);
  const [kappa, sigma] = (["kappa", "sigma"] as const).map((name) =>
    bounded(
      parameters[name],
      draws.map((draw) => draw[name]),
      level,
    ),
  );
  const { notes: reasons, ...values } = fit.model
    ? boundValues(model, value, parameters, draws, level)
    : { notes: fit.notes };

  const rows = { ...values, kappa, sigma };
  const notes = [trustMessages.meaning({ level }), ...reasons];
  if (kappa[1] * (rates.length - 1) * dt <= SLOW_REVERSION) notes.push(trustMessages.slowReversion());
  if (kappa[2] === Infinity) notes.push(trustMessages.forgetful());
  const outside = Object.entries(rows).filter(([, [estimate, lower, upper]]) => estimate < lower || estimate > upper);
  if (fit.model && outside.length > 0)
    notes.push(trustMessages.outside({ names: outside.map(([name]) => name).join(", ") }));
  return { ...rows, notes };
}
