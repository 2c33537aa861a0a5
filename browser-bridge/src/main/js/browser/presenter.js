// When frames are presented, and when the page has to wait for them. It knows nothing of the browser but its Host.

/** More would add latency and no speed, unless the renderer asks. As in Java's Placement. */
const MAX_FRAMES_IN_FLIGHT = 2;
/** A page that the browser has not painted for this long is hidden. Its frames are presented all the same. */
export const UNPAINTED_MILLIS = 250;

/**
 * @typedef {object} Display
 * @property {(isPainting: boolean) => void} present hands the drawing buffer to the renderer
 * @property {() => number} framesInFlight those presented, and neither shown nor skipped
 * @property {() => boolean} wantsNextFrame whether one of those is so nearly done that it need not hold the page back
 * @property {() => boolean} isStreamed whether a stream wants every frame, which it takes only at a paint
 * @property {number} framesShown
 */

/**
 * @typedef {object} Host
 * @property {() => void} requestPaint has `paint` called when the browser is next about to paint
 * @property {(isHeld: boolean) => void} holdAnimationFrames
 * @property {(callback: () => void, millis: number) => void} setTimer
 * @property {(callback: () => void) => void} queueTask
 */

/**
 * A display is at rest, or *due* from a change to its drawing buffer until the next paint, and then *busy* until its
 * frames have come out. It may be both.
 *
 * @template {Display} D
 */
export class Presenter {
  #host;
  /** @type {Set<D>} */
  #due = new Set();
  /** @type {Set<D>} */
  #busy = new Set();
  /**
   * Callers of `idle`. Each awaits a count of frames shown on some displays, which is unknown while they are due.
   *
   * @type {Map<Map<D, number | undefined>, () => void>}
   */
  #waiters = new Map();
  /**
   * Those that were last presented though animation frames were held, and the count of their frames shown by then. A
   * page that draws from timers never catches up, so each frame that comes out lets one animation frame through.
   *
   * @type {WeakMap<D, number>}
   */
  #outrunning = new WeakMap();
  #isHeld = false;
  #paints = 0;
  #hasTimer = false;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {D} display its drawing buffer has changed */
  request(display) {
    this.#due.add(display);
    this.#host.requestPaint();
    this.#startTimer();
  }

  /** The displays whose canvas lacks something that was drawn. */
  unfinished() {
    return [...new Set([...this.#due, ...this.#busy])];
  }

  /** The page's animation frame callbacks and resize observers have run. */
  paint() {
    this.#paints++;
    this.#presentAll(true);
  }

  /** To be called when frames have come out of a renderer, or never will, or it wants the next. */
  settle() {
    this.#isHeld = false;
    for (const display of this.#busy) {
      const frames = display.framesInFlight();
      if (frames === 0) this.#busy.delete(display);
      const hasLetOneOut = display.framesShown > (this.#outrunning.get(display) ?? Infinity);
      const most = display.isStreamed() ? 1 : MAX_FRAMES_IN_FLIGHT + Number(display.wantsNextFrame());
      this.#isHeld ||= frames >= most && !hasLetOneOut;
    }
    this.#host.holdAnimationFrames(this.#isHeld);

    for (const [awaited, resolve] of this.#waiters) {
      for (const [display, count] of awaited) {
        if (count !== undefined && (display.framesShown >= count || !this.#busy.has(display))) awaited.delete(display);
      }
      if (awaited.size > 0) continue;
      this.#waiters.delete(awaited);
      // What the caller draws next belongs to another paint.
      this.#host.queueTask(resolve);
    }
  }

  /**
   * Resolves when every frame that has been drawn so far, or a later one, is on its canvas.
   *
   * @returns {Promise<void>}
   */
  idle() {
    return new Promise((resolve) => {
      const displays = this.unfinished();
      if (displays.length === 0) return resolve();
      this.#waiters.set(new Map(displays.map((d) => [d, this.#due.has(d) ? undefined : lastFrameOf(d)])), resolve);
      this.settle();
    });
  }

  /** @param {boolean} isPainting */
  #presentAll(isPainting) {
    for (const display of [...this.#due]) {
      this.#due.delete(display);
      this.#busy.add(display);
      this.#outrunning.set(display, this.#isHeld ? display.framesShown : Infinity);
      display.present(isPainting);
      for (const awaited of this.#waiters.keys()) {
        if (awaited.has(display)) awaited.set(display, awaited.get(display) ?? lastFrameOf(display));
      }
    }
    this.settle();
  }

  #startTimer() {
    if (this.#hasTimer || this.#due.size === 0) return;
    this.#hasTimer = true;
    const paints = this.#paints;
    this.#host.setTimer(() => {
      this.#hasTimer = false;
      if (this.#paints === paints) this.#presentAll(false);
      this.#startTimer();
    }, UNPAINTED_MILLIS);
  }
}

/**
 * The count of frames shown by which the last one presented, or a later one, is out, whichever are skipped.
 *
 * @param {Display} display
 */
function lastFrameOf(display) {
  return display.framesInFlight() + display.framesShown;
}
