import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import createGL, { WebGL2RenderingContext, WebGLRenderingContext } from 'softgl/gl';
import { GREEN, corner, fill } from './kit.mjs';

test('the package itself is the function, with the interfaces', () => {
  const gl = createRequire(import.meta.url)('softgl');
  assert.equal(gl, createGL);
  assert.ok(gl(1, 1) instanceof WebGLRenderingContext);
  assert.ok(gl(1, 1, { createWebGL2Context: true }) instanceof WebGL2RenderingContext);
  assert.equal(gl.WebGLRenderingContext.STENCIL_TEST, 0x0b90);
  assert.equal(gl(0, 1), null);
});

test('methods need no receiver', () => {
  const gl = createGL(2, 2);
  const { clearColor, clear, getExtension } = gl;
  clearColor(0, 1, 0, 1);
  clear(gl.COLOR_BUFFER_BIT);
  assert.deepEqual(corner(gl), GREEN);
  const { resize } = getExtension('stackgl_resize_drawingbuffer');
  resize(3, 4);
  assert.deepEqual([gl.drawingBufferWidth, gl.drawingBufferHeight], [3, 4]);
});

test('resize and destroy work after the canvas has been replaced', () => {
  const gl = createGL(2, 2);
  assert.deepEqual([gl.canvas.width, Object.hasOwn(gl, 'canvas')], [2, false]);
  const canvas = {};
  gl.canvas = canvas;
  gl.resize(5, 6);
  assert.deepEqual([gl.canvas, gl.drawingBufferWidth, gl.drawingBufferHeight], [canvas, 5, 6]);
  assert.throws(() => gl.resize(0, 1), /dimensions/);
  gl.destroy();
  gl.destroy();
  assert.ok(gl.isContextLost());
});

test('only memory limits the number of contexts', () => {
  const contexts = Array.from({ length: 500 }, () => fill(createGL(64, 64)));
  for (const gl of contexts) assert.deepEqual(corner(gl), GREEN);
});
