// Puts a drawing buffer's pixels on a 2D canvas, which takes only straight alpha.
import { bytes, isShared } from '#worker/memory.js';
import { wasm } from '../core/java.js';
import { Lender, scratch, toImageData } from '../images/scratch.js';

/**
 * @typedef {object} Frame RGBA8 rows in the module's memory, top row first
 * @property {number} address
 * @property {number} width
 * @property {number} height
 * @property {boolean} premultiplied
 * @property {PredefinedColorSpace} colorSpace
 */

// As in FrameKernel.
const TRANSLUCENT = 1;
const GLOWING = 2;

const { Float16Array } = /** @type {any} */ (globalThis);

/** @type {boolean | undefined} */
let canGlow;
/** @type {WeakRef<Uint8Array> | undefined} for copies out of shared memory, which ImageData refuses */
let spare;
const stopovers = new Lender();

/**
 * Lends a block of the module's memory. Returns nothing if there is no room.
 *
 * @type {<T>(length: number, use: (address: number) => T) => T | undefined}
 */
export function withBlock(length, use) {
  const address = wasm.allocateFrame(length);
  if (address === 0) return undefined;
  try {
    return use(address);
  } finally {
    wasm.freeFrame(address);
  }
}

/**
 * Makes the frame the whole picture of a canvas, stretched if their sizes differ. Returns whether it went there pixel for
 * pixel, so that changes can follow it.
 *
 * @type {(surface: CanvasRenderingContext2D, frame: Frame) => boolean}
 */
export function putFrame(surface, frame) {
  const found = frame.premultiplied ? wasm.surveyFrame(frame.address, frame.width * frame.height) : 0;
  if (found & GLOWING && (canGlow ??= probeGlow()) && putStraightened(surface, frame, 8)) return false;
  if (!(found & TRANSLUCENT && putStraightened(surface, frame, 4))) put(surface, frame, 4);
  return fits(surface, frame);
}

/**
 * Lends pixels as the straight bytes that a canvas takes. Returns false if they glow, or there is no room.
 *
 * @type {(address: number, pixels: number, premultiplied: boolean, use: (address: number) => void) => boolean}
 */
export function withStraightBytes(address, pixels, premultiplied, use) {
  const found = premultiplied ? wasm.surveyFrame(address, pixels) : 0;
  if (found & GLOWING) return false;
  if (found & TRANSLUCENT) return withStraightened(address, pixels, 4, use);
  use(address);
  return true;
}

/** @type {(surface: CanvasRenderingContext2D, frame: Frame) => boolean} */
const fits = ({ canvas }, { width, height }) => width === canvas.width && height === canvas.height;

/** @type {(surface: CanvasRenderingContext2D, frame: Frame, pixelBytes: number) => boolean} */
function putStraightened(surface, frame, pixelBytes) {
  return withStraightened(frame.address, frame.width * frame.height, pixelBytes, (address) =>
    put(surface, { ...frame, address }, pixelBytes),
  );
}

/**
 * Lends a copy of premultiplied pixels with straight alpha. Returns whether there was room for it.
 *
 * @type {(source: number, pixels: number, pixelBytes: number, use: (address: number) => void) => boolean}
 */
function withStraightened(source, pixels, pixelBytes, use) {
  const isDone = withBlock(pixelBytes * pixels, (address) => {
    wasm.straightenFrame(source, address, pixelBytes, pixels);
    use(address);
    return true;
  });
  return isDone ?? false;
}

/**
 * Colour above alpha is a straight colour above 1. A canvas of half floats takes that, and drawing it on a canvas of
 * bytes copies the premultiplied values as they are. So only the frames that need it pay for it.
 *
 * @type {(surface: CanvasRenderingContext2D, frame: Frame, pixelBytes: number) => void}
 */
function put(surface, frame, pixelBytes) {
  const image = imageOf(frame, pixelBytes);
  const isHalves = pixelBytes === 8;
  if (!isHalves && fits(surface, frame)) return surface.putImageData(image, 0, 0);
  stopovers.lend(image, { colorSpace: frame.colorSpace, ...(isHalves && HALVES) }, (between) => {
    between.putImageData(image, 0, 0);
    surface.globalCompositeOperation = 'copy';
    surface.drawImage(between.canvas, 0, 0, surface.canvas.width, surface.canvas.height);
  });
}

/** @type {(frame: Omit<Frame, 'premultiplied'>, pixelBytes: number) => ImageData} */
export function imageOf({ address, width, height, colorSpace }, pixelBytes) {
  const { buffer, byteOffset } = unshared(bytes.subarray(address, address + pixelBytes * width * height));
  const isHalves = pixelBytes === 8;
  const data = new (isHalves ? Float16Array : Uint8Array)(buffer, byteOffset, 4 * width * height);
  return isHalves
    ? new ImageData(data, width, height, { colorSpace, ...HALVES })
    : toImageData({ data, width, height }, colorSpace);
}

/** The settings of an ImageData and of a 2D context. */
const HALVES = /** @type {{}} */ ({ pixelFormat: 'rgba-float16', colorType: 'float16' });

function probeGlow() {
  try {
    const image = new ImageData(Float16Array.of(2, 0, 0, 0.5), 1, 1, HALVES);
    const [between, surface] = [scratch(image, HALVES), scratch(image, { alpha: false })];
    between.putImageData(image, 0, 0);
    surface.drawImage(between.canvas, 0, 0);
    return surface.getImageData(0, 0, 1, 1).data[0] > 250;
  } catch {
    return false;
  }
}

/** @param {Uint8Array} view */
function unshared(view) {
  if (!isShared) return view;
  let copy = spare?.deref();
  if (!copy || copy.length < view.length) spare = new WeakRef((copy = new Uint8Array(view.length)));
  copy.set(view);
  return copy;
}
