/** Remembers `compute` for up to `size` keys, then starts afresh. */
export function memoise<K, V extends object>(size: number, compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size === size) known.clear();
      known.set(key, value);
    }
    return value;
  };
}

/** Gives the same result again while the arguments stay the same. */
export function memoiseLast<A extends readonly unknown[], V>(compute: (...values: A) => V): (...values: A) => V {
  let last: { values: A; result: V } | undefined;
  return (...values) => {
    if (!last?.values.every((value, index) => value === values[index])) last = { values, result: compute(...values) };
    return last.result;
  };
}
