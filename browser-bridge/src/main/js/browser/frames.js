// Joins the presenter to the animation frames and the painting of this window or worker.
import { isNative, queueTask, setTimer } from '#worker/timers.js';
import { share, sharedBy } from '../canvas/realms.js';
import { wrapMethod } from '../canvas/wrap.js';
import { FrameGate } from './frame-gate.js';
import { afterAnimationFrames, afterResizeObservers } from './paint.js';
import { Presenter } from './presenter.js';
import { listenForPrinting } from './print.js';

/** Where nothing tells of painting, a timer stands in at about this period. */
const FRAME_MILLIS = 16;

const { requestAnimationFrame, cancelAnimationFrame, ResizeObserver } = globalThis;
const canObserve = isNative(ResizeObserver, 'ResizeObserver');

/** @type {import('./frame-gate.js').FrameSource | undefined} */
let source;
/** @type {FrameGate | undefined} there from the first context on, if the animation frames are the browser's own */
let gate;
/** @type {(() => void) | undefined} */
let observePaint;
/** @type {(() => void) | undefined} */
let awaitPrinting;

/** @type {Presenter<import('./display.js').CanvasDisplay>} */
export const presenter = new Presenter({
  requestPaint,
  holdAnimationFrames: (isHeld) => gate?.hold(isHeld),
  setTimer,
  queueTask,
});

/**
 * A canvas that was moved to another frame is presented by that frame too, whichever paints first.
 *
 * @param {HTMLCanvasElement} canvas
 * @returns {(typeof presenter)[]}
 */
export function presentersOf(canvas) {
  const other = sharedBy(canvas.ownerDocument?.defaultView);
  return other && other !== presenter ? [presenter, other] : [presenter];
}

function paint() {
  awaitPrinting?.();
  presenter.paint();
}

function requestPaint() {
  startFrames();
  if (canObserve) (observePaint ??= afterResizeObservers(document, ResizeObserver, paint))();
  else if (source) source.request(() => {});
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
  if (!canObserve) source = afterAnimationFrames(source, paint);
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
    if (typeof document === 'undefined') cancelAnimationFrame(requestAnimationFrame(() => {}));
    return true;
  } catch {
    return false;
  }
}
