export const id = 744;
export const ids = [744];
export const modules = {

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
