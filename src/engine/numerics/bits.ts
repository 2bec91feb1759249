/** The generator is linear, so seeds used as they are would give related streams. MurmurHash3's finaliser parts them. */
function scramble(seed: number, word: number): number {
  let x = seed + Math.imul(word, 0x9e3779b9);
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

export function seedState(seed: number): Int32Array {
  return Int32Array.of(1, 2, 3, 4).map((word) => scramble(seed, word));
}

/**
 * Fills `words` from Blackman and Vigna's xoshiro128**, and moves `state` on.
 * A library's generator gives one word a call, which took a third of a simulation's time.
 */
export function fillWords(state: Int32Array, words: Int32Array): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < words.length; i++) {
    const fivefold = Math.imul(b, 5);
    words[i] = Math.imul((fivefold << 7) | (fivefold >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
  }
  state.set([a, b, c, d]);
}
