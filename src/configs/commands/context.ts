import type { Device } from '../device.js';
import type { Gap, Remarks } from '../remarks.js';
import type { Grammar, Mode } from '../syntax/grammar.js';

export interface Context {
  readonly device: Device;
  readonly remarks: Remarks;
}

/** A block whose unmodelled lines are unsupported at once. */
export function block<C extends Context>(grammar: Grammar<C>, context: C, closer?: string): Mode {
  return {
    apply: (command) => grammar.apply(context, command),
    reject: (line, reason) => context.remarks.unsupported(line, reason),
    closer,
  };
}

/** A block whose unmodelled lines matter only if what it defines is used. */
export function definitionBlock<C>(grammar: Grammar<C>, context: C, gaps: Gap[]): Mode {
  return {
    apply: (command) => grammar.apply(context, command),
    reject: (line, reason) => gaps.push({ line, reason }),
  };
}

/** Stores the value, or for a `no` command forgets it. */
export function assign<K, V>(
  map: Map<K, V>,
  key: K,
  negation: string | undefined,
  value: () => NoInfer<V>,
): void {
  map.delete(key);
  if (!negation) map.set(key, value());
}
