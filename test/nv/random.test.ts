import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from './support.js';

// Random programs against a brute-force enumeration of their stable states, which shares no code with the product.

const NODES = [0, 1, 2, 3];
const PAIRS = NODES.flatMap((from) => NODES.filter((to) => to !== from).map((to) => ({ from, to })));

/** Each policy in NV, over a route `r`, and in JavaScript. */
const POLICIES = [
  ['Some {r with cost = r.cost + 1}', (r) => ({ ...r, cost: r.cost + 1 })],
  ['Some {r with cost = r.cost + 3}', (r) => ({ ...r, cost: r.cost + 3 })],
  [
    'Some {r with cost = r.cost + 1; tags = r.tags[7 := true]}',
    (r) => ({ ...r, cost: r.cost + 1, tag: true }),
  ],
  [
    'if r.tags[7] then None else Some {r with cost = r.cost + 1}',
    (r) => (r.tag ? null : { ...r, cost: r.cost + 1 }),
  ],
  ['Some {r with cost = r.cost + 1; pref = 50}', (r) => ({ ...r, cost: r.cost + 1, pref: 50 })],
  [
    'if r.cost > 1 then None else Some {r with cost = r.cost + 1; pref = 200}',
    (r) => (r.cost > 1 ? null : { ...r, cost: r.cost + 1, pref: 200 }),
  ],
] as const;

/** When the offer `b` replaces `a`. */
const PREFERENCES = [
  ['b.cost < a.cost', (a, b) => b.cost < a.cost],
  ['b.cost <= a.cost', (a, b) => b.cost <= a.cost],
  [
    'b.pref > a.pref || (b.pref = a.pref && b.cost < a.cost)',
    (a, b) => b.pref > a.pref || (b.pref === a.pref && b.cost < a.cost),
  ],
  [
    'if a.tags[7] = b.tags[7] then b.cost < a.cost else b.tags[7]',
    (a, b) => (a.tag === b.tag ? b.cost < a.cost : b.tag),
  ],
] as const;

const show = (route) =>
  route ? `Some {pref = ${route.pref}; cost = ${route.cost}; tags = {${route.tag ? 7 : ''}}}` : 'None';
const ORIGIN = { pref: 100, cost: 0, tag: false };

const cases = fc.record({
  policies: fc.array(fc.constantFrom(-1, -1, 0, 0, 0, 1, 2, 3, 4, 5, 5), {
    minLength: PAIRS.length,
    maxLength: PAIRS.length,
  }),
  preference: fc.nat(PREFERENCES.length - 1),
  failing: fc.constantFrom(undefined, 1, 2),
  sides: fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }),
  limit: fc.constantFrom(2, 4, 9, 9),
  loose: fc.constantFrom(undefined, undefined, 0, 1, 2),
  wrong: fc.constantFrom(undefined, undefined, undefined, 1, 2, 3),
});

function stableStates(edges, preference, down) {
  const offer = (edge, state) =>
    edge.from !== down && state[edge.from] ? POLICIES[edge.policy][1](state[edge.from]) : null;
  const incoming = NODES.map((node) => edges.filter(({ to }) => to === node).toReversed());
  const own = (node) => (node === 0 ? ORIGIN : null);
  const decide = (node, state) =>
    incoming[node]
      .map((edge) => offer(edge, state))
      .reduce((a, b) => (b && (!a || PREFERENCES[preference][1](a, b)) ? b : a), own(node));
  // Costs grow, so the routes of a stable state form a tree.
  const trees = incoming.reduce(
    (partial, options) => partial.flatMap((tree) => [undefined, ...options].map((edge) => [...tree, edge])),
    [[]],
  );
  const states = trees
    .map((tree) =>
      NODES.reduce((state) => tree.map((edge, node) => (edge ? offer(edge, state) : own(node))), []),
    )
    .filter((state) => NODES.every((node) => show(decide(node, state)) === show(state[node])));
  return [...new Map(states.map((state) => [state.map(show).join(), state])).values()];
}

it('agrees with brute force on random programs, cut and uncut', async () => {
  const seen = new Set();
  const agrees = async ({ policies, preference, failing, sides, limit, loose, wrong }) => {
    const edges = PAIRS.map((pair, i) => ({ ...pair, policy: policies[i] })).filter(
      ({ policy }) => policy >= 0,
    );
    const [normal, failed] = [undefined, failing].map((down) => stableStates(edges, preference, down));
    const annotation = (node) => {
      if (node === wrong) return 'x = Some {pref = 300; cost = 0; tags = {7}}';
      if (node === loose) return 'true';
      return `x = if down = ${failing ?? 9}n then ${show(failed[0]?.[node])} else ${show(normal[0]?.[node])}`;
    };
    const program = `let nodes = 4 let edges = {${edges.map(({ from, to }) => `${from}-${to};`).join('')}}
      ${failing ? 'symbolic down : tnode' : 'let down = 8n'}
      let init n = if n = 0n then ${show(ORIGIN)} else None
      let trans e x = match (x, e) with | (None, _) -> None | (Some r, u~_) -> if u = down && u = ${failing ?? 9}n then None else
        match e with ${edges.map(({ from, to, policy }) => `\n| ${from}~${to} -> ${POLICIES[policy][0]}`).join('')} | _ -> x
      let merge n x y = match (x, y) with | (_, None) -> x | (None, _) -> y | (Some a, Some b) -> if ${PREFERENCES[preference][0]} then y else x
      let partition n = match n with ${NODES.map((node) => `| ${node}n -> ${sides[node]}`).join(' ')}
      let interface e x = match e with ${NODES.map((node) => `| ${node}~_ -> ${annotation(node)}`).join('\n')}
      let assert n x = match x with | None -> true | Some r -> r.cost <= ${limit}`;

    const right = [normal, failed].every(
      (states) => states.length === 1 && states[0].every((route) => !route || route.cost <= limit),
    );
    const whole = await check(program, { monolithic: true });
    expect(whole.verdict, program).toBe(right ? 'pass' : 'fail');

    const misstated = edges.some(({ from, to }) => from === wrong && sides[from] !== sides[to]);
    const cut = await check(program);
    // Under true assumptions a fragment can still have a second state, which the whole network rules out.
    const isArtefact = cut.verdict === 'fail' && cut.findings.every(({ basis }) => basis === 'assumptions');
    if (!(right && !misstated && isArtefact && preference > 1))
      expect(cut.verdict, program).toBe(right && !misstated ? 'pass' : 'fail');
    seen.add(`${whole.verdict} ${cut.verdict}`);
  };
  const numRuns = Number(process.env.ROUTEPROOF_CASES ?? 30);
  await fc.assert(fc.asyncProperty(cases, agrees), {
    seed: Number(process.env.ROUTEPROOF_SEED ?? 1),
    numRuns,
    endOnFailure: true,
  });
  expect([...seen].sort()).toEqual(['fail fail', 'pass fail', 'pass pass']);
}, 3600_000);
