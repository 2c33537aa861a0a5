// Whole pictures from Java's Pictures: drawing buffers, and image files in both directions.
import { copyOut } from '#worker/memory.js';
import { wasm } from '../core/java.js';
import { held, hold } from '../idl/arguments.js';

/** @typedef {import('../core/context.js').Context} Context */
/** @typedef {{ data: Uint8Array<ArrayBuffer>, width: number, height: number }} Picture */

/** @type {Picture | undefined} */
let delivered;

export const pictureImports = {
  /** @type {(address: number, length: number, width: number, height: number) => void} */
  deliver(address, length, width, height) {
    delivered = { data: copyOut(address, length), width, height };
  },
};

function take() {
  const picture = delivered;
  delivered = undefined;
  return picture;
}

/**
 * RGBA rows, top row first; nothing if the context is lost.
 *
 * @param {Context} context
 * @param {boolean} premultiplied
 */
export function readDrawingBuffer(context, premultiplied) {
  context.call('readDrawingBuffer', Number(premultiplied), 0);
  return take();
}

/**
 * The drawing buffer as a PNG file; nothing if the context is lost.
 *
 * @param {Context} context
 */
export function encodeDrawingBuffer(context) {
  context.call('readDrawingBuffer', 0, 1);
  return take()?.data;
}

/**
 * RGBA rows with 8 or 16 bits a channel; nothing if the file is not a sound PNG or JPEG.
 *
 * @param {Uint8Array} file
 */
export function decodeFile(file) {
  holding(file, () => wasm.decodeFile(file.length));
  return take();
}

/**
 * Straight colours from the one of sRGB and Display P3 to the other.
 *
 * @template {Picture} T
 * @param {T} picture
 * @param {PredefinedColorSpace} to
 * @returns {T}
 */
export function convertSpace(picture, to) {
  // The picture may be a view of the module's memory, which can grow in this call.
  holding(picture.data.slice(), () => wasm.convertSpace(picture.width, picture.height, Number(to === 'display-p3')));
  const converted = take();
  if (!converted) throw new RangeError('There is no memory to convert its colours.');
  return { ...picture, data: converted.data };
}

/**
 * Makes some bytes the buffer argument of a call to Java, which may be made within another.
 *
 * @type {(buffer: Uint8Array | undefined, call: () => unknown) => void}
 */
export function holding(buffer, call) {
  const outer = held;
  hold(buffer);
  call();
  hold(outer);
}

/** @param {Uint8Array} file */
export function toDataUrl(file) {
  let binary = '';
  for (let i = 0; i < file.length; i += 8192) binary += String.fromCharCode(...file.subarray(i, i + 8192));
  return `data:image/png;base64,${btoa(binary)}`;
}
