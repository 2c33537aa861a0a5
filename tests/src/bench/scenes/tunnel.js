// Perspective texturing: a trilinear floor and ceiling that cross the near plane.
import { QUAD, context, pattern, perspective, program, texture, vertices } from './kit.js';

export default (canvas) => {
  const gl = context(canvas);
  const { u } = program(
    gl,
    ['p'],
    `
    attribute vec2 p; uniform mat4 projection; uniform vec2 place; varying vec3 uvz;
    void main() {
      vec4 v = vec4(p.x * 60., place.x + p.x * 4., p.y * 60., 1);
      uvz = vec3(v.xz * .15 + place.y, -v.z); gl_Position = projection * v;
    }`,
    `
    uniform sampler2D image; varying vec3 uvz;
    void main() {
      vec3 c = texture2D(image, uvz.xy).rgb * (.5 + .5 * texture2D(image, uvz.yx * 2.).g);
      gl_FragColor = vec4(c * exp2(-uvz.z * .12), 1);
    }`,
  );
  vertices(gl, QUAD, [2]);
  texture(gl, 1024, 1024, pattern(1024), gl.LINEAR_MIPMAP_LINEAR);
  gl.uniformMatrix4fv(u.projection, false, perspective(canvas));
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(0, 0, 0, 1);
  return {
    gl,
    frame(t) {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      for (const height of [-1, 1.4]) {
        gl.uniform2f(u.place, height, 0.01 * t);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      }
    },
  };
};
