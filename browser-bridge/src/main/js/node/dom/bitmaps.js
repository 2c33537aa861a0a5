// ImageBitmaps with pixels, where the DOM has the interface. three.js loads a model's textures through them.
import { wrapMethod } from '../../canvas/wrap.js';
import { contextsByCanvas } from '../../core/context.js';
import { readDrawingBuffer } from '../../images/pictures.js';
import { isView } from '../../idl/conversions.js';
import { bytesOfBlob, isBlob } from '../blobs.js';
import { decodeImage } from '../images.js';
import { loaded } from '../sources.js';

/** @typedef {import('../../images/sources.js').Pixels} Pixels */

/** @type {WeakMap<object, Pixels>} with straight alpha, whichever a bitmap uploads */
const bitmaps = new WeakMap();

/**
 * The picture of a source that only SoftGL can read, with straight alpha.
 *
 * @type {(source: any) => Pixels | undefined}
 */
export function ownPixels(source) {
  const context = contextsByCanvas.get(source);
  return context ? readDrawingBuffer(context, false) : (bitmaps.get(source) ?? loaded.get(source)?.());
}

/** @param {any} window */
export function wrapCreateImageBitmap(window) {
  wrapMethod(window, 'createImageBitmap', async (native, receiver, values) => {
    const [source, options] = values;
    const isWhole = values.length <= 2 && !options?.resizeWidth && !options?.resizeHeight;
    const pixels = isWhole && (isBlob(source) ? decodeImage(await bytesOfBlob(source)) : plainPixels(source));
    return pixels ? bitmapOf(pixels, window, options) : Reflect.apply(native, receiver, values);
  });
}

/** @type {(source: any) => Pixels | undefined} */
const plainPixels = (source) => (isView(source?.data) ? source : ownPixels(source));

/** @type {(pixels: Pixels | undefined, window: any, options?: ImageBitmapOptions) => object} */
export function bitmapOf(pixels, window, options) {
  if (!pixels) throw new window.DOMException('The source has no picture.', 'InvalidStateError');
  const { width, height } = pixels;
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    const from = 4 * width * (options?.imageOrientation === 'flipY' ? height - 1 - y : y);
    data.set(pixels.data.subarray(from, from + 4 * width), 4 * width * y);
  }
  const premultiplies = options?.premultiplyAlpha !== 'none';
  const bitmap = Object.create(window.ImageBitmap?.prototype ?? Object.prototype, {
    width: { get: () => bitmaps.get(bitmap)?.width ?? 0 },
    height: { get: () => bitmaps.get(bitmap)?.height ?? 0 },
    close: { value: () => void bitmaps.delete(bitmap) },
  });
  bitmaps.set(bitmap, { width, height, data });
  loaded.set(bitmap, reader(bitmap, premultiplies));
  return bitmap;
}

/** @type {(bitmap: object, premultiplies: boolean) => () => Pixels | undefined} */
const reader = (bitmap, premultiplies) => () => {
  const pixels = bitmaps.get(bitmap);
  if (!pixels) return undefined;
  const { data } = pixels;
  const stored = premultiplies ? data.map((value, i) => (i % 4 === 3 ? value : (value * data[i | 3]) / 255)) : data;
  return { ...pixels, data: stored, isBitmap: true };
};
