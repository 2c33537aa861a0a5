// Shows a context's frames on its canvas, through a 2D context that the page never sees.
import { bytes, isShared } from '#worker/memory.js';
import { recycle } from '#worker/port.js';
import { scratch, toImageData } from '../images/scratch.js';
import { frameArrived, requestPresentation } from './frames.js';
import { isComposited } from './offscreen.js';
import { receivedFrame } from './workers.js';

export class CanvasDisplay {
  /** How many frames have been handed to the renderer. */
  presented = 0;
  #context;
  /** @type {CanvasRenderingContext2D | undefined} */
  #surface;
  /**
   * The last frame, if it has pixels of its own. It stands in after a resize, until a worker has drawn the next.
   *
   * @type {import('../images/pictures.js').Picture | undefined}
   */
  #last;

  /** @param {import('../core/context.js').Context} context */
  constructor(context) {
    this.#context = context;
  }

  /** @param {CanvasRenderingContext2D} surface */
  attach(surface) {
    this.#surface = surface;
  }

  requestPresentation() {
    requestPresentation(this);
  }

  /**
   * Returns false if the renderer has too many frames in flight and the presentation can wait.
   *
   * @param {boolean} mustNotWait
   */
  present(mustNotWait) {
    const postponed = this.#context.call('present', Number(isComposited(this.#context.canvas)), Number(mustNotWait));
    if (!postponed) this.presented++;
    return !postponed;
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
    frameArrived();
  }

  showReceivedFrame() {
    if (receivedFrame) {
      if (this.#last) recycle(this.#last.data.buffer);
      this.#last = { ...receivedFrame, data: new Uint8Array(receivedFrame.pixels) };
      this.#paint(this.#last);
    }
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
