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
/** @type {{ port: import('node:worker_threads').MessagePort, serial: Int32Array, changes: Modules }[]} */
const started = [];
let canStart = true;

/** @type {Helpers} */
export const helpers = {
  setKernel(slot, module) {
    kernels.set(slot, module);
    for (const { changes } of started) changes.set(slot, module);
  },
  wake(slot, queue, serial, threads) {
    while (canStart && started.length < threads - 1) start(slot, queue);
    for (const helper of started.slice(0, threads - 1)) {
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

/** @type {(scheduler: number, queue: number) => void} */
function start(scheduler, queue) {
  const { port1, port2 } = new MessageChannel();
  const serial = new Int32Array(new SharedArrayBuffer(4));
  try {
    const worker = new Worker(helperScript, {
      name: 'SoftGL helper',
      eval: true,
      // The application's loaders and preloaded modules are of no use there.
      execArgv: [],
      env: {},
      workerData: { memory, port: port2, serial, scheduler, queue, thread: started.length + 1 },
      transferList: [port2],
    });
    worker.on('error', giveUp).unref();
    started.push({ port: port1, serial, changes: new Map(kernels) });
  } catch (error) {
    giveUp(error);
  }
}

/** @param {unknown} error */
function giveUp(error) {
  if (canStart) console.warn(`SoftGL: a helper thread failed, so the others do its work. ${error}`);
  canStart = false;
}
