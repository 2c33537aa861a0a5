// The one linear memory of this thread's instance, and views that follow it as it grows.

const PAGE_BYTES = 65536;
/** The largest and the smallest maximum that a memory is asked to have: 2 GiB and 64 MiB. */
const [MOST_PAGES, FEWEST_PAGES] = [32768, 1024];

let maxPages = MOST_PAGES;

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
 * An engine may set aside addresses for the whole maximum, which a phone or a 32-bit process cannot spare. So the
 * maximum is halved until one is granted.
 *
 * @param {number} size in bytes
 * @param {boolean} shared
 */
export function createMemory(size, shared) {
  for (maxPages = MOST_PAGES; ; maxPages /= 2) {
    try {
      memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_BYTES), maximum: maxPages, shared });
      break;
    } catch (error) {
      if (maxPages === FEWEST_PAGES) throw error;
    }
  }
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
  if (needed > maxPages) return false;
  return needed <= present || growTo(Math.min(maxPages, Math.ceil(1.5 * needed))) || growTo(needed);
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
