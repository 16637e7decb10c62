export const id = 811;
export const ids = [811];
export const modules = {

/***/ 4559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ shapeOf),
/* harmony export */   l: () => (/* binding */ fits)
/* harmony export */ });
function sameList(shape, list) {
    return shape === 'any' || (shape.length === list.length && shape.every((item, i) => item === list[i]));
}
function within({ min, max }, value) {
    return min <= value && value <= max;
}
/** Whether an interface entry is right about a concrete route. */
function fits(shape, route) {
    if (shape === 'any')
        return true;
    if (shape === 'none' || route === 'none')
        return shape === route;
    return (sameList(shape.asPath, route.asPath) &&
        within(shape.pathLength, route.asPath.length) &&
        sameList(shape.communities, route.communities) &&
        within(shape.localPref, route.localPref) &&
        within(shape.med, route.med) &&
        (shape.origin === 'any' || shape.origin === route.origin));
}
/** The entry that allows this route and no other. */
function shapeOf(route) {
    if (route === 'none')
        return route;
    const only = (value) => ({ min: value, max: value });
    return {
        ...route,
        pathLength: only(route.asPath.length),
        localPref: only(route.localPref),
        med: only(route.med),
    };
}


/***/ }),

/***/ 3149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   an: () => (/* binding */ filledRoute),
/* harmony export */   fd: () => (/* binding */ filledObligation),
/* harmony export */   pz: () => (/* binding */ fillIn)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9209);


function caseFor(problem, cases, scenario) {
    return cases.findLast((one, index) => index === 0 || problem.scenarios.within(scenario, one.scenario) === true);
}
/** A node's simulated routes, with a case only for each scenario that the earlier cases get wrong. */
function fillIn(problem, outcomes, node) {
    const cases = [];
    for (const { scenario, state } of outcomes) {
        const route = state.routeAt(node);
        const known = caseFor(problem, cases, scenario)?.route;
        if (known === undefined || (known !== route && problem.same(route, known) !== true))
            cases.push({ scenario, route });
    }
    return cases;
}
function overCases(problem, cases, scenario, read) {
    return cases
        .slice(1)
        .reduce((rest, one) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_0__/* .ite */ .d$)(problem.scenarios.within(scenario, one.scenario), read(one.route), rest), read((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(cases, 0).route));
}
function filledRoute(problem, node, cases, scenario) {
    if (cases.length > 1 && scenario === problem.scenarios.symbolic) {
        return problem.observed((_, read) => overCases(problem, cases, scenario, read), node);
    }
    return (caseFor(problem, cases, scenario) ?? (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(cases, 0)).route;
}
/** That the node holds the route which its neighbours assume, so that the simulator is never trusted. */
function filledObligation(problem, node, cases, location) {
    return {
        kind: 'guarantee',
        id: `filled ${(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(problem.graph.nodes, node)}`,
        node,
        property: null,
        holds: (routeAt, scenario) => overCases(problem, cases, scenario, (route) => problem.same(routeAt(node), route)),
        explain: (_, scenario) => ({
            expected: problem.view((caseFor(problem, cases, scenario) ?? (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(cases, 0)).route),
            location,
            message: 'can hold a route other than the simulated one, which its neighbours assume where the interface is loose',
        }),
    };
}


/***/ }),

/***/ 6598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var _bgp_route_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8418);
/* harmony import */ var _bgp_fits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4559);
/* harmony import */ var _cut_fill_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3149);
/* harmony import */ var _lower_guarantee_obligation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2446);
/* harmony import */ var _simulate_region_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5298);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5012);
/* harmony import */ var _verify_real_violations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1672);
/* harmony import */ var _verify_violations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7319);








/** What the routers on the edges of the fragments really hold, for every destination. Throws `InputError`. */
async function observe(lowering, surveyor) {
    const named = [];
    const unnamed = [];
    for (const problem of lowering.problems) {
        const { outcomes, obstacle } = await surveyor.survey(problem.withQuietExternals());
        if (obstacle?.status === 'unlisted')
            lowering.failures.refuse();
        const seen = {
            ...routesIn(lowering, outcomes),
            varying: await varyingRouters(problem, outcomes, surveyor),
        };
        for (const { range, sample } of problem.destination.cells) {
            (problem.destination.named ? named : unnamed).push({ prefixes: range, sample, ...seen });
        }
    }
    return [...named, ...unnamed.sort((a, b) => b.prefixes.base.length - a.prefixes.base.length)];
}
function routesIn({ boundary, wiring }, [first, ...others]) {
    const { nodes } = wiring.graph;
    const edgeNodes = [...boundary].sort((a, b) => a - b);
    const routes = new Map(edgeNodes.map((node) => [
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(nodes, node),
        first ? (0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .Ul)(first.state.routeAt(node)) : 'none',
    ]));
    const scenarios = others.map(({ scenario, state }) => {
        const changed = new Map();
        for (const node of edgeNodes) {
            if (state.routeAt(node) === first?.state.routeAt(node))
                continue;
            const route = (0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .Ul)(state.routeAt(node));
            if (!(0,_bgp_fits_js__WEBPACK_IMPORTED_MODULE_5__/* .fits */ .l)((0,_bgp_fits_js__WEBPACK_IMPORTED_MODULE_5__/* .shapeOf */ .F)(route), routes.get((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(nodes, node)) ?? 'none'))
                changed.set((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(nodes, node), route);
        }
        return { down: [...(scenario.down ?? [])], changed };
    });
    return { routes, scenarios };
}
/** The edge routers of which neither the present entries nor exact ones hold whatever the externals announce. */
async function varyingRouters(problem, quiet, surveyor) {
    const { lowering, graph } = problem;
    let varying = problem.announcements.length > 0
        ? [...problem.exposed].filter((node) => lowering.boundary.has(node))
        : [];
    const exactEntries = (node) => (0,_cut_fill_js__WEBPACK_IMPORTED_MODULE_6__/* .fillIn */ .pz)(problem, quiet, node)
        .map(({ scenario, route }) => ({
        location: lowering.location,
        routers: [],
        prefixes: [],
        whenDown: [...(scenario.down ?? [])],
        route: (0,_bgp_fits_js__WEBPACK_IMPORTED_MODULE_5__/* .shapeOf */ .F)((0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .Ul)(route)),
    }))
        .reverse();
    for (const entriesAt of [(node) => problem.entriesAt(node), exactEntries]) {
        if (varying.length === 0 || graph.nodes.length > _verify_real_violations_js__WEBPACK_IMPORTED_MODULE_2__/* .UNCUT_SEARCH_LIMIT */ .p)
            break;
        const obligations = varying.map((node) => (0,_lower_guarantee_obligation_js__WEBPACK_IMPORTED_MODULE_1__/* .guaranteeObligation */ .XX)(lowering, node, entriesAt(node)));
        const { violations, undecided } = await (0,_verify_violations_js__WEBPACK_IMPORTED_MODULE_3__/* .findViolations */ .M)(problem, (0,_simulate_region_js__WEBPACK_IMPORTED_MODULE_7__/* .wholeNetwork */ .W)(graph), obligations, surveyor.solver, 'every');
        if (undecided === undefined)
            varying = violations.map(({ obligation }) => obligation.node);
    }
    return new Set(varying.map((node) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(graph.nodes, node)));
}


/***/ }),

