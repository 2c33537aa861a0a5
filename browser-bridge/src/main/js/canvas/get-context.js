// getContext, for the canvases of a browser or of a simulated DOM.
import { options } from '../core/options.js';
import { toAttributes } from '../idl/attributes.js';
import { findContext } from './realms.js';
import { isOffscreen } from './scope.js';
import { wrapMethod } from './wrap.js';

/** @typedef {import('../core/context.js').Context} Context */

/**
 * @typedef {object} Host
 * @property {import('../idl/interfaces.js').Interfaces} interfaces
 * @property {() => boolean} triesNative
 * @property {(canvas: any, version: number, attributes: import('../idl/attributes.js').Attributes, native?: Function) => Context | string | null} open
 *   makes a context, or says why it cannot; null if the canvas has another kind
 */

const CREATION_ERROR = 'webglcontextcreationerror';
const CAVEAT =
  'failIfMajorPerformanceCaveat is set, and only software rendering is available. ' +
  'SoftGL.install({ ignorePerformanceCaveat: true }) renders in software all the same.';

/** Canvases that are known to have a context of the host's own. */
const taken = new WeakSet();

/**
 * @param {object} prototype
 * @param {Host} host
 * @param {Record<string, number>} versions by context type
 */
export function wrapGetContext(prototype, host, versions) {
  wrapMethod(prototype, 'getContext', (native, canvas, values) => {
    const type = values.length === 0 ? '' : (values[0] = `${values[0]}`);
    const version = Object.hasOwn(versions, type) ? versions[type] : 0;
    const existing = findContext(canvas);
    if (existing && values.length > 0) {
      if (existing.version === version) return existing.gl;
      // An OffscreenCanvas throws for a type that it does not know.
      if (version === 0 && isOffscreen(canvas)) Reflect.apply(native, canvas, [type]);
      return null;
    }
    const isNative = version === 0 || taken.has(canvas);
    if (isNative || host.triesNative()) {
      const own = isNative ? Reflect.apply(native, canvas, values) : tryQuietly(native, canvas, values);
      if (own) taken.add(canvas);
      if (own || isNative) return own;
    }

    const attributes = toAttributes(values[1]);
    const opened =
      attributes.failIfMajorPerformanceCaveat && host.triesNative() && !options.ignorePerformanceCaveat
        ? CAVEAT
        : host.open(canvas, version, attributes, native);
    if (typeof opened !== 'string') return opened?.gl ?? null;
    host.interfaces.dispatch(canvas, CREATION_ERROR, opened);
    return null;
  });
}

/**
 * Asks the browser for its own context. The page should not hear of a failure that SoftGL is about to make good.
 *
 * @param {Function} native
 * @param {EventTarget} canvas
 * @param {unknown[]} values
 */
function tryQuietly(native, canvas, values) {
  const hush = (/** @type {Event} */ event) => event.stopImmediatePropagation();
  canvas.addEventListener(CREATION_ERROR, hush, true);
  try {
    return Reflect.apply(native, canvas, values);
  } finally {
    canvas.removeEventListener(CREATION_ERROR, hush, true);
  }
}
