export const id = 132;
export const ids = [132];
export const modules = {

/***/ 6462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ tallyFragments),
/* harmony export */   K: () => (/* binding */ describeStableState),
/* harmony export */   LF: () => (/* binding */ waiverExample),
/* harmony export */   Zn: () => (/* binding */ nextSteps),
/* harmony export */   l5: () => (/* binding */ stateRows),
/* harmony export */   o$: () => (/* binding */ ASSUMPTIONS_NOTE),
/* harmony export */   or: () => (/* binding */ inferCommand),
/* harmony export */   vZ: () => (/* binding */ describeRun),
/* harmony export */   wT: () => (/* binding */ shownPatch),
/* harmony export */   w_: () => (/* binding */ WAIVER_ADVICE)
/* harmony export */ });
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9990);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3251);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3836);



const ASSUMPTIONS_NOTE = 'These assume that the neighbouring fragments keep their guarantees; they may not happen in the real network.';
const WAIVER_ADVICE = 'If you are sure that a line does not affect the checked routes, waive it in network.yaml (a * matches any text):';
const MOST_STATE_ROWS = 20;
/** What to do about the verdict, a sentence or two each. */
function nextSteps(report, style, pathOf) {
    const steps = [adviseOnFailure(report, style, pathOf)];
    if ((0,_headline_js__WEBPACK_IMPORTED_MODULE_0__/* .stabilityUndecided */ .dk)(report)) {
        steps.push(`Allow more time with ${style.name('--timeout')}. Or, if you know that the network settles in only one way, ` +
            `pass ${style.name('--assume-unique')} (in the Action, ${style.name('assume-unique: true')}); ` +
            'the report then states that assumption.');
    }
    else if (report.verdict === 'inconclusive' &&
        report.undecided.some((why) => why.includes('time limit'))) {
        steps.push(`Allow more time with ${style.name('--timeout')} (in the Action, ${style.name('timeout')}).`);
    }
    return steps.filter((step) => step !== undefined);
}
function adviseOnFailure(report, style, pathOf) {
    switch (report.diagnosis) {
        case 'property-broken': {
            const caused = report.findings.some((finding) => finding.cause && finding.preexisting !== true);
            const mend = caused ? 'Correct or revert the edit.' : 'Correct the policy or the links.';
            return `${mend} If the ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_0__/* .hasBase */ .UY)(report) ? 'new ' : ''}routing is intended, change the property instead.`;
        }
        case 'several-states':
            return 'Change the preferences of the routers where the states differ, so that only one state is stable.';
        case 'no-state':
            return 'Look for routers that each prefer a route through the next, in a ring, and change one preference.';
        case 'unsettled':
            return ('These findings take the interface as it is written, and may not happen in the real network. ' +
                `Check again with a longer ${style.name('--timeout')}, or update the interface and check again.`);
        case 'interface-outdated': {
            if (report.patch)
                return undefined;
            const infer = inferCommand(report, pathOf);
            return `If the new routes are intended, ${infer ? `run ${style.name(infer)}` : 'replace the annotations as shown'}.`;
        }
        case null:
            return undefined;
    }
}
function waiverExample({ unsupported }) {
    const pattern = JSON.stringify(unsupported[0]?.text.trim() ?? '');
    return ['waive:', `  - pattern: ${pattern}`, '    reason: why this line is harmless'];
}
function isNv({ network }) {
    return network.endsWith('.nv');
}
/** The command that makes the same change as the patch. An NV program's annotations cannot be inferred. */
function inferCommand({ scope }, pathOf) {
    if (isNv(scope))
        return undefined;
    const path = pathOf(scope.network === 'network.yaml' ? '.' : scope.network);
    return path === '.' ? 'routeproof infer' : `routeproof infer ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shellPath */ .G9)(path)}`;
}
/** The patch's lines as they are shown, and whether a copy of them would still apply. */
function shownPatch({ diff }) {
    const original = diff.replace(/\n$/, '').split('\n');
    const lines = original.map((line) => (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g)(line.replace(/\r$/, '')));
    return { lines, exact: lines.every((line, at) => line === original[at]) };
}
/** A row for each router of a `several-states` finding, with its route in each state. */
function stateRows({ states = [] }) {
    const tables = states.map((state) => new Map(state.map((held) => [held.router, held])));
    const routers = [...new Set(tables.flatMap((table) => [...table.keys()]))];
    const rows = routers
        .slice(0, MOST_STATE_ROWS)
        .map((router) => ({ router, held: tables.map((table) => table.get(router)) }));
    return { rows, more: routers.length - rows.length };
}
/** Such as "1 violated, 4 unchanged (not checked again)". */
function tallyFragments(report) {
    return ['violated', 'inconclusive', 'proved', 'unchanged']
        .map((status) => ({ status, number: (0,_headline_js__WEBPACK_IMPORTED_MODULE_0__/* .countFragments */ .p4)(report, status) }))
        .filter(({ number }) => number > 0)
        .map(({ status, number }) => `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(number)} ${status}${status === 'unchanged' ? ' (not checked again)' : ''}`)
        .join(', ');
}
function describeStableState(report, style) {
    if ((0,_headline_js__WEBPACK_IMPORTED_MODULE_0__/* .stabilityInherited */ .E0)(report))
        return 'as in the base (not checked again)';
    const descriptions = {
        unique: 'exactly one',
        assumed: `assumed to be unique (${style.name('--assume-unique')}), not proved`,
        several: 'more than one',
        none: 'none',
        unknown: 'not determined',
    };
    return descriptions[report.stable_state];
}
function describeRun({ statistics, scope }, style) {
    const { routers, prefixes } = statistics;
    return [
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(routers, 'router'),
        ...(prefixes > 0 && !isNv(scope) ? [(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(prefixes, 'prefix', 'prefixes')] : []),
        ...(scope.base === null ? [] : [`compared with ${style.name(scope.base.slice(0, 10))}`]),
    ].join(', ');
}


/***/ }),

