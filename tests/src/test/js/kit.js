// What the cases share.

export function check(condition, what) {
  if (!condition) throw new Error(what);
}

const show = (value) => JSON.stringify(ArrayBuffer.isView(value) ? [...value] : value);

export function equal(actual, expected, what = '') {
  check(show(actual) === show(expected), `${what} is ${show(actual)}, not ${show(expected)}`);
}

export function throws(name, action) {
  try {
    action();
  } catch (error) {
    return equal(error.name, name, `what ${action} throws`);
  }
  throw new Error(`${action} does not throw`);
}

export const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
export const event = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export async function until(condition) {
  for (const end = performance.now() + 30_000; !condition(); await sleep(10)) {
    check(performance.now() < end, `waited in vain for ${condition}`);
  }
}

/** The browser has painted, and what was drawn is on its canvas. */
export async function painted() {
  await nextFrame();
  await nextFrame();
  await SoftGL.idle();
}

/** A frame of this origin, once it has run these scripts. */
export async function frameWith(html = '<script src=softgl.js></script>') {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: `${html}<body>` });
  document.body.append(frame);
  await event(frame, 'load');
  return frame.contentWindow;
}

/** Finalizers run in a later task. */
export async function collectGarbage() {
  await sleep(0);
  await (globalThis.TestUtils?.gc() ?? globalThis.gc({ type: 'major', execution: 'async' }));
  await sleep(50);
}

export async function sha256(bytes) {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).toHex();
}

/** Counts the calls of a method or a constructor, and keeps their results. */
export function spy(owner, name) {
  const results = [];
  const keep = (result) => results[results.push(result) - 1];
  owner[name] = new Proxy(owner[name], {
    apply: (...call) => keep(Reflect.apply(...call)),
    construct: (target, values) => keep(new target(...values)),
  });
  return results;
}

/** A context on a canvas in the document. */
export function context(attributes = {}, size = 16, type = 'webgl', { document } = window) {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  document.body.append(canvas);
  return canvas.getContext(type, { antialias: false, ...attributes });
}

export function clear(gl, ...color) {
  gl.clearColor(...color);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

export function read(gl, width = gl.drawingBufferWidth, height = gl.drawingBufferHeight) {
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

export const pixel = (gl) => read(gl, 1, 1);

/** What is on the canvas, found without SoftGL's knowledge. */
export function shown({ canvas }) {
  return window.before.getContext.call(canvas, '2d').getImageData(0, 0, canvas.width, canvas.height).data;
}

export function drawn(source, width = source.width, height = source.height) {
  const surface = new OffscreenCanvas(width, height).getContext('2d');
  surface.drawImage(source, 0, 0);
  return surface.getImageData(0, 0, width, height).data;
}

export function compile(gl, type, source) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

export function useProgram(gl, vertex, fragment) {
  const program = gl.createProgram();
  const shaders = [compile(gl, gl.VERTEX_SHADER, vertex), compile(gl, gl.FRAGMENT_SHADER, fragment)];
  for (const shader of shaders) gl.attachShader(program, shader);
  gl.linkProgram(program);
  check(
    gl.getProgramParameter(program, gl.LINK_STATUS),
    shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') + gl.getProgramInfoLog(program),
  );
  for (const shader of shaders) gl.deleteShader(shader);
  gl.useProgram(program);
  return program;
}

/** Uses a fragment shader over a full-screen strip of four vertices, and returns the program. */
export function useShader(gl, fragment) {
  const modern = gl instanceof WebGL2RenderingContext;
  const head = modern ? '#version 300 es\n' : '';
  const vertex = `${head}${modern ? 'in vec2 p; out' : 'attribute vec2 p; varying'} vec2 uv;
    void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }`;
  const program = useProgram(
    gl,
    vertex,
    `${head}precision highp float; ${modern ? 'in' : 'varying'} vec2 uv; ${fragment}`,
  );
  if (!gl.getParameter(gl.ARRAY_BUFFER_BINDING)) {
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1]), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  }
  return program;
}

export const drawQuad = (gl) => gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);

/** Binds a new texture, and a new framebuffer that draws to it. */
export function renderTarget(gl, size) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { texture, framebuffer };
}

/** The texels that an image source gives, top row first. */
export function uploaded(source, width, height, pixelStore = {}) {
  const gl = context({}, 1);
  renderTarget(gl, 1);
  for (const [name, value] of Object.entries(pixelStore)) gl.pixelStorei(gl[name], value);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
  equal(gl.getError(), gl.NO_ERROR, 'the error');
  const texels = read(gl, width, height);
  gl.getExtension('WEBGL_lose_context').loseContext();
  return texels;
}

export function near(actual, expected, what) {
  check(
    expected.every((value, i) => Math.abs(actual[i] - value) <= 2),
    `${what} is ${actual}, not ${expected}`,
  );
}

export const absolute = (url) => new URL(url, location).href;

export const blobUrl = (source, type = 'text/javascript', view = window) =>
  view.URL.createObjectURL(new Blob([source], { type }));
