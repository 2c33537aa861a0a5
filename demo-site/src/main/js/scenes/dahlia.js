import { setAttribute, setIndices, useProgram } from './kit.js';

const PETALS = 200;
const ROWS = 9;
const COLUMNS = 8;

const VERTEX = /* glsl */ `#version 300 es
  in vec2 grid; // along the petal from 0 to 1, and across it from -1 to 1
  uniform float growth;
  uniform mat4 pose;
  uniform vec2 zoom;
  out vec3 color, edgeColor;
  out vec2 place;

  vec3 petal(vec2 at, float age) {
    // A young petal curls over the heart. An old one lies back, and at last shrinks away behind the rest.
    float open = sqrt(age);
    float size = mix(0.24, 1.0, open) * smoothstep(0.0, 0.1, 1.0 - age) * smoothstep(0.0, 0.01, age);
    float lean = mix(-0.75, 1.85, pow(age, 0.52)) + mix(-1.3, 0.22, sqrt(open)) * (at.x - 0.5);
    vec2 along = vec2(sin(lean), cos(lean));
    vec2 root = vec2(0.36 * sin(1.9 * open), 0.42 * cos(1.9 * open));

    float swell = at.x * at.x;
    float width = (0.3 - 0.3 * at.x + 0.5 * swell) * (1.0 - swell * at.x);
    float curl = mix(2.3, 1.0, at.x) * mix(1.15, 0.85, age);
    vec2 section = width / curl * vec2(sin(curl * at.y), 1.0 - cos(curl * at.y));
    vec2 spine = root + size * (0.86 * at.x * along + section.y * vec2(-along.y, along.x));
    return vec3(spine.x, size * section.x, spine.y);
  }

  void main() {
    float age = (float(gl_InstanceID) + fract(growth)) / ${PETALS}.0;
    float angle = 2.3999632 * (float(gl_InstanceID) - floor(growth)); // the golden angle
    mat3 turn = mat3(pose) * mat3(cos(angle), sin(angle), 0, -sin(angle), cos(angle), 0, 0, 0, 1);
    vec3 point = petal(grid, age);
    vec3 along = point - petal(grid - vec2(0.02, 0), age);
    vec3 across = petal(grid + vec2(0, 0.02), age) - point;
    vec3 normal = turn * normalize(cross(along, across) + 1e-12);
    point = turn * point;

    vec3 light = normalize(vec3(-0.5, 0.7, 0.6));
    vec3 tip = mix(vec3(1, 0.08, 0.16), vec3(1, 0.5, 0.24), smoothstep(0.0, 0.45, age));
    tip = mix(tip, vec3(1, 0.42, 0.52), smoothstep(0.4, 0.9, age));
    vec3 pigment = mix(vec3(0.9, 0.005, 0.14), tip, smoothstep(0.52, 1.08, grid.x + 0.12 * grid.y * grid.y));
    float exposure = mix(0.06, 1.0, smoothstep(0.2, 0.9, grid.x + 0.1 * grid.y * grid.y));
    float sunny = smoothstep(-0.9, 0.7, dot(normalize(point), light));
    float direct = 0.5 + 0.5 * dot(faceforward(normal, vec3(0, 0, -1), normal), light);
    vec3 lit = mix(vec3(0.36, 0.14, 0.56), vec3(1.45, 1.3, 1.1), direct * direct * mix(0.35, 1.0, sunny));
    color = sqrt(pigment * exposure * lit);
    edgeColor = sqrt(mix(tip, vec3(1, 0.85, 0.8), 0.45) * exposure * mix(vec3(0.5, 0.35, 0.7), vec3(1.1), sunny));
    place = grid;

    float distance = 5.0 - point.z;
    gl_Position = vec4(point.xy * zoom, -point.z, distance);
  }`;

const FRAGMENT = /* glsl */ `#version 300 es
  precision highp float;
  in vec3 color, edgeColor;
  in vec2 place;
  out vec4 pixel;

  void main() {
    float vein = abs(fract(2.5 * place.y) - 0.5);
    float edge = smoothstep(0.7, 1.05, abs(place.y));
    pixel = vec4(mix(color * (1.0 - vec3(0.1, 0.3, 0.2) * vein * vein), edgeColor, edge), 1);
  }`;

// A dark disc behind the petals, so that the page does not show between their stalks.
const HEART_VERTEX = /* glsl */ `#version 300 es
  uniform vec2 zoom;

  void main() {
    float angle = 0.785 * float(gl_VertexID);
    gl_Position = vec4(0.7 * zoom * vec2(cos(angle), sin(angle)), 2, 5);
  }`;

const HEART_FRAGMENT = /* glsl */ `#version 300 es
  out mediump vec4 pixel;

  void main() {
    pixel = vec4(0.17, 0.01, 0.08, 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', attributes));
  const heartUniform = useProgram(gl, HEART_VERTEX, HEART_FRAGMENT);
  const heart = gl.getParameter(gl.CURRENT_PROGRAM);
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  const petals = gl.getParameter(gl.CURRENT_PROGRAM);

  const grid = [];
  const indices = [];
  for (let row = 0; row <= ROWS; row++) {
    for (let column = 0; column <= COLUMNS; column++) {
      // The rows crowd towards the tip, where the outline bends most.
      grid.push(0.995 - 0.97 * (1 - row / ROWS) ** 1.8, (2 * column) / COLUMNS - 1);
      const corner = row * (COLUMNS + 1) + column;
      const above = corner + COLUMNS + 1;
      if (row < ROWS && column < COLUMNS) indices.push(corner, corner + 1, above, above, corner + 1, above + 1);
    }
  }
  setAttribute(gl, 'grid', 2, grid);
  setIndices(gl, indices);
  gl.enable(gl.DEPTH_TEST);

  return {
    gl,
    frame(seconds) {
      const pose = new DOMMatrix().rotate(-16 + 7 * Math.sin(0.37 * seconds), -14 + 12 * Math.sin(0.23 * seconds), 0);
      const zoom = [(3.95 * canvas.height) / canvas.width, 3.95];
      gl.useProgram(petals);
      gl.uniformMatrix4fv(uniform('pose'), false, pose.rotate(0, 0, 2 * seconds).toFloat32Array());
      gl.uniform1f(uniform('growth'), (5 * seconds) % 2584); // so many golden angles are whole turns, nearly
      gl.uniform2fv(uniform('zoom'), zoom);
      gl.viewport(0, 0, canvas.width, canvas.height);
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.drawElementsInstanced(gl.TRIANGLES, indices.length, gl.UNSIGNED_SHORT, 0, PETALS);
      gl.useProgram(heart);
      gl.uniform2fv(heartUniform('zoom'), zoom);
      gl.drawArrays(gl.TRIANGLE_FAN, 0, 8);
    },
  };
};
