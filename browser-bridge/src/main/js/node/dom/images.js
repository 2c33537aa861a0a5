// <img> elements that load PNG and JPEG files from data: and blob: URLs. Any other source is left to the DOM.
import timers from 'node:timers/promises';
import { wrapMethod, wrapSetter } from '../../canvas/wrap.js';
import { blobAt, bytesOfBlob } from '../blobs.js';
import { bytesOfDataUrl, decodeImage, isPngOrJpeg } from '../images.js';
import { loaded } from '../sources.js';
import { windowOf } from './canvases.js';

/**
 * @typedef {object} Request
 * @property {string} url
 * @property {boolean} complete
 * @property {import('../../images/sources.js').Pixels} [pixels]
 * @property {Promise<void>} [settled]
 * @property {Event} [event] the one that tells of its end
 */

/** Kept from before a test fakes the timers, which does not stop a browser's images either. */
const { setImmediate } = timers;
/** @type {WeakMap<object, Request>} */
const requests = new WeakMap();

/** @type {Record<string, (request: Request, image: Element) => unknown>} undefined leaves it to the DOM */
const ATTRIBUTES = {
  complete: ({ complete }) => complete,
  currentSrc: ({ url }) => url,
  naturalWidth: ({ pixels }) => pixels?.width,
  naturalHeight: ({ pixels }) => pixels?.height,
  width: ({ pixels }, image) => (image.hasAttribute('width') ? undefined : pixels?.width),
  height: ({ pixels }, image) => (image.hasAttribute('height') ? undefined : pixels?.height),
};

/** @type {(prototype: any, window: any) => void} */
export function wrapImageElements(prototype, window) {
  /** @type {(native: Function, image: any, values: any[], url: unknown) => void} */
  const setSource = (native, image, values, url) => {
    load(image, `${url}`.trim(), windowOf(image, window));
    Reflect.apply(native, image, values);
  };
  wrapSetter(prototype, 'src', (native, image, values) => setSource(native, image, values, values[0]));
  for (const name of ['setAttribute', 'removeAttribute']) {
    wrapMethod(prototype, name, (native, image, values) =>
      /^src$/i.test(values[0]) ? setSource(native, image, values, values[1]) : Reflect.apply(native, image, values),
    );
  }
  for (const [name, own] of Object.entries(ATTRIBUTES)) {
    const native = Object.getOwnPropertyDescriptor(prototype, name)?.get;
    Object.defineProperty(prototype, name, {
      get() {
        const request = requests.get(this);
        return (request && own(request, this)) ?? native?.call(this);
      },
    });
  }
  const { decode } = prototype;
  prototype.decode = async function () {
    const request = requests.get(this);
    if (!request) return decode?.call(this);
    await request.settled;
    if (!request.pixels) throw new window.DOMException('The source image cannot be decoded.', 'EncodingError');
  };
}

/** @type {(image: Element, url: string, window: any) => void} */
function load(image, url, window) {
  requests.delete(image);
  loaded.delete(image);
  const file = bytesOfDataUrl(url);
  if (!url.startsWith('blob:') && !(file && isPngOrJpeg(file))) return;

  /** @type {Request} */
  const request = { url, complete: false };
  requests.set(image, request);
  loaded.set(image, () => request.pixels);
  for (const type of ['load', 'error']) image.addEventListener(type, hushTheDom, true);
  // The page may revoke the URL as soon as it is set.
  const blob = file ? undefined : blobAt(url);
  request.settled = (async () => {
    await setImmediate();
    const bytes = blob ? await bytesOfBlob(blob) : file;
    if (requests.get(image) !== request) return;
    request.pixels = bytes && decodeImage(bytes);
    request.complete = true;
    request.event = /** @type {Event} */ (new window.Event(request.pixels ? 'load' : 'error'));
    image.dispatchEvent(request.event);
  })();
}

/**
 * The DOM may report on the same source, and the page should hear of it once.
 *
 * @param {Event} event
 */
function hushTheDom(event) {
  const request = requests.get(/** @type {object} */ (event.target));
  if (request && event !== request.event) event.stopImmediatePropagation();
}
