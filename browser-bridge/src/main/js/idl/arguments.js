// Passes lists, strings and buffers to Java's Arguments. Each `pass` function returns what the export takes.
import { bytes, floats, ints } from '#worker/memory.js';
import { isView, typedArrayName } from './conversions.js';

/** The elements of a slot's window. */
const WINDOW = 256;

/** In the order of Java's ArrayBufferView.Kind. DataView and the buffers themselves come last. */
const KINDS = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
  undefined,
];

/** The index of the first window among the memory's words. */
let windows = 0;
/** @type {((first: number) => void)[]} for each slot whose list is longer than its window, what moves the window */
const movers = [];
/** @type {unknown} the buffer or the image source of the current call */
export let held;

/** @param {number} address */
export function setWindows(address) {
  windows = address / 4;
}

/** @type {(words: Float32Array | Int32Array, slot: number, list: ArrayLike<number>, first: number) => void} */
function fill(words, slot, list, first) {
  const count = Math.min(list.length - first, WINDOW);
  for (let i = 0, to = windows + WINDOW * slot; i < count; i++) words[to + i] = list[first + i];
}

/**
 * The loop is not shared with that of integers, so that in hot calls each sees one kind of array.
 *
 * @type {(slot: number, list: ArrayLike<number>) => number}
 */
export function passFloats(slot, list) {
  const { length } = list;
  if (length > WINDOW) return passLong(slot, length, floatMover(slot, list));
  const words = floats;
  for (let i = 0, to = windows + WINDOW * slot; i < length; i++) words[to + i] = list[i];
  return length;
}

/** @type {(slot: number, list: ArrayLike<number>) => (first: number) => void} */
const floatMover = (slot, list) => (first) => fill(floats, slot, list, first);
/** @type {(slot: number, list: ArrayLike<number>) => (first: number) => void} */
const intMover = (slot, list) => (first) => fill(ints, slot, list, first);

/** @type {(slot: number, list: ArrayLike<number>) => number} */
export function passInts(slot, list) {
  if (list.length > WINDOW) return passLong(slot, list.length, intMover(slot, list));
  fill(ints, slot, list, 0);
  return list.length;
}

/** @type {(slot: number, text: string) => number} */
export function passText(slot, text) {
  return passLong(slot, text.length, (first) => {
    const count = Math.min(text.length - first, WINDOW);
    for (let i = 0, to = windows + WINDOW * slot; i < count; i++) ints[to + i] = text.charCodeAt(first + i);
  });
}

/** @type {(slot: number, length: number, mover: (first: number) => void) => number} */
function passLong(slot, length, mover) {
  movers[slot] = mover;
  mover(0);
  return Math.min(length, 2 ** 31 - 1);
}

/** @param {unknown} value */
export function hold(value) {
  held = value;
}

export function letGo() {
  held = undefined;
}

/** @param {ArrayBufferView | ArrayBufferLike | null} source */
export function passBuffer(source) {
  held = source;
  return source === null ? -1 : KINDS.indexOf(typedArrayName(source));
}

/** @param {ArrayBufferView | ArrayBufferLike | null} source */
export function byteLengthOf(source) {
  // A DataView throws where a typed array says 0: when its buffer has been detached.
  return source === null || (isView(source) && source.buffer.byteLength === 0) ? 0 : source.byteLength;
}

/** @type {(offset: number, length: number) => Uint8Array} */
function heldBytes(offset, length) {
  const source = /** @type {ArrayBufferView | ArrayBuffer} */ (held);
  return isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset + offset, length)
    : new Uint8Array(source, offset, length);
}

/** @type {Record<string, (a: number, b: number, c: number) => void>} */
export const argumentImports = {
  moveWindow: (slot, first) => movers[slot](first),
  readBuffer(offset, address, length) {
    if (length > 0) bytes.set(heldBytes(offset, length), address);
  },
  writeBuffer(address, offset, length) {
    if (length > 0) heldBytes(offset, length).set(bytes.subarray(address, address + length));
  },
};
