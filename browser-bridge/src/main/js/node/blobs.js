// Blobs and their URLs. Node, jsdom and happy-dom each have their own, and do not accept each other's.
import { resolveObjectURL } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { wrapMethod } from '../canvas/wrap.js';

/** @type {Map<string, Blob>} */
const blobs = new Map();
/** @type {typeof FileReader} for the Blob of an older jsdom, which cannot give its own bytes */
let Reader;

/** @param {any} value */
export const isBlob = (value) => typeof value?.size === 'number' && typeof value.slice === 'function';

/** @param {string} url */
export const blobAt = (url) => blobs.get(url) ?? /** @type {Blob | undefined} */ (resolveObjectURL(url));

/** @type {(blob: Blob) => Promise<Uint8Array<ArrayBuffer>>} */
export async function bytesOfBlob(blob) {
  if (blob.arrayBuffer) return new Uint8Array(await blob.arrayBuffer());
  return new Promise((resolve, reject) => {
    const reader = new Reader();
    reader.onload = () => resolve(new Uint8Array(/** @type {ArrayBuffer} */ (reader.result)));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/**
 * Lets a window make blob: URLs, which jsdom cannot, and remembers their Blobs.
 *
 * @param {any} window
 */
export function addBlobUrls(window) {
  Reader = window.FileReader;
  const { URL } = window;
  URL.createObjectURL ??= () => `blob:${window.location.origin}/${randomUUID()}`;
  URL.revokeObjectURL ??= () => {};
  wrapMethod(URL, 'createObjectURL', (native, receiver, values) => {
    const url = Reflect.apply(native, receiver, values);
    if (isBlob(values[0]) && /^blob:/.test(url)) blobs.set(url, values[0]);
    return url;
  });
  wrapMethod(URL, 'revokeObjectURL', (native, receiver, values) => {
    blobs.delete(values[0]);
    Reflect.apply(native, receiver, values);
  });
}
