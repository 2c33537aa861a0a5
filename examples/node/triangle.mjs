// Draws a triangle in Node 22 or newer, and saves it. Usage: node triangle.mjs
import { createContext, savePng } from 'softgl';

const gl = createContext(256, 256);
const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, 'attribute vec2 p; varying vec2 v; void main() { v = p; gl_Position = vec4(p, 0, 1); }'],
  [gl.FRAGMENT_SHADER, 'varying lowp vec2 v; void main() { gl_FragColor = vec4(v * .5 + .5, 1, 1); }'],
]) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-0.9, -0.9, 0.9, -0.9, 0, 0.9]), gl.STATIC_DRAW);
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
gl.drawArrays(gl.TRIANGLES, 0, 3);
savePng(gl, 'triangle.png');
