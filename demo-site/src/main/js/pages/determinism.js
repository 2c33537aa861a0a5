/* global ReferenceScenes */
import { release, startSoftGL } from '../shell/contexts.js';
import { create, find } from '../shell/page.js';

/** @param {Uint8Array<ArrayBuffer>} bytes */
async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Draws a reference scene on its card, and returns whether its hash is the one that the build wrote there.
 *
 * @param {string} name
 */
async function check(name) {
  const { size } = ReferenceScenes;
  /** @type {WebGLRenderingContext | undefined} */
  let gl;
  const pixels = ReferenceScenes.render(name, (type, width, attributes) => {
    const canvas = create('canvas', { width, height: width });
    return (gl = /** @type {WebGLRenderingContext} */ (canvas.getContext(type, attributes)));
  });
  if (gl) release(gl);

  // The very bytes that are hashed, the right way up and opaque.
  const image = new ImageData(size, size);
  for (let y = 0; y < size; y++) {
    image.data.set(pixels.subarray(4 * size * y, 4 * size * (y + 1)), 4 * size * (size - 1 - y));
  }
  for (let alpha = 3; alpha < image.data.length; alpha += 4) image.data[alpha] = 255;
  find('canvas', `picture-${name}`).getContext('2d')?.putImageData(image, 0, 0);

  const hash = await sha256(pixels);
  const isSame = hash === find('dd', `jvm-${name}`).textContent;
  find('dd', `here-${name}`).textContent = find('dd', `here-${name}`).title = hash;
  find('span', `result-${name}`).textContent = isSame ? 'Same' : 'Different';
  find('span', `result-${name}`).classList.add(isSame ? 'is-right' : 'is-wrong');
  return isSame;
}

async function checkAll() {
  const verdict = find('p', 'verdict');
  if (!crypto.subtle) {
    verdict.textContent = 'Browsers compute SHA-256 only on HTTPS or localhost, and this page is on neither.';
    return;
  }
  SoftGL.install({ mode: 'always', workers: 0 });
  const { names } = ReferenceScenes;
  let same = 0;
  for (const [index, name] of names.entries()) {
    verdict.textContent = `Drawing frame ${index + 1} of ${names.length}…`;
    await new Promise((resolve) => setTimeout(resolve));
    if (await check(name)) same++;
  }
  const isAll = same === names.length;
  verdict.classList.add(isAll ? 'is-right' : 'is-wrong');
  verdict.textContent = `${same} of ${names.length} frames are identical, bit for bit.${isAll ? '' : ' That is a bug in SoftGL.'}`;
}

if (startSoftGL()) checkAll();
