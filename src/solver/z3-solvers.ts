import type { Z3Context } from './z3-context.js';

/** Each solver comes with one reference, which its user must release. */

export function tacticSolver(z3: Z3Context, ...names: string[]): number {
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

/** Z3's older simplex, without relevancy tracking, is several times faster on routing queries than its defaults. */
export function arithmeticSolver(z3: Z3Context): number {
  const solver = z3.call('mk_simple_solver');
  z3.call('solver_inc_ref', solver);
  const settings = z3.call('mk_params');
  z3.call('params_inc_ref', settings);
  const named = (name: string): number => z3.call('mk_string_symbol', z3.text(name));
  z3.call('params_set_bool', settings, named('auto_config'), 0);
  z3.call('params_set_uint', settings, named('arith.solver'), 2);
  z3.call('params_set_uint', settings, named('relevancy'), 0);
  z3.call('solver_set_params', solver, settings);
  z3.call('params_dec_ref', settings);
  return solver;
}
