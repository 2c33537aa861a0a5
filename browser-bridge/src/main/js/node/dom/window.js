// WebGL for the windows of jsdom and happy-dom.
import { TextDecoder } from 'node:util';
import { addBlobUrls } from '../blobs.js';
import { host } from '../host.js';
import { wrapCreateImageBitmap } from './bitmaps.js';
import { wrapCanvasElements, wrapOffscreenCanvases } from './canvases.js';
import { addFetch } from './fetch.js';
import { wrapImageElements } from './images.js';

/** The windows of happy-dom share their prototypes. */
const wrapped = new WeakSet();

/** @param {any} window */
export function addToWindow(window) {
  if (!window?.HTMLCanvasElement) throw new TypeError('SoftGL: addToWindow takes the window of jsdom or happy-dom');
  host.interfaces.shareWith(window);
  // Jest's jsdom lacks it, and loaders of models need it.
  window.TextDecoder ??= TextDecoder;
  once(window, addBlobUrls, addFetch, wrapCreateImageBitmap);
  once(ownerOf(window.HTMLCanvasElement, 'getContext'), (prototype) => wrapCanvasElements(prototype, window));
  once(ownerOf(window.OffscreenCanvas, 'getContext'), (prototype) => wrapOffscreenCanvases(prototype, window));
  once(ownerOf(window.HTMLImageElement, 'src'), (prototype) => wrapImageElements(prototype, window));
}

/** @type {(target: object | undefined, ...wrappers: ((target: any) => void)[]) => void} */
function once(target, ...wrappers) {
  if (!target || wrapped.has(target)) return;
  wrapped.add(target);
  for (const wrap of wrappers) wrap(target);
}

/** @type {(Interface: Function | undefined, member: string) => object | undefined} */
function ownerOf(Interface, member) {
  let prototype = Interface?.prototype;
  while (prototype && !Object.hasOwn(prototype, member)) prototype = Object.getPrototypeOf(prototype);
  return prototype;
}
