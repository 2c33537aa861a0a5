// createContext, with the least of a canvas that libraries ask for.
import fs from 'node:fs';
import { contextsByCanvas } from '../core/context.js';
import { toAttributes } from '../idl/attributes.js';
import { contextOf } from '../idl/objects.js';
import { encodeDrawingBuffer } from '../images/pictures.js';
import { VERSIONS, dataUrlOf, host } from './host.js';

class HeadlessCanvas extends EventTarget {
  style = {};
  #width;
  #height;

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    super();
    this.#width = width;
    this.#height = height;
  }

  get width() {
    return this.#width;
  }

  set width(value) {
    this.setSize(value, this.#height);
  }

  get height() {
    return this.#height;
  }

  set height(value) {
    this.setSize(this.#width, value);
  }

  /** @type {(width: number, height: number) => void} */
  setSize(width, height) {
    this.#width = Math.max(0, width | 0);
    this.#height = Math.max(0, height | 0);
    contextsByCanvas.get(this)?.followCanvas();
  }

  get clientWidth() {
    return this.#width;
  }

  get clientHeight() {
    return this.#height;
  }

  /** @param {keyof typeof VERSIONS} type */
  getContext(type) {
    const context = contextsByCanvas.get(this);
    return context && context.version === VERSIONS[type] ? context.gl : null;
  }

  toDataURL() {
    return dataUrlOf(contextsByCanvas.get(this));
  }
}

/**
 * @param {number} width
 * @param {number} height
 * @param {WebGLContextAttributes & { version?: number }} [attributes]
 */
export function createContext(width, height, attributes) {
  for (const [name, value] of Object.entries({ width, height })) {
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31) {
      throw new TypeError(`SoftGL: the ${name} must be a whole number from 1, not ${value}`);
    }
  }
  const version = attributes?.version ?? 1;
  if (version !== 1 && version !== 2) throw new TypeError(`SoftGL: the version must be 1 or 2, not ${version}`);
  const opened = host.open(new HeadlessCanvas(width, height), version, toAttributes(attributes));
  if (typeof opened === 'string') throw new Error(opened);
  return opened?.gl;
}

/**
 * @param {unknown} gl
 * @param {string | URL} file
 */
export function savePng(gl, file) {
  const context = contextOf(gl, 1) ?? contextOf(gl, 2);
  if (!context) throw new TypeError('SoftGL: savePng takes a SoftGL context');
  const png = encodeDrawingBuffer(context);
  if (!png) throw new Error('SoftGL: the context is lost, so there is no frame to save');
  fs.writeFileSync(file, png);
}
