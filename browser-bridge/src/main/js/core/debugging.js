// SoftGL.findings and SoftGL.explain.
import { contextOf } from '../idl/objects.js';
import { takeResult } from '../idl/results.js';

/** @typedef {{ trace?: boolean | number, offscreen?: boolean }} Wishes */

// As in Debugger.java.
const [NO_TRACE, LAST_DRAW] = [-1, -2];

/** @type {(name: string, gl: unknown) => import('./context.js').Context} */
function contextFor(name, gl) {
  const context = contextOf(gl, 1) ?? contextOf(gl, 2);
  if (!context) throw new TypeError(`SoftGL: ${name} takes a context that is SoftGL's`);
  return context;
}

/** @param {unknown} gl */
export function findings(gl) {
  const context = contextFor('findings', gl);
  if (!context.hasChecks) return [];
  context.call('findings');
  return takeResult() ?? [];
}

/** @type {(gl: unknown, x: number, y: number, options?: Wishes) => unknown} */
export function explain(gl, x, y, options = {}) {
  const context = contextFor('explain', gl);
  if (!context.hasChecks) {
    throw new Error('SoftGL: explain needs a context that was made after install({ checks: true })');
  }
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw new TypeError(`SoftGL: explain takes a pixel, not ${x}, ${y}`);
  const [column, row] = [x, y].map((value) => Math.max(-1, Math.min(Math.floor(value), 2 ** 30)));
  context.call('explain', column, row, ...numbersOf(options));
  const history = takeResult();
  if (!history) throw new Error('SoftGL: a pixel cannot be explained while the context is lost');
  if (Array.isArray(history)) {
    throw new RangeError(`SoftGL: (${x}, ${y}) is no pixel of a drawing buffer of ${history.join(' by ')}`);
  }
  return history;
}

/** @param {Wishes} options */
function numbersOf(options) {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('SoftGL: the options of explain must be an object');
  }
  const { trace = false, offscreen = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`SoftGL: unknown option '${unknown}'; explain has trace and offscreen`);
  if (typeof offscreen !== 'boolean') throw new TypeError("SoftGL: the option 'offscreen' must be true or false");
  return [eventOf(trace), Number(offscreen)];
}

/** @param {boolean | number} trace */
function eventOf(trace) {
  if (typeof trace === 'boolean') return trace ? LAST_DRAW : NO_TRACE;
  if (Number.isInteger(trace) && trace >= 0) return Math.min(trace, 2 ** 30);
  throw new TypeError(`SoftGL: the option 'trace' must be true, false or the index of an event, not ${trace}`);
}
