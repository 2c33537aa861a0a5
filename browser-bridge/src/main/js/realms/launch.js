// Starts a worker of the page's. A policy refuses a script only after the page has got its Worker, so that object may
// have to stand for a later one, and the page's messages wait until one has started.
import { setTimer } from '#worker/timers.js';
import { hasPlaceholder } from '../browser/offscreen.js';
import { isOffscreen } from '../canvas/scope.js';
import { BUNDLE_REFUSED, IDLE, SCRIPT_REFUSED, STARTED, UNSHOWN } from './signals.js';
import { trustedUrl } from './trusted-urls.js';

/** A worker that has not failed by then, without SoftGL, had nothing wrong with its script. */
const FAILURE_MILLIS = 2000;

const { postMessage, terminate, addEventListener, dispatchEvent } = globalThis.Worker?.prototype ?? {};

/** @type {Map<string, boolean>} by kind of way. Finding out again would cost time, or another violation report. */
const works = new Map();
let hasWarned = false;
/** @type {Set<Launch>} those that were given the canvas of an element */
const drawing = new Set();

/**
 * Resolves when each worker that has an element's canvas has shown what it drew for the messages so far.
 *
 * @param {number} patienceMillis a worker may be blocked, or have closed itself
 */
export const workersIdle = (patienceMillis) => Promise.all([...drawing].map((launch) => launch.idle(patienceMillis)));

/** @typedef {{ data: unknown, transfer: Transferable[], unshown: object[] }} Message */

/**
 * @typedef {object} Order
 * @property {string} url of the page's script
 * @property {import('./worker-scripts.js').Way[]} ways best first. After the last, the script runs without SoftGL.
 * @property {(url: string | undefined, isFirst: boolean) => Worker} create without a URL, as the page asked
 * @property {() => void} release called once no URL is needed any more
 */

export class Launch {
  /** @type {Worker} the page's */
  worker;
  /** @type {Worker} */
  #running;
  /** @type {import('./worker-scripts.js').Way | undefined} that of the running worker, if it has SoftGL */
  #way;
  #order;
  /** @type {Message[] | undefined} there until a way has worked */
  #waiting = [];
  /** Whether the page has yet to be told that this worker lacks SoftGL. */
  #owesWarning = false;
  /** @type {(() => void)[]} one for each question that the worker has yet to answer */
  #idlers = [];

  /** @param {Order} order */
  constructor(order) {
    this.#order = order;
    this.worker = this.#running = this.#create(true);
    this.#listen();
  }

  /** @type {(data: unknown, options?: any) => void} */
  post(data, options) {
    const transfer = [...((options?.[Symbol.iterator] ? options : options?.transfer) ?? [])];
    const canvases = transfer.filter(isOffscreen);
    const unshown = canvases.filter((canvas) => !hasPlaceholder(canvas));
    const message = { data, transfer, unshown };
    if (this.#waiting) this.#waiting.push(structuredClone(message, { transfer }));
    else this.#send(message);
    if (this.#way && canvases.length > unshown.length) drawing.add(this);
  }

  /** @type {(patienceMillis: number) => Promise<void>} */
  idle(patienceMillis) {
    return new Promise((resolve) => {
      this.#idlers.push(resolve);
      this.post(IDLE);
      setTimer(() => this.#idlers.includes(resolve) && this.#stopAsking(), patienceMillis);
    });
  }

  #stopAsking() {
    drawing.delete(this);
    for (const resolve of this.#idlers.splice(0)) resolve();
  }

  terminate() {
    terminate.call(this.#running);
    this.#waiting &&= [];
    this.#owesWarning = false;
    this.#stopAsking();
    this.#settle();
  }

  /** @param {Message} message */
  #send({ data, transfer, unshown }) {
    if (data === IDLE && !this.#way) return;
    const sent = this.#way && unshown.length > 0 ? { [UNSHOWN]: unshown, data } : data;
    postMessage.call(this.#running, sent, { transfer });
  }

  /**
   * @param {boolean} isFirst
   * @returns {Worker}
   */
  #create(isFirst) {
    const { ways, create, release } = this.#order;
    const way = (this.#way = ways.shift());
    if (way && works.get(way.kind) === false) return this.#create(isFirst);
    try {
      const worker = create(way && trustedUrl(way.url(!works.has(way.kind))), isFirst);
      if (way?.greeting) postMessage.call(worker, way.greeting());
      return worker;
    } catch (error) {
      if (way) return this.#create(isFirst);
      release();
      throw error;
    }
  }

  #listen() {
    const source = this.#running;
    const listener = (/** @type {Event} */ event) => event.isTrusted && this.#hear(source, event);
    for (const type of ['message', 'messageerror', 'error']) addEventListener.call(source, type, listener, true);
    if (this.#way) return;
    this.#stopAsking();
    this.#settle();
    this.#owesWarning = true;
    setTimer(() => this.#warn(), FAILURE_MILLIS);
  }

  /** @type {(source: Worker, event: any) => void} */
  #hear(source, event) {
    const signal = event.type === 'message' && event.data;
    // Only an error that a script threw has a message.
    const didNotLoad = event.type === 'error' && !event.message;
    const isOurs = [STARTED, BUNDLE_REFUSED, SCRIPT_REFUSED, IDLE].includes(signal) || (didNotLoad && this.#waiting);
    if (isOurs || source !== this.#running) {
      event.stopImmediatePropagation();
      event.preventDefault();
      if (signal === IDLE) this.#idlers.shift()?.();
      else if (source === this.#running && this.#waiting) this.#conclude(signal);
      return;
    }
    this.#settle();
    if (didNotLoad) this.#owesWarning = false;
    this.#warn();
    if (source !== this.worker && !dispatchEvent.call(this.worker, copyOf(event))) event.preventDefault();
  }

  /** @param {string | false} signal none if the worker did not load */
  #conclude(signal) {
    const { kind } = /** @type {import('./worker-scripts.js').Way} */ (this.#way);
    if (signal === STARTED) {
      works.set(kind, true);
      return this.#settle();
    }
    // This way's script is SoftGL's alone, so only a policy against all workers from blobs can have stopped it.
    if (!signal && kind === 'lazy') works.set('lazy', false).set('eager', false);
    if (signal === BUNDLE_REFUSED) works.set(kind, false);
    else this.#order.ways = [];
    terminate.call(this.#running);
    this.#running = this.#create(false);
    this.#listen();
  }

  #settle() {
    const waiting = this.#waiting;
    if (!waiting) return;
    this.#waiting = undefined;
    this.#order.release();
    for (const message of waiting) this.#send(message);
  }

  #warn() {
    if (!this.#owesWarning || hasWarned) return;
    hasWarned = true;
    console.warn(
      `SoftGL could not be added to the worker ${this.#order.url.slice(0, 200)}, which runs without it. A Content ` +
        "Security Policy needs blob: in its worker-src, the worker's script in its script-src, and softgl in its " +
        'trusted-types.',
    );
  }
}

/** @param {any} event */
function copyOf(event) {
  const { type, cancelable, data, ports, message, filename, lineno, colno } = event;
  return new event.constructor(type, { cancelable, data, ports, message, filename, lineno, colno });
}
