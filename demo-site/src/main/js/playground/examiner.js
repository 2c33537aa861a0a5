// Checks a shader in a context of its own, which nobody sees, so that the picture keeps its workers and its speed.
import { release } from '../shell/contexts.js';
import { create } from '../shell/page.js';
import { showValue } from '../shell/picking.js';
import { Preview } from './preview.js';

export class Examiner {
  #copy;
  #shown;

  /**
   * @param {Preview} shown
   * @param {string} source its shader
   * @param {import('softgl:types').Options} options those that it was made with
   */
  constructor(shown, source, options) {
    const { width, height } = shown.gl.canvas;
    SoftGL.install({ ...options, checks: true });
    this.#copy = new Preview(create('canvas', { width, height }));
    this.#copy.compile(source);
    this.#shown = shown;
    SoftGL.install(options);
  }

  /** Draws the frame that is shown, and returns the findings of all frames so far. */
  examine() {
    this.#copy.draw(...this.#shown.lastFrame);
    return SoftGL.findings(this.#copy.gl);
  }

  /**
   * A pixel of the frame that was examined last: its colour, and for each line a note of what it assigned.
   *
   * @param {import('../shell/picking.js').Pixel} pixel
   */
  explain(pixel) {
    if (this.#copy.gl.isContextLost()) return undefined;
    const { color, events, complete } = SoftGL.explain(this.#copy.gl, ...pixel, { trace: true });
    const draw = events.filter((event) => event.type === 'draw').pop();
    /** @type {Map<number, Map<string, { value: string, times: number }>>} */
    const lines = new Map();
    for (const { line, name, value } of draw?.trace ?? []) {
      const names = lines.get(line) ?? new Map();
      lines.set(line, names.set(name, { value: showValue(value), times: (names.get(name)?.times ?? 0) + 1 }));
    }
    const notes = new Map(Array.from(lines, ([line, names]) => [line, describe(names)]));
    return { color, notes, complete, isDiscarded: draw?.outcome === 'discarded' };
  }

  dispose() {
    release(this.#copy.gl);
  }
}

/** @param {Map<string, { value: string, times: number }>} names */
function describe(names) {
  const times = Math.max(...Array.from(names.values(), (last) => last.times));
  const values = Array.from(names, ([name, { value }]) => (names.size > 1 ? `${name} = ${value}` : value));
  return values.join(', ') + (times > 1 ? ` ×${times}` : '');
}
