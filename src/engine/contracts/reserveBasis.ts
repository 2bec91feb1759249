// The premium that a reserve counts on, by the contract's method, and the one prospective formula.
import { NONE, ONES, tabulated, zeros } from "../numerics/column";
import type { Contract, Equation } from "./contract";
import { balance } from "./loops";
import { modification, renewalPremium } from "./modified";
import { placeOf } from "./policies";
import type { Side } from "./side";
import type { Valuation } from "./valuation";

/** With benefit S, a reserve is S × perUnit + fixed. Only fees and a quoted premium are fixed. */
export interface Reserves {
  readonly perUnit: readonly number[];
  readonly fixed: readonly number[];
}

export class ReserveBasis {
  private readonly equation: Equation;
  /** With benefit S the premium is S × perUnit + fixed. */
  readonly perUnit: number = 0;
  readonly fixed: number = 0;
  /** What a modified method adds to `perUnit` before the policy year `repaid`, to repay the first year's allowance. */
  private readonly repayment: number = 0;
  private readonly repaid: number = 0;
  private kept: Reserves | undefined = undefined;

  private constructor(
    private readonly issue: Valuation,
    private readonly end: number,
  ) {
    const { reserved: equation, policy } = issue.contract;
    const { reserve: method, quoted } = policy;
    this.equation = equation;
    if (method === "gross" && typeof quoted === "number") this.fixed = quoted;
    else if (method === "net" || method === "gross") {
      // The reserves need the backward sums, so the premium is read from those too.
      const outgo = issue.from(equation.outgo, 0, end);
      const fees = equation.fees.isEmpty ? 0 : issue.from(equation.fees, 0, end);
      const income = equation.checked(issue.from(equation.income, 0, end));
      this.perUnit = outgo / income;
      this.fixed = fees && fees / income;
    } else if (method === "fpt") this.perUnit = renewalPremium(issue, end);
    else {
      const { level, renewal, years } = modification(issue, end);
      this.perUnit = level;
      this.repayment = renewal - level;
      this.repaid = years;
    }
  }

  /** A valuation keeps the basis of each end of cover. */
  static of(issue: Valuation, end: number): ReserveBasis {
    const place = placeOf(end);
    return ((issue.reserveBases ??= new Array(place + 1))[place] ??= new ReserveBasis(issue, end));
  }

  /** The reserves at all the anniversaries that the sums at issue serve. Endless cover has no such sums. */
  get atAnniversaries(): Reserves {
    if (this.kept) return this.kept;
    const { issue, end } = this;
    // Years in which nothing is left to pay are left out, because the bases need not reach them.
    const { outgo, income } = this.equation;
    const owed = issue.restsFrom(outgo, 0, end);
    let years = issue.yearsServed(end);
    while (years > 1 && owed[years - 1] === 0 && issue.from(income, years - 1, end) === 0) years--;
    const { contract, discounting, status } = issue;
    const { perUnit, fixed } = this.prospective(issue, 0, years, discounting.everyYear(years - 1), status.survival);
    for (let year = Math.min(years, prescribedYears(contract)) - 1; year >= 0; year--) {
      perUnit[year] = prescribedReserve(contract);
      if (fixed) fixed[year] = 0;
    }
    return (this.kept = { perUnit, fixed: fixed ?? NONE });
  }

  /** The reserve at one duration, from a valuation that serves it. */
  at(now: Valuation, duration: number): Reserves {
    const worth = tabulated(1, () => now.worth(duration));
    const { perUnit, fixed = NONE } = this.prospective(now, Math.floor(duration), 1, worth, ONES);
    return { perUnit, fixed };
  }

  /** (Outgo to come − premiums to come) ÷ (discount × survival), in so many policy years from `first`. */
  private prospective(
    now: Valuation,
    first: number,
    years: number,
    discounts: readonly number[],
    survival: readonly number[],
  ): { perUnit: number[]; fixed: number[] | undefined } {
    const { equation, end, repayment, repaid } = this;
    const toCome = (side: Side, until: number): readonly number[] => {
      const rests = now.restsFrom(side, first, until);
      return first > 0 ? rests.slice(first, first + years) : rests;
    };
    const outgo = toCome(equation.outgo, end);
    const income = toCome(equation.income, end);
    const perUnit = zeros(years);
    balance(perUnit, outgo, this.perUnit, income, discounts, survival);
    if (first < repaid) {
      const premiums = toCome(now.contract.premiums, repaid);
      for (let k = 0; k < years && first + k < repaid; k++)
        perUnit[k] -= (repayment * premiums[k]) / (discounts[k] * survival[k]);
    }
    if (this.fixed === 0 && equation.fees.isEmpty) return { perUnit, fixed: undefined };
    const fixed = zeros(years);
    balance(fixed, toCome(equation.fees, end), this.fixed, income, discounts, survival);
    return { perUnit, fixed };
  }
}

/** For so many years from issue the method itself says what the reserve is. A quoted premium leaves even the first open. */
export function prescribedYears({ policy }: Contract): number {
  if (policy.reserve === "gross" && typeof policy.quoted === "number") return 0;
  return policy.reserve === "fpt" ? 2 : 1;
}

/** For a benefit of 1. */
export const prescribedReserve = ({ policy }: Contract): number =>
  policy.reserve === "zillmer" ? 0 - policy.alpha : 0;
