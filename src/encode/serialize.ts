import { OPCODES, type Opcode, type Query } from '../solver/query.js';
import { walk } from '../terms/substitute.js';
import { type Bool, isConstant, type Node, type Term } from '../terms/term.js';

const CODES = Object.fromEntries(OPCODES.map((opcode, code) => [opcode, code])) as Record<Opcode, number>;

/** Writes terms as a query. Variables are numbered as they are met, so renaming them changes nothing. */
export class QueryWriter {
  readonly variables: Node[] = [];
  private readonly program: number[] = [];
  private readonly positions = new Map<Term, number>();
  private instructions = 0;
  private defined = 0;

  /** Writes a formula and the definitions of all the variables that it depends on, and returns their positions. */
  withDefinitions(formula: Bool): number[] {
    const conjuncts = [this.write(formula)];
    for (; this.defined < this.variables.length; this.defined++) {
      const constraint = this.variables[this.defined]?.definition?.() ?? true;
      if (constraint !== true) conjuncts.push(this.write(constraint));
    }
    return conjuncts;
  }

  write(term: Term): number {
    walk(
      term,
      (node) => this.positions.has(node),
      (node) => this.positions.set(node, this.writeNode(node)),
    );
    return this.positionOf(term);
  }

  emit(opcode: Opcode, operands: readonly number[]): number {
    this.program.push(CODES[opcode], operands.length);
    for (const operand of operands) this.program.push(operand);
    return this.instructions++;
  }

  finish(conjuncts: readonly number[]): Query {
    this.emit('and', conjuncts);
    return Float64Array.from(this.program);
  }

  private writeNode(node: Node): number {
    if (node.operator === 'variable') {
      this.variables.push(node);
      return this.emit(node.sort === 'bool' ? 'bool-variable' : 'int-variable', []);
    }
    const operands = node.args.map((arg, i) =>
      node.operator === 'at-most' && i === 0 ? (arg as number) : this.positionOf(arg),
    );
    return this.emit(node.operator, operands);
  }

  private positionOf(term: Term): number {
    let position = this.positions.get(term);
    if (position !== undefined) return position;
    if (!isConstant(term)) throw new Error('a term was used before it was written');
    position =
      typeof term === 'number' ? this.emit('number', [term + 0]) : this.emit(term ? 'true' : 'false', []);
    this.positions.set(term, position);
    return position;
  }
}
