import { type Message, Problem, type Text } from "../../engine/message";
import { calendarDate, dateLabel, DAYS_A_YEAR } from "../dates";
import type { View } from "../layout/view";
import { messages } from "./messages";
import { type Gathered, type Observation, type Valued, valueOf } from "./observation";
import type { SeriesOptions } from "./series";
import { gapsOf, isEven, medianGap, spacingOf, spacingOfDates } from "./spacing";

const DT_WITHOUT_DATES = 1 / 12;
/** Dates may span up to this many times the years that their count and spacing imply. */
const LONGEST_SPAN = 1.5;

export interface Ordered {
  readonly observations: readonly Valued[];
  readonly order: "oldestFirst" | "newestFirst" | "sorted";
  readonly notes: readonly Message[];
}

const datesOf = (observations: readonly Observation[]): number[] => observations.map(({ date }) => date);

/** Puts dated observations oldest first. A few dates out of order are slips, unless sorting leaves no hole. */
export function inTimeOrder(
  view: View,
  observations: readonly Valued[],
  gathered: Gathered,
  argument: string,
): Ordered {
  if (gathered.dating === "none") return { observations, order: "oldestFirst", notes: [] };
  const dateAt = gathered.dateAt ?? ((observation: Observation): Observation => observation);
  const steps = gapsOf(datesOf(observations));
  const backwards = steps.filter((step) => step < 0).length;
  const newestFirst = backwards > steps.length / 2;
  const breaks = newestFirst ? steps.filter((step) => step > 0).length : backwards;
  const sorted: Valued[] = [];
  const repeats: Valued[] = [];
  for (const observation of [...observations].sort((a, b) => a.date - b.date)) {
    const last = sorted.at(-1);
    (last?.date === observation.date && valueOf(last) === valueOf(observation) ? repeats : sorted).push(observation);
  }
  const notes = repeats
    .slice(0, 1)
    .map((first) => messages.repeatsDropped({ count: repeats.length, place: view.placeOf(first) }));
  const gaps = gapsOf(datesOf(sorted));

  const stray = steps.findIndex((step) => (newestFirst ? step > 0 : step < 0));
  const outOfOrder = (cause: typeof messages.outOfOrder): Problem => {
    const [before, after] = [observations[stray], observations[stray + 1]].map((observation) => ({
      place: view.placeOf(dateAt(observation)),
      date: dateLabel(observation.date),
    }));
    return new Problem(cause({ argument, before, after }));
  };
  if (breaks > 0 && gathered.halfConverted) throw outOfOrder(messages.halfConverted);
  const twin = gaps.indexOf(0);
  if (twin >= 0) {
    const [first, second] = [sorted[twin], sorted[twin + 1]].map((observation) => view.placeOf(dateAt(observation)));
    const date = gathered.dating === "calendar" ? dateLabel(sorted[twin].date) : undefined;
    throw new Problem(messages.repeatedDate({ argument, first, second, date }));
  }
  if (breaks === 0) return { observations: sorted, order: newestFirst ? "newestFirst" : "oldestFirst", notes };
  const spacing = spacingOf(gaps);
  const whole = spacing !== undefined && gaps.every((gap) => isEven(gap, spacing));
  if (!whole && breaks < Math.max(3, steps.length / 4)) throw outOfOrder(messages.outOfOrder);
  return { observations: sorted, order: "sorted", notes };
}

/** Monthly dates written 01/02/2020 and read month first all fall on 1 to 12 January. */
function monthsReadAsDays(dates: readonly number[]): boolean {
  const early = dates.every((serial) => {
    const { month, day } = calendarDate(serial);
    return month === 1 && day <= 12;
  });
  return early && (dates.length === 12 || dates[dates.length - 1] - dates[0] > 300);
}

/** The years between observations, and what to say when the dates do not bear it out. */
export function timeStep(
  view: View,
  observations: readonly Observation[],
  gathered: Gathered,
  { argument, dt }: SeriesOptions,
): { dt: number; notes: Message[] } {
  if (gathered.dating === "none") return { dt: dt ?? DT_WITHOUT_DATES, notes: [] };
  const dates = datesOf(observations);
  const gaps = gapsOf(dates);
  const spacing = spacingOfDates(dates, gaps);
  const placeOf = (index: number): Text => view.placeOf(gathered.dateAt?.(observations[index]) ?? observations[index]);
  const days = medianGap(gaps);
  if (dt === undefined && days <= 3 && monthsReadAsDays(dates)) {
    throw new Problem(messages.monthsReadAsDays({ argument, place: placeOf(1), date: dateLabel(dates[1]) }));
  }
  const step = dt ?? spacing?.dt;
  if (step === undefined) throw new Problem(messages.unusualSpacing({ argument, days }));
  if (dt === undefined && dates[gaps.length] - dates[0] > LONGEST_SPAN * gaps.length * step * DAYS_A_YEAR) {
    const longest = gaps.reduce((a, b) => Math.max(a, b));
    const place = placeOf(gaps.indexOf(longest) + 1);
    throw new Problem(messages.notEvenSeries({ argument, place, days: longest, usual: days }));
  }

  const notes: Message[] = [];
  if (Math.abs(Math.log(step / (spacing?.dt ?? days / DAYS_A_YEAR))) > 0.4)
    notes.push(messages.otherSpacing({ dt: step, days }));
  const uneven = gaps.flatMap((gap, index) =>
    (spacing ? isEven(gap, spacing) : Math.abs(gap / days - 1) <= 0.5) ? [] : [index],
  );
  if (uneven.length > 0) {
    const oddity = (index: number): number => Math.abs(Math.log(gaps[index] / days));
    const worst = uneven.reduce((found, index) => (oddity(index) > oddity(found) ? index : found));
    notes.push(messages.uneven({ count: uneven.length, days: gaps[worst], place: placeOf(worst + 1) }));
  }
  return { dt: step, notes };
}
