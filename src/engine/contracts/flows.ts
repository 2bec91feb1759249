import type { Message } from "../message";
import { ONES, UNFILLED, withRoom } from "../numerics/column";
import type { Discounting } from "./discounting";
import type { FlowTerms } from "./leg";
import { contractMessages } from "./messages";
import type { Status } from "./status/status";
import type { Stream } from "./stream";
import { valueInYear } from "./yearValue";

/** A flow's values by policy year, before `filled`, in a list with those of other flows. */
interface WorkedOut {
  readonly terms: FlowTerms;
  values: number[];
  filled: number;
  readonly next: WorkedOut | undefined;
}

/**
 * What 1 in each policy year is worth at issue, on one status under one interest basis. A stream that is not yearly has
 * each year worked out once, discount and all, as its chance. Nothing asks more of the bases than the years before `to`
 * need: a table may end exactly there.
 */
export class Flows {
  private workedOut: WorkedOut | undefined = undefined;

  /** `endless` says why a sum for life does not settle. */
  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    readonly endless: () => Message = contractMessages.neverEnds,
  ) {}

  chances(stream: Stream, to: number): readonly number[] {
    const { status } = this;
    if (!stream.isYearly(status)) return this.workOut(stream, to);
    status.reach(stream.claims || stream.late ? to : to - 1);
    if (stream.claims) return status.deaths;
    return stream.late ? status.survival.slice(1, to + 1) : status.survival;
  }

  discounts(stream: Stream, to: number): readonly number[] {
    if (!stream.isYearly(this.status)) return ONES;
    return stream.late ? this.discounting.atYearEnds(to) : this.discounting.everyYear(to - 1);
  }

  /** Discount × chance in one year. */
  inYear(stream: Stream, year: number): number {
    if (!stream.isYearly(this.status)) return this.workOut(stream, year + 1)[year];
    const { status } = this;
    const paid = stream.late ? year + 1 : year;
    status.reach(stream.claims ? year + 1 : paid);
    return this.discounting.everyYear(paid)[paid] * (stream.claims ? status.deaths[year] : status.survival[paid]);
  }

  /** v(year) × the chance of lasting to that anniversary. */
  survivorAt(year: number): number {
    this.status.reach(year);
    const chance = this.status.survival[year];
    return chance && this.discounting.everyYear(year)[year] * chance;
  }

  private workOut({ leg: { flow: terms }, claims, guaranteed }: Stream, to: number): readonly number[] {
    const { status, discounting } = this;
    if (!guaranteed) status.reach(claims ? to : to - 1);
    let known = this.workedOut;
    while (known && known.terms !== terms) known = known.next;
    known ??= this.workedOut = {
      terms,
      values: UNFILLED,
      filled: Math.max(terms.first, status.firstYear),
      next: this.workedOut,
    };
    const values = (known.values = withRoom(known.values, to));
    for (; known.filled < to; known.filled++)
      values[known.filled] = valueInYear(terms, status, discounting, known.filled);
    return values;
  }
}
