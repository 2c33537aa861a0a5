// Workers fake a document, an HTMLCanvasElement and a canvas's ownerDocument for their libraries, so those tell nothing.
import { className } from '../idl/conversions.js';

export const inWorker = 'WorkerGlobalScope' in globalThis;

export const elementPrototype = inWorker ? undefined : globalThis.HTMLCanvasElement?.prototype;

/** @param {unknown} canvas of any frame */
export const isOffscreen = (canvas) => className(canvas) === 'OffscreenCanvas';
