// The canvases of a simulated DOM.
import { wrapGetContext } from '../../canvas/get-context.js';
import { observeResizing, wrapResizing } from '../../canvas/resize.js';
import { wrapMethod } from '../../canvas/wrap.js';
import { contextsByCanvas } from '../../core/context.js';
import { encodeDrawingBuffer } from '../../images/pictures.js';
import { VERSIONS, dataUrlOf, host } from '../host.js';
import { bitmapOf, ownPixels } from './bitmaps.js';

/** @typedef {import('../../core/context.js').Context} Context */

/** The kind that takes the events of the host's interfaces, whatever a DOM makes global later. */
const Target = EventTarget;
/** The 2D contexts that can draw what SoftGL holds. */
const taught = new WeakSet();

/** @type {(prototype: object, window: any) => void} */
export function wrapCanvasElements(prototype, window) {
  wrapContexts(prototype, window, (context) => {
    const Observer = windowOf(context.canvas, window).MutationObserver;
    if (Observer) observeResizing(context, Observer);
  });
  wrapResizing(prototype);
  wrapExport(prototype, 'toDataURL', dataUrlOf);
  wrapExport(prototype, 'toBlob', (context, callback) => {
    setTimeout(callback, 0, blobOf(context, windowOf(context.canvas, window)));
  });
}

/** @type {(prototype: any, window: any) => void} */
export function wrapOffscreenCanvases(prototype, window) {
  wrapContexts(prototype, window, followSizeFields);
  wrapResizing(prototype);
  if (!prototype.dispatchEvent) addEvents(prototype);
  wrapExport(prototype, 'convertToBlob', async (context) => {
    const blob = blobOf(context, window);
    if (!blob) throw new window.DOMException('The WebGL context is lost.', 'InvalidStateError');
    return blob;
  });
  wrapExport(prototype, 'transferToImageBitmap', (context) => {
    const bitmap = bitmapOf(ownPixels(context.canvas), window);
    context.call('clearDrawingBuffer');
    return bitmap;
  });
}

/** @type {(prototype: object, window: any, opened: (context: Context) => void) => void} */
function wrapContexts(prototype, window, opened) {
  /** @type {typeof host.open} */
  const open = (canvas, version, attributes) => {
    const context = host.open(canvas, version, attributes);
    if (context && typeof context !== 'string') opened(context);
    return context;
  };
  wrapGetContext(prototype, { ...host, open }, VERSIONS);
  wrapMethod(prototype, 'getContext', (native, canvas, values) => {
    const context = Reflect.apply(native, canvas, values);
    if (context?.drawImage && !taught.has(context)) teach(context, windowOf(canvas, window).document);
    return context;
  });
}

/** @type {(node: any, otherwise: any) => any} */
export const windowOf = (node, otherwise) => node.ownerDocument?.defaultView ?? otherwise;

/** @type {(prototype: object, name: string, call: (context: Context, first: any) => unknown) => void} */
function wrapExport(prototype, name, call) {
  wrapMethod(prototype, name, (native, canvas, values) => {
    const context = contextsByCanvas.get(canvas);
    return context ? call(context, values[0]) : Reflect.apply(native, canvas, values);
  });
}

/** @type {(context: Context, window: any) => Blob | null} */
function blobOf(context, window) {
  const file = encodeDrawingBuffer(context);
  return file ? new window.Blob([file], { type: 'image/png' }) : null;
}

/**
 * The DOM's 2D library knows nothing of SoftGL's pictures, so it is handed a 2D copy.
 *
 * @type {(surface: object, document: Document) => void}
 */
function teach(surface, document) {
  taught.add(surface);
  for (const name of ['drawImage', 'createPattern']) {
    wrapMethod(surface, name, (native, receiver, values) => {
      const pixels = ownPixels(values[0]);
      if (pixels) {
        const copy = Object.assign(document.createElement('canvas'), { width: pixels.width, height: pixels.height });
        const target = copy.getContext('2d');
        const image = target?.createImageData?.(pixels.width, pixels.height);
        // A mock of the 2D context has no pixels, and should see the call as it was made.
        if (target && image?.data?.length === pixels.data.length) {
          image.data.set(pixels.data);
          target.putImageData(image, 0, 0);
          values[0] = copy;
        }
      }
      return Reflect.apply(native, receiver, values);
    });
  }
}

/**
 * happy-dom's OffscreenCanvas has its size in plain fields.
 *
 * @param {Context} context
 */
function followSizeFields(context) {
  const { canvas } = context;
  for (const name of /** @type {const} */ (['width', 'height'])) {
    if (!Object.hasOwn(canvas, name)) continue;
    let size = canvas[name];
    Object.defineProperty(canvas, name, {
      get: () => size,
      set(value) {
        size = Math.max(0, value | 0);
        context.followCanvas();
      },
    });
  }
}

/**
 * Nor is it an EventTarget.
 *
 * @param {any} prototype
 */
function addEvents(prototype) {
  const targets = new WeakMap();
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
    prototype[name] = function (/** @type {unknown[]} */ ...values) {
      if (!targets.has(this)) targets.set(this, new Target());
      return targets.get(this)[name](...values);
    };
  }
}
