// Takes the DOM's name: jsdom, happy-dom, or jsdom-with-canvas, which has a 2D library.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { after, test } from 'node:test';
import { addToWindow } from 'softgl/jsdom';
import { GREEN, TEXELS, TEXELS_PNG, corner, fill, texels } from './kit.mjs';

const dom = process.argv[2];
const require = createRequire(import.meta.url);
if (dom === 'jsdom-with-canvas') {
  // jsdom asks for `canvas`, which needs a compiler. This library has its interface.
  const load = Module._load;
  const library = require('@napi-rs/canvas/node-canvas');
  Object.defineProperty(library.CanvasRenderingContext2D.prototype, 'canvas', { set() {} });
  Module._load = (name, ...rest) => (name === 'canvas' ? library : load(name, ...rest));
}
const window = dom === 'happy-dom' ? new (await import('happy-dom')).Window() : new (require('jsdom').JSDOM)().window;
addToWindow(window);
const { document } = window;
const globals = ['document', 'Blob', 'ProgressEvent', 'HTMLImageElement'];
if (dom === 'happy-dom')
  globals.push(
    'fetch',
    'Request',
    'Headers',
    'Response',
    'AbortController',
    'AbortSignal',
    'ImageBitmap',
    'createImageBitmap',
  );
for (const name of globals) globalThis[name] = window[name];
globalThis.self = window;
after(() => window.close());

const THREE = await import('three');
const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
const context = () => document.createElement('canvas').getContext('webgl2');
const dataUrl = `data:image/png;base64,${TEXELS_PNG.toString('base64')}`;
const blobUrl = (bytes) => window.URL.createObjectURL(new window.Blob([bytes]));

test('TextureLoader loads data: and blob: URLs', async () => {
  for (const url of [dataUrl, blobUrl(TEXELS_PNG)]) {
    const { image } = await new THREE.TextureLoader().loadAsync(url);
    assert.deepEqual([image.width, image.naturalHeight, image.complete], [2, 1, true]);
    assert.deepEqual(texels(context(), image, 2), TEXELS);
  }
});

test('an image tells once of its last source', async () => {
  const image = new window.Image();
  const heard = [];
  image.onload = image.onerror = ({ type }) => heard.push(type);
  image.src = blobUrl('no image');
  await assert.rejects(image.decode(), { name: 'EncodingError' });
  image.src = blobUrl(TEXELS_PNG);
  image.setAttribute('src', dataUrl);
  await image.decode();
  assert.deepEqual(heard, ['error', 'load']);
});

test('GLTFLoader loads a texture from a data: URL, and from a buffer by way of a blob: URL', async () => {
  const model = JSON.parse(fs.readFileSync('node/die.gltf', 'utf8'));
  model.buffers.push({ uri: dataUrl, byteLength: TEXELS_PNG.length });
  model.bufferViews.push({ buffer: model.buffers.length - 1, byteLength: TEXELS_PNG.length });
  for (const image of [{ uri: dataUrl }, { bufferView: model.bufferViews.length - 1, mimeType: 'image/png' }]) {
    const { scene } = await new GLTFLoader().parseAsync(JSON.stringify({ ...model, images: [image] }), '');
    assert.deepEqual(texels(context(), scene.children[0].material.map.image, 2), TEXELS);
  }
});

if (dom === 'happy-dom') {
  test('an OffscreenCanvas has WebGL', async () => {
    const canvas = new window.OffscreenCanvas(4, 4);
    const lost = new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve));
    const gl = canvas.getContext('webgl2');
    canvas.width = 9;
    assert.equal(gl.drawingBufferWidth, 9);
    fill(gl);
    assert.deepEqual(texels(context(), await window.createImageBitmap(await canvas.convertToBlob())), GREEN);
    assert.deepEqual(texels(context(), canvas.transferToImageBitmap()), GREEN);
    assert.deepEqual(corner(gl), [0, 0, 0, 0]);
    gl.getExtension('WEBGL_lose_context').loseContext();
    await lost;
  });
}

if (dom === 'jsdom-with-canvas') {
  test('pictures pass between 2D and WebGL', async () => {
    const image = Object.assign(new window.Image(), { src: blobUrl(TEXELS_PNG) });
    await image.decode();
    for (const source of [fill(context()).canvas, image]) {
      const canvas = document.createElement('canvas');
      canvas.getContext('2d').drawImage(source, 0, 0);
      assert.deepEqual(texels(context(), canvas), GREEN);
    }
  });
}
