import { expect, test } from 'vitest';

test("SoftGL takes the place of the browser's WebGL", () => {
  const gl = document.createElement('canvas').getContext('webgl2');
  expect(gl.getParameter(gl.VERSION)).toContain('SoftGL');
});
