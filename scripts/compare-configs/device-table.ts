import type { Route } from '../route-tables.js';

/** One line of `show ip bgp` on IOS or NX-OS. The table does not show communities. */
export interface DevicePath {
  readonly prefix: string;
  readonly best: boolean;
  readonly source: 'local' | 'ebgp' | 'ibgp';
  readonly nextHop: string;
  readonly weight: number;
  readonly route: Route;
}

const ORIGINS = new Map([
  ['i', 'igp'],
  ['e', 'egp'],
  ['?', 'incomplete'],
]);
const LOCAL_WEIGHT = 32768;

/** Reads by the header's columns, since empty cells leave no other trace. */
export function parseDeviceTable(text: string): DevicePath[] {
  const lines = text.split(/\r?\n/);
  const start = lines.findIndex((line) => /Network +Next Hop +Metric +LocPrf +Weight +Path/.test(line));
  const header = lines[start];
  if (header === undefined) throw new Error('This is not the output of "show ip bgp".');
  const startOf = (title: string): number => header.indexOf(title);
  const endOf = (title: string): number => startOf(title) + title.length;

  const paths: DevicePath[] = [];
  let status = '';
  let prefix = '';
  for (const row of lines.slice(start + 1)) {
    if (row.trim() === '') break;
    // A long prefix has a line of its own. The next line has no status, and stands too far to the right.
    const line = row.startsWith('    ') ? row.trim().padStart(startOf('Next Hop') + row.trim().length) : row;
    status = line.slice(0, startOf('Network')).trim() || status;
    const network = /^\S+/.exec(line.slice(startOf('Network')))?.[0];
    if (network) prefix = withLength(network);
    if (line.length < startOf('Path')) continue;

    const [nextHop = '', med = '0'] = line.slice(startOf('Next Hop'), endOf('Metric')).trim().split(/ +/);
    const weight = Number(line.slice(endOf('LocPrf'), endOf('Weight')));
    const words = line.slice(startOf('Path')).trim().split(' ');
    const origin = ORIGINS.get(words.pop() ?? '');
    if (!origin || Number.isNaN(weight)) throw new Error(`Cannot read this row: ${line}`);
    const localPref = line.slice(endOf('Metric'), endOf('LocPrf')).trim() || '100';
    const route = { as_path: words.map(Number), local_pref: Number(localPref), med: Number(med), origin };
    const source = status.includes('i') ? 'ibgp' : weight === LOCAL_WEIGHT ? 'local' : 'ebgp';
    paths.push({ prefix, best: status.includes('>'), source, nextHop, weight, route });
  }
  return paths;
}

/** IOS leaves out a length that is the address class's own. */
function withLength(network: string): string {
  if (network.includes('/')) return network;
  const first = Number.parseInt(network);
  return `${network}/${network === '0.0.0.0' ? 0 : first < 128 ? 8 : first < 192 ? 16 : 24}`;
}

/** Cisco keeps the older of two eBGP paths that are equal at every step before the router ID. */
export function tiesUntilAge(a: DevicePath, b: DevicePath): boolean {
  const steps = ({ source, weight, route }: DevicePath): string =>
    [source, weight, route.local_pref, route.as_path.length, route.origin].join();
  const medDecides = a.route.as_path[0] === b.route.as_path[0] && a.route.med !== b.route.med;
  return a.source === 'ebgp' && steps(a) === steps(b) && !medDecides;
}
