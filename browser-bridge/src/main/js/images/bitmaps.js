// Reads an ImageBitmap, which is uploaded as it is stored, premultiplied or not, and does not tell which.
import { areaOf } from './areas.js';
import { copyAlpha, isOpaque, rasterize, scratch, withFrame } from './scratch.js';

/** @typedef {import('./areas.js').Part} Part */

/** The bitmaps that were seen to be made with `premultiplyAlpha: 'none'`. */
export const straightBitmaps = new WeakSet();

/** @type {(bitmap: ImageBitmap, colorSpace: PredefinedColorSpace, selection?: import('./areas.js').Selection) => Part} */
export function readBitmap(bitmap, colorSpace, selection) {
  const area = areaOf(bitmap.width, bitmap.height, selection && { ...selection, fromBottom: false });
  const drawn = rasterize(bitmap, area, { colorSpace });
  if (isOpaque(drawn)) return drawn;
  const stored = storedColors(bitmap, area, colorSpace);
  const isKnownStraight = straightBitmaps.has(bitmap);
  if (stored && (isKnownStraight || (framesShowPremultiplying() && areStraight(stored.data, drawn.data)))) {
    copyAlpha(drawn.data, stored.data);
    return stored;
  }
  if (!isKnownStraight) premultiply(drawn.data);
  return drawn;
}

/**
 * A frame without alpha shows the stored colours, if they have 8 bits. They are converted as if they were straight.
 *
 * @type {(source: CanvasImageSource, area: import('./areas.js').Area, colorSpace: PredefinedColorSpace) => Part | null | undefined}
 */
function storedColors(source, area, colorSpace) {
  return (
    globalThis.VideoFrame &&
    withFrame(source, (frame) => frame.format && rasterize(frame, area, { alpha: false, colorSpace }))
  );
}

/** @type {boolean | undefined} */
let showsPremultiplying;

/** WebKit's frames have straight colours, whatever their source has. */
function framesShowPremultiplying() {
  if (showsPremultiplying === undefined) {
    const area = areaOf(1, 1);
    const canvas = new OffscreenCanvas(1, 1);
    Object.assign(scratch(area, {}, canvas), { fillStyle: '#f004' }).fillRect(0, 0, 1, 1);
    showsPremultiplying = (storedColors(canvas.transferToImageBitmap(), area, 'srgb')?.data[0] ?? 0) < 128;
  }
  return showsPremultiplying;
}

/**
 * Whether the stored colours are those that were drawn, to the precision that premultiplying leaves. Where both forms
 * would pass, they are next to equal.
 *
 * @type {(stored: Uint8Array, drawn: Uint8Array) => boolean}
 */
function areStraight(stored, drawn) {
  for (let i = 0; i < drawn.length; i++) {
    if ((i & 3) !== 3 && Math.abs(stored[i] - drawn[i]) * drawn[i | 3] > 2 * 255) return false;
  }
  return true;
}

/** @param {Uint8Array} data */
function premultiply(data) {
  for (let i = 0; i < data.length; i++) if ((i & 3) !== 3) data[i] = (data[i] * data[i | 3]) / 255 + 0.5;
}
