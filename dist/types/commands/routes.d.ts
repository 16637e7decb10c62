import type { RoutesOptions, RoutesResult } from './options.js';
/** Each router's best routes, by simulation. Throws `InputError`. */
export declare function routes(options: RoutesOptions): Promise<RoutesResult>;
