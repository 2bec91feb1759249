import type { Interest } from "../interest/interest";
import { memoise } from "../memoise";
import { tabulated, UNFILLED } from "../numerics/column";

/** An interest basis as valuations use it: each v(t) worked out once for all the ages that share it. */
export class Discounting {
  private readonly yearly = tabulated(1, () => 1);
  private yearEnds = UNFILLED;
  private steps?: Map<number, number[]>;
  private squares?: Discounting;

  /** v(t) is the value at the time `origin`, from which the basis runs. */
  constructor(
    readonly interest: Interest,
    private readonly origin = 0,
  ) {}

  at(t: number): number {
    const since = Math.max(0, t - this.origin);
    const value = this.interest.discount(since);
    if (value > 1) this.interest.checkAboveOne?.(since, value);
    return value;
  }

  /** The force of interest. */
  forward(t: number): number {
    return this.interest.forward(t - this.origin);
  }

  /** v at whole years, up to `last` at least. */
  everyYear(last: number): readonly number[] {
    const { yearly } = this;
    while (yearly.length <= last) yearly.push(this.at(yearly.length));
    return yearly;
  }

  /** v at the end of each policy year before `to` at least. */
  atYearEnds(to: number): readonly number[] {
    if (this.yearEnds.length < to) this.yearEnds = this.everyYear(to).slice(1);
    return this.yearEnds;
  }

  /** v at the times 0, 1/m, 2/m, …, up to index `last` at least. */
  everyStep(m: number, last: number): readonly number[] {
    this.steps ??= new Map();
    let values = this.steps.get(m);
    if (!values) this.steps.set(m, (values = []));
    while (values.length <= last) values.push(this.at(values.length / m));
    return values;
  }

  get squared(): Discounting {
    return (this.squares ??= new Discounting(this.interest.squared()));
  }
}

export const discountingOf = memoise(16, (interest: Interest) => new Discounting(interest));
