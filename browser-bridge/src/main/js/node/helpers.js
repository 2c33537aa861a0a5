// The threads that help Node's with the shared memory. Nothing here waits for an event, so a script need never yield.
import os from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import { helperScript } from 'softgl:embedded';
import { memory } from '#worker/memory.js';
import { MAX_WORKERS, options } from '../core/options.js';

/** @typedef {import('#worker/machine.js').Helpers} Helpers */
/** @typedef {Map<number, WebAssembly.Module | undefined>} Modules by slot */

/** @type {Modules} */
const kernels = new Map();
/** @type {{ port: import('node:worker_threads').MessagePort, serial: Int32Array, ended: Int32Array, changes: Modules }[]} */
const started = [];
let canStart = true;

/** @type {Helpers} */
export const helpers = {
  setKernel(slot, module) {
    kernels.set(slot, module);
    for (const { changes } of started) changes.set(slot, module);
  },
  wake(slot, queue, serial, threads) {
    for (let index = 0; index < threads - 1; index++) {
      // One that ends just after this misses a stage, which the others see through.
      if (canStart && (!started[index] || Atomics.load(started[index].ended, 0))) start(index, slot, queue);
      const helper = started[index];
      if (!helper) return;
      if (helper.changes.size > 0) helper.port.postMessage(helper.changes);
      helper.changes.clear();
      Atomics.store(helper.serial, 0, serial);
      Atomics.notify(helper.serial, 0);
    }
  },
};

/** How many helpers a new context may use. */
export function allowedHelpers() {
  return Math.min(MAX_WORKERS, options.workers === 'auto' ? os.availableParallelism() - 1 : options.workers);
}

/** @type {(index: number, scheduler: number, queue: number) => void} */
function start(index, scheduler, queue) {
  const { port1, port2 } = new MessageChannel();
  const [serial, ended] = [0, 0].map(() => new Int32Array(new SharedArrayBuffer(4)));
  try {
    const worker = new Worker(helperScript, {
      name: 'SoftGL helper',
      eval: true,
      // The application's loaders and preloaded modules are of no use there.
      execArgv: [],
      env: {},
      workerData: { memory, port: port2, serial, ended, scheduler, queue, thread: index + 1 },
      transferList: [port2],
    });
    worker.on('error', giveUp).unref();
    started[index] = { port: port1, serial, ended, changes: new Map(kernels) };
  } catch (error) {
    giveUp(error);
  }
}

/** @param {unknown} error */
function giveUp(error) {
  if (canStart) console.warn(`SoftGL: a helper thread failed, so the others do its work. ${error}`);
  canStart = false;
}
