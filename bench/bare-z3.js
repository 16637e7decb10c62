// The least that a program can do with z3-solver, used as its documentation says. It is plain JavaScript so
// that no compiler's start-up is counted.
import process from 'node:process';
import { init } from 'z3-solver';

const { Context } = await init();
const { Int, Solver } = new Context('main');
const solver = new Solver();
solver.add(Int.const('x').gt(0));
process.stdout.write(`${await solver.check()}\n`, () => process.exit(0));
