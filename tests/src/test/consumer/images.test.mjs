import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as skia from '@napi-rs/canvas';
import { PNG } from 'pngjs';
import { addGlobals, createContext, loadImage } from 'softgl';
import { GREEN, TEXELS, TEXELS_PNG, texels } from './kit.mjs';

const gl = createContext(1, 1, { version: 2 });
const green = skia.createCanvas(8, 8);
Object.assign(green.getContext('2d'), { fillStyle: '#0f0' }).fillRect(0, 0, 8, 8);
fs.writeFileSync('texels.png', TEXELS_PNG);

test('loadImage takes every way to name a file', async () => {
  const blob = new Blob([TEXELS_PNG]);
  const urls = [
    pathToFileURL('texels.png'),
    `data:image/png;base64,${TEXELS_PNG.toString('base64')}`,
    URL.createObjectURL(blob),
  ];
  for (const file of ['texels.png', ...urls, blob, TEXELS_PNG, await blob.arrayBuffer()]) {
    assert.deepEqual(texels(gl, await loadImage(file), 2), TEXELS);
  }
});

test('loadImage reads JPEG, and PNG of 16 bits', async () => {
  const { data } = await loadImage(green.toBuffer('image/jpeg'));
  GREEN.forEach((value, i) => assert.ok(Math.abs(data[i] - value) <= 2));
  const shorts = Buffer.from(Uint16Array.from(TEXELS, (value) => 257 * value).buffer);
  const deep = PNG.sync.write({ width: 2, height: 1, data: shorts }, { bitDepth: 16 });
  assert.deepEqual([...(await loadImage(deep)).data], TEXELS);
});

test('loadImage says what is wrong', async () => {
  await assert.rejects(loadImage('package.json'), /'package.json' is not a PNG or JPEG/);
  await assert.rejects(loadImage(TEXELS_PNG.subarray(0, 30)), /damaged/);
  await assert.rejects(loadImage('absent.png'), { code: 'ENOENT' });
  await assert.rejects(loadImage(7), TypeError);
});

test('the canvases and images of a 2D library are textures', async () => {
  assert.deepEqual(texels(gl, green), GREEN);
  assert.deepEqual(texels(gl, { width: 8, height: 8, getContext: (type) => green.getContext(type) }), GREEN);
  assert.deepEqual(texels(gl, await skia.loadImage(green.toBuffer('image/webp', 100))), GREEN);
  assert.deepEqual(texels(gl, await skia.loadImage('texels.png'), 2), TEXELS);
  assert.throws(() => texels(gl, { width: 1, height: 1 }), TypeError);
});

test('an image keeps its picture when its file changes', async () => {
  fs.writeFileSync('changing.png', TEXELS_PNG);
  const image = await skia.loadImage('changing.png');
  fs.writeFileSync('changing.png', PNG.sync.write({ width: 2, height: 1, data: Buffer.from(TEXELS).fill(255, 0, 4) }));
  assert.deepEqual(texels(gl, image), GREEN);
});

test('the interfaces become global on request, as twgl needs', async () => {
  assert.equal(globalThis.WebGLTexture, undefined);
  addGlobals();
  const twgl = await import('twgl.js');
  const { framebuffer } = twgl.createFramebufferInfo(gl, undefined, 4, 4);
  assert.ok(framebuffer instanceof WebGLFramebuffer);
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), WebGL2RenderingContext.FRAMEBUFFER_COMPLETE);
});
