// Installs SoftGL in a window or a worker.
import { prelude } from 'softgl:embedded';
import { wrapGetContext } from '../canvas/get-context.js';
import { share } from '../canvas/realms.js';
import { observeResizing, wrapAttributes, wrapSizes } from '../canvas/resize.js';
import { elementPrototype as element, isOffscreen } from '../canvas/scope.js';
import { Context } from '../core/context.js';
import { startEngine } from '../core/engine.js';
import { options } from '../core/options.js';
import { Interfaces } from '../idl/interfaces.js';
import { outliveDocument } from './bequest.js';
import { CanvasDisplay } from './display.js';
import { startFrames, wrapAnimationFrames } from './frames.js';
import { trackOffscreenCanvases } from './offscreen.js';
import { supplyWorkers } from './own-workers.js';
import { wrapReaders } from './readers.js';
import { requestWorkers, workers } from './workers.js';

const offscreen = globalThis.OffscreenCanvas?.prototype;

/** @type {Interfaces} */
let interfaces;
let isInUse = false;

export function installShim() {
  if (interfaces) return;
  interfaces = new Interfaces(globalThis);
  const host = { interfaces, open, triesNative: () => options.mode === 'fallback' };
  if (element) wrapGetContext(element, host, { webgl: 1, 'experimental-webgl': 1, webgl2: 2 });
  if (offscreen) wrapGetContext(offscreen, host, { webgl: 1, webgl2: 2 });
  // A library may keep any of these before there is a context.
  wrapAnimationFrames();
  wrapReaders(interfaces);
  for (const prototype of [element, offscreen]) if (prototype) wrapSizes(prototype);
  // In a worker of the page's, the prelude has seen to these.
  if (prelude) return;
  trackOffscreenCanvases();
  supplyWorkers();
}

/** The rest of the shim waits for the first context, so a page that has WebGL never meets it. */
function completeShim() {
  if (isInUse) return;
  isInUse = true;
  startFrames();
  outliveDocument();
  if (element) wrapAttributes(element);
}

/** @type {import('../canvas/get-context.js').Host['open']} */
function open(canvas, version, attributes, nativeGetContext) {
  const failure = startEngine(workers);
  if (failure) return `SoftGL cannot run: ${failure}`;
  const context = new Context(canvas, version, interfaces);
  const display = (context.display = new CanvasDisplay(context, attributes));
  if (!context.open(attributes, requestWorkers())) return 'SoftGL could not make this context.';
  // What depends on time would make a test draw differently in each run.
  if (options.mode === 'fallback') {
    context.call('offerTimers');
    if (options.workers !== 0) context.call('compileInBackground');
  }
  // The 2D context comes last, so that after a failure the canvas is still free for another kind.
  let surface;
  try {
    surface = nativeGetContext?.call(canvas, '2d', { alpha: attributes.alpha });
  } finally {
    if (!surface) context.abandon();
  }
  if (!surface) return null;
  display.attach(surface);
  share(canvas, context);
  completeShim();
  if (!isOffscreen(canvas)) observeResizing(context, MutationObserver);
  return context;
}
