// fetch for the data: and blob: URLs of a simulated DOM, through which loaders get a model's buffers.
import vm from 'node:vm';
import { wrapMethod } from '../../canvas/wrap.js';
import { blobAt, bytesOfBlob } from '../blobs.js';

/** @param {any} window */
export function addFetch(window) {
  if (!window.fetch) lendFetch(window);
  wrapMethod(window, 'fetch', (native, receiver, values) => {
    const url = `${values[0]?.url ?? values[0]}`;
    const blob = url.startsWith('blob:') && blobAt(url);
    if (!blob) return Reflect.apply(native, receiver, values);
    const headers = { 'Content-Type': blob.type };
    return bytesOfBlob(blob).then((bytes) => new window.Response(bytes, { headers }));
  });
}

/**
 * jsdom has none, and Jest hides Node's from a test.
 *
 * @param {any} window
 */
function lendFetch(window) {
  /** @type {typeof globalThis} */
  const node = vm.runInThisContext('globalThis');
  const { fetch, AbortController, Headers, Request: NodeRequest, Response: NodeResponse } = node;

  class Request extends NodeRequest {
    /**
     * @param {any} input
     * @param {RequestInit} [options]
     */
    constructor(input, options) {
      // Node takes neither a relative URL nor jsdom's signals.
      const controller = new AbortController();
      const signal = options?.signal;
      if (signal?.aborted) controller.abort(signal.reason);
      signal?.addEventListener('abort', () => controller.abort(signal.reason));
      super(
        input instanceof NodeRequest ? input : new URL(input, window.document.baseURI).href,
        signal ? { ...options, signal: controller.signal } : options,
      );
    }
  }

  class Response extends NodeResponse {
    /** Node's own would be no `instanceof ArrayBuffer` under Jest. */
    async arrayBuffer() {
      return new Uint8Array(await super.arrayBuffer()).slice().buffer;
    }
  }

  window.Headers ??= Headers;
  window.Request ??= Request;
  window.Response ??= Response;
  window.fetch = async (/** @type {any} */ input, /** @type {RequestInit} */ options) =>
    Object.setPrototypeOf(await fetch(new Request(input, options)), Response.prototype);
}
