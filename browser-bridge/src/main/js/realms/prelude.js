// Prepares a worker of the page's, and runs the page's script there. The bundle waits until that asks for WebGL.
import { preludeSource } from 'softgl:embedded';
import { queueTask, setTimer } from '#worker/timers.js';
import { knownCanvases, trackOffscreenCanvases } from '../browser/offscreen.js';
import { ScriptUrls } from './blob-urls.js';
import { deferUntilAsked } from './deferral.js';
import { workersIdle } from './launch.js';
import { wrapWorkers } from './page-workers.js';
import { BUNDLE_REFUSED, DEFINITION, IDLE, SCRIPT_REFUSED, STARTED, UNSHOWN } from './signals.js';
import { HANDED_OVER } from './trusted-types.js';
import { trustedUrl } from './trusted-urls.js';
import { restoreLocation } from './worker-location.js';
import { imports } from './worker-scripts.js';

/** @typedef {import('../core/options.js').Options} Options */
/** @typedef {typeof import('../browser/api.js').api} Api */

/**
 * @typedef {object} Start What the prelude is called with.
 * @property {Options} options
 * @property {string} location the URL that the page gave
 * @property {boolean} isModule
 * @property {string} [script] to be run by the prelude; without it, the page's script follows by itself
 * @property {string} [bundleUrl] of its definition, unless that has run already
 * @property {string} [probeUrl] of an empty script, to learn whether the bundle could be loaded
 */

/**
 * @typedef {object} Prelude What the bundle is called with.
 * @property {typeof knownCanvases} knownCanvases
 * @property {(api: Api) => void} receive
 */

/** In a hidden tab no animation frame comes. */
const UNPAINTED_MILLIS = 250;
const REPLACEMENT_MILLIS = 250;

// The page's script may replace any of these.
const { importScripts, requestAnimationFrame, XMLHttpRequest, eval: evaluate } = /** @type {any} */ (globalThis);
const post = postMessage.bind(globalThis);

/** @param {Start} start */
export function prepareWorker(start) {
  const { location, isModule, script, bundleUrl, probeUrl } = start;
  let { options } = start;
  const run = isModule ? evaluateScript : importScript;
  if (probeUrl) signalFailure(() => BUNDLE_REFUSED, run, probeUrl);
  let definition = takeDefinition();
  const define = () => (definition ??= (run(`${bundleUrl}`), takeDefinition()));

  /** @type {Api['idle'] | undefined} */
  let ownIdle;
  const idle = async () => void (await Promise.all([ownIdle?.(), workersIdle(start.options.watchdogMillis)]));

  /** @param {Api} api */
  function receive(api) {
    ownIdle = api.idle;
    // The script may load SoftGL too, and then leaves the page's options as they are unless it names others.
    const install = (/** @type {any} */ own = {}) => {
      const merged = own && typeof own === 'object' ? { ...start.options, ...own } : own;
      api.install(merged);
      options = merged;
    };
    Object.assign(globalThis, { SoftGL: Object.freeze({ ...api, install, idle }) });
    install();
  }

  trackOffscreenCanvases();
  addEventListener('message', openEnvelope, true);
  addEventListener('message', (event) => event.data === IDLE && answerWhenIdle(event, idle), true);
  wrapWorkers({ options: () => options, bundle: () => `(${define()})`, bundleUrl, preludeSource });
  restoreLocation(location);
  deferUntilAsked(() => {
    Reflect.set(globalThis, HANDED_OVER, { createScriptURL: trustedUrl });
    define()({ knownCanvases, receive });
  });

  if (script && isModule) return importModule(script);
  if (script) signalFailure(blameFor, importScript, script);
  post(STARTED);
}

/** A worker from a data: URL can fetch nothing of the page's, and the bundle is too long for such a URL. */
export function awaitStart() {
  /** @param {MessageEvent<{ start: Start, definition: Blob }>} event */
  const begin = ({ data: { start, definition } }) => {
    const urls = new ScriptUrls();
    prepareWorker({ ...start, bundleUrl: urls.create(definition), probeUrl: urls.create() });
  };
  addEventListener('message', begin, { once: true });
}

/** @returns {(prelude: Prelude) => void} */
function takeDefinition() {
  const definition = Reflect.get(globalThis, Symbol.for(DEFINITION));
  Reflect.deleteProperty(globalThis, Symbol.for(DEFINITION));
  return definition;
}

/** @param {string} url */
function importScript(url) {
  importScripts.call(globalThis, trustedUrl(url));
}

/**
 * A module worker has no other way to run a script at once.
 *
 * @param {string} url
 */
function evaluateScript(url) {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  evaluate(request.responseText);
}

/**
 * The signal is part of the import, since the module may await a message.
 *
 * @param {string} url
 */
function importModule(url) {
  const urls = new ScriptUrls();
  import(urls.create(imports(urls.create(`postMessage(${JSON.stringify(STARTED)})`), url))).catch(reportError);
}

/**
 * The page's policy, which a worker from a blob inherits, may forbid what the script's own would have allowed.
 *
 * @param {Error | undefined} error
 */
function blameFor(error) {
  const didNotLoad = error instanceof DOMException && /^NetworkError|importScripts/.test(`${error}`);
  return didNotLoad || error instanceof EvalError ? SCRIPT_REFUSED : STARTED;
}

/**
 * Runs a script, and tells the page what its failure means. A catch would lose the place where it was thrown.
 *
 * @type {(signalFor: (error: Error | undefined) => string, run: (url: string) => void, url: string) => void}
 */
function signalFailure(signalFor, run, url) {
  /** @param {ErrorEvent} event */
  const listener = (event) => {
    const signal = signalFor(event.error);
    post(signal);
    if (signal === STARTED) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // The page keeps a worker that it has already heard from. A message and an error may overtake each other.
    setTimer(() => reportError(new Error(event.message)), REPLACEMENT_MILLIS);
  };
  addEventListener('error', listener, { capture: true, once: true });
  run(url);
  removeEventListener('error', listener, true);
}

/** @type {(event: Event, idle: () => Promise<void>) => Promise<void>} */
async function answerWhenIdle(event, idle) {
  event.stopImmediatePropagation();
  const nextFrame = () =>
    new Promise((resolve) => {
      setTimer(() => resolve(0), UNPAINTED_MILLIS);
      requestAnimationFrame(resolve);
    }).catch(() => {});
  // The first lets a loop that has only just begun draw. The browser hands a picture to its element after the second.
  await nextFrame();
  await idle();
  await nextFrame();
  queueTask(() => post(IDLE));
}

/** @param {MessageEvent} event */
function openEnvelope(event) {
  const unshown = event.data?.[UNSHOWN];
  if (!unshown) return;
  for (const canvas of unshown) knownCanvases.set(canvas, false);
  Object.defineProperty(event, 'data', { value: event.data.data });
}
