import type { Answer, Query } from './query.js';
import { Z3Context } from './z3-context.js';
import { buildFormula, type Z3Formula } from './z3-formula.js';
import type { Z3Module } from './z3-module.js';

const Z3_FALSE = -1;
const Z3_TRUE = 1;

/** A context keeps every term it has made, so it is replaced after this many words of queries. */
const CONTEXT_WORDS = 2_000_000;

/** Decides queries one after another. After an exception its state is unknown, and it must not be used again. */
export class Z3Engine {
  private z3: Z3Context;
  private incremental: number;
  private words = 0;

  constructor(private readonly module: Z3Module) {
    this.z3 = new Z3Context(module);
    this.incremental = this.simpleSolver();
  }

  solve(query: Query): Answer {
    if (this.words > CONTEXT_WORDS) this.renewContext();
    this.words += query.length;
    const formula = buildFormula(this.z3, query);
    if (formula.quantified) {
      const solver = this.tacticSolver(['simplify', 'qsat']);
      const answer = this.check(solver, formula);
      this.z3.call('solver_dec_ref', solver);
      return answer;
    }
    this.z3.call('solver_push', this.incremental);
    const answer = this.check(this.incremental, formula);
    this.z3.call('solver_pop', this.incremental, 1);
    return answer;
  }

  private renewContext(): void {
    this.z3.call('solver_dec_ref', this.incremental);
    this.z3.dispose();
    this.z3 = new Z3Context(this.module);
    this.incremental = this.simpleSolver();
    this.words = 0;
  }

  private simpleSolver(): number {
    const solver = this.z3.call('mk_simple_solver');
    this.z3.call('solver_inc_ref', solver);
    return solver;
  }

  private tacticSolver(names: readonly string[]): number {
    const { z3 } = this;
    const held: number[] = [];
    const hold = (tactic: number): number => {
      z3.call('tactic_inc_ref', tactic);
      held.push(tactic);
      return tactic;
    };
    const chain = names
      .map((name) => hold(z3.call('mk_tactic', z3.text(name))))
      .reduce((first, second) => hold(z3.call('tactic_and_then', first, second)));
    const solver = z3.call('mk_solver_from_tactic', chain);
    z3.call('solver_inc_ref', solver);
    for (const tactic of held) z3.call('tactic_dec_ref', tactic);
    return solver;
  }

  private check(solver: number, formula: Z3Formula): Answer {
    const { z3 } = this;
    z3.call('solver_assert', solver, formula.root);
    const result = z3.call('solver_check', solver);
    if (result === Z3_FALSE) return { status: 'unsat' };
    if (result !== Z3_TRUE) {
      const reason = z3.readText(z3.call('solver_get_reason_unknown', solver));
      return { status: 'unknown', reason: `Z3 gave up (${reason})` };
    }
    const model = z3.call('solver_get_model', solver);
    z3.call('model_inc_ref', model);
    const values = formula.variables.map(({ term, boolean }) => this.valueIn(model, term, boolean));
    z3.call('model_dec_ref', model);
    return values.every((value) => Number.isSafeInteger(value))
      ? { status: 'sat', values }
      : { status: 'unknown', reason: "Z3's counterexample holds a number beyond 2^53" };
  }

  private valueIn(model: number, variable: number, boolean: boolean): number {
    const { z3 } = this;
    const result = z3.reserve(8);
    if (!z3.call('model_eval', model, variable, 1, result)) throw new Error('a variable has no value');
    const value = z3.readPointer(result);
    if (boolean) return z3.call('get_bool_value', value) === Z3_TRUE ? 1 : 0;
    return z3.call('get_numeral_int64', value, result) ? z3.readInt64(result) : Infinity;
  }
}
