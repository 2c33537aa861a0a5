/* global test, expect */
test('a canvas draws real pixels', () => {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl');
  canvas.width = 8;
  gl.clearColor(1, 0.2, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);

  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  expect([...pixel]).toEqual([255, 51, 0, 255]);
  expect(gl).toBeInstanceOf(WebGLRenderingContext);
  expect(gl.drawingBufferWidth).toBe(8);
  expect(canvas.toDataURL()).toMatch(/^data:image\/png;base64,iVBOR/);
});
