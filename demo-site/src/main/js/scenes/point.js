import { useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  uniform vec2 center;
  uniform float size;

  void main() {
    gl_Position = vec4(center, 0, 1);
    gl_PointSize = size;
  }`;

const FRAGMENT = /* glsl */ `
  precision mediump float;

  void main() {
    // A point is a square. This one keeps the disc inside it.
    if (distance(gl_PointCoord, vec2(0.5)) > 0.5) discard;
    gl_FragColor = vec4(mix(vec3(1, 0.75, 0.45), vec3(0.95, 0.2, 0.45), gl_PointCoord.y), 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  gl.uniform1f(uniform('size'), canvas.height / 4);
  gl.clearColor(0.07, 0.06, 0.1, 1);

  return {
    gl,
    frame(seconds) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.uniform2f(uniform('center'), 0.5 * Math.sin(seconds), 0.35 * Math.sin(2 * seconds));
      gl.drawArrays(gl.POINTS, 0, 1);
    },
  };
};
