// Code written for headless-gl: only the first line differs. Usage: node regl.cjs
const createGL = require('softgl/gl');
const createRegl = require('regl');

const gl = createGL(1, 1, { preserveDrawingBuffer: true });
gl.getExtension('STACKGL_resize_drawingbuffer').resize(64, 64);
const regl = createRegl({ gl });
regl({
  vert: 'attribute vec2 position; void main() { gl_Position = vec4(position, 0, 1); }',
  frag: 'uniform lowp vec4 color; void main() { gl_FragColor = color; }',
  attributes: { position: [-1, -1, 1, -1, 0, 1] },
  uniforms: { color: [1, 0.2, 0, 1] },
  count: 3,
})();
console.log(regl.read({ x: 32, y: 32, width: 1, height: 1 }).join());
gl.getExtension('STACKGL_destroy_context').destroy();