/***/ 9688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ updateInterface)
});

// EXTERNAL MODULE: ./src/input/name-patterns.js
var name_patterns = __webpack_require__(4887);
// EXTERNAL MODULE: ./src/net/parse.js
var parse = __webpack_require__(5598);
// EXTERNAL MODULE: ./src/net/prefix.js
var prefix = __webpack_require__(4537);
;// CONCATENATED MODULE: ./src/yaml-edit/piece.js
/** Text that no YAML reader takes for a number, a date, a boolean or syntax. */
const HARMLESS = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w./~-]*$/i;
function needsQuotes(text) {
    return !HARMLESS.test(text);
}
function scalar(text, quoted = needsQuotes(text)) {
    return { kind: 'scalar', text, quoted, members: [] };
}
function list(members, block = false) {
    return { kind: 'list', text: '', members, block };
}
function map(pairs, block = false) {
    return { kind: 'map', text: '', members: pairs.map(([key, value]) => ({ ...value, key })), block };
}
/** The items of a list, or a single value as a list of one. */
function itemsOf(piece) {
    if (!piece)
        return [];
    return piece.kind === 'scalar' && piece.text !== '' ? [piece] : piece.members;
}
/** A mapping's own values, then those that its merge key brings in. The first for each key counts. */
function valuesOf({ members }) {
    const merged = members.find(({ key }) => key === '<<');
    if (!merged)
        return members;
    const sources = merged.kind === 'list' ? merged.members : [merged];
    return [...members.filter((member) => member !== merged), ...sources.flatMap(valuesOf)];
}
function lookUp(piece, key) {
    return valuesOf(piece).find((member) => member.key === key);
}
/** The mapping with a value in place of the key's own, or else added at `position`. */
function withValue(piece, key, value, position = piece.members.length) {
    const index = piece.members.findIndex((member) => member.key === key);
    const member = { ...value, key, span: piece.members[index]?.span };
    const members = index < 0 ? piece.members.toSpliced(position, 0, member) : piece.members.with(index, member);
    return { ...piece, members };
}
function sameValue(a, b) {
    if (a === b)
        return true;
    if (a.kind !== b.kind || a.text !== b.text || a.members.length !== b.members.length)
        return false;
    return a.members.every((member, i) => {
        const other = b.members[i];
        return other !== undefined && member.key === other.key && sameValue(member, other);
    });
}

// EXTERNAL MODULE: ../../node_modules/yaml/dist/index.js
var dist = __webpack_require__(3483);
// EXTERNAL MODULE: ./src/yaml/parse-simple.js
var parse_simple = __webpack_require__(4241);
;// CONCATENATED MODULE: ./src/yaml-edit/read-pieces.js


