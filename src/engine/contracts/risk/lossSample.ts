import { TIE } from "./loss";

/** Fine enough that a bin holds few losses, and divisible into any usual number of bars. */
const BINS = 12_000;

/** Losses, path after path and within each path outcome by outcome. Paths are equally likely; outcomes have `chances`. */
export class LossSample {
  readonly paths: number;
  readonly low: number;
  readonly high: number;
  private readonly binsPerUnit: number;
  private readonly masses = new Float64Array(BINS);

  constructor(
    private readonly losses: Float64Array,
    private readonly chances: Float64Array,
  ) {
    this.paths = losses.length / chances.length;
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < losses.length; i++) {
      low = Math.min(low, losses[i]);
      high = Math.max(high, losses[i]);
    }
    this.low = low;
    this.high = high;
    this.binsPerUnit = high > low ? (BINS - 1e-6) / (high - low) : 0;
    for (let start = 0; start < losses.length; start += chances.length) {
      for (let j = 0; j < chances.length; j++) this.masses[this.binOf(losses[start + j])] += chances[j];
    }
  }

  /** For each path: P(L > floor) and E[(L − floor)⁺] over its outcomes. */
  byPath(floor: number): Record<"chance" | "excess", Float64Array> {
    const { losses, chances, paths } = this;
    const [chance, excess] = [new Float64Array(paths), new Float64Array(paths)];
    for (let path = 0, i = 0; path < paths; path++) {
      let [over, beyond] = [0, 0];
      for (let j = 0; j < chances.length; j++, i++) {
        const loss = losses[i];
        const weight = chances[j];
        if (loss > floor) {
          over += weight;
          beyond += weight * (loss - floor);
        }
      }
      chance[path] = over;
      excess[path] = beyond;
    }
    return { chance, excess };
  }

  /** The least loss that is exceeded with a chance of at most 1 − p. Only the bin that holds it is sorted. */
  lowerQuantile(p: number): number {
    const { losses, chances, masses } = this;
    let room = (1 - p + TIE) * this.paths;
    let bin = BINS - 1;
    for (; bin > 0 && masses[bin] <= room; bin--) room -= masses[bin];
    const inBin: { loss: number; chance: number }[] = [];
    for (let i = 0; i < losses.length; i++) {
      if (this.binOf(losses[i]) !== bin) continue;
      const chance = chances[i % chances.length];
      // Deaths that cost the same, as after the last premium of a pure endowment, come in runs.
      const previous = inBin.at(-1);
      if (previous?.loss === losses[i]) previous.chance += chance;
      else inBin.push({ loss: losses[i], chance });
    }
    inBin.sort((a, b) => b.loss - a.loss);
    return (inBin.find(({ chance }) => (room -= chance) < 0) ?? inBin[inBin.length - 1]).loss;
  }

  histogram(bars: number): number[] {
    const chances = new Array<number>(bars).fill(0);
    for (const [bin, mass] of this.masses.entries()) chances[Math.floor((bin * bars) / BINS)] += mass / this.paths;
    return chances;
  }

  private binOf(loss: number): number {
    return ((loss - this.low) * this.binsPerUnit) | 0;
  }
}
