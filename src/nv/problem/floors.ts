import { at } from '../../problem/at.js';
import { isConstant, type Term } from '../../terms/term.js';
import type { Network } from '../compile/network.js';
import { ANY_SCENARIO, type Fields, type Template } from '../compile/template.js';
import { memoize } from '../memoize.js';

const DEEPEST_CHOICE = 8;

function least(term: Term, depth = DEEPEST_CHOICE): number {
  if (isConstant(term)) return Number(term);
  if (term.operator !== 'ite' || depth === 0) return -Infinity;
  return Math.min(least(at(term.args, 1), depth - 1), least(at(term.args, 2), depth - 1));
}

/**
 * For a field that is proved to grow along edges: a value that it is never below at each node, as every route
 * starts from some node's own route or from an assumption. Without it, the solver has to follow every ring of
 * nodes to see that none makes a route shorter.
 */
export function floorsOf(
  { graph, layout, annotations }: Network,
  ownRoutes: readonly (Template | undefined)[],
  crossings: readonly Template[],
  counter: number,
): number[] {
  const floorOf = (fields: Fields): number => least(at(layout.canonical(fields), counter));
  const floors = ownRoutes.map(memoize((own) => (own ? floorOf(own.outputs) : Infinity)));
  // No lemma speaks of assumptions, which may be wrong, so what an edge makes of one is worked out.
  const entering = memoize(
    ([crossing, assumed]: readonly [Template, Template]) => {
      const fields = crossing.apply(ANY_SCENARIO, assumed.outputs);
      return fields.pop() === false ? Infinity : floorOf(fields);
    },
    ([crossing, assumed]) => `${crossing.id} ${assumed.id}`,
  );
  for (const [edge, { exact }] of annotations) {
    const { to } = at(graph.edges, edge);
    if (exact) floors[to] = Math.min(at(floors, to), entering([at(crossings, edge), exact]));
  }
  const pending = new Set(
    [...floors.keys()]
      .filter((node) => floors[node] !== Infinity)
      .sort((a, b) => at(floors, a) - at(floors, b) || 0),
  );
  for (const node of pending) {
    pending.delete(node);
    for (const edge of at(graph.outgoing, node)) {
      const { to } = at(graph.edges, edge);
      if (at(floors, to) <= at(floors, node) + 1) continue;
      floors[to] = at(floors, node) + 1;
      pending.add(to);
    }
  }
  return floors;
}
