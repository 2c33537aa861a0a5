// Contexts without a screen: they render on the calling thread, and nothing is presented or cleared.
import { Context } from '../core/context.js';
import { startEngine } from '../core/engine.js';
import { encodeDrawingBuffer, toDataUrl } from '../images/pictures.js';
import { acceptPlainImageData } from '../images/sources.js';
import { Interfaces } from '../idl/interfaces.js';

/** The first with WebAssembly's garbage collection. */
const MIN_NODE = 22;

export const VERSIONS = { webgl: 1, 'experimental-webgl': 1, webgl2: 2 };

/** @type {import('../canvas/get-context.js').Host} */
export const host = {
  // On an object of their own, so that importing the package adds no globals.
  interfaces: new Interfaces({ Event }),
  triesNative: () => false,
  open(canvas, version, attributes) {
    if (parseInt(process.versions.node) < MIN_NODE) {
      throw new Error(`SoftGL needs Node ${MIN_NODE} or newer; this is Node ${process.versions.node}.`);
    }
    const failure = startEngine();
    if (failure) return `SoftGL cannot run: ${failure}`;
    acceptPlainImageData();
    const context = new Context(canvas, version, host.interfaces);
    return context.open(attributes, { workers: 0, cores: 1 }) ? context : 'SoftGL could not make this context.';
  },
};

/**
 * Always a PNG, as from a browser that lacks the type asked for.
 *
 * @param {Context | undefined} context
 */
export function dataUrlOf(context) {
  const file = context && context.width > 0 && context.height > 0 && encodeDrawingBuffer(context);
  return file ? toDataUrl(file) : 'data:,';
}
