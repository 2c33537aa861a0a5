// Keeps a drawing buffer at the size of its canvas.
import { findContext } from './realms.js';
import { wrapMethod, wrapSetter } from './wrap.js';

const SIZES = ['width', 'height'];

/** @type {WeakMap<object, MutationObserver>} */
const observers = new WeakMap();

/** @param {import('../core/context.js').Context} context */
function reset(context) {
  context.display?.canvasWasReset();
  context.followCanvas();
}

/** @type {(canvas: any, name: string) => boolean} whether the attribute, if there can be one, spells the size */
const isWritten = (canvas, name) => !canvas.getAttribute || canvas.getAttribute(name) === String(canvas[name]);

/**
 * The usual ways to resize take effect at once.
 *
 * @param {object} prototype
 */
export function wrapResizing(prototype) {
  wrapSizes(prototype);
  wrapAttributes(prototype);
}

/** @param {object} prototype */
export function wrapSizes(prototype) {
  for (const name of SIZES) {
    wrapSetter(prototype, name, (native, canvas, values) => {
      const context = findContext(canvas);
      // Pages set the same size each frame, which changes nothing.
      if (context && typeof values[0] !== 'object' && values[0] >>> 0 === canvas[name] && isWritten(canvas, name))
        return;
      context?.display?.canvasWillReset();
      Reflect.apply(native, canvas, values);
      observers.get(canvas)?.takeRecords();
      if (context) reset(context);
    });
  }
}

/** @param {object} prototype gets members of its own, which hide whatever is later done to Element's */
export function wrapAttributes(prototype) {
  for (const name of ['setAttribute', 'setAttributeNS', 'removeAttribute', 'removeAttributeNS']) {
    wrapMethod(prototype, name, (native, canvas, values) => {
      const context = findContext(canvas);
      if (SIZES.includes(String(values[name.endsWith('NS') ? 1 : 0]).toLowerCase()))
        context?.display?.canvasWillReset();
      Reflect.apply(native, canvas, values);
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
  const context = findContext(target);
  if (context) reset(context);
}
