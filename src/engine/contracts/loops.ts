// The loops in which a valuation spends its time. V8 checks each array once before such a loop, and not at every turn,
// only if it is a `forEach` or `reduce` whose body has no branch and uses nothing but parameters. That halves the time.

type Column = readonly number[];

const NO_TRAPS: object = Object.setPrototypeOf({}, null);

/** V8 often loses that gain when it copies such a loop into its caller, which it cannot do through a proxy. */
const apart = <Loop extends object>(loop: Loop): Loop => new Proxy(loop, NO_TRAPS);

/**
 * Adds the sum of amount × discount × chance up to each year to the total of the cover that ends after it, which stands
 * at placeOf(year + 1). Gives the whole sum.
 */
export const sumForwards = apart((totals: number[], amounts: Column, discounts: Column, chances: Column): number =>
  amounts.reduce((sum, amount, year) => {
    sum += amount * (discounts[year] * chances[year]);
    totals[year + 2] += sum;
    return sum;
  }, 0),
);

/** Adds each year's amount × discount × chance alone to the total of the cover that ends then, at placeOf(year). */
export const addMaturities = apart((totals: number[], amounts: Column, discounts: Column, chances: Column): void =>
  amounts.forEach((amount, year) => {
    totals[year + 1] += amount * (discounts[year] * chances[year]);
  }),
);

/** Adds to each rests[year] `last` and the sum of amount × discount × chance from that year on. */
export const sumBackwards = apart(
  (rests: number[], amounts: Column, discounts: Column, chances: Column, last: number): number =>
    amounts.reduceRight((sum, amount, year) => {
      sum += amount * (discounts[year] * chances[year]);
      rests[year] += sum;
      return sum;
    }, last),
);

/** Sets each values[i] to (amounts[i] × perUnit + fixed) ÷ divisors, with those three read at places[i]. */
export const combine = apart(
  (values: number[], places: Column, amounts: Column, perUnit: Column, fixed: Column, divisors: Column): void =>
    values.forEach((_, i) => {
      const place = places[i];
      values[i] = (amounts[i] * perUnit[place] + fixed[place]) / divisors[place];
    }),
);

/** The least of the divisors that `combine` reads for these values. */
export const leastDivisor = apart((values: Column, places: Column, divisors: Column): number =>
  values.reduce((least, _, i) => Math.min(least, divisors[places[i]]), Infinity),
);

/** Sets each values[year] to (paid − premium × income) ÷ (discount × chance). */
export const balance = apart(
  (values: number[], paid: Column, premium: number, income: Column, discounts: Column, chances: Column): void =>
    values.forEach((_, year) => {
      values[year] = (paid[year] - premium * income[year]) / (discounts[year] * chances[year]);
    }),
);
