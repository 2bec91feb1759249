/** Remembers `compute` for up to `size` keys, then starts afresh. */
export function memoise<K, V extends object>(size: number, compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  let last: { key: K; value: V } | undefined;
  return (key) => {
    if (last !== undefined && last.key === key) return last.value;
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size === size) known.clear();
      known.set(key, value);
    }
    last = { key, value };
    return value;
  };
}

/** Gives the same result again while the arguments stay the same. */
export function memoiseLast<A extends readonly unknown[], V>(compute: (...values: A) => V): (...values: A) => V {
  let last: { values: A; result: V } | undefined;
  return (...values) => {
    for (let i = 0; last !== undefined && i < values.length; i++) if (values[i] !== last.values[i]) last = undefined;
    return (last ??= { values, result: compute(...values) }).result;
  };
}
