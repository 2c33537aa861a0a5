import { setAttribute, sketch, useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  attribute vec2 corner;
  uniform float time;
  varying vec2 place;
  varying float depth;

  void main() {
    // A floor whose far edge is five times as far away as its near edge.
    depth = 1.0 / (0.6 - 0.4 * corner.y);
    gl_Position = vec4(corner * depth, 0, depth);
    float angle = 0.5 + 0.05 * time;
    place = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * vec2(corner.x * depth, 1.6 * depth);
  }`;

const FRAGMENT = /* glsl */ `
  precision highp float;
  uniform sampler2D tile;
  varying vec2 place;
  varying float depth;

  void main() {
    vec3 color = texture2D(tile, place).rgb;
    gl_FragColor = vec4(mix(color, vec3(0.07, 0.06, 0.1), smoothstep(0.8, 5.0, depth)), 1);
  }`;

function paintTile() {
  const pen = sketch(256, 256);
  pen.fillStyle = '#fbeedd';
  pen.fillRect(0, 0, 256, 256);
  /** @type {(x: number, y: number, radius: number, colors: string[]) => void} */
  const rings = (x, y, radius, colors) =>
    colors.forEach((color, ring) => {
      pen.fillStyle = color;
      pen.beginPath();
      pen.arc(x, y, radius * (1 - ring / colors.length), 0, 2 * Math.PI);
      pen.fill();
    });
  for (const x of [0, 256]) for (const y of [0, 256]) rings(x, y, 120, ['#23306b', '#fbeedd', '#ee4266', '#ffb454']);
  rings(128, 128, 48, ['#2a9d9a', '#fbeedd', '#23306b']);
  return pen.canvas;
}

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  setAttribute(gl, 'corner', 2, [-1, -1, 1, -1, -1, 1, 1, 1]);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, paintTile());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  gl.generateMipmap(gl.TEXTURE_2D);

  return {
    gl,
    frame(seconds) {
      gl.uniform1f(uniform('time'), seconds);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    },
  };
};
