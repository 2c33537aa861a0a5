// The workers of a page, which its contexts share: one that renders, or any number that help with a shared memory.
import { WORKER_NAME } from './serve.js';
import { now, setTimer } from './timers.js';

/** Workers that were up and died are replaced this often. After that the page renders inline. */
const MAX_RESTARTS = 3;
/** A worker is given the watchdog's time and this much more to answer. */
const GRACE_MILLIS = 2000;

/**
 * @typedef {object} Owner
 * @property {() => import('./serve.js').Request} role the first message of each worker
 * @property {(() => string | undefined)[]} scripts the URLs to try, in order
 * @property {(count: number) => void} workersUp
 * @property {(message: import('./port.js').Commands) => void} receive
 * @property {() => void} poll
 * @property {() => void} finishAll does all outstanding work on this thread
 */

export class Pool {
  #owner;
  /** @type {Set<Worker>} */
  #started = new Set();
  /** @type {Worker[]} */
  #ready = [];
  /** @type {Map<number | string, import('./serve.js').Request>} what a new worker has to be told */
  #settings = new Map();
  #wanted = 0;
  #script = 0;
  /** @type {string | undefined} the first cause that was given for a worker's failure to start */
  #cause;
  #restarts = 0;
  #unanswered = 0;
  #lastHeard = 0;
  #watching = false;
  #patienceMillis = 0;

  /** @param {Owner} owner */
  constructor(owner) {
    this.#owner = owner;
  }

  /** @param {number} count */
  grow(count) {
    this.#wanted = Math.max(this.#wanted, count);
    const { scripts } = this.#owner;
    while (this.#started.size < this.#wanted && this.#script < scripts.length && this.#restarts <= MAX_RESTARTS) {
      try {
        const url = scripts[this.#script]();
        if (url === undefined) this.#giveUp(this.#script);
        else this.#start(url);
      } catch (error) {
        this.#giveUp(this.#script, String(error));
      }
    }
  }

  /** @param {number} millis */
  setWatchdog(millis) {
    this.#patienceMillis = millis + GRACE_MILLIS;
    this.#set('watchdog', { type: 'watchdog', millis });
  }

  /** @type {import('./machine.js').Helpers['setKernel']} */
  setKernel(slot, module) {
    this.#set(slot, { type: 'kernel', slot, module });
  }

  /** @type {import('./machine.js').Helpers['wake']} */
  wake(slot, queue, serial, threads) {
    for (let thread = 1; thread < threads && thread <= this.#ready.length; thread++) {
      this.#ready[thread - 1].postMessage({ type: 'wake', slot, queue, serial, thread });
      this.#expectAnswer();
    }
  }

  /**
   * Sends to the render worker.
   *
   * @param {import('./serve.js').Request} message
   * @param {Transferable[]} transfer
   */
  post(message, transfer) {
    if (this.#ready.length === 0) return;
    this.#ready[0].postMessage(message, transfer);
    if (message.type === 'commands') this.#expectAnswer();
  }

  /** @type {(key: number | string, message: import('./serve.js').Request) => void} */
  #set(key, message) {
    this.#settings.set(key, message);
    for (const worker of this.#started) worker.postMessage(message);
  }

  /**
   * Goes on to the next script. When none is left, says why no worker started.
   *
   * @param {number} script
   * @param {string} [cause] a browser gives none for a script that it did not load
   */
  #giveUp(script, cause) {
    this.#cause ||= cause;
    if (script < this.#script || ++this.#script < this.#owner.scripts.length) return;
    const why = this.#cause || 'Its script did not load. A Content Security Policy needs blob: in its worker-src.';
    console.warn(`SoftGL: a worker did not start, so the page's thread does its work. ${why}`);
  }

  /** @param {string} url */
  #start(url) {
    const script = this.#script;
    const worker = new Worker(url, { name: WORKER_NAME });
    worker.onmessage = ({ data }) => this.#hear(worker, data);
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      const { message } = /** @type {Partial<ErrorEvent>} */ (event);
      if (this.#ready.includes(worker)) {
        console.warn(`SoftGL: a worker died. ${message ?? ''}`);
        this.#restarts++;
      } else {
        this.#giveUp(script, message);
      }
      this.#replace([worker]);
    };
    try {
      for (const message of [this.#owner.role(), ...this.#settings.values()]) worker.postMessage(message);
    } catch (error) {
      worker.terminate();
      throw error;
    }
    this.#started.add(worker);
  }

  /** @type {(worker: Worker, reply: import('./serve.js').Reply) => void} */
  #hear(worker, reply) {
    if (reply.type === 'ready') {
      this.#owner.workersUp(this.#ready.push(worker));
      return;
    }
    this.#unanswered = Math.max(0, this.#unanswered - 1);
    if (reply.type === 'commands') this.#owner.receive(reply);
    else if (reply.pollDue) this.#owner.poll();
    this.#lastHeard = now();
  }

  /** @param {Worker[]} workers */
  #replace(workers) {
    for (const worker of workers) {
      worker.onmessage = worker.onerror = worker.onmessageerror = null;
      worker.terminate();
      this.#started.delete(worker);
    }
    this.#ready = this.#ready.filter((worker) => this.#started.has(worker));
    this.#unanswered = 0;
    this.#owner.workersUp(this.#ready.length);
    this.grow(0);
  }

  #expectAnswer() {
    if (this.#unanswered++ === 0) this.#lastHeard = now();
    if (!this.#watching) this.#watch(false);
  }

  /**
   * No event tells of a worker that was killed, so silence must. It takes two looks, because after a long task of
   * the page's the answers may still be waiting behind the timer.
   *
   * @param {boolean} suspected
   */
  #watch(suspected) {
    this.#watching = true;
    setTimer(() => {
      this.#watching = false;
      if (this.#unanswered === 0) return;
      const silent = now() - this.#lastHeard > this.#patienceMillis;
      if (silent && suspected) {
        console.warn('SoftGL: a worker stopped answering.');
        this.#owner.finishAll();
        this.#restarts++;
        this.#replace([...this.#started]);
      } else {
        this.#watch(silent);
      }
    }, GRACE_MILLIS / 2);
  }
}
