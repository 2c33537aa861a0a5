// The options of SoftGL.install.
import { extensionNames } from 'softgl:extensions';

/**
 * @typedef {object} Options
 * @property {'fallback' | 'always'} mode
 * @property {'auto' | number} workers
 * @property {number} watchdogMillis
 * @property {number} memoryBytes
 * @property {readonly string[]} withoutExtensions
 * @property {boolean} ignorePerformanceCaveat
 * @property {boolean} checks
 * @property {'full' | 'mobile'} precision
 */

/** @type {Options} */
const DEFAULTS = {
  mode: 'fallback',
  workers: 'auto',
  watchdogMillis: 10_000,
  memoryBytes: 2 ** 30,
  withoutExtensions: [],
  ignorePerformanceCaveat: false,
  checks: false,
  precision: 'full',
};

export const MAX_WORKERS = 15;

/** @type {(least: number, most: number) => (value: unknown) => boolean} */
const integer = (least, most) => (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

/** @type {Record<string, [(value: unknown) => boolean, string]>} */
const RULES = {
  mode: [(value) => value === 'fallback' || value === 'always', "'fallback' or 'always'"],
  workers: [(value) => value === 'auto' || integer(0, Infinity)(value), "'auto' or a whole number from 0"],
  watchdogMillis: [integer(1, 2 ** 31 - 1), 'a whole number from 1 to 2^31 - 1'],
  memoryBytes: [integer(1, 2 ** 31), 'a whole number from 1 to 2^31'],
  withoutExtensions: [Array.isArray, 'an array of names'],
  ignorePerformanceCaveat: [(value) => typeof value === 'boolean', 'true or false'],
  checks: [(value) => typeof value === 'boolean', 'true or false'],
  precision: [(value) => value === 'full' || value === 'mobile', "'full' or 'mobile'"],
};

export let options = DEFAULTS;

/**
 * Throws a TypeError that names a wrong option. Those left out take their defaults.
 *
 * @param {unknown} given
 * @returns {Options}
 */
export function checkOptions(given = {}) {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError(`SoftGL: the options must be an object, not ${show(given)}`);
  }
  const entries = Object.entries(given);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`SoftGL: unknown option '${name}'; the options are ${Object.keys(RULES).join(', ')}`);
    }
    const [accepts, expected] = RULES[name];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`SoftGL: the option '${name}' must be ${expected}, not ${show(value)}`);
    }
  }
  const checked = { ...DEFAULTS, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
  for (const name of checked.withoutExtensions) {
    if (!extensionNames.includes(name)) {
      throw new TypeError(`SoftGL: the option 'withoutExtensions' names ${show(name)}, which SoftGL does not have`);
    }
  }
  return { ...checked, withoutExtensions: [...checked.withoutExtensions] };
}

/** @param {unknown} given */
export function setOptions(given) {
  options = checkOptions(given);
}

/** @param {unknown} value */
function show(value) {
  return typeof value === 'string' ? `'${value}'` : String(value);
}
