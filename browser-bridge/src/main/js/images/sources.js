// The TexImageSource of the current call: the JavaScript half of HostImage.
import { bytes } from '#worker/memory.js';
import { findContext } from '../canvas/realms.js';
import { contextsByCanvas, forPage } from '../core/context.js';
import { held, hold } from '../idl/arguments.js';
import { className, notOfType } from '../idl/conversions.js';
import { takeResult } from '../idl/results.js';
import { areaOf, crop } from './areas.js';
import { readBitmap } from './bitmaps.js';
import { readImage } from './elements.js';
import { fileImports } from './files.js';
import { readDrawingBuffer } from './pictures.js';
import { convertColors, rasterize, withFrame } from './scratch.js';

export { straightBitmaps } from './bitmaps.js';

// As in HostImage.
const VALID = 1;
const PREMULTIPLIED = 2;
const BITMAP = 4;
const SHORTS = 8;
const HALF_FLOATS = 16;

/** @typedef {import('./areas.js').Part & { flags?: number }} Decoded */
/** @typedef {(source: any, colorSpace: PredefinedColorSpace | null, premultiplied: boolean) => Decoded | undefined} Decoder */

/** UNSIGNED_BYTE and the three packed types of 16 bits. */
const NARROW_TYPES = [0x1401, 0x8033, 0x8034, 0x8363];
/** Whether the current call can keep more than 8 bits of a channel. */
let wantsPrecision = false;
/** @type {import('./areas.js').Selection | undefined} that of the current call */
let selection;

const EMPTY = new Uint8Array(0);

/** @type {(source: CanvasImageSource, width: number, height: number, colorSpace: PredefinedColorSpace | null) => Decoded} */
function draw(source, width, height, colorSpace) {
  return rasterize(source, areaOf(width, height, selection), { colorSpace: colorSpace ?? 'srgb' });
}

/** @type {Decoder} */
function decodeImageData({ data, width, height, colorSpace: own = 'srgb' }, colorSpace) {
  if (data.length === 0 || data.length !== 4 * width * height) return undefined;
  const part = crop({ data: new Uint8Array(data.buffer, data.byteOffset, data.byteLength), width, height }, selection);
  if (className(data) === 'Float16Array') return { ...part, flags: HALF_FLOATS };
  if (data.byteLength !== data.length) return undefined;
  return colorSpace === null || colorSpace === own ? part : convertColors(part, own, colorSpace);
}

/** @type {Decoder} */
function decodeCanvas(canvas, colorSpace, premultiplied) {
  const context = findContext(canvas);
  if (!context) return draw(canvas, canvas.width, canvas.height, colorSpace);
  const own = context.colorSpace();
  const converts = colorSpace !== null && colorSpace !== own;
  const asStored = premultiplied && !converts;
  // A display reads with the module of its own frame.
  const picture = context.display ? context.display.picture(asStored) : readDrawingBuffer(context, asStored);
  if (!picture) {
    // A lost context shows nothing.
    const area = areaOf(canvas.width, canvas.height, selection);
    return { ...area, data: new Uint8Array(4 * area.width * area.height) };
  }
  const part = crop(picture, selection);
  return converts ? convertColors(part, own, colorSpace) : { ...part, flags: premultiplied ? PREMULTIPLIED : 0 };
}

/** @type {Decoder} */
function decodeImage(image, colorSpace, premultiplied) {
  const part = readImage(image, { colorSpace, premultiplied, precision: wantsPrecision }, selection);
  return part && { ...part, flags: part.data.length > 4 * part.width * part.height ? SHORTS : 0 };
}

/** @type {Decoder} */
function decodeBitmap(bitmap, colorSpace) {
  return bitmap.width === 0 ? undefined : { ...readBitmap(bitmap, colorSpace ?? 'srgb', selection), flags: BITMAP };
}

/**
 * A texture has a frame's own pixels, which its display size stretches to be square.
 *
 * @param {VideoFrame} frame
 * @param {number} shownWidth
 * @param {number} shownHeight
 * @returns {[number, number]}
 */
function visibleSize(frame, shownWidth, shownHeight) {
  const { width, height } = /** @type {DOMRectReadOnly} */ (frame.visibleRect);
  // Where frames do not tell their rotation, a video that has been turned shows it by its size.
  const rotation = Reflect.get(frame, 'rotation') ?? (width !== shownWidth && width === shownHeight ? 90 : 0);
  return rotation % 180 === 0 ? [width, height] : [height, width];
}

