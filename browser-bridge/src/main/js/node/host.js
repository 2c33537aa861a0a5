// Contexts without a screen: a call returns when its work is done, and nothing is presented or cleared.
import { Context } from '../core/context.js';
import { MAX_WORKERS } from '../core/options.js';
import { encodeDrawingBuffer, toDataUrl } from '../images/pictures.js';
import { setHostReaders } from '../images/sources.js';
import { Interfaces } from '../idl/interfaces.js';
import { startInNode } from './engine.js';
import { allowedHelpers } from './helpers.js';
import { readerOf } from './sources.js';

export const VERSIONS = { webgl: 1, 'experimental-webgl': 1, webgl2: 2 };

/**
 * Holds the interfaces, so that importing the package adds no globals.
 *
 * @type {Record<string, any>}
 */
export const realm = { Event };

/** @type {import('../canvas/get-context.js').Host} */
export const host = {
  interfaces: new Interfaces(realm),
  triesNative: () => false,
  open(canvas, version, attributes) {
    const failure = startInNode();
    if (failure) return `SoftGL cannot run: ${failure}`;
    setHostReaders(readerOf);
    const context = new Context(canvas, version, host.interfaces);
    const threads = { workers: allowedHelpers(), cores: MAX_WORKERS + 1 };
    return context.open(attributes, threads) ? context : 'SoftGL could not make this context.';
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
