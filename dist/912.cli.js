export const id = 912;
export const ids = [912];
export const modules = {

/***/ 3912:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  infer: () => (/* binding */ infer),
  s: () => (/* binding */ inferIn)
});

// UNUSED EXPORTS: inferWith

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
;// CONCATENATED MODULE: ./src/partition/graph.js
function neighboursOf(size, links) {
    const sets = Array.from({ length: size }, () => new Set());
    for (const [a, b] of links) {
        if (a === b)
            continue;
        sets[a]?.add(b);
        sets[b]?.add(a);
    }
    return sets.map((set) => [...set].sort((a, b) => a - b));
}
function around(graph, node) {
    return graph[node] ?? [];
}
/** The connected parts that remain without the `removed` nodes, in the order of their first nodes. */
function components(graph, removed) {
    const seen = new Uint8Array(graph.length);
    for (const node of removed)
        seen[node] = 1;
    const found = [];
    for (const first of graph.keys()) {
        if (seen[first])
            continue;
        seen[first] = 1;
        const members = [first];
        for (const node of members) {
            for (const next of around(graph, node)) {
                if (!seen[next])
                    members.push(next);
                seen[next] = 1;
            }
        }
        found.push(members);
    }
    return found;
}
/** The nodes at distance 0 from the sources, at distance 1, and so on. */
function rings(graph, sources) {
    const seen = new Uint8Array(graph.length);
    for (const node of sources)
        seen[node] = 1;
    const found = [[...sources]];
    for (const ring of found) {
        const outer = [];
        for (const node of ring) {
            for (const next of around(graph, node)) {
                if (!seen[next])
                    outer.push(next);
                seen[next] = 1;
            }
        }
        if (outer.length > 0)
            found.push(outer);
    }
    return found;
}
/** For each node, the position of the group that holds it, or -1. */
function ownersOf(size, groups) {
    const owners = new Int32Array(size).fill(-1);
    groups.forEach((members, group) => {
        for (const node of members)
            owners[node] = group;
    });
    return owners;
}
function largest(groups) {
    return groups.reduce((most, { length }) => Math.max(most, length), 0);
}

