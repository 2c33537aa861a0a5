// Connects the page's contexts to its pool of workers.
import { importNames, workerScript } from 'softgl:embedded';
import { compileWorker } from '#worker/compile-worker.js';
import { HelperThreads } from '#worker/helper-threads.js';
import { renderWorkers } from '#worker/render-workers.js';
import { setTimer } from '#worker/timers.js';
import { inWorker } from '../canvas/scope.js';
import { fail } from '../core/context.js';
import { liveContexts } from '../core/handles.js';
import { wasm } from '../core/java.js';
import { MAX_WORKERS, options } from '../core/options.js';
import { trustedUrl } from '../realms/trusted-urls.js';

const NESTED_START_MILLIS = 500;

/** Where a policy forbids workers from blobs, the bundle itself can be one, unless it is part of a larger script. */
const ownScript = /** @type {HTMLScriptElement | undefined} */ (globalThis.document?.currentScript)?.src;
const ownUrl =
  ownScript?.startsWith(`${location.origin}/`) && /\/softgl[^/]*\.js([?#]|$)/.test(ownScript) ? ownScript : undefined;

/** @type {string | undefined} */
let blobUrl;
/** @type {WebAssembly.Module} */
let javaModule;

const scripts = [
  () => trustedUrl((blobUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' })))),
  () => ownUrl && trustedUrl(ownUrl),
];

const helpers = canShareMemory()
  ? new HelperThreads({
      scripts,
      workersUp: (count, moreMayStart) => guarded(() => wasm.setHelpers(count, Number(moreMayStart))),
      poll: () => guarded(wasm.poll),
      finishAll: () => liveContexts().forEach((context) => context.call('finish')),
    })
  : undefined;

const code = () => ({ module: javaModule, importNames });

const compiler = compileWorker({ scripts, code, java: () => wasm, guarded });

const renderers = renderWorkers({
  scripts,
  code,
  receive: (session, worker) => guarded(() => wasm.receive(session, worker)),
  isWaiting: () => wasm.isWaiting() !== 0,
  lost: (worker, othersMayStart) => guarded(() => wasm.loseWorker(worker, Number(othersMayStart))),
});

/** @type {import('../core/engine.js').Workers} */
export const workers = {
  helpers,
  lines: renderers,
  sendBuild: compiler.send,
  started: (module) => (javaModule = module),
};

/** From now on, this thread renders. */
export const endWorkers = () => (helpers ?? renderers).pool.close();

/** Isolation is the usual way to this, but a browser's flags and policies, and an extension's pages, have others. */
function canShareMemory() {
  // Under a test runner, an error that is thrown while the bundle starts has V8 parse all of it three more times.
  if (typeof SharedArrayBuffer === 'undefined') return false;
  try {
    new MessageChannel().port1.postMessage(new SharedArrayBuffer(0));
    return true;
  } catch {
    return false;
  }
}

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

/**
 * Returns how many workers a new context may use, on how many cores. A number that the page chose is used as it is,
 * which more cores than there can be workers stand for.
 */
export function requestWorkers() {
  const isAuto = options.workers === 'auto';
  const cores = Math.min(Math.max(helpers ? 2 : 1, navigator.hardwareConcurrency ?? 2), MAX_WORKERS);
  const count = options.workers === 'auto' ? cores : Math.min(options.workers, MAX_WORKERS);
  const threads = helpers ?? renderers;
  for (const { pool } of [threads, compiler]) pool.setWatchdog(options.watchdogMillis);
  // A worker starts only once the page yields. Those with memories of their own cost more, so two do until more are needed.
  const first = Array.from({ length: helpers || !isAuto ? count : Math.min(count, 2) }, (_, index) => index);
  // A worker of the page's may only be probing, and be ended at once. If it sends them work, they start sooner.
  if (inWorker) setTimer(() => threads.open(first), NESTED_START_MILLIS);
  else threads.open(first);
  return { workers: count, cores: isAuto ? cores : MAX_WORKERS + 1 };
}
