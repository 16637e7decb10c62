import type { Network } from '../bgp/network.js';
import type { Notice } from '../input/diagnostics.js';
import { parseAddress } from '../net/prefix.js';
import { count } from '../report/wording.js';

const MAX_NAMED = 8;

/** What stands between this model and a check that means something, and what to do about it. */
export function adviceFor(network: Network, file: string): Notice[] {
  const notices: Notice[] = [];
  const strangers = network.externals.filter(
    ({ announces, mightAnnounce }) => announces.length === 0 && mightAnnounce.length === 0,
  );
  const [first] = strangers;
  if (first) {
    const names = strangers.slice(0, MAX_NAMED).map(({ name, asn }) => (asn ? `${name} (AS ${asn})` : name));
    const list = [...names, ...(strangers.length > MAX_NAMED ? ['…'] : [])].join(', ');
    const identity = parseAddress(first.name) ? `upstream: {address: "${first.name}", ` : `${first.name}: {`;
    notices.push({
      level: 'note',
      location: first.location,
      message:
        `Nothing is taken to come from ${count(strangers.length, 'neighbour')} with no configuration: ${list}. ` +
        `Add the missing files, or say in ${file} what each may send, such as ` +
        `externals: {${identity}might_announce: [0.0.0.0/0 le 32]}}`,
    });
  }
  if (network.properties.length === 0) {
    const message = `${file} has no properties, so only changes to the interface will be caught. Add some.`;
    notices.push({ level: 'warning', message });
  }
  if (network.unsupported.length > 0) {
    notices.push({
      level: 'warning',
      message:
        `The check will be inconclusive because of ${count(network.unsupported.length, 'line')} named above. ` +
        `Where a cable is missing, add it to ${file}, as links: [["leaf1:swp51", "spine1:swp1"]], and run ` +
        `"routeproof infer". A line that you know to be harmless can be listed there under "waive".`,
    });
  }
  return notices;
}
