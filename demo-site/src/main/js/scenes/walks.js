import { seededRandom, setAttribute, sketch, useProgram } from './kit.js';

const WALKS = 250;
const STEPS = 400;

const VERTEX = /* glsl */ `
  attribute vec4 pair; // two independent walks: their values now, and at their ends
  attribute float progress;
  uniform vec2 weights;
  varying vec3 color;

  void main() {
    // While the squares of the weights add up to 1, the mixture is a random walk too.
    float value = dot(pair.xy, weights), end = dot(pair.zw, weights);
    gl_Position = vec4(mix(-0.88, 0.94, progress), 0.26 * value + 0.02, 0, 1);
    vec3 extreme = end > 0.0 ? vec3(1, 0.62, 0.2) : vec3(0.1, 0.8, 0.9);
    color = mix(vec3(0.55, 0.2, 0.9), extreme, min(0.55 * abs(end), 1.0)) * (0.14 + 0.22 * progress + 0.05 * end * end);
  }`;

const FRAGMENT = /* glsl */ `
  precision mediump float;
  varying vec3 color;

  void main() {
    gl_FragColor = vec4(color, 1);
  }`;

const AXES_VERTEX = /* glsl */ `
  attribute vec2 corner;
  varying vec2 place;

  void main() {
    place = 0.5 + vec2(0.5, -0.5) * corner;
    gl_Position = vec4(corner, 0, 1);
  }`;

const AXES_FRAGMENT = /* glsl */ `
  precision mediump float;
  uniform sampler2D axes;
  varying vec2 place;

  void main() {
    gl_FragColor = texture2D(axes, place);
  }`;

/** @param {HTMLCanvasElement} canvas */
function paintAxes({ width, height }) {
  const pen = sketch(width, height);
  pen.fillStyle = '#0e0d18';
  pen.fillRect(0, 0, width, height);
  pen.font = `${Math.max(9, height / 44)}px monospace`;
  pen.textBaseline = 'middle';
  pen.textAlign = 'center';
  for (let sigma = -3; sigma <= 3; sigma++) {
    const y = Math.round(height * (0.49 - 0.13 * sigma));
    pen.fillStyle = '#242236';
    pen.fillRect(0.06 * width, y, 0.91 * width, 1);
    pen.fillStyle = '#9490ad';
    pen.fillText(String(sigma * Math.sqrt(STEPS)), 0.033 * width, y);
  }
  for (let step = 0; step <= STEPS; step += 50) {
    pen.fillText(String(step), width * (0.06 + (0.91 * step) / STEPS), 0.95 * height);
  }
  return pen.canvas;
}

function walk(/** @type {() => number} */ random) {
  let value = 0;
  return Array.from({ length: STEPS }, () => (value += (random() - 0.5) * Math.sqrt(12 / STEPS)));
}

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', attributes));
  const layer = () => {
    const vertices = gl.createVertexArray();
    const program = gl.getParameter(gl.CURRENT_PROGRAM);
    gl.bindVertexArray(vertices);
    return () => {
      gl.useProgram(program);
      gl.bindVertexArray(vertices);
    };
  };

  useProgram(gl, AXES_VERTEX, AXES_FRAGMENT);
  const useAxes = layer();
  setAttribute(gl, 'corner', 2, [-1, -1, 3, -1, -1, 3]);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, paintAxes(canvas));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);

  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  const useLines = layer();
  const random = seededRandom();
  const pairs = [];
  const progress = [];
  for (let line = 0; line < WALKS; line++) {
    const [first, second] = [walk(random), walk(random)];
    for (let step = 0; step < STEPS; step++) {
      pairs.push(first[step], second[step], first[STEPS - 1], second[STEPS - 1]);
      progress.push(step / (STEPS - 1));
    }
  }
  setAttribute(gl, 'pair', 4, pairs);
  setAttribute(gl, 'progress', 1, progress);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);

  return {
    gl,
    frame(seconds) {
      useAxes();
      gl.disable(gl.BLEND);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      useLines();
      gl.enable(gl.BLEND);
      gl.uniform2f(uniform('weights'), Math.cos(0.3 * seconds), Math.sin(0.3 * seconds));
      for (let line = 0; line < WALKS; line++) gl.drawArrays(gl.LINE_STRIP, line * STEPS, STEPS);
    },
  };
};
