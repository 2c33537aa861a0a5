// The exports of the Java module, once it has been started.

/** @type {import('#worker/machine.js').Exports} */
export let wasm;

/** @param {typeof wasm} exports */
export function setExports(exports) {
  wasm = exports;
}
