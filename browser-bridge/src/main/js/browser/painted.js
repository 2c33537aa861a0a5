// Whether the browser composites a canvas element, which is when it clears the drawing buffer.

/** Chromium paints what scrolling this far would bring into view. */
export const MARGIN = 4000;

const HIDDEN_BY = { visibilityProperty: true, opacityProperty: true, contentVisibilityAuto: true };

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) =>
  Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);

/**
 * @param {Element} element a canvas, or a frame around it
 * @returns {boolean}
 */
export function isPainted(element) {
  const document = element.ownerDocument;
  const view = document.defaultView;
  if (!view || !element.isConnected || document.hidden || element.checkVisibility?.(HIDDEN_BY) === false) return false;
  let box = element.getBoundingClientRect();
  let isFixed = false;
  /** @type {Element | null} */
  let inner = element;
  // The overflow of the body and the root is the viewport's.
  for (; inner && inner !== document.body && inner !== document.documentElement; inner = containerOf(inner, view)) {
    const { overflowX, overflowY, display, position } = view.getComputedStyle(inner);
    isFixed = position === 'fixed';
    const overflows = [overflowX, overflowY];
    if (inner === element || overflows.includes('visible') || /^(inline|contents|table-row.*)$/.test(display)) continue;
    const outer = inner.getBoundingClientRect();
    if (overflows.some((overflow) => overflow === 'auto' || overflow === 'scroll')) box = outer;
    else if (!overlap(box, outer)) return false;
  }
  return overlap(box, paintedArea(view, isFixed)) && (!view.frameElement || isPainted(view.frameElement));
}

/**
 * The nearest ancestor that may clip an element.
 *
 * @type {(element: any, view: Window) => Element | null}
 */
function containerOf(element, view) {
  const { position } = view.getComputedStyle(element);
  const mayBeOnTop = element.popover || element.localName === 'dialog';
  if (position === 'fixed' || mayBeOnTop) return null;
  if (position === 'absolute') return element.offsetParent ?? null;
  return element.assignedSlot ?? element.parentElement ?? element.parentNode.host ?? null;
}

/** @type {(view: Window, isFixed: boolean) => Box} */
function paintedArea({ innerWidth, innerHeight, scrollX, scrollY }, isFixed) {
  const margin = isFixed ? 0 : MARGIN;
  // No scrolling goes past the start of the document.
  const [left, top] = [scrollX, scrollY].map((scrolled) => -Math.min(margin, Math.abs(scrolled)));
  return { left, top, right: innerWidth + margin, bottom: innerHeight + margin };
}
