// Pages revoke a worker's blob URL as soon as they have made the worker, but with SoftGL in front it is fetched later.
import { wrapMethod } from '../canvas/wrap.js';

const { createObjectURL, revokeObjectURL } = URL;

/** @type {Map<string, { blob?: Blob, pins: number, isRevoked: boolean }>} */
const entries = new Map();

export function trackBlobUrls() {
  wrapMethod(URL, 'createObjectURL', (native, receiver, values) => {
    const url = Reflect.apply(native, receiver, values);
    // An image or a video is no script, and a MediaSource must stay collectable.
    const [blob] = values;
    const mayBeScript = blob.type !== undefined && !/^(image|video|audio)/.test(blob.type);
    if (mayBeScript) entries.set(url, { blob, pins: 0, isRevoked: false });
    return url;
  });
  wrapMethod(URL, 'revokeObjectURL', (native, receiver, values) => {
    const entry = entries.get(`${values[0]}`);
    if (entry?.pins) return void (entry.isRevoked = true);
    entries.delete(`${values[0]}`);
    Reflect.apply(native, receiver, values);
  });
}

/** @param {string} url */
export const blobAt = (url) => entries.get(url)?.blob;

/**
 * Keeps a URL of the page's alive until the function that is returned is called.
 *
 * @param {string} url
 */
export function pin(url) {
  if (!url.startsWith('blob:')) return () => {};
  // It may have been made before SoftGL was loaded.
  const entry = entries.get(url) ?? { pins: 0, isRevoked: false };
  entries.set(url, entry);
  entry.pins++;
  return () => {
    if (--entry.pins > 0 || !entry.isRevoked) return;
    entries.delete(url);
    revokeObjectURL(url);
  };
}

/** Script URLs of SoftGL's own, which are revoked together. */
export class ScriptUrls {
  /** @type {string[]} */
  #urls = [];

  /** @param {BlobPart[]} parts */
  create(...parts) {
    const url = createObjectURL(new Blob(parts, { type: 'text/javascript' }));
    this.#urls.push(url);
    return url;
  }

  revokeAll() {
    for (const url of this.#urls.splice(0)) revokeObjectURL(url);
  }
}
