import type { ExplainOptions, Explanation } from './options.js';
/** How a router came by its route, and why each other candidate lost. Throws `InputError`. */
export declare function explain({ path, router, prefix, down }: ExplainOptions): Promise<Explanation>;
