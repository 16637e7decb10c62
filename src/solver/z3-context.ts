import type { Z3Function, Z3Module } from './z3-module.js';

/** A Z3 context whose every call is checked. Its terms live until it is disposed of. */
export class Z3Context {
  private readonly handle: number;
  private scratch = 0;
  private scratchBytes = 0;

  constructor(private readonly z3: Z3Module) {
    const config = z3._Z3_mk_config();
    this.handle = z3._Z3_mk_context(config);
    z3._Z3_del_config(config);
    if (!this.handle) throw new Error('Z3 could not create a context');
    z3._set_noop_error_handler(this.handle);
  }

  /** Z3 reports errors only through a code, and would go on to answer for half a formula. */
  call(name: Z3Function, ...args: (number | bigint)[]): number {
    const result = this.z3[`_Z3_${name}`](this.handle, ...args);
    const code = this.z3._Z3_get_error_code(this.handle);
    if (code !== 0)
      throw new Error(`${name}: ${this.readText(this.z3._Z3_get_error_msg(this.handle, code))}`);
    return result;
  }

  /** Room in Z3's memory for one argument or result, valid until the next is asked for. */
  reserve(bytes: number): number {
    if (bytes > this.scratchBytes) {
      this.z3._free(this.scratch);
      this.scratchBytes = 2 * bytes;
      this.scratch = this.z3._malloc(this.scratchBytes);
      if (!this.scratch) throw new Error('out of memory');
    }
    return this.scratch;
  }

  array(pointers: readonly number[]): number {
    const address = this.reserve(4 * pointers.length);
    this.z3.HEAP32.set(pointers, address >>> 2);
    return address;
  }

  text(value: string): number {
    const bytes = Buffer.from(`${value}\0`);
    const address = this.reserve(bytes.length);
    this.z3.HEAPU8.set(bytes, address);
    return address;
  }

  readText(address: number): string {
    return this.z3.UTF8ToString(address);
  }

  readPointer(address: number): number {
    return this.z3.HEAP32[address >>> 2] ?? 0;
  }

  readInt64(address: number): number {
    return Number(this.z3.HEAP64[address >>> 3]);
  }

  dispose(): void {
    this.z3._free(this.scratch);
    this.z3._Z3_del_context(this.handle);
  }
}