/** @type {Decoder} */
function decodeFrame(frame, colorSpace) {
  if (frame.displayWidth === 0) return undefined;
  return draw(frame, ...visibleSize(frame, frame.displayWidth, frame.displayHeight), colorSpace);
}

/** @type {Decoder} */
function decodeVideo(video, colorSpace) {
  const { videoWidth, videoHeight } = video;
  if (videoWidth === 0) return undefined;
  const hasFrame = globalThis.VideoFrame && video.readyState >= video.HAVE_CURRENT_DATA;
  if (!hasFrame) return draw(video, videoWidth, videoHeight, colorSpace);
  return draw(video, ...withFrame(video, (frame) => visibleSize(frame, videoWidth, videoHeight)), colorSpace);
}

/** @type {Record<string, Decoder>} */
const DECODERS = {
  ImageData: decodeImageData,
  HTMLCanvasElement: decodeCanvas,
  OffscreenCanvas: decodeCanvas,
  HTMLImageElement: decodeImage,
  ImageBitmap: decodeBitmap,
  HTMLVideoElement: decodeVideo,
  VideoFrame: decodeFrame,
};

/** @typedef {{ data: Uint8Array | Uint8ClampedArray, width: number, height: number, isBitmap?: boolean }} Pixels */

/** @type {((source: unknown) => (() => Pixels | undefined) | undefined) | undefined} */
let readerOf;

/**
 * A host without a browser says itself what is a source, and how to read it.
 *
 * @param {typeof readerOf} find
 */
export function setHostReaders(find) {
  readerOf = find;
}

/** @type {(source: any) => Decoder | undefined} */
function decoderOf(source) {
  if (contextsByCanvas.has(source)) return decodeCanvas;
  if (!readerOf) return Object.hasOwn(DECODERS, className(source)) ? DECODERS[className(source)] : undefined;
  const read = readerOf(source);
  return read && (() => decodeHostPixels(read()));
}

/** @param {Pixels | undefined} pixels */
function decodeHostPixels(pixels) {
  const picture = pixels && decodeImageData(pixels, null, false);
  return picture && pixels?.isBitmap ? { ...picture, flags: BITMAP } : picture;
}

/** @param {unknown} source */
export const isImageSource = (source) => decoderOf(source) !== undefined;

/** @param {unknown} source */
export const toImageSource = (source) => (isImageSource(source) ? source : notOfType('TexImageSource'));

/**
 * @param {unknown} source
 * @param {number} type the argument that says what the pixels are to become
 */
export function passImage(source, type) {
  hold(source);
  wantsPrecision = !NARROW_TYPES.includes(type);
  return 0;
}

/** @type {Decoded | undefined} */
let decoded;

export const imageImports = {
  ...fileImports,
  /** @type {(x: number, y: number, width: number, height: number, fromBottom: number) => void} */
  select(x, y, width, height, fromBottom) {
    selection = { x, y, width, height, fromBottom: fromBottom !== 0 };
  },
  /** @param {number} premultiplied */
  decode(premultiplied) {
    const colorSpace = /** @type {PredefinedColorSpace | null} */ (takeResult());
    try {
      decoded = decoderOf(held)?.(held, colorSpace, premultiplied !== 0);
    } catch (error) {
      if (/** @type {Error} */ (error).name === 'SecurityError') throw forPage(/** @type {Error} */ (error));
      console.warn(`SoftGL: the image source cannot be read. ${error}`);
      decoded = undefined;
    } finally {
      selection = undefined;
    }
    return decoded ? VALID | (decoded.flags ?? 0) : 0;
  },
  width: () => decoded?.imageWidth,
  height: () => decoded?.imageHeight,
  columns: () => decoded?.width,
  /** @type {(x: number, y: number) => number | undefined} */
  indexOf: (x, y) => decoded && (y - decoded.y) * decoded.width + x - decoded.x,
  /** @type {(offset: number, address: number, length: number) => void} */
  read: (offset, address, length) => bytes.set((decoded?.data ?? EMPTY).subarray(offset, offset + length), address),
  release() {
    decoded = undefined;
  },
};
