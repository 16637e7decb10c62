import { type Opcode, OPCODES, type Query } from './query.js';

/** Calls `visit` for each instruction in order. The operands are a view into the query. */
export function forEachInstruction(
  query: Query,
  visit: (opcode: Opcode, operands: Float64Array) => void,
): void {
  for (let at = 0; at < query.length;) {
    const opcode = OPCODES[query[at] ?? -1];
    const count = query[at + 1] ?? -1;
    const end = at + 2 + count;
    if (!opcode || count < 0 || end > query.length) throw new Error('the query is malformed');
    visit(opcode, query.subarray(at + 2, end));
    at = end;
  }
}

export function countInstructions(query: Query): number {
  let count = 0;
  for (let at = 0; at < query.length; at += 2 + Math.max(0, query[at + 1] ?? 0)) count++;
  return count;
}
