import { type GeneratedNetwork, type Policy, range, type Router } from './generated.js';

export const FATTREE_CUTS = ['vertical', 'horizontal', 'pods', 'full'] as const;
export type FattreeCut = (typeof FATTREE_CUTS)[number];

/** Name patterns by fragment, or a value for `infer --cut`. */
export type Cut = ReadonlyMap<string, readonly string[]> | 'full';

export const core = (index: number): string => `c${index}`;
export const aggregation = (pod: number, index: number): string => `a${pod}_${index}`;
export const edge = (pod: number, index: number): string => `e${pod}_${index}`;

export function fattreeSize(k: number): number {
  return (5 * k * k) / 4;
}

/** A fattree of k pods with an AS for each router. Every edge router has a prefix, or only the last one. */
export function fattree(k: number, policy: Policy, prefixes: 'one' | 'all'): GeneratedNetwork {
  const half = k / 2;
  const routers = range(half * half).map((i): Router => ({ name: core(i), asn: 100_000 + i, tier: 2 }));
  const links: [string, string][] = [];
  for (const pod of range(k)) {
    for (const i of range(half)) {
      routers.push({ name: aggregation(pod, i), asn: 200_000 + pod * half + i, tier: 1 });
      for (const j of range(half)) links.push([aggregation(pod, i), edge(pod, j)]);
      for (const j of range(half)) links.push([aggregation(pod, i), core(i * half + j)]);
    }
    for (const i of range(half)) {
      const hasPrefix = prefixes === 'all' || (pod === k - 1 && i === half - 1);
      const originates = hasPrefix ? `10.${pod}.${i}.0/24` : undefined;
      routers.push({ name: edge(pod, i), asn: 300_000 + pod * half + i, tier: 0, originates });
    }
  }
  // With an aggregation router down, its cores hear the prefix by way of another pod.
  return { policy, routers, links, mustReach: '', maxPathLength: policy === 'maint' ? 6 : 4 };
}

export function fattreeCut(k: number, cut: FattreeCut): Cut {
  const pods = range(k).map((pod) => [`a${pod}_*`, `e${pod}_*`]);
  const cores = range((k * k) / 4).map(core);
  switch (cut) {
    case 'vertical':
      return new Map([
        ['left', [...cores.slice(0, cores.length / 2), ...pods.slice(0, k / 2).flat()]],
        ['right', [...cores.slice(cores.length / 2), ...pods.slice(k / 2).flat()]],
      ]);
    case 'horizontal':
      return new Map([
        ['destination', pods.slice(-1).flat()],
        ['spines', ['c*']],
        ['others', pods.slice(0, -1).flat()],
      ]);
    case 'pods':
      return new Map([['spines', ['c*']], ...pods.map((pod, i): [string, string[]] => [`pod${i}`, pod])]);
    case 'full':
      return 'full';
  }
}
