// Shared by the tests that run on the installed package.
import { PNG } from 'pngjs';

/** The arguments of drawArrays that cover the canvas, after `use`. */
export const FULL_SCREEN = [0x0004, 0, 3];
export const GREEN = [0, 255, 0, 255];

/** Uses a fragment shader of WebGL 2, given without its first lines, that writes `color`. */
export function use(gl, fragment) {
  const program = gl.createProgram();
  const corners = 'void main() { gl_Position = vec4(ivec2(gl_VertexID & 1, gl_VertexID >> 1) * 4 - 1, 0, 1); }';
  for (const type of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER]) {
    const shader = gl.createShader(type);
    const body = type === gl.VERTEX_SHADER ? corners : `precision highp float; out vec4 color; ${fragment}`;
    gl.shaderSource(shader, `#version 300 es\n${body}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  return program;
}

export function pixels(gl, width = gl.drawingBufferWidth, height = gl.drawingBufferHeight) {
  const bytes = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return bytes;
}

export const corner = (gl) => [...pixels(gl, 1, 1)];

export function fill(gl, color = GREEN) {
  gl.clearColor(...color.map((value) => value / 255));
  gl.clear(gl.COLOR_BUFFER_BIT);
  return gl;
}

/** Uploads a source, and returns its first texels. */
export function texels(gl, source, width = 1, height = 1) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return [...pixels(gl, width, height)];
}

/** Two texels: green, and a red that a 2D canvas would lose under its alpha. */
export const TEXELS = [...GREEN, 201, 3, 7, 1];
export const TEXELS_PNG = PNG.sync.write({ width: 2, height: 1, data: Buffer.from(TEXELS) });
