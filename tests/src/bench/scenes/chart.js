// Points and lines: 100,000 round markers and a 20,000-segment trace, uploaded every frame.
import { context, program, random, vertices } from './kit.js';

const MARKERS = 100_000,
  TRACE = 20_000;

export default (canvas) => {
  const gl = context(canvas);
  const vertex =
    'attribute vec2 p; varying vec2 at; void main() { at = p * .5 + .5; gl_Position = vec4(p, 0, 1); gl_PointSize = 4.; }';
  const marker = program(
    gl,
    ['p'],
    vertex,
    `
    varying vec2 at;
    void main() { gl_FragColor = vec4(at, .8, 1) * .4 * (1. - smoothstep(.1, .5, length(gl_PointCoord - .5))); }`,
  );
  const line = program(gl, ['p'], vertex, 'void main() { gl_FragColor = vec4(1, .8, .2, 1); }');
  const next = random();
  const data = Float32Array.from({ length: 2 * (MARKERS + TRACE) }, () => next() + next() - 1);
  vertices(gl, data, [2], gl.DYNAMIC_DRAW);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.clearColor(0, 0, 0, 1);
  return {
    gl,
    frame(t) {
      for (let i = 0; i < TRACE; i++) {
        data[2 * (MARKERS + i)] = (2 * i) / TRACE - 1;
        data[2 * (MARKERS + i) + 1] = 0.6 * Math.sin(0.002 * i + 0.05 * t);
      }
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, data);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.useProgram(marker.handle);
      gl.drawArrays(gl.POINTS, 0, MARKERS);
      gl.useProgram(line.handle);
      gl.drawArrays(gl.LINE_STRIP, MARKERS, TRACE);
    },
  };
};
