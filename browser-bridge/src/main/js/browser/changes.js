// Brings a canvas from one frame to the next by the rectangles in which they differ.
import { ints } from '#worker/memory.js';
import { imageOf, withStraightBytes } from './pixels.js';

/**
 * @typedef {object} Changes
 * @property {number} address laid out as Java's `Page.showChanges` says
 * @property {number} rectangles
 * @property {boolean} premultiplied
 * @property {PredefinedColorSpace} colorSpace
 */

/**
 * A 2D context's `miterLimit` says whether its canvas has the renderer's last frame, and in which colour space. Whatever
 * blanks a canvas behind SoftGL's back, such as the loss of that context, resets the limit too.
 */
const MARKS = { none: 1, srgb: 2, 'display-p3': 3 };

/** @type {(surface: CanvasRenderingContext2D | undefined, colorSpace: PredefinedColorSpace | 'none') => void} */
export function markLastFrame(surface, colorSpace) {
  if (surface) surface.miterLimit = MARKS[colorSpace];
}

/** @type {(surface: CanvasRenderingContext2D | undefined, changes: Changes) => boolean} false if it takes the whole frame */
export function putChanges(surface, { address, rectangles, premultiplied, colorSpace }) {
  if (!surface || surface.miterLimit !== MARKS[colorSpace]) return false;
  const boxes = Array.from({ length: rectangles }, (_, i) => ints.slice(address / 4 + 4 * i, address / 4 + 4 * i + 4));
  const pixels = boxes.reduce((sum, [, , width, height]) => sum + width * height, 0);
  return withStraightBytes(address + 16 * rectangles, pixels, premultiplied, (next) => {
    for (const [left, top, width, height] of boxes) {
      surface.putImageData(imageOf({ address: next, width, height, colorSpace }, 4), left, top);
      next += 4 * width * height;
    }
  });
}
