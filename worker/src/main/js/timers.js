// Tasks, timers and time that keep going when a test has faked the page's clock, before or after SoftGL was loaded.

/**
 * Whether a function is the host's own. Libraries make their wrappers print as the original, but those have a prototype.
 *
 * @type {(candidate: unknown, name: string) => boolean}
 */
export const isNative = (candidate, name) =>
  typeof candidate === 'function' &&
  Object.hasOwn(candidate, 'prototype') === /^[A-Z]/.test(name) &&
  new RegExp(`^function ${name}\\(\\) \\{\\s*\\[native code\\]`).test(Function.prototype.toString.call(candidate));

const { setTimeout, performance, scheduler, AbortSignal, MessageChannel } = /** @type {any} */ (globalThis);

/** Node's functions are written in JavaScript, so a fake cannot be told from them, and its ports keep it alive. */
const inBrowser = isNative(MessageChannel, 'MessageChannel') && !('unref' in MessagePort.prototype);

/** @returns {(callback: () => void, millis: number) => void} */
function findTimer() {
  if (inBrowser && !isNative(setTimeout, 'setTimeout')) {
    const postTask = scheduler?.postTask;
    if (isNative(postTask, 'postTask')) return (callback, delay) => void postTask.call(scheduler, callback, { delay });
    const { timeout } = AbortSignal;
    if (isNative(timeout, 'timeout')) {
      return (callback, millis) => timeout.call(AbortSignal, millis).addEventListener('abort', callback);
    }
  }
  return (callback, millis) => void setTimeout(callback, millis);
}

/** Runs the callback after at least so many milliseconds. */
export const setTimer = findTimer();

/** @returns {(callback: () => void) => void} */
function findTaskQueue() {
  if (!inBrowser) return (callback) => setTimer(callback, 0);
  /** @type {(() => void)[]} */
  const tasks = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => tasks.shift()?.();
  return (callback) => {
    tasks.push(callback);
    channel.port2.postMessage(0);
  };
}

/** Runs the callback in a task of its own, in order. Unlike a timer, it is not slowed in a hidden tab. */
export const queueTask = findTaskQueue();

/**
 * Runs the callback once the current script has returned.
 *
 * @param {() => void} callback
 */
export async function queueMicrotask(callback) {
  await undefined;
  callback();
}

/**
 * Milliseconds from some fixed moment. Where the clock is a fake, a mark that is not recorded still tells the time.
 *
 * @type {() => number}
 */
export const now =
  !inBrowser || isNative(performance.now, 'now')
    ? performance.now.bind(performance)
    : () => new PerformanceMark('').startTime;
