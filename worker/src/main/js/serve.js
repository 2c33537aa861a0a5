// What a worker does. Its first message makes it the render worker, or a helper thread of a shared memory.
import { Kernels } from './kernels.js';
import { startMachine } from './machine.js';
import { deliver, portImports } from './port.js';

/** @typedef {Record<string, string[]>} ImportNames What the Java module imports from SoftGL's own code, by group. */

/**
 * @typedef {{ type: 'render', module: WebAssembly.Module, importNames: ImportNames }
 *   | { type: 'help', memory: WebAssembly.Memory }
 *   | { type: 'watchdog', millis: number }
 *   | import('./port.js').Commands
 *   | { type: 'close', session: number }
 *   | { type: 'kernel', slot: number, module?: WebAssembly.Module }
 *   | { type: 'wake', slot: number, queue: number, serial: number, thread: number }} Request
 */

/** @typedef {{ type: 'ready' } | { type: 'woken', pollDue: boolean } | import('./port.js').Commands} Reply */

/** By this name a copy of the bundle knows that it was started as SoftGL's own worker. */
export const WORKER_NAME = 'SoftGL renderer';

/** An error that escapes ends the worker, and the page's thread takes over. */
export function serve() {
  /** @type {import('./machine.js').Exports} */
  let java;
  /** @type {Kernels} */
  let kernels;
  /** @type {(message: unknown, transfer?: Transferable[]) => void} */
  const post = (message, transfer) => postMessage(message, { transfer });

  addEventListener('messageerror', () => {
    throw new Error('the worker was not allowed a message');
  });
  addEventListener('message', (/** @type {MessageEvent<Request>} */ { data }) => {
    switch (data.type) {
      case 'render':
        java = startMachine(data.module, { ...pageImports(data.importNames), port: portImports(post) });
        return post({ type: 'ready' });
      case 'watchdog':
        return java?.setWatchdog(data.millis);
      case 'commands':
        return deliver(data, java.serve);
      case 'close':
        return java.closeSession(data.session);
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
