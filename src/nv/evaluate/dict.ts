import type { Budget } from '../limits.js';
import { choose, type Dict, equal, identity, isFixed, type Value } from './value.js';

/** How many entries are copied in about the time of one step of evaluation. */
const COPIES_PER_STEP = 16;

export function constantDict(value: Value): Dict {
  return { kind: 'dict', keys: new Map(), at: () => value };
}

/** Later entries win. Keys are compared by value, so a symbolic key can hit a constant one. */
export function updatedDict(budget: Budget, base: Dict, entries: readonly (readonly [Value, Value])[]): Dict {
  if (entries.length === 0) return base;
  const named = entries.map(([key, value]) => ({ name: identity(key), key, value }));
  budget.spend(entries.length + base.keys.size / COPIES_PER_STEP);
  let { keys } = base;
  if (!named.every(({ name }) => keys.has(name))) {
    keys = named.reduce((grown, { name, key }) => grown.set(name, key), new Map(keys));
  }
  const { spare } = base;
  const search = (key: Value, under: Dict, candidates: readonly { key: Value; value: Value }[]): Value =>
    candidates.reduce(
      (rest, entry) => choose(budget, equal(budget, key, entry.key), entry.value, rest),
      under.at(key),
    );

  if (!named.every(({ name }) => isFixed(name))) {
    const at = (key = spare): Value => (key === undefined ? base.at(key) : search(key, base, named));
    return { kind: 'dict', keys, spare, at };
  }
  const under = base.layer?.under ?? base;
  const overrides = named.reduce(
    (layer, { name, value }) => layer.set(name, value),
    new Map(base.layer?.overrides),
  );
  const at = (key = spare): Value => {
    if (key === undefined) return under.at(key);
    const name = identity(key);
    if (isFixed(name)) return overrides.get(name) ?? under.at(key);
    return search(
      key,
      under,
      [...overrides].map(([known, value]) => ({ key: keys.get(known) as Value, value })),
    );
  };
  return { kind: 'dict', keys, spare, at, layer: { under, overrides } };
}
