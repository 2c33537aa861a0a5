// The call form and the two extensions of headless-gl, the package `gl`.
const { createContext } = require('./node.cjs');

module.exports = function createGL(width, height, options) {
  if (!((width | 0) > 0 && (height | 0) > 0)) return null;
  const version = options?.createWebGL2Context ? 2 : 1;
  const gl = createContext(width | 0, height | 0, { ...options, antialias: Boolean(options?.antialias), version });
  const { getExtension, getSupportedExtensions } = gl;
  const extensions = {
    STACKGL_resize_drawingbuffer: {
      resize(newWidth, newHeight) {
        if (!((newWidth | 0) > 0 && (newHeight | 0) > 0)) throw new Error('Invalid surface dimensions');
        Object.assign(gl.canvas, { width: newWidth, height: newHeight });
      },
    },
    STACKGL_destroy_context: {
      destroy: () => getExtension.call(gl, 'WEBGL_lose_context')?.loseContext(),
    },
  };
  const names = Object.keys(extensions);
  return Object.assign(gl, {
    getExtension(...values) {
      const own = names.find((name) => name.toLowerCase() === String(values[0]).toLowerCase());
      return own ? extensions[own] : getExtension.apply(gl, values);
    },
    getSupportedExtensions: () => getSupportedExtensions.call(gl)?.concat(names) ?? null,
  });
};
