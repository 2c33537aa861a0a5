// A context's JavaScript half, and what Java asks of it.
import { explainThrow } from '#worker/runtime.js';
import { queueTask, setTimer } from '#worker/timers.js';
import { passText } from '../idl/arguments.js';
import { FLAGS } from '../idl/attributes.js';
import { brandContext, wrapperOf } from '../idl/objects.js';
import { takeResult } from '../idl/results.js';
import { byHandle, contextByHandle } from './handles.js';
import { wasm } from './java.js';
import { options } from './options.js';

/** @typedef {EventTarget & { width: number, height: number }} Canvas */

/**
 * @typedef {object} Display Where a context's frames go. A host without a screen has none.
 * @property {() => void} requestPresentation
 * @property {(address: number, width: number, height: number) => void} showFrame
 * @property {(address: number, rectangles: number) => boolean} showChanges
 * @property {() => void} rendererClosed
 * @property {() => void} [settle] has the page's animation frames held or let go anew
 * @property {(premultiplied: boolean) => import('../images/pictures.js').Picture | undefined} picture
 * @property {() => void} canvasWillReset
 * @property {() => void} canvasWasReset
 */

/** @type {WeakMap<object, Context>} */
export const contextsByCanvas = new WeakMap();

const finalizer = new FinalizationRegistry((/** @type {number} */ handle) => {
  byHandle.delete(handle);
  wasm.release(handle);
});

/** Exceptions that are meant for the page, though they are thrown beneath Java. */
const forThePage = new WeakSet();

export class Context {
  handle = 0;
  /** @type {Display | undefined} */
  display;
  /** Wrappers that the page can get back from the context, and that must keep their identity. */
  pinned = new Set();
  /** @type {object[]} by Java's index */
  extensions = [];
  /** Whether the canvas is being given the size that the drawing buffer already has. */
  followingBuffer = false;
  hasChecks = false;

  /**
   * @param {Canvas} canvas
   * @param {number} version
   * @param {import('../idl/interfaces.js').Interfaces} interfaces
   */
  constructor(canvas, version, interfaces) {
    this.canvas = canvas;
    this.version = version;
    this.interfaces = interfaces;
    this.width = canvas.width;
    this.height = canvas.height;
    /** @type {WebGLRenderingContext} */
    this.gl = interfaces.create(version === 2 ? 'WebGL2RenderingContext' : 'WebGLRenderingContext');
    brandContext(this.gl, this);
  }

  /**
   * Makes the Java half, and returns whether it could. The engine must be running.
   *
   * @param {import('../idl/attributes.js').Attributes} attributes
   * @param {{ workers: number, cores: number }} threads
   */
  open(attributes, { workers, cores }) {
    const flags = FLAGS.reduce((bits, name, index) => bits | (Number(attributes[name]) << index), 0);
    wasm.setWatchdog(options.watchdogMillis);
    wasm.setBudget(options.memoryBytes);
    this.hasChecks = options.checks;
    this.handle = this.hasChecks ? wasm.reserveCheckedContext() : wasm.reserveContext(workers, cores);
    byHandle.set(this.handle, new WeakRef(this));
    if (options.precision === 'mobile') wasm.useMobilePrecision(this.handle);
    if (
      !wasm.createContext(
        this.handle,
        this.version,
        flags,
        passText(0, attributes.powerPreference),
        this.width,
        this.height,
      )
    ) {
      byHandle.delete(this.handle);
      return false;
    }
    wasm.setWithoutExtensions(this.handle, passText(0, options.withoutExtensions.map((name) => `${name} `).join('')));
    finalizer.register(this, this.handle);
    contextsByCanvas.set(this.canvas, this);
    return true;
  }

  /** Frees the Java half of a context that the page will not get. */
  abandon() {
    contextsByCanvas.delete(this.canvas);
    this.call('dispose');
  }

  /** That of the drawing buffer. The page may have wrapped the attribute, and should not see this call. */
  colorSpace() {
    this.call('colorSpace');
    return /** @type {PredefinedColorSpace} */ (takeResult());
  }

  /**
   * Calls an export that takes this context's handle first. A trap loses the context, and the result is 0.
   *
   * @param {string} name
   * @param {number[]} values
   */
  call(name, ...values) {
    try {
      return wasm[name](this.handle, ...values);
    } catch (error) {
      fail(this, error);
      return 0;
    }
  }

  /** To be called when the canvas's width or height may have been set. As in browsers, only a change clears. */
  followCanvas() {
    const { width, height } = this.canvas;
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    if (!this.followingBuffer) this.call('resize', width, height);
  }
}

/**
 * Marks an exception that should reach the page instead of losing the context.
 *
 * @param {object} error
 */
export function forPage(error) {
  forThePage.add(error);
  return error;
}

/**
 * Deals with what a call into Java threw: a trap, a stack overflow or an exception that nothing caught.
 *
 * @param {Context} context
 * @param {unknown} error
 */
export function fail(context, error) {
  if (forThePage.has(/** @type {object} */ (error))) throw error;
  const cause = /** @type {Error} */ (explainThrow(wasm, error));
  console.error(
    'SoftGL: an internal error lost the context.',
    cause.cause ? `${cause}\n${cause.cause}` : (cause.stack ?? cause),
  );
  try {
    wasm.lose(context.handle, passText(0, `internal error: ${cause}`));
  } catch (another) {
    console.error(another);
  }
}

/** @type {(handle: number, type: string, statusMessage: string) => boolean} */
function dispatchFor(handle, type, statusMessage) {
  const context = contextByHandle(handle);
  return context !== undefined && context.interfaces.dispatch(context.canvas, type, statusMessage);
}

/** @type {Record<string, (handle: number, a: number, b: number, c: number) => unknown>} */
export const pageImports = {
  warn: () => console.warn(takeResult()),
  queueTask(handle) {
    const context = contextByHandle(handle);
    if (context) queueTask(() => context.call('runTask'));
  },
  setAlarm(handle, number, millis) {
    const context = contextByHandle(handle);
    if (!context) return;
    setTimer(() => {
      context.call('ring', number);
      context.display?.settle?.();
    }, millis);
  },
  dispatchLost: (handle) => dispatchFor(handle, 'webglcontextlost', String(takeResult() ?? '')),
  dispatchRestored: (handle) => dispatchFor(handle, 'webglcontextrestored', ''),
  requestPresentation: (handle) => contextByHandle(handle)?.display?.requestPresentation(),
  showFrame: (handle, address, width, height) => contextByHandle(handle)?.display?.showFrame(address, width, height),
  showChanges: (handle, address, rectangles) => contextByHandle(handle)?.display?.showChanges(address, rectangles),
  rendererClosed: (handle) => contextByHandle(handle)?.display?.rendererClosed(),
  resizeCanvas(handle, width, height) {
    const context = /** @type {Context} */ (contextByHandle(handle));
    context.followingBuffer = true;
    Object.assign(context.canvas, { width, height });
    context.followingBuffer = false;
  },
  setPinned(handle, object, pinned) {
    const wrapper = wrapperOf(object);
    if (wrapper) contextByHandle(handle)?.pinned[pinned ? 'add' : 'delete'](wrapper);
  },
};
