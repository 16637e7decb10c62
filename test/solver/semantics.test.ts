import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { cannotHold, holds } from '../../src/encode/ask.js';
import { QueryWriter } from '../../src/encode/serialize.js';
import { SolverPool } from '../../src/solver/solver-pool.js';
import * as build from '../../src/terms/build.js';
import { substitution } from '../../src/terms/substitute.js';
import { type Bool, type Int, type Node, type Term, variable } from '../../src/terms/term.js';

const pool = new SolverPool({ jobs: 1, deadline: Infinity });
afterAll(() => pool.close());

const NUMBERS = [-2, -1, 0, 1, 2];
const inRange = (x: Int) => build.and(build.le(-2, x), build.le(x, 2));

// `cannotHold` quantifies over the variables that have a definition.
const [p, x] = [variable('bool'), variable('int')];
const [q, y] = [variable('bool', '', () => true), variable('int', '', inRange)];

const { formula } = fc.letrec<{ formula: Bool; number: Int }>((tie) => {
  const [bool, int] = [tie('formula'), tie('number')];
  const factor = fc.integer({ min: 1, max: 3 });
  const apply = (operator: (...args: any[]) => any, ...args: fc.Arbitrary<unknown>[]) =>
    fc.tuple(...args).map((values) => operator(...values));
  const depth = { maxDepth: 4, depthIdentifier: 'term' };
  return {
    formula: fc.oneof(
      depth,
      fc.constantFrom(p, q),
      apply(build.not, bool),
      apply(build.and, bool, bool),
      apply(build.or, bool, bool),
      apply(build.ite, bool, bool, bool),
      apply(build.eq, bool, bool),
      apply(build.eq, int, int),
      apply(build.le, int, int),
      apply(build.atMost, fc.nat(2), fc.tuple(bool, bool, bool)),
      apply(build.cases, int, fc.tuple(bool, bool), fc.tuple(int, int)),
    ),
    number: fc.oneof(
      depth,
      fc.constantFrom<Int>(x, y, x, y, -1, 0, 2),
      apply(build.ite, bool, int, int),
      apply(build.add, int, int),
      apply(build.sub, int, int),
      apply(build.mul, int, factor),
      apply(build.div, int, factor),
      apply(build.mod, int, factor),
    ),
  };
});

type Values = [Node, Term][];

function assignments(flag: Node, number: Node): Values[] {
  return [false, true].flatMap((a) =>
    NUMBERS.map((b): Values => [
      [flag, a],
      [number, b],
    ]),
  );
}

function evaluate(term: Bool, values: Values) {
  const known = new Map(values);
  return substitution((node) => known.get(node) ?? (node.sort === 'bool' ? false : 0))(term) === true;
}

/** The model that Z3 finds, if any. */
async function solve(question: (writer: QueryWriter) => number[]) {
  const writer = new QueryWriter();
  const answer = await pool.solve(writer.finish([...question(writer), writer.write(inRange(x))]));
  if (answer.status === 'unknown') throw new Error(answer.reason);
  if (answer.status === 'unsat') return undefined;
  expect(answer.values).toHaveLength(writer.variables.length);
  return writer.variables.map((node, i): Values[number] => [
    node,
    node.sort === 'bool' ? answer.values[i] === 1 : answer.values[i]!,
  ]);
}

const runs = 80;

it('agrees with enumeration on formulas over every operator', async () => {
  await fc.assert(
    fc.asyncProperty(fc.tuple(formula, formula, formula).map(build.all), async (term) => {
      const model = await solve(holds(term));
      const satisfiable = assignments(p, x).some((free) =>
        assignments(q, y).some((rest) => evaluate(term, [...free, ...rest])),
      );
      expect(model !== undefined).toBe(satisfiable);
      if (model) expect(evaluate(term, model)).toBe(true);
    }),
    { seed: 1, numRuns: runs },
  );
});

it('agrees with enumeration on quantified formulas', async () => {
  await fc.assert(
    fc.asyncProperty(formula, async (term) => {
      const model = await solve(cannotHold(term));
      const neverHolds = (free: Values) =>
        assignments(q, y).every((bound) => !evaluate(term, [...free, ...bound]));
      expect(model !== undefined).toBe(assignments(p, x).some(neverHolds));
      if (model) expect(neverHolds(model)).toBe(true);
    }),
    { seed: 2, numRuns: runs / 2 },
  );
});
