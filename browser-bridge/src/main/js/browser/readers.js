// Everything that reads a canvas gets the drawing buffer of a SoftGL one, not the last frame that was shown.
import { queueMicrotask, queueTask } from '#worker/timers.js';
import { findContext } from '../canvas/realms.js';
import { elementPrototype as element } from '../canvas/scope.js';
import { wrapConstructor, wrapMethod } from '../canvas/wrap.js';
import { toDataUrl } from '../images/pictures.js';
import { toImageData } from '../images/scratch.js';
import { straightBitmaps } from '../images/sources.js';

/** @typedef {import('../core/context.js').Context & { display: import('./display.js').CanvasDisplay }} Context */

const contextOf = /** @type {(canvas: unknown) => Context | undefined} */ (findContext);

/** @param {unknown} source */
const standIn = (source) => contextOf(source)?.display.snapshot() ?? source;

/** @param {unknown[]} values of which the first is a source */
function withStandIn(values) {
  if (values.length > 0) values[0] = standIn(values[0]);
  return values;
}

/**
 * The arguments of a `drawImage` that copies a part of a SoftGL canvas pixel for pixel, with that part alone as the source.
 * A filter would need the pixels around it too.
 *
 * @param {CanvasRenderingContext2D} surface
 * @param {any[]} values
 */
function withPart(surface, values) {
  const context = values.length === 9 && contextOf(values[0]);
  if (!context) return undefined;
  const [, x, y, width, height, left, top, shownWidth, shownHeight] = values;
  const { a, b, c, d, e, f } = surface.getTransform();
  const keepsSize = a === 1 && b === 0 && c === 0 && d === 1 && width === shownWidth && height === shownHeight;
  const isCopy = keepsSize && [x, y, width, height, left, top, e, f].every(Number.isInteger);
  const part = isCopy && context.display.snapshotOf({ x, y, width, height });
  return part ? [part, left, top] : undefined;
}

/**
 * SoftGL writes PNG files itself, because a 2D canvas would lose the colours under low alpha.
 *
 * @param {Context} context
 * @param {unknown} type
 */
function exactPng(context, type = 'image/png') {
  const { width, height } = context.canvas;
  const applies = `${type}`.toLowerCase() === 'image/png' && context.colorSpace() === 'srgb' && width > 0 && height > 0;
  return applies ? context.display.encodePng() : undefined;
}

/** @param {Uint8Array<ArrayBuffer>} file */
const toBlob = (file) => new Blob([file], { type: 'image/png' });

/**
 * @param {object | undefined} prototype
 * @param {string} name
 * @param {(context: Context, native: Function, values: any[]) => unknown} call for SoftGL's canvases alone
 */
function wrapExport(prototype, name, call) {
  wrapMethod(prototype, name, (native, canvas, values) => {
    const context = contextOf(canvas);
    return context ? call(context, native, values) : Reflect.apply(native, canvas, values);
  });
}

function wrapExports() {
  const offscreen = globalThis.OffscreenCanvas?.prototype;
  wrapExport(element, 'toDataURL', (context, native, values) => {
    const file = exactPng(context, values[0]);
    return file ? toDataUrl(file) : Reflect.apply(native, context.display.snapshot(), values);
  });
  wrapExport(element, 'toBlob', (context, native, values) => {
    const file = typeof values[0] === 'function' && exactPng(context, values[1]);
    if (file) queueTask(() => values[0](toBlob(file)));
    else Reflect.apply(native, context.display.snapshot(), values);
  });
  wrapExport(offscreen, 'convertToBlob', async (context, native, values) => {
    const file = exactPng(context, values[0]?.type);
    return file ? toBlob(file) : Reflect.apply(native, context.display.snapshot(new OffscreenCanvas(1, 1)), values);
  });
  wrapExport(offscreen, 'transferToImageBitmap', (context, native) => {
    if (context.gl.isContextLost()) throw new DOMException('The context is lost.', 'InvalidStateError');
    const bitmap = native.call(context.display.snapshot(new OffscreenCanvas(1, 1)));
    context.call('clearDrawingBuffer');
    return bitmap;
  });
}

/** A stream takes a requested frame when the canvas next changes, which must be by the picture of this moment. */
function wrapFrameRequests() {
  wrapExport(element, 'captureStream', (context, native, values) => {
    const stream = Reflect.apply(native, context.canvas, values);
    if (values[0] === undefined) context.display.streamTo(stream);
    return stream;
  });
  // Firefox has the method on the stream.
  for (const owner of ['CanvasCaptureMediaStreamTrack', 'CanvasCaptureMediaStream']) {
    wrapMethod(Reflect.get(globalThis, owner)?.prototype, 'requestFrame', (native, stream, values) => {
      Reflect.apply(native, stream, values);
      const context = contextOf(stream.canvas);
      if (context) queueMicrotask(() => context.display.showNow());
    });
  }
}

/** @param {import('../idl/interfaces.js').Interfaces} interfaces */
export function wrapReaders(interfaces) {
  wrapExports();
  for (const surface of [globalThis.CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D]) {
    wrapMethod(surface?.prototype, 'drawImage', (native, receiver, values) =>
      Reflect.apply(native, receiver, withPart(receiver, values) ?? withStandIn(values)),
    );
    wrapMethod(surface?.prototype, 'createPattern', (native, receiver, values) =>
      Reflect.apply(native, receiver, withStandIn(values)),
    );
  }
  wrapMethod(globalThis, 'createImageBitmap', (native, receiver, values) => {
    const context = contextOf(values[0]);
    const isStraight = values.at(-1)?.premultiplyAlpha === 'none';
    if (context && context.width > 0 && context.height > 0) {
      const picture = context.display.straightPicture(isStraight);
      values[0] = picture ? toImageData(picture, context.colorSpace()) : context.display.snapshot();
    }
    const made = Reflect.apply(native, receiver, values);
    if (!isStraight) return made;
    return made.then((/** @type {ImageBitmap} */ bitmap) => (straightBitmaps.add(bitmap), bitmap));
  });
  wrapConstructor('VideoFrame', (native, values, newTarget) =>
    Reflect.construct(native, values.map(standIn), newTarget),
  );
  wrapFrameRequests();
  for (const natives of interfaces.contextNatives) {
    for (const name of ['texImage2D', 'texSubImage2D', 'texImage3D', 'texSubImage3D']) {
      wrapMethod(natives, name, (native, gl, values) => Reflect.apply(native, gl, values.map(standIn)));
    }
  }
}
