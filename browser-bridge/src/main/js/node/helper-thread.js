// The script of a helper thread in Node. It sleeps until it is given the serial of a stage, and takes that stage's jobs.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Kernels } from '#worker/kernels.js';

// As in SchedulerKernel.
const RUN = 0;
const RESUME = 1;
/** Jest loads SoftGL anew for each test file, and a helper that stayed would keep each copy's memory. */
const IDLE_MILLIS = 5000;

const { memory, port, scheduler, queue, thread } = workerData;
/** @type {Record<string, Int32Array>} */
const { serial, ended } = workerData;
const kernels = new Kernels(memory);

for (let stage = 0; Atomics.wait(serial, 0, stage, IDLE_MILLIS) !== 'timed-out';) {
  stage = Atomics.load(serial, 0);
  for (let received; (received = receiveMessageOnPort(port));) {
    for (const [slot, module] of received.message) kernels.set(slot, module);
  }
  if (Number.isNaN(kernels.call(scheduler, queue, thread, stage, RUN))) {
    kernels.call(scheduler, queue, thread, stage, RESUME);
  }
}
Atomics.store(ended, 0, 1);
