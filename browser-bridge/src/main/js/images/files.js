// Recovers what a 2D canvas loses of an <img>: colours under low alpha, and values before colour management.
import { decodePng } from './pictures.js';
import { convertColors, isOpaque } from './scratch.js';

/** @typedef {import('./pictures.js').Picture} Picture */

/** Names that say that a file is not worth fetching. */
const NOT_PNG = /^data:image\/(?!a?png)|^[^?#]*\.(jpe?g|webp|avif|gif|svg|bmp|ico)([?#]|$)/i;
/** Where the header has the bits of a channel. */
const DEPTH_OFFSET = 24;

/** @type {WeakMap<HTMLImageElement, { url: string, file: Uint8Array | undefined }>} */
const files = new WeakMap();

/**
 * Returns the image's own values if they are better than the drawn ones. The image is known to be origin-clean.
 *
 * @param {HTMLImageElement} image
 * @param {Picture} drawn in `colorSpace`, or in sRGB if there is none
 * @param {{ colorSpace: PredefinedColorSpace | null, premultiplied: boolean, wantsPrecision: boolean }} upload
 * @returns {Picture}
 */
export function restoreImage(image, drawn, { colorSpace, premultiplied, wantsPrecision }) {
  const url = image.currentSrc;
  const lostToAlpha = !premultiplied && !isOpaque(drawn);
  if (NOT_PNG.test(url) || !(lostToAlpha || colorSpace === null || wantsPrecision)) return drawn;
  if (files.get(image)?.url !== url) files.set(image, { url, file: fetchNow(image) });
  const file = files.get(image)?.file;
  if (!file) return drawn;

  const unmanaged = colorSpace === null && hasColorChunk(file);
  let stored = lostToAlpha || unmanaged || (wantsPrecision && file[DEPTH_OFFSET] === 16) ? decodePng(file) : undefined;
  if (stored?.width !== drawn.width || stored.height !== drawn.height) return drawn;
  if (colorSpace === 'display-p3' && stored.data.length === drawn.data.length) {
    stored = convertColors(stored, 'srgb', colorSpace);
  }
  return agrees(stored.data, drawn.data, unmanaged) ? stored : drawn;
}

/** @param {HTMLImageElement} image */
function fetchNow(image) {
  const url = image.currentSrc;
  let binary;
  try {
    const base64 = /^data:[^,]*;base64,/.exec(url);
    if (base64) {
      binary = atob(decodeURIComponent(url.slice(base64[0].length)));
    } else {
      const request = new XMLHttpRequest();
      request.open('GET', url, false);
      request.withCredentials = image.crossOrigin === 'use-credentials';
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
  return binary.startsWith('PNG', 1) ? file : undefined;
}

/** @param {Uint8Array} file */
function hasColorChunk(file) {
  const view = new DataView(file.buffer);
  for (let at = 8; at + 8 <= file.length; at += 12 + view.getUint32(at)) {
    if (/gAMA|cHRM|iCCP|cICP/.test(String.fromCharCode(...file.subarray(at + 4, at + 8)))) return true;
  }
  return false;
}

/**
 * Whether the file is the image that the browser drew, to the precision that premultiplying leaves. A server may
 * answer differently the second time, and the browser may have converted colours or turned the image.
 *
 * @param {Uint8Array} stored 8 or 16 bits a channel
 * @param {Uint8Array} drawn
 * @param {boolean} alphaOnly
 */
function agrees(stored, drawn, alphaOnly) {
  const step = stored.length / drawn.length;
  for (let i = 0; i < drawn.length; i += 4) {
    const alpha = drawn[i + 3];
    if (Math.abs(stored[step * (i + 4) - 1] - alpha) > step - 1) return false;
    for (let channel = i; channel < i + 3 && !alphaOnly; channel++) {
      if (Math.abs(stored[step * (channel + 1) - 1] - drawn[channel]) * alpha > 3 * 255) return false;
    }
  }
  return true;
}
