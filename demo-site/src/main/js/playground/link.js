// A shader as the part of an address after its #, which browsers do not send to the server.

export const PREFIX = '#shader=';
/** A short link could otherwise unpack to more than a text box can hold. */
const MAX_BYTES = 200_000;

/** @param {string} source */
export async function toFragment(source) {
  const packed = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Throws if the link is damaged or too long.
 *
 * @param {string} fragment
 */
export async function fromFragment(fragment) {
  const binary = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    length += part.value.length;
    if (length > MAX_BYTES) throw new RangeError(`The shader is longer than ${MAX_BYTES} bytes.`);
  }
  return new Blob(parts).text();
}
