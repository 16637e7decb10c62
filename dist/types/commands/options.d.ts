import type { RouteFields } from '../problem/views.js';
import type { Location, Notice } from '../input/diagnostics.js';
export interface Progress {
    readonly stage: 'reading' | 'fragments' | 'stable state' | 'diagnosis';
    readonly done: number;
    readonly total: number;
}
export interface SolverOptions {
    /** Solver threads. Defaults to the number of cores, and at most 4. */
    readonly jobs?: number;
    /** Seconds for the whole command. */
    readonly timeout?: number;
    /** Aborting stops the solver; what was not decided by then is inconclusive. */
    readonly signal?: AbortSignal;
}
export interface CheckOptions extends SolverOptions {
    /** A `network.yaml`, its folder, or an `.nv` file. */
    readonly path: string;
    /** A git revision: only fragments that differ from it are checked. */
    readonly base?: string;
    /** With `base`: still check every fragment, and use the base only to describe the change. */
    readonly all?: boolean;
    readonly monolithic?: boolean;
    readonly assumeUnique?: boolean;
    readonly shard?: {
        readonly index: number;
        readonly count: number;
    };
    readonly onProgress?: (progress: Progress) => void;
}
export interface InferOptions extends SolverOptions {
    readonly path: string;
    /** Chooses the fragments where the interface file has none. */
    readonly cut?: 'auto' | 'full' | number;
}
export interface InferResult {
    /** The interface file's absolute path. */
    readonly file: string;
    readonly outcome: 'created' | 'updated' | 'unchanged';
    readonly fragments: number;
    readonly notices: readonly Notice[];
}
export interface RoutesOptions {
    readonly path: string;
    /** Names or patterns. */
    readonly routers?: readonly string[];
    readonly prefixes?: readonly string[];
    /** Routers, and links as `a~b`. */
    readonly down?: readonly string[];
    /** Give each route its `origin` too. */
    readonly origins?: boolean;
}
export interface RoutesResult {
    /** By router, then prefix. An NV program's routes are text, under the name of their solution. */
    readonly routes: Readonly<Record<string, Readonly<Record<string, RouteFields | string>>>>;
    readonly notices: readonly Notice[];
}
export interface ExplainOptions {
    readonly path: string;
    readonly router: string;
    readonly prefix: string;
    readonly down?: readonly string[];
}
/** One thing that happened to a route, such as a rule that matched. */
export interface Step {
    readonly text: string;
    readonly location: Location;
}
export interface Explanation {
    readonly router: string;
    readonly prefix: string;
    readonly route: RouteFields | null;
    /** From the origin to the router, with the route as each holds it. */
    readonly hops: readonly {
        readonly router: string;
        readonly route: RouteFields;
        readonly steps: readonly Step[];
    }[];
    /** The router's other candidates. `route` is null for one that never arrived. */
    readonly losers: readonly {
        readonly from: string;
        readonly route: RouteFields | null;
        readonly reason: string;
        readonly location: Location;
    }[];
    readonly notices: readonly Notice[];
}
