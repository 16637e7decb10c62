import { createHash } from 'node:crypto';
import { type GeneratedNetwork, range } from './generated.js';

/** The neighbours of each node when every pair is linked with this probability. The same on every run. */
function randomNeighbours(size: number, probability: number): number[][] {
  const neighbours = range(size).map((): number[] => []);
  for (const a of range(size)) {
    const coins = createHash('shake128', { outputLength: 4 * size })
      .update(`${size} ${a}`)
      .digest();
    for (let b = a + 1; b < size; b++) {
      if (coins.readUInt32LE(4 * b) >= probability * 2 ** 32) continue;
      neighbours[a]?.push(b);
      neighbours[b]?.push(a);
    }
  }
  return neighbours;
}

/**
 * An Erdős–Rényi–Gilbert graph with 2^x nodes and p = 2^(2-x). The best-connected node has the prefix.
 * Those that are connected to it are named `r…` and must reach it; the others are named `island…`.
 */
export function randomGraph(x: number): GeneratedNetwork {
  const neighbours = randomNeighbours(2 ** x, 2 ** (2 - x));
  const degrees = neighbours.map((each) => each.length);
  const origin = degrees.indexOf(Math.max(...degrees));
  const connected = new Set([origin]);
  for (const node of connected) for (const next of neighbours[node] ?? []) connected.add(next);
  const nameOf = (node: number): string => `${connected.has(node) ? 'r' : 'island'}${node}`;
  return {
    policy: 'sp',
    routers: neighbours.map((_, node) => ({
      name: nameOf(node),
      asn: 100_000 + node,
      tier: 0,
      originates: node === origin ? '10.0.0.0/24' : undefined,
    })),
    links: neighbours.flatMap((each, a) =>
      each.filter((b) => a < b).map((b): [string, string] => [nameOf(a), nameOf(b)]),
    ),
    mustReach: 'r',
  };
}
