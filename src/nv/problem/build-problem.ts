import { at } from '../../problem/at.js';
import type { Obligation, Problem } from '../../problem/problem.js';
import type { Bool } from '../../terms/term.js';
import type { Clause, Network } from '../compile/network.js';
import type { Fields, Template } from '../compile/template.js';
import { groupBy, lazy, memoize } from '../memoize.js';
import type { Program } from '../syntax/program.js';
import { locate } from '../syntax/source.js';
import type { Typing } from '../types/check-program.js';
import { Guarantees } from './guarantees.js';
import { InterfaceText, quote } from './interface-text.js';
import { canonical, meaning, type Route, routeOf, type Routing, sameFields } from './route.js';
import type { NvScenarios, Scenario } from './scenarios.js';
import { TrueRoutes } from './true-routes.js';

export interface Compiled {
  readonly program: Program;
  readonly typing: Typing;
  readonly network: Network;
  readonly scenarios: NvScenarios;
}

export function buildProblem(
  { program, typing, network, scenarios }: Compiled,
  routing: Routing,
): Problem<Route, Scenario> {
  const { layout, clauses, annotations } = network;
  const truth = lazy((): TrueRoutes => new TrueRoutes(network, problem));
  const guarantees = program.solutions.map((solution, index) => {
    const text = new InterfaceText(program, solution, typing.interfaceForm === 'optional');
    return new Guarantees(network, { index, transformsFirst: solution.parts.has('ltrans') }, text, truth);
  });
  const clausesAt = groupBy(clauses, ({ nodes }) => at(nodes, 0));
  const assumed = new WeakMap<Scenario, (exact: Template) => Route>();

  const problem: Problem<Route, Scenario> = {
    ...routing,
    name: null,
    scenarios,
    same: (a, b) => a === b || sameFields(canonical(layout, a), canonical(layout, b)),
    assumption: (edge, scenario) => {
      const exact = annotations.get(edge)?.exact;
      if (!assumed.has(scenario))
        assumed.set(
          scenario,
          memoize((template) => routeOf(template.apply(scenario.valueOf))),
        );
      return exact && assumed.get(scenario)?.(exact);
    },
    obligations: memoize((node) => [
      ...guarantees.flatMap((ofSolution) => ofSolution.of(node)),
      ...(clausesAt.get(node) ?? []).map((clause) => property(program, network, clause)),
    ]),
    couplings: clauses.map(({ nodes }) => nodes).filter((nodes) => nodes.length > 1),
    view: (route) => {
      const texts = layout.root.parts.map((shape) => layout.show(meaning(layout, route), shape));
      return texts.length === 1
        ? at(texts, 0)
        : `{${texts.map((text, i) => `${at(program.solutions, i).name} = ${text}`).join('; ')}}`;
    },
    identify: (route) => layout.show(canonical(layout, route)),
  };
  return problem;
}

function property(
  { assertions }: Program,
  { layout }: Network,
  { assertion, nodes, holds }: Clause,
): Obligation<Route, Scenario> {
  const node = at(nodes, 0);
  const name = assertions.length > 1 ? `assert ${assertion + 1}` : 'assert';
  const place = at(assertions, assertion).at;
  const others =
    nodes
      .slice(1, 4)
      .map((other) => `${other}n`)
      .join(', ') + (nodes.length > 4 ? ` and ${nodes.length - 4} more` : '');
  return {
    kind: 'property',
    id: `${name} ${nodes.join()}`,
    node,
    property: name,
    holds: (routeAt, { valueOf }): Bool => {
      const fieldsAt = memoize((other: number): Fields => meaning(layout, routeAt(other)));
      return at(holds.apply(valueOf, fieldsAt(node), [], fieldsAt), 0) as Bool;
    },
    explain: () => ({
      expected: quote(place.source.text.slice(place.offset, place.source.lineAt(place.offset).end)),
      location: locate(place),
      message: `holds a route that${others && `, with what ${others} hold${nodes.length > 2 ? '' : 's'},`} makes the assertion false`,
    }),
  };
}
