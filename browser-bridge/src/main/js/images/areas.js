// The rectangle of a source that an upload needs, so that no more of it is read.

/** @typedef {import('./pictures.js').Picture} Picture */
/** @typedef {{ x: number, y: number, width: number, height: number, fromBottom: boolean }} Selection As the page gave it. */
/** @typedef {{ imageWidth: number, imageHeight: number, x: number, y: number, width: number, height: number }} Area */
/** @typedef {Picture & Area} Part The pixels of an area. */

/**
 * A selection that is empty or reaches outside will not be uploaded. One pixel is read even so, for a tainted source to
 * throw.
 *
 * @param {number} imageWidth
 * @param {number} imageHeight
 * @param {Selection} [selection] everything, if there is none
 * @returns {Area}
 */
export function areaOf(imageWidth, imageHeight, selection) {
  const whole = { imageWidth, imageHeight, x: 0, y: 0, width: imageWidth, height: imageHeight };
  if (!selection) return whole;
  const { x, y, width, height, fromBottom } = selection;
  const fits = width > 0 && height > 0 && x + width <= imageWidth && y + height <= imageHeight;
  if (!fits) return { ...whole, width: Math.min(imageWidth, 1), height: Math.min(imageHeight, 1) };
  return { ...whole, x, y: fromBottom ? imageHeight - y - height : y, width, height };
}

/** @type {(picture: Picture, selection?: Selection) => Part} */
export function crop({ data, width, height }, selection) {
  const area = areaOf(width, height, selection);
  const pixelBytes = data.length / (width * height);
  const rowBytes = area.width * pixelBytes;
  const startOf = (/** @type {number} */ row) => ((area.y + row) * width + area.x) * pixelBytes;
  if (area.width === width) return { ...area, data: data.subarray(startOf(0), startOf(area.height)) };
  const rows = new Uint8Array(area.height * rowBytes);
  for (let row = 0; row < area.height; row++)
    rows.set(data.subarray(startOf(row), startOf(row) + rowBytes), row * rowBytes);
  return { ...area, data: rows };
}
