import type { Interest } from "../interest/interest";
import { memoise } from "../memoise";
import { Problem } from "../message";
import { spend } from "../work";

/** An interest basis as valuations use it: each v(t) worked out once for all the ages that share it. */
export class Discounting {
  /** v at whole years, as far as `reach` has been asked. */
  readonly yearly: number[] = [1];
  private readonly steps = new Map<number, number[]>();
  private squares?: Discounting;

  constructor(readonly interest: Interest) {}

  at(t: number): number {
    const value = this.interest.discount(t);
    if (value > 1 && this.interest.explosion) throw new Problem(this.interest.explosion);
    return value;
  }

  reach(year: number): void {
    const { yearly } = this;
    if (year < yearly.length) return;
    spend(year + 1 - yearly.length);
    while (yearly.length <= year) yearly.push(this.at(yearly.length));
  }

  atYear(year: number): number {
    this.reach(year);
    return this.yearly[year];
  }

  /** v at the times 0, 1/m, 2/m, …, up to index `last` at least. */
  everyStep(m: number, last: number): readonly number[] {
    let values = this.steps.get(m);
    if (!values) this.steps.set(m, (values = [1]));
    if (last >= values.length) spend(last + 1 - values.length);
    while (values.length <= last) values.push(this.at(values.length / m));
    return values;
  }

  get squared(): Discounting {
    return (this.squares ??= new Discounting(this.interest.squared()));
  }
}

export const discountingOf = memoise(16, (interest: Interest) => new Discounting(interest));
