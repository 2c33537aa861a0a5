// Everything that reads a canvas gets the drawing buffer of a SoftGL one, not the last frame that was shown.
import { queueTask } from '#worker/timers.js';
import { wrapMethod } from '../canvas/wrap.js';
import { contextsByCanvas } from '../core/context.js';
import { encodeDrawingBuffer, readDrawingBuffer, toDataUrl } from '../images/pictures.js';
import { scratch, toImageData } from '../images/scratch.js';
import { straightBitmaps } from '../images/sources.js';

/** @typedef {import('../core/context.js').Context} Context */

/**
 * A 2D canvas with the picture. That of a lost context is transparent.
 *
 * @param {Context} context
 * @param {HTMLCanvasElement | OffscreenCanvas} [canvas]
 */
function snapshot(context, canvas) {
  const { width, height } = context.canvas;
  const colorSpace = context.colorSpace();
  const picture = width > 0 && height > 0 ? readDrawingBuffer(context, false) : undefined;
  const surface = scratch(picture ?? { width, height }, { colorSpace }, canvas);
  if (picture) surface.putImageData(toImageData(picture, colorSpace), 0, 0);
  return surface.canvas;
}

/** @param {any} source */
function standIn(source) {
  const context = contextsByCanvas.get(source);
  return context ? snapshot(context) : source;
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
  return applies ? encodeDrawingBuffer(context) : undefined;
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
    const context = contextsByCanvas.get(canvas);
    return context ? call(context, native, values) : Reflect.apply(native, canvas, values);
  });
}

function wrapExports() {
  const element = globalThis.HTMLCanvasElement?.prototype;
  const offscreen = globalThis.OffscreenCanvas?.prototype;
  wrapExport(element, 'toDataURL', (context, native, values) => {
    const file = exactPng(context, values[0]);
    return file ? toDataUrl(file) : Reflect.apply(native, snapshot(context), values);
  });
  wrapExport(element, 'toBlob', (context, native, values) => {
    const file = typeof values[0] === 'function' && exactPng(context, values[1]);
    if (file) queueTask(() => values[0](toBlob(file)));
    else Reflect.apply(native, snapshot(context), values);
  });
  wrapExport(offscreen, 'convertToBlob', async (context, native, values) => {
    const file = exactPng(context, values[0]?.type);
    return file ? toBlob(file) : Reflect.apply(native, snapshot(context, new OffscreenCanvas(1, 1)), values);
  });
  wrapExport(offscreen, 'transferToImageBitmap', (context, native) => {
    if (context.gl.isContextLost()) throw new DOMException('The context is lost.', 'InvalidStateError');
    const bitmap = native.call(snapshot(context, new OffscreenCanvas(1, 1)));
    context.call('clearDrawingBuffer');
    return bitmap;
  });
}

/** @param {import('../idl/interfaces.js').Interfaces} interfaces */
export function wrapReaders(interfaces) {
  wrapExports();
  for (const surface of [globalThis.CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D]) {
    for (const name of ['drawImage', 'createPattern']) {
      wrapMethod(surface?.prototype, name, (native, receiver, values) => {
        if (values.length > 0) values[0] = standIn(values[0]);
        return Reflect.apply(native, receiver, values);
      });
    }
  }
  wrapMethod(globalThis, 'createImageBitmap', (native, receiver, values) => {
    const context = contextsByCanvas.get(values[0]);
    const picture = context && context.width > 0 && context.height > 0 && readDrawingBuffer(context, false);
    if (picture) values[0] = toImageData(picture, context.colorSpace());
    const made = Reflect.apply(native, receiver, values);
    if (values.at(-1)?.premultiplyAlpha !== 'none') return made;
    return made.then((/** @type {ImageBitmap} */ bitmap) => (straightBitmaps.add(bitmap), bitmap));
  });
  if (globalThis.VideoFrame) {
    globalThis.VideoFrame = VideoFrame.prototype.constructor = new Proxy(VideoFrame, {
      construct: (target, values, newTarget) => Reflect.construct(target, values.map(standIn), newTarget),
    });
  }
  for (const natives of interfaces.contextNatives) {
    for (const name of ['texImage2D', 'texSubImage2D', 'texImage3D', 'texSubImage3D']) {
      wrapMethod(natives, name, (native, gl, values) => Reflect.apply(native, gl, values.map(standIn)));
    }
  }
}
