import { at } from '../problem/at.js';
import type { Problem, Ranking } from '../problem/problem.js';
import type { Region } from '../simulate/region.js';
import { bestIndex } from '../simulate/select.js';
import { all, cases, eq, not, some } from '../terms/build.js';
import { type Bool, isConstant, variable } from '../terms/term.js';
import { equalFields, mergeAll } from './merged-selection.js';
import { encodeRanking } from './ranked-selection.js';

/** The stable states of a region, as a formula over one unknown route for each node. */
export interface Encoding<R> {
  readonly routeAt: (node: number) => R;
  readonly stable: Bool;
  /** Under a ranking: for each node, which of its own candidates and then its edges' offers it selects. */
  readonly guards: ReadonlyMap<number, readonly Bool[]>;
}

export function encodeRegion<R, S>(problem: Problem<R, S>, region: Region<R, S>, scenario: S): Encoding<R> {
  const { selection, graph } = problem;
  const inside = new Set(region.nodes);
  const routes = new Map<number, R>();
  const guards = new Map<number, readonly Bool[]>();
  const outcomes = new Map<number, { guards: Bool[]; routes: R[] }>();
  const routeAt = (node: number): R => {
    if (!routes.has(node)) throw new Error(`${at(graph.nodes, node)} is outside the region`);
    return routes.get(node) as R;
  };
  const candidatesOf = (node: number): R[] => [
    ...problem.init(node, scenario),
    ...at(graph.incoming, node).map((edge) => {
      const { from } = at(graph.edges, edge);
      return problem.transfer(
        edge,
        inside.has(from) ? routeAt(from) : region.input(edge, scenario),
        scenario,
      );
    }),
  ];
  const unknownRoute = (node: number): R =>
    problem.observed(
      (sort, read) =>
        variable(sort, '', (self) => {
          const outcome = outcomes.get(node);
          return outcome ? cases(self, outcome.guards, outcome.routes.map(read)) : true;
        }),
      node,
    );

  // A node that hears only from outside needs no unknown if its choice folds to one candidate.
  const open = region.nodes.filter((node) => {
    if (!at(graph.incoming, node).some((edge) => inside.has(at(graph.edges, edge).from))) {
      const candidates = candidatesOf(node);
      if (selection.kind === 'merging') {
        routes.set(node, mergeAll(selection, node, candidates, scenario));
        return false;
      }
      if (candidates.every((route) => isRankKnown(selection, node, route))) {
        const best = bestIndex(selection, node, candidates);
        routes.set(node, candidates[best] ?? selection.none);
        guards.set(
          node,
          candidates.map((_, index) => index === best),
        );
        return false;
      }
    }
    routes.set(node, unknownRoute(node));
    return true;
  });

  const constraints = open.map((node) => {
    const candidates = candidatesOf(node);
    if (selection.kind === 'merging') {
      return equalFields(selection, routeAt(node), mergeAll(selection, node, candidates, scenario));
    }
    const ranked = encodeRanking(selection, node, candidates, routeAt(node));
    const possible = (_: unknown, index: number): boolean => ranked.guards[index] !== false;
    guards.set(node, ranked.guards);
    outcomes.set(node, {
      guards: [...ranked.guards.filter(possible), not(some(ranked.guards))],
      routes: [...candidates.filter(possible), selection.none],
    });
    // Mentioning presence brings in what the problem needs to rule out rings.
    const present = selection.present(routeAt(node));
    return all([ranked.constraint, eq(present, some(ranked.guards))]);
  });
  return { routeAt, stable: all(constraints), guards };
}

function isRankKnown<R>(ranking: Ranking<R>, node: number, route: R): boolean {
  const present = ranking.present(route);
  if (present !== true) return present === false;
  const { knockout } = ranking;
  const contested = knockout ? [knockout.group(node, route), knockout.value(route)] : [];
  return ranking.key(node, route).every(isConstant) && contested.every(isConstant);
}
