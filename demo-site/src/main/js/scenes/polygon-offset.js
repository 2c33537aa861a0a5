import { setAttribute, useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  attribute vec2 corner;
  uniform mat4 model;
  uniform float aspect;

  void main() {
    vec4 place = model * vec4(corner, 0, 1);
    gl_Position = vec4(3.0 * place.x / aspect, 3.0 * place.y, -1.2 * place.z - 2.2, -place.z);
  }`;

const FRAGMENT = /* glsl */ `
  precision mediump float;
  uniform vec3 color;

  void main() {
    gl_FragColor = vec4(color, 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  setAttribute(gl, 'corner', 2, [-1, -1, 1, -1, -1, 1, 1, 1]);
  gl.uniform1f(uniform('aspect'), canvas.width / canvas.height);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.clearColor(0.07, 0.06, 0.1, 1);

  /** @type {(model: DOMMatrix, color: number[], offset: number) => void} */
  function drawSquare(model, color, offset) {
    gl.uniformMatrix4fv(uniform('model'), false, model.toFloat32Array());
    gl.uniform3fv(uniform('color'), color);
    gl.polygonOffset(offset, offset);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  return {
    gl,
    frame(seconds) {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      for (const x of [-1.5, 1.5]) {
        const card = new DOMMatrix().translate(x, 0, -5.6).rotate(-25, 25 * Math.sin(0.5 * seconds), 0);
        const label = card.rotate(0, 0, 20 + 8 * seconds).scale(0.6);
        drawSquare(card, [0.3, 0.36, 0.9], 0);
        drawSquare(label, [1, 0.72, 0.36], x < 0 ? 0 : -1);
      }
    },
  };
};
