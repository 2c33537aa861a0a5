// Lets the bundle be loaded late in a worker, and yet lie beneath whatever the worker's script has kept or wrapped.
import { wrapMethod } from '../canvas/wrap.js';

const scope = /** @type {any} */ (globalThis);

/** @type {[any, string[]][]} the functions that the bundle wraps as it loads */
const WRAPPED = [
  [scope, ['requestAnimationFrame', 'cancelAnimationFrame', 'createImageBitmap']],
  [scope.OffscreenCanvas?.prototype, ['getContext', 'convertToBlob', 'transferToImageBitmap']],
  [scope.OffscreenCanvasRenderingContext2D?.prototype, ['drawImage', 'createPattern']],
];

/** To name one of these is to ask for WebGL. */
const GLOBALS = ['SoftGL', 'WebGLRenderingContext', 'WebGL2RenderingContext'];

/** @param {() => void} load runs the bundle. While it does, the functions are the browser's own again. */
export function deferUntilAsked(load) {
  let isLoaded = false;
  const sockets = WRAPPED.flatMap(([owner, names]) => names.map((name) => ({ owner, name, inner: owner?.[name] })));
  const restorers = GLOBALS.map((name) => watch(name, ask));
  for (const socket of sockets) {
    wrapMethod(socket.owner, socket.name, (_, receiver, values) => {
      if (socket.name === 'getContext' && /^webgl2?$/.test(values[0])) ask();
      return Reflect.apply(socket.inner, receiver, values);
    });
  }

  function ask() {
    if (isLoaded) return;
    isLoaded = true;
    for (const restore of restorers) restore();
    const present = sockets.filter(({ inner }) => inner);
    const exchange = () => {
      for (const socket of present) {
        [socket.inner, socket.owner[socket.name]] = [socket.owner[socket.name], socket.inner];
      }
    };
    exchange();
    try {
      load();
    } catch (error) {
      console.error(`SoftGL cannot run in this worker: ${error}`);
    }
    exchange();
  }
}

/**
 * Calls back before a global is first read or written. Returns a function that makes it what it was.
 *
 * @type {(name: string, callback: () => void) => () => void}
 */
function watch(name, callback) {
  const original = Object.getOwnPropertyDescriptor(scope, name);
  const get = () => (callback(), scope[name]);
  const set = (/** @type {unknown} */ value) => void (callback(), (scope[name] = value));
  Object.defineProperty(scope, name, { get, set, configurable: true });
  return () => {
    if (Object.getOwnPropertyDescriptor(scope, name)?.get !== get) return;
    if (original) Object.defineProperty(scope, name, original);
    else delete scope[name];
  };
}
