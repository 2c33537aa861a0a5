// The function that headless-gl, the package `gl`, exports.
import { createContext } from './headless.js';

const RENDERER = 0x1f01;
/** WebGL 1 has gained these since the edition that headless-gl implements. They work, but are not among the keys. */
const LATER_MEMBERS = ['RGBA8', 'drawingBufferFormat', 'drawingBufferStorage'];

/**
 * @param {number} width
 * @param {number} height
 * @param {WebGLContextAttributes & { createWebGL2Context?: boolean }} [options]
 */
export function createGL(width, height, options) {
  if (!isSize(width, height)) return null;
  const version = options?.createWebGL2Context ? 2 : 1;
  /** @type {any} */
  const gl = createContext(width | 0, height | 0, { ...options, antialias: Boolean(options?.antialias), version });
  ownMembers(gl, version === 1 ? LATER_MEMBERS : []);
  const { canvas, getExtension, getParameter, getSupportedExtensions } = gl;

  /** @type {(width: number, height: number) => void} */
  function resize(width, height) {
    if (!isSize(width, height)) throw new Error('Invalid surface dimensions');
    canvas.setSize(width, height);
  }
  const destroy = () => getExtension('WEBGL_lose_context')?.loseContext();
  /** @type {Record<string, object>} */
  const extensions = { STACKGL_resize_drawingbuffer: { resize }, STACKGL_destroy_context: { destroy } };
  const names = Object.keys(extensions);

  return Object.assign(gl, {
    resize,
    destroy,
    getExtension(/** @type {unknown[]} */ ...values) {
      const own = names.find((name) => name.toLowerCase() === String(values[0]).toLowerCase());
      return own ? extensions[own] : getExtension(...values);
    },
    getSupportedExtensions: () => getSupportedExtensions()?.concat(names) ?? null,
    getParameter(/** @type {unknown[]} */ ...values) {
      const value = getParameter(...values);
      // Packages tell headless-gl from a browser's WebGL by this name. VERSION still says SoftGL.
      return values[0] === RENDERER && value !== null ? 'ANGLE' : value;
    },
  });
}

/** @type {(width: number, height: number) => boolean} */
const isSize = (width, height) => (width | 0) > 0 && (height | 0) > 0;

/**
 * As in headless-gl, methods work without their receiver, and any member can be assigned to.
 *
 * @param {any} gl
 * @param {string[]} unlisted
 */
function ownMembers(gl, unlisted) {
  const prototype = Object.getPrototypeOf(gl);
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor' || name === 'canvas') continue;
    const member = get
      ? { get: get.bind(gl), set: set?.bind(gl) ?? (() => {}) }
      : { value: typeof value === 'function' ? value.bind(gl) : value, writable: true };
    Object.defineProperty(gl, name, { ...member, enumerable: !unlisted.includes(name), configurable: true });
  }
  // There a context has no canvas, and packages supply theirs unless it has one of its own.
  const canvas = { value: gl.canvas, writable: true, enumerable: true };
  Object.setPrototypeOf(gl, Object.create(prototype, { canvas }));
}
