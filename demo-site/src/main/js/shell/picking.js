// Lets a visitor choose a pixel of a screen's canvas, and writes out what was found there.
import { create } from './page.js';

/** @typedef {[x: number, y: number]} Pixel from the bottom left */

/** @type {Record<string, Pixel>} */
const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1], Enter: [0, 0] };

/** A click chooses a pixel, the arrow keys move on from there, and Escape lets go. */
export class Picker {
  /** @type {Pixel | undefined} */
  pixel;
  #screen;
  #onChange;

  /**
   * @param {HTMLElement} screen
   * @param {() => void} onChange
   */
  constructor(screen, onChange) {
    this.#screen = screen;
    this.#onChange = onChange;
    screen.tabIndex = 0;
    screen.classList.add('is-pickable');
    screen.addEventListener('click', ({ target, clientX, clientY }) => {
      if (!(target instanceof HTMLCanvasElement)) return;
      const { left, bottom, width, height } = target.getBoundingClientRect();
      this.#choose(target, ((clientX - left) / width) * target.width, ((bottom - clientY) / height) * target.height);
    });
    screen.addEventListener('keydown', (event) => {
      const canvas = screen.querySelector('canvas');
      if (event.key === 'Escape') this.clear();
      if (!canvas || !(event.key in STEPS)) return;
      event.preventDefault();
      const [x, y] = this.pixel ?? [canvas.width / 2, canvas.height / 2];
      this.#choose(canvas, x + STEPS[event.key][0], y + STEPS[event.key][1]);
    });
  }

  clear() {
    if (!this.pixel) return;
    this.pixel = undefined;
    this.#screen.classList.remove('has-pick');
    this.#onChange();
  }

  /** @type {(canvas: HTMLCanvasElement, x: number, y: number) => void} */
  #choose({ width, height }, x, y) {
    this.pixel = [Math.max(0, Math.min(Math.floor(x), width - 1)), Math.max(0, Math.min(Math.floor(y), height - 1))];
    this.#screen.style.setProperty('--pick-x', `${(100 * (this.pixel[0] + 0.5)) / width}%`);
    this.#screen.style.setProperty('--pick-y', `${100 - (100 * (this.pixel[1] + 0.5)) / height}%`);
    this.#screen.classList.add('has-pick');
    this.#onChange();
  }
}

/**
 * With four significant digits.
 *
 * @param {import('softgl:types').ShaderValue} value
 * @returns {string}
 */
export function showValue(value) {
  if (Array.isArray(value)) return `(${value.map(showValue).join(', ')})`;
  return typeof value === 'number' && !Number.isInteger(value) ? String(Number(value.toPrecision(4))) : String(value);
}

/** @param {number[]} color premultiplied bytes */
export function swatch(color) {
  const chip = create('i', {});
  chip.style.background = `rgb(${color.slice(0, 3).join(' ')})`;
  return create('span', { className: 'swatch' }, chip, color.join(' '));
}
