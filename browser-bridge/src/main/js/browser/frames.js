// Joins the presenter to the animation frames and the painting of this window or worker.
import { isNative, queueTask, setTimer } from '#worker/timers.js';
import { share, sharedBy } from '../canvas/realms.js';
import { inWorker } from '../canvas/scope.js';
import { wrapMethod } from '../canvas/wrap.js';
import { FrameGate } from './frame-gate.js';
import { afterAnimationFrames, afterResizeObservers, beforeAnimationFrames, keepObserver } from './paint.js';
import { Presenter } from './presenter.js';
import { listenForPrinting } from './print.js';

/** Where nothing tells of painting, a timer stands in at about this period. */
const FRAME_MILLIS = 16;

const { requestAnimationFrame, cancelAnimationFrame } = globalThis;
const observer = isNative(globalThis.ResizeObserver, 'ResizeObserver') ? keepObserver(globalThis) : undefined;

/** @type {import('./frame-gate.js').FrameSource | undefined} */
let source;
/** @type {FrameGate | undefined} there from the first context on, if the animation frames are the browser's own */
let gate;
/** @type {(() => void) | undefined} */
let observePaint;
/** @type {(() => void) | undefined} */
let awaitPrinting;
let isRetired = false;

/** @type {Presenter<import('./display.js').CanvasDisplay>} */
export const presenter = new Presenter({
  requestPaint,
  holdAnimationFrames: (isHeld) => gate?.hold(isHeld),
  setTimer,
  queueTask,
});

/** @type {WeakMap<Document, typeof presenter>} */
const guests = new WeakMap();

/**
 * A canvas that was moved to another frame is presented by that frame too, whichever paints first.
 *
 * @param {HTMLCanvasElement} canvas
 * @returns {(typeof presenter)[]}
 */
export function presentersOf(canvas) {
  const view = inWorker ? undefined : canvas.ownerDocument?.defaultView;
  const own = isRetired ? [] : [presenter];
  return view && view !== window ? [...own, sharedBy(view) ?? guestIn(view)] : own;
}

/** This document is gone, and will never be painted again. */
export function retirePresenter() {
  isRetired = true;
}

/**
 * For a document without SoftGL, such as a picture-in-picture window, which is painted while its opener is hidden.
 *
 * @param {Window & typeof globalThis} view
 */
function guestIn(view) {
  const { document } = view;
  const known = guests.get(document);
  if (known) return known;
  const requestPaint = afterResizeObservers(document, keepObserver(view), () => guest.paint());
  /** @type {typeof presenter} */
  const guest = new Presenter({ requestPaint, holdAnimationFrames() {}, setTimer, queueTask });
  guests.set(document, guest);
  return guest;
}

function paint() {
  awaitPrinting?.();
  presenter.paint();
}

function requestPaint() {
  startFrames();
  if (observer) (observePaint ??= afterResizeObservers(document, observer, paint))();
  else if (source) source.request(() => {});
  else if (!inWorker && globalThis.KeyframeEffect) beforeAnimationFrames(paint);
  else setTimer(paint, FRAME_MILLIS);
}

/**
 * Wraps at load, so that whatever the page keeps or puts on top has the gate beneath it. What the page put there
 * earlier, such as a fake clock or a zone, must see each request once and as it was made, and is left alone.
 */
export function wrapAnimationFrames() {
  if (!sharedBy(globalThis)) share(globalThis, presenter);
  if (globalThis.requestAnimationFrame !== requestAnimationFrame) return;
  if (!isNative(requestAnimationFrame, 'requestAnimationFrame') || !hasFrames()) return;
  source = { request: requestAnimationFrame.bind(globalThis), cancel: cancelAnimationFrame.bind(globalThis) };
  if (!observer) source = afterAnimationFrames(source, paint);
  wrapMethod(globalThis, 'requestAnimationFrame', (native, receiver, values) =>
    gate && (receiver ?? globalThis) === globalThis && typeof values[0] === 'function'
      ? gate.request(values[0])
      : Reflect.apply(native, receiver, values),
  );
  wrapMethod(globalThis, 'cancelAnimationFrame', (native, receiver, values) =>
    gate && (receiver ?? globalThis) === globalThis && values.length > 0
      ? gate.cancel(values[0] >>> 0)
      : Reflect.apply(native, receiver, values),
  );
}

/** Until this is called, the wrappers only pass calls on. */
export function startFrames() {
  if (awaitPrinting) return;
  if (source) gate = new FrameGate(source);
  awaitPrinting = listenForPrinting(() => presenter.unfinished().forEach((display) => display.showNow()));
  awaitPrinting();
}

/** In a worker that a shared worker or another worker started, the function may throw. */
function hasFrames() {
  try {
    if (inWorker) cancelAnimationFrame(requestAnimationFrame(() => {}));
    return true;
  } catch {
    return false;
  }
}
