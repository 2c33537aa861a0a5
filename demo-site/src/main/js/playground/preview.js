// Draws a fragment shader over a whole canvas.

const VERTEX_100 = 'attribute vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }';
const VERTEX_300 = '#version 300 es\nin vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }';

export class Preview {
  /** @type {WebGLProgram | undefined} */
  #program;
  #pointer = [0.5, 0.5];
  /** @type {[seconds: number, pointer: number[]]} what `draw` was last given */
  lastFrame = [0, this.#pointer];

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    const attributes = { alpha: false, antialias: false, depth: false };
    const gl = (this.gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', attributes)));
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => {
      this.#pointer = [offsetX / canvas.clientWidth, 1 - offsetY / canvas.clientHeight];
    });
  }

  /**
   * Returns what is wrong with a shader. If anything is, the last good one stays.
   *
   * @param {string} source
   * @returns {import('./editor.js').Problem[]}
   */
  compile(source) {
    const { gl } = this;
    const program = gl.createProgram();
    /** @type {(type: number, text: string) => string | null} */
    const attach = (type, text) => {
      const shader = /** @type {WebGLShader} */ (gl.createShader(type));
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? null : gl.getShaderInfoLog(shader);
      gl.deleteShader(shader);
      return log;
    };
    attach(gl.VERTEX_SHADER, /^[ \t]*#[ \t]*version[ \t]+300/m.test(source) ? VERTEX_300 : VERTEX_100);
    const log = attach(gl.FRAGMENT_SHADER, source);
    gl.bindAttribLocation(program, 0, 'corner');
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const problems = parseLog(log || gl.getProgramInfoLog(program) || 'The shader did not link.');
      gl.deleteProgram(program);
      return problems;
    }
    gl.useProgram(program);
    gl.deleteProgram(this.#program ?? null);
    this.#program = program;
    return [];
  }

  /** @param {number} seconds */
  draw(seconds, pointer = this.#pointer) {
    this.lastFrame = [seconds, pointer];
    const { gl } = this;
    const program = this.#program;
    if (!program) return;
    const { width, height } = gl.canvas;
    gl.uniform1f(gl.getUniformLocation(program, 'time'), seconds);
    gl.uniform2f(gl.getUniformLocation(program, 'resolution'), width, height);
    gl.uniform2fv(gl.getUniformLocation(program, 'pointer'), pointer);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
}

/** @param {string} log */
function parseLog(log) {
  return log
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('WARNING'))
    .map((line) => {
      const [, number, text] = /^ERROR: \d+:(\d+): (.*)/.exec(line) ?? [line, 0, line];
      return { line: Number(number), text };
    });
}
