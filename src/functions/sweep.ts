// Spills a valuation. Cells that differ only in term, amount and duration form a group, which one valuation serves.
import { zeros } from "../engine/contracts/column";
import type { Valuation } from "../engine/contracts/valuation";
import { sideWork } from "../engine/contracts/workload";
import { LIMITS } from "../engine/limits";
import { Problem } from "../engine/message";
import { checkWork } from "../engine/work";
import { Batch } from "./batch";
import type { AnyValuing } from "./declaration";
import { groupPlaces, type Groups } from "./groups";
import { BLANK, locate, type Shape, single, type Spread, valueAt } from "./parameter";

/** Once this much work is planned, the whole call is judged before any more is done. */
const TRIAL_WORK = LIMITS.workSteps / 500;

const AT_ISSUE = single(0);

export class Sweep {
  /** The arguments that tell groups apart, by their position, and every argument's value for the present group. */
  private readonly varying: readonly number[];
  private readonly values: unknown[];
  /** The result's shape without the sides along which no such argument varies. A place then spans a whole side. */
  private readonly places: Shape;
  private readonly groups: Groups;
  private readonly batch: Batch;
  private readonly hasDurations: boolean;
  /** Row by row, and how many of them are not blank. */
  private readonly results: number[];
  private valued = 0;
  /** The batch's cell that a problem belongs to. */
  private current = 0;
  private pass = { years: NaN, work: 0 };

  constructor(
    private readonly declaration: AnyValuing,
    private readonly spreads: readonly Spread<unknown>[],
    private readonly shape: Shape,
    private readonly notFinite: () => never,
  ) {
    const swept = [1, 2, declaration.parameters.findIndex(({ name }) => name === "duration")];
    const [terms, amounts, durations = AT_ISSUE] = swept.map((index) => spreads[index] as Spread<number>);
    this.hasDurations = durations !== AT_ISSUE;
    this.values = spreads.map(({ values }) => values[0]);
    this.varying = [...spreads.keys()].filter((index) => spreads[index].values.length > 1 && !swept.includes(index));
    const ranges = this.varying.map((index) => spreads[index]);
    this.places = {
      rows: ranges.some(({ rows }) => rows > 1) ? shape.rows : 1,
      columns: ranges.some(({ columns }) => columns > 1) ? shape.columns : 1,
    };
    this.groups = groupPlaces(ranges, this.places);
    this.batch = new Batch(terms, amounts, durations, shape, this.places, this.groups.largest);
    this.results = zeros(shape.rows * shape.columns);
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
        this.fill(valuation);
      }
    } catch (error) {
      const [cell, { columns }] = [this.batch.placeOf(this.current), this.shape];
      throw this.results.length > 1 ? locate(error, Math.floor(cell / columns), cell % columns) : error;
    }
    return this.rows();
  }

  /** Loads a group's cells into the batch, and gives their valuation; none when they are all blank. */
  private open(group: number): Valuation | undefined {
    const { groups, spreads, values, places } = this;
    const first = groups.starts[group];
    const last = groups.starts[group + 1];
    if (first === last) return undefined;
    const column = groups.places[first] % places.columns;
    const row = (groups.places[first] - column) / places.columns;
    for (const index of this.varying)
      if ((values[index] = valueAt(spreads[index], row, column)) === BLANK) return undefined;
    this.current = 0;
    // A blank row may arrive as zeros, and must not be refused for its age of 0.
    return this.batch.load(groups.places, first, last) > 0 ? this.declaration.valuation(values) : undefined;
  }

  private work(valuation: Valuation): number {
    const { batch } = this;
    const { reads, cellWork } = this.declaration.measure;
    const term = batch.longest;
    const { contract, servesEveryYear, status } = valuation;
    // A duration takes a pass of its own unless the running sums serve it.
    let passes = 0;
    if (this.hasDurations)
      passes = contract.policy.rate === undefined ? batch.ownDurations(servesEveryYear && term < Infinity) : batch.size;
    // The policy and the number of lives are the same in every group, so a pass depends only on its years.
    const years = term < Infinity ? Math.min(contract.policy.defer + term, status.horizon) : NaN;
    if (years !== this.pass.years) this.pass = { years, work: sideWork(valuation, term, reads(contract.policy)) };
    return Math.max(1, passes) * this.pass.work + (cellWork ? batch.size * cellWork(valuation, term) : 0);
  }

  private checkRest(from: number, planned: number): void {
    checkWork(planned);
    for (let group = from; group < this.groups.starts.length - 1; group++) {
      const valuation = this.open(group);
      if (valuation) checkWork((planned += this.work(valuation)));
    }
  }

  private fill(valuation: Valuation): void {
    const { batch, results } = this;
    const { value, reads } = this.declaration.measure;
    this.valued += batch.size;
    try {
      if (!this.hasDurations) valuation.prepare(reads(valuation.contract.policy), batch.longest);
      if (Number.isFinite(batch.value(value, valuation, results, 0, batch.size))) return;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
    }
    // Cell by cell, the fault comes up again at the first cell that has it.
    for (this.current = 0; this.current < batch.size; this.current++)
      if (!Number.isFinite(batch.value(value, valuation, results, this.current, this.current + 1))) this.notFinite();
  }

  private rows(): (number | "")[][] {
    const { results, spreads } = this;
    const { rows, columns } = this.shape;
    const grid = new Array<number[]>(rows);
    for (let row = 0; row < rows; row++) grid[row] = results.slice(row * columns, (row + 1) * columns);
    if (this.valued === results.length) return grid;
    const isBlank = (row: number, column: number): boolean =>
      spreads.some((each) => valueAt(each, row, column) === BLANK);
    return grid.map((line, row) => line.map((result, column) => (isBlank(row, column) ? "" : result)));
  }
}
