import type { InferOptions, InferResult } from './options.js';
/** Writes or updates the interface file. Throws `InputError`. */
export declare function infer(options: InferOptions): Promise<InferResult>;
