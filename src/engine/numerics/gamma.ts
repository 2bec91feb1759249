// Gamma draws of scale 1 by Marsaglia and Tsang's method: d (1 + w)³ with d = shape − 1/3 and w = Z / √(9d), accepted
// with the chance exp(Z²/2 + d (1 − (1 + w)³ + 3 ln(1 + w))). Below shape 1, G(a) = G(a + 1) U^(1/a).
import { type Random, uniformOf } from "./random";

const shrink = (shape: number, random: Random): number => Math.exp(Math.log(random.uniform()) / shape);

/** Tries the normal z with the uniform u, and then fresh ones until one is accepted. */
function drawFrom(d: number, z: number, u: number, random: Random): number {
  for (let [normal, uniform] = [z, u]; ; [normal, uniform] = [random.normal(), random.uniform()]) {
    const root = 1 + normal / Math.sqrt(9 * d);
    if (root <= 0) continue;
    const cube = root * root * root;
    // Written so that a shape of NaN or Infinity ends the loop too.
    if (!(Math.log(uniform) >= (normal * normal) / 2 + d * (1 - cube + Math.log(cube)))) return d * cube;
  }
}

export function drawGamma(shape: number, random: Random): number {
  if (shape < 1) return drawGamma(shape + 1, random) * shrink(shape, random);
  return drawFrom(shape - 1 / 3, random.normal(), random.uniform(), random);
}

/**
 * The chance of acceptance is at least 1 − (3d/4) w⁴ / (1 − |w|), so a uniform below that accepts with no logarithm.
 * Replaces the normals in `draws` by gammas from index `from` on, and returns the first index that needs the full test.
 */
function takeSure(d: number, draws: Float64Array, words: Int32Array, from: number): number {
  const c = 1 / Math.sqrt(9 * d);
  let i = from;
  for (; i < draws.length; i++) {
    const w = c * draws[i];
    if (!((1 - uniformOf(words[i])) * (1 - Math.abs(w)) > 0.75 * d * (w * w) * (w * w))) break;
    draws[i] = d * (1 + w) * (1 + w) * (1 + w);
  }
  return i;
}

export function fillGammas(shape: number, draws: Float64Array, random: Random): void {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  random.fillNormals(draws);
  const words = random.words(draws.length);
  for (let i = 0; (i = takeSure(d, draws, words, i)) < draws.length; i++) {
    draws[i] = drawFrom(d, draws[i], uniformOf(words[i]), random);
  }
  if (shape < 1) for (let i = 0; i < draws.length; i++) draws[i] *= shrink(shape, random);
}
