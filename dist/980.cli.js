export const id = 980;
export const ids = [980];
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

/***/ 5980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderText: () => (/* binding */ renderText)
});

// EXTERNAL MODULE: ./src/report/advice.js
var advice = __webpack_require__(6462);
// EXTERNAL MODULE: ./src/report/diagnostics.js
var diagnostics = __webpack_require__(2024);
// EXTERNAL MODULE: ./src/report/effects.js
var report_effects = __webpack_require__(5034);
// EXTERNAL MODULE: ./src/report/groups.js
var report_groups = __webpack_require__(4338);
// EXTERNAL MODULE: ./src/report/headline.js
var headline = __webpack_require__(9990);
// EXTERNAL MODULE: ./src/report/lines.js
var report_lines = __webpack_require__(7735);
// EXTERNAL MODULE: ./src/report/route-wording.js
var route_wording = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/report/wording.js
var wording = __webpack_require__(3836);
;// CONCATENATED MODULE: ./src/report/text-findings.js






const MOST_EXAMPLES = 6;
const MOST_KNOCK_ON_EXAMPLES = 3;
const MOST_REPLACEMENTS = 100;
function groupLines({ cause, effects, preexisting }, style) {
    const body = (0,report_lines/* paragraphs */.qN)(effects.map((effect) => effectLines(effect, preexisting, style)));
    if (cause === undefined)
        return body;
    return [
        (0,report_lines/* toned */.bQ)('bold', `Caused by the edit at ${style.place(cause)}`),
        (0,report_lines/* toned */.bQ)(cause.removed ? 'red' : 'green', `  ${(0,report_groups/* causeAsDiff */.N1)(cause)}`),
        '',
        ...(0,report_lines/* indent */.pZ)(body),
    ];
}
function effectLines(effect, preexisting, style) {
    const usual = effect.knockOn ? MOST_KNOCK_ON_EXAMPLES : MOST_EXAMPLES;
    // With no patch to apply, the reader needs each line that is to be replaced.
    const shown = (0,report_effects/* examplesOf */.Li)(effect).slice(0, effect.first.replacement === undefined ? usual : MOST_REPLACEMENTS);
    const more = (0,report_effects/* countNotShown */.e1)(effect, shown);
    const title = `${(0,report_effects/* describeEffect */.xU)(effect, style)}${preexisting ? ' (already in the base)' : ''}`;
    return [
        (0,report_lines/* toned */.bQ)(effect.first.kind === 'guarantee' ? 'yellow' : 'red', title),
        ...(0,report_lines/* indent */.pZ)(shown.flatMap((example) => exampleLines(example, !(0,report_effects/* hasOnePrefix */.p4)(effect), style))),
        ...(more > 0 ? [(0,report_lines/* toned */.bQ)('dim', `  … and ${(0,wording/* numeral */.Dx)(more)} more like these; --format json lists all.`)] : []),
    ];
}
function exampleLines({ finding, routers }, withPrefix, style) {
    const { prefix, scenario, replacement } = finding;
    const rows = [
        ...(routers.length > 1 ? [['likewise', (0,wording/* listNames */.Zv)(routers.slice(1), style)]] : []),
        ...(prefix === null || !withPrefix ? [] : [['prefix', style.name(prefix)]]),
        ...(0,route_wording/* describeScenario */._Z)(scenario, style).map((clause, at) => [at === 0 ? 'when' : 'and', clause]),
        ...routeRows(finding, style),
        ...(replacement === undefined
            ? []
            : replacement.split('\n').map((line, at) => [at ? '' : 'replace by', line])),
    ];
    return [
        `${style.place(finding.location)}: ${(0,report_groups/* describeFinding */.jb)(finding, style)}`,
        ...(0,report_lines/* indent */.pZ)([...(0,report_lines/* columns */.YB)(rows), ...stateLines(finding, style)], '    '),
    ];
}
function routeRows(finding, style) {
    const { kind, router, expected, actual, path, before } = finding;
    if (router === null || (kind !== 'guarantee' && kind !== 'property'))
        return [];
    const held = (label, route) => [
        [label, (0,route_wording/* describeRoute */.fx)(route.route, style)],
        ...(route.path.length > 1 ? [['', (0,route_wording/* describePath */.NH)(route.path, style)]] : []),
    ];
    const promised = kind === 'guarantee' || expected !== null;
    // A guarantee that the base kept is the route before, and so can show its path.
    const kept = kind === 'guarantee' && before && (0,route_wording/* describeRoute */.fx)(before.route, style) === (0,route_wording/* describeRoute */.fx)(expected, style);
    const promise = { route: expected, path: kept ? before.path : [] };
    return [
        ...(promised ? held(kind === 'guarantee' ? 'guaranteed' : 'required', promise) : []),
        ...(before && !kept ? held('before', before) : []),
        ...held(before ? 'now' : 'found', { route: actual, path }),
    ];
}
function stateLines(finding, style) {
    const { rows, more } = (0,advice/* stateRows */.l5)(finding);
    const states = (finding.states ?? []).flatMap((_, index) => {
        const routes = rows.flatMap(({ router, held }) => {
            const route = held[index];
            return route
                ? [[style.name(router), (0,route_wording/* describeRoute */.fx)(route.route, style), (0,route_wording/* describePath */.NH)(route.path, style)]]
                : [];
        });
        return [`stable state ${index + 1}`, ...(0,report_lines/* indent */.pZ)((0,report_lines/* columns */.YB)(routes))];
    });
    return more > 0 ? [...states, `… and they differ at ${(0,wording/* count */.U9)(more, 'more router')}.`] : states;
}

