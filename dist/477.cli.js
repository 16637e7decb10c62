export const id = 477;
export const ids = [477,744];
export const modules = {

/***/ 5477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explain: () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
// EXTERNAL MODULE: ./src/input/nearest-name.js
var nearest_name = __webpack_require__(5338);
// EXTERNAL MODULE: ./src/input/workspace.js + 4 modules
var input_workspace = __webpack_require__(3749);
// EXTERNAL MODULE: ./src/bgp/policy.js
var policy = __webpack_require__(529);
// EXTERNAL MODULE: ./src/bgp/route.js
var bgp_route = __webpack_require__(8418);
// EXTERNAL MODULE: ./src/net/community.js
var community = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/simulate/select.js
var simulate_select = __webpack_require__(7986);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/lower/bgp-ranking.js + 2 modules
var bgp_ranking = __webpack_require__(7776);
// EXTERNAL MODULE: ./src/lower/trace.js
var lower_trace = __webpack_require__(9190);
// EXTERNAL MODULE: ./src/lower/wiring.js
var wiring = __webpack_require__(3421);
;// CONCATENATED MODULE: ./src/lower/explain-route.js








function describeChange(change) {
    switch (change.kind) {
        case 'local-pref':
        case 'med':
        case 'weight':
        case 'origin':
            return `sets ${change.kind} ${change.value}`;
        case 'add-local-pref':
        case 'add-med':
            return `adds ${change.amount} to ${change.kind.slice('add-'.length)}`;
        case 'prepend':
            return `prepends ${change.asns.join(' ')}`;
        case 'prepend-sender':
            return `prepends the sender's ASN ${change.count === 1 ? 'once' : `${change.count} times`}`;
        case 'add-communities':
            return `adds ${change.communities.map(community/* formatCommunity */.v4).join(' ')}`;
        case 'replace-communities':
            return `sets the communities to ${change.communities.map(community/* formatCommunity */.v4).join(' ') || 'none'}`;
        case 'delete-communities':
            return 'removes communities';
        case 'next-hop':
            return `sets the next hop to ${change.address}`;
    }
}
function ruleSteps({ rules }) {
    return rules
        .filter(({ matched }) => matched)
        .map(({ policy, clause }) => ({
        text: `${policy.name}, rule ${policy.clauses.indexOf(clause) + 1}: ${['permits', ...clause.changes.map(describeChange)].join(', ')}`,
        location: clause.location,
    }));
}
function arrival({ session }) {
    return {
        text: `${session.from} sends it to ${session.to} over ${session.internal ? 'iBGP' : 'eBGP'}`,
        location: session.location,
    };
}
function candidatesAt(problem, state, node, scenario) {
    const { context, graph, lowering } = problem;
    const via = state.choiceAt(node)?.via;
    const chosenSource = via === simulate_select/* NO_EDGE */.ir && state.routeAt(node).present && problem.sourceOf(node, state.routeAt(node), scenario);
    const along = (peerings, start) => {
        let route = start;
        return peerings.map((peering) => {
            const trace = (0,lower_trace/* traceChain */.xx)([peering], route, scenario, context);
            route = trace.route;
            return { router: peering.receiver.name, trace, steps: [arrival(peering)] };
        });
    };
    const sourced = (problem.allSources.get(node) ?? []).map((source) => {
        const start = source.start ?? source;
        const trace = new lower_trace/* Trace */.Cn(context, (traced) => start.offer(scenario, traced));
        const steps = [
            { text: `${source.from} ${source.action}`, location: source.location },
            ...start.peerings.map(arrival),
        ];
        const first = { router: start.peerings[0]?.receiver.name ?? source.from, trace, steps };
        return {
            from: source.peerings.at(-1)?.sender.name ?? source.from,
            legs: [first, ...along(source.peerings.slice(start.peerings.length), trace.route)],
            chosen: source === chosenSource,
            location: source.location,
        };
    });
    const learnt = (0,collections.at)(graph.incoming, node).flatMap((edge) => {
        const chain = (0,collections.at)(lowering.wiring.chains, edge);
        const { session } = (0,wiring/* lastOf */.g)(chain);
        if (!session.families.includes(context.prefix.family))
            return [];
        const legs = along(chain, state.routeAt((0,collections.at)(graph.edges, edge).from));
        // A further way for the same neighbour to send nothing is not worth a line.
        if (legs.length > 1 && !(0,collections.at)(legs, legs.length - 2).trace.route.present)
            return [];
        return { from: session.from, legs, chosen: edge === via, location: session.location };
    });
    return [...sourced, ...learnt];
}
function whyItLost(problem, node, route, best, rivals) {
    const { knockout } = problem.selection;
    const keyOf = (one) => problem.selection.key(node, one);
    const place = keyOf(route).findIndex((value, index) => value !== keyOf(best)[index]);
    const lowerMed = rivals.find((rival) => knockout?.group(node, rival) === knockout?.group(node, route) &&
        (0,simulate_select/* compareKeys */.YD)(keyOf(rival), keyOf(route), bgp_ranking/* PLACES_BEFORE_MED */.QF) === 0 &&
        rival.med < route.med);
    if (knockout && lowerMed && (place < 0 || place >= bgp_ranking/* PLACES_BEFORE_MED */.QF)) {
        return `a higher MED (${route.med} against ${lowerMed.med})`;
    }
    const shown = (one) => [
        one.weight,
        one.localPref,
        undefined,
        one.length,
        policy/* ORIGINS */.o[one.origin],
        undefined,
        one.igpCost,
    ];
    const [mine, theirs] = [route, best].map((one) => shown(one)[place]);
    return ((bgp_ranking/* KEY_MEANINGS */.$T[place] ?? 'a higher neighbour address') +
        (mine === undefined ? '' : ` (${mine} against ${theirs})`));
}
function explainRoute(problem, state, node, scenario) {
    const { graph } = problem;
    const best = state.routeAt(node);
    const path = [...state.edgesTo(graph, node).map((edge) => (0,collections.at)(graph.edges, edge).from), node];
    const hops = path.flatMap((hop) => {
        const chosen = candidatesAt(problem, state, hop, scenario).find((candidate) => candidate.chosen);
        return (chosen?.legs ?? []).flatMap(({ router, trace, steps }) => {
            const route = (0,bgp_route/* viewOf */.du)(trace.route);
            return route ? { router, route, steps: [...steps, ...ruleSteps(trace)] } : [];
        });
    });
    const candidates = candidatesAt(problem, state, node, scenario);
    const outcome = ({ legs }) => (0,collections.at)(legs, legs.length - 1).trace.route;
    const rivals = candidates.map(outcome).filter(({ present }) => present);
    const losers = candidates
        .filter(({ chosen }) => !chosen)
        .map(({ from, legs, location }) => {
        const route = outcome({ legs });
        const drop = legs.find(({ trace }) => trace.drop)?.trace.drop;
        if (route.present)
            return {
                from,
                route: (0,bgp_route/* viewOf */.du)(route),
                reason: whyItLost(problem, node, route, best, rivals),
                location,
            };
        const silence = scenario.down?.has(from) ? `${from} is down` : `${from} has no route to send`;
        return { from, route: null, reason: drop?.reason ?? silence, location: drop?.location ?? location };
    });
    return { route: (0,bgp_route/* viewOf */.du)(best), hops, losers };
}

// EXTERNAL MODULE: ./src/lower/lowering.js + 11 modules
var lower_lowering = __webpack_require__(9360);
// EXTERNAL MODULE: ./src/net/parse.js
var parse = __webpack_require__(5598);
// EXTERNAL MODULE: ./src/commands/load.js + 99 modules
var load = __webpack_require__(1507);
// EXTERNAL MODULE: ./src/commands/routes.js
var routes = __webpack_require__(5744);
// EXTERNAL MODULE: ./src/commands/simulation.js
var simulation = __webpack_require__(8637);
// EXTERNAL MODULE: ./src/commands/with-solver.js + 5 modules
var with_solver = __webpack_require__(6508);
;// CONCATENATED MODULE: ./src/commands/explain.js











/** How a router came by its route, and why each other candidate lost. Throws `InputError`. */
async function explain({ path, router, prefix, down = [] }) {
    const workspace = (0,input_workspace/* openWorkspace */.O)(path);
    const location = (0,load/* startOf */.GH)(workspace.network);
    const network = (0,load/* readBgpNetwork */.Co)(workspace, 'explain');
    const lowering = new lower_lowering/* Lowering */.C(network, location, undefined);
    const { nodeOf, graph } = lowering.wiring;
    const node = nodeOf.get(router);
    if (node === undefined) {
        throw new diagnostics/* InputError */.d([
            { ...location, message: `There is no router "${router}".${(0,nearest_name/* didYouMean */.a)(router, graph.nodes)}` },
        ]);
    }
    const problem = (0,collections.at)((0,routes/* problemsIn */._)((0,simulation/* argument */.EE)('prefix', (0,parse/* parsePrefix */.A1)(prefix), location).text, lowering), 0);
    const scenario = (0,simulation/* scenarioWith */.f)(down, network, location);
    const state = await (0,with_solver/* withSolver */.U)({}, (surveyor) => (0,simulation/* stableState */.Nh)(problem, scenario, surveyor, location));
    return {
        router,
        prefix: problem.name,
        ...explainRoute(problem, state, node, scenario),
        notices: (0,simulation/* unmodelledLines */.vU)(network),
    };
}


/***/ }),

