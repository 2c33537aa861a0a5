// WebGL for the canvases of jsdom and happy-dom.
import { wrapGetContext } from '../canvas/get-context.js';
import { observeResizing, wrapResizing } from '../canvas/resize.js';
import { wrapMethod } from '../canvas/wrap.js';
import { contextsByCanvas } from '../core/context.js';
import { encodeDrawingBuffer } from '../images/pictures.js';
import { setCanvasFactory } from '../images/scratch.js';
import { VERSIONS, dataUrlOf, host } from './host.js';

/** The windows of happy-dom share their prototypes. */
const wrapped = new WeakSet();

/** @param {any} window */
export function addToWindow(window) {
  const prototype = window?.HTMLCanvasElement?.prototype;
  if (!prototype) throw new TypeError('SoftGL: addToWindow takes the window of jsdom or happy-dom');
  host.interfaces.shareWith(window);
  // Images and 2D canvases can be uploaded if the DOM can draw them, as jsdom can with the package `canvas`.
  setCanvasFactory(() => window.document.createElement('canvas'));
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);

  wrapGetContext(prototype, { ...host, open }, VERSIONS);
  wrapResizing(prototype);
  wrapMethod(prototype, 'toDataURL', (native, canvas, values) =>
    contextsByCanvas.has(canvas) ? dataUrlOf(contextsByCanvas.get(canvas)) : Reflect.apply(native, canvas, values),
  );
  wrapMethod(prototype, 'toBlob', (native, canvas, values) => {
    const context = contextsByCanvas.get(canvas);
    if (!context) return Reflect.apply(native, canvas, values);
    const file = encodeDrawingBuffer(context);
    const { Blob } = canvas.ownerDocument.defaultView ?? window;
    setTimeout(values[0], 0, file ? new Blob([file], { type: 'image/png' }) : null);
  });
}

/** @type {typeof host.open} */
function open(canvas, version, attributes) {
  const opened = host.open(canvas, version, attributes);
  const Observer = canvas.ownerDocument.defaultView?.MutationObserver;
  if (opened && typeof opened !== 'string' && Observer) observeResizing(opened, Observer);
  return opened;
}
