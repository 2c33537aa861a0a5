// Shader arithmetic: loops, early exits, calls and sines at 640 x 360.
import { QUAD, QUAD_SHADER, context, program, vertices } from './kit.js';

export default (canvas) => {
  Object.assign(canvas, { width: 640, height: 360 });
  const gl = context(canvas);
  const { u } = program(
    gl,
    ['p'],
    QUAD_SHADER,
    `
    uniform float time; varying vec2 uv;
    float scene(vec3 p) {
      float ball = length(p - vec3(0, 0, 3)) - 1. + .05 * sin(6. * p.x + time) * sin(6. * p.y);
      return min(ball, p.y + 1.);
    }
    void main() {
      vec3 ray = normalize(vec3((uv - .5) * vec2(1.78, 1), 1));
      float t = 0.;
      for (int i = 0; i < 48; i++) {
        float d = scene(ray * t);
        if (d < .002 || t > 20.) break;
        t += d;
      }
      vec3 p = ray * t; vec2 e = vec2(.01, 0);
      vec3 n = normalize(vec3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - scene(p));
      gl_FragColor = vec4((.5 + .5 * n) * exp(-.15 * t), 1);
    }`,
  );
  vertices(gl, QUAD, [2]);
  return {
    gl,
    frame(t) {
      gl.uniform1f(u.time, 0.05 * t);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    },
  };
};
