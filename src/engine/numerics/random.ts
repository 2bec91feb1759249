// Saved workbooks rely on these streams: no change here may alter a draw.
import { randomPoisson } from "d3-random";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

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

/** The generator is linear, so seeds used as they are would give related streams. MurmurHash3's finaliser parts them. */
function scramble(seed: number, word: number): number {
  let x = seed + Math.imul(word, 0x9e3779b9);
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Draws are made this many at a time, in loops that are tight enough for the JavaScript engine to keep in registers. */
const BATCH = 512;

export class Random {
  private readonly bits: { next(): number };
  private readonly poissonOf = randomPoisson.source(() => this.uniform());
  private readonly uniforms = new Float64Array(BATCH);
  private readonly normals = new Float64Array(BATCH);
  private uniformsLeft = 0;
  private normalsLeft = 0;

  constructor(seed: number) {
    this.bits = xoroshiro128plusFromState([1, 2, 3, 4].map((word) => scramble(seed, word)));
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    if (this.uniformsLeft === 0) this.drawUniforms();
    return this.uniforms[--this.uniformsLeft];
  }

  normal(): number {
    if (this.normalsLeft === 0) this.drawNormals();
    return this.normals[--this.normalsLeft];
  }

  poisson(mean: number): number {
    return this.poissonOf(mean)();
  }

  private drawUniforms(): void {
    const { bits, uniforms } = this;
    for (let i = 0; i < BATCH; i++) uniforms[i] = (bits.next() + 0.5) * 2 ** -32 + 0.5;
    this.uniformsLeft = BATCH;
  }

  private drawNormals(): void {
    const { bits, normals } = this;
    for (let i = 0; i < BATCH;) {
      const word = bits.next();
      const layer = word & (LAYERS - 1);
      const x = ((word >> 8) + 0.5) * 2 ** -23 * EDGES[layer];
      if (Math.abs(x) < EDGES[layer + 1]) normals[i++] = x;
      else if (layer === 0) normals[i++] = Math.sign(x) * this.tail();
      else if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < bell(x)) normals[i++] = x;
    }
    this.normalsLeft = BATCH;
  }

  private tail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL_START + beyond;
    }
  }
}

/** Gamma draws of scale 1, by Marsaglia and Tsang's squeeze. Below shape 1, G(a) = G(a + 1) U^(1/a). */
export function gammaSampler(shape: number): (random: Random) => number {
  if (shape < 1) {
    const larger = gammaSampler(shape + 1);
    return (random) => larger(random) * Math.exp(Math.log(random.uniform()) / shape);
  }
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  return (random) => {
    for (;;) {
      const z = random.normal();
      const root = 1 + c * z;
      if (root <= 0) continue;
      const cube = root * root * root;
      const u = random.uniform();
      const z2 = z * z;
      // Written so that a shape of NaN or Infinity ends the loop too.
      if (u < 1 - 0.0331 * z2 * z2 || !(Math.log(u) >= z2 / 2 + d * (1 - cube + Math.log(cube)))) return d * cube;
    }
  };
}
