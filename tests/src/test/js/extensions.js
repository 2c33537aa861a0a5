// These run twice, as those of placements.js do.
import {
  check,
  context,
  drawQuad,
  equal,
  nextFrame,
  pixel,
  read,
  sha256,
  shown,
  spy,
  until,
  useShader,
} from './kit.js';

const PLACEMENT = crossOriginIsolated ? 'shared' : 'worker';
const SIZE = 256;
const TIMERS = { webgl: 'EXT_disjoint_timer_query', webgl2: 'EXT_disjoint_timer_query_webgl2' };

async function open(workers, attributes, type = 'webgl2') {
  SoftGL.install({ workers });
  const gl = context(attributes, SIZE, type);
  await until(() => SoftGL.info(gl).placement === (workers ? PLACEMENT : 'inline'));
  return gl;
}

function link(gl, ...bodies) {
  const program = gl.createProgram();
  bodies.forEach((body, stage) => {
    const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    gl.shaderSource(shader, `#version 300 es\n#extension all : warn\nprecision highp float;${body}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  return program;
}

/** A long program that draws a point of that red, and a way to poll for it. */
function startLinking(gl, red) {
  const { COMPLETION_STATUS_KHR } = gl.getExtension('KHR_parallel_shader_compile');
  const program = link(
    gl,
    `void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = ${SIZE}.; }`.padEnd(2 ** 18),
    `out vec4 color; void main() { color = vec4(${red}, 0, 0, 1); }`,
  );
  return { program, isComplete: () => gl.getProgramParameter(program, COMPLETION_STATUS_KHR) };
}

/** Several batches of triangles that cross every plane, under each combination of some modes. */
function drawWithEverything(gl) {
  const ext = {};
  for (const name of gl.getSupportedExtensions()) {
    const extension = gl.getExtension(name);
    for (const key in extension) ext[key] = extension[key].bind?.(extension) ?? extension[key];
  }
  const program = link(
    gl,
    `out float gl_ClipDistance[7]; out float gl_CullDistance[1];
    noperspective sample out vec3 tint; flat out float shade;
    void main() {
      float n = float(gl_VertexID);
      gl_Position = vec4(sin(float(gl_VertexID / 3) * vec2(1.1, 2.3)) * .8 + sin(n * vec2(7.3, 3.1)) * .15, sin(n) * 1.4, 1);
      for (int i = 0; i < 7; i++) gl_ClipDistance[i] = .6 + sin(n * float(i + 2));
      gl_CullDistance[0] = sin(n * .9);
      gl_Position *= 2. + sin(n * 5.);
      tint = fract(n * vec3(.37, .61, .83));
      shade = fract(n * .29);
    }`,
    `noperspective sample in vec3 tint; flat in float shade;
    layout(location = 0) out vec4 color; layout(location = 0, index = 1) out vec4 share;
    void main() {
      color = vec4(interpolateAtOffset(tint, gl_SamplePosition), 1);
      share = vec4(shade, gl_FrontFacing, .5, .5);
      gl_SampleMask[0] = int(gl_FragCoord.x) | 5;
    }`,
  );
  gl.useProgram(program);
  for (let i = 0; i < 7; i++) gl.enable(ext.CLIP_DISTANCE0_WEBGL + i);
  for (const name of [gl.BLEND, gl.DEPTH_TEST, gl.POLYGON_OFFSET_FILL, ext.POLYGON_OFFSET_LINE_WEBGL]) gl.enable(name);
  gl.blendFunc(ext.SRC1_COLOR_WEBGL, ext.ONE_MINUS_SRC1_COLOR_WEBGL);
  ext.polygonOffsetClampEXT(-1, -1, -0.01);
  for (let modes = 0; modes < 4; modes++) {
    gl.viewport(((modes & 1) * SIZE) / 2, ((modes >> 1) * SIZE) / 2, SIZE / 2, SIZE / 2);
    ext.polygonModeWEBGL(gl.FRONT_AND_BACK, ext.LINE_WEBGL + (modes & 1));
    ext.provokingVertexWEBGL(ext.FIRST_VERTEX_CONVENTION_WEBGL + (modes >> 1));
    ext.clipControlEXT(ext.LOWER_LEFT_EXT + (modes & 1), ext.NEGATIVE_ONE_TO_ONE_EXT + (modes >> 1));
    gl[modes % 3 ? 'enable' : 'disable'](ext.DEPTH_CLAMP_EXT);
    gl.drawArrays(gl.TRIANGLES, 0, 3 * 2500);
  }
  equal(gl.getError(), 0);
}

/** The milliseconds that a draw of so many steps a pixel is said to take, and those that it took to learn that. */
async function time(gl, steps) {
  const timers = gl.getExtension(TIMERS.webgl2);
  const query = gl.createQuery();
  const start = performance.now();
  gl.uniform1i(gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), 'steps'), steps);
  gl.beginQuery(timers.TIME_ELAPSED_EXT, query);
  drawQuad(gl);
  gl.endQuery(timers.TIME_ELAPSED_EXT);
  await until(() => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
  equal(gl.getParameter(timers.GPU_DISJOINT_EXT), false);
  return { said: gl.getQueryParameter(query, gl.QUERY_RESULT) / 1e6, took: performance.now() - start };
}

export default {
  async 'workers draw the bytes that the page does with all extensions at once'() {
    const hashes = [];
    for (const workers of [0, 2]) {
      const gl = await open(workers, { antialias: true, preserveDrawingBuffer: true });
      drawWithEverything(gl);
      await nextFrame();
      await SoftGL.idle();
      const frame = shown(gl);
      check(frame.filter((byte) => byte > 0).length > SIZE * SIZE, 'little was drawn');
      hashes.push([await sha256(frame), await sha256(read(gl))]);
    }
    equal(hashes[1], hashes[0]);
  },

  async 'a timer tells the time of its draws, wherever they are rendered'() {
    for (const workers of [0, 2]) {
      const gl = await open(workers, {});
      useShader(
        gl,
        `uniform int steps; out vec4 color; void main() {
          float x = uv.x; for (int i = 0; i < steps; i++) x = sin(x + uv.y); color = vec4(x); }`,
      );
      const { said, took } = await time(gl, 300);
      // Browsers make their clocks coarse.
      check(said > 1 && said < took + 2, `${said} ms of ${took}`);
      equal(SoftGL.info(gl).placement, workers ? PLACEMENT : 'inline');
    }
  },

  async 'a long program that is polled for is built by a worker, or by the page if that dies'() {
    const started = spy(window, 'Worker');
    const gl = await open(1, {});
    for (const dies of [false, true]) {
      const { program, isComplete } = startLinking(gl, dies ? 0.2 : 1);
      equal(isComplete(), false);
      if (dies) started.at(-1).dispatchEvent(new ErrorEvent('error'));
      await until(isComplete);
      gl.useProgram(program);
      gl.drawArrays(gl.POINTS, 0, 1);
      equal(pixel(gl), [dies ? 51 : 255, 0, 0, 255]);
    }
  },

  'a program is complete at once in always mode, and without workers'() {
    for (const options of [{ mode: 'always' }, { workers: 0 }]) {
      SoftGL.install(options);
      equal(startLinking(context({}, 1, 'webgl2'), 1).isComplete(), true);
    }
  },

  'timers are offered only by a fallback'() {
    const offered = () => Object.entries(TIMERS).map(([type, name]) => context({}, 1, type).getExtension(name));
    equal(String(offered()[0].createQueryEXT()), '[object WebGLTimerQueryEXT]');
    SoftGL.install({ mode: 'always' });
    equal(offered(), [null, null]);
  },
};
