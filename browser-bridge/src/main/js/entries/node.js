// `softgl` in Node, which is `softgl/gl` too, and what `softgl/jsdom` is made from. The build makes the default export
// the module itself, with the others as its members, so that the package can stand in for `gl`.
export { pixelVersion } from 'softgl:bindings';
export { version } from 'softgl:embedded';
export { explain, findings } from '../core/debugging.js';
export { info } from '../core/info.js';
export { setOptions as install } from '../core/options.js';
export { addToWindow } from '../node/dom/window.js';
export { createGL as default } from '../node/headless-gl.js';
export { createContext, savePng } from '../node/headless.js';
export { loadImage } from '../node/images.js';
export * from '../node/interfaces.js';

/** Nothing is presented here, so there is nothing to wait for. */
export async function idle() {}
