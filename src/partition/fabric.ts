import { around, components, ownersOf, rings, type Neighbours } from './graph.js';

/** A Clos network: without its spines, it falls apart into groups that the spines all join. */
export interface Fabric {
  readonly spines: readonly number[];
  readonly groups: readonly (readonly number[])[];
  /** The groups are single leaves or pairs, perhaps with hosts, and not two tiers of their own. */
  readonly racks: boolean;
}

const SEED_DEGREES = 4;
const SEEDS_PER_DEGREE = 3;
/** Aggregation, top of rack, host. */
const MAX_DEPTH = 3;

/**
 * The readings of the graph as a fabric that have the fewest spines. Seen from a leaf, the spines are one hop
 * away in two tiers and two hops in three. Several leaves are tried, because some may lack a cable.
 */
export function findFabrics(graph: Neighbours): Fabric[] {
  const candidates = new Map<string, number[]>();
  for (const seed of seedsOf(graph)) {
    const levels = rings(graph, [seed]);
    for (const distance of [1, 2]) {
      const beyond = new Set(levels[distance + 1]);
      const gateways = (levels[distance] ?? []).filter((node) =>
        around(graph, node).some((next) => beyond.has(next)),
      );
      candidates.set(gateways.sort((a, b) => a - b).join(), gateways);
    }
  }
  const fabrics = [...candidates.values()].flatMap((gateways) => fabricBehind(graph, gateways) ?? []);
  const fewest = Math.min(...fabrics.map(({ spines }) => spines.length));
  return fabrics.filter(({ spines }) => spines.length === fewest);
}

function seedsOf(graph: Neighbours): number[] {
  const degrees = [...new Set(graph.map(({ length }) => length))].sort((a, b) => a - b);
  return degrees.slice(0, SEED_DEGREES).flatMap((degree) => {
    const nodes = [...graph.keys()].filter((node) => around(graph, node).length === degree);
    // Spread out, so that they are not all of one pod or one tier.
    const places = Array.from({ length: SEEDS_PER_DEGREE }, (_, i) =>
      Math.floor((i / (SEEDS_PER_DEGREE - 1)) * (nodes.length - 1)),
    );
    return nodes.filter((_, place) => places.includes(place));
  });
}

function fabricBehind(graph: Neighbours, gateways: readonly number[]): Fabric | undefined {
  const spines = joiningMost(graph, gateways);
  if (spines.length < 2 || spines.length > graph.length / 2) return undefined;
  const groups = components(graph, spines);
  const largest = groups.reduce((most, { length }) => Math.max(most, length), 0);
  const [, attached = [], ...deeper] = rings(graph, spines);
  if (largest > (2 / 3) * (graph.length - spines.length) || deeper.length >= MAX_DEPTH) return undefined;

  const isAttached = new Set(attached);
  const hasTwoTiers = (members: readonly number[]): boolean =>
    members.some((node) => !isAttached.has(node) && around(graph, node).length > 1);
  const racks = !groups.some(hasTwoTiers);
  // A ring or a chain also falls apart, but its parts have too few links to be pods.
  const links = graph.reduce((sum, { length }) => sum + length, 0) / 2;
  return racks || links > graph.length ? { spines, groups, racks } : undefined;
}

/** A spine reaches the groups of most routers. A leaf's twin or a router with hosts behind it does not. */
function joiningMost(graph: Neighbours, gateways: readonly number[]): number[] {
  const groups = components(graph, gateways);
  const owners = ownersOf(graph.length, groups);
  return gateways.filter((node) => {
    const reached = new Set(around(graph, node).map((next) => groups[owners[next] ?? -1]));
    reached.delete(undefined);
    const routers = [...reached].reduce((sum, members) => sum + (members?.length ?? 0), 0);
    return reached.size > 1 && routers > (graph.length - gateways.length) / 2;
  });
}
