// The page's workers get SoftGL wherever the page itself would.
import { ownSource, preludeSource } from 'softgl:embedded';
import { options } from '../core/options.js';
import { wrapWorkers } from '../realms/page-workers.js';

const getContext = globalThis.OffscreenCanvas?.prototype.getContext;

/** @type {boolean | undefined} */
let hasOwnWebGl;

export function supplyWorkers() {
  const supply = { options: optionsForWorkers, bundle: ownSource, preludeSource };
  wrapWorkers(supply, () => options.mode === 'always' || !(hasOwnWebGl ??= probeWebGl()));
}

/** Under WebDriver, Firefox now and then deadlocks a worker as that starts another. Only the page can tell that. */
function optionsForWorkers() {
  const mayDeadlock = 'mozInnerScreenX' in globalThis && navigator.webdriver;
  return mayDeadlock && options.workers === 'auto' ? { ...options, workers: 0 } : options;
}

function probeWebGl() {
  const gl = /** @type {WebGL2RenderingContext | null} */ (getContext.call(new OffscreenCanvas(1, 1), 'webgl2'));
  // Browsers allow few contexts, so the probe's is given back.
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null;
}
