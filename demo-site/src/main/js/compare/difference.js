/** Two GPUs differ by a few levels nearly everywhere, which no eye sees. */
export const VISIBLE_LEVELS = 8;

/**
 * Compares two pictures as readPixels gives them, and paints where they differ: blue if invisibly, else yellow.
 * Returns the shares of pixels that are equal and that differ visibly.
 *
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 * @param {ImageData} image
 */
export function paintDifference(first, second, { data, width, height }) {
  let equal = 0;
  let visible = 0;
  for (let y = 0; y < height; y++) {
    let to = 4 * width * (height - 1 - y);
    for (let from = 4 * width * y; from < 4 * width * (y + 1); from += 4, to += 4) {
      let levels = 0;
      for (let at = from; at < from + 4; at++) levels = Math.max(levels, Math.abs(first[at] - second[at]));
      const isVisible = levels > VISIBLE_LEVELS;
      if (levels === 0) equal++;
      if (isVisible) visible++;
      data[to] = isVisible ? 255 : 10 + 6 * levels;
      data[to + 1] = isVisible ? 214 : 9 + 14 * levels;
      data[to + 2] = isVisible ? 90 : levels === 0 ? 14 : 70 + 23 * levels;
      data[to + 3] = 255;
    }
  }
  return { equal: equal / (width * height), visible: visible / (width * height) };
}
