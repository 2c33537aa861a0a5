// Which OffscreenCanvases stand for an element. Chromium composites those, whether or not the element is seen.
import { wrapMethod } from '../canvas/wrap.js';

const inWorker = typeof document === 'undefined';

const withPlaceholder = new WeakSet();
/** In a worker, an OffscreenCanvas that was not made here was transferred to be shown. */
const madeHere = new WeakSet();

export function trackOffscreenCanvases() {
  wrapMethod(globalThis.HTMLCanvasElement?.prototype, 'transferControlToOffscreen', (native, element, values) => {
    const canvas = Reflect.apply(native, element, values);
    withPlaceholder.add(canvas);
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
export function hasPlaceholder(canvas) {
  return inWorker ? !madeHere.has(canvas) : withPlaceholder.has(canvas);
}
