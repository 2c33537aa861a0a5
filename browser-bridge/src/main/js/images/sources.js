// The TexImageSource of the current call: the JavaScript half of HostImage.
import { bytes } from '#worker/memory.js';
import { contextsByCanvas, forPage } from '../core/context.js';
import { held, hold } from '../idl/arguments.js';
import { className, isView, notOfType } from '../idl/conversions.js';
import { takeResult } from '../idl/results.js';
import { restoreImage } from './files.js';
import { readDrawingBuffer } from './pictures.js';
import { convertColors, copyAlpha, isOpaque, rasterize } from './scratch.js';

// As in HostImage.
const VALID = 1;
const PREMULTIPLIED = 2;
const BITMAP = 4;
const SHORTS = 8;
const HALF_FLOATS = 16;

/** @typedef {import('./pictures.js').Picture & { flags?: number }} Decoded */
/** @typedef {(source: any, colorSpace: PredefinedColorSpace | null, premultiplied: boolean) => Decoded | undefined} Decoder */

/** UNSIGNED_BYTE and the three packed types of 16 bits. */
const NARROW_TYPES = [0x1401, 0x8033, 0x8034, 0x8363];
/** Whether the current call can keep more than 8 bits of a channel. */
let wantsPrecision = false;

const EMPTY = new Uint8Array(0);

/** @type {(source: CanvasImageSource, width: number, height: number, colorSpace: PredefinedColorSpace | null) => Decoded} */
function draw(source, width, height, colorSpace) {
  if (width === 0 || height === 0) return { data: EMPTY, width, height };
  return rasterize(source, { width, height }, { colorSpace: colorSpace ?? 'srgb' });
}

/** @type {Decoder} */
function decodeImageData({ data, width, height, colorSpace: own = 'srgb' }, colorSpace) {
  const picture = {
    data: new Uint8Array(data.buffer.byteLength ? data.buffer : EMPTY.buffer, data.byteOffset, data.byteLength),
    width,
    height,
  };
  if (data.length === 0 || data.length !== 4 * width * height) return undefined;
  if (className(data) === 'Float16Array') return { ...picture, flags: HALF_FLOATS };
  if (data.byteLength !== data.length) return undefined;
  return colorSpace === null || colorSpace === own ? picture : convertColors(picture, own, colorSpace);
}

/** @type {Decoder} */
function decodeCanvas(canvas, colorSpace, premultiplied) {
  const context = contextsByCanvas.get(canvas);
  if (!context) return draw(canvas, canvas.width, canvas.height, colorSpace);
  const own = context.colorSpace();
  const converts = colorSpace !== null && colorSpace !== own;
  const picture = readDrawingBuffer(context, premultiplied && !converts);
  // A lost context shows nothing.
  if (!picture)
    return { data: new Uint8Array(4 * canvas.width * canvas.height), width: canvas.width, height: canvas.height };
  return converts ? convertColors(picture, own, colorSpace) : { ...picture, flags: premultiplied ? PREMULTIPLIED : 0 };
}

/** @type {Decoder} */
function decodeImage(image, colorSpace, premultiplied) {
  if (!image.complete || !image.currentSrc) return undefined;
  const [width, height] = sizeOf(image);
  const drawn = draw(image, width, height, colorSpace);
  const picture = restoreImage(image, drawn, { colorSpace, premultiplied, wantsPrecision });
  return { ...picture, flags: picture.data.length > drawn.data.length ? SHORTS : 0 };
}

/**
 * An SVG image is drawn at its element's size, and a bitmap has its file's size whatever its density.
 *
 * @param {HTMLImageElement} image
 */
function sizeOf(image) {
  if (/^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i.test(image.currentSrc)) {
    const isSized = image.isConnected || image.hasAttribute('width') || image.hasAttribute('height');
    return isSized || hasNaturalSize(image) ? [image.width, image.height] : [0, 0];
  }
  if (globalThis.VideoFrame && (image.srcset || image.parentElement?.localName === 'picture')) {
    return withFrame(image, (frame) => [frame.displayWidth, frame.displayHeight]);
  }
  return [image.naturalWidth, image.naturalHeight];
}

/**
 * naturalWidth makes up a size for an image without one, whereas VideoFrame refuses it.
 *
 * @param {HTMLImageElement} image
 */
function hasNaturalSize(image) {
  try {
    return withFrame(image, () => true);
  } catch (error) {
    return /** @type {Error} */ (error).name !== 'InvalidStateError';
  }
}

