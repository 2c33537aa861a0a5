// What a worker does. Its first message makes it one that renders, one that compiles, or a helper thread of a shared memory.
import { giveMessage, takeMessage } from './builds.js';
import { Kernels, onProgress } from './kernels.js';
import { startMachine } from './machine.js';
import { PAGE, accept, portImports } from './port.js';
import { now } from './timers.js';

/** @typedef {Record<string, string[]>} ImportNames What the Java module imports from SoftGL's own code, by group. */

/**
 * @typedef {{ type: 'render', index: number, module: WebAssembly.Module, importNames: ImportNames }
 *   | { type: 'compile', isShared: boolean, module: WebAssembly.Module, importNames: ImportNames }
 *   | { type: 'build', message: Uint8Array }
 *   | { type: 'peer', index: number, port: MessagePort }
 *   | import('./port.js').Message
 *   | { type: 'help', memory: WebAssembly.Memory }
 *   | { type: 'kernel', slot: number, module?: WebAssembly.Module }
 *   | { type: 'wake', slot: number, queue: number, serial: number, thread: number }
 *   | { type: 'watchdog', millis: number }
 *   | { type: 'ping' }} Request
 */

/**
 * @typedef {{ type: 'ready' | 'alive' }
 *   | { type: 'woken', pollDue: boolean }
 *   | { type: 'built', message: Uint8Array }
 *   | import('./port.js').Parts} Reply
 */

/** While kernels run, the page hears of it this often. */
const HEARTBEAT_MILLIS = 500;

/** An error that escapes ends the worker, and the page replaces it. */
export function serve() {
  /** @type {import('./machine.js').Exports} */
  let java;
  /** @type {Kernels} */
  let kernels;
  /** @type {MessagePort[]} */
  const peers = [];
  /** @type {(message: unknown, transfer?: Transferable[]) => void} */
  const post = (message, transfer) => postMessage(message, { transfer });
  /** @type {import('./port.js').Lines} */
  const lines = {
    post: (thread, message, transfer) =>
      thread === PAGE ? post(message, transfer) : peers[thread]?.postMessage(message, transfer),
  };
  /** @type {(message: import('./port.js').Parts, sender: number) => unknown} */
  const receive = (message, sender) => accept(message, sender) && java.serve(message.session);
  const refuse = () => {
    throw new Error('the worker was not allowed a message');
  };

  let lastBeat = now();
  onProgress((time) => {
    if (time - lastBeat < HEARTBEAT_MILLIS) return;
    lastBeat = time;
    post({ type: 'alive' });
  });

  addEventListener('messageerror', refuse);
  addEventListener('message', (/** @type {MessageEvent<Request>} */ { data }) => {
    switch (data.type) {
      case 'render':
        java = startMachine(data.module, { ...pageImports(data.importNames), port: portImports(lines) });
        java.startServing(data.index);
        return post({ type: 'ready' });
      case 'compile': {
        // The page's module may ask for a shared memory, though no other thread gets this one.
        const helpers = data.isShared ? { setKernel() {}, wake() {} } : undefined;
        java = startMachine(data.module, { ...pageImports(data.importNames), port: portImports(lines) }, helpers);
        return post({ type: 'ready' });
      }
      case 'build': {
        const message = takeMessage(java, java.answerBuild(giveMessage(java, data.message)));
        return post({ type: 'built', message }, [message.buffer]);
      }
      case 'peer':
        peers[data.index]?.close();
        peers[data.index] = Object.assign(data.port, {
          onmessage: (/** @type {MessageEvent} */ event) => receive(event.data, data.index),
          onmessageerror: refuse,
        });
        return;
      case 'parts':
        return receive(data, PAGE);
      case 'close':
        return java.closeSession(data.session);
      case 'watchdog':
        return java?.setWatchdog(data.millis);
      case 'ping':
        return post({ type: 'alive' });
      case 'help':
        kernels = new Kernels(data.memory);
        return post({ type: 'ready' });
      case 'kernel':
        return kernels.set(data.slot, data.module);
      case 'wake': {
        const run = (/** @type {number} */ trapped) =>
          kernels.call(data.slot, data.queue, data.thread, data.serial, trapped);
        const result = run(0);
        return post({ type: 'woken', pollDue: (Number.isNaN(result) ? run(1) : result) !== 0 });
      }
    }
  });
}

/**
 * The module is the page's own, so it imports what only the page's thread calls. The build lists those names, since
 * `WebAssembly.Module.imports` throws in WebKit for this module.
 *
 * @param {ImportNames} names
 */
function pageImports(names) {
  /** @type {WebAssembly.Imports} */
  const imports = {};
  for (const [group, members] of Object.entries(names)) {
    for (const name of members) {
      (imports[group] ??= {})[name] = () => {
        throw new Error(`${group}.${name} was called in the worker`);
      };
    }
  }
  return imports;
}