;// CONCATENATED MODULE: ./src/report/text.js








const VERDICT_TONES = {
    pass: 'green',
    fail: 'red',
    inconclusive: 'yellow',
    error: 'red',
};
const SCREEN_LINES = 30;
const MOST_GROUPS = 100;
const MOST_FOLDED = 5;
const MOST_ALIKE = 30;
const MOST_ITEMS = 200;
const LONGEST_PATCH = 200;
function renderText(report, options = {}) {
    const { color = false, pathOf = (0,wording/* fromRepositoryRoot */.vx)(report.scope) } = options;
    const style = (0,wording/* plainStyle */.sj)(pathOf);
    const groups = (0,report_groups/* groupByCause */.wn)(report);
    const real = groups.filter((group) => !group.folded);
    const undecided = report.undecided.map((reason) => style.prose(reason));
    const steps = (0,advice/* nextSteps */.Zn)(report, style, pathOf);
    const verdict = (0,report_lines/* toned */.bQ)(VERDICT_TONES[report.verdict], (0,headline/* headline */.Pl)(report));
    const lines = (0,report_lines/* paragraphs */.qN)([
        [verdict],
        contractLines(report, style),
        (0,diagnostics/* errorLines */.S6)(report.errors, pathOf),
        ...unsupportedBlocks(report, style),
        ...real.slice(0, MOST_GROUPS).map((group) => groupLines(group, style)),
        moreLine(real.length - MOST_GROUPS),
        foldedLines(groups.slice(real.length), style),
        section('Not decided:', undecided),
        waiverLines(report, style),
        (0,diagnostics/* noticeLines */.gt)(report.notices, pathOf),
        section('What to do:', steps),
        ...patchBlocks(report, pathOf),
        summaryLines(report, style),
    ]);
    // Once the first line has scrolled away, the last one says it again.
    return (0,report_lines/* printLines */.tj)(lines.length > SCREEN_LINES ? [...lines, '', verdict] : lines, color);
}
function section(title, items, limit = MOST_ITEMS) {
    if (items.length === 0)
        return [];
    return [(0,report_lines/* toned */.bQ)('bold', title), ...(0,report_lines/* indent */.pZ)([...items.slice(0, limit), ...moreLine(items.length - limit)])];
}
function moreLine(more) {
    return more > 0 ? [(0,report_lines/* toned */.bQ)('dim', `… and ${(0,wording/* numeral */.Dx)(more)} more; --format json lists all.`)] : [];
}
function foldedLines(groups, style) {
    const effects = groups.flatMap((group) => group.effects);
    if (effects.length === 0)
        return [];
    const titles = effects.slice(0, MOST_FOLDED).map((effect) => (0,report_lines/* toned */.bQ)('dim', (0,report_effects/* describeEffect */.xU)(effect, style)));
    return [(0,report_lines/* toned */.bQ)('dim', advice/* ASSUMPTIONS_NOTE */.o$), ...(0,report_lines/* indent */.pZ)([...titles, ...moreLine(effects.length - MOST_FOLDED)])];
}
function unsupportedBlocks(report, style) {
    if (report.unsupported.length === 0)
        return [];
    const items = (0,report_effects/* bucket */.DC)(report.unsupported, ({ reason }) => reason).flatMap((alike) => [
        ...alike
            .slice(0, MOST_ALIKE)
            .map(({ location, text }) => `${style.place(location)}: ${style.name(text.trim())}`),
        ...moreLine(alike.length - MOST_ALIKE),
        (0,report_lines/* toned */.bQ)('yellow', `  ${style.prose(alike[0].reason)}`),
    ]);
    return [section('Unsupported lines:', items), [advice/* WAIVER_ADVICE */.w_, ...(0,report_lines/* indent */.pZ)((0,advice/* waiverExample */.LF)(report))]];
}
function contractLines({ contract_changes: changes }, style) {
    const items = changes
        .toSorted((a, b) => Number(b.weakens) - Number(a.weakens))
        .map(({ weakens, location, message }) => {
        const text = `${style.place(location)}: ${style.prose(message)}`;
        return weakens ? (0,report_lines/* toned */.bQ)('yellow', `${text} (checks less)`) : text;
    });
    return section('This change edits what is checked:', items);
}
function waiverLines({ waivers }, style) {
    const items = waivers.map(({ location, pattern, reason, lines }) => {
        const places = lines.map((line) => style.place(line.location));
        const covered = `${(0,wording/* count */.U9)(lines.length, 'line')}${places.length > 0 ? ` (${(0,wording/* listNames */.Zv)(places, style, 4)})` : ''}`;
        const why = reason === null ? '' : `: ${style.prose(reason)}`;
        return `${style.place(location)}: "${style.name(pattern)}" waives ${covered}${why}`;
    });
    return section('Waived, and so not checked:', items);
}
function patchBlocks(report, pathOf) {
    const { patch, diagnosis } = report;
    if (patch === null)
        return [];
    const command = (0,advice/* inferCommand */.or)(report, pathOf) ?? 'routeproof check --patch FILE, then git apply FILE';
    if (diagnosis !== 'interface-outdated') {
        return [[`If the routing is intended, also update ${pathOf(patch.file)}: ${command}`]];
    }
    const { lines } = (0,advice/* shownPatch */.wT)(patch);
    const diff = lines.length > LONGEST_PATCH
        ? [`The patch has ${(0,wording/* count */.U9)(lines.length, 'line')}; --patch FILE saves it.`]
        : lines.map(diffLine);
    return [diff, [(0,report_lines/* toned */.bQ)('bold', `To apply it: ${command}`)]];
}
function diffLine(line) {
    if (/^(---|\+\+\+|@@|diff) /.test(line))
        return (0,report_lines/* toned */.bQ)('cyan', line);
    if (line.startsWith('+'))
        return (0,report_lines/* toned */.bQ)('green', line);
    return line.startsWith('-') ? (0,report_lines/* toned */.bQ)('red', line) : line;
}
function summaryLines(report, style) {
    if (report.fragments.length === 0)
        return [];
    const named = ['violated', 'inconclusive'].flatMap((status) => {
        const names = report.fragments.filter((fragment) => fragment.status === status).map(({ name }) => name);
        return names.length > 0 ? [[`  ${status}`, (0,wording/* listNames */.Zv)(names, style)]] : [];
    });
    return (0,report_lines/* columns */.YB)([
        ...(report.scope.monolithic ? [] : [['Fragments', (0,advice/* tallyFragments */.E8)(report)], ...named]),
        ['Stable state', (0,advice/* describeStableState */.K)(report, style)],
        ['Network', `${(0,advice/* describeRun */.vZ)(report, style)}, ${report.statistics.seconds.toFixed(1)} s`],
    ]);
}


/***/ })

};
