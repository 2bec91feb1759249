import { serialOf } from "../../cells/dates";

/** Bank Indonesia's policy rate in percent, oldest first, as printed in published studies. */
export interface BiRates {
  /** ISO dates. */
  readonly dates: readonly string[];
  readonly percents: readonly number[];
}

function monthly(firstYear: number, percents: readonly number[]): BiRates {
  const dates = percents.map((_, month) => new Date(Date.UTC(firstYear, month)).toISOString().slice(0, 10));
  return { dates, percents };
}

export const BI_RATES = {
  "2003–2008": monthly(
    2003,
    [
      12.69, 12.24, 11.4, 11.06, 10.44, 9.53, 9.1, 8.91, 8.66, 8.48, 8.49, 8.31, 7.86, 7.7, 7.42, 7.33, 7.32, 7.34,
      7.36, 7.37, 7.39, 7.41, 7.41, 7.43, 7.42, 7.43, 7.44, 7.7, 7.95, 8.25, 8.5, 8.75, 10, 11, 12.25, 12.75, 12.75,
      12.75, 12.75, 12.75, 12.5, 12.5, 12.5, 11.75, 11.25, 10.75, 10.25, 9.75, 9.5, 9.25, 9, 9, 8.75, 8.5, 8.25, 8.25,
      8.25, 8.25, 8.25, 8, 8,
    ],
  ),
  // By the date of each decision.
  "2013–2016": {
    dates: `2013-06-13 2013-07-11 2013-08-15 2013-08-29 2013-09-12 2013-10-08 2013-11-12 2013-12-12
      2014-01-09 2014-02-13 2014-03-13 2014-04-08 2014-05-08 2014-06-12 2014-07-10 2014-08-14
      2014-09-11 2014-10-07 2014-11-13 2014-11-18 2014-12-11 2015-01-15 2015-02-17 2015-03-17
      2015-04-14 2015-05-19 2015-06-18 2015-07-14 2015-08-18 2015-09-17 2015-10-15 2015-11-17
      2015-12-17 2016-01-14 2016-02-18 2016-03-17 2016-04-21 2016-05-19 2016-06-16 2016-07-21`.split(/\s+/),
    percents: [
      6, 6.5, 6.5, 7, 7.25, 7.25, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.75, 7.75, 7.75,
      7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.5, 7.25, 7, 6.75, 6.75, 6.75, 6.75, 6.5,
    ],
  },
  // The 7-day repo rate replaces the BI Rate in August 2016.
  "2016–2020": monthly(
    2016,
    [
      7.25, 7, 6.75, 6.75, 6.75, 6.5, 6.5, 5.25, 5, 4.75, 4.75, 4.75, 4.75, 4.75, 4.75, 4.75, 4.75, 4.75, 4.75, 4.5,
      4.25, 4.25, 4.25, 4.25, 4.25, 4.25, 4.25, 4.25, 4.5, 5.25, 5.25, 5.5, 5.75, 5.75, 6, 6, 6, 6, 6, 6, 6, 6, 5.75,
      5.5, 5.25, 5, 5, 5, 5, 4.75, 4.5, 4.5, 4.5, 4.25, 4, 4, 4, 4, 3.75, 3.75,
    ],
  ),
} satisfies Record<string, BiRates>;

export type BiPeriod = keyof typeof BI_RATES;

/** The dates as serials of the 1900 date system. */
export function serialsOf({ dates }: BiRates): number[] {
  return dates.map((date) => {
    const [year, month, day] = date.split("-").map(Number);
    return serialOf(year, month, day);
  });
}

export const periodName = (period: BiPeriod): string => `BI rate ${period}`;

export const PERIOD_CHOICES = (Object.keys(BI_RATES) as BiPeriod[]).map((value) => ({
  value,
  label: periodName(value),
}));
