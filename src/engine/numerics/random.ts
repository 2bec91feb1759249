// Saved workbooks rely on these streams: no change here may alter a draw.
import { randomPoisson } from "d3-random";
import { fillWords, seedState } from "./bits";

// Marsaglia and Tsang's ziggurat: 256 layers of equal area under exp(−x²/2), the lowest with the tail.
const LAYERS = 256;
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 0.00492867323399;
const bell = (x: number): number => Math.exp((-x * x) / 2);

const EDGES = new Float64Array(LAYERS + 1);
EDGES[0] = LAYER_AREA / bell(TAIL_START);
EDGES[1] = TAIL_START;
for (let i = 2; i < LAYERS; i++) EDGES[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i - 1] + bell(EDGES[i - 1])));
const HEIGHTS = EDGES.map(bell);

/** Words are made this many at a time. */
const BATCH = 1024;

export const uniformOf = (word: number): number => (word + 0.5) * 2 ** -32 + 0.5;

/** A word's lowest 8 bits pick a layer, and its other 24 a point across that layer's width, on either side of 0. */
const pointOf = (word: number): number => ((word >> 8) + 0.5) * 2 ** -23 * EDGES[word & (LAYERS - 1)];

/**
 * A point that is within the width of the layer above lies under the curve, and is a normal draw with no further test.
 * Fills `normals` with such points from index `from` on, and returns the index of the first word that gives none.
 */
function takeInner(words: Int32Array, normals: Float64Array, from: number): number {
  let i = from;
  for (; i < normals.length; i++) {
    const x = pointOf(words[i]);
    if (Math.abs(x) >= EDGES[(words[i] & (LAYERS - 1)) + 1]) break;
    normals[i] = x;
  }
  return i;
}

export class Random {
  private readonly state: Int32Array;
  private readonly poissonOf = randomPoisson.source(() => this.uniform());
  private readonly batch = new Int32Array(BATCH);
  private left = 0;
  private bulk = new Int32Array(0);

  constructor(seed: number) {
    this.state = seedState(seed);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return uniformOf(this.word());
  }

  normal(): number {
    return this.normalFrom(this.word());
  }

  poisson(mean: number): number {
    return this.poissonOf(mean)();
  }

  /** Fresh words, valid until the next call. `uniformOf` turns one into a uniform draw. */
  words(count: number): Int32Array {
    if (this.bulk.length !== count) this.bulk = new Int32Array(count);
    fillWords(this.state, this.bulk);
    return this.bulk;
  }

  /** Far quicker than one at a time, since the loop that does nearly all the work makes no calls. */
  fillNormals(normals: Float64Array): void {
    const words = this.words(normals.length);
    for (let i = 0; (i = takeInner(words, normals, i)) < normals.length; i++) normals[i] = this.normalFrom(words[i]);
  }

  private word(): number {
    if (this.left === 0) {
      fillWords(this.state, this.batch);
      this.left = BATCH;
    }
    return this.batch[--this.left];
  }

  private normalFrom(first: number): number {
    for (let word = first; ; word = this.word()) {
      const layer = word & (LAYERS - 1);
      const x = pointOf(word);
      if (Math.abs(x) < EDGES[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.tail();
      if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < bell(x)) return x;
    }
  }

  private tail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL_START + beyond;
    }
  }
}
