// Shows a context's frames on its canvas, through a 2D context that the page never sees.
import { queueMicrotask } from '#worker/timers.js';
import { isOffscreen } from '../canvas/scope.js';
import { encodeDrawingBuffer, readDrawingBuffer } from '../images/pictures.js';
import { scratch } from '../images/scratch.js';
import { markLastFrame, putChanges } from './changes.js';
import { presentersOf } from './frames.js';
import { hasPlaceholder } from './offscreen.js';
import { isPainted } from './painted.js';
import { putFrame, withBlock } from './pixels.js';
import { isPrinting } from './print.js';
import { awaitPainting, stopAwaitingPainting } from './visibility.js';

/** As they were before SoftGL made them read the drawing buffer. */
const createPattern = {
  element: globalThis.CanvasRenderingContext2D?.prototype.createPattern,
  offscreen: globalThis.OffscreenCanvasRenderingContext2D?.prototype.createPattern,
};

/** @typedef {{ x: number, y: number, width: number, height: number }} Part whole pixels, from the top left */

/** @type {(frame: import('./pixels.js').Frame, canvas?: HTMLCanvasElement | OffscreenCanvas) => HTMLCanvasElement} */
function toCanvas(frame, canvas) {
  const surface = scratch(frame, { colorSpace: frame.colorSpace }, canvas);
  putFrame(surface, frame);
  return surface.canvas;
}

/** The copy of SoftGL in another frame may call these methods too. They run with this copy's module. */
export class CanvasDisplay {
  framesShown = 0;
  #context;
  #isPreserved;
  #isPremultiplied;
  /** @type {CanvasRenderingContext2D | undefined} */
  #surface;
  /** @type {Set<import('./presenter.js').Presenter<CanvasDisplay>>} those that have had a hand in its frames */
  #presenters = new Set();
  /**
   * The drawing buffer is `changed` until it is presented, and then `presented` until the browser composites it.
   *
   * @type {'changed' | 'presented' | 'composited'}
   */
  #state = 'composited';
  /** Whether the canvas already has a picture at least as new as every frame in flight. */
  #isAhead = false;
  /** @type {{ pattern: CanvasPattern, width: number, height: number } | undefined} stands in after a resize */
  #kept;
  /** @type {MediaStreamTrack[]} those that take every frame */
  #tracks = [];

  /**
   * @param {import('../core/context.js').Context} context
   * @param {import('../idl/attributes.js').Attributes} attributes
   */
  constructor(context, attributes) {
    this.#context = context;
    this.#isPreserved = attributes.preserveDrawingBuffer;
    this.#isPremultiplied = Boolean(attributes.alpha && attributes.premultipliedAlpha);
  }

  get #canvas() {
    return /** @type {HTMLCanvasElement} */ (this.#context.canvas);
  }

  /** @param {CanvasRenderingContext2D} surface */
  attach(surface) {
    this.#surface = surface;
  }

