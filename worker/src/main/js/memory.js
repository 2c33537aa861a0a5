// The one linear memory of this thread's instance, and views that follow it as it grows.

const PAGE_BYTES = 65536;
const MAX_PAGES = 32768;

/** @type {WebAssembly.Memory} */
export let memory;
/** @type {Uint8Array} */
export let bytes;
/** @type {Int32Array} */
export let ints;
/** @type {Float32Array} */
export let floats;
export let isShared = false;

/**
 * @param {number} size in bytes
 * @param {boolean} shared
 */
export function createMemory(size, shared) {
  memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_BYTES), maximum: MAX_PAGES, shared });
  isShared = shared;
  renewViews();
}

function renewViews() {
  bytes = new Uint8Array(memory.buffer);
  ints = new Int32Array(memory.buffer);
  floats = new Float32Array(memory.buffer);
}

/**
 * Grows the memory to hold every address below `end`. Growing is slow and untouched pages are free, so it tries for
 * half as much again.
 *
 * @param {number} end
 */
export function reserve(end) {
  const present = bytes.length / PAGE_BYTES;
  const needed = Math.ceil(end / PAGE_BYTES);
  return needed <= present || growTo(Math.min(MAX_PAGES, Math.ceil(1.5 * needed))) || growTo(needed);
}

/** @param {number} pages */
function growTo(pages) {
  try {
    memory.grow(pages - bytes.length / PAGE_BYTES);
  } catch {
    return false;
  }
  renewViews();
  return true;
}

/**
 * A copy in an ArrayBuffer of its own, which unlike shared memory every API accepts.
 *
 * @param {number} address
 * @param {number} length
 */
export function copyOut(address, length) {
  return /** @type {Uint8Array<ArrayBuffer>} */ (bytes.slice(address, address + length));
}
