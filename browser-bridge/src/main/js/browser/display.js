// Shows a context's frames on its canvas, through a 2D context that the page never sees.
import { bytes, isShared } from '#worker/memory.js';
import { recycle } from '#worker/port.js';
import { queueMicrotask } from '#worker/timers.js';
import { scratch, toImageData } from '../images/scratch.js';
import { presenter } from './frames.js';
import { hasPlaceholder } from './offscreen.js';
import { awaitPainting, isPainted, stopAwaitingPainting } from './visibility.js';
import { receivedFrame } from './workers.js';

/** A frame has come out of a renderer, or never will. Java may be in the middle of a call. */
const frameArrived = () => queueMicrotask(() => presenter.settle());

export class CanvasDisplay {
  framesShown = 0;
  #context;
  #attributes;
  /** @type {CanvasRenderingContext2D | undefined} */
  #surface;
  /**
   * The last frame, if it has pixels of its own. It stands in after a resize, until a worker has drawn the next.
   *
   * @type {import('../images/pictures.js').Picture | undefined}
   */
  #last;

  /**
   * @param {import('../core/context.js').Context} context
   * @param {import('../idl/attributes.js').Attributes} attributes
   */
  constructor(context, attributes) {
    this.#attributes = attributes;
    this.#context = context;
  }

  /** @param {CanvasRenderingContext2D} surface */
  attach(surface) {
    this.#surface = surface;
  }

  requestPresentation() {
    presenter.request(this);
  }

  /** @param {boolean} isPainting whether the browser is about to paint the page */
  present(isPainting) {
    this.#context.call('present', Number(this.#clearsNow(isPainting)));
  }

  /**
   * The drawing buffer of a canvas that the browser does not paint now is cleared when it does.
   *
   * @param {boolean} isPainting
   */
  #clearsNow(isPainting) {
    const canvas = /** @type {HTMLCanvasElement} */ (this.#context.canvas);
    if (this.#attributes.preserveDrawingBuffer) return false;
    if (!canvas.ownerDocument) return hasPlaceholder(canvas);
    if (isPainting && isPainted(canvas)) {
      stopAwaitingPainting(canvas);
      return true;
    }
    awaitPainting(canvas, () => presenter.isDue(this) || this.#context.call('clearDrawingBuffer'));
    return false;
  }

  framesInFlight() {
    return this.#context.call('framesInFlight');
  }

  /** @type {(address: number, width: number, height: number) => void} */
  showFrame(address, width, height) {
    let data = /** @type {Uint8Array<ArrayBuffer>} */ (bytes.subarray(address, address + 4 * width * height));
    if (isShared) {
      // ImageData refuses shared memory.
      const copy = this.#last?.data.length === data.length ? this.#last.data : new Uint8Array(data.length);
      copy.set(data);
      data = copy;
    }
    this.#last = isShared ? { data, width, height } : undefined;
    this.#paint({ data, width, height });
    this.framesShown++;
    frameArrived();
  }

  showReceivedFrame() {
    if (receivedFrame) {
      if (this.#last) recycle(this.#last.data.buffer);
      this.#last = { ...receivedFrame, data: new Uint8Array(receivedFrame.pixels) };
      this.#paint(this.#last);
    }
    this.framesShown++;
    frameArrived();
  }

  rendererClosed() {
    this.#last = undefined;
    this.#surface?.clearRect(0, 0, this.#context.width, this.#context.height);
    frameArrived();
  }

  canvasWasReset() {
    if (this.#last) this.#paint(this.#last);
  }

  /** @param {import('../images/pictures.js').Picture} picture */
  #paint(picture) {
    const { canvas } = this.#context;
    const image = toImageData(picture, this.#context.colorSpace());
    if (image.width === canvas.width && image.height === canvas.height) {
      this.#surface?.putImageData(image, 0, 0);
    } else {
      // The canvas is larger than a drawing buffer can be, or has been resized since.
      const unscaled = scratch(image, {});
      unscaled.putImageData(image, 0, 0);
      this.#surface?.clearRect(0, 0, canvas.width, canvas.height);
      this.#surface?.drawImage(unscaled.canvas, 0, 0, canvas.width, canvas.height);
    }
  }
}