  requestPresentation() {
    this.#state = 'changed';
    for (const presenter of presentersOf(this.#canvas)) {
      this.#presenters.add(presenter);
      presenter.request(this);
    }
    if (isPrinting) queueMicrotask(() => this.showNow());
  }

  /** @param {boolean} isPainting whether the browser is about to paint the page, or just has */
  present(isPainting) {
    if (this.#state === 'composited') return;
    const canvas = this.#canvas;
    const wasChanged = this.#state === 'changed';
    const isElement = !isOffscreen(canvas);
    const clears = !this.#isPreserved && (isElement ? isPainting && isPainted(canvas) : hasPlaceholder(canvas));
    this.#state = clears ? 'composited' : 'presented';
    if (clears) stopAwaitingPainting(canvas);
    else if (isElement && !this.#isPreserved) awaitPainting(canvas, this.#wasPainted);
    if (wasChanged) {
      this.#isAhead = false;
      this.#context.call('present', Number(clears));
    } else if (clears) {
      this.#context.call('clearDrawingBuffer');
    }
  }

  #wasPainted = () => this.#state === 'presented' && this.present(true);

  /** @param {MediaStream} stream */
  streamTo(stream) {
    this.#tracks.push(...stream.getTracks());
  }

  isStreamed() {
    this.#tracks = this.#tracks.filter((track) => track.readyState === 'live');
    return this.#tracks.length > 0;
  }

  framesInFlight() {
    return this.#context.call('framesInFlight');
  }

  wantsNextFrame() {
    return Boolean(this.#context.call('wantsNextFrame'));
  }

  /** For what cannot wait for a paint or a worker. Puts on the canvas whatever has been drawn and not presented. */
  showNow() {
    if (this.#state !== 'changed' || !this.#showDrawingBuffer()) return;
    this.#state = 'presented';
    this.#isAhead = true;
    this.#context.call('present', 0);
  }

  /** @type {(address: number, width: number, height: number) => void} */
  showFrame(address, width, height) {
    const frame = this.#frameAt(address, width, height);
    if (!this.#isAhead && this.#show(frame)) markLastFrame(this.#surface, frame.colorSpace);
    this.#noteShown();
  }

  /** @type {(address: number, rectangles: number) => boolean} */
  showChanges(address, rectangles) {
    const colorSpace = this.#context.colorSpace();
    const changes = { address, rectangles, premultiplied: this.#isPremultiplied, colorSpace };
    if (!putChanges(this.#surface, changes)) return false;
    this.#kept = undefined;
    this.#noteShown();
    return true;
  }

  #noteShown() {
    this.framesShown++;
    this.settle();
  }

  rendererClosed() {
    this.#kept = undefined;
    markLastFrame(this.#surface, 'none');
    this.#surface?.clearRect(0, 0, this.#context.width, this.#context.height);
    this.settle();
  }

  /** Setting a size blanks the 2D canvas, so its picture is kept until the next frame is shown. */
  canvasWillReset() {
    const canvas = this.#canvas;
    const { width, height } = canvas;
    if (this.#kept || !this.#surface || width === 0 || height === 0) return;
    const create = createPattern[isOffscreen(canvas) ? 'offscreen' : 'element'];
    const pattern = create.call(this.#surface, canvas, 'no-repeat');
    if (pattern) this.#kept = { pattern, width, height };
  }

  canvasWasReset() {
    const { width, height } = this.#canvas;
    const surface = this.#surface;
    markLastFrame(surface, 'none');
    if (surface && this.#kept) {
      surface.save();
      surface.fillStyle = this.#kept.pattern;
      surface.scale(width / this.#kept.width, height / this.#kept.height);
      surface.fillRect(0, 0, this.#kept.width, this.#kept.height);
      surface.restore();
    } else if (this.#state === 'presented' && width === this.#context.width && height === this.#context.height) {
      this.#showDrawingBuffer();
    }
  }

  /**
   * A 2D canvas with the drawing buffer's picture. That of a lost context is transparent.
   *
   * @param {HTMLCanvasElement | OffscreenCanvas} [canvas]
   */
  snapshot(canvas) {
    const copy = this.#read((frame) => toCanvas(frame, canvas));
    return copy ?? scratch(this.#canvas, { colorSpace: this.#context.colorSpace() }, canvas).canvas;
  }

  /**
   * The same of a part of it. Nothing unless that lies within the drawing buffer.
   *
   * @param {Part} part
   */
  snapshotOf(part) {
    return this.#read((frame) => toCanvas(frame), part);
  }

  /** The drawing buffer with straight alpha, if a snapshot would lose some of that or it is asked for. */
  straightPicture(isWanted = false) {
    return isWanted || !this.#isPremultiplied ? this.picture(false) : undefined;
  }

  /** @param {boolean} premultiplied */
  picture(premultiplied) {
    return readDrawingBuffer(this.#context, premultiplied);
  }

  encodePng() {
    return encodeDrawingBuffer(this.#context);
  }

  #showDrawingBuffer() {
    return this.#read((frame) => (this.#show(frame), true));
  }

  /** @type {<T>(use: (frame: import('./pixels.js').Frame) => T, part?: Part) => T | undefined} */
  #read(use, part) {
    if (this.#canvas.width === 0 || this.#canvas.height === 0) return undefined;
    const whole = { x: 0, y: 0, width: this.#context.call('frameWidth'), height: this.#context.call('frameHeight') };
    const { x, y, width, height } = part ?? whole;
    if (x < 0 || y < 0 || width <= 0 || height <= 0 || x + width > whole.width || y + height > whole.height) {
      return undefined;
    }
    return withBlock(4 * width * height, (address) =>
      this.#context.call('readFrame', address, Number(this.#isPremultiplied), x, y, width, height)
        ? use(this.#frameAt(address, width, height))
        : undefined,
    );
  }

  /** @type {(address: number, width: number, height: number) => import('./pixels.js').Frame} */
  #frameAt(address, width, height) {
    return { address, width, height, premultiplied: this.#isPremultiplied, colorSpace: this.#context.colorSpace() };
  }

  /** @param {import('./pixels.js').Frame} frame */
  #show(frame) {
    this.#kept = undefined;
    markLastFrame(this.#surface, 'none');
    return this.#surface && putFrame(this.#surface, frame);
  }

  /** A frame has come out of the renderer, or never will, or the next may be wanted. Java may be in the middle of a call. */
  settle() {
    queueMicrotask(() => this.#presenters.forEach((presenter) => presenter.settle()));
  }
}