/***/ 4338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ causeAsDiff),
/* harmony export */   Oj: () => (/* binding */ summariseEffect),
/* harmony export */   jb: () => (/* binding */ describeFinding),
/* harmony export */   wn: () => (/* binding */ groupByCause)
/* harmony export */ });
/* unused harmony export groupFindings */
/* harmony import */ var _effects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5034);
/* harmony import */ var _route_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8472);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3836);



const MOST_EFFECTS_IN_DETAIL = 5;
const LONGEST_CAUSE = 400;
/** What matters most comes first: real before assumed, new before old, causes before knock-on effects. */
function groupByCause({ findings }) {
    const anyReal = findings.some((finding) => finding.basis === 'network');
    return (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .bucket */ .DC)(findings, groupKey)
        .map((members) => {
        const [first] = members;
        const effects = (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .bucket */ .DC)(members, _effects_js__WEBPACK_IMPORTED_MODULE_0__/* .effectKey */ .Zj).map(_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .toEffect */ .T3).sort(_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .compareEffects */ .wu);
        return {
            cause: first.cause,
            lead: effects[0] ?? (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .toEffect */ .T3)(members),
            effects,
            preexisting: first.preexisting === true,
            folded: anyReal && first.basis === 'assumptions',
        };
    })
        .sort((a, b) => Number(a.folded) - Number(b.folded) ||
        Number(a.preexisting) - Number(b.preexisting) ||
        (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .compareEffects */ .wu)(a.lead, b.lead));
}
function groupKey(finding) {
    const { basis, preexisting = false, cause } = finding;
    const subject = cause ? `${cause.line} ${cause.removed} ${cause.file}` : (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .effectKey */ .Zj)(finding);
    return `${basis} ${preexisting} ${subject}`;
}
/** The groups that are not folded, with a title and a few lines of plain text each, for annotations. */
function groupFindings(report) {
    const style = plainStyle(fromRepositoryRoot(report.scope));
    const groups = groupByCause(report).filter((group) => !group.folded);
    return groups.map((group) => {
        const { cause, lead, effects, preexisting } = group;
        const detail = [
            ...effects.slice(0, MOST_EFFECTS_IN_DETAIL).map((effect) => summariseEffect(effect, style)),
            ...(cause ? [describeCause(cause, style)] : []),
            ...(preexisting ? ['The base revision has this too.'] : []),
        ];
        return {
            ...group,
            title: describeEffect(lead, style),
            detail: detail.join('\n'),
            location: cause ?? lead.first.location,
            findings: effects.flatMap((effect) => effect.findings),
        };
    });
}
/** The line as a diff would show it. */
function causeAsDiff({ removed, text }) {
    return `${removed ? '-' : '+'} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text.trimEnd(), LONGEST_CAUSE)}`;
}
function describeCause(cause, style) {
    const edit = cause.removed ? 'the line removed at' : 'the edit at';
    return `Caused by ${edit} ${style.place(cause)}: ${style.name(cause.text.trim())}`;
}
function describeFinding({ router, message }, style) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .asSentence */ .KG)(`${router === null ? '' : `${style.name(router)} `}${style.prose(message)}`);
}
/** An effect and its first example, as one paragraph. */
function summariseEffect(effect, style) {
    const { first } = effect;
    const conditions = (0,_route_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeScenario */ ._Z)(first.scenario, style);
    const path = first.path.length > 1 ? ` (${(0,_route_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describePath */ .NH)(first.path, style)})` : '';
    const aboutRoute = first.router !== null && (first.kind === 'guarantee' || first.kind === 'property');
    return [
        `${(0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEffect */ .xU)(effect, style)}.`,
        describeFinding(first, style),
        first.kind === 'guarantee' && `Guaranteed: ${(0,_route_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRoute */ .fx)(first.expected, style)}.`,
        aboutRoute && `Found: ${(0,_route_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRoute */ .fx)(first.actual, style)}${path}.`,
        conditions.length > 0 && `This happens when ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWithAnd */ .Ol)(conditions)}.`,
        first.replacement !== undefined && `Replace the line with: ${style.name(first.replacement.trim())}`,
    ]
        .filter((sentence) => sentence !== false)
        .join(' ');
}


/***/ }),

/***/ 9990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ stabilityInherited),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   UY: () => (/* binding */ hasBase),
/* harmony export */   dk: () => (/* binding */ stabilityUndecided),
/* harmony export */   eh: () => (/* binding */ styledHeadline),
/* harmony export */   p4: () => (/* binding */ countFragments)
/* harmony export */ });
/* harmony import */ var _effects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5034);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3836);