/***/ 5744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ problemsIn),
/* harmony export */   i: () => (/* binding */ routesIn),
/* harmony export */   routes: () => (/* binding */ routes)
/* harmony export */ });
/* harmony import */ var _bgp_route_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8418);
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2238);
/* harmony import */ var _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4887);
/* harmony import */ var _input_nearest_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5338);
/* harmony import */ var _input_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3749);
/* harmony import */ var _lower_lowering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9360);
/* harmony import */ var _net_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5598);
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4537);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1507);
/* harmony import */ var _simulation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8637);
/* harmony import */ var _with_solver_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6508);











/** Each router's best routes, by simulation. Throws `InputError`. */
async function routes(options) {
    return await routesIn((0,_input_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .openWorkspace */ .O)(options.path), options);
}
/** @internal */
function routesIn(workspace, request) {
    return (0,_with_solver_js__WEBPACK_IMPORTED_MODULE_10__/* .withSolver */ .U)({}, (surveyor) => (workspace.kind === 'nv' ? nvRoutes : bgpRoutes)(workspace, request, surveyor));
}
function chosenNodes(nodes, patterns = [], file) {
    const index = new _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .NameIndex */ .SJ(nodes);
    const chosen = new Set(patterns.flatMap((pattern) => {
        const value = index.select(pattern);
        return (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .argument */ .EE)('--router', value.length > 0 ? { value } : { problem: index.describeMiss(pattern, 'router') }, (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .startOf */ .GH)(file));
    }));
    return [...nodes.entries()].filter(([, name]) => patterns.length === 0 || chosen.has(name));
}
/** @internal The declared destinations in a range. Throws `InputError` if there are none. */
function problemsIn(text, { problems, location }) {
    const range = (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .argument */ .EE)('prefix', (0,_net_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseRange */ .RC)(text), location);
    const declared = problems.filter(({ destination }) => destination.declared);
    const value = declared.filter(({ destination }) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_7__/* .inRange */ .r4)(range, destination.prefix));
    if (value.length > 0)
        return value;
    const message = `Nobody originates or announces ${text}.${(0,_input_nearest_name_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(text, declared.map(({ name }) => name))}`;
    throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([{ ...location, message }]);
}
async function bgpRoutes(workspace, request, surveyor) {
    const { prefixes = [], down = [] } = request;
    const location = (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .startOf */ .GH)(workspace.network);
    const network = (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .readBgpNetwork */ .Co)(workspace, 'routes');
    const lowering = new _lower_lowering_js__WEBPACK_IMPORTED_MODULE_5__/* .Lowering */ .C(network, location, undefined);
    const scenario = (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .scenarioWith */ .f)(down, network, location);
    const wanted = new Set(prefixes.flatMap((text) => problemsIn(text, lowering)));
    const tables = chosenNodes(lowering.wiring.graph.nodes, request.routers, workspace.network).map(([node, name]) => {
        const table = {};
        return { node, name, table };
    });
    for (const problem of lowering.problems.filter((one) => prefixes.length > 0 ? wanted.has(one) : one.destination.declared)) {
        const state = await (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .stableState */ .Nh)(problem, scenario, surveyor, location);
        for (const { node, table } of tables) {
            const view = (0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_0__/* .viewOf */ .du)(state.routeAt(node));
            if (!view)
                continue;
            const { origin = 'igp', ...attributes } = view;
            table[problem.name] = request.origins ? { ...attributes, origin } : attributes;
        }
    }
    return {
        routes: Object.fromEntries(tables.map(({ name, table }) => [name, table])),
        notices: [...network.notices, ...(0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .unmodelledLines */ .vU)(network)],
    };
}
async function nvRoutes(workspace, request, surveyor) {
    const { model } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .load */ .Hh)(workspace, workspace.files, true, surveyor.solver);
    const refuse = (message) => {
        throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([{ ...model.location, message }]);
    };
    if (request.down?.length || request.prefixes?.length)
        refuse('--down and --prefix do not apply to an NV program.');
    await model.prepare?.();
    const problem = model.problems[0] ?? refuse('The program has no solution to simulate.');
    const scenario = problem.scenarios.list()?.[0];
    if (scenario === undefined || Object.keys(problem.scenarios.view(scenario).symbolics ?? {}).length > 0) {
        refuse('A program with symbolic values has no single set of routes to simulate. Use "routeproof check".');
    }
    const state = await (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .stableState */ .Nh)(problem, scenario, surveyor, model.location);
    const entries = chosenNodes(model.nodes, request.routers, workspace.network).map(([node, name]) => {
        return [name, { [problem.name ?? 'solution']: problem.view(state.routeAt(node)) ?? 'None' }];
    });
    return { routes: Object.fromEntries(entries), notices: model.notices };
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
