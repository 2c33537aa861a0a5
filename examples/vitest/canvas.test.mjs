import { expect, test } from 'vitest';

test('a canvas draws real pixels', () => {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2');
  canvas.setAttribute('width', '8');
  gl.clearBufferfv(gl.COLOR, 0, [1, 0.2, 0, 1]);

  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  expect([...pixel]).toEqual([255, 51, 0, 255]);
  expect(gl.drawingBufferWidth).toBe(8);
  expect(canvas.toDataURL()).toMatch(/^data:image\/png;base64,iVBOR/);
});

test('losing the context fires the event', async () => {
  const canvas = document.createElement('canvas');
  canvas.getContext('webgl').getExtension('WEBGL_lose_context').loseContext();
  const event = await new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve));
  expect(event).toBeInstanceOf(WebGLContextEvent);
});
