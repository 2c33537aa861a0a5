// What can be a texture outside a browser, and how each kind is read.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { isView } from '../idl/conversions.js';
import { isOpaque } from '../images/scratch.js';
import { bytesOfDataUrl, decodeImage, pathOf } from './images.js';

/** @typedef {import('../images/sources.js').Pixels} Pixels */

const CANVAS_PACKAGES = ['canvas', '@napi-rs/canvas'];

/** @type {WeakMap<object, () => Pixels | undefined>} of the images and bitmaps that SoftGL has loaded for a DOM */
export const loaded = new WeakMap();

/** @type {(source: any) => (() => Pixels | undefined) | undefined} */
export function readerOf(source) {
  if (typeof source !== 'object' || source === null) return undefined;
  if (loaded.has(source)) return loaded.get(source);
  if (isView(source.data)) return () => source;
  if (typeof source.width !== 'number' || typeof source.height !== 'number') return undefined;
  if (typeof source.getContext === 'function') return () => readCanvas(source);
  return 'src' in source || typeof source.close === 'function' ? () => readImage(source) : undefined;
}

/** @type {(canvas: any) => Pixels} */
function readCanvas(canvas) {
  const surface = canvas.getContext('2d');
  if (!surface) throw new Error('The canvas has no 2D context.');
  return surface.getImageData(0, 0, canvas.width, canvas.height);
}

/**
 * A 2D canvas loses the colours under low alpha, so these come from the image's file, if that still has its picture.
 *
 * @type {(image: any) => Pixels | undefined}
 */
function readImage(image) {
  if (image.complete === false) return undefined;
  const drawn = drawImage(image);
  if (drawn && isOpaque(drawn)) return drawn;
  const file = fileOf(image);
  const stored = file && decodeImage(file);
  if (stored && (!drawn || lookAlike(stored, drawn))) return stored;
  if (!drawn) throw new Error('It is no PNG or JPEG file that is at hand, and no 2D canvas can draw it.');
  return drawn;
}

/** @type {(one: Pixels, other: Pixels) => boolean} to within the rounding of premultiplied bytes */
const lookAlike = ({ width, height, data }, other) =>
  width === other.width &&
  height === other.height &&
  data.every((value, i) => Math.abs(value - other.data[i]) * (i % 4 === 3 ? 255 : data[i | 3]) <= 2 * 255);

/** @type {(image: any) => Uint8Array | undefined} */
function fileOf({ src, ownerDocument }) {
  if (typeof src !== 'string') return isView(src) ? /** @type {Uint8Array} */ (src) : undefined;
  // A DOM decides for itself which files it loads.
  const isFile = !ownerDocument && fs.existsSync(pathOf(src));
  return isFile ? fs.readFileSync(pathOf(src)) : bytesOfDataUrl(src);
}

/**
 * An image does not tell which library can draw it, so each is tried.
 *
 * @type {(image: any) => Pixels | undefined}
 */
function drawImage(image) {
  const width = image.naturalWidth || image.width;
  const height = image.naturalHeight || image.height;
  const inDocument = (/** @type {Document} */ document) =>
    Object.assign(document.createElement('canvas'), { width, height });
  const makers = image.ownerDocument
    ? [() => inDocument(image.ownerDocument)]
    : [...CANVAS_PACKAGES.map((name) => () => load(name).createCanvas(width, height)), () => inDocument(document)];
  for (const make of makers) {
    try {
      const canvas = make();
      canvas.getContext('2d').drawImage(image, 0, 0, width, height);
      return readCanvas(canvas);
    } catch {
      // It is not installed, or the image is another's.
    }
  }
  return undefined;
}

/**
 * A package that is installed as a link does not see its user's other packages, but the working folder does.
 *
 * @param {string} name
 */
function load(name) {
  const require = createRequire(__filename);
  return require(require.resolve(name, { paths: [__dirname, process.cwd()] }));
}
