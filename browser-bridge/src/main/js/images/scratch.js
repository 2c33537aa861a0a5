// 2D canvases for getting pixels into and out of the browser.
import { inWorker } from '../canvas/scope.js';
import { convertSpace } from './pictures.js';

/** @typedef {import('./pictures.js').Picture} Picture */

/** @type {() => HTMLCanvasElement | OffscreenCanvas} */
let createCanvas = () => (inWorker ? new OffscreenCanvas(1, 1) : document.createElement('canvas'));

/** @param {typeof createCanvas} factory */
export function setCanvasFactory(factory) {
  createCanvas = factory;
}

/**
 * @param {{ width: number, height: number }} size
 * @param {CanvasRenderingContext2DSettings} settings
 */
export function scratch({ width, height }, settings, canvas = createCanvas()) {
  canvas.width = width;
  canvas.height = height;
  const colorSpace = canvasesLack(settings.colorSpace) ? 'srgb' : settings.colorSpace;
  const granted = { willReadFrequently: true, ...settings, colorSpace };
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', granted));
}

/** Lends canvases. While the same kind is asked for, as in each frame, one serves: fresh pages cost more than the copying. */
export class Lender {
  #kind = '';
  /** @type {WeakRef<CanvasRenderingContext2D> | undefined} */
  #kept;

  /**
   * The canvas may have any pixels. It is not kept if `use` throws, since a tainted source taints it for good.
   *
   * @type {<T>(size: { width: number, height: number }, settings: CanvasRenderingContext2DSettings,
   *   use: (surface: CanvasRenderingContext2D) => T) => T}
   */
  lend(size, settings, use) {
    const kind = JSON.stringify([size.width, size.height, settings]);
    const repeats = kind === this.#kind;
    const last = this.#kept?.deref();
    const surface = repeats && last && !last.isContextLost?.() ? last : scratch(size, settings);
    if (last && last !== surface) free(last);
    this.#kind = kind;
    this.#kept = undefined;
    const result = use(surface);
    if (repeats) this.#kept = new WeakRef(surface);
    else free(surface);
    return result;
  }
}

/** @type {(surface: CanvasRenderingContext2D) => unknown} without waiting for a collection */
const free = ({ canvas }) => (canvas.width = 0);

const forSources = new Lender();

/** @type {boolean | undefined} */
let hasP3Canvases;

/**
 * Firefox's 2D canvases are all sRGB, so there Java converts the colours.
 *
 * @param {PredefinedColorSpace | undefined} space
 */
function canvasesLack(space) {
  if (space !== 'display-p3') return false;
  try {
    hasP3Canvases ??= new ImageData(1, 1, { colorSpace: space }).colorSpace === space;
  } catch {
    hasP3Canvases = false;
  }
  return !hasP3Canvases;
}

/**
 * Draws an area of a source, which is scaled to the image's size, and reads it back with straight alpha. Throws if the
 * source is tainted.
 *
 * @param {CanvasImageSource} source
 * @param {import('./areas.js').Area} area
 * @param {CanvasRenderingContext2DSettings} settings
 * @returns {import('./areas.js').Part}
 */
export function rasterize(source, area, settings) {
  const { imageWidth, imageHeight, x, y, width, height } = area;
  if (width === 0 || height === 0) return { ...area, data: new Uint8Array(0) };
  const { data } = forSources.lend(area, settings, (surface) => {
    surface.clearRect(0, 0, width, height);
    surface.drawImage(source, -x, -y, imageWidth, imageHeight);
    return surface.getImageData(0, 0, width, height);
  });
  const part = { ...area, data: new Uint8Array(data.buffer) };
  return canvasesLack(settings.colorSpace) ? convertSpace(part, 'display-p3') : part;
}

/** @type {<T>(source: CanvasImageSource, use: (frame: VideoFrame) => T) => T} */
export function withFrame(source, use) {
  const frame = new VideoFrame(source, { alpha: 'discard', timestamp: 0 });
  try {
    return use(frame);
  } finally {
    frame.close();
  }
}

/** @type {(picture: Picture, colorSpace: PredefinedColorSpace) => ImageData} */
export function toImageData(picture, colorSpace) {
  if (canvasesLack(colorSpace)) return toImageData(convertSpace(picture, 'srgb'), 'srgb');
  const { data, width, height } = picture;
  return new ImageData(new Uint8ClampedArray(data.buffer, data.byteOffset, data.length), width, height, { colorSpace });
}

/**
 * Converts straight colours to another space. They go through the canvas opaque, so that none is lost.
 *
 * @template {Picture} T
 * @param {T} picture
 * @param {PredefinedColorSpace} from
 * @param {PredefinedColorSpace} to
 * @returns {T}
 */
export function convertColors(picture, from, to) {
  if (canvasesLack(from) || canvasesLack(to)) return convertSpace(picture, to);
  const { width, height } = picture;
  const opaque = picture.data.map((value, index) => (index % 4 === 3 ? 255 : value));
  const surface = scratch(picture, { colorSpace: to });
  surface.putImageData(toImageData({ data: opaque, width, height }, from), 0, 0);
  const data = new Uint8Array(surface.getImageData(0, 0, width, height).data.buffer);
  copyAlpha(picture.data, data);
  return { ...picture, data };
}

/** @type {(from: Uint8Array, to: Uint8Array) => void} */
export function copyAlpha(from, to) {
  for (let i = 3; i < from.length; i += 4) to[i] = from[i];
}

/** @param {{ data: ArrayLike<number> }} picture */
export function isOpaque({ data }) {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 255) return false;
  return true;
}