/** The verdict and what it comes down to, as one line of plain text. */
function headline(report) {
    return styledHeadline(report, (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .plainStyle */ .sj)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .fromRepositoryRoot */ .vx)(report.scope)));
}
function styledHeadline(report, style) {
    const shard = report.shard ? ` (shard ${report.shard.index} of ${report.shard.count})` : '';
    switch (report.verdict) {
        case 'pass':
            return `Passed${shard}: ${describePass(report)}`;
        case 'fail':
            return `Failed${shard}: ${describeFailure(report, style)}`;
        case 'inconclusive':
            return `Inconclusive${shard}: ${describeDoubt(report)}`;
        case 'error':
            return `Bad input${shard}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(report.errors.length, 'problem')} to fix before there can be a verdict`;
    }
}
function countFragments({ fragments }, status) {
    return fragments.filter((fragment) => fragment.status === status).length;
}
/** `scope.base` does not tell, as it is null where every fragment was checked in spite of a base. */
function hasBase({ scope, findings, contract_changes: changes }) {
    const compared = ({ before, cause, preexisting }) => (before ?? cause ?? preexisting) !== undefined;
    return scope.base !== null || changes.length > 0 || findings.some(compared);
}
/** Every fragment is decided, and only the number of stable states is not. */
function stabilityUndecided(report) {
    const { verdict, stable_state: state, fragments } = report;
    const decided = fragments.length > 0 && countFragments(report, 'inconclusive') === 0;
    return verdict === 'inconclusive' && state === 'unknown' && decided;
}
/** Nothing was touched, so what is assumed of the stable states is only that the base's check settled them. */
function stabilityInherited(report) {
    const { stable_state: state, shard, fragments } = report;
    const untouched = countFragments(report, 'unchanged') === fragments.length && !shard?.touched.length;
    return state === 'assumed' && untouched;
}
function describePass(report) {
    const assumed = report.stable_state === 'assumed' && !stabilityInherited(report)
        ? ', assuming a single stable state'
        : '';
    const changes = report.contract_changes;
    const verb = changes.some((change) => change.weakens) ? 'weakens' : 'edits';
    return `${describeProof(report)}${assumed}${changes.length > 0 ? `, but this change ${verb} what is checked` : ''}`;
}
function describeProof(report) {
    const proved = countFragments(report, 'proved');
    const unchanged = countFragments(report, 'unchanged');
    if (proved === 0)
        return report.shard ? 'no fragment to check' : 'this change touches no fragment';
    if (report.scope.monolithic)
        return 'every property is proved on the whole network';
    if (unchanged > 0)
        return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(proved, 'touched fragment')} proved, ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(unchanged)} unchanged`;
    return `${proved > 1 && !report.shard ? 'all ' : ''}${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(proved, 'fragment')} proved`;
}
function describeFailure(report, style) {
    const hopeless = report.scope.monolithic ? '' : ': updating the interface will not help';
    switch (report.diagnosis) {
        case 'interface-outdated':
            return `the interface is out of date and every property still holds: ${report.patch ? 'apply this patch' : 'update it'}`;
        case 'property-broken':
            return describeBrokenProperties(report, style) + hopeless;
        case 'several-states':
            return `the network has more than one stable state, so its routes depend on timing${hopeless}`;
        case 'no-state':
            return `the network has no stable state, so its routes never settle${hopeless}`;
        case 'unsettled':
        case null:
            return 'a fragment is violated, and whether the properties still hold could not be settled';
    }
}
function describeBrokenProperties(report, style) {
    const all = report.findings.filter((finding) => finding.kind === 'property');
    const real = all.filter((finding) => finding.basis === 'network');
    const broken = real.length > 0 ? real : all;
    const fresh = broken.filter((finding) => finding.preexisting !== true);
    const named = (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .causesFirst */ .NO)(fresh.length > 0 ? fresh : broken);
    const [first = [], ...others] = (0,_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .bucket */ .DC)(named, (finding) => finding.property ?? '');
    const subject = !hasBase(report) ? 'this network' : fresh.length > 0 ? 'this change' : 'the base already';
    const name = named[0]?.property ?? null;
    const routers = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(first.map((finding) => finding.router));
    return [
        `${subject} breaks ${name === null ? 'a property' : `property ${style.name(name)}`}`,
        routers.length > 0 ? ` at ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listNames */ .Zv)(routers, style, 6)}` : '',
        others.length > 0 ? `, and ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others.length, 'other property', 'other properties')}` : '',
    ].join('');
}
function describeDoubt(report) {
    const lines = report.unsupported.length;
    const open = countFragments(report, 'inconclusive');
    if (lines > 0)
        return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(lines, 'unsupported line')} could affect routing`;
    const subject = report.scope.monolithic ? 'the properties' : (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(open, 'fragment');
    if (open > 0)
        return `${subject} could be neither proved nor refuted`;
    if (stabilityUndecided(report))
        return 'could not show that the network has exactly one stable state';
    return 'the check did not finish, so this is not a pass';
}


/***/ }),

/***/ 132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/report/advice.js
var advice = __webpack_require__(6462);
// EXTERNAL MODULE: ./src/report/groups.js
var report_groups = __webpack_require__(4338);
// EXTERNAL MODULE: ./src/report/headline.js
var headline = __webpack_require__(9990);
// EXTERNAL MODULE: ./src/report/effects.js
var report_effects = __webpack_require__(5034);
// EXTERNAL MODULE: ./src/report/printable.js
var printable = __webpack_require__(3251);
// EXTERNAL MODULE: ./src/report/wording.js
var wording = __webpack_require__(3836);
;// CONCATENATED MODULE: ./src/report/markdown-style.js


