import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Imports, instantiateWithFastInvoke } from './fast-invoke.js';

/** The functions of Z3's C API that take a context first. Pointers, enums and Booleans are numbers. */
export type Z3Function =
  | `mk_${'bool' | 'int'}_sort`
  | `mk_${'int_symbol' | 'string_symbol' | 'const' | 'true' | 'false' | 'int64'}`
  | `mk_${'not' | 'and' | 'or' | 'implies' | 'ite' | 'eq' | 'atmost' | 'forall_const'}`
  | `mk_${'le' | 'add' | 'sub' | 'mul' | 'div' | 'mod'}`
  | `mk_${'simple_solver' | 'solver_from_tactic' | 'tactic' | 'params'}`
  | `${'solver' | 'model' | 'tactic' | 'params'}_${'inc' | 'dec'}_ref`
  | `params_set_${'bool' | 'uint'}`
  | `solver_${'set_params' | 'push' | 'pop' | 'assert' | 'check' | 'get_model' | 'get_reason_unknown'}`
  | `get_${'error_code' | 'error_msg' | 'bool_value' | 'numeral_int64'}`
  | 'tactic_and_then'
  | 'model_eval'
  | 'del_context';

export type Z3Module = Record<`_Z3_${Z3Function}`, (...args: (number | bigint)[]) => number> & {
  _Z3_mk_config(): number;
  _Z3_del_config(config: number): void;
  _Z3_mk_context(config: number): number;
  _set_noop_error_handler(context: number): void;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  UTF8ToString(pointer: number): string;
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
  readonly HEAP64: BigInt64Array;
};

interface LoaderOptions {
  instantiateWasm(
    imports: Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): void;
  print(line: string): void;
  printErr(line: string): void;
}

/**
 * Loads the raw Emscripten module. The package's own wrappers run each check on a further thread; the raw
 * functions are synchronous, and the pool can stop them by ending the worker.
 */
export function loadZ3(loader: string): Promise<Z3Module> {
  const initialise = createRequire(loader)(loader) as (options: LoaderOptions) => Promise<Z3Module>;
  const discard = (): void => undefined;
  const module = new WebAssembly.Module(readFileSync(loader.replace(/\.c?js$/, '.wasm')));
  return initialise({
    instantiateWasm(imports, receive) {
      // The loader is not ready for the instance until this call has returned.
      queueMicrotask(() => receive(instantiateWithFastInvoke(module, imports), module));
    },
    print: discard,
    printErr: discard,
  });
}
