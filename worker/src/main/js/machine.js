// Instantiates the Java module, at once and without eval.
import { hasRelaxedSimd, Kernels } from './kernels.js';
import { copyOut, createMemory, memory, reserve } from './memory.js';
import { runtimeImports } from './runtime.js';
import { now } from './timers.js';

/** Room for the direct buffers of TeaVM's class library, which wants 1 MiB though SoftGL makes none. */
const TEAVM_HEAP_BYTES = 1 << 20;

/** @typedef {Record<string, (...values: number[]) => number>} Exports */

/**
 * @typedef {object} Helpers The threads that share the memory.
 * @property {(slot: number, module?: WebAssembly.Module) => void} setKernel
 * @property {(slot: number, queue: number, serial: number, threads: number) => void} wake
 */

/**
 * @param {WebAssembly.Module} module
 * @param {WebAssembly.Imports} hostImports
 * @param {Helpers} [helpers] given if the memory is to be shared, as the module must then declare
 */
export function startMachine(module, hostImports, helpers) {
  const [section] = WebAssembly.Module.customSections(module, 'teavm.memoryRequirements');
  const { dataSize } = JSON.parse(String.fromCharCode(...new Uint8Array(section)));
  const heapOffset = (dataSize + 255) & -256;
  const end = heapOffset + TEAVM_HEAP_BYTES;
  createMemory(end, helpers !== undefined);

  /** @type {WebAssembly.Imports} */
  const imports = {
    ...runtimeImports(heapOffset, TEAVM_HEAP_BYTES),
    ...hostImports,
    env: { memory, now },
    memory: { reserve },
    kernels: kernelImports(helpers),
  };
  const exports = /** @type {Exports} */ (new WebAssembly.Instance(module, imports).exports);
  exports.startMachine(end, helpers ? 1 : 0);
  return exports;
}

/** @param {Helpers} [helpers] */
function kernelImports(helpers) {
  const kernels = new Kernels(memory);
  /** @type {Helpers['setKernel']} */
  const setKernel = (slot, module) => {
    kernels.set(slot, module);
    helpers?.setKernel(slot, module);
  };
  return {
    /** @type {(slot: number, address: number, length: number) => boolean} */
    install(slot, address, length) {
      const code = copyOut(address, length);
      try {
        setKernel(slot, new WebAssembly.Module(code));
        return true;
      } catch (error) {
        console.error('SoftGL: a kernel did not compile.', error);
        return false;
      }
    },
    /** @param {number} slot */
    uninstall: (slot) => setKernel(slot),
    call: kernels.call.bind(kernels),
    hasRelaxedSimd,
    /** @type {Helpers['wake']} */
    wake: (slot, queue, serial, threads) => helpers?.wake(slot, queue, serial, threads),
  };
}
