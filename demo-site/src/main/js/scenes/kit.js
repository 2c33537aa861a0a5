// What the scenes share. Nothing here, or in any scene, knows of SoftGL.

/** @typedef {WebGLRenderingContext | WebGL2RenderingContext} Context */

/**
 * Links a program and uses it. Returns a function that finds its uniforms.
 *
 * @param {Context} gl
 * @param {string} vertexSource
 * @param {string} fragmentSource
 */
export function useProgram(gl, vertexSource, fragmentSource) {
  const program = gl.createProgram();
  for (const [type, source] of new Map([
    [Number(gl.VERTEX_SHADER), vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(`${gl.getShaderInfoLog(shader)}`);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`${gl.getProgramInfoLog(program)}`);
  gl.useProgram(program);
  return (/** @type {string} */ name) => gl.getUniformLocation(program, name);
}

/**
 * Feeds an attribute of the current program from a new buffer.
 *
 * @param {Context} gl
 * @param {string} name
 * @param {number} size
 * @param {number[]} values
 */
export function setAttribute(gl, name, size, values) {
  const location = gl.getAttribLocation(gl.getParameter(gl.CURRENT_PROGRAM), name);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values), gl.STATIC_DRAW);
  gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(location);
}

/** @type {(gl: Context, indices: number[]) => void} */
export function setIndices(gl, indices) {
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(indices), gl.STATIC_DRAW);
}

/**
 * A new 2D canvas to paint a texture on.
 *
 * @type {(width: number, height: number) => CanvasRenderingContext2D}
 */
export function sketch(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
}

/** Numbers between 0 and 1, the same on every visit. */
export function seededRandom(seed = 20_250_101) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}