/** Spaces, line ends and comments, and in a flow collection a comma. */
const GAP = /(?:[\s,]|#.*)*/y;
const NO_MEMBERS = [];
/** The document with the place of every value. Undefined if the text holds none, or is not YAML. */
function readPieces(text) {
    const simple = (0,parse_simple/* parseSimple */.W)(text);
    if (simple)
        return fromSimple(text, simple, simple.offset, simple.offset, undefined);
    const document = (0,dist/* parseAllDocuments */.hR)(text, { uniqueKeys: false }).find(({ contents }) => !(0,dist/* isScalar */.jn)(contents));
    if (!document?.contents || document.errors.length > 0)
        return undefined;
    const start = document.contents.range[0];
    return new LibraryReader(text).read(document.contents, start, start, undefined);
}
function pastGap(text, from) {
    GAP.lastIndex = from;
    GAP.test(text);
    return GAP.lastIndex;
}
function isQuote(character) {
    return character === '"' || character === "'";
}
/** Simple YAML has no anchors, tags or escapes. */
function fromSimple(text, node, head, lead, key) {
    const { offset: start, end } = node;
    if (start === end)
        return nothing(head, lead, key);
    const span = { head, lead, start, end };
    if (node.kind === 'scalar') {
        const value = node.text ?? text.slice(start, end);
        return { kind: 'scalar', text: value, members: NO_MEMBERS, key, quoted: isQuote(text[start]), span };
    }
    const block = text[start] !== '[' && text[start] !== '{';
    const members = node.kind === 'map'
        ? node.pairs.map(({ key, offset, value }) => fromSimple(text, value, offset, offset + key.length + (isQuote(text[offset]) ? 3 : 1), key))
        : node.items.map((item) => {
            const dash = block ? text.lastIndexOf('-', item.offset - 1) : item.offset;
            return fromSimple(text, item, dash, block ? dash + 1 : dash, undefined);
        });
    return { kind: node.kind, text: '', members, key, block, span };
}
function nothing(head, lead, key) {
    return { kind: 'scalar', text: '', members: NO_MEMBERS, key, span: { head, lead, start: lead, end: lead } };
}
class LibraryReader {
    text;
    anchors = new Map();
    constructor(text) {
        this.text = text;
    }
    /** `after` is past the colon or dash. */
    read(node, head, after, key) {
        const lead = this.past(/(?:[ \t]*[&!][^\s,[\]{}]*)*/y, after);
        if (!node || node.range[0] === node.range[1])
            return nothing(head, lead, key);
        const [start, stated] = node.range;
        if ((0,dist/* isAlias */.Vj)(node)) {
            const span = { head, lead, start, end: stated, alias: node.source };
            return { ...(this.anchors.get(node.source) ?? nothing(head, lead, key)), key, span };
        }
        const anchor = node.anchor
            ? { name: node.anchor, at: this.text.lastIndexOf(`&${node.anchor}`, start) }
            : undefined;
        const piece = this.value(node, { head, lead, start, end: stated, anchor }, key);
        if (anchor)
            this.anchors.set(anchor.name, piece);
        return piece;
    }
    value(node, span, key) {
        if ((0,dist/* isScalar */.jn)(node)) {
            const end = span.start + this.text.slice(span.start, span.end).trimEnd().length;
            const quoted = node.type !== 'PLAIN';
            return { kind: 'scalar', text: node.source, members: NO_MEMBERS, key, quoted, span: { ...span, end } };
        }
        const block = !node.flow;
        const members = [];
        const nextHead = () => pastGap(this.text, members.at(-1)?.span.end ?? span.start + (block ? 0 : 1));
        if ((0,dist/* isMap */.jh)(node)) {
            for (const pair of node.items) {
                const name = this.read(pair.key, nextHead(), nextHead(), undefined);
                members.push(this.read(pair.value, name.span.head, this.past(/(?:\s*:)?/y, name.span.end), name.text));
            }
        }
        else {
            for (const item of node.items)
                members.push(this.read(item, nextHead(), nextHead() + (block ? 1 : 0), undefined));
        }
        const end = block ? (members.at(-1)?.span.end ?? span.end) : span.end;
        return { kind: (0,dist/* isMap */.jh)(node) ? 'map' : 'list', text: '', members, key, block, span: { ...span, end } };
    }
    past(sticky, from) {
        sticky.lastIndex = from;
        return sticky.test(this.text) ? sticky.lastIndex : from;
    }
}

;// CONCATENATED MODULE: ./src/yaml-edit/collections.js
/** Adds and removes whole lines. Comments on lines of their own stay, with the member that follows them. */
function editBlock({ edits, renderer, slots, appended, revise }) {
    const first = slots[0].old;
    const column = edits.column(first.span.head);
    const dash = edits.match(/- +(?=[^\s#])/y, first.span.head) || '- ';
    const isList = first.key === undefined;
    const spaced = isList && slots.length > 1 && edits.match(/\n *\n/y, edits.lineEnd(first.span.end)) !== '';
    const inlineItems = isList && slots.every(({ old }) => !old.block && !old.span.alias);
    const render = (member) => renderer.blockMember(inlineItems ? { ...member, block: false } : member, column, dash);
    let previous;
    const insert = (members) => {
        for (const member of members) {
            const blank = spaced ? '\n' : '';
            if (previous)
                edits.insert(endOfMember(edits, previous, column), blank + render(member));
            else
                edits.insert(aboveComments(edits, first.span.head), render(member) + blank);
        }
    };
    for (const { old, kept, inserted } of slots) {
        insert(inserted);
        if (kept) {
            revise(old, kept);
        }
        else {
            const start = edits.lineBreakBefore(old.span.head);
            const blankAbove = spaced && edits.text[start - 1] === '\n';
            edits.replace(blankAbove ? start - 1 : start, edits.lineEnd(old.span.end));
        }
        previous = old.span;
    }
    insert(appended);
}
/** Comments that are indented further than the member belong to it. */
function endOfMember(edits, { end }, column) {
    let at = edits.lineEnd(end);
    while (edits.match(/\n *#/y, at).length - 2 > column)
        at = edits.lineEnd(at + 1);
    return at;
}
function aboveComments(edits, head) {
    let at = edits.lineBreakBefore(head);
    while (at > 0 && edits.match(/\n *#/y, edits.lineBreakBefore(at)))
        at = edits.lineBreakBefore(at);
    return at;
}
/** Each member owns the comma after it. */
function editFlow({ edits, renderer, slots, appended, revise }) {
    const commaOf = ({ end }) => {
        const at = end + edits.match(/(?:\s|#.*)*/y, end).length;
        return edits.text[at] === ',' ? at : undefined;
    };
    const aloneOnLine = ({ head, end }) => edits.startsLine(head) && edits.match(/ *,? *(?:#.*)?\n/y, end) !== '';
    const separator = (span) => aloneOnLine(span) ? `\n${' '.repeat(edits.column(span.head))}` : ' ';
    const last = slots.at(-1) ?? slots[0];
    const trailing = commaOf(last.old.span) !== undefined;
    let left = slots.reduce((sum, { kept, inserted }) => sum + inserted.length + (kept ? 1 : 0), appended.length);
    const nextComma = () => (--left > 0 || trailing ? ',' : '');
    for (const { old, kept, inserted } of slots) {
        const { span } = old;
        const alone = aloneOnLine(span);
        for (const member of inserted) {
            const text = renderer.inlineMember(member) + nextComma();
            if (alone)
                edits.insert(aboveComments(edits, span.head), separator(span) + text);
            else
                edits.insert(span.head, left > 0 ? `${text} ` : text);
        }
        if (kept)
            revise(old, kept);
        else if (alone)
            edits.replace(edits.lineBreakBefore(span.head), edits.lineEnd(span.end));
        else
            edits.replace(span.head, span.end);
        const comma = commaOf(span);
        const wanted = kept !== undefined && nextComma() !== '';
        if (comma === undefined && wanted)
            edits.insert(span.end, ',');
        if (comma !== undefined && !wanted)
            edits.replace(comma, comma + edits.match(/,(?: +(?![ #]))?/y, comma).length);
    }
    const { span } = last.old;
    const alone = aloneOnLine(span);
    const at = alone ? edits.lineEnd(span.end) : (commaOf(span) ?? span.end - 1) + 1;
    appended.forEach((member, i) => {
        const gap = alone || last.kept || i > 0 ? separator(span) : '';
        edits.insert(at, gap + renderer.inlineMember(member) + nextComma());
    });
}

;// CONCATENATED MODULE: ./src/yaml-edit/render.js

/** Plain text that would not survive inside brackets. */
const FLOW_SYNTAX = /[,[\]{}\n]/;
function quote(text) {
    return JSON.stringify(text).replace(/[\x7f-\xa0\u2028\u2029\ufeff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function label({ key }) {
    if (key === undefined)
        return '';
    return `${key !== '<<' && needsQuotes(key) ? quote(key) : key}: `;
}
class Renderer {
    padding;
    /** `padding` goes inside braces. */
    constructor(padding) {
        this.padding = padding;
    }
    inline(piece) {
        if (piece.kind === 'scalar')
            return piece.quoted || FLOW_SYNTAX.test(piece.text) ? quote(piece.text) : piece.text;
        const members = piece.members.map((member) => this.inlineMember(member)).join(', ');
        if (piece.kind === 'list')
            return `[${members}]`;
        return members ? `{${this.padding}${members}${this.padding}}` : '{}';
    }
    inlineMember(member) {
        return label(member) + this.inline(member);
    }
    /** A member of a block collection, each of its lines after a line end. */
    blockMember(member, column, dash = '- ') {
        const margin = `\n${' '.repeat(column)}`;
        if (!member.block || member.members.length === 0) {
            return margin + (member.key === undefined ? dash : '') + this.inlineMember(member);
        }
        if (member.key !== undefined)
            return margin + label(member).trimEnd() + this.blockMembers(member, column + 2);
        return margin + dash + this.blockMembers(member, column + dash.length).trimStart();
    }
    blockMembers(piece, column) {
        return piece.members.map((member) => this.blockMember(member, column)).join('');
    }
}

;// CONCATENATED MODULE: ./src/yaml-edit/text-edits.js
/** Changes to a text that do not overlap. Insertions at one place keep their order. */
class TextEdits {
    text;
    edits = [];
    constructor(text) {
        this.text = text;
    }
    replace(start, end, text = '') {
        this.edits.push({ start, end, text });
    }
    insert(at, text) {
        this.replace(at, at, text);
    }
    result() {
        const parts = [];
        let copied = 0;
        for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
            parts.push(this.text.slice(copied, start), text);
            copied = Math.max(copied, end);
        }
        return parts.join('') + this.text.slice(copied);
    }
    column(at) {
        return at === 0 ? 0 : at - this.text.lastIndexOf('\n', at - 1) - 1;
    }
    /** The line end before the line that holds `at`. */
    lineBreakBefore(at) {
        return Math.max(0, at - this.column(at) - 1);
    }
    lineEnd(at) {
        const end = this.text.indexOf('\n', at);
        return end < 0 ? this.text.length : end;
    }
    startsLine(at) {
        return this.text.slice(at - this.column(at), at).trim() === '';
    }
    /** What a sticky expression matches at that place, or ''. */
    match(sticky, at) {
        sticky.lastIndex = at;
        return sticky.exec(this.text)?.[0] ?? '';
    }
}

;// CONCATENATED MODULE: ./src/yaml-edit/rewrite.js





/** Makes a document say `next`, a revision of its `root`, and leaves all text alone that need not change. */
function rewriteYaml(text, root, next) {
    if (sameValue(root, next))
        return text;
    const rewriter = new Rewriter(text);
    rewriter.revise(root, next, false);
    const result = rewriter.edits.result();
    const reread = readPieces(result);
    if (!reread || !sameValue(reread, next))
        throw new Error('The YAML could not be edited in its present layout. Write it with plain "key: value" lines.');
    return result;
}
function writeYaml(root) {
    return `${new Renderer('').blockMembers(root, 0).trimStart()}\n`;
}
class Rewriter {
    edits;
    renderer;
    anchors = new Map();
    mayHaveAnchors;
    constructor(text) {
        this.edits = new TextEdits(text);
        this.renderer = new Renderer(/\{ \w/.test(text) ? ' ' : '');
        this.mayHaveAnchors = text.includes('&');
    }
    revise(old, next, inBlock) {
        if (old === next && !this.mayHaveAnchors)
            return;
        const { alias, anchor } = old.span;
        if (alias !== undefined)
            return this.reviseAlias(alias, old, next);
        if (old.kind === next.kind && old.members.length > 0)
            this.reviseMembers(old, next);
        else if (!sameValue(old, next))
            this.replace(old, next, inBlock);
        if (anchor)
            this.anchors.set(anchor.name, { value: next, unusedAt: anchor.at });
    }
    /** Where the anchored value has changed or gone, the anchor moves to the first alias that needs the old one. */
    reviseAlias(name, old, next) {
        const anchor = this.anchors.get(name);
        if (anchor && sameValue(anchor.value, next)) {
            anchor.unusedAt = undefined;
            return;
        }
        const moves = !anchor || (anchor.unusedAt !== undefined && sameValue(old, next));
        if (moves)
            this.anchors.set(name, { value: next });
        if (moves && anchor?.unusedAt !== undefined) {
            const [start, end] = [anchor.unusedAt, anchor.unusedAt + 1 + name.length];
            if (this.edits.text[end] === ' ')
                this.edits.replace(start, end + 1);
            else
                this.edits.replace(this.edits.text[start - 1] === ' ' ? start - 1 : start, end);
        }
        this.edits.replace(old.span.start, old.span.end, (moves ? `&${name} ` : '') + this.renderer.inline(next));
    }
    reviseMembers(old, next) {
        const own = new Set(old.members.map(({ span }) => span));
        const staying = new Map();
        let appended = [];
        for (const member of next.members) {
            if (member.span && own.has(member.span)) {
                staying.set(member.span, { kept: member, inserted: appended });
                appended = [];
            }
            else {
                appended.push(member);
            }
        }
        const [first, ...rest] = old.members.map((member) => ({
            old: member,
            ...(staying.get(member.span) ?? { kept: undefined, inserted: [] }),
        }));
        if (!first)
            return;
        const block = old.block === true;
        if (block && next.members.length === 0)
            this.edits.insert(old.span.lead, ` ${this.renderer.inline(next)}`);
        (block ? editBlock : editFlow)({
            edits: this.edits,
            renderer: this.renderer,
            slots: [first, ...rest],
            appended,
            revise: (member, kept) => this.revise(member, kept, block),
        });
    }
    replace(old, next, inBlock) {
        const { edits, renderer } = this;
        const { head, lead, start, end } = old.span;
        if (inBlock && next.block && next.members.length > 0) {
            edits.replace(lead, end);
            edits.insert(edits.lineEnd(end), renderer.blockMembers(next, edits.column(head) + 2));
        }
        else if (old.block) {
            edits.insert(lead, ` ${renderer.inline(next)}`);
            edits.replace(edits.startsLine(start) ? edits.lineBreakBefore(start) : lead, edits.lineEnd(end));
        }
        else {
            edits.replace(start, end, (start === end ? ' ' : '') + renderer.inline(next));
        }
    }
}

// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/bgp/fits.js
var fits = __webpack_require__(4559);
// EXTERNAL MODULE: ./src/interface-file/update-ledger.js
var update_ledger = __webpack_require__(3819);
;// CONCATENATED MODULE: ./src/interface-file/update-cells.js


/** A router's entries under any of the conditions, in order. */
function matching(page, router, conditions) {
    let found = [];
    for (const condition of conditions) {
        const more = page.entries.get(condition)?.get(router);
        if (!more)
            continue;
        const [last, first] = [found.at(-1), more[0]];
        const inOrder = (0,update_ledger/* earlier */.X)(last, first) === last;
        found = last ? [...found, ...more] : more;
        if (last && !inOrder)
            found = found.toSorted((a, b) => (0,update_ledger/* compareRanks */.dL)(a.rank, b.rank));
    }
    return found;
}
/** Whether the first of the entries, or else the default, says what it should. */
function isServed(cell, entries, exactly = cell.source !== undefined) {
    const { wanted } = cell;
    for (const entry of entries) {
        const { route } = entry;
        // People may be vague, but an `any` written for a range is not meant for the classes inside it.
        const loosens = (exactly || entry.written !== undefined) && !isExact(route);
        if (wanted === 'any' ? route !== 'any' : loosens || !(0,fits/* fits */.l)(route, wanted))
            return false;
        if ((0,update_ledger/* coversWhole */.Gq)(entry, cell.page))
            return true;
    }
    return wanted === 'none';
}
function isExact(route) {
    if (typeof route === 'string')
        return route === 'none';
    const { asPath, communities, origin, localPref, med } = route;
    return (![asPath, communities, origin].includes('any') && localPref.min === localPref.max && med.min === med.max);
}
function shapeFor(wanted) {
    return wanted === 'any' ? wanted : (0,fits/* shapeOf */.F)(wanted);
}
function keyOfRoute(wanted) {
    if (typeof wanted === 'string')
        return wanted;
    return `${wanted.asPath.join()} ${wanted.communities.join()} ${wanted.localPref} ${wanted.med} ${wanted.origin}`;
}

;// CONCATENATED MODULE: ./src/interface-file/update-add.js




/** Further below 0 than any count of entries. */
const BEFORE = -(2 ** 40);
/** Writes new entries, each before those that it overrides and after those that override it. */
class Adder {
    ledger;
    old;
    order;
    homes = new Map();
    firstOfSmaller = new Map();
    constructor(ledger, routers) {
        this.ledger = ledger;
        this.old = [...ledger.entries];
        this.order = new Map(routers.map((router, position) => [router, position]));
    }
    /** At the end of the list, entries of a greater `depth` come first. */
    add(cells, round, depth) {
        const overridden = (cell) => cell.entries[0];
        const supersets = this.ledger.strictSupersets(round.scenario);
        const inUse = new Map([...round.pages].map((page) => [page, supersets.filter((one) => page.entries.has(one))]));
        for (const group of this.groups(cells)) {
            const next = group.map(overridden).reduce(update_ledger/* earlier */.X);
            const overriding = group.flatMap((cell) => {
                const limit = overridden(cell);
                return matching(cell.page, cell.router, inUse.get(cell.page) ?? []).filter((entry) => (0,update_ledger/* earlier */.X)(entry, limit) === entry);
            });
            const end = [this.old.length, -depth, this.serial()];
            const place = [...this.preferred(group, round.scenario), end, next ? this.before(next) : end].find((rank) => (!next || (0,update_ledger/* compareRanks */.dL)(rank, next.rank) < 0) &&
                overriding.every((entry) => (0,update_ledger/* compareRanks */.dL)(entry.rank, rank) < 0));
            if (place) {
                this.write(group, round.scenario, place);
                continue;
            }
            for (const [entry, part] of (0,collections/* groupBy */.$z)(group, overridden)) {
                for (const smaller of this.groups(part)) {
                    this.write(smaller, round.scenario, entry ? this.before(entry) : [this.old.length + 1, this.serial()]);
                }
            }
        }
    }
    /** The routers that share a route, joined across the prefixes for which the same routers share it. */
    groups(cells) {
        const position = ({ router }) => this.order.get(router) ?? 0;
        const rows = [...(0,collections/* groupBy */.$z)(cells, ({ page }) => page)]
            .sort(([a], [b]) => (0,prefix/* comparePrefixes */.W6)(a.observation.prefixes.base, b.observation.prefixes.base))
            .flatMap(([, ofPage]) => {
            ofPage.sort((a, b) => position(a) - position(b));
            const byRoute = (0,collections/* groupBy */.$z)(ofPage, ({ wanted }) => keyOfRoute(wanted));
            return [...byRoute.values()].sort(([a], [b]) => distance(a.wanted) - distance(b.wanted));
        });
        const alike = (0,collections/* groupBy */.$z)(rows, (row) => `${keyOfRoute(row[0].wanted)} ${row.map(position).join()}`);
        return [...alike.values()].map(([first, ...rest]) => [...first, ...rest.flat()]);
    }
    /** Where a reader would look: beside the entry that it was split from, or among those for its prefix. */
    preferred(group, { down }) {
        const [{ source, page }] = group;
        const ranks = source ? [this.after(source), this.before(source)] : [];
        if (down.length > 0) {
            const pages = [...new Set(group.map((cell) => cell.page))];
            const first = pages.map((one) => this.firstWithFewerDown(one, down.length)).reduce(update_ledger/* earlier */.X);
            if (first)
                ranks.push(this.before(first));
        }
        if (!this.homes.has(page))
            this.homes.set(page, this.home(page));
        const home = this.homes.get(page);
        return home ? [...ranks, [...home, this.serial()]] : ranks;
    }
    /** Keeping to the order of prefixes spares two changes that each add one a merge conflict. */
    home({ observation: { prefixes, sample } }) {
        if (!(0,prefix/* isSinglePrefix */.d2)(prefixes))
            return undefined;
        const compare = ({ prefixes: [first] }) => first && (0,prefix/* isSinglePrefix */.d2)(first) ? (0,prefix/* comparePrefixes */.W6)(first.base, sample) : -1;
        const last = this.old.findLast((entry) => compare(entry) === 0);
        if (last)
            return [...last.rank, -BEFORE];
        const following = this.old.find((entry) => compare(entry) > 0);
        return following && [...following.rank, BEFORE];
    }
    firstWithFewerDown(page, count) {
        const known = (0,collections/* remember */.kY)(this.firstOfSmaller, count, () => new Map());
        const found = (0,collections/* remember */.kY)(known, page, () => {
            let first;
            for (const [{ down }, byRouter] of page.entries) {
                if (down.length < count)
                    for (const [entry] of byRouter.values())
                        first = (0,update_ledger/* earlier */.X)(entry, first);
            }
            return first ?? null;
        });
        return found ?? undefined;
    }
    write(group, when, rank) {
        const [{ wanted }] = group;
        this.ledger.add({
            rank,
            index: undefined,
            when,
            routers: [...new Set(group.map(({ router }) => router))],
            prefixes: [...new Set(group.map(({ page }) => page.observation.prefixes))],
            route: shapeFor(wanted),
            written: wanted,
        });
    }
    before({ rank }) {
        return [...rank, BEFORE + this.serial()];
    }
    after({ rank }) {
        return [...rank, this.serial()];
    }
    serial() {
        return this.ledger.entries.length + 1;
    }
}
/** Orders a prefix's entries from its origin outwards. */
function distance(wanted) {
    if (typeof wanted !== 'string')
        return wanted.asPath.length;
    return wanted === 'none' ? -1 : Number.MAX_SAFE_INTEGER;
}

;// CONCATENATED MODULE: ./src/interface-file/update-mend.js



/**
 * Edits the old entries that are wrong in the very scenario that they name, and returns the cells that then
 * still need an entry.
 */
function mendEntries(ledger, round, byPattern) {
    const tried = new Set();
    for (;;) {
        const wrong = round.cells.filter((cell) => !isServed(cell, cell.entries));
        const faulty = new Set();
        for (const cell of wrong) {
            const entry = cell.entries[0];
            if (entry?.index === undefined || entry.when !== round.scenario || tried.has(entry))
                continue;
            if (!faulty.has(entry) && !isServed(cell, [entry], false))
                faulty.add(entry);
        }
        if (faulty.size === 0)
            return wrong;
        const affected = round.cells.filter(({ entries }) => entries.some((entry) => faulty.has(entry)));
        let shrunk = false;
        for (const [entry, cells] of (0,collections/* groupBy */.$z)(affected, ({ entries }) => entries[0])) {
            if (!entry || !faulty.has(entry))
                continue;
            tried.add(entry);
            const { routers, prefixes } = mend(ledger, round, entry, cells, byPattern);
            if (routers.length === entry.routers.length && prefixes.length === entry.prefixes.length)
                continue;
            ledger.change(entry, routers, prefixes);
            shrunk = true;
        }
        if (shrunk)
            for (const cell of affected)
                cell.entries = matching(cell.page, cell.router, round.conditions);
    }
}
/**
 * Corrects the route of an entry that is wrong throughout, and returns what the entry should go on to cover.
 * It keeps every cell that it is right about; a wrong one that it cannot shed gets an entry before it.
 */
function mend(ledger, round, entry, cells, byPattern) {
    const pagesOf = new Map(entry.prefixes.map((range) => [range, ledger.pagesIn(range)]));
    const isPinned = (range) => (pagesOf.get(range) ?? []).some((page) => (0,prefix/* isSinglePrefix */.d2)(range) ? !round.pages.has(page) : round.finished.has(page));
    const pinned = entry.prefixes.some(isPinned);
    let right = new Set(cells.filter((cell) => isServed(cell, [entry], false)));
    const rewrite = right.size === 0 && !pinned;
    if (rewrite) {
        const needy = cells.filter((cell) => !isServed(cell, cell.entries.slice(1), true));
        const [largest] = [...(0,collections/* groupBy */.$z)(needy, ({ wanted }) => keyOfRoute(wanted)).values()].sort((a, b) => b.length - a.length);
        if (!largest)
            return { routers: [], prefixes: [] };
        entry.written = largest[0].wanted;
        entry.route = shapeFor(entry.written);
        right = new Set(largest);
    }
    const wrong = cells.filter((cell) => !right.has(cell));
    for (const cell of wrong)
        cell.source = entry;
    const rightRouters = new Set([...right].map(({ router }) => router));
    const canLeave = (router) => !pinned && !rightRouters.has(router) && (rewrite || !byPattern(entry.index ?? -1, router));
    const leaving = new Set(wrong.map(({ router }) => router).filter(canLeave));
    const rightPages = new Set([...right].map(({ page }) => page));
    const wrongPages = new Set(wrong.map(({ page }) => page));
    const stays = (range) => {
        const pages = pagesOf.get(range) ?? [];
        if (pages.length === 0)
            return !rewrite;
        return (isPinned(range) ||
            pages.some((page) => rightPages.has(page)) ||
            !pages.some((page) => wrongPages.has(page)));
    };
    return {
        routers: entry.routers.filter((router) => !leaving.has(router)),
        prefixes: entry.prefixes.filter(stays),
    };
}

;// CONCATENATED MODULE: ./src/interface-file/update-plan.js






/**
 * The list of entries that is right about every observation and differs least from the old one.
 *
 * An entry matters only in the scenarios that include its own, and a range only to the classes inside it. So
 * going from small scenarios to large, and from wide ranges to narrow, no step undoes an earlier one.
 */
function planEntries(old, observations, routers, byPattern) {
    const ledger = new update_ledger/* Ledger */.Oc(observations);
    old.forEach(({ routers, prefixes, whenDown, route }, index) => {
        ledger.add({ rank: [index], index, when: ledger.condition(whenDown), routers, prefixes, route });
    });
    removeGonePrefixes(ledger);
    const adder = new Adder(ledger, routers);
    const layers = layersOf(ledger.pages);
    for (const [scenario, changes] of scenariosOf(ledger)) {
        const conditions = ledger.subsets(scenario);
        const finished = new Set();
        layers.forEach((pages, depth) => {
            const cells = [...pages].flatMap((page) => cellsOf(page, scenario, conditions, changes.get(page)));
            const round = { scenario, conditions, pages, finished, cells };
            const unserved = mendEntries(ledger, round, byPattern);
            if (unserved.length > 0)
                adder.add(unserved, round, depth);
            for (const page of pages)
                finished.add(page);
        });
    }
    return ledger.entries
        .filter((entry) => entry.routers.length > 0 && entry.prefixes.length > 0)
        .sort((a, b) => (0,update_ledger/* compareRanks */.dL)(a.rank, b.rank));
}
/** A prefix that has left the network takes all its entries with it, also those that happen to say `none`. */
function removeGonePrefixes(ledger) {
    const withdrawn = new Set(ledger.pages.filter((page) => isWithdrawn(page, ledger.always)));
    for (const entry of ledger.entries) {
        const isBan = entry.route === 'none' && entry.when === ledger.always;
        const remains = (range) => {
            const [page] = ledger.pagesIn(range);
            return page ? !((0,prefix/* isSinglePrefix */.d2)(range) && withdrawn.has(page)) : isBan;
        };
        if (!entry.prefixes.every(remains))
            ledger.change(entry, entry.routers, entry.prefixes.filter(remains));
    }
}
function isWithdrawn({ observation, entries }, always) {
    const { routes, scenarios, varying } = observation;
    const isEmpty = (held) => [...held.values()].every((route) => route === 'none');
    if (varying.size > 0 || !isEmpty(routes) || !scenarios.every(({ changed }) => isEmpty(changed)))
        return false;
    return [...routes.keys()].some((router) => typeof entries.get(always)?.get(router)?.[0]?.route === 'object');
}
/** Sets of observations that do not overlap, widest first. */
function layersOf(pages) {
    const layers = [];
    for (const page of pages.toReversed()) {
        const { prefixes } = page.observation;
        if ((0,prefix/* isSinglePrefix */.d2)(prefixes))
            continue;
        const around = layers.findLastIndex((layer) => [...layer].some((other) => (0,update_ledger/* overlap */.EF)(prefixes, other.observation.prefixes)));
        (layers[around + 1] ??= new Set()).add(page);
    }
    return [...layers, new Set(pages.filter(({ observation }) => (0,prefix/* isSinglePrefix */.d2)(observation.prefixes)))];
}
function scenariosOf(ledger) {
    const scenarios = new Map([
        [ledger.always, new Map(ledger.pages.map((page) => [page, page.observation.routes]))],
    ]);
    for (const page of ledger.pages) {
        for (const { down, changed } of page.observation.scenarios) {
            (0,collections/* remember */.kY)(scenarios, ledger.condition(down), () => new Map()).set(page, changed);
        }
    }
    return [...scenarios].sort(([a], [b]) => a.down.length - b.down.length);
}
/** Leaves out the routers whose route and entry are the same as with nothing down. */
function cellsOf(page, { down }, conditions, changed) {
    if (!changed)
        return [];
    const { routes, varying } = page.observation;
    const routers = new Set(changed.keys());
    if (down.length === 0)
        for (const router of varying)
            routers.add(router);
    for (const condition of conditions) {
        if (condition.down.length > 0)
            for (const router of page.entries.get(condition)?.keys() ?? [])
                routers.add(router);
    }
    const cells = [];
    for (const router of routers) {
        const wanted = varying.has(router) ? 'any' : (changed.get(router) ?? routes.get(router));
        if (!wanted || down.includes(router))
            continue;
        cells.push({ page, router, wanted, entries: matching(page, router, conditions), source: undefined });
    }
    return cells;
}

// EXTERNAL MODULE: ./src/net/community.js
var community = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/interface-file/update-route.js



const UNBOUNDED = { min: 0, max: Infinity };
const ANY_ROUTE = {
    asPath: 'any',
    pathLength: UNBOUNDED,
    communities: 'any',
    localPref: UNBOUNDED,
    med: UNBOUNDED,
    origin: 'any',
};
const number = (value) => scalar(String(value), false);
const FIELDS = [
    {
        keys: ['as_path', 'path_length'],
        of: ({ asPath, pathLength }) => ({ asPath, pathLength }),
        value: ({ asPath }) => list(asPath.map(number)),
    },
    {
        keys: ['communities'],
        of: ({ communities }) => ({ communities }),
        value: ({ communities }) => communities.length > 0 ? list(communities.map((one) => scalar((0,community/* formatCommunity */.v4)(one)))) : undefined,
    },
    {
        keys: ['local_pref'],
        of: ({ localPref }) => ({ localPref }),
        value: ({ localPref }) => (localPref === 100 ? undefined : number(localPref)),
    },
    { keys: ['med'], of: ({ med }) => ({ med }), value: ({ med }) => (med === 0 ? undefined : number(med)) },
    {
        keys: ['origin'],
        of: ({ origin }) => ({ origin }),
        value: ({ origin }) => (origin === 'igp' ? undefined : scalar(origin)),
    },
];
function routePiece(route) {
    if (typeof route === 'string')
        return scalar(route);
    return map(FIELDS.flatMap(({ keys: [key], value }) => {
        const piece = value(route);
        return piece ? [[key, piece]] : [];
    }));
}
/** Changes only the fields that are wrong, so that what people left open stays open. */
function revisedRoute(old, shape, route) {
    if (!old || typeof shape !== 'object' || typeof route === 'string')
        return routePiece(route);
    if (old.members.some(({ key }) => key === '<<'))
        return routePiece(route);
    let revised = old;
    for (const { keys, of, value } of FIELDS) {
        if ((0,fits/* fits */.l)({ ...ANY_ROUTE, ...of(shape) }, route))
            continue;
        const piece = value(route);
        const position = revised.members.findIndex(({ key = '' }) => keys.includes(key));
        const dropped = piece ? keys.slice(1) : keys;
        revised = { ...revised, members: revised.members.filter(({ key = '' }) => !dropped.includes(key)) };
        if (!piece)
            continue;
        const before = old.members.find(({ key }) => key === keys[0]);
        revised = withValue(revised, keys[0], keepingItems(before, piece), position < 0 ? undefined : position);
    }
    return revised.members.length > 0 ? revised : routePiece(route);
}
/** In a list with an item to a line, the items that stay keep their lines. */
function keepingItems(old, next) {
    let from = 0;
    const members = next.members.map((item) => {
        const index = old?.members.findIndex(({ text }, i) => i >= from && text === item.text) ?? -1;
        from = Math.max(from, index + 1);
        return old?.members[index] ?? item;
    });
    return { ...next, members };
}

;// CONCATENATED MODULE: ./src/interface-file/update-interface.js








/** The text of an interface that fits the observations. What was right in the old text stays as it was. */
function updateInterface(input) {
    const { text = '', old, fragments, routers, observations } = input;
    const names = { routers: new name_patterns/* NameIndex */.SJ(routers), others: new name_patterns/* NameIndex */.SJ(input.otherDevices ?? []) };
    const root = readPieces(text);
    const items = (root && lookUp(root, 'guarantees')?.members) ?? [];
    const guarantees = old?.guarantees ?? [];
    if (items.length !== guarantees.length)
        throw new Error('The old interface was not read from this text.');
    const byPattern = (index, router) => {
        const item = items[index];
        const patterns = itemsOf(item && lookUp(item, 'routers')).filter((name) => !names.routers.has(name.text));
        return patterns.some((pattern) => names.routers.select(pattern.text).includes(router));
    };
    const entries = planEntries(guarantees, observations, routers, byPattern).map((entry) => {
        const [item, guarantee] = [items[entry.index ?? -1], guarantees[entry.index ?? -1]];
        return item && guarantee ? revisedEntry(item, guarantee, entry, names) : newEntry(entry);
    });
    let next = root ?? map([]);
    if (!lookUp(next, 'version'))
        next = withValue(next, 'version', scalar('1', false));
    const afterVersion = next.members.findIndex(({ key }) => key === 'version') + 1;
    next = withValue(next, 'fragments', revisedFragments(lookUp(next, 'fragments'), fragments, names), afterVersion);
    if (!root || items.length + entries.length > 0)
        next = withValue(next, 'guarantees', list(entries, true));
    if (root)
        return rewriteYaml(text, root, next);
    return text + (text === '' || text.endsWith('\n') ? '' : '\n') + writeYaml(next);
}
function revisedFragments(old, fragments, names) {
    const wanted = new Map(fragments.filter(({ routers }) => routers.length > 0).map(({ name, routers }) => [name, routers]));
    const stated = new Map((old ? valuesOf(old).toReversed() : []).map((value) => [value.key, value]));
    const isRight = ([name, routers]) => revisedNames(stated.get(name), routers, names) === stated.get(name);
    if (old && stated.size === wanted.size && [...wanted].every(isRight))
        return old;
    const kept = (old?.members ?? []).flatMap((member) => {
        const { key = '', span } = member;
        const routers = wanted.get(key);
        wanted.delete(key);
        return routers ? [{ ...revisedNames(member, routers, names), key, span }] : [];
    });
    const added = map([...wanted].map(([name, routers]) => [name, nameList(routers)]), true);
    return { ...added, members: [...kept, ...added.members] };
}
/** Keeps each name or pattern that selects some of the routers and no others. Returns `old` if that is all. */
function revisedNames(old, routers, names) {
    const items = itemsOf(old);
    if (old && items.length === routers.length && items.every(({ text }, i) => text === routers[i]))
        return old;
    const wanted = new Set(routers);
    const kept = items.filter(({ text }) => {
        const selected = names.routers.select(text);
        if (selected.length === 0)
            return names.others.select(text).length > 0;
        return selected.every((router) => wanted.has(router));
    });
    for (const { text } of kept)
        for (const router of names.routers.select(text))
            wanted.delete(router);
    if (old && kept.length === items.length && wanted.size === 0)
        return old;
    return list([...kept.map((item) => ({ ...item, key: undefined })), ...nameList([...wanted]).members]);
}
function revisedEntry(item, guarantee, entry, names) {
    let revised = item;
    const oldRouters = lookUp(item, 'routers');
    const routers = revisedNames(oldRouters, entry.routers, names);
    if (routers !== oldRouters)
        revised = withValue(revised, 'routers', routers);
    if (entry.prefixes.length !== guarantee.prefixes.length) {
        const remaining = new Set(entry.prefixes.map(prefix/* formatRange */.Lu));
        const kept = itemsOf(lookUp(item, 'prefixes')).filter(({ text }) => {
            const range = (0,parse/* parseRange */.RC)(text);
            return 'value' in range && remaining.has((0,prefix/* formatRange */.Lu)(range.value));
        });
        revised = withValue(revised, 'prefixes', kept.length > 0 ? list(kept) : rangeList(entry.prefixes));
    }
    if (entry.written) {
        revised = withValue(revised, 'route', revisedRoute(lookUp(item, 'route'), guarantee.route, entry.written));
    }
    return revised;
}
function newEntry({ routers, prefixes, when: { down }, written = 'none' }) {
    const condition = down.length > 0 ? [['when', map([['down', nameList(down)]])]] : [];
    return map([
        ['routers', nameList(routers)],
        ['prefixes', rangeList(prefixes)],
        ...condition,
        ['route', routePiece(written)],
    ], true);
}
function nameList(names) {
    return list(names.map((name) => scalar(name)));
}
function rangeList(ranges) {
    return list(ranges.map((range) => scalar((0,prefix/* formatRange */.Lu)(range), range.base.family === 6)));
}


/***/ }),

/***/ 3819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Gq: () => (/* binding */ coversWhole),
/* harmony export */   Oc: () => (/* binding */ Ledger),
/* harmony export */   X: () => (/* binding */ earlier),
/* harmony export */   dL: () => (/* binding */ compareRanks)
/* harmony export */ });
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);


function compareRanks(a, b) {
    for (let i = 0; i < a.length || i < b.length; i++) {
        const difference = (a[i] ?? 0) - (b[i] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
function earlier(a, b) {
    return a && (!b || compareRanks(a.rank, b.rank) < 0) ? a : b;
}
function overlap(a, b) {
    return a.min <= b.max && b.min <= a.max && ((0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(a.base, b.base) || (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(b.base, a.base));
}
/** A new range may cover only part of a class, and then the entries after it count too. */
function coversWhole(entry, { observation: { prefixes: inner } }) {
    if (entry.index !== undefined || (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .isSinglePrefix */ .d2)(inner))
        return true;
    return entry.prefixes.some(({ base, min, max }) => min <= inner.min && inner.max <= max && (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(base, inner.base));
}
/** The entries, indexed by observation, condition and router. */
class Ledger {
    pages;
    entries = [];
    bySample;
    conditions = new Map();
    byElement = new Map();
    always;
    constructor(observations) {
        this.pages = observations.map((observation) => ({ observation, entries: new Map() }));
        this.bySample = new Map(this.pages.map((page) => [page.observation.sample.text, page]));
        this.always = this.condition([]);
    }
    condition(elements) {
        const down = [...new Set(elements)];
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.conditions, down.toSorted().join('\n'), () => {
            const condition = { down };
            for (const element of down)
                (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.byElement, element, () => []).push(condition);
            return condition;
        });
    }
    /** The conditions that hold in a scenario. */
    subsets({ down }) {
        const sharing = new Set(down.flatMap((element) => this.byElement.get(element) ?? []));
        return [
            ...[...sharing].filter((other) => other.down.every((element) => down.includes(element))),
            this.always,
        ];
    }
    strictSupersets({ down }) {
        const sharing = down[0] === undefined ? [...this.conditions.values()] : (this.byElement.get(down[0]) ?? []);
        return sharing.filter((other) => other.down.length > down.length && down.every((one) => other.down.includes(one)));
    }
    /** The pages of a range in the old interface. */
    pagesIn(range) {
        if (!(0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .isSinglePrefix */ .d2)(range))
            return this.pages.filter(({ observation }) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .inRange */ .r4)(range, observation.sample));
        const page = this.bySample.get(range.base.text);
        return page ? [page] : [];
    }
    add(entry) {
        this.entries.push(entry);
        this.enter(entry);
    }
    change(entry, routers, prefixes) {
        for (const page of this.pagesOf(entry)) {
            const byRouter = page.entries.get(entry.when);
            for (const router of entry.routers) {
                byRouter?.set(router, byRouter.get(router)?.filter((other) => other !== entry) ?? []);
            }
        }
        entry.routers = routers;
        entry.prefixes = prefixes;
        this.enter(entry);
    }
    enter(entry) {
        for (const page of this.pagesOf(entry)) {
            const byRouter = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(page.entries, entry.when, () => new Map());
            for (const router of entry.routers) {
                const others = byRouter.get(router);
                byRouter.set(router, others ? [...others, entry].sort((a, b) => compareRanks(a.rank, b.rank)) : [entry]);
            }
        }
    }
    pagesOf({ index, prefixes }) {
        const touchedBy = (range) => {
            if (index !== undefined || (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .isSinglePrefix */ .d2)(range))
                return this.pagesIn(range);
            const own = this.pages.findIndex(({ observation }) => observation.prefixes === range);
            return this.pages.slice(0, own + 1).filter(({ observation }) => overlap(range, observation.prefixes));
        };
        return new Set(prefixes.flatMap(touchedBy));
    }
}


/***/ }),

/***/ 1672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ realViolations),
/* harmony export */   p: () => (/* binding */ UNCUT_SEARCH_LIMIT)
/* harmony export */ });
/* harmony import */ var _simulate_region_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5298);
/* harmony import */ var _simulate_simulate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7648);
/* harmony import */ var _violations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7319);



/** Scenarios that cannot be listed are searched by Z3 on the uncut network, up to this many nodes. */
const UNCUT_SEARCH_LIMIT = 150;
/**
 * What goes wrong in the whole network, with no assumptions, each in a smallest scenario that shows it.
 * `hints` are scenarios worth trying where there are too many to list.
 */
async function realViolations(problem, surveyor, { hints = [], only }) {
    const region = (0,_simulate_region_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeNetwork */ .W)(problem.graph);
    const open = new Set(region.nodes.flatMap((node) => problem.obligations(node)).filter(({ kind }) => kind === (only ?? kind)));
    const { outcomes, obstacle } = await surveyor.survey(problem);
    if (obstacle?.status !== 'unlisted') {
        return { violations: await violationsIn(problem, outcomes, open, surveyor), complete: !obstacle };
    }
    const hinted = [...new Set(hints)].flatMap((scenario) => {
        const state = (0,_simulate_simulate_js__WEBPACK_IMPORTED_MODULE_2__/* .simulate */ .J)(problem, scenario);
        return state ? [{ status: 'stable', scenario, state }] : [];
    });
    // What shows with nothing down is as small as it can be, and need not be searched for.
    const intact = hinted.filter(({ scenario }) => problem.scenarios.view(scenario).down.length === 0);
    const violations = await violationsIn(problem, intact, open, surveyor);
    const search = region.nodes.length <= UNCUT_SEARCH_LIMIT
        ? await (0,_violations_js__WEBPACK_IMPORTED_MODULE_0__/* .findViolations */ .M)(problem, region, [...open], surveyor.solver, 'every')
        : undefined;
    for (const { obligation } of search?.violations ?? [])
        open.delete(obligation);
    violations.push(...(search?.violations ?? []), ...(await violationsIn(problem, hinted, open, surveyor)));
    return { violations: violations.map(simplified), complete: !!search && search.undecided === undefined };
}
async function violationsIn(problem, outcomes, open, { clock }) {
    const violations = [];
    for (const { scenario, state } of outcomes) {
        await clock.breathe();
        for (const obligation of open) {
            if (!(0,_violations_js__WEBPACK_IMPORTED_MODULE_0__/* .isViolated */ .l)(obligation, state, scenario))
                continue;
            open.delete(obligation);
            violations.push({ problem, obligation, scenario, state });
        }
    }
    return violations;
}
/** Drops from the scenario whatever the violation does not need. */
function simplified(violation) {
    const { problem, obligation } = violation;
    for (const scenario of problem.scenarios.simpler?.(violation.scenario) ?? []) {
        const state = (0,_simulate_simulate_js__WEBPACK_IMPORTED_MODULE_2__/* .simulate */ .J)(problem, scenario);
        if (state && (0,_violations_js__WEBPACK_IMPORTED_MODULE_0__/* .isViolated */ .l)(obligation, state, scenario))
            return simplified({ problem, obligation, scenario, state });
    }
    return violation;
}


/***/ }),

/***/ 7319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ findViolations),
/* harmony export */   l: () => (/* binding */ isViolated)
/* harmony export */ });
/* harmony import */ var _encode_ask_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9561);
/* harmony import */ var _encode_encode_region_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9361);
/* harmony import */ var _encode_replay_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6681);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9209);




function isViolated(obligation, state, scenario) {
    return obligation.holds((node) => state.routeAt(node), scenario) !== true;
}
/**
 * Asks Z3 for a stable state of the region that breaks an obligation, in a scenario with as few failures as
 * possible, and replays it. With `every`, it asks again until the remaining obligations are proved.
 */
async function findViolations(problem, region, obligations, solver, extent) {
    const { scenarios } = problem;
    const encoding = (0,_encode_encode_region_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeRegion */ .P)(problem, region, scenarios.symbolic);
    const open = new Map(obligations.map((one) => [one, one.holds(encoding.routeAt, scenarios.symbolic)]));
    const violations = [];
    do {
        const result = await (0,_encode_ask_js__WEBPACK_IMPORTED_MODULE_0__/* .askForSmallest */ .IX)(solver, scenarios, (0,_encode_ask_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .and */ .Uo)(encoding.stable, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .not */ .AU)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)([...open.values()])))));
        if (result.status !== 'found')
            return { violations, undecided: result.status === 'unknown' ? result.reason : undefined };
        const { scenario } = result;
        const state = (0,_encode_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .replay */ .e)(problem, region, encoding, result);
        const broken = [...open.keys()].filter((obligation) => isViolated(obligation, state, scenario));
        if (broken.length === 0)
            throw new _encode_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .ReplayMismatch */ .o('it breaks nothing');
        for (const obligation of broken) {
            open.delete(obligation);
            violations.push({ problem, obligation, scenario, state });
        }
    } while (extent === 'every' && open.size > 0);
    return { violations };
}


/***/ })

};
