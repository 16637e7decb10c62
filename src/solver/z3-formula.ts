import { forEachInstruction } from './instructions.js';
import type { Opcode, Query } from './query.js';
import type { Z3Context } from './z3-context.js';

export interface Z3Formula {
  readonly root: number;
  readonly variables: readonly { readonly term: number; readonly boolean: boolean }[];
  readonly quantified: boolean;
}

/** Builds a query through Z3's API, which keeps its sharing; as text it is far slower to read. */
export function buildFormula(z3: Z3Context, query: Query): Z3Formula {
  const boolSort = z3.call('mk_bool_sort');
  const intSort = z3.call('mk_int_sort');
  const terms: number[] = [];
  const variables: { term: number; boolean: boolean }[] = [];
  let quantified = false;

  function termAt(position: number | undefined): number {
    const term = terms[position ?? -1];
    if (!term) throw new Error('the query is malformed');
    return term;
  }

  function termsAt(positions: Float64Array): number[] {
    const found: number[] = [];
    for (const position of positions) found.push(termAt(position));
    return found;
  }

  function build(opcode: Opcode, operands: Float64Array): number {
    switch (opcode) {
      case 'bool-variable':
      case 'int-variable': {
        const boolean = opcode === 'bool-variable';
        const name = z3.call('mk_int_symbol', variables.length);
        const term = z3.call('mk_const', name, boolean ? boolSort : intSort);
        variables.push({ term, boolean });
        return term;
      }
      case 'true':
      case 'false':
        return z3.call(`mk_${opcode}`);
      case 'number':
        if (!Number.isSafeInteger(operands[0])) throw new Error('a number in the query is not exact');
        return z3.call('mk_int64', BigInt(operands[0] as number), intSort);
      case 'not':
        return z3.call('mk_not', termAt(operands[0]));
      case 'ite':
        return z3.call('mk_ite', termAt(operands[0]), termAt(operands[1]), termAt(operands[2]));
      case 'eq':
      case 'le':
      case 'div':
      case 'mod':
        return z3.call(`mk_${opcode}`, termAt(operands[0]), termAt(operands[1]));
      case 'and':
      case 'or':
      case 'add':
      case 'sub':
      case 'mul':
        return z3.call(`mk_${opcode}`, operands.length, z3.array(termsAt(operands)));
      case 'at-most': {
        const counted = termsAt(operands.subarray(1));
        const bound = Math.min(operands[0] ?? 0, counted.length);
        return bound < 0
          ? z3.call('mk_false')
          : z3.call('mk_atmost', counted.length, z3.array(counted), bound);
      }
      case 'cases': {
        const subject = termAt(operands[0]);
        const arms: number[] = [];
        for (let i = 1; i < operands.length; i += 2) {
          const equal = z3.call('mk_eq', subject, termAt(operands[i + 1]));
          arms.push(z3.call('mk_implies', termAt(operands[i]), equal));
        }
        return z3.call('mk_and', arms.length, z3.array(arms));
      }
      case 'for-all': {
        const body = termAt(operands[0]);
        const bound = termsAt(operands.subarray(1));
        if (bound.length === 0) return body;
        quantified = true;
        return z3.call('mk_forall_const', 0, bound.length, z3.array(bound), 0, 0, body);
      }
    }
  }

  forEachInstruction(query, (opcode, operands) => terms.push(build(opcode, operands)));
  return { root: termAt(terms.length - 1), variables, quantified };
}
