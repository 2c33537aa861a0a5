// A lit torus, of which `window.amounts` sets the triangles, the draws, the pixels or the shader's statements.
import { context, indices, perspective, pose, program, random, torus, vertices } from './kit.js';

export default (canvas) => {
  const { triangles = 0, draws = 1, pixels = 200_000, statements = 1 } = window.amounts ?? {};
  const height = 2 * Math.round(Math.sqrt(pixels / 8));
  Object.assign(canvas, { width: 2 * height, height });
  const gl = context(canvas);
  const steps = Array.from(
    { length: statements },
    (_, i) => `c = c.gbr * .9 + abs(n * ${(0.1 + i / 1e5).toFixed(5)});`,
  );
  const { u } = program(
    gl,
    ['position', 'normal'],
    `attribute vec3 position, normal; uniform mat4 model, projection; varying vec3 n;
    void main() { n = normal; gl_Position = projection * model * vec4(position, 1); }`,
    `varying vec3 n; void main() { vec3 c = normalize(n); ${steps.join('\n')} gl_FragColor = vec4(c, 1); }`,
  );
  const mesh = draws > 1 ? torus(5, 3) : torus(100, 50);
  vertices(gl, mesh.data, [3, 3]);
  const copies = Math.max(1, Math.round((3 * triangles) / mesh.triangles.length));
  const count = indices(gl, Array(copies).fill(mesh.triangles).flat());
  gl.uniformMatrix4fv(u.projection, false, perspective(canvas));
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  return {
    gl,
    frame(t) {
      const next = random();
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      for (let i = 0; i < draws; i++) {
        const place = draws > 1 ? [0.05, 5 * next() - 2.5, 2.5 * next() - 1.25] : [1, 0, 0];
        gl.uniformMatrix4fv(u.model, false, pose(0.5 + 0.002 * t, i, ...place, -2.8));
        gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_SHORT, 0);
      }
    },
  };
};
