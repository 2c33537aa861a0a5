// Whether the browser composites a canvas element, which is when it clears the drawing buffer.
import { setTimer } from '#worker/timers.js';

/** Chromium paints what lies this near the viewport, ready for scrolling. */
const MARGIN = 4000;
/** No event tells of a change to `visibility` or `opacity`. */
const POLL_MILLIS = 100;

const { IntersectionObserver } = globalThis;

/** @param {Element} canvas */
export function isPainted(canvas) {
  const view = canvas.ownerDocument.defaultView;
  if (!view || !canvas.isConnected || canvas.ownerDocument.hidden) return false;
  if (canvas.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) === false) return false;
  const { left, top, right, bottom } = canvas.getBoundingClientRect();
  if (left === right || top === bottom) return false;
  return Math.min(right, bottom, view.innerWidth - left, view.innerHeight - top) > -MARGIN;
}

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
