// Waits for the browser to paint a canvas element that it does not paint now.
import { setTimer } from '#worker/timers.js';
import { MARGIN, isPainted } from './painted.js';

/** No event tells of a change to `visibility` or `opacity`. */
const POLL_MILLIS = 100;

const { IntersectionObserver } = globalThis;

/** @type {WeakMap<Element, () => void>} */
const callbacks = new WeakMap();
/** @type {Set<Element>} those of them that have a place near the viewport */
const near = new Set();
/** @type {IntersectionObserver | undefined} */
let observer;
let isPolling = false;

/**
 * Calls back once, when the browser has painted the canvas. Keeps no canvas alive that is out of its document.
 *
 * @type {(canvas: Element, callback: () => void) => void}
 */
export function awaitPainting(canvas, callback) {
  if (!IntersectionObserver) return;
  observer ??= new IntersectionObserver(onIntersection, { rootMargin: `${MARGIN}px` });
  callbacks.set(canvas, callback);
  observer.observe(canvas);
}

/** @param {Element} canvas */
export function stopAwaitingPainting(canvas) {
  if (!callbacks.delete(canvas)) return;
  near.delete(canvas);
  observer?.unobserve(canvas);
}

/** @param {IntersectionObserverEntry[]} entries */
function onIntersection(entries) {
  for (const { target, isIntersecting } of entries) {
    near[isIntersecting && callbacks.has(target) ? 'add' : 'delete'](target);
  }
  look();
}

function look() {
  for (const canvas of [...near].filter(isPainted)) {
    const callback = callbacks.get(canvas);
    stopAwaitingPainting(canvas);
    callback?.();
  }
  if (isPolling || near.size === 0) return;
  isPolling = true;
  setTimer(() => {
    isPolling = false;
    look();
  }, POLL_MILLIS);
}
