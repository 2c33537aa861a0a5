// Keeps a drawing buffer at the size of its canvas.
import { contextsByCanvas } from '../core/context.js';
import { wrapMethod, wrapSetter } from './wrap.js';

const SIZES = ['width', 'height'];

/** @type {WeakMap<object, MutationObserver>} */
const observers = new WeakMap();

/** @param {import('../core/context.js').Context} context */
function reset(context) {
  context.display?.canvasWasReset();
  context.followCanvas();
}

/**
 * The usual ways to resize take effect at once.
 *
 * @param {object} prototype
 */
export function wrapResizing(prototype) {
  for (const name of SIZES) {
    wrapSetter(prototype, name, (native, canvas, values) => {
      const context = contextsByCanvas.get(canvas);
      // Pages set the same size each frame, which would blank the 2D canvas behind the picture.
      if (context && values[0] === canvas[name] && (canvas.hasAttribute?.(name) ?? true)) return;
      Reflect.apply(native, canvas, values);
      observers.get(canvas)?.takeRecords();
      if (context) reset(context);
    });
  }
  for (const name of ['setAttribute', 'setAttributeNS', 'removeAttribute', 'removeAttributeNS']) {
    wrapMethod(prototype, name, (native, canvas, values) => {
      Reflect.apply(native, canvas, values);
      const context = contextsByCanvas.get(canvas);
      if (context && observers.get(canvas)?.takeRecords().length) reset(context);
    });
  }
}

/**
 * Any other way to change an element's attributes takes effect in a microtask.
 *
 * @param {import('../core/context.js').Context} context
 * @param {typeof MutationObserver} Observer
 */
export function observeResizing({ canvas }, Observer) {
  const observer = new Observer(onMutation);
  observer.observe(/** @type {HTMLCanvasElement} */ (canvas), { attributeFilter: SIZES, attributes: true });
  observers.set(canvas, observer);
}

/**
 * Closes over nothing, so that an observer keeps no context alive.
 *
 * @param {MutationRecord[]} records
 */
function onMutation([{ target }]) {
  const context = contextsByCanvas.get(target);
  if (context) reset(context);
}
