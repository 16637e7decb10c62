/** The paper's policies: shortest paths, valley-free paths, and shortest paths with any one router down. */
export type Policy = 'sp' | 'fat' | 'maint';

export interface Router {
  readonly name: string;
  readonly asn: number;
  /** Height in a fabric; under `fat`, a route that has gone down may not go up again. */
  readonly tier: number;
  readonly originates?: string;
  readonly import?: 'nothing' | 'tag';
  readonly exportsNothing?: boolean;
}

export interface GeneratedNetwork {
  readonly policy: Policy;
  readonly routers: readonly Router[];
  readonly links: readonly (readonly [string, string])[];
  /** The routers whose names start with this must reach every prefix. */
  readonly mustReach: string;
  readonly maxPathLength?: number;
}

export function withRouter(
  network: GeneratedNetwork,
  name: string,
  change: Partial<Router>,
): GeneratedNetwork {
  if (!network.routers.some((router) => router.name === name)) throw new Error(`there is no router ${name}`);
  const routers = network.routers.map((router) => (router.name === name ? { ...router, ...change } : router));
  return { ...network, routers };
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
