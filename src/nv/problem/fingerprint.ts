import { createHash } from 'node:crypto';
import { at } from '../../problem/at.js';
import type { Fragment } from '../../problem/model.js';
import { isConstant, type Node, type Term } from '../../terms/term.js';
import type { Shape } from '../compile/layout.js';
import type { Network } from '../compile/network.js';
import { nodesOf } from '../compile/rewrite.js';
import type { Template } from '../compile/template.js';
import { identity, isFixed } from '../evaluate/value.js';
import { groupBy, memoize } from '../memoize.js';

function digest(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
}

/** Fingerprints from the terms that the program evaluates to. Variables count by position, so names play no part. */
export function fingerprinter(network: Network): (fragment: Fragment) => string {
  const { graph, space, layout, symbolics, annotations, init, merge, trans } = network;
  const positions = new Map(
    symbolics.flatMap(({ variables }, i) => variables.map((variable, j) => [variable, `${i}.${j}`])),
  );

  function ofTerms(terms: readonly Term[]): string {
    const numbers = new Map<Node, number>();
    const refer = (term: Term): unknown => (isConstant(term) ? term : `#${numbers.get(term)}`);
    const program = [...nodesOf(terms)].map((node) => {
      numbers.set(node, numbers.size);
      if (node.operator !== 'variable') return [node.operator, ...node.args.map(refer)];
      return positions.get(node) ?? `${space.slotOf(node)}:${space.indexOf(node)}`;
    });
    return digest([program, terms.map(refer)]);
  }
  const ofTemplate = memoize((template: Template | undefined) => template && ofTerms(template.outputs));
  const ofShape = ({ type, parts, slots }: Shape): unknown => [
    type.kind,
    parts.map(ofShape),
    slots?.slots.map(({ key, text }) => (isFixed(identity(key)) ? identity(key) : text)),
  ];

  const shared = digest([
    [layout, ...symbolics.map((symbolic) => symbolic.layout)].map(({ root }) => ofShape(root)),
    ofTerms(network.requirements.map(({ holds }) => holds)),
  ]);
  const clausesOn = groupBy(
    network.clauses.flatMap((clause) => {
      const print = digest([clause.nodes, ofTemplate(clause.holds)]);
      return clause.nodes.map((node) => ({ node, print }));
    }),
    ({ node }) => node,
  );
  const ofAnnotation = (edge: number): unknown => annotations.get(edge)?.predicates.map(ofTemplate);
  const ofNode = memoize((node: number) =>
    digest([
      node,
      [at(init, node), at(merge, node)].map(ofTemplate),
      at(graph.incoming, node).map((edge) => [
        at(graph.edges, edge).from,
        [at(trans, edge), annotations.get(edge)?.recomposed].map(ofTemplate),
        ofAnnotation(edge),
      ]),
      at(graph.outgoing, node)
        .filter((edge) => annotations.has(edge))
        .map((edge) => [at(graph.edges, edge).to, ofAnnotation(edge)]),
      clausesOn
        .get(node)
        ?.map(({ print }) => print)
        .sort(),
    ]),
  );
  return ({ nodes }) => digest([shared, nodes.map(ofNode)]);
}
