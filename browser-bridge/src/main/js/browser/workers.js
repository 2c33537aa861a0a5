// Connects the page's contexts to its pool of workers.
import { importNames, workerScript } from 'softgl:embedded';
import { memory } from '#worker/memory.js';
import { Pool } from '#worker/pool.js';
import { deliver } from '#worker/port.js';
import { queueTask } from '#worker/timers.js';
import { fail } from '../core/context.js';
import { liveContexts } from '../core/handles.js';
import { wasm } from '../core/java.js';
import { MAX_WORKERS, options } from '../core/options.js';

const canShare = globalThis.crossOriginIsolated === true && typeof SharedArrayBuffer === 'function';

/** Where a policy forbids workers from blobs, the bundle itself can be one, unless it is part of a larger script. */
const ownScript = /** @type {HTMLScriptElement | undefined} */ (globalThis.document?.currentScript)?.src;
const ownUrl =
  ownScript?.startsWith(`${location.origin}/`) && /\/softgl[^/]*\.js([?#]|$)/.test(ownScript) ? ownScript : undefined;

/** @type {string | undefined} */
let blobUrl;
/** @type {WebAssembly.Module} */
let javaModule;

/** @type {import('#worker/port.js').Frame | undefined} the frame of the message that Java is reading */
export let receivedFrame;

const pool = new Pool({
  role: () => (canShare ? { type: 'help', memory } : { type: 'render', module: javaModule, importNames }),
  scripts: [
    () => (blobUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }))),
    () => ownUrl,
  ],
  workersUp: (count) => guarded(() => wasm.setWorkersUp(count)),
  poll: () => guarded(wasm.poll),
  receive(message) {
    receivedFrame = message.frame;
    guarded(() => deliver(message, wasm.receive));
    receivedFrame = undefined;
  },
  finishAll: () => liveContexts().forEach((context) => context.call('finish')),
});

/** @type {import('../core/engine.js').Workers} */
export const workers = {
  helpers: canShare ? pool : undefined,
  post: (message, transfer) => pool.post(message, transfer),
  started: (module) => (javaModule = module),
};

/**
 * A trap here cannot be laid at one context's door.
 *
 * @param {() => unknown} action
 */
function guarded(action) {
  try {
    action();
  } catch (error) {
    for (const context of liveContexts()) fail(context, error);
  }
}

/** Returns how many workers a new context may use, and has them started once the page's current task is over. */
export function requestWorkers() {
  // A number that the page chose is used as it is.
  const cores = options.workers === 'auto' ? Math.max(2, navigator.hardwareConcurrency ?? 2) : MAX_WORKERS + 1;
  const count = Math.min(options.workers === 'auto' ? cores : options.workers, canShare ? MAX_WORKERS : 1);
  pool.setWatchdog(options.watchdogMillis);
  if (count > 0) queueTask(() => pool.grow(count));
  return { workers: count, cores };
}
