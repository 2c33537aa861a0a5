// Reads an <img>. A 2D canvas loses colours under low alpha, values before colour management and the low bits of deep
// channels. Where an upload wants those they come from the file, but asking for it blocks the page.
import { areaOf } from './areas.js';
import { restoreFromFile, wastedMillis } from './files.js';
import { isOpaque, rasterize, scratch, withFrame } from './scratch.js';

/** @typedef {import('./areas.js').Part} Part */

/**
 * @typedef {object} Wish
 * @property {PredefinedColorSpace | null} colorSpace none asks for the stored values
 * @property {boolean} premultiplied
 * @property {boolean} precision whether more than 8 bits of a channel can be kept
 */

/** @type {(names: string) => RegExp} */
const namedAs = (names) => new RegExp(`^data:image/(${names})|^(?!data:)[^?#]*\\.(${names})([?#]|$)`, 'i');
const [PNG, JPEG, SVG] = ['a?png', 'jpe?g', 'svgz?'].map(namedAs);
const OTHER_TYPE = namedAs('webp|avif|gif|svgz?|bmp|ico|x-icon');

/** The time that a page may lose to PNG files which turn out to have no hidden profile. */
const DOUBT_MILLIS = 250;

/** @type {(element: HTMLImageElement, wish: Wish, selection?: import('./areas.js').Selection) => Part | undefined} */
export function readImage(element, wish, selection) {
  // A picture from the cache is there before the element has a currentSrc.
  if (element.naturalWidth === 0 && !(element.complete && element.currentSrc)) return undefined;
  const url = element.currentSrc || element.src;
  const image = element.complete ? element : twinOf(element, url);
  const [width, height] = sizeOf(element, url);
  const area = areaOf(width, height, selection);
  if (OTHER_TYPE.test(url) || width * height === 0)
    return rasterize(image, area, { colorSpace: wish.colorSpace ?? 'srgb' });

  const asStored = wish.colorSpace === null;
  const mayBeDeep = wish.precision && !JPEG.test(url);
  const frame = asStored || mayBeDeep ? tellingFrame(image) : undefined;
  const ownSpace = frame && spaceOf(frame);
  const isShallow = /^(RGB|BGR)[AX]$/.test(`${frame?.format}`);
  // In the file's own space the browser converts nothing.
  const drawnSpace = wish.colorSpace ?? ownSpace ?? 'srgb';
  let drawn;
  try {
    drawn = rasterize(frame && drawsAsItsImage(frame) ? frame : image, area, { colorSpace: drawnSpace });
  } finally {
    frame?.close();
  }

  const faintColors = !wish.premultiplied && !JPEG.test(url) && !isOpaque(drawn);
  const precision = mayBeDeep && !isShallow;
  const converted = asStored && !ownSpace;
  // Chromium applies a profile without a matrix as it decodes, and then calls the image sRGB. Those are rare.
  const doubted = asStored && drawnSpace === 'srgb' && PNG.test(url) && wastedMillis < DOUBT_MILLIS;
  if (!faintColors && !precision && !converted && !doubted) return drawn;
  return restoreFromFile(element, url, drawn, { drawnSpace, asStored, faintColors, precision });
}

/**
 * An element keeps its picture while the next one loads, but Chromium then draws nothing of it. Another element gets that
 * picture at once, from the document's list of available images.
 *
 * @param {HTMLImageElement} element
 * @param {string} url
 */
function twinOf(element, url) {
  const { crossOrigin, referrerPolicy } = element;
  const twin = Object.assign(element.ownerDocument.createElement('img'), { crossOrigin, referrerPolicy, src: url });
  if (twin.complete && twin.naturalWidth > 0) return twin;
  twin.removeAttribute('src');
  return element;
}

/** @type {boolean | undefined} */
let framesKeepColors;

/**
 * A video frame of an image, where that tells what the browser found in the file: those of Firefox are all 8-bit sRGB.
 *
 * @param {HTMLImageElement} image
 */
function tellingFrame(image) {
  try {
    if (framesKeepColors === undefined) {
      const wide = scratch({ width: 1, height: 1 }, { colorSpace: 'display-p3' });
      wide.fillRect(0, 0, 1, 1);
      framesKeepColors = withFrame(wide.canvas, spaceOf) === 'display-p3';
    }
    return framesKeepColors ? new VideoFrame(image, { timestamp: 0 }) : undefined;
  } catch {
    // There is no VideoFrame, or it refuses this image. Drawing will tell if that is tainted.
    return undefined;
  }
}

/** @type {Record<string, PredefinedColorSpace | undefined>} */
const SPACES = { 'bt709 iec61966-2-1': 'srgb', 'smpte432 iec61966-2-1': 'display-p3' };

/** @param {VideoFrame} frame */
const spaceOf = ({ colorSpace }) => SPACES[`${colorSpace.primaries} ${colorSpace.transfer}`];

/**
 * Drawing the frame saves decoding the file again. But Chromium multiplies a frame by its alpha twice, and draws the
 * colour spaces of television as it does for video.
 *
 * @param {VideoFrame} frame
 */
function drawsAsItsImage(frame) {
  const { primaries, transfer } = frame.colorSpace;
  const isPlain = /^(bt709|smpte432|null) (iec61966-2-1|linear|null)$/.test(`${primaries} ${transfer}`);
  const isUpright = Reflect.get(frame, 'rotation') === 0 && !Reflect.get(frame, 'flip');
  return isPlain && isUpright && /^(RGB|BGR)X$/.test(`${frame.format}`);
}

/**
 * An SVG image is drawn at its element's size, and a bitmap has its file's size whatever its density.
 *
 * @param {HTMLImageElement} image
 * @param {string} url
 */
function sizeOf(image, url) {
  if (SVG.test(url)) {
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
