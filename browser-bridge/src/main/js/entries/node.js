// `softgl` in Node, and what `softgl/gl` and `softgl/jsdom` are made from.
export { pixelVersion } from 'softgl:bindings';
export { version } from 'softgl:embedded';
export { info } from '../core/info.js';
export { setOptions as install } from '../core/options.js';
export { createContext, savePng } from '../node/headless.js';
export { addToWindow } from '../node/dom.js';

/** Nothing is presented here, so there is nothing to wait for. */
export async function idle() {}
