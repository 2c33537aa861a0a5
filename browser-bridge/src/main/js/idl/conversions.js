// WebIDL's conversions of arguments, and its TypeErrors. Tests of type hold for objects of other realms too.

/** @type {(prototype: object, key: PropertyKey) => (this: unknown) => any} */
const getter = (prototype, key) => /** @type {() => any} */ (Object.getOwnPropertyDescriptor(prototype, key)?.get);

const typedArrayTag = getter(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag);

/**
 * The class name of a typed array, and nothing for any other value.
 *
 * @param {unknown} value
 * @returns {string | undefined}
 */
export const typedArrayName = (value) => typedArrayTag.call(value);

/** @param {unknown} value */
export const className = (value) => Object.prototype.toString.call(value).slice(8, -1);

/**
 * @param {string} type
 * @returns {never}
 */
export function notOfType(type) {
  throw new TypeError(`The argument is not of type '${type}'.`);
}

/** @type {(required: number, given: IArguments) => never} */
export function tooFew(required, given) {
  throw new TypeError(`${required} argument${required === 1 ? '' : 's'} required, but only ${given.length} present.`);
}

/** @returns {never} */
export function noOverload() {
  throw new TypeError('Overload resolution failed.');
}

/**
 * A 64-bit integer, by its bits, as the nearest double.
 *
 * @param {number} value
 */
export function toLong(value) {
  const whole = Math.trunc(+value);
  if (Math.abs(whole) < 2 ** 63) return whole;
  return Number.isFinite(whole) ? Number(BigInt.asIntN(64, BigInt(whole))) : 0;
}

/** @param {unknown} value */
export const toText = (value) => `${value}`;

/**
 * @template T
 * @param {any} value
 * @param {(element: any) => T} convert
 */
function toSequence(value, convert) {
  if (Object(value) !== value || typeof value[Symbol.iterator] !== 'function') notOfType('sequence');
  return Array.from(value, convert);
}

/**
 * An array of numbers is common in hot calls, and needs no copy.
 *
 * @param {unknown} value
 * @returns {value is number[]}
 */
function isNumbers(value) {
  if (!Array.isArray(value)) return false;
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== 'number') return false;
  return true;
}

/**
 * The elements are rounded when they are passed.
 *
 * @param {unknown} value
 * @returns {ArrayLike<number>}
 */
export function toFloats(value) {
  if (typedArrayName(value) === 'Float32Array') return /** @type {Float32Array} */ (value);
  return isNumbers(value) ? value : toSequence(value, (element) => +element);
}

/**
 * The elements are wrapped to 32 bits when they are passed.
 *
 * @param {unknown} value
 * @returns {ArrayLike<number>}
 */
export function toInts(value) {
  const name = typedArrayName(value);
  if (name === 'Int32Array' || name === 'Uint32Array') return /** @type {Int32Array} */ (value);
  return isNumbers(value) ? value : toSequence(value, (element) => element | 0);
}

/**
 * A sequence of strings, as one list: the count, and then each one's length and characters.
 *
 * @param {unknown} value
 */
export function toTexts(value) {
  const texts = toSequence(value, toText);
  return [texts.length, ...texts.flatMap((text) => [text.length, ...text.split('').map((unit) => unit.charCodeAt(0))])];
}

export const { isView } = ArrayBuffer;

/** @param {unknown} value */
export function isBufferSource(value) {
  return isView(value) || className(value) === 'ArrayBuffer' || className(value) === 'SharedArrayBuffer';
}

/** @type {(value: unknown, nullable: boolean) => unknown} */
export function toView(value, nullable) {
  return isView(value) ? value : value == null && nullable ? null : notOfType('ArrayBufferView');
}

/** @type {(value: unknown, nullable: boolean) => unknown} */
export function toBufferSource(value, nullable) {
  return isBufferSource(value) ? value : value == null && nullable ? null : notOfType('BufferSource');
}
