import type { GeneratedNetwork, Router } from './generated.js';

const POLICIES = new Map([
  ['nothing', ['{action: deny}']],
  ['tag', ['{set: {add_communities: ["65000:7"]}}']],
  ['down', ['{set: {add_communities: ["65000:1"]}}']],
  ['up', ['{match: {communities: ["65000:1"]}, action: deny}', '{action: permit}']],
]);

const VALLEY_FREE_EXPORT_BY_TIER = ['up', '{"c*": up, "e*": down}', 'down'];

function routerLine(router: Router, network: GeneratedNetwork): string {
  const valleyFree = network.policy === 'fat' ? VALLEY_FREE_EXPORT_BY_TIER[router.tier] : undefined;
  const exported = router.exportsNothing ? 'nothing' : valleyFree;
  const fields = [
    `asn: ${router.asn}`,
    router.originates && `originate: [${router.originates}]`,
    router.import && `import: ${router.import}`,
    exported && `export: ${exported}`,
  ];
  return `  ${router.name}: {${fields.filter(Boolean).join(', ')}}`;
}

export function networkYaml(network: GeneratedNetwork): string {
  const routers = network.routers.map((router) => routerLine(router, network));
  const policies = [...POLICIES]
    .filter(([name]) => routers.some((line) => line.includes(`: ${name}`)))
    .flatMap(([name, rules]) => [`  ${name}:`, ...rules.map((rule) => `    - ${rule}`)]);
  return [
    'version: 1',
    'routers:',
    ...routers,
    'links:',
    ...network.links.map(([a, b]) => `  - [${a}, ${b}]`),
    ...(policies.length > 0 ? ['policies:', ...policies] : []),
    ...(network.policy === 'maint' ? ['failures:', '  routers: {at_most: 1}'] : []),
    'properties:',
    '  - name: reachable',
    `    routers: ["${network.mustReach}*"]`,
    '    reachable: true',
    ...(network.maxPathLength ? [`    max_path_length: ${network.maxPathLength}`] : []),
    '',
  ].join('\n');
}

/** An interface file with a cut and no guarantees, for `infer` to fill in. */
export function fragmentsYaml(fragments: ReadonlyMap<string, readonly string[]>): string {
  const lines = [...fragments].map(([name, routers]) => `  ${name}: ${JSON.stringify(routers)}`);
  return ['version: 1', 'fragments:', ...lines, ''].join('\n');
}
