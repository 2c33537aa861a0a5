// Starts the Java module in Node.
import v8 from 'node:v8';
import { oldestNode } from 'softgl:embedded';
import { startEngine } from '../core/engine.js';
import { wasm } from '../core/java.js';
import { MAX_WORKERS } from '../core/options.js';
import { helpers } from './helpers.js';

/** A module with one type, that of a function which takes an exnref. */
const USES_EXNREF = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x69, 0);

/** Returns why the module cannot run here, or nothing once it is running. Throws if this Node is too old. */
export function startInNode() {
  if (wasm) return undefined;
  if (process.versions.node.localeCompare(oldestNode, 'en', { numeric: true }) < 0) {
    throw new Error(`SoftGL needs Node ${oldestNode} or newer; this is Node ${process.versions.node}.`);
  }
  // Early releases of Node 22 and 24 keep the module's form of exception handling behind a flag.
  if (globalThis.WebAssembly?.validate(USES_EXNREF) === false) v8.setFlagsFromString('--experimental-wasm-exnref');
  return startEngine({
    helpers,
    started() {
      wasm.allowAnyNumberOfContexts();
      wasm.helpOnDemand();
      wasm.setHelpers(MAX_WORKERS, 0);
    },
  });
}
