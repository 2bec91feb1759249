import { tabulated, UNFILLED } from "../numerics/column";
import { type Leg, untapered } from "./leg";
import type { Status } from "./status/status";

/** What is paid in each policy year. All ages share the column. */
export class Amounts {
  private known = UNFILLED;
  private latest = UNFILLED;

  constructor(private readonly inYear: (year: number) => number) {}

  /** The years before `to`, and no more. */
  before(to: number): readonly number[] {
    if (this.latest.length === to) return this.latest;
    if (this.known.length < to) this.known = tabulated(2 * to, this.inYear);
    return (this.latest = this.known.slice(0, to));
  }
}

/** A leg made ready for summing. Its value in a year is amount × discount × chance. */
export class Stream {
  /** Without any taper. */
  readonly amounts: Amounts;
  readonly claims: boolean;
  readonly guaranteed: boolean;
  /** Whether a yearly stream is paid at the end of each policy year. */
  readonly late: boolean;
  private readonly yearly: boolean;

  constructor(readonly leg: Leg) {
    const { flow, first } = leg;
    const claims = flow.kind === "claims";
    this.amounts = new Amounts((year) => (year < first ? 0 : untapered(leg, year)));
    this.claims = claims;
    this.guaranteed = !claims && flow.guaranteed;
    this.yearly = claims
      ? !flow.weights && (flow.times === 1 || flow.times === "start")
      : flow.times === 1 && !flow.guaranteed;
    this.late = claims ? flow.times === 1 : flow.timing === "arrears";
  }

  /** Whether it falls on anniversaries, so that the columns of its bases serve it as they are. */
  isYearly(status: Status): boolean {
    return this.yearly && (this.claims || status.start === status.firstYear);
  }

  /** The policy year from which it pays nothing, when cover ends at `end`. */
  until(status: Status, end: number): number {
    const { until, flow } = this.leg;
    const last = until < end ? until : end;
    return last <= status.horizon || (this.guaranteed && flow.first < status.end) ? last : status.horizon;
  }
}
