import { stateRows } from './advice.js';
import { countNotShown, describeEffect, type Effect, type Example, examplesOf } from './effects.js';
import { type CauseGroup, describeFinding } from './groups.js';
import { blocks, details, fenced, quoted, summaryStyle, table } from './markdown-style.js';
import type { Finding, HeldRoute } from './report.js';
import { describePath, describeRoute, describeScenario, routeParts } from './route-wording.js';
import { count, joinWithAnd, listNames, numeral, shorten, type Style } from './wording.js';

const OPEN_EXAMPLES = 3;
const LONGEST_CAUSE = 400;

/** `limit` bounds the effects of the group, and the examples of each. */
export function groupMarkdown(group: CauseGroup, style: Style, limit: number): string {
  const { cause, effects, lead, preexisting } = group;
  const shown = effects.slice(0, limit).map((effect) => {
    const title = (as: Style): string =>
      `${describeEffect(effect, as)}${preexisting ? ' (already in the base)' : ''}`;
    const body = effectMarkdown(effect, style, limit);
    const open =
      effect.first.kind !== 'guarantee' || (effect === lead && (!effect.knockOn || cause !== undefined));
    return open ? blocks(`**${title(style)}**`, body) : details(title(summaryStyle()), body);
  });
  return blocks(
    cause && `**Caused by the edit at** ${style.place(cause)}`,
    cause && quoted('diff', [`${cause.removed ? '-' : '+'} ${shorten(cause.text.trim(), LONGEST_CAUSE)}`]),
    ...shown,
    effects.length > limit && `The same edit has ${count(effects.length - limit, 'more effect')}.`,
  );
}

function effectMarkdown(effect: Effect, style: Style, limit: number): string {
  const examples = examplesOf(effect).slice(0, limit);
  const { kind, router } = effect.first;
  const tabular = router !== null && (kind === 'guarantee' || kind === 'property');
  const render = (part: readonly Example[]): string =>
    tabular ? routeTable(part, style) : blocks(...part.map(({ finding }) => findingProse(finding, style)));
  const visible = examples.slice(0, tabular ? OPEN_EXAMPLES : 1);
  const folded = examples.slice(visible.length);
  const more = countNotShown(effect, examples);
  const rest = more > 0 && `… and ${numeral(more)} more like these, all in the JSON report.`;
  const summary = `${numeral(countNotShown(effect, visible))} more like these`;
  return blocks(render(visible), folded.length > 0 ? details(summary, blocks(render(folded), rest)) : rest);
}

function routeTable(examples: readonly Example[], style: Style): string {
  const findings = examples.map(({ finding }) => finding);
  const guarantee = findings[0]?.kind === 'guarantee';
  const compared = findings.some((finding) => finding.before !== undefined);
  // A guarantee that was right in the base already says what the route was.
  const withBefore = findings.some(
    ({ before, expected }) =>
      before && !(guarantee && describeRoute(before.route, style) === describeRoute(expected, style)),
  );
  const header = ['Where', guarantee ? 'Guaranteed' : 'Problem', ...(withBefore ? ['Before'] : [])];
  const rows = examples.map(({ finding, routers }) => [
    whereCell(finding, routers, style),
    guarantee ? guaranteeCell(finding, !withBefore, style) : problemCell(finding, style),
    ...(withBefore ? [routeCell(finding.before, style)] : []),
    routeCell({ route: finding.actual, path: finding.path }, style),
  ]);
  return blocks(table([...header, compared ? 'Now' : 'Found'], rows), ...replacements(findings, style));
}

function whereCell({ prefix, scenario }: Finding, routers: readonly string[], style: Style): string {
  const conditions = describeScenario(scenario, style);
  return cellLines(
    listNames(routers, style, 5),
    prefix !== null && style.name(prefix),
    conditions.length > 0 && `**when** ${joinWithAnd(conditions)}`,
  );
}

function guaranteeCell({ expected, before, location }: Finding, withPath: boolean, style: Style): string {
  const path = withPath && before ? before.path : [];
  return cellLines(routeCell({ route: expected, path }, style), style.place(location));
}

function problemCell({ message, location }: Finding, style: Style): string {
  return cellLines(style.prose(message), style.place(location));
}

function routeCell(held: Omit<HeldRoute, 'router'> | undefined, style: Style): string {
  if (held === undefined) return '';
  const { lead, attributes } = routeParts(held.route, style);
  return cellLines(
    `**${lead}**`,
    held.path.length > 1 && describePath(held.path, style),
    attributes.length > 0 && `<sub>${attributes.join(', ')}</sub>`,
  );
}

function cellLines(...lines: readonly (string | false)[]): string {
  return lines.filter(Boolean).join('<br>');
}

function replacements(findings: readonly Finding[], style: Style): string[] {
  const lines = findings.flatMap(({ replacement, location }) =>
    replacement === undefined
      ? []
      : [blocks(`Replace ${style.place(location)} by:`, fenced('', replacement.split('\n')))],
  );
  return [...new Set(lines)];
}

function findingProse(finding: Finding, style: Style): string {
  const conditions = describeScenario(finding.scenario, style);
  const { rows, more } = stateRows(finding);
  const header = ['Router', ...(finding.states ?? []).map((_, index) => `Stable state ${index + 1}`)];
  const cells = rows.map(({ router, held }) => [
    style.name(router),
    ...held.map((one) => routeCell(one, style)),
  ]);
  return blocks(
    `${describeFinding(finding, style)} (${style.place(finding.location)})`,
    conditions.length > 0 && `This happens when ${joinWithAnd(conditions)}.`,
    rows.length > 0 && table(header, cells),
    more > 0 && `They differ at ${count(more, 'more router')}.`,
    ...replacements([finding], style),
  );
}
