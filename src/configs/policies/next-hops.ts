import type { Policy } from '../../bgp/policy.js';
import { partsOf } from '../../bgp/walk-policies.js';

export function nextHopsSetBy(policies: readonly Policy[]): Set<string> {
  return new Set(
    partsOf(policies).changes.flatMap((change) => (change.kind === 'next-hop' ? [change.address] : [])),
  );
}
