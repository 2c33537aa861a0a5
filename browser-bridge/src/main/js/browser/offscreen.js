// Which OffscreenCanvases stand for an element. Chromium composites those, whether or not the element is seen.
import { wrapConstructor, wrapMethod } from '../canvas/wrap.js';

const inWorker = typeof document === 'undefined';

/** @type {WeakMap<object, boolean>} */
const known = new WeakMap();

export function trackOffscreenCanvases() {
  wrapMethod(globalThis.HTMLCanvasElement?.prototype, 'transferControlToOffscreen', (native, element, values) =>
    noteCanvas(Reflect.apply(native, element, values), true),
  );
  if (inWorker) wrapConstructor('OffscreenCanvas', (...call) => noteCanvas(Reflect.construct(...call), false));
}

/** @type {(canvas: object, withPlaceholder: boolean) => object} */
export function noteCanvas(canvas, withPlaceholder) {
  known.set(canvas, withPlaceholder);
  return canvas;
}

/**
 * One that reached a worker without a word about it was most likely sent to be shown.
 *
 * @param {object} canvas
 */
export function hasPlaceholder(canvas) {
  return known.get(canvas) ?? inWorker;
}
