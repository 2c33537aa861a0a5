// The mesh scene with antialiasing, which is WebGL's default.
import mesh from './mesh.js';

export default (canvas) => {
  const scene = mesh(canvas, { antialias: true });
  if (scene.gl.getParameter(scene.gl.SAMPLES) < 4) throw new Error('antialias: true gave fewer than 4 samples');
  return scene;
};
