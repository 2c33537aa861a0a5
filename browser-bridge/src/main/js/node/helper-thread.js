// The script of a helper thread in Node. It sleeps until it is given the serial of a stage, and takes that stage's jobs.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Kernels } from '#worker/kernels.js';

// As in SchedulerKernel.
const RUN = 0;
const RESUME = 1;

const { memory, port, scheduler, queue, thread } = workerData;
/** @type {Int32Array} */
const serial = workerData.serial;
const kernels = new Kernels(memory);

for (let stage = 0; ;) {
  Atomics.wait(serial, 0, stage);
  stage = Atomics.load(serial, 0);
  for (let received; (received = receiveMessageOnPort(port));) {
    for (const [slot, module] of received.message) kernels.set(slot, module);
  }
  if (Number.isNaN(kernels.call(scheduler, queue, thread, stage, RUN))) {
    kernels.call(scheduler, queue, thread, stage, RESUME);
  }
}
