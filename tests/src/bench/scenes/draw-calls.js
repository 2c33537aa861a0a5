// Call overhead: 3,000 small objects, each with uniforms of its own.
import { context, indices, litProgram, pose, random, torus, vertices } from './kit.js';

export default (canvas) => {
  const gl = context(canvas);
  const { u } = litProgram(gl);
  const { data, triangles } = torus(5, 3);
  vertices(gl, data, [3, 3]);
  const count = indices(gl, triangles);
  const next = random();
  const objects = Array.from({ length: 3000 }, () => [next(), next(), next()]);
  return {
    gl,
    frame(t) {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      for (const [x, y, z] of objects) {
        gl.uniformMatrix4fv(u.model, false, pose(0.02 * t + 9 * x, 9 * y, 0.3, 36 * x - 18, 20 * y - 10, -20 - 10 * z));
        gl.uniform3f(u.color, x, y, z);
        gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_SHORT, 0);
      }
    },
  };
};
