// The kernels that one thread can call: the JavaScript half of WasmHost.
import { now } from './timers.js';

/** @typedef {(a: number, b: number, c: number, d: number) => number} Kernel */

export class Kernels {
  #table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  /** @type {(Kernel | undefined)[]} */
  #functions = [];
  #imports;

  /** @param {WebAssembly.Memory} memory */
  constructor(memory) {
    this.#imports = { env: { memory, table: this.#table, now } };
  }

  /**
   * @param {number} slot
   * @param {WebAssembly.Module | undefined} module none empties the slot
   */
  set(slot, module) {
    const run = module && new WebAssembly.Instance(module, this.#imports).exports.run;
    if (slot >= this.#table.length) this.#table.grow(slot + 64 - this.#table.length);
    this.#table.set(slot, run ?? null);
    this.#functions[slot] = /** @type {Kernel | undefined} */ (run);
  }

  /** @type {(slot: number, a: number, b: number, c: number, d: number) => number} NaN if the kernel traps */
  call(slot, a, b, c, d) {
    try {
      return /** @type {Kernel} */ (this.#functions[slot])(a, b, c, d);
    } catch (error) {
      console.error('SoftGL: a kernel trapped.', error);
      return NaN;
    }
  }
}
