import { type Message, Problem } from "../../engine/message";
import type { Cited, View } from "../layout/view";
import { fromPercent, shiftDecimal } from "../number";
import { messages } from "./messages";
import { type Valued, valueOf } from "./observation";
import type { RateUnit, SeriesOptions } from "./series";

/** Up to here a number with no unit is a decimal. */
const LARGEST_DECIMAL = 0.25;
/** A 0 is a rate beside a rate this near to zero. */
const NEAR_ZERO = 0.0025;
/** No exchange rate moves by this factor in one step, but a misread thousands mark does. */
const WILDEST_MOVE = 50;

const PERCENT = /%|per ?cent|persen|\bpct\b/i;
const BASIS_POINTS = /\bbps?\b|basis po?in/i;

const hasSign = ({ entry }: Valued): boolean => typeof entry !== "number" && entry.percent;
const within = (a: number, b: number, factor: number): boolean => a / b < factor && b / a < factor && a / b > 0;

/** The unit of bare numbers among cells such as "5.75%": the one that brings them near their neighbours. */
function unitBesideSigns(observations: readonly Valued[]): RateUnit | undefined {
  const votes = new Set<RateUnit>();
  for (let i = 1; i < observations.length; i++) {
    const pair = [observations[i - 1], observations[i]];
    if (hasSign(pair[0]) === hasSign(pair[1])) continue;
    const [signed, bare] = (hasSign(pair[0]) ? pair : pair.reverse()).map(valueOf);
    if (within(bare, signed, 10)) votes.add("percent");
    else if (within(100 * bare, signed, 10)) votes.add("decimal");
  }
  return votes.size === 1 ? [...votes][0] : undefined;
}

/** The unit of the cells that have no % of their own. */
function findUnit(
  view: View,
  observations: readonly Valued[],
  headings: readonly string[],
  argument: string,
): RateUnit {
  let [largest, largestAt, signs] = [0, 0, 0];
  observations.forEach((observation, index) => {
    if (hasSign(observation)) signs++;
    else if (Math.abs(valueOf(observation)) > largest) [largest, largestAt] = [Math.abs(valueOf(observation)), index];
  });
  if (signs > 0 && largest === 0) return "percent";
  const cited = (): Cited & { argument: string } => ({ argument, ...view.citeAt(observations[largestAt]) });
  if (headings.some((heading) => BASIS_POINTS.test(heading)) && largest > 1)
    throw new Problem(messages.basisPoints(cited()));
  if (largest > 1) return "percent";
  const saysPercent = headings.some((heading) => PERCENT.test(heading));
  if (signs > 0) {
    const unit = unitBesideSigns(observations);
    if (unit) return unit;
  } else if (largest <= LARGEST_DECIMAL ? !saysPercent : saysPercent) return saysPercent ? "percent" : "decimal";
  throw new Problem(messages.whichUnit(cited()));
}

/** 0.055 beside 5.5 is the same rate in the other unit, not a fall of 99%. */
function refuseMixedUnits(
  view: View,
  observations: readonly Valued[],
  values: readonly number[],
  argument: string,
): void {
  for (let i = 1; i < values.length; i++) {
    const [small, large] = values[i] < values[i - 1] ? [i, i - 1] : [i - 1, i];
    if (values[large] > 0.01 && within(100 * values[small], values[large], 1.25) && !hasSign(observations[small])) {
      const [first, second] = [small, large].map((index) => view.citeAt(observations[index]));
      throw new Problem(messages.mixedUnits({ argument, first, second }));
    }
  }
}

/** A run of numeric zeros is real only next to a rate near zero. */
function refuseBlankZeros(
  view: View,
  observations: readonly Valued[],
  values: readonly number[],
  argument: string,
): void {
  for (let start = 0; start < values.length; start++) {
    if (observations[start].entry !== 0) continue;
    let end = start;
    while (observations[end].entry === 0) end++;
    if (Math.min(Math.abs(values[start - 1]), Math.abs(values[end])) > NEAR_ZERO) {
      throw new Problem(messages.zeroOrBlank({ argument, place: view.placeOf(observations[start]) }));
    }
    start = end;
  }
}

/** The rates as decimals. The first and last observations are not numeric zeros. */
export function rateValues(
  view: View,
  observations: readonly Valued[],
  headings: readonly string[],
  options: SeriesOptions,
): { values: number[]; unit: RateUnit; notes: Message[] } {
  const { argument } = options;
  const unit = options.unit ?? findUnit(view, observations, headings, argument);
  const values = observations.map((observation) => {
    const percent = unit === "percent" || hasSign(observation);
    const value = percent ? fromPercent(valueOf(observation)) : valueOf(observation);
    if (Math.abs(value) > 1) throw new Problem(messages.aboveLimit({ argument, ...view.citeAt(observation), percent }));
    return value;
  });
  if (!options.unit && unit === "percent") refuseMixedUnits(view, observations, values, argument);
  refuseBlankZeros(view, observations, values, argument);
  const bySize = !options.unit && unit === "decimal" && !observations.some(hasSign);
  return {
    values,
    unit: observations.every(hasSign) ? "percent" : unit,
    notes: bySize ? [messages.decimalBySize({ latest: values[values.length - 1] })] : [],
  };
}

/** Positive levels. `15.250` is read by the decimal mark that the other cells show. */
export function levelValues(view: View, observations: readonly Valued[], argument: string): number[] {
  const marks = new Set(observations.map(({ entry }) => (typeof entry === "number" ? undefined : entry.mark)));
  marks.delete(undefined);
  const values = observations.map((observation) => {
    const { entry } = observation;
    if (entry === 0) throw new Problem(messages.zeroOrBlank({ argument, place: view.placeOf(observation) }));
    const value = valueOf(observation);
    if (value <= 0 || hasSign(observation))
      throw new Problem(messages.notALevel({ argument, ...view.citeAt(observation) }));
    if (typeof entry === "number" || !entry.doubtfulMark) return value;
    if (marks.size !== 1) throw new Problem(messages.thousandsOrDecimals({ argument, ...view.citeAt(observation) }));
    return marks.has(entry.doubtfulMark) ? value : shiftDecimal(value, -3);
  });
  const jump = values.findIndex((value, i) => i > 0 && !within(value, values[i - 1], WILDEST_MOVE));
  if (jump < 0) return values;
  const [first, second] = [jump - 1, jump].map((index) => view.citeAt(observations[index]));
  throw new Problem(messages.wildMove({ argument, first, second }));
}