/** @type {<T>(source: CanvasImageSource, use: (frame: VideoFrame) => T) => T} */
function withFrame(source, use) {
  const frame = new VideoFrame(source, { alpha: 'discard', timestamp: 0 });
  try {
    return use(frame);
  } finally {
    frame.close();
  }
}

/** The bitmaps that were seen to be made with `premultiplyAlpha: 'none'`. */
export const straightBitmaps = new WeakSet();

/**
 * A bitmap is uploaded as it is stored, premultiplied or not, and does not tell which. A frame without alpha shows the
 * stored colours, if they have 8 bits.
 *
 * @type {Decoder}
 */
function decodeBitmap(bitmap, colorSpace) {
  if (bitmap.width === 0) return undefined;
  const drawn = draw(bitmap, bitmap.width, bitmap.height, colorSpace);
  if (isOpaque(drawn)) return { ...drawn, flags: BITMAP };
  const settings = { alpha: false, colorSpace: colorSpace ?? 'srgb' };
  const stored =
    globalThis.VideoFrame && withFrame(bitmap, (frame) => frame.format && rasterize(frame, drawn, settings));
  if (stored) {
    copyAlpha(drawn.data, stored.data);
    return { ...stored, flags: BITMAP };
  }
  if (straightBitmaps.has(bitmap)) return { ...drawn, flags: BITMAP };
  const data = drawn.data.map((value, i) => (i % 4 === 3 ? value : (value * drawn.data[i | 3]) / 255 + 0.5));
  return { ...drawn, data, flags: BITMAP };
}

/**
 * A texture has the frame's own pixels, which videoWidth and videoHeight stretch to be square.
 *
 * @type {Decoder}
 */
function decodeVideo(video, colorSpace) {
  if (video.videoWidth === 0) return undefined;
  const hasFrame = globalThis.VideoFrame && video.readyState >= video.HAVE_CURRENT_DATA;
  if (!hasFrame) return draw(video, video.videoWidth, video.videoHeight, colorSpace);
  const [width, height] = withFrame(video, (frame) => {
    const { width, height } = /** @type {DOMRectReadOnly} */ (frame.visibleRect);
    // Where frames do not tell their rotation, a video that has been turned shows it by its size.
    const rotation =
      Reflect.get(frame, 'rotation') ?? (width !== video.videoWidth && width === video.videoHeight ? 90 : 0);
    return rotation % 180 === 0 ? [width, height] : [height, width];
  });
  return draw(video, width, height, colorSpace);
}

/** @type {Record<string, Decoder>} */
const DECODERS = {
  ImageData: decodeImageData,
  HTMLCanvasElement: decodeCanvas,
  OffscreenCanvas: decodeCanvas,
  HTMLImageElement: decodeImage,
  ImageBitmap: decodeBitmap,
  HTMLVideoElement: decodeVideo,
  VideoFrame: (frame, colorSpace) =>
    frame.displayWidth === 0 ? undefined : draw(frame, frame.displayWidth, frame.displayHeight, colorSpace),
};

let acceptsPlainImageData = false;

/** For hosts without ImageData, where any `{ width, height, data }` stands for one. */
export function acceptPlainImageData() {
  acceptsPlainImageData = true;
}

/** @param {any} source */
function decoderOf(source) {
  if (Object.hasOwn(DECODERS, className(source))) return DECODERS[className(source)];
  if (contextsByCanvas.has(source)) return decodeCanvas;
  return acceptsPlainImageData && isView(source?.data) ? decodeImageData : undefined;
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
  /** @param {number} premultiplied */
  decode(premultiplied) {
    const colorSpace = /** @type {PredefinedColorSpace | null} */ (takeResult());
    try {
      decoded = decoderOf(held)?.(held, colorSpace, premultiplied !== 0);
    } catch (error) {
      if (/** @type {Error} */ (error).name === 'SecurityError') throw forPage(/** @type {Error} */ (error));
      console.warn(`SoftGL: the image source cannot be read. ${error}`);
      decoded = undefined;
    }
    return decoded ? VALID | (decoded.flags ?? 0) : 0;
  },
  width: () => decoded?.width,
  height: () => decoded?.height,
  /** @type {(offset: number, address: number, length: number) => void} */
  read: (offset, address, length) => bytes.set((decoded?.data ?? EMPTY).subarray(offset, offset + length), address),
  release() {
    decoded = undefined;
  },
};
