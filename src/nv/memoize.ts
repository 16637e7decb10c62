/** Computes once for each key, which is the argument itself unless `keyOf` says otherwise. */
export function memoize<A, T>(
  compute: (argument: A) => T,
  keyOf: (argument: A) => unknown = (argument) => argument,
): (argument: A) => T {
  const results = new Map<unknown, T>();
  return (argument) => {
    const key = keyOf(argument);
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as T;
    const result = compute(argument);
    results.set(key, result);
    return result;
  };
}

export function lazy<T>(compute: () => T): () => T {
  const once = memoize<null, T>(compute);
  return () => once(null);
}
