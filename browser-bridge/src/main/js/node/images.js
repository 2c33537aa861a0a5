// PNG and JPEG files, read without a native package.
import fs from 'node:fs/promises';
import { Buffer } from 'node:buffer';
import { fileURLToPath } from 'node:url';
import { isView } from '../idl/conversions.js';
import { decodeFile } from '../images/pictures.js';
import { blobAt, bytesOfBlob, isBlob } from './blobs.js';
import { startInNode } from './engine.js';

/** @typedef {import('../images/sources.js').Pixels} Pixels */

/** @param {Uint8Array} file */
export const isPngOrJpeg = (file) => (file[0] === 0x89 && file[1] === 0x50) || (file[0] === 0xff && file[1] === 0xd8);

/**
 * RGBA bytes as the file stores them, with straight alpha; nothing unless it is a sound PNG or JPEG.
 *
 * @param {Uint8Array} file
 * @returns {Pixels | undefined}
 */
export function decodeImage(file) {
  if (!isPngOrJpeg(file)) return undefined;
  const failure = startInNode();
  if (failure) throw new Error(`SoftGL cannot run: ${failure}`);
  const picture = decodeFile(file);
  if (!picture) return undefined;
  const { width, height, data } = picture;
  const hasShorts = data.length > 4 * width * height;
  const channels = hasShorts ? new Uint16Array(data.buffer).map((value) => (value + 128) / 257) : data.buffer;
  return { width, height, data: new Uint8ClampedArray(/** @type {ArrayBuffer} */ (channels)) };
}

/**
 * Nothing for another kind of URL.
 *
 * @param {string} url
 */
export function bytesOfDataUrl(url) {
  const header = /^data:[^,]*?(;base64)?,/i.exec(url);
  if (!header) return undefined;
  const body = url
    .slice(header[0].length)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(body, header[1] ? 'base64' : 'latin1');
}

/** @param {any} file a path, a file:, data: or blob: URL, a Blob, or bytes */
export async function loadImage(file) {
  const image = decodeImage(await bytesOf(file));
  if (image) return image;
  const name = typeof file === 'string' || file.href ? `'${`${file}`.slice(0, 200)}'` : 'the image';
  throw new Error(`SoftGL: ${name} is not a PNG or JPEG file, or is damaged`);
}

/** @type {(file: any) => Promise<Uint8Array>} */
async function bytesOf(file) {
  if (isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (typeof file?.byteLength === 'number') return new Uint8Array(file);
  if (isBlob(file)) return bytesOfBlob(file);
  const name = file?.href ?? file;
  if (typeof name !== 'string') throw new TypeError('SoftGL: loadImage takes a path, a URL, a Blob or bytes');
  if (/^https?:/i.test(name))
    throw new TypeError('SoftGL: loadImage makes no request; fetch the file and pass its Blob');
  if (!name.startsWith('blob:')) return bytesOfDataUrl(name) ?? fs.readFile(pathOf(name));
  const blob = blobAt(name);
  if (!blob) throw new Error(`SoftGL: there is no Blob at ${name}`);
  return bytesOfBlob(blob);
}

/** @param {string} name a path or a file: URL */
export const pathOf = (name) => (name.startsWith('file:') ? fileURLToPath(name) : name);
