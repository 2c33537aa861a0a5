// Which OffscreenCanvases stand for an element. Chromium composites those, whether or not the element is seen.
import { prelude } from 'softgl:embedded';
import { elementPrototype, inWorker } from '../canvas/scope.js';
import { wrapConstructor, wrapMethod } from '../canvas/wrap.js';

/** @type {WeakMap<object, boolean>} whether each stands for an element */
export const knownCanvases = prelude?.knownCanvases ?? new WeakMap();

export function trackOffscreenCanvases() {
  wrapMethod(elementPrototype, 'transferControlToOffscreen', (...call) => note(Reflect.apply(...call), true));
  if (inWorker) wrapConstructor('OffscreenCanvas', (...call) => note(Reflect.construct(...call), false));
}

/** @type {(canvas: object, withPlaceholder: boolean) => object} */
function note(canvas, withPlaceholder) {
  knownCanvases.set(canvas, withPlaceholder);
  return canvas;
}

/**
 * One that reached a worker without a word about it was most likely sent to be shown.
 *
 * @param {object} canvas
 */
export function hasPlaceholder(canvas) {
  return knownCanvases.get(canvas) ?? inWorker;
}
