// The kernels that one thread can call: the JavaScript half of WasmHost.
import { now } from './timers.js';

/** @typedef {(a: number, b: number, c: number, d: number) => number} Kernel */

/** @type {((time: number) => void) | undefined} */
let listener;

/**
 * Kernels look at the clock between jobs and while shaders loop, which tells a slow thread from a dead one.
 *
 * @param {(time: number) => void} callback
 */
export function onProgress(callback) {
  listener = callback;
}

function clock() {
  const time = now();
  listener?.(time);
  return time;
}

/** A module with one function: unreachable, i32x4.relaxed_laneselect, drop. */
const RELAXED_MODULE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 9, 1, 7, 0, 0, 253, 139, 2, 26, 11,
];

export const hasRelaxedSimd = () => WebAssembly.validate(new Uint8Array(RELAXED_MODULE));

export class Kernels {
  #table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  /** @type {(Kernel | undefined)[]} */
  #functions = [];
  #imports;

  /** @param {WebAssembly.Memory} memory */
  constructor(memory) {
    this.#imports = { env: { memory, table: this.#table, now: clock } };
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
