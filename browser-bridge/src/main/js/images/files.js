// Gets the file of an <img> once, and has Java's Originals improve the drawn pixels from it.
import { bytes } from '#worker/memory.js';
import { now, setTimer } from '#worker/timers.js';
import { wasm } from '../core/java.js';
import { holding } from './pictures.js';

/** @typedef {import('./areas.js').Part} Part */
/** @typedef {{ url: string, file: Uint8Array | undefined, hasReloaded: boolean }} Fetched */

// As in Original.Outcome.
const [NO_GAIN, DIFFERENT] = [0, 1];
/** How long the last file's pixels are kept at least, for the next cell of a sprite sheet. */
const KEEP_MILLIS = 2000;

/** @type {WeakMap<HTMLImageElement, Fetched>} */
const fetched = new WeakMap();
/** @type {Uint8Array | undefined} the file that Java has open */
let open;
let uses = 0;
/** @type {Part} the drawn pixels that Java is looking at, and replacing */
let current;

/** How long the page has waited for files that had nothing to add. */
export let wastedMillis = 0;

export const fileImports = {
  /** @type {(row: number, address: number, length: number) => void} */
  readDrawn: (row, address, length) => bytes.set(current.data.subarray(row * length, (row + 1) * length), address),
  /** @type {(row: number, address: number, length: number) => void} */
  writeRestored(row, address, length) {
    if (current.data.length < current.height * length) current.data = new Uint8Array(current.height * length);
    current.data.set(bytes.subarray(address, address + length), row * length);
  },
};

/**
 * Returns the part, with the file's values (of 8 or 16 bits) if they are better. The image is known to be origin-clean.
 *
 * @param {HTMLImageElement} image
 * @param {string} url
 * @param {Part} drawn
 * @param {{ drawnSpace: PredefinedColorSpace, asStored: boolean, faintColors: boolean, precision: boolean }} wish
 */
export function restoreFromFile(image, url, drawn, { drawnSpace, asStored, faintColors, precision }) {
  // As in Originals.
  const flags = (drawnSpace === 'srgb' ? 0 : 1) | (asStored ? 0 : 2) | (faintColors ? 4 : 0) | (precision ? 8 : 0);
  const known = fetched.get(image);
  // An element that has loaded its URL anew may show a new picture.
  if (known?.url === url && (restore(known.file, drawn, flags) !== DIFFERENT || !known.hasReloaded)) return drawn;

  const start = now();
  const entry = { url, file: fetchNow(url, image.crossOrigin === 'use-credentials'), hasReloaded: false };
  const millis = now() - start;
  fetched.set(image, entry);
  image.addEventListener('load', noteReload, true);
  if (restore(entry.file, drawn, flags) === NO_GAIN) wastedMillis += millis;
  return drawn;
}

/** @this {HTMLImageElement} */
function noteReload() {
  /** @type {Fetched} */ (fetched.get(this)).hasReloaded = true;
}

/** @type {(file: Uint8Array | undefined, drawn: Part, flags: number) => number} */
function restore(file, drawn, flags) {
  if (!file) return NO_GAIN;
  uses++;
  if (!open) closeWhenUnused();
  if (file !== open) setOpen(file);
  const { imageWidth, imageHeight, x, y, width, height } = (current = drawn);
  const outcome = wasm.restoreOriginal(imageWidth, imageHeight, x, y, width, height, flags);
  current = { ...drawn, data: new Uint8Array(0) };
  return outcome;
}

function closeWhenUnused() {
  const before = uses;
  setTimer(() => (uses === before ? setOpen() : closeWhenUnused()), KEEP_MILLIS);
}

/** @param {Uint8Array} [file] */
function setOpen(file) {
  open = file;
  holding(file, () => wasm.openOriginal(file?.length ?? 0));
}

/**
 * @param {string} url
 * @param {boolean} withCredentials
 */
function fetchNow(url, withCredentials) {
  let binary;
  try {
    const base64 = /^data:[^,]*;base64,/.exec(url);
    if (base64) {
      binary = atob(decodeURIComponent(url.slice(base64[0].length)));
    } else {
      const request = new XMLHttpRequest();
      request.open('GET', url, false);
      request.withCredentials = withCredentials;
      // The only way to get bytes from a synchronous request on a page's thread.
      request.overrideMimeType('text/plain; charset=x-user-defined');
      request.send();
      binary = request.responseText;
    }
  } catch {
    // A revoked blob, or a policy. The drawn pixels will do.
    return undefined;
  }
  const file = new Uint8Array(binary.length);
  for (let i = 0; i < file.length; i++) file[i] = binary.charCodeAt(i);
  return file;
}