/** Words that GitHub would turn into a mention, a reference, a link, an emoji or a formula. */
const ACTIVE_WORD = /[@$]|#\d|gh-\d|:\/\/|www\.|:[\w+-]+:/i;
function markdownStyle(pathOf, fileUrl) {
    // A link needs no long path to be found.
    const plain = (0,wording/* plainStyle */.sj)(fileUrl ? String : pathOf);
    return {
        name: (text) => code(plain.name(text)),
        prose: (text) => escapeProse(plain.prose(text)),
        place(location) {
            const label = code(plain.place(location));
            return fileUrl ? markdown_style_link(label, fileUrl(location.file, location.line)) : label;
        },
    };
}
/** For the `summary` of `details`, where HTML is read and Markdown is not. */
function summaryStyle() {
    const plain = (0,wording/* plainStyle */.sj)(String);
    const name = (text) => `<code>${muteMentions(plain.name(text)).replace(/[&<>"`]/g, entity)}</code>`;
    return { name, prose: name, place: (location) => name(plain.place(location)) };
}
function entity(mark) {
    return `&#${mark.charCodeAt(0)};`;
}
/** Code formatting alone still notifies people through e-mail replies; a zero-width space does not. */
function muteMentions(text) {
    return text.replace(/@(?=[\w-])/g, '@\u200b');
}
/** Backticks cannot hold every character in every context (a table cell, a link); entities can. */
function code(text) {
    const muted = muteMentions(text);
    if (/^[^`|<\\]+$/.test(muted))
        return `\`${muted}\``;
    return `<code>${muted.replace(/[!-/:-@[-`{-~]/g, entity)}</code>`;
}
function escapeProse(text) {
    const escaped = text
        .trim()
        .replace(/\S+/g, (word) => ACTIVE_WORD.test(word)
        ? code(word)
        : word.replace(/[\\`*[\]<>|~&#]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&'));
    // At the start of a line, these would open a list, underline a heading or begin a workflow command.
    return escaped.replace(/^[-+=:]/, '\\$&').replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}
