import { setAttribute, setIndices, useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  attribute vec3 position, normal;
  uniform mat4 model;
  uniform float aspect;
  varying vec3 place, facing, paint;

  void main() {
    place = (model * vec4(position, 1)).xyz;
    facing = (model * vec4(normal, 0)).xyz;
    paint = mat3(1, 0.25, 0.42, 1, 0.7, 0.33, 0.35, 0.45, 1) * abs(normal);
    gl_Position = vec4(3.0 * place.x / aspect, 3.0 * place.y, -1.2 * place.z - 2.2, -place.z);
  }`;

const FRAGMENT = /* glsl */ `
  precision mediump float;
  varying vec3 place, facing, paint;

  void main() {
    vec3 light = normalize(vec3(-1, 2.5, -2) - place);
    float diffuse = max(dot(facing, light), 0.0);
    float gleam = pow(max(dot(facing, normalize(light - normalize(place))), 0.0), 40.0);
    gl_FragColor = vec4(paint * (0.35 + 0.8 * diffuse) + 0.3 * gleam, 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);

  const positions = [];
  const normals = [];
  const indices = [];
  for (let face = 0; face < 6; face++) {
    const side = face < 3 ? 1 : -1;
    const turn = (/** @type {number[]} */ vector) => vector.map((_, axis) => vector[(axis + face) % 3]);
    for (const across of [-1, 1]) {
      for (const up of [-1, 1]) {
        positions.push(...turn([side, across, up]));
        normals.push(...turn([side, 0, 0]));
      }
    }
    indices.push(...[0, 1, 2, 2, 1, 3].map((corner) => 4 * face + corner));
  }
  setAttribute(gl, 'position', 3, positions);
  setAttribute(gl, 'normal', 3, normals);
  setIndices(gl, indices);
  gl.uniform1f(uniform('aspect'), canvas.width / canvas.height);
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(0.07, 0.06, 0.1, 1);

  return {
    gl,
    frame(seconds) {
      const model = new DOMMatrix()
        .translate(0, 0, -7)
        .rotate(28, 0, 0)
        .rotate(0, 35 + 25 * seconds, 11 * seconds);
      gl.uniformMatrix4fv(uniform('model'), false, model.toFloat32Array());
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_SHORT, 0);
    },
  };
};
