// Helpers for the scenes that call WebGL directly.

export function context(canvas, attributes = {}) {
  const gl = canvas.getContext('webgl', { antialias: false, ...attributes });
  if (!gl) throw new Error('getContext("webgl") returned null');
  return gl;
}

/** Links and uses a program. Its uniform locations are in `u`, its attributes bound in the order given. */
export function program(gl, attributes, vertex, fragment) {
  const handle = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, `precision highp float;\n${fragment}`],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(handle, shader);
  }
  attributes.forEach((name, index) => gl.bindAttribLocation(handle, index, name));
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(handle));
  gl.useProgram(handle);
  const u = {};
  for (let i = 0; i < gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS); i++) {
    const { name } = gl.getActiveUniform(handle, i);
    u[name] = gl.getUniformLocation(handle, name);
  }
  return { handle, u };
}

/** Uploads interleaved floats and points attributes 0, 1, ... at them. */
export function vertices(gl, data, sizes, usage = gl.STATIC_DRAW) {
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(data), usage);
  const stride = 4 * sizes.reduce((a, b) => a + b);
  let offset = 0;
  sizes.forEach((size, index) => {
    gl.enableVertexAttribArray(index);
    gl.vertexAttribPointer(index, size, gl.FLOAT, false, stride, offset);
    offset += 4 * size;
  });
}

export function indices(gl, data) {
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(data), gl.STATIC_DRAW);
  return data.length;
}

export const QUAD = [-1, -1, 1, -1, -1, 1, 1, 1];
export const QUAD_SHADER =
  'attribute vec2 p; varying vec2 uv; void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }';

/** A smooth, tiling RGBA pattern with varying alpha. */
export function pattern(size) {
  const pixels = new Uint8Array(size * size * 4);
  for (let i = 0; i < size * size; i++) {
    const x = ((i % size) / size) * 2 * Math.PI,
      y = (Math.floor(i / size) / size) * 2 * Math.PI;
    const waves = [
      Math.sin(3 * x + Math.sin(2 * y)),
      Math.sin(4 * y),
      Math.cos(2 * x + 5 * y),
      Math.sin(x) * Math.sin(y),
    ];
    pixels.set(
      waves.map((wave) => Math.round(140 + 110 * wave)),
      4 * i,
    );
  }
  return pixels;
}

export function texture(gl, width, height, pixels, minFilter = gl.LINEAR, wrap = gl.REPEAT) {
  const handle = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, handle);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minFilter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap);
  if (minFilter !== gl.LINEAR) gl.generateMipmap(gl.TEXTURE_2D);
  return handle;
}

/** A ribbed torus as interleaved position and normal, with triangle indices. */
export function torus(rings, sides) {
  const data = [],
    triangles = [];
  for (let i = 0; i <= rings; i++) {
    for (let j = 0; j <= sides; j++) {
      const a = (i / rings) * 2 * Math.PI,
        b = (j / sides) * 2 * Math.PI,
        r = 0.38 + 0.05 * Math.sin(12 * a);
      const n = [Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)];
      data.push(Math.cos(a) + r * n[0], Math.sin(a) + r * n[1], r * n[2], ...n);
      const k = i * (sides + 1) + j;
      if (i < rings && j < sides) triangles.push(k, k + sides + 1, k + 1, k + 1, k + sides + 1, k + sides + 2);
    }
  }
  return { data, triangles };
}

/** Rotation about x then y, a scale and a translation, column-major. */
export function pose(rx, ry, scale, x, y, z) {
  const a = Math.cos(rx),
    b = Math.sin(rx),
    c = Math.cos(ry),
    d = Math.sin(ry),
    s = scale;
  return new Float32Array([
    s * c,
    0,
    -s * d,
    0,
    s * b * d,
    s * a,
    s * b * c,
    0,
    s * a * d,
    -s * b,
    s * a * c,
    0,
    x,
    y,
    z,
    1,
  ]);
}

export function perspective({ width, height }, near = 0.5, far = 100) {
  return new Float32Array([
    (2 * height) / width,
    0,
    0,
    0,
    0,
    2,
    0,
    0,
    0,
    0,
    (far + near) / (near - far),
    -1,
    0,
    0,
    (2 * far * near) / (near - far),
    0,
  ]);
}

export function random(seed = 1) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Per-pixel lighting for torus(); uniforms model, projection and color. */
export function litProgram(gl) {
  const lit = program(
    gl,
    ['position', 'normal'],
    `
    attribute vec3 position, normal; uniform mat4 model, projection; varying vec3 n, eye;
    void main() {
      vec4 p = model * vec4(position, 1);
      n = (model * vec4(normal, 0)).xyz; eye = -p.xyz; gl_Position = projection * p;
    }`,
    `
    uniform vec3 color; varying vec3 n, eye;
    void main() {
      vec3 N = normalize(n), L = normalize(vec3(.4, .7, .6)), H = normalize(L + normalize(eye));
      gl_FragColor = vec4(color * (.15 + max(dot(N, L), 0.)) + pow(max(dot(N, H), 0.), 40.) * .6, 1);
    }`,
  );
  gl.uniformMatrix4fv(lit.u.projection, false, perspective(gl.canvas));
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.clearColor(0.1, 0.1, 0.14, 1);
  return lit;
}

/** For a library that makes its own canvas: an element of the same size, in the place of ours. */
export function replaceWithBox(canvas) {
  const box = document.createElement('div');
  box.style.cssText = `position: relative; width: ${canvas.width}px; height: ${canvas.height}px`;
  canvas.replaceWith(box);
  return box;
}
