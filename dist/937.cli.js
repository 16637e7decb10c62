export const id = 937;
export const ids = [937];
export const modules = {

/***/ 1937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// UNUSED EXPORTS: checkIn

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/terms/describe.js
var describe = __webpack_require__(7348);
// EXTERNAL MODULE: ./src/cut/fill.js
var fill = __webpack_require__(3149);
;// CONCATENATED MODULE: ./src/cut/cut.js


/** A division of the nodes into fragments, applied to one problem after another. */
class Cut {
    fragments;
    surveyor;
    owners = [];
    separate;
    crossings = new WeakMap();
    constructor(fragments, surveyor) {
        this.fragments = fragments;
        this.surveyor = surveyor;
        for (const fragment of fragments)
            for (const node of fragment.nodes)
                this.owners[node] = fragment;
        this.separate = fragments.map((fragment) => ({ fragments: [fragment], nodes: fragment.nodes }));
    }
    fragmentOf(node) {
        return (0,collections.at)(this.owners, node);
    }
    cutEdges(graph) {
        let edges = this.crossings.get(graph);
        if (!edges) {
            edges = graph.edges.flatMap(({ from, to }, edge) => this.fragmentOf(from) === this.fragmentOf(to) ? [] : edge);
            this.crossings.set(graph, edges);
        }
        return edges;
    }
    /**
     * The method needs every assumption to be one exact route. A loose one is filled in by simulation, and the
     * filled-in route is then proved like any guarantee. Where that is not possible, the edge is left uncut.
     */
    async apply(problem) {
        const { graph, scenarios, couplings = [] } = problem;
        const looseEdges = (problem.exact ? [] : this.cutEdges(graph)).filter((edge) => problem.assumption(edge, scenarios.symbolic) === undefined);
        const ends = looseEdges.map((edge) => (0,collections.at)(graph.edges, edge));
        const survey = ends.length > 0 ? await this.surveyor.survey(problem) : { outcomes: [] };
        if (survey.obstacle) {
            const pieces = this.joining([...couplings, ...ends.map(({ from, to }) => [from, to])]);
            return { problem, pieces, looseEdges, filled: new Map() };
        }
        const senders = [...new Set(ends.map(({ from }) => from))];
        const filled = new Map(senders.map((node) => [node, (0,fill/* fillIn */.pz)(problem, survey.outcomes, node)]));
        return { problem, pieces: this.joining(couplings), looseEdges, filled };
    }
    joining(groups) {
        if (groups.length === 0)
            return this.separate;
        const members = new Map(this.fragments.map((fragment) => [fragment, [fragment]]));
        for (const nodes of groups) {
            const lists = [...new Set(nodes.map((node) => members.get(this.fragmentOf(node))))];
            const [largest = [], ...others] = lists.sort((a, b) => b.length - a.length);
            for (const fragment of others.flat()) {
                largest.push(fragment);
                members.set(fragment, largest);
            }
        }
        const alone = new Map(this.separate.map((piece) => [piece.fragments[0], piece]));
        return [...new Set(members.values())].map((fragments) => (fragments.length === 1 && alone.get(fragments[0])) || {
            fragments,
            nodes: fragments.flatMap(({ nodes }) => nodes).sort((a, b) => a - b),
        });
    }
}
/** The piece as an open problem, with the interface's routes on the edges that enter it. */
function regionOf({ problem, filled }, { nodes }) {
    const symbolic = new Map();
    return {
        nodes,
        input: (edge, scenario) => {
            const stated = problem.assumption(edge, scenario);
            if (stated !== undefined)
                return stated;
            const { from } = (0,collections.at)(problem.graph.edges, edge);
            const route = () => (0,fill/* filledRoute */.an)(problem, from, filled.get(from) ?? [], scenario);
            if (scenario !== problem.scenarios.symbolic)
                return route();
            if (!symbolic.has(from))
                symbolic.set(from, route());
            return symbolic.get(from);
        },
    };
}

;// CONCATENATED MODULE: ./src/cut/touched.js



/** For each fragment, the filled-in routes that it assumes or guarantees. An edit anywhere can change those. */
async function fillsOf(model, surveyor) {
    await model.prepare?.();
    const cut = new Cut(model.fragments, surveyor);
    const fills = new Map();
    for (const problem of model.problems) {
        await surveyor.clock.breathe();
        const { looseEdges, filled } = await cut.apply(problem);
        const { scenarios, graph } = problem;
        const texts = new Map();
        for (const { from, to } of looseEdges.map((edge) => (0,collections.at)(graph.edges, edge))) {
            const text = (0,collections/* remember */.kY)(texts, from, () => {
                const cases = filled
                    .get(from)
                    ?.map((one) => [
                    (0,describe/* describeTerm */.s)(scenarios.within(scenarios.symbolic, one.scenario)),
                    problem.identify(one.route),
                ]);
                return JSON.stringify([problem.name, (0,collections.at)(graph.nodes, from), cases]);
            });
            for (const node of [from, to])
                (0,collections/* remember */.kY)(fills, cut.fragmentOf(node), () => new Set()).add(text);
        }
    }
    return fills;
}
/** The fragments whose meaning no fragment of the base has. */
async function touchedFragments(base, head, surveyor) {
    const before = new Map(base.fragments.map((fragment) => [base.fingerprint(fragment), fragment]));
    const twins = new Map(head.fragments.map((fragment) => [fragment, before.get(head.fingerprint(fragment))]));
    const edited = head.fragments.filter((fragment) => !twins.get(fragment));
    if (edited.length === 0 || edited.length === head.fragments.length)
        return edited;
    const headFills = await fillsOf(head, surveyor);
    const baseFills = await fillsOf(base, surveyor);
    const text = (fills) => [...(fills ?? [])].sort().join('\n');
    return head.fragments.filter((fragment) => {
        const twin = twins.get(fragment);
        return !twin || text(headFills.get(fragment)) !== text(baseFills.get(twin));
    });
}
/** Deals the fragments out by size, back and forth, so that shards get equal numbers and similar work. */
function shardOf(fragments, index, count) {
    const bySize = fragments.toSorted((a, b) => b.nodes.length - a.nodes.length);
    return bySize.filter((_, place) => {
        const seat = place % count;
        return (Math.floor(place / count) % 2 === 0 ? seat : count - 1 - seat) === index - 1;
    });
}

// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
// EXTERNAL MODULE: ./src/input/workspace.js + 4 modules
var input_workspace = __webpack_require__(3749);
// EXTERNAL MODULE: ./src/nv/problem/digests.js
var problem_digests = __webpack_require__(9103);
// EXTERNAL MODULE: ./src/nv/problem/interface-text.js
var interface_text = __webpack_require__(849);
// EXTERNAL MODULE: ./src/nv/nv-model.js + 19 modules
var nv_model = __webpack_require__(9996);
// EXTERNAL MODULE: ./src/nv/syntax/reach.js
var reach = __webpack_require__(1795);
// EXTERNAL MODULE: ./src/nv/syntax/source.js
var source = __webpack_require__(7923);
;// CONCATENATED MODULE: ./src/nv/contract-changes.js






const MOST_EDGES_NAMED = 4;
const POSITIONS = new Set(['at', 'bodyStart', 'end']);
/** How a change edits what an NV program checks. A new or stricter assertion counts for nothing. */
function nvContractChanges(base, head) {
    if (!(base instanceof nv_model/* NvModel */.A && head instanceof nv_model/* NvModel */.A))
        return [];
    return [assertionChanges, scenarioChanges, interfaceChanges, partitionChanges]
        .flatMap((changes) => changes(base, head))
        .sort((a, b) => Number(b.weakens) - Number(a.weakens));
}
/** A new node or key changes the terms of a statement that nobody touched, so its wording is compared as well. */
function isWordedAs(program, statement, other, candidates) {
    const wording = (within, { value }) => JSON.stringify([value, ...[...(0,reach/* reach */.g)(within, [value]).definitions].map((definition) => definition.value)], (key, part) => (POSITIONS.has(key) ? undefined : part instanceof Map ? [...part] : part));
    const sought = wording(program, statement);
    return candidates.some((candidate) => wording(other, candidate) === sought);
}
function assertionChanges(base, head) {
    const printsOf = ({ network, digests }) => network.clauses.map(({ assertion, nodes, holds }) => ({
        assertion,
        print: (0,problem_digests/* digest */.b)([digests.layouts, nodes, digests.ofTemplate(holds)]),
    }));
    const kept = new Set(printsOf(head).map(({ print }) => print));
    const lost = new Set(printsOf(base).flatMap(({ assertion, print }) => (kept.has(print) ? [] : [assertion])));
    const [before, after] = [base.program.assertions, head.program.assertions];
    return [...lost]
        .filter((index) => !isWordedAs(base.program, (0,collections.at)(before, index), head.program, after))
        .map((index) => {
        const successor = before.length === after.length ? after[index] : undefined;
        return {
            kind: 'property',
            weakens: true,
            message: successor
                ? `An assertion was changed, and may check less: ${(0,interface_text/* quoteLine */.t)(successor.at)}`
                : `An assertion was removed or changed: ${(0,interface_text/* quoteLine */.t)((0,collections.at)(before, index).at)}`,
            location: successor ? (0,source/* locate */.x5)(successor.at) : head.location,
        };
    });
}
function scenarioChanges(base, head) {
    const printsOf = ({ network, digests }) => network.requirements.map(({ holds }) => (0,problem_digests/* digest */.b)([digests.layouts, digests.ofTerms([holds])]));
    const [known, prints] = [new Set(printsOf(base)), printsOf(head)];
    const narrowing = head.program.requirements
        .filter((_, i) => (0,collections.at)(head.network.requirements, i).holds !== true && !known.has((0,collections.at)(prints, i)))
        .filter((statement) => !isWordedAs(head.program, statement, base.program, base.program.requirements))
        .map(({ at: place }) => ({
        message: `A "require" was added or changed, and may leave out scenarios: ${(0,interface_text/* quoteLine */.t)(place)}`,
        place,
    }));
    const fixed = base.network.symbolics.flatMap(({ name }) => {
        const definition = head.program.definitions.get(name);
        const isGone = !definition && head.network.symbolics.length < base.network.symbolics.length;
        return isGone || definition?.kind === 'let'
            ? [{ message: `"${name}" is no longer symbolic.`, place: definition?.at }]
            : [];
    });
    return [...narrowing, ...fixed].map(({ message, place }) => ({
        kind: 'failures',
        weakens: true,
        message,
        location: place ? (0,source/* locate */.x5)(place) : head.location,
    }));
}
function interfaceChanges(base, head) {
    const annotated = ({ network }) => [...network.annotations.keys()].map((index) => [
        `${(0,collections.at)(network.graph.edges, index).from}~${(0,collections.at)(network.graph.edges, index).to}`,
        index,
    ]);
    const before = new Map(annotated(base));
    const changed = annotated(head).flatMap(([name, index]) => {
        const [old, now] = [
            base.network.annotations.get(before.get(name) ?? -1),
            head.network.annotations.get(index),
        ];
        if (!old || !now)
            return [];
        const edge = (0,collections.at)(head.network.graph.edges, index);
        const differs = (_, i) => base.digests.layouts === head.digests.layouts
            ? base.digests.ofTemplate(old.predicates[i]) !== head.digests.ofTemplate(now.predicates[i])
            : base.interfaces[i]?.textOf(edge) !== head.interfaces[i]?.textOf(edge);
        const text = head.interfaces.find(differs);
        return text ? [{ name, place: text.placeOf(edge), weakens: old.exact !== undefined && !now.exact }] : [];
    });
    return [...(0,collections/* groupBy */.$z)(changed, ({ weakens }) => weakens)].map(([weakens, edges]) => {
        const named = edges.slice(0, MOST_EDGES_NAMED).map(({ name }) => name);
        const more = edges.length > named.length ? ` and ${edges.length - named.length} more edges` : '';
        const message = `The interface was ${weakens ? 'loosened' : 'changed'} on ${named.join(', ')}${more}.`;
        return { kind: 'guarantee', weakens, message, location: (0,source/* locate */.x5)(edges[0].place) };
    });
}
function partitionChanges(base, head) {
    const common = Math.min(base.nodes.length, head.nodes.length);
    const groupsOf = ({ network }) => network.fragments
        .map(({ nodes }) => nodes.filter((node) => node < common).join())
        .filter(Boolean)
        .sort()
        .join(' ');
    if (groupsOf(base) === groupsOf(head))
        return [];
    const location = head.fragments[0]?.location ?? head.location;
    return [{ kind: 'fragments', weakens: false, message: 'The partition was changed.', location }];
}

// EXTERNAL MODULE: ./src/report/empty-report.js
var empty_report = __webpack_require__(8920);
// EXTERNAL MODULE: ./src/report/wording.js
var wording = __webpack_require__(3836);
// EXTERNAL MODULE: ./src/lower/prefix-cells.js
var prefix_cells = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/net/prefix.js
var net_prefix = __webpack_require__(4537);
;// CONCATENATED MODULE: ./src/review/common.js



const PLAIN = (0,wording/* plainStyle */.sj)((file) => file);
const MAX_NAMES = 5;
/** "a, b and c", or "a, b, c, d and 40 more". */
function some(names) {
    return (0,wording/* listNames */.Zv)([...new Set(names)], PLAIN, MAX_NAMES);
}
/** The prefixes in the `covered` ranges, in classes that neither those nor the `others` tell apart. */
function prefixClasses(covered, others = []) {
    const isRange = (range) => !(0,net_prefix/* isSinglePrefix */.d2)(range);
    const singles = new Map(covered.filter(net_prefix/* isSinglePrefix */.d2).map((range) => [range.base.text, range]));
    const named = [...singles.values()].map((range) => ({ range, sample: range.base }));
    const splitting = others.filter((range) => isRange(range) || !singles.has(range.base.text));
    const unnamed = (0,prefix_cells/* cellsOf */.n)([...new Set(covered.filter(isRange))], splitting, named.map(({ sample }) => sample));
    return [...named, ...unnamed].sort((a, b) => (0,net_prefix/* comparePrefixes */.W6)(a.range.base, b.range.base));
}

;// CONCATENATED MODULE: ./src/review/fragments.js


function ownersOf(contract) {
    const fragments = contract.interface?.fragments ?? [];
    return new Map(fragments.flatMap((fragment) => fragment.routers.map((router) => [router, fragment])));
}
/** The routers with a session to another fragment. Only their guarantees mean anything. */
function edgeRouters(contract, sessions = contract.network.sessions) {
    const owners = ownersOf(contract);
    const edge = new Set();
    for (const { from, to } of sessions) {
        if (owners.has(from) && owners.has(to) && owners.get(from) !== owners.get(to))
            edge.add(from).add(to);
    }
    return edge;
}
/** A new name for a fragment is no change, nor is a router that joins or leaves the network. */
function fragmentChanges(base, head) {
    const [before, after] = [base.interface, head.interface];
    const change = (weakens, message, location = (after ?? before)?.location) => (location ? [{ kind: 'fragments', weakens, message, location }] : []);
    if (!after)
        return change(true, 'The interface was removed, with all its guarantees.');
    if (!before)
        return change(false, `An interface was added, with ${(0,wording/* count */.U9)(after.fragments.length, 'fragment')}.`);
    const [oldOwners, newOwners] = [ownersOf(base), ownersOf(head)];
    const regrouped = after.fragments.filter((fragment) => {
        const [source, ...more] = new Set(fragment.routers.flatMap((router) => oldOwners.get(router) ?? []));
        return (more.length > 0 || source?.routers.some((router) => (newOwners.get(router) ?? fragment) !== fragment));
    });
    if (!regrouped[0])
        return [];
    const edge = edgeRouters(head);
    const unchecked = [...edgeRouters(base, head.network.sessions)].filter((router) => !edge.has(router));
    const total = before.fragments.length === after.fragments.length
        ? ''
        : `, which makes ${(0,wording/* count */.U9)(after.fragments.length, 'fragment')} in place of ${before.fragments.length}`;
    const loss = unchecked.length > 0 ? ` Guarantees no longer apply to ${some(unchecked)}.` : '';
    const message = `Routers were regrouped in ${some(regrouped.map(({ name }) => name))}${total}.${loss}`;
    return change(unchecked.length > 0, message, regrouped[0].location);
}

// EXTERNAL MODULE: ./src/bgp/guarantee-table.js
var guarantee_table = __webpack_require__(7704);
;// CONCATENATED MODULE: ./src/review/entry-comparison.js

/** Compares what two lists of entries say of one router and prefix, in every scenario that is checked. */
class EntryComparison {
    budgets;
    shapeKeys = new Map();
    constructor({ routers, links }) {
        this.budgets = [routers, links].map(({ atMost, among }) => ({ atMost, among: new Set(among) }));
    }
    differences(router, before, after) {
        const [oldRest, newRest] = this.withoutCommonEnds(before, after);
        if (oldRest.length + newRest.length === 0)
            return [];
        const [oldDecider, newDecider] = [deciderOf(before), deciderOf(after)];
        const found = [];
        const compareIn = (down) => {
            if (down.includes(router) || !this.canHappen(down))
                return;
            const entry = newDecider(down);
            const [old, next] = [oldDecider(down)?.route ?? 'none', entry?.route ?? 'none'];
            if (this.keyOf(old) === this.keyOf(next))
                return;
            found.push({
                entry,
                kind: isLooser(next, old) ? 'loosened' : next === 'none' ? 'withdrawn' : 'changed',
            });
        };
        compareIn([]);
        for (const { whenDown } of [...before, ...after])
            if (whenDown.length > 0)
                compareIn(whenDown);
        // Two entries that decide in some scenario also do so when just what they both name is down. Once a
        // difference is known, only a loose entry has more to tell.
        const limit = this.budgets.reduce((sum, { atMost }) => sum + atMost, 0);
        const combines = ({ whenDown }) => whenDown.length > 0 && whenDown.length < limit;
        const [oldCombining, isEdited] = [before.filter(combines), new Set(newRest)];
        for (const next of after.filter(combines)) {
            if (found.length > 0 && !isLoose(next.route))
                continue;
            for (const old of isEdited.has(next) ? oldCombining : oldRest.filter(combines)) {
                compareIn([...new Set([...old.whenDown, ...next.whenDown])]);
            }
        }
        return found;
    }
    withoutCommonEnds(a, b) {
        const same = (x, y) => !!x && !!y && this.keyOf(x.route) === this.keyOf(y.route) && x.whenDown.join() === y.whenDown.join();
        let start = 0;
        let end = 0;
        while (same(a[start], b[start]))
            start++;
        while (start + end < Math.min(a.length, b.length) && same(a.at(-1 - end), b.at(-1 - end)))
            end++;
        return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
    }
    canHappen(down) {
        let allowed = 0;
        for (const { atMost, among } of this.budgets) {
            allowed += Math.min(atMost, down.filter((element) => among.has(element)).length);
        }
        return allowed === down.length;
    }
    keyOf(shape) {
        if (typeof shape === 'string')
            return shape;
        return (0,collections/* remember */.kY)(this.shapeKeys, shape, () => {
            const { asPath, pathLength, communities, localPref, med, origin } = shape;
            const bounds = asPath === 'any' ? [localPref, med, pathLength] : [localPref, med];
            return [asPath, communities, origin, ...bounds.map(({ min, max }) => `${min}-${max}`)].join(' ');
        });
    }
}
/** Finds the first entry that matches while the given elements are down. */
function deciderOf(entries) {
    const byFirstElement = new Map();
    entries.forEach(({ whenDown }, index) => (0,collections/* remember */.kY)(byFirstElement, whenDown[0], () => []).push(index));
    return (down) => {
        const matches = (index) => entries[index]?.whenDown.every((element) => down.includes(element)) ?? false;
        const firsts = [undefined, ...down].map((element) => byFirstElement.get(element)?.find(matches) ?? Infinity);
        return entries[Math.min(...firsts)];
    };
}
function isLoose(shape) {
    if (typeof shape === 'string')
        return shape === 'any';
    const { asPath, communities, origin, localPref, med } = shape;
    return [asPath, communities, origin].includes('any') || localPref.min < localPref.max || med.min < med.max;
}
/** Some field is left more open than it was. Another exact value is a change, but checks no less. */
function isLooser(next, old) {
    if (typeof next === 'string' || typeof old === 'string')
        return next === 'any';
    const opened = ['asPath', 'communities', 'origin'].some((field) => next[field] === 'any' && old[field] !== 'any');
    const lengthWidened = next.asPath === 'any' && isWider(next.pathLength, old.pathLength);
    return opened || lengthWidened || isWider(next.localPref, old.localPref) || isWider(next.med, old.med);
}
function isWider(next, old) {
    if (next.max === Infinity && old.max === Infinity)
        return next.min < old.min;
    return next.max - next.min > old.max - old.min;
}

;// CONCATENATED MODULE: ./src/review/guarantees.js







const MAX_LOOSENED = 10;
/** The routers and prefixes that a kind of change affects. */
class Extent {
    routers = new Set();
    prefixes = new Set();
    add(router, prefix) {
        this.routers.add(router);
        this.prefixes.add(prefix);
    }
    describe() {
        return `at ${some(this.routers)} for ${some(this.prefixes)}`;
    }
}
/** One change for each entry that is looser than what it replaces, and one that sums up all the rest. */
function guaranteeChanges(base, head) {
    if (!base.interface || !head.interface)
        return [];
    const [before, after] = [base.interface.guarantees, head.interface.guarantees];
    const comparison = new EntryComparison(head.network.failures);
    const [oldTable, newTable] = [guarantee_table/* GuaranteeTable */.B.of(before), guarantee_table/* GuaranteeTable */.B.of(after)];
    const [oldEdge, newEdge] = [edgeRouters(base), edgeRouters(head)];
    if (before === after && [...newEdge].every((router) => oldEdge.has(router)))
        return [];
    const loosened = new Map();
    const changed = new Extent();
    const withdrawn = new Set();
    let first;
    for (const { range, sample } of prefixClasses([...before, ...after].flatMap(({ prefixes }) => prefixes))) {
        const [oldEntries, newEntries] = [oldTable.forPrefix(sample), newTable.forPrefix(sample)];
        const prefix = (0,net_prefix/* formatRange */.Lu)(range);
        for (const router of new Set([...newEntries.keys(), ...oldEntries.keys()])) {
            if (!newEdge.has(router))
                continue;
            const old = oldEdge.has(router) ? (oldEntries.get(router) ?? []) : [];
            for (const { entry, kind } of comparison.differences(router, old, newEntries.get(router) ?? [])) {
                if (entry && kind === 'loosened' && oldEdge.has(router)) {
                    (0,collections/* remember */.kY)(loosened, entry, () => new Extent()).add(router, prefix);
                    continue;
                }
                changed.add(router, prefix);
                if (kind === 'withdrawn')
                    withdrawn.add(router);
                if (entry && entry.location.line < (first?.line ?? Infinity))
                    first = entry.location;
            }
        }
    }
    const changes = loosenedChanges(loosened);
    if (changed.routers.size === 0)
        return changes;
    const loss = withdrawn.size > 0 ? ` "No route" takes the place of a route at ${some(withdrawn)}.` : '';
    const message = `Guarantees changed ${changed.describe()}.${loss}`;
    return [
        ...changes,
        { kind: 'guarantee', weakens: false, message, location: first ?? head.interface.location },
    ];
}
function loosenedChanges(loosened) {
    const inOrder = [...loosened].sort(([a], [b]) => a.location.line - b.location.line);
    return inOrder.slice(0, MAX_LOOSENED).map(([{ route, location }, extent], index) => {
        const allowed = route === 'any' ? 'any route, or none' : 'more routes than before';
        const rest = index === MAX_LOOSENED - 1 ? inOrder.length - MAX_LOOSENED : 0;
        const more = rest > 0 ? ` The same goes for ${(0,wording/* count */.U9)(rest, 'later entry', 'later entries')}.` : '';
        const message = `The guarantee ${extent.describe()} was loosened: it allows ${allowed}.${more}`;
        return { kind: 'guarantee', weakens: true, message, location };
    });
}

// EXTERNAL MODULE: ./src/lower/demands.js
var demands = __webpack_require__(5475);
// EXTERNAL MODULE: ./src/interface-file/update-ledger.js
var update_ledger = __webpack_require__(3819);
// EXTERNAL MODULE: ./src/net/community.js
var community = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/review/conditions.js

function conditionsOf(property) {
    const { reachable, maxPathLength, originAs } = property;
    const conditions = [];
    // Where there must be no route, every condition on the route holds.
    const onRoute = (text, holds, weakerIn) => {
        conditions.push({
            text,
            followsFrom: (other) => other.reachable === false || holds(other) === true,
            weakerIn,
        });
    };
    if (reachable !== undefined) {
        conditions.push({
            text: `reachable: ${reachable}`,
            followsFrom: (other) => other.reachable === reachable,
        });
    }
    if (maxPathLength !== undefined) {
        onRoute(`max_path_length: ${maxPathLength}`, (other) => (other.maxPathLength ?? Infinity) <= maxPathLength, (other) => other.maxPathLength?.toString());
    }
    if (originAs) {
        onRoute(`origin_as: ${originAs.join(' or ')}`, (other) => other.originAs?.every((asn) => originAs.includes(asn)), (other) => other.originAs?.join(' or '));
    }
    for (const [field, key, format] of [
        ['viaAs', 'via_as', String],
        ['avoidsAs', 'avoids_as', String],
        ['hasCommunity', 'has_community', community/* formatCommunity */.v4],
        ['lacksCommunity', 'lacks_community', community/* formatCommunity */.v4],
    ]) {
        for (const item of property[field] ?? [])
            onRoute(`${key}: ${format(item)}`, (other) => other[field]?.includes(item));
    }
    return conditions;
}

;// CONCATENATED MODULE: ./src/review/properties.js







/** The prefixes that exist in one revision, which decide what its properties come to. */
class Subjects {
    network;
    originated = new Map();
    /** Originated, or announced by an external. */
    declared;
    constructor(network) {
        this.network = network;
        for (const { originations } of network.routers)
            for (const { prefix } of originations)
                this.originated.set(prefix.text, prefix);
        this.declared = new Map(this.originated);
        for (const { announces } of network.externals)
            for (const prefix of announces)
                this.declared.set(prefix.text, prefix);
    }
    selects({ prefixes }, prefix) {
        return prefixes ? prefixes.some((range) => (0,net_prefix/* inRange */.r4)(range, prefix)) : this.originated.has(prefix.text);
    }
    mightBeAnnounced({ range }) {
        return this.network.externals.some(({ mightAnnounce }) => mightAnnounce.some((open) => (0,update_ledger/* overlap */.EF)(open, range)));
    }
}
/** A demand counts as kept if any property makes it, so that renaming, splitting and merging are no change. */
function propertyChanges(base, head) {
    const [before, after] = [new Subjects(base), new Subjects(head)];
    const byName = new Map(head.properties.map((property) => [property.name, property]));
    const oldNames = new Set(base.properties.map(({ name }) => name));
    const added = head.properties.filter(({ name }) => !oldNames.has(name));
    const existing = new Set(head.routers.map(({ name }) => name));
    return base.properties.flatMap((property) => {
        const conditions = conditionsOf(property);
        const heir = byName.get(property.name) ?? added.find((other) => conditions.every((one) => one.followsFrom(other)));
        const gap = { routers: new Set(), prefixes: new Set() };
        const dropped = [];
        for (const condition of conditions) {
            const isKept = heir !== undefined && condition.followsFrom(heir);
            if (isKept && isEmpty(gapOf(property, [heir], before, after)))
                continue;
            const found = gapOf(property, head.properties.filter((other) => condition.followsFrom(other)), before, after);
            if (isEmpty(found))
                continue;
            if (isKept) {
                for (const router of found.routers)
                    if (!(0,demands/* routersOf */.a0)(heir).has(router))
                        gap.routers.add(router);
                for (const cell of found.prefixes)
                    if (!isCovered(cell, property, heir, before, after))
                        gap.prefixes.add(cell);
            }
            else {
                const weaker = heir && condition.weakerIn?.(heir);
                dropped.push(weaker ? `${condition.text} (now ${weaker})` : condition.text);
            }
        }
        if (dropped.length === 0 && isEmpty(gap))
            return [];
        const routers = [...gap.routers];
        const isGone = ({ sample }) => before.declared.has(sample.text) && !after.declared.has(sample.text);
        const prefixes = (gone) => [...gap.prefixes].filter((cell) => isGone(cell) === gone).map((cell) => properties_describe(cell, heir));
        const losses = [
            clause('requires', dropped),
            clause('applies at', routers.filter((router) => existing.has(router))),
            clause('applies at', routers.filter((router) => !existing.has(router)), ' (gone from the network)'),
            clause('covers', prefixes(false)),
            clause('covers', prefixes(true), ' (nobody originates or announces that now)'),
        ].flat();
        const newName = heir && heir.name !== property.name ? `, now ${heir.name},` : '';
        const message = `The property ${property.name}${newName} ${heir ? (0,wording/* joinWithAnd */.Ol)(losses) : 'was removed'}.`;
        return [{ kind: 'property', weakens: true, message, location: (heir ?? property).location }];
    });
}
function clause(verb, objects, remark = '') {
    return objects.length > 0 ? [`no longer ${verb} ${some(objects)}${remark}`] : [];
}
function properties_describe({ range }, heir) {
    const partly = !(0,net_prefix/* isSinglePrefix */.d2)(range) && heir?.prefixes?.some((other) => (0,update_ledger/* overlap */.EF)(other, range));
    return `${partly ? 'all of ' : ''}${(0,net_prefix/* formatRange */.Lu)(range)}`;
}
function isEmpty({ routers, prefixes }) {
    return routers.size === 0 && prefixes.size === 0;
}
function gapOf(property, holders, before, after) {
    const isWide = !property.prefixes?.every(net_prefix/* isSinglePrefix */.d2);
    const present = isWide
        ? [...before.declared.values()].filter((prefix) => before.selects(property, prefix))
        : [];
    const cells = prefixClasses([...present.map(net_prefix/* exactly */.pV), ...(property.prefixes ?? [])], holders.flatMap(({ prefixes = [] }) => prefixes));
    const gap = { routers: new Set(), prefixes: new Set() };
    const missedBy = new Map();
    for (const router of property.routers) {
        const applying = holders.filter((holder) => (0,demands/* routersOf */.a0)(holder).has(router));
        const missed = (0,collections/* remember */.kY)(missedBy, applying.map(({ name }) => name).join('\n'), () => {
            const uncovered = cells.filter((cell) => !applying.some((holder) => isCovered(cell, property, holder, before, after)));
            for (const cell of uncovered)
                gap.prefixes.add(cell);
            return uncovered;
        });
        if (missed.length > 0)
            gap.routers.add(router);
    }
    return gap;
}
function isCovered(cell, property, holder, before, after) {
    const { sample } = cell;
    const selected = after.selects(holder, sample);
    if (property.reachable === false)
        return selected;
    // A range speaks only of the prefixes that exist, so it says less when one goes.
    if (before.declared.has(sample.text))
        return selected && (after.declared.has(sample.text) || namesExactly(holder, sample));
    return selected || (!holder.prefixes && !before.mightBeAnnounced(cell));
}
function namesExactly({ prefixes = [] }, prefix) {
    return prefixes.some((range) => (0,net_prefix/* isSinglePrefix */.d2)(range) && range.base.text === prefix.text);
}

;// CONCATENATED MODULE: ./src/review/scope.js



function failureChanges(base, head) {
    const existing = new Set([...head.routers.map(({ name }) => name), ...head.otherDevices, ...head.links]);
    return ['routers', 'links'].flatMap((kind) => {
        const [before, after] = [base.failures[kind], head.failures[kind]];
        const candidates = before.among.filter((element) => existing.has(element));
        const location = after.location ?? before.location;
        if (before.atMost === 0 || candidates.length === 0 || !location)
            return [];
        const remaining = new Set(after.among);
        const spared = candidates.filter((element) => !remaining.has(element));
        const messages = [];
        if (after.atMost === 0) {
            messages.push(`Failures of ${kind} are no longer checked; the limit was ${before.atMost}.`);
        }
        else {
            if (after.atMost < Math.min(before.atMost, candidates.length)) {
                messages.push(`The number of ${kind} that may fail at once went from ${before.atMost} to ${after.atMost}.`);
            }
            if (spared.length > 0)
                messages.push(`The failure of ${some(spared)} is no longer checked.`);
        }
        return messages.map((message) => ({ kind: 'failures', weakens: true, message, location }));
    });
}
function externalChanges(base, head) {
    const known = new Set(base.externals.map(({ name }) => name));
    const byName = new Map(head.externals.map((external) => [external.name, external]));
    const neighbours = ({ sessions }, { name }) => sessions
        .flatMap(({ from, to }) => (from === name ? [to] : []))
        .sort()
        .join();
    const renamed = (before) => head.externals.find((after) => !known.has(after.name) &&
        after.asn === before.asn &&
        neighbours(head, after) === neighbours(base, before));
    return base.externals.flatMap((before) => {
        if (before.mightAnnounce.length === 0)
            return [];
        const after = byName.get(before.name) ?? renamed(before);
        const ranges = after?.mightAnnounce ?? [];
        const lost = prefixClasses(before.mightAnnounce, ranges).filter(({ sample }) => !ranges.some((range) => (0,net_prefix/* inRange */.r4)(range, sample)));
        const narrowed = before.mightAnnounce.filter((range) => lost.some(({ sample }) => (0,net_prefix/* inRange */.r4)(range, sample)));
        if (!lost[0])
            return [];
        const message = ranges.length === 0
            ? `What ${before.name} might announce is no longer checked; that was ${some(narrowed.map(net_prefix/* formatRange */.Lu))}.`
            : `The might_announce of ${before.name} no longer covers all of ${some(narrowed.map(net_prefix/* formatRange */.Lu))}: ${lost[0].sample.text}, for one, is left out.`;
        return [{ kind: 'externals', weakens: true, message, location: (after ?? before).location }];
    });
}
function waiverChanges(base, head) {
    // A line is known by its file and text, because its number moves with every edit above it.
    const keyOf = ({ location, text }) => `${location.file}\n${text.trim()}`;
    const waived = new Map();
    for (const key of base.waivers.flatMap(({ lines }) => lines.map(keyOf)))
        waived.set(key, (waived.get(key) ?? 0) + 1);
    const isNew = (line) => {
        const left = waived.get(keyOf(line)) ?? 0;
        waived.set(keyOf(line), left - 1);
        return left <= 0;
    };
    const patterns = new Set(base.waivers.map(({ pattern }) => pattern));
    return head.waivers.flatMap(({ pattern, lines, location }) => {
        const added = lines.filter(isNew).map(({ location: { file, line } }) => `${file}:${line}`);
        if (patterns.has(pattern) && added.length === 0)
            return [];
        const places = added.length > 0 ? ` (${some(added)})` : '';
        const message = patterns.has(pattern)
            ? `The waiver "${pattern}" covers ${(0,wording/* count */.U9)(added.length, 'more line')}${places}.`
            : `The waiver "${pattern}" was added. It covers ${(0,wording/* count */.U9)(added.length, 'line')} not waived before${places}.`;
        return [{ kind: 'waiver', weakens: true, message, location }];
    });
}

;// CONCATENATED MODULE: ./src/review/contract-changes.js




/**
 * How a change edits what is checked, by meaning: moving, renaming or rewording counts for nothing, and neither
 * does a new or stricter property. What checks less comes first.
 */
function contractChanges(base, head) {
    return [
        ...propertyChanges(base.network, head.network),
        ...failureChanges(base.network, head.network),
        ...externalChanges(base.network, head.network),
        ...waiverChanges(base.network, head.network),
        ...fragmentChanges(base, head),
        ...guaranteeChanges(base, head),
    ].sort((a, b) => Number(b.weakens) - Number(a.weakens));
}

// EXTERNAL MODULE: ./src/simulate/clock.js
var clock = __webpack_require__(6978);
;// CONCATENATED MODULE: ./src/verify/ledger.js


/** Why work stopped short. Bad input is not that, and is thrown on. */
function reasonFor(error) {
    if (error instanceof diagnostics/* InputError */.d)
        throw error;
    if (error instanceof clock/* OutOfTime */.f)
        return error.message;
    return `internal error: ${error instanceof Error ? error.message : String(error)}`;
}
/** What is known of the checked fragments. One is proved only once each of its problems has been. */
class Ledger {
    problemCount;
    violations = [];
    proofs = new Map();
    broken = new Map();
    doubts = new Map();
    constructor(problemCount) {
        this.problemCount = problemCount;
    }
    prove(fragment) {
        this.proofs.set(fragment, (this.proofs.get(fragment) ?? 0) + 1);
    }
    violate(fragment, problem) {
        this.broken.set(fragment, (this.broken.get(fragment) ?? new Set()).add(problem));
    }
    /** The problem was proved for the whole network, which outweighs what its fragments showed. */
    acquit(problem) {
        this.violations = this.violations.filter((violation) => violation.problem !== problem);
        for (const [fragment, problems] of this.broken) {
            if (problems.delete(problem))
                this.prove(fragment);
            if (problems.size === 0)
                this.broken.delete(fragment);
        }
    }
    doubt(fragment, reason) {
        if (!this.doubts.has(fragment))
            this.doubts.set(fragment, reason);
    }
    get anyViolated() {
        return this.broken.size > 0;
    }
    isViolated(fragment, problem) {
        return problem ? (this.broken.get(fragment)?.has(problem) ?? false) : this.broken.has(fragment);
    }
    statusOf(fragment) {
        if (this.broken.has(fragment))
            return 'violated';
        const complete = (this.proofs.get(fragment) ?? 0) === this.problemCount;
        return complete && !this.doubts.has(fragment) ? 'proved' : 'inconclusive';
    }
    /** A sentence for each reason, with the fragments that it left undecided. */
    undecided() {
        const names = new Map();
        for (const [{ name }, reason] of this.doubts)
            names.set(reason, [...(names.get(reason) ?? []).slice(0, 6), name]);
        return [...names].map(([reason, some]) => {
            const listed = some.length > 6 ? `${some.slice(0, 6).join(', ')} and others` : some.join(', ');
            return `Not decided for ${listed}: ${reason.replace(/\.$/, '')}.`;
        });
    }
}

// EXTERNAL MODULE: ./src/simulate/select.js
var simulate_select = __webpack_require__(7986);
;// CONCATENATED MODULE: ./src/stability/spread.js

/** Past this many steps for each edge, the estimates are given up on. */
const STEPS_PER_EDGE = 100;
const MINIMUM_STEPS = 20_000;
/** Spreads estimates along the edges until they cover all that can be derived, and returns each node's. Undefined if it gives up. */
function spread(graph, domain, spreading) {
    const groups = graph.nodes.map(() => new Map());
    const pending = new Set();
    const include = (node, estimate) => {
        const name = domain.group(estimate);
        let group = (0,collections.at)(groups, node).get(name);
        if (group) {
            const joined = domain.join(group.estimate, estimate);
            if (joined === group.estimate)
                return;
            group.estimate = joined;
        }
        else {
            (0,collections.at)(groups, node).set(name, (group = { node, estimate }));
        }
        pending.add(group);
    };
    for (const [node, estimate] of spreading.seeds)
        include(node, estimate);
    let steps = MINIMUM_STEPS + STEPS_PER_EDGE * graph.edges.length;
    for (const group of pending) {
        pending.delete(group);
        for (const edge of (0,collections.at)(graph.outgoing, group.node)) {
            const offers = spreading.across(edge, group.estimate);
            if (!offers || steps-- === 0)
                return undefined;
            for (const offer of offers)
                include((0,collections.at)(graph.edges, edge).to, offer);
        }
    }
    return groups.map((ofNode) => [...ofNode.values()].map(({ estimate }) => estimate));
}

;// CONCATENATED MODULE: ./src/stability/tiers.js



/**
 * Whether the network and each of its fragments has exactly one stable state in every scenario, by showing
 * that routes get worse along every edge in one order that all nodes agree with. Where nodes prefer some
 * tiers of routes to others (customers to peers), such an order exists unless a worse tier can lead back to a
 * better one at the same node.
 */
function isMonotone(problem) {
    const { selection, graph, scenarios } = problem;
    if (selection.kind !== 'ranking')
        return false;
    if (selection.monotone)
        return true;
    const { estimates } = selection;
    if (!estimates)
        return false;
    const tiers = graph.nodes.map(() => new Map());
    const tierOf = (node, estimate) => {
        const rank = estimates.tier(estimate);
        let tier = (0,collections.at)(tiers, node).get(rank.join());
        if (!tier)
            (0,collections.at)(tiers, node).set(rank.join(), (tier = { rank, later: new Set() }));
        return tier;
    };
    const seeds = [];
    for (const node of graph.nodes.keys()) {
        const initial = estimates.initial(node);
        if (!initial)
            return false;
        for (const estimate of initial)
            seeds.push([node, estimate]);
    }
    const held = spread(graph, estimates, {
        seeds,
        across: (edge, estimate) => {
            const { from, to } = (0,collections.at)(graph.edges, edge);
            const offers = estimates.across(edge, estimate, scenarios.symbolic);
            for (const offer of offers ?? [])
                tierOf(from, estimate).later.add(tierOf(to, offer));
            return offers;
        },
    });
    if (!held || !estimates.ordersTiers(held))
        return false;
    const allTiers = tiers.flatMap((ofNode) => {
        const ordered = [...ofNode.values()].sort((a, b) => (0,simulate_select/* compareKeys */.YD)(a.rank, b.rank));
        ordered.forEach((tier, index) => {
            tier.worse = ordered[index + 1];
            if (tier.worse)
                tier.later.add(tier.worse);
        });
        return ordered;
    });
    const component = components(allTiers);
    return allTiers.every((tier) => !tier.worse || component.get(tier.worse) !== component.get(tier));
}
/** Maps each tier to a representative of its strongly connected component (Kosaraju). */
function components(tiers) {
    const earlier = new Map(tiers.map((tier) => [tier, []]));
    const finished = [];
    const seen = new Set();
    const stack = [{ rest: tiers.values() }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const next = top.rest.next().value;
        if (!next) {
            stack.pop();
            if (top.tier)
                finished.push(top.tier);
            continue;
        }
        if (top.tier)
            earlier.get(next)?.push(top.tier);
        if (!seen.has(next))
            stack.push({ tier: next, rest: next.later.values() });
        seen.add(next);
    }
    const component = new Map();
    for (const root of finished.reverse()) {
        const members = [root];
        for (const member of members) {
            if (component.has(member))
                continue;
            component.set(member, root);
            for (const tier of earlier.get(member) ?? [])
                members.push(tier);
        }
    }
    return component;
}

;// CONCATENATED MODULE: ./src/cut/islands.js

/** Splits nodes into the groups that share no edge and no obligation, each of which can be a query of its own. */
function islandsOf({ graph, couplings = [] }, nodes) {
    const left = new Set(nodes);
    const islands = [];
    for (const start of left) {
        left.delete(start);
        const island = [start];
        const reach = (node) => void (left.delete(node) && island.push(node));
        for (const node of island) {
            if (left.size === 0)
                break;
            for (const edge of (0,collections.at)(graph.incoming, node))
                reach((0,collections.at)(graph.edges, edge).from);
            for (const edge of (0,collections.at)(graph.outgoing, node))
                reach((0,collections.at)(graph.edges, edge).to);
            for (const coupled of couplings)
                if (coupled.includes(node))
                    coupled.forEach(reach);
        }
        islands.push(island.sort((a, b) => a - b));
    }
    return islands;
}

// EXTERNAL MODULE: ./src/verify/violations.js
var verify_violations = __webpack_require__(7319);
;// CONCATENATED MODULE: ./src/verify/check-fragments.js






/** How many queries may wait for the solver. Each keeps its terms in memory for the replay. */
const IN_FLIGHT = 24;
/** Has Z3 decide each target fragment for each problem, and returns the problems as they were cut. */
async function checkFragments(job) {
    const { model, cut, targets, surveyor, ledger } = job;
    const alike = new Map();
    const running = new Set();
    const followers = [];
    const cuts = [];
    const failures = [];
    let done = 0;
    const settle = async (cutProblem, piece, search, own) => {
        const { violations, undecided } = await search.catch((error) => ({
            violations: [],
            undecided: reasonFor(error),
        }));
        const violated = new Set(violations.map(({ obligation }) => cut.fragmentOf(obligation.node)));
        if (own)
            for (const violation of violations)
                ledger.violations.push(violation);
        for (const fragment of piece.fragments) {
            if (violated.has(fragment))
                ledger.violate(fragment, cutProblem.problem);
            else if (undecided === undefined)
                ledger.prove(fragment);
            else
                ledger.doubt(fragment, undecided);
            if (targets.has(fragment))
                job.progress('fragments', ++done, targets.size * model.problems.length);
        }
    };
    try {
        for (const problem of model.problems) {
            const cutProblem = await cut.apply(problem);
            cuts.push(cutProblem);
            for (const piece of cutProblem.pieces.filter(({ fragments }) => fragments.some((one) => targets.has(one)))) {
                await surveyor.clock.breathe();
                const signature = piece.fragments.length === 1 && model.problems.length > 1
                    ? problem.signature?.(piece.nodes, cutProblem.filled)
                    : undefined;
                const searches = (0,collections/* remember */.kY)(alike, piece, () => new Map());
                const earlier = signature === undefined ? undefined : searches.get(signature);
                const search = earlier ?? checkPiece(job, cutProblem, piece);
                if (signature !== undefined)
                    searches.set(signature, search);
                const settled = settle(cutProblem, piece, search, !earlier).catch((error) => void failures.push(error));
                followers.push(settled);
                if (earlier)
                    continue;
                const tracked = settled.then(() => void running.delete(tracked));
                running.add(tracked);
                if (running.size >= IN_FLIGHT)
                    await Promise.race(running);
            }
        }
    }
    catch (error) {
        failures.push(error);
    }
    await Promise.all(followers);
    for (const reason of failures.map(reasonFor)) {
        for (const fragment of targets)
            if (ledger.statusOf(fragment) === 'inconclusive')
                ledger.doubt(fragment, reason);
    }
    return cuts;
}
async function checkPiece({ model, cut, surveyor }, cutProblem, piece) {
    const { problem, filled } = cutProblem;
    const obligationsAt = (node) => {
        const cases = filled.get(node);
        const location = cut.fragmentOf(node).location ?? model.location;
        return [
            ...problem.obligations(node),
            ...(cases ? [(0,fill/* filledObligation */.fd)(problem, node, cases, location)] : []),
        ];
    };
    // One counterexample decides a fragment; the diagnosis then finds all that is wrong in the whole network.
    const extent = piece.fragments.length > 1 ? 'every' : 'first';
    const { input } = regionOf(cutProblem, piece);
    const searches = await Promise.all(islandsOf(problem, piece.nodes).map((nodes) => (0,verify_violations/* findViolations */.M)(problem, { nodes, input }, nodes.flatMap(obligationsAt), surveyor.solver, extent)));
    return {
        violations: searches.flatMap(({ violations }) => violations),
        undecided: searches.find(({ undecided }) => undecided !== undefined)?.undecided,
    };
}

// EXTERNAL MODULE: ./src/encode/ask.js
var ask = __webpack_require__(9561);
// EXTERNAL MODULE: ./src/encode/encode-region.js
var encode_region = __webpack_require__(9361);
// EXTERNAL MODULE: ./src/encode/merged-selection.js
var merged_selection = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/encode/replay.js
var replay = __webpack_require__(6681);
// EXTERNAL MODULE: ./src/terms/build.js
var build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/encode/decision.js + 1 modules
var encode_decision = __webpack_require__(6250);
;// CONCATENATED MODULE: ./src/encode/unroll.js





/** The nodes by their distance from where routes start or enter, an order in which most need one decision. */
function inSweepOrder(problem, region) {
    const { graph, scenarios } = problem;
    const inside = new Set(region.nodes);
    const enters = (node) => (0,collections.at)(graph.incoming, node).some((edge) => !inside.has((0,collections.at)(graph.edges, edge).from));
    const order = new Set(region.nodes.filter((node) => problem.init(node, scenarios.symbolic).length > 0 || enters(node)));
    for (const node of order) {
        for (const { to } of (0,collections.at)(graph.outgoing, node).map((edge) => (0,collections.at)(graph.edges, edge)))
            if (inside.has(to))
                order.add(to);
    }
    return [...new Set([...order, ...region.nodes])];
}
/**
 * Simulates the region in all scenarios at once. After each sweep over the nodes, it yields the formula
 * "that sweep still changed something". Where that cannot hold, every scenario has reached a stable state.
 */
function* stillChanging(problem, region) {
    const { graph, selection } = problem;
    const scenario = problem.scenarios.symbolic;
    const order = inSweepOrder(problem, region);
    const steps = new Map();
    for (const node of order) {
        const route = selection.kind === 'ranking' ? selection.none : (0,collections.at)(problem.init(node, scenario), 0);
        steps.set(node, { route, guards: [], constraint: true, changed: true });
    }
    const changes = (node, before, after) => {
        if (selection.kind === 'merging')
            return (0,build/* not */.AU)((0,merged_selection/* equalFields */.Y)(selection, before.route, after.route));
        const edges = (0,collections.at)(graph.incoming, node);
        const offered = edges.map((edge, index) => (0,build/* and */.Uo)((0,collections.at)(after.guards, after.guards.length - edges.length + index), steps.get((0,collections.at)(graph.edges, edge).from)?.changed ?? false));
        return (0,build/* some */.zN)([
            ...after.guards.map((guard, index) => (0,build/* not */.AU)((0,build.eq)(guard, before.guards[index] ?? false))),
            ...offered,
        ]);
    };
    const constraints = [];
    for (;;) {
        for (const node of order) {
            const decision = (0,encode_decision/* decide */.L)(problem, node, (0,encode_region/* candidatesOf */.k)(problem, region, steps, node, scenario), scenario);
            steps.set(node, { ...decision, changed: changes(node, steps.get(node), decision) });
            constraints.push(decision.constraint);
        }
        yield (0,build/* all */.Q7)([...constraints, (0,build/* some */.zN)([...steps.values()].map(({ changed }) => changed))]);
    }
}

// EXTERNAL MODULE: ./src/simulate/region.js
var simulate_region = __webpack_require__(5298);
// EXTERNAL MODULE: ./src/simulate/simulate.js
var simulate = __webpack_require__(7648);
;// CONCATENATED MODULE: ./src/stability/pin.js



/**
 * The nodes that might hold another route in another stable state; none, if this one is unique. A node is
 * pinned once the routes that it is certain to be offered beat all that the unpinned nodes could offer it.
 */
function unpinnedNodes(problem, { scenario, state }) {
    const { selection, graph } = problem;
    const unpinned = new Set(graph.nodes.keys());
    if (selection.kind !== 'ranking' || !selection.loopFree)
        return [...unpinned];
    // Estimates scale to large networks; single routes are exact where estimates are too coarse.
    const methods = [everyRoute(problem, selection, scenario)];
    if (selection.estimates)
        methods.unshift(estimated(selection.estimates, scenario));
    const round = (bounds) => pinSome({ problem, ranking: selection, scenario, state }, bounds, unpinned);
    while (unpinned.size > 0 && methods.some(round))
        ;
    return [...unpinned];
}
function pinSome({ problem, ranking, scenario, state, }, bounds, unpinned) {
    const { edges, incoming } = problem.graph;
    const floors = new Map();
    const seeds = [];
    for (const node of unpinned) {
        const offers = (0,collections.at)(incoming, node)
            .filter((edge) => !unpinned.has((0,collections.at)(edges, edge).from))
            .map((edge) => problem.transfer(edge, state.routeAt((0,collections.at)(edges, edge).from), scenario));
        const certain = [...problem.init(node, scenario), ...offers].filter((route) => ranking.present(route) === true);
        const best = certain[(0,simulate_select/* bestIndex */.JM)(ranking, node, certain)];
        const key = best === undefined ? undefined : ranking.key(node, best);
        floors.set(node, { certain, key });
        for (const route of certain) {
            if (key && (0,simulate_select/* compareKeys */.YD)(ranking.key(node, route), key, ranking.knockout?.after) === 0) {
                seeds.push([node, bounds.of(route)]);
            }
        }
    }
    const threatened = new Set();
    const complete = spread(problem.graph, bounds, {
        seeds,
        across: (edge, estimate) => {
            const { to } = (0,collections.at)(edges, edge);
            const floor = floors.get(to);
            if (!floor)
                return [];
            const offers = bounds
                .across(edge, estimate)
                ?.filter((offer) => !floor.key || (0,simulate_select/* compareKeys */.YD)(bounds.bestCase(offer, to), floor.key) <= 0);
            if (offers?.some((offer) => bounds.matters(offer, to, floor.certain)))
                threatened.add(to);
            return offers;
        },
    });
    if (!complete || threatened.size === unpinned.size)
        return false;
    for (const node of unpinned)
        if (!threatened.has(node))
            unpinned.delete(node);
    return true;
}
function estimated(estimates, scenario) {
    return {
        of: (route) => estimates.of(route),
        group: (estimate) => estimates.group(estimate),
        join: (a, b) => estimates.join(a, b),
        across: (edge, estimate) => estimates.across(edge, estimate, scenario),
        bestCase: (estimate) => estimates.bestCase(estimate),
        matters: () => true,
    };
}
function everyRoute(problem, ranking, scenario) {
    return {
        of: (route) => route,
        group: (route) => problem.identify(route),
        join: (route) => route,
        across: (edge, route) => [problem.transfer(edge, route, scenario)].filter((offer) => ranking.present(offer) === true),
        bestCase: (route, node) => ranking.key(node, route).slice(0, ranking.knockout?.after),
        matters: (route, node, certain) => certain.length === 0 ||
            (0,simulate_select/* bestIndex */.JM)(ranking, node, [route, ...certain]) !== (0,simulate_select/* bestIndex */.JM)(ranking, node, certain) + 1,
    };
}

;// CONCATENATED MODULE: ./src/stability/stable-states.js










/** How many sweeps of symbolic simulation are tried as a proof that every scenario has a stable state. */
const MAX_SWEEPS = 20;
/** How many stable states the whole network has, for a problem that `isMonotone` does not settle. */
async function countStableStates(problem, surveyor) {
    const { outcomes, obstacle } = await surveyor.survey(problem);
    if (obstacle?.status === 'unlisted') {
        const uniqueness = await findTwoStates(problem, surveyor);
        if (uniqueness.status !== 'unique')
            return uniqueness;
        const existence = await existsInEveryScenario(problem, undefined, surveyor);
        return existence.status === 'exists' ? uniqueness : existence;
    }
    if (obstacle)
        return obstacle;
    for (const outcome of outcomes) {
        await surveyor.clock.breathe();
        const uniqueness = await findAnotherState(problem, outcome, surveyor);
        if (uniqueness.status !== 'unique')
            return uniqueness;
    }
    return { status: 'unique' };
}
/** Whether a region has a stable state under its assumptions in every scenario; without one, anything is provable of it. */
async function regionHasState(problem, region, surveyor) {
    const scenarios = problem.scenarios.list();
    if (!scenarios)
        return existsInEveryScenario(problem, region, surveyor);
    for (const scenario of scenarios) {
        await surveyor.clock.breathe();
        const outcome = await surveyor.settle(problem, scenario, region);
        if (outcome.status !== 'stable')
            return outcome;
    }
    return { status: 'exists' };
}
async function existsInEveryScenario(problem, region, surveyor) {
    const { scenarios, graph } = problem;
    const area = region ?? (0,simulate_region/* wholeNetwork */.W)(graph);
    const solver = region ? surveyor.solver : surveyor.uncut;
    const sweeps = stillChanging(problem, area);
    for (let count = 0; count < MAX_SWEEPS; count++) {
        await surveyor.clock.breathe();
        const restless = await (0,ask/* ask */.kA)(solver, scenarios, (0,ask/* holds */.v9)(sweeps.next().value));
        if (restless.status !== 'found')
            return restless.status === 'impossible' ? { status: 'exists' } : restless;
        const outcome = await surveyor.settle(problem, restless.scenario, region);
        if (outcome.status === 'none')
            return simplestWithoutState(problem, outcome, region, surveyor);
    }
    // A quantifier says exactly what is meant, but Z3 often takes very long over one.
    const { stable } = (0,encode_region/* encodeRegion */.P)(problem, area, scenarios.symbolic);
    const result = await (0,ask/* askForSmallest */.IX)(solver, scenarios, (0,ask/* cannotHold */.LU)(stable));
    if (result.status !== 'found')
        return result.status === 'impossible' ? { status: 'exists' } : result;
    if ((0,simulate/* simulate */.J)(problem, result.scenario, region))
        throw new replay/* ReplayMismatch */.o('the scenario has a stable state');
    return { status: 'none', scenario: result.scenario };
}
async function simplestWithoutState(problem, found, region, surveyor) {
    for (const scenario of problem.scenarios.simpler?.(found.scenario) ?? []) {
        const outcome = await surveyor.settle(problem, scenario, region);
        if (outcome.status === 'none')
            return simplestWithoutState(problem, outcome, region, surveyor);
    }
    return found;
}
/** Only the nodes that cannot be pinned to their simulated routes are left to Z3. */
async function findAnotherState(problem, outcome, surveyor) {
    const { scenario, state } = outcome;
    const nodes = unpinnedNodes(problem, outcome);
    if (nodes.length === 0)
        return { status: 'unique' };
    const region = { nodes, input: (edge) => state.routeAt((0,collections.at)(problem.graph.edges, edge).from) };
    const encoding = (0,encode_region/* encodeRegion */.P)(problem, region, scenario);
    const same = (0,build/* all */.Q7)(nodes.map((node) => problem.same(encoding.routeAt(node), state.routeAt(node))));
    const result = await (0,ask/* askIn */.D3)(surveyor.uncut, problem.scenarios, scenario, (0,build/* all */.Q7)([encoding.stable, (0,build/* not */.AU)(same)]));
    if (result.status !== 'found')
        return result.status === 'impossible' ? { status: 'unique' } : result;
    const other = (0,replay/* replay */.e)(problem, region, encoding, result);
    const changes = new Map(nodes.map((node) => [node, other.choiceAt(node)]));
    return several(problem, scenario, state, state.with(changes));
}
async function findTwoStates(problem, surveyor) {
    const region = (0,simulate_region/* wholeNetwork */.W)(problem.graph);
    const a = (0,encode_region/* encodeRegion */.P)(problem, region, problem.scenarios.symbolic);
    const b = (0,encode_region/* encodeRegion */.P)(problem, region, problem.scenarios.symbolic);
    const same = (0,build/* all */.Q7)(region.nodes.map((node) => agreeAt(problem, node, a, b)));
    const result = await (0,ask/* askForSmallest */.IX)(surveyor.uncut, problem.scenarios, (0,ask/* holds */.v9)((0,build/* all */.Q7)([a.stable, b.stable, (0,build/* not */.AU)(same)])));
    if (result.status !== 'found')
        return result.status === 'impossible' ? { status: 'unique' } : result;
    return several(problem, result.scenario, (0,replay/* replay */.e)(problem, region, a, result), (0,replay/* replay */.e)(problem, region, b, result));
}
function agreeAt(problem, node, a, b) {
    const { selection } = problem;
    if (selection.kind === 'merging')
        return (0,merged_selection/* equalFields */.Y)(selection, a.routeAt(node), b.routeAt(node));
    if (!selection.loopFree)
        return problem.same(a.routeAt(node), b.routeAt(node));
    // Where all routes lead back to an origin, the same choices give the same routes.
    const others = b.guards.get(node) ?? [];
    return (0,build/* all */.Q7)((a.guards.get(node) ?? []).map((guard, index) => (0,build.eq)(guard, (0,collections.at)(others, index))));
}
function several(problem, scenario, a, b) {
    if (problem.graph.nodes.every((_, node) => problem.same(a.routeAt(node), b.routeAt(node)) === true)) {
        throw new replay/* ReplayMismatch */.o('the two stable states are the same');
    }
    return { status: 'several', scenario, states: [a, b] };
}

;// CONCATENATED MODULE: ./src/verify/check-stability.js




/**
 * A fragment's proof speaks of all its stable states, so it is worth something only if it has one. And the
 * fragments' states add up to one stable state of the network, which must be the only one.
 */
async function checkStability(job, cuts, assumeUnique) {
    const { model, surveyor, ledger, targets } = job;
    const instabilities = [];
    let undecided = cuts.length < model.problems.length ? 'the check stopped before it' : undefined;
    for (const [index, cutProblem] of cuts.entries()) {
        const { problem } = cutProblem;
        job.progress('stable state', index, cuts.length);
        const unconfirmed = new Set(cutProblem.pieces.filter(({ fragments }) => fragments.some((one) => targets.has(one))));
        const doubt = (reason) => {
            for (const fragment of [...unconfirmed].flatMap(({ fragments }) => fragments))
                ledger.doubt(fragment, reason);
        };
        try {
            if (problem.selection.kind === 'ranking' && problem.selection.monotone)
                continue;
            await surveyor.clock.breathe();
            if (isMonotone(problem))
                continue;
            const stability = assumeUnique
                ? (await surveyor.survey(problem)).obstacle
                : await countStableStates(problem, surveyor);
            if (stability?.status === 'unknown')
                undecided ??= stability.reason;
            const unstable = stability?.status === 'several' || stability?.status === 'none';
            if (unstable)
                instabilities.push({ ...stability, problem });
            // Where scenarios cannot be listed this is slow work, and the verdict no longer hangs on it.
            if (unstable && !problem.scenarios.list()) {
                doubt('the network has no single stable state');
                continue;
            }
            const found = await confirmPieces(job, cutProblem, unconfirmed);
            if (stability?.status !== 'none')
                instabilities.push(...found);
        }
        catch (error) {
            const reason = reasonFor(error);
            undecided ??= reason;
            doubt(reason);
        }
    }
    return { instabilities, undecided };
}
/** Shows for each piece that it has a stable state in every scenario, and takes it out of the set. */
async function confirmPieces({ surveyor, ledger, model }, cutProblem, pieces) {
    const { problem } = cutProblem;
    const { outcomes, obstacle } = await surveyor.survey(problem);
    const instabilities = [];
    for (const piece of pieces) {
        await surveyor.clock.breathe();
        const settled = piece.fragments.every((fragment) => ledger.isViolated(fragment, problem)) ||
            (!obstacle && assumesTheTruth(cutProblem, piece, outcomes));
        const existence = settled
            ? undefined
            : await regionHasState(problem, regionOf(cutProblem, piece), surveyor);
        for (const fragment of piece.fragments) {
            if (existence?.status === 'none')
                ledger.violate(fragment, problem);
            if (existence?.status === 'unknown')
                ledger.doubt(fragment, existence.reason);
        }
        const fragment = piece.nodes.length < model.nodes.length ? piece.fragments[0] : undefined;
        if (existence?.status === 'none')
            instabilities.push({ ...existence, problem, fragment });
        pieces.delete(piece);
    }
    return instabilities;
}
/** If the piece is offered just what the network's stable states offer it, those are stable states of the piece too. */
function assumesTheTruth(cutProblem, piece, outcomes) {
    const { problem } = cutProblem;
    const { edges, incoming } = problem.graph;
    const { input } = regionOf(cutProblem, piece);
    const inside = new Set(piece.nodes);
    const entering = piece.nodes
        .flatMap((node) => incoming[node] ?? [])
        .filter((edge) => !inside.has(edges[edge]?.from ?? -1));
    return outcomes.every(({ scenario, state }) => entering.every((edge) => {
        const real = problem.transfer(edge, state.routeAt(edges[edge]?.from ?? -1), scenario);
        return problem.same(problem.transfer(edge, input(edge, scenario), scenario), real) === true;
    }));
}

// EXTERNAL MODULE: ./src/verify/real-violations.js
var real_violations = __webpack_require__(1672);
;// CONCATENATED MODULE: ./src/verify/diagnose.js



/** A fragment's counterexample rests on assumptions that may be out of date, so the whole network is looked at. */
async function diagnose({ model, cut, ledger, surveyor, progress }) {
    const evidence = [];
    const local = new Map(model.problems.map((problem) => [problem, []]));
    for (const violation of ledger.violations)
        local.get(violation.problem)?.push(violation);
    const explained = new Set();
    let complete = true;
    let undecided;
    try {
        for (const [index, problem] of model.problems.entries()) {
            progress('diagnosis', index, model.problems.length);
            const counterexamples = local.get(problem) ?? [];
            const suspect = model.fragments.some((fragment) => ledger.isViolated(fragment, problem));
            if (!suspect && !problem.scenarios.list())
                continue;
            const real = await (0,real_violations/* realViolations */.d)(problem, surveyor, {
                hints: counterexamples.map(({ scenario }) => scenario),
            });
            complete &&= real.complete;
            const fragments = new Set(real.violations.map(({ obligation }) => cut.fragmentOf(obligation.node)));
            const failedHere = (node) => ledger.isViolated(cut.fragmentOf(node), problem);
            const culprits = new Set(real.violations.flatMap(({ obligation: { kind, node } }) => kind === 'guarantee' && failedHere(node) ? [node] : []));
            for (const violation of real.violations) {
                const { node } = violation.obligation;
                const senders = violation.state
                    .edgesTo(problem.graph, node)
                    .map((edge) => (0,collections.at)(problem.graph.edges, edge).from);
                const inherited = senders.some((one) => culprits.has(one) && cut.fragmentOf(one) !== cut.fragmentOf(node));
                evidence.push({
                    ...violation,
                    basis: 'network',
                    knockOn: inherited || (suspect && !failedHere(node)),
                });
            }
            for (const one of counterexamples)
                if (fragments.has(cut.fragmentOf(one.obligation.node)))
                    explained.add(one);
        }
    }
    catch (error) {
        complete = false;
        undecided = `What the violations mean for the whole network was not worked out: ${reasonFor(error)}.`;
    }
    const anyReal = evidence.length > 0;
    for (const violation of ledger.violations.filter((one) => !explained.has(one))) {
        const uncut = model.fragments.length === 1 || model.nodes.every((_, node) => violation.state.choiceAt(node));
        // A property that fails only under wrong assumptions would send the reader after a fault that is not there.
        if (!uncut && anyReal && violation.obligation.kind === 'property')
            continue;
        evidence.push({ ...violation, basis: uncut ? 'network' : 'assumptions', knockOn: anyReal && !uncut });
    }
    const order = new Map(model.problems.map((problem, index) => [problem, index]));
    const place = ({ problem }) => order.get(problem) ?? 0;
    evidence.sort((a, b) => Number(a.knockOn) - Number(b.knockOn) || place(a) - place(b) || a.obligation.node - b.obligation.node);
    return { evidence, complete, undecided };
}

;// CONCATENATED MODULE: ./src/verify/second-look.js




/**
 * A fragment can have a second solution that the network lacks, because its neighbours would react to it and
 * their assumed routes cannot. Where simulation finds nothing wrong, Z3 decides that prefix without the cut.
 */
async function takeSecondLook({ model, ledger, surveyor }, { instabilities }) {
    for (const problem of new Set(ledger.violations.map((violation) => violation.problem))) {
        const { selection, scenarios, graph } = problem;
        if (selection.kind === 'ranking' && selection.monotone)
            continue;
        if (model.fragments.length === 1 ||
            !scenarios.list() ||
            instabilities.some((one) => one.problem === problem))
            continue;
        try {
            const real = await (0,real_violations/* realViolations */.d)(problem, surveyor, {});
            if (!real.complete || real.violations.length > 0)
                continue;
            const region = (0,simulate_region/* wholeNetwork */.W)(graph);
            const obligations = region.nodes.flatMap((node) => problem.obligations(node));
            const { violations, undecided } = await (0,verify_violations/* findViolations */.M)(problem, region, obligations, surveyor.uncut, 'first');
            if (violations.length === 0 && undecided === undefined)
                ledger.acquit(problem);
        }
        catch (error) {
            if (error instanceof clock/* OutOfTime */.f)
                return;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/verify.js








async function verify(request) {
    const { model, touched, targets, assumeUnique, surveyor, progress } = request;
    const cut = new Cut(model.fragments, surveyor);
    if (touched.length > 0)
        await model.prepare?.();
    const ledger = new Ledger(touched.length > 0 ? model.problems.length : 0);
    const job = { model, cut, targets: new Set(targets), surveyor, ledger, progress };
    const stability = touched.length > 0
        ? await checkStability(job, await checkFragments(job), assumeUnique)
        : { instabilities: [] };
    await takeSecondLook(job, stability);
    const diagnosed = ledger.anyViolated ? await diagnose(job) : { evidence: [], complete: true };
    // With nothing touched, the network means what it did in the base, whose own check settled this.
    const inherited = touched.length === 0 && (!!model.prepare || !model.problems.every(isMonotone));
    const stableState = stableStateOf(stability, assumeUnique || inherited);
    const fragments = resultsOf(request, cut, ledger);
    const undecided = [
        ...ledger.undecided(),
        ...(stableState === 'unknown'
            ? [`Whether the network has exactly one stable state was not decided: ${stability.undecided}.`]
            : []),
        ...(diagnosed.undecided ? [diagnosed.undecided] : []),
        ...(model.undecided ?? []),
    ];
    const failed = ledger.anyViolated || stability.instabilities.length > 0;
    const proved = undecided.length === 0 && fragments.every(({ status }) => status === 'proved' || status === 'unchanged');
    let verdict = failed ? 'fail' : proved ? 'pass' : 'inconclusive';
    if (model.unsupported.length > 0)
        verdict = 'inconclusive';
    const diagnosis = verdict === 'fail' ? diagnosisOf(stableState, diagnosed, undecided.length === 0) : null;
    return {
        verdict,
        stableState,
        diagnosis,
        fragments,
        evidence: diagnosed.evidence,
        instabilities: stability.instabilities,
        undecided,
        cut,
    };
}
function stableStateOf({ instabilities, undecided }, assumed) {
    if (instabilities.some(({ status, fragment }) => status === 'none' && !fragment))
        return 'none';
    if (instabilities.some(({ status }) => status === 'several'))
        return 'several';
    return assumed ? 'assumed' : undecided === undefined ? 'unique' : 'unknown';
}
function diagnosisOf(stableState, { evidence, complete }, allDecided) {
    if (stableState === 'none')
        return 'no-state';
    if (stableState === 'several')
        return 'several-states';
    const real = evidence.filter(({ basis }) => basis === 'network');
    if (real.some(({ obligation }) => obligation.kind === 'property'))
        return 'property-broken';
    return complete && allDecided && real.length > 0 ? 'interface-outdated' : 'unsettled';
}
function resultsOf({ model, touched, targets }, cut, ledger) {
    const neighbours = new Map(model.fragments.map((fragment) => [fragment, new Set()]));
    for (const edge of cut.cutEdges(model.graph)) {
        const { from, to } = (0,collections.at)(model.graph.edges, edge);
        neighbours.get(cut.fragmentOf(from))?.add(cut.fragmentOf(to).name);
        neighbours.get(cut.fragmentOf(to))?.add(cut.fragmentOf(from).name);
    }
    const [isTouched, isTarget] = [new Set(touched), new Set(targets)];
    return model.fragments
        .filter((fragment) => isTarget.has(fragment) || !isTouched.has(fragment))
        .map((fragment) => ({
        name: fragment.name,
        status: isTarget.has(fragment) || ledger.isViolated(fragment) ? ledger.statusOf(fragment) : 'unchanged',
        routers: fragment.nodes.length,
        neighbours: [...(neighbours.get(fragment) ?? [])],
    }));
}

// EXTERNAL MODULE: ./src/infer/observe.js
var observe = __webpack_require__(6598);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/disk-tree.js
var disk_tree = __webpack_require__(7138);
// EXTERNAL MODULE: ./src/input/git.js
var git = __webpack_require__(7062);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./src/interface-file/patch-binary.js


const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
/** A line starts with a letter that gives its number of bytes. */
const LENGTH_LETTERS = BASE85.slice(10, 62);
/** The body of a git binary patch. git applies it only to the very bytes that it names by their hash. */
function binaryPatch(before, after, hash) {
    const blob = (bytes) => (0,external_node_crypto_.createHash)(hash).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    const packed = (0,external_node_zlib_.deflateSync)(after);
    const lines = [`index ${blob(before)}..${blob(after)}`, 'GIT binary patch', `literal ${after.length}`];
    for (let at = 0; at < packed.length; at += LENGTH_LETTERS.length) {
        lines.push(encodeLine(packed.subarray(at, at + LENGTH_LETTERS.length)));
    }
    return `${lines.join('\n')}\n\n`;
}
function encodeLine(bytes) {
    const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
    let line = LENGTH_LETTERS.charAt(bytes.length - 1);
    for (let at = 0; at < padded.length; at += 4) {
        const word = padded.readUInt32BE(at);
        for (let power = 4; power >= 0; power--)
            line += BASE85.charAt(Math.floor(word / 85 ** power) % 85);
    }
    return line;
}

;// CONCATENATED MODULE: ../../node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ../../node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/interface-file/patch-lines.js

/** A shortest diff takes time with the square of its length, so a longer one is first split at equal runs. */
const MAX_EXACT_EDITS = 100;
/** The lines of one entry. */
const RUN_LENGTH = 3;
function lineChanges(before, after) {
    const ids = new Map([...before, ...after].map((line, id) => [line, id]));
    const shared = (lines, others) => {
        const present = new Set(others);
        return lines.flatMap((line, index) => (present.has(line) ? [{ index, id: ids.get(line) ?? -1 }] : []));
    };
    const changes = [];
    let [from, newFrom] = [0, 0];
    const closeAt = (to, newTo) => {
        if (to > from || newTo > newFrom)
            changes.push({ from, to, newFrom, newTo });
        [from, newFrom] = [to + 1, newTo + 1];
    };
    align(shared(before, after), shared(after, before), RUN_LENGTH, (old, next) => closeAt(old.index, next.index));
    closeAt(before.length, after.length);
    return changes;
}
function align(a, b, run, onMatch) {
    if (a.length === 0 || b.length === 0 || run === 0 || alignExactly(a, b, onMatch))
        return;
    for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
        const [old, next] = [a[i], b[j]];
        if (old && next && old.id === next.id) {
            onMatch(old, next);
            [i, j] = [i + 1, j + 1];
        }
        else {
            const [p, q] = nearestEqualRun(a, b, i, j, run);
            align(a.slice(i, p), b.slice(j, q), run - 1, onMatch);
            [i, j] = [p, q];
        }
    }
}
function alignExactly(a, b, onMatch) {
    const parts = diffArrays(a, b, { comparator: (x, y) => x.id === y.id, maxEditLength: MAX_EXACT_EDITS });
    let [i, j] = [0, 0];
    for (const { added, removed, count } of parts ?? []) {
        for (let k = 0; k < count; k++) {
            const old = added ? undefined : a[i++];
            const next = removed ? undefined : b[j++];
            if (old && next)
                onMatch(old, next);
        }
    }
    return parts !== undefined;
}
function nearestEqualRun(a, b, i, j, run) {
    const note = (seen, lines, at) => {
        const key = lines
            .slice(at, at + run)
            .map(({ id }) => id)
            .join();
        if (key !== '' && !seen.has(key))
            seen.set(key, at);
        return key;
    };
    const [inA, inB] = [new Map(), new Map()];
    for (let [p, q] = [i, j]; p < a.length || q < b.length; p++, q++) {
        const [keyA, keyB] = [note(inA, a, p), note(inB, b, q)];
        const [earlierB, earlierA] = [inB.get(keyA), inA.get(keyB)];
        if (earlierB !== undefined)
            return [p, earlierB];
        if (earlierA !== undefined)
            return [earlierA, q];
    }
    return [a.length, b.length];
}

;// CONCATENATED MODULE: ./src/interface-file/patch.js







/** Less context may keep clear of a comment in another encoding. */
const CONTEXT_LINES = [3, 1];
/** The change from `before`, the file's present text, to `after`. Null if there is none. */
function makePatch(workspace, file, before, after) {
    if (before === after)
        return null;
    const [oldLines, newLines] = [linesOf(before ?? ''), linesOf(after)];
    const changes = lineChanges(oldLines, newLines);
    const edits = changes.map(({ from, to, newFrom, newTo }) => ({
        line: from + 1,
        count: to - from,
        lines: newLines.slice(newFrom, newTo).map((line) => line.replace(/\n$/, '')),
    }));
    // git patches bytes, and does not follow links.
    const given = (0,external_node_path_.join)(workspace.directory, file);
    const newBytes = workspace.encode(file, after);
    const exists = before !== undefined && (0,external_node_fs_.existsSync)(given);
    const path = (0,disk_tree/* relativePath */.iZ)(workspace.root ?? workspace.directory, exists ? (0,external_node_fs_.realpathSync)(given) : given);
    const oldBytes = exists ? (0,external_node_fs_.readFileSync)(given) : Buffer.from(before ?? '');
    const [a, b] = [quotePath(`a/${path}`), quotePath(`b/${path}`)];
    const isPlain = oldBytes.equals(Buffer.from(before ?? '')) && newBytes.equals(Buffer.from(after));
    const body = isPlain ? hunks(oldLines, newLines, changes, 3) : byteHunks(oldBytes, newBytes);
    const source = before === undefined ? 'new file mode 100644\n--- /dev/null' : `--- ${a}`;
    const rest = body === undefined
        ? binaryPatch(oldBytes, newBytes, objectFormat(workspace))
        : `${source}\n+++ ${b}\n${body}`;
    return { file, diff: `diff --git ${a} ${b}\n${rest}`, edits };
}
function linesOf(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/** Undefined if the lines cannot travel as UTF-8 text. */
function byteHunks(before, after) {
    if (before.includes(0) || after.includes(0))
        return undefined;
    const [oldLines, newLines] = [linesOf(before.toString('latin1')), linesOf(after.toString('latin1'))];
    const changes = lineChanges(oldLines, newLines);
    return CONTEXT_LINES.map((context) => Buffer.from(hunks(oldLines, newLines, changes, context), 'latin1'))
        .find((bytes) => (0,external_node_buffer_.isUtf8)(bytes))
        ?.toString();
}
function hunks(before, after, changes, context) {
    const marked = (mark, lines) => lines
        .map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
        .join('');
    const range = (start, end) => `${end > start ? start + 1 : start},${end - start}`;
    let text = '';
    let open;
    changes.forEach(({ from, to, newFrom, newTo }, i) => {
        const start = Math.max(0, from - context);
        open ??= { start, newStart: start + newFrom - from, body: marked(' ', before.slice(start, from)) };
        const next = changes[i + 1]?.from ?? Infinity;
        const goesOn = next - to <= 2 * context;
        const end = goesOn ? next : Math.min(before.length, to + context);
        open.body += marked('-', before.slice(from, to)) + marked('+', after.slice(newFrom, newTo));
        open.body += marked(' ', before.slice(to, end));
        if (goesOn)
            return;
        text += `@@ -${range(open.start, end)} +${range(open.newStart, end + newTo - to)} @@\n${open.body}`;
        open = undefined;
    });
    return text;
}
/** As git quotes names: in the manner of C, byte by byte. */
function quotePath(path) {
    if (/^[\w./+@-]+$/.test(path))
        return path;
    const escaped = Buffer.from(path)
        .toString('latin1')
        .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
    return `"${escaped}"`;
}
function objectFormat({ root }) {
    const output = root === undefined ? undefined : (0,git/* runGit */.E)(root, ['rev-parse', '--show-object-format']);
    return Buffer.isBuffer(output) && output.toString().trim() === 'sha256' ? 'sha256' : 'sha1';
}

// EXTERNAL MODULE: ./src/interface-file/update-interface.js + 11 modules
var update_interface = __webpack_require__(9688);
;// CONCATENATED MODULE: ./src/nv/interface-patch.js


/** One patch that makes an NV program's interface right in every scenario, if there is one. */
function nvInterfacePatch(model, workspace) {
    const update = model instanceof nv_model/* NvModel */.A ? model.updatedInterface() : undefined;
    return update ? makePatch(workspace, update.source.file, update.source.text, update.text) : null;
}

;// CONCATENATED MODULE: ./src/verify/findings.js

function heldRoute(problem, state, node, scenario) {
    const { graph } = problem;
    const edges = state.edgesTo(graph, node);
    const route = problem.view(state.routeAt(node));
    const first = edges[0] === undefined ? node : (0,collections.at)(graph.edges, edges[0]).from;
    const lead = state.choiceAt(first) ? (problem.leadIn?.(first, state.routeAt(first), scenario) ?? []) : [];
    const passed = edges.flatMap((edge) => [
        (0,collections.at)(graph.nodes, (0,collections.at)(graph.edges, edge).from),
        ...(problem.between?.(edge) ?? []),
    ]);
    const path = route === null ? [] : [...lead, ...passed, (0,collections.at)(graph.nodes, node)];
    return { router: (0,collections.at)(graph.nodes, node), route, path };
}
function violationFinding({ problem, obligation, scenario, state, basis, knockOn }, cut) {
    const { router, route, path } = heldRoute(problem, state, obligation.node, scenario);
    const { expected, location, message, replacement } = obligation.explain((node) => state.routeAt(node), scenario);
    return {
        kind: obligation.kind,
        fragment: cut.fragmentOf(obligation.node).name,
        router,
        prefix: problem.name,
        property: obligation.property,
        scenario: problem.scenarios.view(scenario),
        expected,
        actual: route,
        path,
        location: { file: location.file, line: location.line },
        message,
        basis,
        knock_on: knockOn,
        ...(replacement === undefined ? {} : { replacement }),
    };
}
function instabilityFinding(instability, location) {
    const { problem, scenario, fragment } = instability;
    const { file, line } = fragment?.location ?? location;
    const subject = problem.name === null ? '' : ` for ${problem.name}`;
    const finding = {
        kind: 'no-state',
        fragment: fragment?.name ?? null,
        router: null,
        prefix: problem.name,
        property: null,
        scenario: problem.scenarios.view(scenario),
        expected: null,
        actual: null,
        path: [],
        location: { file, line },
        message: fragment
            ? `Given what the interface says of its neighbours, ${fragment.name} has no stable state${subject}.`
            : `The network has no stable state${subject}: its routers never stop changing their routes.`,
        basis: fragment ? 'assumptions' : 'network',
        knock_on: false,
    };
    if (instability.status === 'none')
        return finding;
    const [a, b] = instability.states;
    const differing = [...problem.graph.nodes.keys()].filter((node) => problem.same(a.routeAt(node), b.routeAt(node)) !== true);
    return {
        ...finding,
        kind: 'several-states',
        message: `The network has more than one stable state${subject}: which one it ends in depends on the order of events.`,
        states: [a, b].map((state) => differing.map((node) => heldRoute(problem, state, node, scenario))),
    };
}

// EXTERNAL MODULE: ./src/configs/redact.js + 1 modules
var redact = __webpack_require__(6573);
;// CONCATENATED MODULE: ./src/review/changed-lines.js



/** Files that differ more than this are rewritten rather than edited, and no one line is to blame. */
const MAX_EDITS = 2000;
function isCode(line) {
    return !/^\s*(#|!|$)/.test(line);
}
function indentOf(line) {
    return line.length - line.trimStart().length;
}
function causeOf(file, line, text, revision) {
    const shown = /\.(ya?ml|nv)$/.test(file) ? text : (0,redact/* redact */.E)(text);
    return { file, line, text: shown.trimEnd(), removed: revision === 'base' };
}
/** The lines that differ between two revisions, compared one file at a time as they are asked for. */
class ChangedLines {
    base;
    head;
    files = new Map();
    constructor(base, head) {
        this.base = base;
        this.head = head;
    }
    /** The first changed line at the location or indented under it. The location is in that revision. */
    within(revision, { file, line }) {
        const { lines, changed } = (0,collections/* remember */.kY)(this.files, file, () => this.compare(file))[revision];
        if (changed.size === 0)
            return undefined;
        const indent = indentOf(lines[line - 1] ?? '');
        for (let number = line; number <= lines.length; number++) {
            const text = lines[number - 1] ?? '';
            if (!isCode(text))
                continue;
            if (number > line && indentOf(text) <= indent)
                break;
            const place = changed.get(number);
            if (place === undefined)
                continue;
            return causeOf(file, place, text, revision);
        }
        return undefined;
    }
    /** The file's change, if it has just one: lines added or removed in a single place. */
    only(file) {
        const sides = (0,collections/* remember */.kY)(this.files, file, () => this.compare(file));
        const changes = ['head', 'base'].flatMap((revision) => [...sides[revision].changed].flatMap(([number, place]) => {
            const text = sides[revision].lines[number - 1] ?? '';
            return isCode(text) ? [causeOf(file, place, text, revision)] : [];
        }));
        const places = [...new Set(changes.map(({ line }) => line))];
        return places.every((place) => Math.abs(place - (places[0] ?? 0)) < places.length)
            ? changes[0]
            : undefined;
    }
    compare(file) {
        const side = (files) => ({
            lines: files.read(file)?.split('\n') ?? [],
            changed: new Map(),
        });
        const [base, head] = [side(this.base), side(this.head)];
        let [old, now] = [1, 1];
        for (const { added, removed, count } of diffArrays([...base.lines], [...head.lines], {
            maxEditLength: MAX_EDITS,
        }) ?? []) {
            for (let i = 0; i < count; i++) {
                if (added)
                    head.changed.set(now, now);
                if (removed)
                    base.changed.set(old, Math.max(1, Math.min(now, head.lines.length - 1)));
                if (!added)
                    old++;
                if (!removed)
                    now++;
            }
        }
        return { base, head };
    }
}

;// CONCATENATED MODULE: ./src/review/cause.js


const nodeIndexes = new WeakMap();
function nodeIn({ problem }, name) {
    const { nodes } = problem.graph;
    if (!nodeIndexes.has(nodes))
        nodeIndexes.set(nodes, new Map(nodes.map((one, node) => [one, node])));
    return nodeIndexes.get(nodes)?.get(name);
}
/** Follows a changed route back, through the old and the new state, to the first router that an edit acts on. */
class CauseFinder {
    lines;
    head;
    causes = new Map();
    worlds;
    constructor(lines, head, base) {
        this.lines = lines;
        this.head = head;
        this.worlds = base
            ? [
                ['head', head],
                ['base', base],
            ]
            : [['head', head]];
    }
    causeAt(node) {
        return this.behind((0,collections.at)(this.head.problem.graph.nodes, node));
    }
    behind(router) {
        if (this.causes.has(router))
            return this.causes.get(router);
        this.causes.set(router, undefined);
        // The sender that was lost comes first: its loss is why the other one is used.
        const senders = [...new Set(this.worlds.toReversed().map(([, world]) => this.senderIn(world, router)))];
        let cause;
        for (const sender of senders) {
            if (sender === undefined)
                cause ??= this.atOrigin(router);
            else
                cause ??= (this.hasMoved(sender) ? this.behind(sender) : undefined) ?? this.across(sender, router);
        }
        cause ??= this.firstChanged((world, node) => world.problem.linesAt?.(node, world.scenario), router);
        this.causes.set(router, cause);
        return cause;
    }
    senderIn(world, router) {
        const { graph } = world.problem;
        const via = world.state.choiceAt(nodeIn(world, router) ?? -1)?.via ?? simulate_select/* NO_EDGE */.ir;
        return via === simulate_select/* NO_EDGE */.ir ? undefined : (0,collections.at)(graph.nodes, (0,collections.at)(graph.edges, via).from);
    }
    /** Whether something differs between the revisions. With no base to compare, everything does. */
    differs(router, routes) {
        const [now, before] = this.worlds.map(([, world]) => {
            const node = nodeIn(world, router);
            return node === undefined
                ? ''
                : routes(world, node)
                    .map((route) => world.problem.identify(route))
                    .join();
        });
        return now !== before;
    }
    hasMoved(router) {
        return this.differs(router, ({ state }, node) => [state.routeAt(node)]);
    }
    atOrigin(router) {
        if (!this.differs(router, ({ problem, scenario }, node) => problem.init(node, scenario)))
            return undefined;
        return this.firstChanged(({ problem, scenario }, node) => problem.linesAt?.(node, scenario), router);
    }
    across(sender, router) {
        const overEdges = ({ problem, state }, node, read) => (0,collections.at)(problem.graph.incoming, node).flatMap((edge) => {
            const { from } = (0,collections.at)(problem.graph.edges, edge);
            return (0,collections.at)(problem.graph.nodes, from) === sender ? [read(edge, state.routeAt(from))] : [];
        });
        const offers = (world, node) => overEdges(world, node, (edge, route) => world.problem.transfer(edge, route, world.scenario));
        if (!this.differs(router, offers))
            return undefined;
        const lines = (world, node) => overEdges(world, node, (edge, route) => world.problem.linesAcross?.(edge, route, world.scenario) ?? []).flat();
        return this.firstChanged(lines, router) ?? this.onlyChange(lines, router);
    }
    /** A line that takes a session away, such as a shutdown, is on no route. It is known by being its file's only edit. */
    onlyChange(linesOf, router) {
        const locations = this.worlds.flatMap(([, world]) => {
            const node = nodeIn(world, router);
            return node === undefined ? [] : linesOf(world, node);
        });
        return [...new Set(locations.map(({ file }) => file))].flatMap((file) => this.lines.only(file) ?? [])[0];
    }
    firstChanged(linesOf, router) {
        for (const [revision, world] of this.worlds) {
            const node = nodeIn(world, router);
            for (const location of node === undefined ? [] : (linesOf(world, node) ?? [])) {
                const cause = this.lines.within(revision, location);
                if (cause)
                    return cause;
            }
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/review/compare-with-base.js






function counterpart(head, scenario, base) {
    if (base.scenarios.admits)
        return scenario;
    const shown = JSON.stringify(head.scenarios.view(scenario));
    return base.scenarios.list()?.find((other) => JSON.stringify(base.scenarios.view(other)) === shown);
}
/** For each piece of evidence: the route in the base, whether the base had the fault too, and the edit behind it. */
async function compareWithBase(evidence, base, head, { clock }) {
    await base.model.prepare?.();
    const problems = new Map(base.model.problems.map((problem) => [problem.name, problem]));
    const baseNodes = new Map(base.model.nodes.map((name, node) => [name, node]));
    const lines = new ChangedLines(base.files, head.files);
    const pasts = new Map();
    const histories = [];
    for (const { problem, obligation, scenario, state, basis } of evidence) {
        await clock.breathe();
        if (basis === 'assumptions') {
            histories.push({});
            continue;
        }
        const { past, finder } = (0,collections/* remember */.kY)((0,collections/* remember */.kY)(pasts, problem, () => new Map()), state, () => {
            const old = problems.get(problem.name);
            const same = old && counterpart(problem, scenario, old);
            const oldState = old && same !== undefined ? (0,simulate/* simulate */.J)(old, same) : undefined;
            const world = old && oldState && { problem: old, scenario: same, state: oldState };
            return { past: world, finder: new CauseFinder(lines, { problem, scenario, state }, world) };
        });
        const node = baseNodes.get(head.model.nodes[obligation.node] ?? '');
        const stated = () => lines.within('head', obligation.explain((one) => state.routeAt(one), scenario).location);
        if (!past || node === undefined) {
            histories.push({ cause: finder.causeAt(obligation.node) ?? stated() });
            continue;
        }
        const twin = past.problem.obligations(node).find(({ id }) => id === obligation.id);
        const checked = past.problem.scenarios.admits?.(past.scenario) ?? true;
        const preexisting = checked && !!twin && (0,verify_violations/* isViolated */.l)(twin, past.state, past.scenario);
        const moved = past.problem.identify(past.state.routeAt(node)) !== problem.identify(state.routeAt(obligation.node));
        const cause = preexisting
            ? undefined
            : ((moved ? finder.causeAt(obligation.node) : undefined) ?? stated());
        histories.push({
            before: heldRoute(past.problem, past.state, node, past.scenario),
            preexisting,
            ...(cause && { cause }),
        });
    }
    return histories;
}

;// CONCATENATED MODULE: ./src/commands/check-advice.js









/** Runs a step that only enriches a failing report, which must survive the step's own failure. */
async function optionally(what, notices, step) {
    try {
        return await step();
    }
    catch (error) {
        const reason = error instanceof diagnostics/* InputError */.d || error instanceof clock/* OutOfTime */.f ? error.message : reasonFor(error);
        notices.push({ level: 'warning', message: `${what} could not be worked out: ${reason}` });
        return undefined;
    }
}
async function findingsOf({ instabilities, evidence, cut }, head, base, surveyor, notices) {
    const history = base && evidence.length > 0
        ? await optionally('What the base did', notices, () => compareWithBase(evidence, base, head, surveyor))
        : undefined;
    return [
        ...instabilities.map((instability) => instabilityFinding(instability, head.model.location)),
        ...evidence.map((one, index) => ({ ...violationFinding(one, cut), ...history?.[index] })),
    ];
}
async function patchFor({ evidence, stableState }, { bgp, files, model }, workspace, surveyor, notices) {
    const outdated = evidence.some(({ obligation, basis }) => obligation.kind === 'guarantee' && basis === 'network');
    // A patch that lets a hijack through takes long to work out, and nobody should apply it.
    const hijacked = evidence.some(({ obligation, problem }) => obligation.kind === 'property' && !problem.scenarios.list());
    if (!outdated || hijacked || stableState === 'none' || stableState === 'several')
        return null;
    const patch = await optionally('The update to the interface', notices, async () => {
        const old = bgp?.interface;
        if (!old)
            return nvInterfacePatch(model, workspace);
        const text = files.read(workspace.interfaceFile);
        const observations = await (0,observe/* observe */.l)(bgp.lowering, surveyor);
        const updated = (0,update_interface/* updateInterface */.L)({
            text,
            old,
            fragments: old.fragments,
            otherDevices: bgp.network.otherDevices,
            routers: model.nodes,
            observations,
        });
        return makePatch(workspace, workspace.interfaceFile, text, updated);
    });
    return patch ?? null;
}

// EXTERNAL MODULE: ./src/commands/load.js + 99 modules
var load = __webpack_require__(1507);
// EXTERNAL MODULE: ./src/commands/with-solver.js + 5 modules
var with_solver = __webpack_require__(6508);
;// CONCATENATED MODULE: ./src/commands/check.js












/** Verifies a network. It never throws: bad input is the verdict `error`, and a fault is `inconclusive`. */
async function check(options) {
    const started = performance.now();
    return (0,with_solver/* withSolver */.U)(options, async (surveyor, pool) => {
        let scope = {
            network: options.path,
            folder: '.',
            monolithic: options.monolithic ?? false,
            base: null,
        };
        let report;
        try {
            const workspace = (0,input_workspace/* openWorkspace */.O)(options.path);
            scope = scopeOf(workspace, options);
            // Z3 loads while the files are read, unless the base may turn out to leave it nothing to do.
            if (options.base === undefined || options.all)
                pool.warmUp();
            report = await checkIn(workspace, options, surveyor);
        }
        catch (error) {
            report =
                error instanceof diagnostics/* InputError */.d
                    ? { ...(0,empty_report/* emptyReport */._)(scope), verdict: 'error', errors: error.diagnostics }
                    : { ...(0,empty_report/* emptyReport */._)(scope), undecided: [`The check stopped: ${reasonFor(error)}.`] };
        }
        const { queries, largestQuery, seconds } = pool.statistics();
        const statistics = {
            ...report.statistics,
            queries,
            whole_network_queries: surveyor.wholeNetworkQueries,
            largest_query: largestQuery,
            solver_seconds: Number(seconds.toFixed(3)),
            seconds: Number(((performance.now() - started) / 1000).toFixed(3)),
        };
        return { ...report, statistics };
    });
}
function scopeOf({ network, folder }, { monolithic = false }) {
    return { network, folder, monolithic, base: null };
}
/** @internal Throws `InputError`. */
async function checkIn(workspace, options, surveyor) {
    const { shard, assumeUnique = false, onProgress } = options;
    const scope = scopeOf(workspace, options);
    if (shard && !(Number.isInteger(shard.index) && shard.index >= 1 && shard.index <= shard.count)) {
        throw new diagnostics/* InputError */.d([
            { file: scope.network, line: 1, message: `There is no shard ${shard.index}/${shard.count}.` },
        ]);
    }
    onProgress?.({ stage: 'reading', done: 0, total: 1 });
    const head = await (0,load/* load */.Hh)(workspace, workspace.files, scope.monolithic, surveyor.solver);
    const { model } = head;
    const notices = [];
    const base = options.base === undefined
        ? undefined
        : await loadBase(workspace, options.base, scope, surveyor, notices);
    const compared = options.all ? undefined : base;
    const touched = compared ? await touchedFragments(compared.model, model, surveyor) : model.fragments;
    if (touched.length > 0)
        surveyor.solver.warmUp?.();
    const verification = await verify({
        model,
        touched,
        targets: shard ? shardOf(touched, shard.index, shard.count) : touched,
        assumeUnique,
        surveyor,
        progress: (stage, done, total) => onProgress?.({ stage, done, total }),
    });
    const empty = (0,empty_report/* emptyReport */._)(scope);
    return {
        ...empty,
        verdict: verification.verdict,
        stable_state: verification.stableState,
        diagnosis: verification.diagnosis,
        fragments: verification.fragments,
        findings: await findingsOf(verification, head, base, surveyor, notices),
        undecided: verification.undecided,
        unsupported: model.unsupported,
        waivers: model.waivers,
        contract_changes: base?.bgp && head.bgp ? contractChanges(base.bgp, head.bgp) : nvContractChanges(base?.model, model),
        patch: await patchFor(verification, head, workspace, surveyor, notices),
        notices: [...notices, ...model.notices],
        scope: { ...scope, base: compared?.commit ?? null },
        shard: shard ? describeShard(shard, model, touched, [scope, compared?.commit, assumeUnique]) : null,
        statistics: {
            ...empty.statistics,
            routers: model.nodes.length,
            prefixes: head.bgp?.lowering.problems.length ?? 1,
        },
    };
}
async function loadBase(workspace, ref, scope, surveyor, notices) {
    let reason;
    try {
        const revision = workspace.revision(ref);
        if ('commit' in revision) {
            return {
                ...(await (0,load/* load */.Hh)(workspace, revision.files, scope.monolithic, surveyor.solver)),
                commit: revision.commit,
            };
        }
        reason = revision.reason;
    }
    catch (error) {
        if (!(error instanceof diagnostics/* InputError */.d))
            throw error;
        reason = `its model cannot be read (${error.message.split('\n')[0]})`;
    }
    notices.push({
        level: 'note',
        message: `Every fragment was checked, as the base ${ref} could not be used: ${reason.replace(/\.$/, '')}.`,
    });
    return undefined;
}
function describeShard({ index, count }, model, touched, settings) {
    const meanings = model.fragments.map((fragment) => [fragment.name, model.fingerprint(fragment)]);
    const names = touched.map(({ name }) => name);
    const run = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([settings, count, meanings, names, model.unsupported]))
        .digest('hex');
    return { index, count, run, touched: names };
}


/***/ })

};
