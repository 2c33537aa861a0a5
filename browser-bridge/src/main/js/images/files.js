// Recovers what a 2D canvas loses of an <img>: colours under low alpha, and values before colour management.
import { decodeFile } from './pictures.js';
import { convertColors, isOpaque } from './scratch.js';

/** @typedef {import('./pictures.js').Picture} Picture */

/** Names that say that a file is not worth fetching: ever, or unless its colour profile is to be ignored. */
const OTHER_TYPE = /^data:image\/(?!a?png|jpe?g)|^[^?#]*\.(webp|avif|gif|svg|bmp|ico)([?#]|$)/i;
const JPEG = /^data:image\/jpe?g|^[^?#]*\.jpe?g([?#]|$)/i;
const START_OF_SCAN = 0xffda;
/** Where a PNG file's header has the bits of a channel. */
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
  const mayGain = colorSpace === null || ((lostToAlpha || wantsPrecision) && !JPEG.test(url));
  if (OTHER_TYPE.test(url) || !mayGain) return drawn;
  if (files.get(image)?.url !== url) files.set(image, { url, file: fetchNow(image) });
  const file = files.get(image)?.file;
  if (!file) return drawn;

  const isPng = file[0] !== 0xff;
  const unmanaged = colorSpace === null && (!isPng || hasColorChunk(file));
  const lostToDepth = wantsPrecision && isPng && file[DEPTH_OFFSET] === 16;
  let stored = lostToAlpha || unmanaged || lostToDepth ? decodeFile(file) : undefined;
  if (stored?.width !== drawn.width || stored.height !== drawn.height) return drawn;
  if (colorSpace === 'display-p3' && stored.data.length === drawn.data.length) {
    stored = convertColors(stored, 'srgb', colorSpace);
  }
  return agrees(stored.data, drawn.data, unmanaged) ? stored : drawn;
}

/**
 * Returns a PNG file, or a JPEG file whose colours the browser has converted.
 *
 * @param {HTMLImageElement} image
 */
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
  if (!binary.startsWith('PNG', 1) && !isProfiledJpeg(binary)) return undefined;
  const file = new Uint8Array(binary.length);
  for (let i = 0; i < file.length; i++) file[i] = binary.charCodeAt(i);
  return file;
}

/** @type {(binary: string, at: number) => number} two bytes, each in the low bits of a character */
const shortAt = (binary, at) => ((binary.charCodeAt(at) & 0xff) << 8) | (binary.charCodeAt(at + 1) & 0xff);

/** @param {string} binary */
function isProfiledJpeg(binary) {
  for (let at = 2, end; shortAt(binary, at) >= 0xff00 && shortAt(binary, at) !== START_OF_SCAN; at = end) {
    end = at + 2 + shortAt(binary, at + 2);
    if (binary.startsWith('ICC_PROFILE', at + 4)) return !isSrgb(binary.slice(at + 18, end));
  }
  return false;
}

/**
 * Most profiles are sRGB's, which changes nothing. Its name is in ASCII or UTF-16. Wider gamuts with sRGB's curve have
 * that name too, so the red primary must agree.
 *
 * @param {string} profile
 */
function isSrgb(profile) {
  const tag = profile.indexOf('rXYZ');
  const redX = shortAt(profile, shortAt(profile, tag + 6) + 10) / 65536;
  return tag > 0 && Math.abs(redX - 0.436) < 0.002 && profile.replaceAll('\0', '').includes('sRGB');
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
