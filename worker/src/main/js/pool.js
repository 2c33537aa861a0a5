// The workers of a page, which its contexts share. It starts them, and notices when one has died or will not start.
import { WORKER_NAME } from './name.js';
import { queueTask, setTimer } from './timers.js';

/** A worker that was up and died is replaced this often. After that the page renders inline. */
const MAX_RESTARTS = 3;
/** Silence is counted in ticks, not by the clock, so a frozen tab or a sleeping machine adds only one. */
const TICK_MILLIS = 1000;
/** A worker is given the watchdog's time and this much more to give a sign of life, and longer for its first. */
const [GRACE_TICKS, STARTING_TICKS] = [2, 30];

/** @typedef {import('./serve.js').Request} Request */

/**
 * @typedef {object} Owner
 * @property {(() => string | undefined)[]} scripts the URLs to try, in order
 * @property {(index: number) => Request[]} briefing the first messages of a worker
 * @property {(index: number, reply: import('./serve.js').Reply) => void} hear
 * @property {() => boolean} isWaiting whether any worker owes an answer
 * @property {() => void} [beforeEnding] a worker that has fallen silent is about to be ended
 * @property {(index: number, othersMayStart: boolean) => void} lost
 */

/** @typedef {{ worker?: Worker, script: number, isUp: boolean, isAsked: boolean, silence: number }} Slot */

export class Pool {
  #owner;
  /** @type {Map<number, Slot>} */
  #slots = new Map();
  /** @type {number[]} by index */
  #deaths = [];
  #script = 0;
  /** @type {string | undefined} the first cause that was given for a worker's failure to start */
  #cause;
  #watchdogMillis = 0;
  #isWatching = false;

  /** @param {Owner} owner */
  constructor(owner) {
    this.#owner = owner;
  }

  /** Those that have been started, and not lost. */
  indices() {
    return [...this.#slots.keys()];
  }

  /** @param {number} millis */
  setWatchdog(millis) {
    this.#watchdogMillis = millis;
    for (const index of this.indices()) this.post(index, { type: 'watchdog', millis });
  }

  /**
   * Returns whether it started one. The owner hears of a failure in a later task.
   *
   * @param {number} index
   */
  start(index) {
    if (this.#slots.has(index)) return false;
    /** @type {Slot} */
    const slot = { script: this.#script, isUp: false, isAsked: false, silence: 0 };
    this.#slots.set(index, slot);
    try {
      const url = this.#mayStart() ? this.#owner.scripts[slot.script]() : undefined;
      if (url === undefined) queueTask(() => this.#lose(index, slot));
      else this.#launch(index, slot, url);
    } catch (error) {
      queueTask(() => this.#lose(index, slot, String(error)));
    }
    return true;
  }

  /**
   * A message for a worker that is not there is dropped.
   *
   * @param {number} index
   * @param {Request} message
   * @param {Transferable[]} [transfer]
   */
  post(index, message, transfer = []) {
    this.#slots.get(index)?.worker?.postMessage(message, transfer);
    this.#watch();
  }

  /** Ends all workers, and starts no more. */
  close() {
    this.#script = this.#owner.scripts.length;
    this.#owner.beforeEnding?.();
    for (const [index, slot] of [...this.#slots]) this.#lose(index, slot);
    // The owner counts on the first even before it is started.
    this.#owner.lost(0, false);
  }

  #mayStart() {
    return this.#script < this.#owner.scripts.length && this.#deaths.every((count) => count <= MAX_RESTARTS);
  }

  /** @type {(index: number, slot: Slot, url: string) => void} */
  #launch(index, slot, url) {
    const worker = (slot.worker = new Worker(url, { name: WORKER_NAME }));
    worker.onmessage = ({ data }) => {
      Object.assign(slot, { isUp: true, isAsked: false, silence: 0 });
      if (data.type !== 'alive') this.#owner.hear(index, data);
    };
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      const { message } = /** @type {Partial<ErrorEvent>} */ (event);
      if (slot.isUp) console.warn(`SoftGL: a worker died. ${message ?? ''}`);
      this.#lose(index, slot, message);
    };
    for (const message of this.#owner.briefing(index)) worker.postMessage(message);
    this.post(index, { type: 'watchdog', millis: this.#watchdogMillis });
  }

  /**
   * @param {number} index
   * @param {Slot} slot
   * @param {string} [cause] a browser gives none for a script that it did not load
   */
  #lose(index, slot, cause) {
    if (this.#slots.get(index) !== slot) return;
    this.#slots.delete(index);
    if (slot.worker) {
      slot.worker.onmessage = slot.worker.onerror = slot.worker.onmessageerror = null;
      slot.worker.terminate();
    }
    if (slot.isUp) this.#deaths[index] = (this.#deaths[index] ?? 0) + 1;
    else this.#giveUp(slot.script, cause);
    this.#owner.lost(index, this.#mayStart());
  }

  /**
   * Goes on to the next script. When none is left, says why no worker started.
   *
   * @type {(script: number, cause?: string) => void}
   */
  #giveUp(script, cause) {
    this.#cause ||= cause;
    if (script < this.#script || !this.#mayStart() || ++this.#script < this.#owner.scripts.length) return;
    const why = this.#cause || 'Its script did not load. A Content Security Policy needs blob: in its worker-src.';
    console.warn(`SoftGL: a worker did not start, so the page's thread does its work. ${why}`);
  }

  /** No event tells of a worker that was killed, so silence must. One that is busy gives signs of life unasked. */
  #watch() {
    if (this.#isWatching) return;
    this.#isWatching = true;
    setTimer(() => {
      this.#isWatching = false;
      if (!this.#owner.isWaiting()) return;
      for (const [index, slot] of [...this.#slots]) this.#check(index, slot);
      this.#watch();
    }, TICK_MILLIS);
  }

  /** @type {(index: number, slot: Slot) => void} */
  #check(index, slot) {
    const patience = slot.isUp ? Math.ceil(this.#watchdogMillis / TICK_MILLIS) + GRACE_TICKS : STARTING_TICKS;
    if (!slot.isAsked) {
      slot.isAsked = true;
      this.post(index, { type: 'ping' });
    } else if (++slot.silence >= patience) {
      if (slot.isUp) console.warn('SoftGL: a worker stopped answering.');
      this.#owner.beforeEnding?.();
      this.#lose(index, slot, 'It did not answer.');
    }
  }
}
