// Starts the Java module when the first context needs it. Until then no WebAssembly is unpacked or compiled.
import { memoryFlagsOffset, packedModule } from 'softgl:embedded';
import { startMachine } from '#worker/machine.js';
import { portImports } from '#worker/port.js';
import { argumentImports, setWindows } from '../idl/arguments.js';
import { resultImports } from '../idl/results.js';
import { imageImports } from '../images/sources.js';
import { pictureImports } from '../images/pictures.js';
import { callerImports } from './callers.js';
import { pageImports } from './context.js';
import { setExports, wasm } from './java.js';
import { unpack } from './packing.js';
import { padForJavaScriptCore } from './padding.js';

const SHARED_FLAG = 2;

/**
 * @typedef {object} Workers How a host starts threads.
 * @property {import('#worker/machine.js').Helpers} [helpers] present if the memory is to be shared
 * @property {import('#worker/port.js').Lines} [lines] to workers that have memories of their own
 * @property {(message: number) => void} [sendBuild] to the worker that compiles
 * @property {(module: WebAssembly.Module) => void} started
 */

/** @type {string | undefined} */
let failure;

/**
 * Returns why the module cannot run here, or nothing once it is running.
 *
 * @param {Workers} [workers]
 */
export function startEngine(workers) {
  if (wasm || failure) return failure;
  try {
    const code = unpack(packedModule());
    if (workers?.helpers) code[memoryFlagsOffset] |= SHARED_FLAG;
    const module = new WebAssembly.Module(isJavaScriptCore() ? padForJavaScriptCore(code) : code);
    const imports = {
      arguments: argumentImports,
      results: resultImports,
      image: imageImports,
      pictures: pictureImports,
      page: pageImports,
      debugging: callerImports,
      builds: { send: workers?.sendBuild ?? (() => {}) },
      port: portImports(workers?.lines ?? { post() {} }),
    };
    const exports = startMachine(module, imports, workers?.helpers);
    setWindows(exports.startContexts(workers?.helpers ? 1 : 0));
    setExports(exports);
    workers?.started(module);
  } catch (error) {
    failure = explain(error);
    console.error(`SoftGL cannot run: ${failure}`);
  }
  return failure;
}

/** Only its errors have a `line`. */
const isJavaScriptCore = () => 'line' in new Error();

/** @param {unknown} error */
function explain(error) {
  if (typeof WebAssembly !== 'object') return 'WebAssembly is missing or turned off.';
  if (error instanceof RangeError) return `WebAssembly was refused memory (${error.message}).`;
  try {
    new WebAssembly.Module(new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]));
  } catch {
    return "WebAssembly is forbidden here. A Content Security Policy needs 'wasm-unsafe-eval' in its script-src.";
  }
  return `it needs WebAssembly with garbage collection, exceptions and SIMD (${error}).`;
}