;// CONCATENATED MODULE: ./src/partition/refine.js
const MAX_PASSES = 6;
/** A pass ends after this many moves that lead to nothing better. */
const PATIENCE = 40;
/** Also sets every gain. */
function scoreOf(vertices) {
    let cut = 0;
    let size = 0;
    for (const vertex of vertices) {
        let gain = 0;
        for (const { to, weight } of vertex.edges) {
            gain += to.first === vertex.first ? -weight : weight;
            if (vertex.first && !to.first)
                cut += weight;
        }
        vertex.gain = gain;
        if (vertex.first)
            size += vertex.weight;
    }
    return { cut, size };
}
/** Fiduccia and Mattheyses' method. With weights of 1, the result is within the limits. */
function refine(vertices, limits) {
    for (let pass = 0; pass < MAX_PASSES; pass++)
        if (!improve(vertices, limits))
            return;
}
/** Moves the best vertex again and again, uphill too, and goes back to the best split on the way. */
function improve(vertices, { min, max }) {
    let { cut, size } = scoreOf(vertices);
    // Merged vertices cannot meet the limits exactly, and need not: the finer levels will.
    const slack = vertices.reduce((most, { weight }) => Math.max(most, weight), 1) >> 1;
    const excess = () => Math.max(0, min - slack - size, size - max - slack);
    const [inFirst, inSecond] = [new GainQueue(), new GainQueue()];
    for (const vertex of vertices) {
        vertex.locked = false;
        (vertex.first ? inFirst : inSecond).push(vertex);
    }
    const moved = [];
    let best = { excess: excess(), cut, moves: 0 };
    while (moved.length < best.moves + PATIENCE) {
        const leaving = size >= min ? inFirst.peek() : undefined;
        const joining = size <= max ? inSecond.peek() : undefined;
        const tilt = 2 * size > min + max ? 0.5 : -0.5;
        const vertex = leaving && (!joining || leaving.gain + tilt > joining.gain) ? leaving : joining;
        if (!vertex)
            break;
        cut -= vertex.gain;
        size += vertex.first ? -vertex.weight : vertex.weight;
        vertex.first = !vertex.first;
        vertex.locked = true;
        moved.push(vertex);
        for (const { to, weight } of vertex.edges) {
            if (to.locked)
                continue;
            to.gain += to.first === vertex.first ? -2 * weight : 2 * weight;
            (to.first ? inFirst : inSecond).push(to);
        }
        if ((excess() - best.excess || cut - best.cut) < 0)
            best = { excess: excess(), cut, moves: moved.length };
    }
    for (const vertex of moved.slice(best.moves))
        vertex.first = !vertex.first;
    return best.moves > 0;
}
/** The unlocked vertex with the highest gain, the latest first. Records that are out of date are skipped. */
class GainQueue {
    buckets = new Map();
    top = -Infinity;
    push(vertex) {
        const bucket = this.buckets.get(vertex.gain);
        if (bucket)
            bucket.push(vertex);
        else
            this.buckets.set(vertex.gain, [vertex]);
        if (vertex.gain > this.top)
            this.top = vertex.gain;
    }
    peek() {
        for (let bucket = this.buckets.get(this.top); bucket; bucket = this.buckets.get(this.top)) {
            for (let vertex = bucket.at(-1); vertex; vertex = bucket.at(-1)) {
                if (!vertex.locked && vertex.gain === this.top)
                    return vertex;
                bucket.pop();
            }
            this.buckets.delete(this.top);
            this.top = -Infinity;
            for (const gain of this.buckets.keys())
                if (gain > this.top)
                    this.top = gain;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/partition/bisect.js


const COARSEST = 24;
/**
 * Splits the nodes so that the first side's size is within the limits. Each attempt shrinks the graph by
 * merging neighbours, splits that, and improves the split at every level on the way back.
 */
function bisect(graph, nodes, limits, attempts, random) {
    const byNode = new Map(nodes.map((node) => [node, newVertex(1)]));
    for (const [node, vertex] of byNode) {
        for (const neighbour of around(graph, node)) {
            const to = byNode.get(neighbour);
            if (to)
                vertex.edges.push({ to, weight: 1 });
        }
    }
    const vertices = [...byNode.values()];
    const heaviest = Math.max(2, (2 * nodes.length) / COARSEST);
    let best = { sides: [[], []], cut: Infinity };
    for (let attempt = 0; attempt < attempts; attempt++) {
        split(vertices, limits, heaviest, random);
        const { cut } = scoreOf(vertices);
        if (cut >= best.cut)
            continue;
        const isFirst = (node) => byNode.get(node)?.first === true;
        best = { sides: [nodes.filter(isFirst), nodes.filter((node) => !isFirst(node))], cut };
    }
    return best;
}
function newVertex(weight) {
    return { weight, edges: [], first: false, gain: 0, locked: false, parent: undefined, lastEdge: undefined };
}
function split(vertices, limits, heaviest, random) {
    const coarse = vertices.length > COARSEST ? coarsen(vertices, heaviest, random) : vertices;
    if (coarse.length < 0.95 * vertices.length) {
        split(coarse, limits, heaviest, random);
        for (const vertex of vertices)
            vertex.first = vertex.parent?.first === true;
    }
    else {
        // Refinement grows the first side from here until it is large enough.
        const seed = random(vertices.length);
        vertices.forEach((vertex, index) => (vertex.first = index === seed));
    }
    refine(vertices, limits);
}
/** Merges pairs along heavy edges between light vertices. */
function coarsen(vertices, heaviest, random) {
    for (const vertex of vertices)
        vertex.parent = undefined;
    const families = new Map();
    for (const vertex of shuffled(vertices, random)) {
        if (vertex.parent)
            continue;
        let mate;
        let bestRating = 0;
        for (const { to, weight } of vertex.edges) {
            if (to.parent || to.weight + vertex.weight > heaviest)
                continue;
            const rating = (weight * weight * (1024 + random(64))) / to.weight;
            if (rating > bestRating)
                [mate, bestRating] = [to, rating];
        }
        const parent = newVertex(vertex.weight + (mate?.weight ?? 0));
        const children = mate ? [vertex, mate] : [vertex];
        for (const child of children)
            child.parent = parent;
        families.set(parent, children);
    }
    for (const [parent, children] of families) {
        for (const child of children) {
            for (const { to, weight } of child.edges) {
                const other = to.parent;
                if (!other || other === parent)
                    continue;
                if (other.lastEdge)
                    other.lastEdge.weight += weight;
                else
                    parent.edges.push((other.lastEdge = { to: other, weight }));
            }
        }
        for (const { to } of parent.edges)
            to.lastEdge = undefined;
    }
    return [...families.keys()];
}
function shuffled(items, random) {
    const result = [];
    for (const item of items) {
        const place = random(result.length + 1);
        result.push(result[place] ?? item);
        result[place] = item;
    }
    return result;
}

;// CONCATENATED MODULE: ./src/partition/balanced.js


/** How far a part's size may be from the mean. */
const TOLERANCE = 0.15;
/** Effort is counted in nodes and link ends, not in time, so that the result is the same on every machine. */
const SPLITTING_EFFORT = 60_000;
const POLISHING_EFFORT = 120_000;
const MAX_ATTEMPTS = 12;
const MAX_POLISHING_ROUNDS = 12;
/** That many parts of nearly equal size, with few links between them. */
function balancedParts(graph, count) {
    const mean = graph.length / count;
    const sizes = {
        min: Math.min(Math.floor(mean), Math.ceil(mean * (1 - TOLERANCE))),
        max: Math.max(Math.ceil(mean), Math.floor(mean * (1 + TOLERANCE))),
    };
    const random = fixedRandom();
    const everyNode = [...graph.keys()];
    const onePass = volume(graph, everyNode) * Math.log2(count);
    const attempts = Math.max(1, Math.min(MAX_ATTEMPTS, Math.floor(SPLITTING_EFFORT / onePass)));
    const divide = (nodes, parts) => {
        if (parts === 1)
            return [nodes];
        const few = parts >> 1;
        const { sides } = bisect(graph, nodes, limitsFor(nodes.length, few, parts - few, sizes), attempts, random);
        return [...divide(sides[0], few), ...divide(sides[1], parts - few)];
    };
    const parts = divide(everyNode, count);
    polish(graph, parts, sizes, random);
    return parts;
}
/** The sizes of the first side that let both sides be divided into their numbers of parts. */
function limitsFor(total, first, second, { min, max }) {
    return {
        min: Math.max(first * min, total - second * max),
        max: Math.min(first * max, total - second * min),
    };
}
/** Splits each pair of neighbouring parts anew. Equal cuts are taken too, as they open the way to better ones. */
function polish(graph, parts, sizes, random) {
    const owners = ownersOf(graph.length, parts);
    const linksOut = (nodes) => nodes.flatMap((node) => around(graph, node).map((next) => owners[next] ?? -1));
    let effort = POLISHING_EFFORT;
    for (let round = 0; round < MAX_POLISHING_ROUNDS; round++) {
        for (const a of parts.keys()) {
            for (const b of new Set(linksOut(parts[a] ?? []))) {
                if (b <= a)
                    continue;
                const [one = [], other = []] = [parts[a], parts[b]];
                const nodes = [...one, ...other];
                if ((effort -= volume(graph, nodes)) < 0)
                    return;
                const { sides, cut } = bisect(graph, nodes, limitsFor(nodes.length, 1, 1, sizes), 1, random);
                if (cut > linksOut(one).filter((owner) => owner === b).length)
                    continue;
                [parts[a], parts[b]] = sides;
                for (const node of sides[0])
                    owners[node] = a;
                for (const node of sides[1])
                    owners[node] = b;
            }
        }
    }
}
function volume(graph, nodes) {
    return nodes.reduce((sum, node) => sum + 1 + around(graph, node).length, 0);
}
/** Park and Miller's generator. */
function fixedRandom() {
    let state = 1;
    return (bound) => (state = (state * 48271) % 0x7fffffff) % bound;
}

;// CONCATENATED MODULE: ./src/partition/fabric.js

const SEED_DEGREES = 4;
const SEEDS_PER_DEGREE = 3;
/** Aggregation, top of rack, host. */
const MAX_DEPTH = 3;
/**
 * The readings of the graph as a fabric that have the fewest spines. Seen from a leaf, the spines are one hop
 * away in two tiers and two hops in three. Several leaves are tried, because some may lack a cable.
 */
function findFabrics(graph) {
    const candidates = new Map();
    for (const seed of seedsOf(graph)) {
        const levels = rings(graph, [seed]);
        for (const distance of [1, 2]) {
            const beyond = new Set(levels[distance + 1]);
            const gateways = (levels[distance] ?? []).filter((node) => around(graph, node).some((next) => beyond.has(next)));
            candidates.set(gateways.sort((a, b) => a - b).join(), gateways);
        }
    }
    const fabrics = [...candidates.values()].flatMap((gateways) => fabricBehind(graph, gateways) ?? []);
    const fewest = Math.min(...fabrics.map(({ spines }) => spines.length));
    return fabrics.filter(({ spines }) => spines.length === fewest);
}
function seedsOf(graph) {
    const degrees = [...new Set(graph.map(({ length }) => length))].sort((a, b) => a - b);
    return degrees.slice(0, SEED_DEGREES).flatMap((degree) => {
        const nodes = [...graph.keys()].filter((node) => around(graph, node).length === degree);
        // Spread out, so that they are not all of one pod or one tier.
        const places = Array.from({ length: SEEDS_PER_DEGREE }, (_, i) => Math.floor((i / (SEEDS_PER_DEGREE - 1)) * (nodes.length - 1)));
        return nodes.filter((_, place) => places.includes(place));
    });
}
function fabricBehind(graph, gateways) {
    const spines = joiningMost(graph, gateways);
    if (spines.length < 2 || spines.length > graph.length / 2)
        return undefined;
    const groups = components(graph, spines);
    const [, attached = [], ...deeper] = rings(graph, spines);
    if (largest(groups) > (2 / 3) * (graph.length - spines.length) || deeper.length >= MAX_DEPTH)
        return undefined;
    const owners = ownersOf(graph.length, groups);
    const reach = (spine) => new Set(around(graph, spine)
        .map((next) => owners[next])
        .filter((owner) => owner !== -1)).size;
    if (spines.some((spine) => 2 * reach(spine) <= groups.length))
        return undefined;
    const [isSpine, isAttached] = [new Set(spines), new Set(attached)];
    const uplinks = (node, above) => around(graph, node).filter((next) => above.has(next)).length;
    const isBelowTwo = (node) => !isAttached.has(node) && uplinks(node, isAttached) > 1;
    const pods = groups.filter((members) => members.filter(isBelowTwo).length > 1);
    // A ring also falls apart in this way, but it has too few links.
    const isMeshed = graph.reduce((sum, { length }) => sum + length, 0) > 2 * graph.length;
    if (pods.length > 1 && isMeshed)
        return { spines, groups, racks: false };
    const leaves = attached.filter((node) => uplinks(node, isSpine) > (2 / 3) * spines.length);
    return 2 * leaves.length > attached.length ? { spines, groups, racks: true } : undefined;
}
/** A spine reaches the groups of most routers. A leaf's twin or a router with hosts behind it does not. */
function joiningMost(graph, gateways) {
    const groups = components(graph, gateways);
    const owners = ownersOf(graph.length, groups);
    return gateways.filter((node) => {
        const reached = new Set(around(graph, node).map((next) => groups[owners[next] ?? -1]));
        reached.delete(undefined);
        const routers = [...reached].reduce((sum, members) => sum + (members?.length ?? 0), 0);
        return reached.size > 1 && routers > (graph.length - gateways.length) / 2;
    });
}

;// CONCATENATED MODULE: ./src/partition/choose-cut.js



/** Small enough to solve quickly, and large enough to keep the interface short. */
const USUAL_SIZE = 20;
/** With this share of the routers, an AS is nearly the whole network. */
const DOMINANT = 0.75;
/**
 * Divides the routers into fragments. `links` and `asns` refer to them by position.
 * Throws a RangeError for a number of fragments that they cannot fill.
 */
function chooseCut(nodes, links, cut, asns) {
    if (cut === 'full')
        return nodes.map((name) => ({ name, routers: [name] }));
    if (cut !== 'auto' && !(Number.isInteger(cut) && cut >= 1 && cut <= nodes.length)) {
        throw new RangeError(`The number of fragments must be from 1 to ${nodes.length}, the number of routers, not ${cut}.`);
    }
    if (nodes.length === 0)
        return [];
    const graph = neighboursOf(nodes.length, links);
    const usualCount = Math.min(nodes.length, Math.max(2, Math.round(nodes.length / USUAL_SIZE)));
    const parts = cut === 'auto'
        ? (byFabric(graph, nodes, asns) ??
            byAs(graph, asns) ??
            numbered('part', balancedParts(graph, usualCount)))
        : numbered('part', balancedParts(graph, cut));
    return parts.map(([name, members]) => ({
        name,
        routers: ascending(members).flatMap((node) => nodes[node] ?? []),
    }));
}
function byFabric(graph, names, asns = []) {
    // Where the links allow two readings, such as four spines and four leaves, names and ASNs may tell them apart.
    const named = ({ spines }) => spines.filter((node) => /spine|core/i.test(names[node] ?? '')).length;
    const systems = ({ spines }) => new Set(spines.map((node) => asns[node])).size;
    // Route reflectors look like spines too, but then other ASes make up a good part of the network.
    const isReflection = ({ spines }) => {
        const internal = spines.every((node) => around(graph, node).every((next) => asns[next] === asns[node]));
        const members = asns.filter((asn) => spines.some((node) => asns[node] === asn));
        return internal && members.length < DOMINANT * asns.length;
    };
    const [fabric] = findFabrics(graph)
        .filter((one) => !isReflection(one))
        .sort((a, b) => named(b) - named(a) ||
        systems(a) - systems(b) ||
        Number(a.racks) - Number(b.racks) ||
        largest(a.groups) - largest(b.groups));
    return fabric && [['spines', fabric.spines], ...numbered(fabric.racks ? 'rack' : 'pod', fabric.groups)];
}
/** Of use only where routers share their ASes, and no AS is nearly the whole of a large network. */
function byAs(graph, asns = []) {
    const systems = new Map(asns.map((asn) => [asn, []]));
    asns.forEach((asn, node) => systems.get(asn)?.push(node));
    const internal = graph.flatMap((neighbours, node) => neighbours.map((next) => asns[next] === asns[node]));
    const most = largest([...systems.values()]);
    const isShared = 2 * systems.size <= graph.length || 4 * internal.filter(Boolean).length >= internal.length;
    if (systems.size < 2 || !isShared)
        return undefined;
    if (most > 3 * USUAL_SIZE && most > DOMINANT * graph.length)
        return undefined;
    return [...systems].sort(([a], [b]) => a - b).map(([asn, members]) => [`as${asn}`, members]);
}
function numbered(stem, groups) {
    const ordered = groups.map(ascending).sort(([a = 0], [b = 0]) => a - b);
    return ordered.map((members, index) => [`${stem}${index}`, members]);
}
function ascending(nodes) {
    return nodes.toSorted((a, b) => a - b);
}

// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
;// CONCATENATED MODULE: ./src/infer/assign-routers.js



function freshFragments({ routers, sessions }, choice, location) {
    const nodeOf = new Map(routers.map(({ name }, node) => [name, node]));
    const links = new Map();
    for (const { from, to } of sessions) {
        const [a, b] = [nodeOf.get(from), nodeOf.get(to)];
        if (a !== undefined && b !== undefined)
            links.set(`${Math.min(a, b)} ${Math.max(a, b)}`, [Math.min(a, b), Math.max(a, b)]);
    }
    try {
        return chooseCut([...nodeOf.keys()], [...links.values()], choice, routers.map(({ asn }) => asn));
    }
    catch (error) {
        throw error instanceof RangeError ? new diagnostics/* InputError */.d([{ ...location, message: error.message }]) : error;
    }
}
/** Keeps the fragments, and puts each router that none has with a router that has the same neighbours, or else where it has most sessions. */
function completeFragments({ routers, sessions }, kept) {
    const fragments = kept.map((fragment) => ({ ...fragment, routers: [...fragment.routers] }));
    const owner = new Map(fragments.flatMap((fragment) => fragment.routers.map((router) => [router, fragment])));
    const senders = new Map();
    for (const { from, to } of sessions)
        (0,collections/* remember */.kY)(senders, to, () => []).push(from);
    const neighboursOf = (router) => [...new Set(senders.get(router))].sort().join('\n');
    const notices = [];
    const waiting = routers.filter(({ name }) => !owner.has(name));
    while (waiting.length > 0) {
        const attached = waiting.findIndex(({ name }) => senders.get(name)?.some((sender) => owner.has(sender)));
        const [{ name, location }] = waiting.splice(Math.max(attached, 0), 1);
        const pull = (fragment) => senders.get(name)?.filter((sender) => owner.get(sender) === fragment).length ?? 0;
        const neighbours = neighboursOf(name);
        const twin = neighbours === ''
            ? undefined
            : [...owner.keys()].findLast((other) => neighboursOf(other) === neighbours);
        const home = owner.get(twin ?? name) ??
            fragments
                .filter((one) => one.routers.length > 0)
                .reduce((best, other) => (pull(other) > pull(best) ? other : best));
        home.routers.push(name);
        owner.set(name, home);
        notices.push({
            level: 'note',
            message: `${name} was in no fragment, and is now in ${home.name}.`,
            location,
        });
    }
    return { fragments: fragments.filter((one) => one.routers.length > 0), notices };
}

// EXTERNAL MODULE: ./src/infer/observe.js
var observe = __webpack_require__(6598);
// EXTERNAL MODULE: ./src/input/workspace.js + 4 modules
var workspace = __webpack_require__(3749);
// EXTERNAL MODULE: ./src/interface-file/read-interface.js + 3 modules
var read_interface = __webpack_require__(2475);
// EXTERNAL MODULE: ./src/interface-file/update-interface.js + 11 modules
var update_interface = __webpack_require__(9688);
// EXTERNAL MODULE: ./src/lower/lower.js + 1 modules
var lower = __webpack_require__(7584);
// EXTERNAL MODULE: ./src/verify/real-violations.js
var real_violations = __webpack_require__(1672);
// EXTERNAL MODULE: ./src/commands/load.js + 99 modules
var load = __webpack_require__(1507);
// EXTERNAL MODULE: ./src/commands/simulation.js
var simulation = __webpack_require__(8637);
// EXTERNAL MODULE: ./src/commands/with-solver.js + 5 modules
var with_solver = __webpack_require__(6508);
;// CONCATENATED MODULE: ./src/commands/infer.js












/** Writes or updates the interface file. Throws `InputError`. */
async function infer(options) {
    return await inferIn((0,workspace/* openWorkspace */.O)(options.path), options);
}
/** @internal */
function inferIn(workspace, options) {
    return (0,with_solver/* withSolver */.U)(options, (surveyor) => inferWith(workspace, options, surveyor));
}
/** @internal */
async function inferWith(workspace, options, surveyor) {
    const { files, interfaceFile } = workspace;
    const network = (0,load/* readBgpNetwork */.Co)(workspace, 'infer');
    const text = files.read(interfaceFile);
    const old = (0,read_interface/* readInterface */.S)(files, interfaceFile, network, { lenient: true });
    const keeps = old?.fragments.some(({ routers }) => routers.length > 0) ?? false;
    const { fragments, notices } = old && keeps
        ? completeFragments(network, old.fragments)
        : {
            fragments: freshFragments(network, options.cut ?? 'auto', (0,load/* startOf */.GH)(workspace.network)),
            notices: [],
        };
    if (keeps && options.cut !== undefined) {
        notices.push({
            level: 'note',
            message: `${interfaceFile} keeps its fragments. Delete them to have new ones chosen.`,
        });
    }
    const cut = { location: (0,load/* startOf */.GH)(interfaceFile), fragments, guarantees: old?.guarantees ?? [] };
    const { lowering, nodes } = (0,lower/* lower */.i)(network, cut, (0,load/* startOf */.GH)(workspace.network));
    const observations = await (0,observe/* observe */.l)(lowering, surveyor);
    const updated = (0,update_interface/* updateInterface */.L)({
        text,
        old,
        fragments,
        routers: nodes,
        otherDevices: network.otherDevices,
        observations,
    });
    notices.push(...network.notices, ...(0,simulation/* unmodelledLines */.vU)(network), ...(await troubleIn(lowering, surveyor)));
    if (updated !== text)
        workspace.write(interfaceFile, updated);
    const outcome = text === undefined ? 'created' : updated === text ? 'unchanged' : 'updated';
    return {
        file: external_node_path_.join(workspace.directory, interfaceFile),
        outcome,
        fragments: fragments.length,
        notices,
    };
}
/** What will fail the check whatever the interface says. */
async function troubleIn({ problems, network }, surveyor) {
    const notices = [];
    const failing = new Map();
    for (const problem of problems) {
        const { obstacle } = await surveyor.survey(problem.withQuietExternals());
        if (obstacle)
            notices.push({
                level: 'warning',
                message: `The routes for ${problem.name} do not always settle, so the check will not pass.`,
            });
        if (problem.demands.length === 0)
            continue;
        for (const { obligation, state, scenario } of (await (0,real_violations/* realViolations */.d)(problem, surveyor, { only: 'property' })).violations) {
            const router = (0,collections.at)(problem.graph.nodes, obligation.node);
            const { message } = obligation.explain((node) => state.routeAt(node), scenario);
            const down = scenario.down?.size ? ` while ${[...scenario.down].join(' and ')} is down` : '';
            const name = obligation.property ?? '';
            if (!failing.has(name))
                failing.set(name, {
                    routers: new Set(),
                    example: `for ${problem.name}, ${router} ${message}${down}`,
                });
            failing.get(name)?.routers.add(router);
        }
    }
    for (const { name, location } of network.properties) {
        const failure = failing.get(name);
        if (!failure)
            continue;
        const where = failure.routers.size > 8 ? `${failure.routers.size} routers` : [...failure.routers].join(', ');
        notices.push({
            level: 'warning',
            message: `The property ${name} fails at ${where}: ${failure.example}.`,
            location,
        });
    }
    return notices;
}


/***/ }),

/***/ 8637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ argument),
/* harmony export */   Nh: () => (/* binding */ stableState),
/* harmony export */   f: () => (/* binding */ scenarioWith),
/* harmony export */   vU: () => (/* binding */ unmodelledLines)
/* harmony export */ });
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);
/* harmony import */ var _network_file_elements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5396);


/** Unwraps what was read from the command line, or refuses it. */
function argument(flag, reading, location) {
    if ('value' in reading)
        return reading.value;
    throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([{ ...location, message: `${flag}: ${reading.problem}` }]);
}
function scenarioWith(down, network, location) {
    return { down: new Set(down.map((name) => argument('--down', (0,_network_file_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveElement */ .t)(name, network), location))) };
}
async function stableState(problem, scenario, surveyor, location) {
    const outcome = await surveyor.settle(problem, scenario);
    if (outcome.status === 'stable')
        return outcome.state;
    const routes = problem.name === null ? 'The routes' : `The routes for ${problem.name}`;
    const message = outcome.status === 'none'
        ? `${routes} never settle: there is no stable state.`
        : `${routes} do not settle in simulation.`;
    throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([{ ...location, message }]);
}
function unmodelledLines({ unsupported }) {
    return unsupported.map(({ text, reason, location }) => ({
        level: 'warning',
        message: `"${text}" is not modelled, so the routes may be wrong: ${reason}`,
        location,
    }));
}


/***/ })

};
