import { tabulated, UNFILLED, zeros } from "../numerics/column";

/** Where a term stands in a column by term. `| 0` turns Infinity into 0, so life has the first place. */
export const placeOf = (term: number): number => (term + 1) | 0;

/** Policies that differ only in term, amount and duration, so that one valuation serves them all. */
export class Policies {
  readonly size: number;
  /** As indices into columns: each term's place, and each duration's policy year. */
  readonly places: number[] = [];
  readonly years: number[] = [];
  /** Of the terms, where Infinity is for life. */
  readonly shortest: number;
  readonly longest: number;
  readonly longestFinite: number;
  /** The last of the durations, or Infinity if one is not whole. */
  readonly lastAnniversary: number;

  /** A valuation at issue has no durations. */
  constructor(
    readonly terms: readonly number[],
    readonly amounts: readonly number[],
    readonly durations: readonly number[],
  ) {
    let [shortest, longest, longestFinite, lastAnniversary] = [Infinity, 0, 0, 0];
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      this.places.push(placeOf(term));
      if (term < shortest) shortest = term;
      if (term > longest) longest = term;
      if (term > longestFinite && term < Infinity) longestFinite = term;
    }
    for (let i = 0; i < durations.length; i++) {
      const duration = durations[i];
      this.years.push(duration | 0);
      if (duration !== (duration | 0)) lastAnniversary = Infinity;
      else if (duration > lastAnniversary) lastAnniversary = duration;
    }
    this.size = terms.length;
    this.shortest = shortest;
    this.longest = longest;
    this.longestFinite = longestFinite;
    this.lastAnniversary = lastAnniversary;
  }

  static one(term: number, amount: number): Policies {
    return new Policies(
      tabulated(1, () => term),
      tabulated(1, () => amount),
      UNFILLED,
    );
  }

  withAmounts(amounts: readonly number[]): Policies {
    return new Policies(this.terms, amounts, this.durations);
  }

  slice(from: number, to: number): Policies {
    return new Policies(this.terms.slice(from, to), this.amounts.slice(from, to), this.durations.slice(from, to));
  }

  map(value: (term: number, amount: number, index: number) => number): number[] {
    const { size, terms, amounts } = this;
    const values = zeros(size);
    for (let i = 0; i < size; i++) values[i] = value(terms[i], amounts[i], i);
    return values;
  }
}
