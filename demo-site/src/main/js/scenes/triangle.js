import { setAttribute, useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  attribute vec2 position;
  attribute vec3 color;
  uniform float angle, aspect;
  varying vec3 shade;

  void main() {
    vec2 turned = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * position;
    gl_Position = vec4(turned.x / aspect, turned.y, 0, 1);
    shade = color;
  }`;

const FRAGMENT = /* glsl */ `
  precision mediump float;
  varying vec3 shade;

  void main() {
    gl_FragColor = vec4(shade, 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  setAttribute(gl, 'position', 2, [0, 0.8, -0.69, -0.4, 0.69, -0.4]);
  setAttribute(gl, 'color', 3, [1, 0.15, 0.4, 1, 0.85, 0.3, 0.2, 0.5, 1]);
  gl.uniform1f(uniform('aspect'), canvas.width / canvas.height);
  gl.clearColor(0.07, 0.06, 0.1, 1);

  return {
    gl,
    frame(seconds) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.uniform1f(uniform('angle'), 0.4 * seconds);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
  };
};
