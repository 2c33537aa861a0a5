// Holds the page's animation frames back while a renderer is behind, as a browser does for a slow GPU.

/**
 * @typedef {object} FrameSource
 * @property {(callback: FrameRequestCallback) => number} request
 * @property {(id: number) => void} cancel
 */

/** Each request of the page's is one of the source's, whose id the page gets. Holding withdraws them for a while. */
export class FrameGate {
  #source;
  /** @type {Map<number, { run: FrameRequestCallback, id: number }>} by the page's id, in the page's order */
  #requests = new Map();
  #isHeld = false;

  /** @param {FrameSource} source */
  constructor(source) {
    this.#source = source;
  }

  /** @param {FrameRequestCallback} callback */
  request(callback) {
    /** @type {FrameRequestCallback} */
    const run = (time) => {
      this.#requests.delete(id);
      callback(time);
    };
    const id = this.#source.request(run);
    this.#requests.set(id, { run, id });
    if (this.#isHeld) this.#source.cancel(id);
    return id;
  }

  /** @param {number} id */
  cancel(id) {
    this.#source.cancel(this.#requests.get(id)?.id ?? id);
    this.#requests.delete(id);
  }

  /** @param {boolean} isHeld */
  hold(isHeld) {
    if (isHeld === this.#isHeld) return;
    this.#isHeld = isHeld;
    for (const request of this.#requests.values()) {
      if (isHeld) this.#source.cancel(request.id);
      else request.id = this.#source.request(request.run);
    }
  }
}