function markdown_style_link(label, url) {
    const safe = url.replace(/[\s\p{Cc}()<>[\]|`\\]/gu, (mark) => mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURIComponent(mark));
    return `[${label}](${safe})`;
}
/** The fence is longer than any run of backticks inside, so nothing inside can close it. */
function fenced(language, lines) {
    const body = lines.map(printable/* printable */.g).join('\n');
    const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
/** A code block to read, as opposed to one that must be copied exactly. */
function quoted(language, lines) {
    return muteMentions(fenced(language, lines));
}
/** Markdown is not read inside `summary`, so names in it must come from `summaryStyle`. */
function details(summary, body) {
    return `<details>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function table(header, rows) {
    return [header, header.map(() => ':--'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
function blocks(...parts) {
    return parts.filter(Boolean).join('\n\n');
}

// EXTERNAL MODULE: ./src/report/route-wording.js
var route_wording = __webpack_require__(8472);
;// CONCATENATED MODULE: ./src/report/markdown-routes.js



const MOST_ROUTERS_IN_A_ROW = 5;
function routeTable(examples, stated, style) {
    const findings = examples.map(({ finding }) => finding);
    const guarantee = stated.finding.kind === 'guarantee';
    const withBefore = findings.some(({ before, expected, actual }) => {
        const shown = [actual, ...(guarantee ? [expected] : [])].map((route) => (0,route_wording/* describeRoute */.fx)(route, style));
        return before !== undefined && !shown.includes((0,route_wording/* describeRoute */.fx)(before.route, style));
    });
    const header = [
        'Router',
        ...(guarantee ? ['Guaranteed'] : []),
        ...(withBefore ? ['Before'] : []),
        findings.some((finding) => finding.before) ? 'Now' : 'Found',
    ];
    const rows = examples.map(({ finding, routers }) => [
        routerCell(finding, routers, stated, style),
        ...(guarantee ? [guaranteeCell(finding, !withBefore, style)] : []),
        ...(withBefore ? [routeCell(finding.before, style)] : []),
        routeCell({ route: finding.actual, path: finding.path }, style),
    ]);
    return table(header, rows);
}
function shareScenario(findings) {
    return (0,wording/* distinct */.dM)(findings.map(({ scenario }) => JSON.stringify(scenario))).length === 1;
}
function routerCell(finding, routers, stated, style) {
    const { kind, prefix, scenario, message, location } = finding;
    const conditions = stated.scenario ? [] : (0,route_wording/* describeScenario */._Z)(scenario, style);
    const withoutNumbers = (text) => text.replace(/\d+/g, '');
    const otherProblem = withoutNumbers(message) !== withoutNumbers(stated.finding.message);
    return cellLines((0,wording/* listNames */.Zv)(routers, style, MOST_ROUTERS_IN_A_ROW), kind === 'property' && otherProblem && style.prose(message), !stated.prefix && prefix !== null && `for ${style.name(prefix)}`, conditions.length > 0 && `**when** ${(0,wording/* joinWithAnd */.Ol)(conditions)}`, style.place(location) !== style.place(stated.finding.location) && style.place(location));
}
/** A guarantee that the base kept is the route before, and so can show its path. */
function guaranteeCell({ expected, before }, withPath, style) {
    const kept = withPath && before && (0,route_wording/* describeRoute */.fx)(before.route, style) === (0,route_wording/* describeRoute */.fx)(expected, style);
    return routeCell({ route: expected, path: kept ? before.path : [] }, style);
}
function routeCell(held, style) {
    if (held === undefined)
        return '';
    const { lead, attributes } = (0,route_wording/* routeParts */.qw)(held.route, style);
    const path = held.path.length > 1 ? `: ${(0,route_wording/* describePath */.NH)(held.path, style)}` : '';
    return cellLines(`**${lead}**${path}`, attributes.length > 0 && `<sub>${attributes.join(', ')}</sub>`);
}
function cellLines(...lines) {
    return lines.filter(Boolean).join('<br>');
}

;// CONCATENATED MODULE: ./src/report/markdown-findings.js







const OPEN_ROWS = 3;
function groupMarkdown(group, style, { limit, first }) {
    const { cause, effects, lead, preexisting } = group;
    const shown = effects.slice(0, limit).map((effect) => {
        const title = (as) => `${(0,report_effects/* describeEffect */.xU)(effect, as)}${preexisting ? ' (already in the base)' : ''}`;
        const body = effectMarkdown(effect, style, limit);
        const leads = effect === lead && (first || cause !== undefined);
        const open = leads || (!preexisting && effect.first.kind !== 'guarantee');
        return open ? blocks(`**${title(style)}**`, body) : details(title(summaryStyle()), body);
    });
    return blocks(cause && !first && '---', cause && `**Caused by the edit at** ${style.place(cause)}`, cause && quoted('diff', [(0,report_groups/* causeAsDiff */.N1)(cause)]), ...shown, effects.length > limit && `The same edit has ${(0,wording/* count */.U9)(effects.length - limit, 'more effect')}.`);
}
function effectMarkdown(effect, style, limit) {
    const { first } = effect;
    const examples = (0,report_effects/* examplesOf */.Li)(effect).slice(0, limit);
    const tabular = first.router !== null && (first.kind === 'guarantee' || first.kind === 'property');
    const prefix = (0,report_effects/* hasOnePrefix */.p4)(effect);
    const render = (part) => {
        const members = part.map(({ finding }) => finding);
        if (!tabular)
            return blocks(...members.map((finding) => findingProse(finding, style)));
        const [finding = first] = members;
        const stated = { finding, prefix, scenario: shareScenario(members) };
        const words = [placedFinding(finding, style), stated.scenario && whenSentence(finding, style)];
        return blocks(words.filter(Boolean).join(' '), routeTable(part, stated, style), ...replacements(members, style));
    };
    // Folding a single row away would save nothing.
    const rows = examples.length > OPEN_ROWS ? OPEN_ROWS - 1 : OPEN_ROWS;
    const visible = examples.slice(0, tabular ? rows : 1);
    const folded = examples.slice(visible.length);
    const more = (0,report_effects/* countNotShown */.e1)(effect, examples);
    const rest = more > 0 && `… and ${(0,wording/* numeral */.Dx)(more)} more like these, all in the JSON report.`;
    const summary = `${(0,wording/* numeral */.Dx)((0,report_effects/* countNotShown */.e1)(effect, visible))} more like these`;
    return blocks(render(visible), folded.length > 0 ? details(summary, blocks(render(folded), rest)) : rest);
}
function placedFinding(finding, style) {
    return `${(0,report_groups/* describeFinding */.jb)(finding, style).replace(/\.$/, '')} (${style.place(finding.location)}).`;
}
function whenSentence({ scenario }, style) {
    const conditions = (0,route_wording/* describeScenario */._Z)(scenario, style);
    return conditions.length > 0 && `This happens **when** ${(0,wording/* joinWithAnd */.Ol)(conditions)}.`;
}
function replacements(findings, style) {
    const lines = findings.flatMap(({ replacement, location }) => replacement === undefined
        ? []
        : [blocks(`Replace ${style.place(location)} by:`, fenced('', replacement.split('\n')))]);
    return [...new Set(lines)];
}
function findingProse(finding, style) {
    const { rows, more } = (0,advice/* stateRows */.l5)(finding);
    const header = ['Router', ...(finding.states ?? []).map((_, index) => `Stable state ${index + 1}`)];
    const cells = rows.map(({ router, held }) => [
        style.name(router),
        ...held.map((one) => routeCell(one, style)),
    ]);
    return blocks([placedFinding(finding, style), whenSentence(finding, style)].filter(Boolean).join(' '), rows.length > 0 && table(header, cells), more > 0 && `They differ at ${(0,wording/* count */.U9)(more, 'more router')}.`, ...replacements([finding], style));
}

// EXTERNAL MODULE: ./src/report/diagnostics.js
var diagnostics = __webpack_require__(2024);
;// CONCATENATED MODULE: ./src/report/mermaid.js



const MOST_BOXES = 9;
const MOST_NAMED_IN_A_CROWD = 5;
const MOST_EDGES = 20;
const LONGEST_LABEL = 24;
/** In order of interest. Fill and text colours are both set, to read on light and dark themes. */
const STYLES = new Map([
    ['violated', 'fill:#ffebe9,stroke:#cf222e,color:#82071e,stroke-width:2px'],
    ['inconclusive', 'fill:#fff8c5,stroke:#9a6700,color:#633c01'],
    ['proved', 'fill:#dafbe1,stroke:#1a7f37,color:#044f1e'],
    ['unchanged', 'fill:#f6f8fa,stroke:#8c959f,color:#57606a,stroke-dasharray:4'],
]);
/**
 * The lines of a flowchart. In a large network, the most interesting fragments get a box each, and the rest
 * a box for each status. `affected` names the fragments with findings, which need not be violated themselves.
 */
function fragmentGraph(fragments, affected = new Set()) {
    const named = new Set(fragments.length <= MOST_BOXES ? fragments : mostInteresting(fragments));
    const boxes = (0,report_effects/* bucket */.DC)(fragments, (fragment) => named.has(fragment) ? `=${fragment.name}` : fragment.status);
    const boxOf = new Map(boxes.flatMap((members, box) => members.map(({ name }) => [name, box])));
    const adjacent = boxes.map((members) => new Set(members.flatMap(({ neighbours }) => neighbours.flatMap((name) => boxOf.get(name) ?? []))));
    const rows = assignRows(adjacent);
    // Mermaid draws an edge's first end above its second.
    const above = (a, b) => (rows.get(a) ?? 0) < (rows.get(b) ?? 0);
    const edges = adjacent.flatMap((others, box) => [...others].filter((other) => above(box, other)).map((other) => `  f${box} --- f${other}`));
    const nodes = boxes.map(([{ name, status }, ...others], box) => {
        const label = others.length > 0 ? `${(0,wording/* numeral */.Dx)(others.length + 1)} fragments` : escapeLabel(name);
        const hit = status !== 'violated' && others.length === 0 && affected.has(name);
        return `  f${box}["${label}<br/>${status}${hit ? ', affected' : ''}"]:::${status}`;
    });
    const used = [...STYLES].filter(([status]) => boxes.some(([first]) => first.status === status));
    return [
        '%%{init: {"flowchart": {"rankSpacing": 24, "nodeSpacing": 24, "padding": 8}}}%%',
        'flowchart TD',
        ...nodes,
        ...edges.slice(0, MOST_EDGES),
        ...used.map(([status, style]) => `  classDef ${status} ${style}`),
    ];
}
/** Few rows, with no neighbours in the same one. Hubs go first, which puts a fabric's spines above its pods. */
function assignRows(adjacent) {
    const rows = new Map();
    for (const [box, others] of [...adjacent.entries()].sort(([, a], [, b]) => b.size - a.size)) {
        const taken = new Set([...others].map((other) => rows.get(other)));
        let row = 0;
        while (taken.has(row))
            row++;
        rows.set(box, row);
    }
    return rows;
}
function mostInteresting(fragments) {
    const statuses = [...STYLES.keys()];
    const troubled = fragments.filter(({ status }) => status === 'violated' || status === 'inconclusive');
    const nearby = new Set(troubled.flatMap((fragment) => fragment.neighbours));
    return fragments
        .toSorted((a, b) => statuses.indexOf(a.status) - statuses.indexOf(b.status) ||
        Number(nearby.has(b.name)) - Number(nearby.has(a.name)) ||
        b.neighbours.length - a.neighbours.length)
        .slice(0, MOST_NAMED_IN_A_CROWD);
}
/** Mermaid reads Markdown, HTML and its own directives in a label, but not in its entity codes. */
function escapeLabel(name) {
    return (0,printable/* printable */.g)((0,wording/* shorten */.ml)(name, LONGEST_LABEL)).replace(/^-|[^\p{L}\p{N}-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}

;// CONCATENATED MODULE: ./src/report/markdown-sections.js





const END_OF_PATCH = 'PATCH';
const LONGEST_OPEN_PATCH = 40;
const MOST_WAIVED_PLACES = 5;
const LONGEST_EXAMPLE_LINE = 400;
function bullets(items, limit, describe) {
    const more = items.length > limit ? [`… and ${(0,wording/* numeral */.Dx)(items.length - limit)} more`] : [];
    return [...items.slice(0, limit).map(describe), ...more].map((item) => `- ${item}`).join('\n');
}
function markdown_sections_alert(kind, body) {
    return `[!${kind}]\n${body}`.replace(/^/gm, '> ');
}
function contractSection({ contract_changes: changes }, style, limit) {
    if (changes.length === 0)
        return '';
    const weakens = changes.some((change) => change.weakens);
    const list = bullets(changes.toSorted((a, b) => Number(b.weakens) - Number(a.weakens)), limit, (change) => `${change.weakens ? '**Checks less:** ' : ''}${style.prose(change.message)} (${style.place(change.location)})`);
    const title = `**This change ${weakens ? 'weakens' : 'edits'} what is checked.** Make sure that this is intended.`;
    return markdown_sections_alert(weakens ? 'WARNING' : 'IMPORTANT', `${title}\n${list}`);
}
function errorSection({ errors }, style, limit) {
    const shown = errors.slice(0, limit).map((error) => {
        const excerpt = (0,diagnostics/* excerptLines */.$F)(error);
        return blocks(`${style.place(error)}: ${style.prose(error.message)}`, excerpt.length > 0 && quoted('text', excerpt));
    });
    return blocks(...shown, errors.length > limit && `… and ${(0,wording/* count */.U9)(errors.length - limit, 'more problem')}.`);
}
function undecidedSection({ undecided }, style, limit) {
    const list = bullets(undecided, limit, (reason) => style.prose(reason));
    return list && blocks('**Not decided**', list);
}
function unsupportedSection(report, style, limit) {
    const list = bullets(report.unsupported, limit, ({ location, text, reason }) => `${style.place(location)}: ${style.name(text.trim())}<br>${style.prose(reason)}`);
    const example = (0,advice/* waiverExample */.LF)(report).map((line) => (0,wording/* shorten */.ml)(line, LONGEST_EXAMPLE_LINE));
    return list && blocks('**Unsupported lines**', list, style.prose(advice/* WAIVER_ADVICE */.w_), quoted('yaml', example));
}
function waiverSection({ waivers }, style, limit) {
    const list = bullets(waivers, limit, ({ pattern, reason, location, lines }) => {
        const places = lines.slice(0, MOST_WAIVED_PLACES).map((line) => style.place(line.location));
        const more = lines.length > places.length ? [`${(0,wording/* numeral */.Dx)(lines.length - places.length)} more`] : [];
        const covered = (0,wording/* joinWithAnd */.Ol)([...places, ...more]) || 'no line';
        return `${style.name(pattern)} (${style.place(location)}) waives ${covered}${reason === null ? '' : `: ${style.prose(reason)}`}`;
    });
    const waived = waivers.reduce((sum, waiver) => sum + waiver.lines.length, 0);
    return list && details(`${(0,wording/* count */.U9)(waivers.length, 'waiver')}: ${(0,wording/* count */.U9)(waived, 'line')} not checked`, list);
}
function noticeSection({ notices }, style, limit) {
    const warnings = notices.filter((notice) => notice.level === 'warning');
    const notes = notices.filter((notice) => notice.level === 'note');
    const list = bullets([...warnings, ...notes], limit, ({ level, message, location }) => `${level === 'warning' ? '**Warning:** ' : ''}${style.prose(message)}${location ? ` (${style.place(location)})` : ''}`);
    const summary = [
        ...(warnings.length > 0 ? [(0,wording/* count */.U9)(warnings.length, 'warning')] : []),
        ...(notes.length > 0 ? [(0,wording/* count */.U9)(notes.length, 'note')] : []),
    ];
    return list && details((0,wording/* joinWithAnd */.Ol)(summary), list);
}
/** The whole patch, as a command that can be pasted; or, where it is too large, how else to get it. */
function patchSection(report, style, whole) {
    const { patch, diagnosis } = report;
    if (patch === null)
        return '';
    const infer = (0,advice/* inferCommand */.or)(report, (0,wording/* fromRepositoryRoot */.vx)(report.scope));
    const command = infer
        ? `run ${style.name(infer)}`
        : `save it with ${style.name('routeproof check --patch FILE')}`;
    const { lines, exact } = (0,advice/* shownPatch */.wT)(patch);
    const pastable = exact && !lines.includes(END_OF_PATCH);
    const size = (0,wording/* count */.U9)(lines.length, 'line');
    const paste = `paste this at the repository's root${infer ? ` (or ${command})` : ''}, and commit`;
    const instruction = !whole
        ? `the patch (${size}) is too large to show here, so ${command} at the repository's root, and commit.`
        : `${pastable ? paste : `${command} at the repository's root, and commit. It makes this change`}:`;
    const diff = whole && fenced('diff', pastable ? [`git apply <<'${END_OF_PATCH}'`, ...lines, END_OF_PATCH] : lines);
    if (diagnosis !== 'interface-outdated') {
        const summary = 'Interface patch, for use only if this routing is intended';
        return details(summary, blocks(`To update the interface, ${instruction}`, diff));
    }
    const shown = diff && lines.length > LONGEST_OPEN_PATCH ? details(`The patch (${size})`, diff) : diff;
    return blocks(`**What to do:** If the new routes are intended, ${instruction}`, shown);
}
function graphSection({ fragments, findings }) {
    const affected = new Set(findings.filter(({ basis }) => basis === 'network').map(({ fragment }) => fragment));
    return fragments.length > 1 ? fenced('mermaid', fragmentGraph(fragments, affected)) : '';
}
function footer(report, style) {
    if (report.fragments.length === 0)
        return '<sub>routeproof</sub>';
    const facts = [
        'routeproof',
        ...(report.scope.monolithic ? [] : [`Fragments: ${(0,advice/* tallyFragments */.E8)(report)}`]),
        `Stable state: ${(0,advice/* describeStableState */.K)(report, style)}`,
        (0,advice/* describeRun */.vZ)(report, style),
    ];
    return `<sub>${facts.join(' · ')}</sub>`;
}

;// CONCATENATED MODULE: ./src/report/page.js
const SEPARATOR = '\n\n';
/**
 * A document with a size limit. Its parts are declared in reading order and then offered text in order of
 * importance; a part takes a text whole or not at all.
 */
class Page {
    parts;
    room;
    constructor(parts, maxBytes) {
        this.parts = new Map(parts.map((part) => [part, '']));
        this.room = maxBytes;
    }
    /** Puts `text` in place of what the part holds, if there is room. */
    offer(part, text) {
        const growth = cost(text) - cost(this.parts.get(part) ?? '');
        if (growth > this.room)
            return false;
        this.room -= growth;
        this.parts.set(part, text);
        return true;
    }
    toString() {
        const text = [...this.parts.values()].filter(Boolean).join(SEPARATOR);
        return text && `${text}\n`;
    }
}
function cost(text) {
    return text === '' ? 0 : Buffer.byteLength(text) + SEPARATOR.length;
}

;// CONCATENATED MODULE: ./src/report/markdown.js








const MOST_GROUPS = 500;
/** Items in a list, or examples of an effect: when space is short, and when it is not. */
const BRIEF = 3;
const FULL = 100;
const EXAMPLES_IN_ALL = 2000;
const LIST_LIMITS = [1000, 100, 20];
const ABOVE_FINDINGS = [contractSection, errorSection, unsupportedSection];
const BELOW_FINDINGS = [undecidedSection];
const APPENDICES = [foldedSection, waiverSection, noticeSection];
function renderMarkdown(report, options = {}) {
    const pathOf = (0,wording/* fromRepositoryRoot */.vx)(report.scope);
    const style = markdownStyle(pathOf, options.fileUrl);
    const groups = (0,report_groups/* groupByCause */.wn)(report).filter((group) => !group.folded);
    const candidates = groups.slice(0, MOST_GROUPS);
    const sections = [...ABOVE_FINDINGS, ...BELOW_FINDINGS, ...APPENDICES];
    // What to do follows the first finding, so that it is on the first screen however many follow.
    const opening = ['title', ...ABOVE_FINDINGS, groups[0], ...BELOW_FINDINGS, 'advice', 'patch'];
    const closing = [...candidates.slice(1), 'cut', 'graph', ...APPENDICES, 'footer'];
    const page = new Page([...opening, ...closing], options.maxBytes ?? Infinity);
    const offerGroup = (group, limit) => page.offer(group, groupMarkdown(group, style, { limit, first: group === groups[0] }));
    if (!page.offer('title', `### ${icon(report)} ${(0,headline/* styledHeadline */.eh)(report, style)}`)) {
        page.offer('title', `### ${icon(report)} ${(0,wording/* capitalise */.sK)(report.verdict)}`);
    }
    // The note on what was left out is written last; this keeps room for its longest form.
    page.offer('cut', cutNote(groups.length, options));
    const essentials = [
        page.offer('footer', footer(report, style)),
        ...sections.map((section) => page.offer(section, section(report, style, BRIEF))),
        page.offer('advice', blocks(...(0,advice/* nextSteps */.Zn)(report, style, pathOf).map((step) => `**What to do:** ${step}`))),
        page.offer('patch', patchSection(report, style, false)),
    ];
    const shown = candidates.slice(0, 1).filter((group) => offerGroup(group, BRIEF));
    const offerPatch = () => page.offer('patch', patchSection(report, style, true));
    // A patch that mends the failure matters more than further findings; one that does not, less.
    if (report.diagnosis === 'interface-outdated')
        offerPatch();
    page.offer('graph', graphSection(report));
    for (const group of shown.length > 0 ? candidates.slice(1) : []) {
        if (!offerGroup(group, BRIEF))
            break;
        shown.push(group);
    }
    const share = Math.max(BRIEF, Math.min(FULL, Math.floor(EXAMPLES_IN_ALL / shown.length)));
    const extras = [
        ...sections.map((section) => LIST_LIMITS.findIndex((limit) => page.offer(section, section(report, style, limit))) === 0),
        offerPatch(),
        shown.every((group) => offerGroup(group, share)),
    ];
    const omitted = groups.length - shown.length;
    const complete = omitted === 0 && [...essentials, ...extras].every(Boolean);
    page.offer('cut', complete ? '' : cutNote(omitted, options));
    return page.toString();
}
function icon({ verdict, contract_changes: changes }) {
    if (verdict === 'pass')
        return changes.some((change) => change.weakens) ? '⚠️' : '✅';
    return verdict === 'inconclusive' ? '❔' : '❌';
}
function cutNote(omitted, { fullReportUrl }) {
    const what = omitted > 0 ? `${(0,wording/* count */.U9)(omitted, 'more finding')} did not fit here` : 'Shortened to fit';
    return `**${what}.** See ${fullReportUrl ? markdown_style_link('the full report', fullReportUrl) : 'the JSON report'}.`;
}
function foldedSection(report, style, limit) {
    const findings = report.findings.filter((finding) => finding.basis === 'assumptions');
    if (findings.length === 0 || findings.length === report.findings.length)
        return '';
    const groups = (0,report_groups/* groupByCause */.wn)({ ...report, findings });
    const shown = groups
        .slice(0, limit)
        .map((group) => groupMarkdown(group, style, { limit: BRIEF, first: false }));
    const more = groups.length > limit && `… and ${(0,wording/* count */.U9)(groups.length - limit, 'more finding')}.`;
    const summary = `${(0,wording/* count */.U9)(groups.length, 'more finding')} under the interface as it is written`;
    return details(summary, blocks(advice/* ASSUMPTIONS_NOTE */.o$, ...shown, more));
}


/***/ })

};
