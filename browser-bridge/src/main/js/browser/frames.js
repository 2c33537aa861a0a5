// When frames are presented, and how requestAnimationFrame is slowed while the renderer is behind.
import { wrapMethod } from '../canvas/wrap.js';

const hasFrames = typeof document !== 'undefined' || workerHasFrames();

/** As in Java's Placement. */
const MAX_FRAMES_IN_FLIGHT = 2;
/** A page that is not slowed down may outrun the renderer for this many animation frames. Then it catches up inline. */
const MAX_POSTPONEMENTS = 3;
/** A page that is slowed down gets longer for one frame out of turn, as after a resize. */
const MAX_POSTPONEMENTS_ONCE = 30;
/** Where there are no animation frames, as in a hidden tab, a timer presents. */
const FALLBACK_MILLIS = hasFrames ? 250 : 16;

const { setTimeout, clearTimeout, queueMicrotask } = globalThis;
const nativeRequest = globalThis.requestAnimationFrame?.bind(globalThis);
const nativeCancel = globalThis.cancelAnimationFrame?.bind(globalThis);

/** @typedef {import('./display.js').CanvasDisplay} Display */

/** @type {Map<Display, number>} those with something to present, and how often that was put off */
const due = new Map();
/** @type {WeakSet<Display>} those whose last frame was put off */
const wereLate = new WeakSet();
/** @type {Set<Display>} those that may have frames in flight */
const busy = new Set();
/** @type {Set<{ targets: [Display, number][], resolve: () => void }>} */
const waiters = new Set();

/**
 * @typedef {object} AnimationFrame
 * @property {number} end the request that presents, which is kept behind all of the page's
 * @property {boolean} [isHeld] decided by the first callback, for all of them
 */

/** @type {AnimationFrame | undefined} */
let next;
let isInFrame = false;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let fallback;

/** @type {Map<number, FrameRequestCallback>} callbacks that wait for the renderer, by the page's id */
const held = new Map();
/** @type {Map<number, number>} the browser's id of a callback that was held, by the page's id */
const renewed = new Map();
/** The id of a callback that is held before the browser has seen it. The browser's own ids count up from 1. */
let lastOwnId = 2 ** 30;

/** @param {Display} display */
export function requestPresentation(display) {
  if (!due.has(display)) due.set(display, 0);
  if (!isInFrame && !next) requestEnd();
  fallback ??= setTimeout(presentAll, FALLBACK_MILLIS);
}

function requestEnd() {
  const frame = (next ??= { end: 0 });
  if (!hasFrames) return frame;
  nativeCancel(frame.end);
  frame.end = nativeRequest(() => {
    if (next === frame) next = undefined;
    isInFrame = false;
    // A page that kept the browser's own requestAnimationFrame has its next frame presented without delay too.
    if (due.size > 0 && !next && held.size === 0) requestEnd();
    presentAll();
  });
  return frame;
}

function presentAll() {
  clearTimeout(fallback);
  fallback = undefined;
  for (const [display, postponements] of [...due]) {
    due.delete(display);
    const most = held.size > 0 && !wereLate.has(display) ? MAX_POSTPONEMENTS_ONCE : MAX_POSTPONEMENTS;
    if (display.present(postponements >= most)) {
      wereLate[postponements > 0 ? 'add' : 'delete'](display);
      busy.add(display);
    } else {
      due.set(display, postponements + 1);
      requestPresentation(display);
    }
  }
  settle();
}

/** A frame has come out of a renderer, or will never. Java may be in the middle of a call. */
export function frameArrived() {
  queueMicrotask(settle);
}

function settle() {
  for (const display of busy) if (display.framesInFlight() === 0) busy.delete(display);
  for (const waiter of waiters) {
    if (waiter.targets.every(([display, count]) => display.presented - display.framesInFlight() >= count)) {
      waiters.delete(waiter);
      waiter.resolve();
    }
  }
  if (held.size > 0 && !isBehind()) {
    for (const [id, callback] of held) renewed.set(id, request(callback, id));
    held.clear();
  }
}

function isBehind() {
  for (const display of busy) if (display.framesInFlight() >= MAX_FRAMES_IN_FLIGHT) return true;
  return false;
}

/**
 * Resolves when every frame that has been drawn so far is on its canvas.
 *
 * @returns {Promise<void>}
 */
export function idle() {
  return new Promise((resolve) => {
    /** @type {[Display, number][]} */
    const targets = [...busy, ...due.keys()].map((display) => [display, display.presented + Number(due.has(display))]);
    waiters.add({ targets, resolve });
    settle();
  });
}

/**
 * @param {FrameRequestCallback} callback
 * @param {number} [pageId] if the callback has been held
 */
function request(callback, pageId) {
  const id = nativeRequest((time) => {
    if (next === frame) next = undefined;
    isInFrame = true;
    renewed.delete(pageId ?? id);
    frame.isHeld ??= isBehind();
    if (frame.isHeld) held.set(pageId ?? id, callback);
    else callback(time);
  });
  const frame = requestEnd();
  return id;
}

/**
 * While the renderer is busy, the end of this frame may put it behind. The request waits for that, which spares the
 * browser an animation frame in which every callback would be held.
 *
 * @param {FrameRequestCallback} callback
 */
function requestOrHold(callback) {
  if (!isInFrame || busy.size === 0) return request(callback);
  held.set(++lastOwnId, callback);
  return lastOwnId;
}

/** A shared worker lacks the function, and in a nested one it throws. */
function workerHasFrames() {
  try {
    cancelAnimationFrame(requestAnimationFrame(() => {}));
    return true;
  } catch {
    return false;
  }
}

export function wrapAnimationFrames() {
  if (!hasFrames) return;
  wrapMethod(globalThis, 'requestAnimationFrame', (native, receiver, values) =>
    typeof values[0] === 'function' ? requestOrHold(values[0]) : Reflect.apply(native, receiver, values),
  );
  wrapMethod(globalThis, 'cancelAnimationFrame', (native, receiver, [id]) => {
    held.delete(id);
    Reflect.apply(native, receiver, [renewed.get(id) ?? id]);
    renewed.delete(id);
  });
}
