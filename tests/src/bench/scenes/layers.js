// Fill rate: eight blended, bilinear, full-screen layers.
import { QUAD, QUAD_SHADER, context, pattern, program, texture, vertices } from './kit.js';

export default (canvas) => {
  const gl = context(canvas);
  const { u } = program(
    gl,
    ['p'],
    QUAD_SHADER,
    `
    uniform sampler2D image; uniform vec3 view; varying vec2 uv;
    void main() { gl_FragColor = texture2D(image, uv * view.z + view.xy) * vec4(1, 1, 1, .6); }`,
  );
  vertices(gl, QUAD, [2]);
  texture(gl, 512, 512, pattern(512));
  gl.enable(gl.BLEND);
  gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.clearColor(0, 0, 0, 1);
  return {
    gl,
    frame(t) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (let i = 0; i < 8; i++) {
        gl.uniform3f(u.view, 0.01 * t * i, 0.13 * i, 0.6 + 0.2 * i);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      }
    },
  };
};
