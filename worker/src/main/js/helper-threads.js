// The workers that share the page's memory, and run nothing but kernels.
import { memory } from './memory.js';
import { Pool } from './pool.js';

/**
 * @typedef {object} Owner
 * @property {import('./pool.js').Owner['scripts']} scripts
 * @property {(count: number, moreMayStart: boolean) => void} workersUp
 * @property {() => void} poll
 * @property {() => void} finishAll does all outstanding work on this thread
 */

export class HelperThreads {
  pool;
  /** @type {number[]} in the order of the threads' numbers */
  #ready = [];
  /** @type {number[]} by index */
  #unanswered = [];
  /** @type {Map<number, WebAssembly.Module>} */
  #kernels = new Map();

  /** @param {Owner} owner */
  constructor(owner) {
    this.pool = new Pool({
      scripts: owner.scripts,
      briefing: () => [
        { type: 'help', memory },
        ...[...this.#kernels].map(([slot, module]) => /** @type {const} */ ({ type: 'kernel', slot, module })),
      ],
      hear: (index, reply) => {
        if (reply.type === 'ready') owner.workersUp(this.#ready.push(index), true);
        if (reply.type !== 'woken') return;
        this.#unanswered[index]--;
        if (reply.pollDue) owner.poll();
      },
      isWaiting: () => this.#ready.length < this.pool.indices().length || this.#unanswered.some((count) => count > 0),
      beforeEnding: owner.finishAll,
      lost: (index, othersMayStart) => {
        this.#ready = this.#ready.filter((other) => other !== index);
        this.#unanswered[index] = 0;
        owner.workersUp(this.#ready.length, othersMayStart);
        if (othersMayStart) this.pool.start(index);
      },
    });
  }

  /** @param {number[]} workers */
  open(workers) {
    for (const index of workers) this.pool.start(index);
  }

  /** @type {import('./machine.js').Helpers['setKernel']} */
  setKernel(slot, module) {
    if (module) this.#kernels.set(slot, module);
    else this.#kernels.delete(slot);
    for (const index of this.pool.indices()) this.pool.post(index, { type: 'kernel', slot, module });
  }

  /** @type {import('./machine.js').Helpers['wake']} */
  wake(slot, queue, serial, threads) {
    this.#ready.slice(0, threads - 1).forEach((index, place) => {
      this.#unanswered[index] = (this.#unanswered[index] ?? 0) + 1;
      this.pool.post(index, { type: 'wake', slot, queue, serial, thread: place + 1 });
    });
  }
}
