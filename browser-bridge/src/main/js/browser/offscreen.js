// Which canvases the browser shows. Only those have their drawing buffer cleared after each frame.
import { wrapMethod } from '../canvas/wrap.js';

const inWorker = typeof document === 'undefined';

/** @type {WeakMap<object, HTMLCanvasElement>} */
const placeholders = new WeakMap();
/** In a worker, an OffscreenCanvas that was not made here was transferred to be shown. */
const madeHere = new WeakSet();

export function trackOffscreenCanvases() {
  wrapMethod(globalThis.HTMLCanvasElement?.prototype, 'transferControlToOffscreen', (native, element, values) => {
    const canvas = Reflect.apply(native, element, values);
    placeholders.set(canvas, element);
    return canvas;
  });
  if (inWorker && globalThis.OffscreenCanvas) {
    globalThis.OffscreenCanvas = OffscreenCanvas.prototype.constructor = new Proxy(OffscreenCanvas, {
      construct(target, values, newTarget) {
        const canvas = Reflect.construct(target, values, newTarget);
        madeHere.add(canvas);
        return canvas;
      },
    });
  }
}

/** @param {object} canvas */
export function isComposited(canvas) {
  if (inWorker) return !madeHere.has(canvas);
  return /** @type {Node} */ (placeholders.get(canvas) ?? canvas).isConnected === true;
}
