import { fileURLToPath } from 'node:url';
import type { Row } from './row.js';
import { checkTask, demand, demandSuccess } from './tasks.js';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const BARE_Z3: Row = {
  name: 'bare-z3',
  title: 'A bare start of `z3-solver`, with one trivial query',
  prepare: () => ({
    command: [process.execPath, fromHere('../bare-z3.js')],
    judge(run) {
      demandSuccess(run, 'z3-solver');
      demand(run.stdout.trim() === 'sat', `z3-solver answered ${run.stdout}`);
      return { verdict: 'sat' };
    },
  }),
};

/** The unit of every target. */
export const UNIT: Row = {
  name: 'T',
  title: 'T: `examples/fattree4` (20 routers)',
  prepare: (_folder, routeproof) => checkTask(routeproof, [fromHere('../../examples/fattree4')], 'pass'),
};
