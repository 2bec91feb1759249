// Spills a valuation. Cells that differ only in term, amount and duration form a group, which one valuation serves.
import type { Policies } from "../engine/contracts/policies";
import type { Valuation } from "../engine/contracts/valuation";
import { sideWork } from "../engine/contracts/workload";
import { LIMITS } from "../engine/limits";
import { Problem } from "../engine/message";
import { checkWork } from "../engine/work";
import { Batch } from "./batch";
import type { AnyValuing } from "./declaration";
import { groupPlaces, type Groups } from "./groups";
import { BLANK, locate, type Shape, type Spread, valueAt } from "./parameter";
import { Results } from "./results";

/** Once this much work is planned, the whole call is judged before any more is done. */
const TRIAL_WORK = LIMITS.workSteps / 500;

/** The positions of these arguments in every valuation. */
const TERM = 1;
const AMOUNT = 2;

/** How many durations need a pass of their own: each part-year, and the whole years unless they are `shared`. */
function ownDurations({ durations, lastAnniversary }: Policies, shared: boolean): number {
  if (shared && lastAnniversary < Infinity) return 0;
  const whole = durations.filter(Number.isInteger);
  return durations.length - whole.length + (shared ? 0 : new Set(whole).size);
}

export class Sweep {
  /** The arguments that tell groups apart, by their position, and every argument's value for the present group. */
  private readonly varying: number[] = [];
  private readonly values: unknown[] = [];
  /** The result's shape without the sides along which no such argument varies. A place then spans a whole side. */
  private readonly places = { rows: 1, columns: 1 };
  private readonly groups: Groups;
  private readonly batch: Batch;
  private readonly hasDurations: boolean;
  private readonly results: Results;
  /** The batch's cell that a problem belongs to. */
  private current = 0;
  private pass = { years: NaN, work: 0 };

  constructor(
    private readonly declaration: AnyValuing,
    private readonly spreads: readonly Spread<unknown>[],
    private readonly shape: Shape,
    private readonly notFinite: () => never,
  ) {
    const durationAt = declaration.parameters.findIndex(({ name }) => name === "duration");
    this.hasDurations = durationAt >= 0;
    const [terms, amounts] = [spreads[TERM] as Spread<number>, spreads[AMOUNT] as Spread<number>];
    const durations = this.hasDurations ? (spreads[durationAt] as Spread<number>) : undefined;
    const ranges: Spread<unknown>[] = [];
    for (let index = 0; index < spreads.length; index++) {
      const { rows, columns, values } = spreads[index];
      this.values.push(values[0]);
      if (values.length === 1 || index === TERM || index === AMOUNT || index === durationAt) continue;
      this.varying.push(index);
      ranges.push(spreads[index]);
      if (rows > 1) this.places.rows = rows;
      if (columns > 1) this.places.columns = columns;
    }
    this.groups = groupPlaces(ranges, this.places);
    this.batch = new Batch(terms, amounts, durations, shape, this.places);
    this.results = new Results(shape);
  }

  run(): (number | "")[][] {
    const count = this.groups.starts.length - 1;
    try {
      for (let group = 0, planned = 0; group < count; group++) {
        let valuation = this.open(group);
        if (!valuation) continue;
        if (planned <= TRIAL_WORK && (planned += this.work(valuation)) > TRIAL_WORK) {
          this.checkRest(group + 1, planned);
          valuation = this.open(group) ?? valuation;
        }
        this.results.put(this.value(valuation, this.batch.policies, 0), this.batch);
      }
    } catch (error) {
      const [cell, { rows, columns }] = [this.batch.cellOf(this.current), this.shape];
      throw rows * columns > 1 ? locate(error, Math.floor(cell / columns), cell % columns) : error;
    }
    return this.results.rows();
  }

  /** Loads a group's cells into the batch, and gives their valuation; none when they are all blank. */
  private open(group: number): Valuation | undefined {
    const { groups, spreads, varying, values, places } = this;
    const first = groups.starts[group];
    const last = groups.starts[group + 1];
    if (first === last) return undefined;
    const column = groups.places[first] % places.columns;
    const row = (groups.places[first] - column) / places.columns;
    for (let i = 0; i < varying.length; i++)
      if ((values[varying[i]] = valueAt(spreads[varying[i]], row, column)) === BLANK) return undefined;
    this.current = 0;
    // A blank row may arrive as zeros, and must not be refused for its age of 0.
    return this.batch.load(groups.places, first, last) > 0 ? this.declaration.valuation(values) : undefined;
  }

  private work(valuation: Valuation): number {
    const { batch } = this;
    const { reads, cellWork } = this.declaration.measure;
    const { longest: term, size } = batch.policies;
    const { contract, servesEveryYear, status } = valuation;
    // A duration takes a pass of its own unless the running sums serve it.
    let passes = 0;
    if (this.hasDurations)
      passes =
        contract.policy.rate === undefined ? ownDurations(batch.policies, servesEveryYear && term < Infinity) : size;
    // The policy and the number of lives are the same in every group, so a pass depends only on its years.
    const years = term < Infinity ? Math.min(contract.defer + term, status.horizon) : NaN;
    if (years !== this.pass.years) this.pass = { years, work: sideWork(valuation, term, reads(contract)) };
    return Math.max(1, passes) * this.pass.work + (cellWork ? size * cellWork(valuation, term) : 0);
  }

  private checkRest(from: number, planned: number): void {
    checkWork(planned);
    for (let group = from; group < this.groups.starts.length - 1; group++) {
      const valuation = this.open(group);
      if (valuation) checkWork((planned += this.work(valuation)));
    }
  }

  /** The values of the batch's policies from `first` on. After a fault it halves them, down to the first that has it. */
  private value(valuation: Valuation, policies: Policies, first: number): number[] {
    this.current = first;
    try {
      const values = this.declaration.measure.values(valuation, policies);
      if (values.every(Number.isFinite)) return values;
    } catch (error) {
      if (policies.size === 1 || !(error instanceof Problem)) throw error;
    }
    if (policies.size === 1) this.notFinite();
    const half = policies.size >> 1;
    const early = this.value(valuation, policies.slice(0, half), first);
    return early.concat(this.value(valuation, policies.slice(half, policies.size), first + half));
  }
}
