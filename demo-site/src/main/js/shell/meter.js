import { find } from './page.js';

const PERIOD_MILLIS = 500;

/** @param {number[]} values */
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Shows the frame rate, the frame time and the placement of a SoftGL context. */
export class Meter {
  /** @type {number[]} */
  #times = [];
  #periodStart = 0;
  #lastArrival = 0;
  #onPeriod;

  /** @param {(frameMillis: number) => void} [onPeriod] */
  constructor(onPeriod) {
    this.#onPeriod = onPeriod;
  }

  /**
   * Draws a frame and times it until it is on its canvas. Time spent queueing behind the one before is left out.
   *
   * @param {WebGLRenderingContext | WebGL2RenderingContext} gl
   * @param {() => void} draw
   * @param {boolean} isContinuous
   */
  async measure(gl, draw, isContinuous) {
    const start = performance.now();
    draw();
    await SoftGL.idle();
    const now = performance.now();
    const time = now - Math.max(start, this.#lastArrival);
    this.#lastArrival = now;
    if (isContinuous) {
      this.#times.push(time);
      if (now - this.#periodStart < PERIOD_MILLIS) return;
      show(gl, (1000 * this.#times.length) / (now - this.#periodStart), median(this.#times));
      this.#onPeriod?.(median(this.#times));
    } else {
      show(gl, undefined, time);
    }
    this.#times = [];
    this.#periodStart = now;
  }
}

/** @type {(gl: WebGLRenderingContext | WebGL2RenderingContext, rate: number | undefined, millis: number) => void} */
function show(gl, rate, millis) {
  const info = SoftGL.info(gl);
  if (!info) return;
  find('span', 'rate').textContent = rate?.toFixed(rate < 10 ? 1 : 0) ?? '–';
  find('span', 'frame-time').textContent = millis.toFixed(millis < 100 ? 1 : 0);
  find('span', 'placement').textContent = info.placement;
  find('span', 'threads').textContent = `${info.threads} ${info.threads === 1 ? 'thread' : 'threads'}`;
}
