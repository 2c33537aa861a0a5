// Gives SoftGL to the workers that a page starts, and to theirs.
import { WORKER_NAME } from '#worker/name.js';
import { inWorker } from '../canvas/scope.js';
import { wrapConstructor, wrapMethod } from '../canvas/wrap.js';
import { ScriptUrls, pin, trackBlobUrls } from './blob-urls.js';
import { Launch } from './launch.js';
import { allowedWorkerUrl } from './trusted-urls.js';
import { WorkerScripts } from './worker-scripts.js';

/** @type {WeakMap<object, Launch>} */
const launches = new WeakMap();

/**
 * @param {import('./worker-scripts.js').Supply} supply
 * @param {() => boolean} isNeeded
 */
export function wrapWorkers(supply, isNeeded = () => true) {
  if (!globalThis.Worker || !globalThis.OffscreenCanvas || !URL.canParse || typeof WebAssembly !== 'object') return;
  const scripts = new WorkerScripts(supply);
  trackBlobUrls();
  wrapMethod(Worker.prototype, 'postMessage', (native, worker, values) => {
    const launch = launches.get(worker);
    return launch && values.length > 0 ? launch.post(values[0], values[1]) : Reflect.apply(native, worker, values);
  });
  wrapMethod(Worker.prototype, 'terminate', (native, worker, values) =>
    launches.has(worker) ? launches.get(worker)?.terminate() : Reflect.apply(native, worker, values),
  );
  wrapConstructor('Worker', (native, values, newTarget) => {
    const [given, settings] = values;
    const url = values.length > 0 && settings?.name !== WORKER_NAME && isNeeded() && scriptUrl(given);
    if (!url) return Reflect.construct(native, values, newTarget);

    const made = new ScriptUrls();
    const unpin = pin(url);
    const copy = settings && { name: settings.name, type: settings.type, credentials: settings.credentials };
    const launch = new Launch({
      url,
      ways: scripts.waysToStart(url, settings?.type === 'module', made),
      create: (script, isFirst) => Reflect.construct(native, [script ?? given, copy], isFirst ? newTarget : native),
      release: () => (unpin(), made.revokeAll()),
    });
    launches.set(launch.worker, launch);
    return launch.worker;
  });
}

/**
 * The absolute URL, unless the browser would refuse it: then the browser is left to say so.
 *
 * @param {unknown} given
 */
function scriptUrl(given) {
  const text = allowedWorkerUrl(given);
  const base = inWorker ? location.href : document.baseURI;
  if (text === undefined || !URL.canParse(text, base)) return undefined;
  const { href, origin, protocol } = new URL(text, base);
  const isOwn = origin === globalThis.origin && (origin !== 'null' || protocol === 'blob:');
  return isOwn || protocol === 'data:' || (protocol === 'blob:' && origin === 'file://') ? href : undefined;
}
