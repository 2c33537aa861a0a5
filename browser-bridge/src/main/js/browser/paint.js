// Ways to run last before the browser paints, when the page has drawn all that this frame will show.

/** @typedef {import('./frame-gate.js').FrameSource} FrameSource */

/** HTML's parser nests no deeper. */
const DEPTH = 512;

/**
 * Keeps a window's ResizeObserver as it is now, whatever a test mocks later.
 *
 * @param {{ ResizeObserver: typeof ResizeObserver }} view
 */
export function keepObserver({ ResizeObserver: Observer }) {
  const { observe, disconnect } = Observer.prototype;
  return { Observer, observe, disconnect };
}

/**
 * In a document. Resize observers run after animation frame callbacks, and no fake clock touches them. They run in
 * rounds, each for elements deeper than the last, and a new observation always reports. So observing a very deep
 * element gets a call in the next round, and observing its child then gets one after the page's observers of that round.
 *
 * @param {Document} document
 * @param {ReturnType<typeof keepObserver>} kept
 * @param {() => void} paint
 * @returns {() => void} asks for one call
 */
export function afterResizeObservers(document, { Observer, observe, disconnect }, paint) {
  const create = () => document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  const root = create();
  let deep = root;
  for (let depth = 0; depth < DEPTH; depth++) deep = deep.appendChild(create());
  const deeper = deep.appendChild(create());
  let isRequested = false;
  const observer = new Observer(([{ target }]) => {
    disconnect.call(observer);
    if (target === deep) return observe.call(observer, deeper);
    isRequested = false;
    paint();
  });
  return () => {
    if (!isRequested) observe.call(observer, deep);
    isRequested = true;
  };
}

/**
 * In a document whose page has replaced both of the other ways. An animation ends just before the callbacks of the next
 * animation frame, which is a frame late, but in time for the clear.
 *
 * @param {() => void} paint
 */
export function beforeAnimationFrames(paint) {
  Object.assign(new Animation(new KeyframeEffect(null, null, 0)), { onfinish: paint }).play();
}

/**
 * In a worker. Returns a source that keeps a request of its own behind the others of each animation frame.
 *
 * @param {FrameSource} source
 * @param {() => void} paint
 * @returns {FrameSource}
 */
export function afterAnimationFrames(source, paint) {
  /** @type {{ last: number } | undefined} the frame that has not begun */
  let next;
  return {
    cancel: source.cancel,
    request(callback) {
      const frame = (next ??= { last: 0 });
      /** @type {(action: FrameRequestCallback) => number} */
      const request = (action) =>
        source.request((time) => {
          if (next === frame) next = undefined;
          action(time);
        });
      const id = request(callback);
      source.cancel(frame.last);
      frame.last = request(paint);
      return id;
    },
  };
}
