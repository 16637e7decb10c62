/** YAML as it was written: scalars stay text, because `1.10` and `65000:1` are not numbers here. */
export type YamlNode = ScalarNode | ListNode | MapNode;

/** From the first character of a value to just after its last, without anchor, tag or trailing comment. */
export interface Span {
  readonly offset: number;
  readonly end: number;
}

interface Placed extends Span {
  /** Where the alias stands, if the value was reached through one. The span is then that of its anchor's value. */
  readonly alias?: Span;
}

export interface ScalarNode extends Placed {
  readonly kind: 'scalar';
  /** Null where nothing was written (the span is then empty), or an unquoted `null` or `~`. */
  readonly text: string | null;
}

export interface ListNode extends Placed {
  readonly kind: 'list';
  readonly items: readonly YamlNode[];
}

/** Merge keys are already resolved: a pair that one brought in lies outside the span. */
export interface MapNode extends Placed {
  readonly kind: 'map';
  readonly pairs: readonly Pair[];
}

export interface Pair {
  readonly key: string;
  readonly offset: number;
  readonly value: YamlNode;
}

export interface SyntaxProblem {
  readonly offset: number;
  readonly message: string;
  /** The offset of an earlier definition. */
  readonly see?: number;
}

export const MAX_DEPTH = 64;

export function plainScalar(text: string, offset: number): ScalarNode {
  const isNull = text === '' || text === '~' || (text.length === 4 && /null|Null|NULL/.test(text));
  return { kind: 'scalar', offset, end: offset + text.length, text: isNull ? null : text };
}
