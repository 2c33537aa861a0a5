// The WebIDL layer, as libraries and debuggers meet it.
import { check, clear, collectGarbage, context, drawQuad, equal, event, pixel, spy, throws, useShader } from './kit.js';

export default {
  'objects have the browser’s own prototypes and constants, and no properties'() {
    const gl = context();
    const gl2 = context({}, 4, 'webgl2');
    check(gl instanceof WebGLRenderingContext && !(gl instanceof WebGL2RenderingContext), 'WebGL 1');
    check(gl2 instanceof WebGL2RenderingContext && !(gl2 instanceof WebGLRenderingContext), 'WebGL 2');
    const program = useShader(gl, 'uniform vec4 color; void main() { gl_FragColor = color; }');
    for (const [object, type] of [
      [gl.createBuffer(), WebGLBuffer],
      [gl2.createVertexArray(), WebGLVertexArrayObject],
      [gl.getUniformLocation(program, 'color'), WebGLUniformLocation],
      [gl.getActiveUniform(program, 0), WebGLActiveInfo],
      [gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, gl.HIGH_FLOAT), WebGLShaderPrecisionFormat],
    ]) {
      check(Object.getPrototypeOf(object) === type.prototype, type.name);
      equal(Reflect.ownKeys(object), [], type.name);
    }
    equal(gl.getActiveUniform(program, 0).name, 'color');
    equal([gl.TRIANGLES, gl2.INVALID_INDEX, Reflect.ownKeys(gl)], [4, 0xffffffff, []]);
    equal(window.before.contextMembers(), window.before.members, 'the enumerable members');
  },

  'a method that was wrapped on the prototype, before or after, sees every call'() {
    const clears = spy(WebGLRenderingContext.prototype, 'clear');
    const gl = context();
    const reads = spy(WebGLRenderingContext.prototype, 'readPixels');
    clear(gl, 0, 1, 0, 1);
    equal(pixel(gl), [0, 255, 0, 255]);
    equal([clears.length, reads.length], [1, 1]);
  },

  async 'every member of the browser’s prototypes takes a SoftGL context'() {
    for (const gl of [context(), context({}, 4, 'webgl2')]) {
      const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(gl)));
      const untouched = members.filter(([, { value, get }]) => `${value ?? get}`.includes('[native code]'));
      equal(
        untouched.map(([name]) => name),
        ['constructor'],
      );
      if (gl.makeXRCompatible) equal(await gl.makeXRCompatible().catch(({ name }) => name), 'InvalidStateError');
    }
  },

  'a wrong receiver, count or type is a TypeError and changes nothing'() {
    const gl = context();
    throws('TypeError', () => gl.clear.call({}, 0));
    throws('TypeError', () => WebGL2RenderingContext.prototype.clear.call(gl, 0));
    throws('TypeError', () => gl.viewport(0, 0, 1));
    throws('TypeError', () => gl.bindBuffer(gl.ARRAY_BUFFER, gl.createTexture()));
    throws('TypeError', () => gl.bindBuffer(gl.ARRAY_BUFFER, 0));
    throws('TypeError', () => gl.compileShader(null));
    throws('TypeError', () => gl.clear(1n));
    throws('TypeError', () => gl.vertexAttrib4fv(0, '1234'));
    throws('TypeError', () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, {}));
    throws('TypeError', () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA));
    equal([gl.getError(), gl.isContextLost(), gl.texImage2D.length], [0, false, 6]);
  },

  'arguments are converted as WebIDL says, even by code that calls the context'() {
    const gl = context();
    gl.viewport('1', 2.9, 2 ** 32 + 3, { valueOf: () => 4 });
    equal(gl.getParameter(gl.VIEWPORT), [1, 2, 3, 4]);
    const meddler = { valueOf: () => (gl.vertexAttrib4fv(2, [9, 9, 9, 9]), 3) };
    gl.vertexAttrib4fv(1, new Set([1, '2', meddler, 4]));
    equal(gl.getVertexAttrib(1, gl.CURRENT_VERTEX_ATTRIB), [1, 2, 3, 4]);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    for (const [data, size] of [
      ['12', 12],
      [new ArrayBuffer(5), 5],
      [new DataView(new ArrayBuffer(9), 2), 7],
      [NaN, 0],
    ]) {
      gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
      equal(gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE), size);
    }
  },

  'long lists arrive whole, and a range of a huge one is not copied whole'() {
    const gl = context({}, 1, 'webgl2');
    const program = useShader(gl, 'uniform vec4 v[200]; uniform int i; out vec4 c; void main() { c = v[i]; }');
    const values = new Float32Array(1 << 24);
    values.set([1, 0, 1, 1], 5_000_000 + 4 * 199);
    gl.uniform4fv(gl.getUniformLocation(program, 'v'), values, 5_000_000, 800);
    gl.uniform1i(gl.getUniformLocation(program, 'i'), 199);
    drawQuad(gl);
    equal(pixel(gl), [255, 0, 255, 255]);
    equal(gl.getUniformIndices(program, ['nothing', 'v[1].x', '']), Array(3).fill(gl.INVALID_INDEX));
  },

  'lists of floats of any length arrive whole, with one kind of NaN'() {
    const gl = context({}, 1, 'webgl2');
    const program = useShader(
      gl,
      'uniform highp float v[600]; out vec4 c; void main() { c = vec4(v[int(gl_FragCoord.x)]); }',
    );
    const stored = (index) => gl.getUniform(program, gl.getUniformLocation(program, `v[${index}]`));
    for (const [offset, length] of [
      [0, 1],
      [0, 256],
      [0, 257],
      [255, 2],
      [1, 600],
      [300, 512],
    ]) {
      const values = Float32Array.from({ length: 900 }, (_, i) => i + length / 1024);
      gl.uniform1fv(gl.getUniformLocation(program, 'v'), values, offset, length);
      equal(
        Array.from({ length }, (_, i) => stored(i)),
        [...values.subarray(offset, offset + length)],
        `${length} values`,
      );
    }
    const bits = useShader(
      gl,
      'uniform highp vec2 v; out vec4 c; void main() { c = vec4(equal(floatBitsToUint(v), uvec2(0x7fc00000u, 0xff800000u)), 0, 1); }',
    );
    gl.uniform2fv(gl.getUniformLocation(bits, 'v'), new Float32Array(Uint32Array.of(0xffc01234, 0xff800000).buffer));
    drawQuad(gl);
    equal(pixel(gl), [255, 255, 0, 255], 'a NaN and an infinity');
  },

  'strings of any length arrive whole'() {
    const gl = context({}, 1, 'webgl2');
    const shader = gl.createShader(gl.VERTEX_SHADER);
    for (const length of [0, 1, 255, 256, 257, 512, 70_000]) {
      const source = Array.from({ length }, (_, i) => String.fromCharCode(33 + (i % 89))).join('');
      gl.shaderSource(shader, source);
      check(gl.getShaderSource(shader) === source, `${length} characters`);
    }
    const [first, second] = ['a'.repeat(200), 'b'.repeat(300)];
    const program = useShader(
      gl,
      `uniform vec4 ${first}, ${second}; out vec4 c; void main() { c = ${first} + ${second}; }`,
    );
    const indices = gl.getUniformIndices(program, [second, first, second]);
    equal(
      indices.map((index) => gl.getActiveUniform(program, index).name),
      [second, first, second],
    );
  },

  async 'a bound object keeps its identity and its properties across a collection'() {
    const gl = context();
    gl.bindTexture(gl.TEXTURE_2D, Object.assign(gl.createTexture(), { mark: 7 }));
    gl.getExtension('OES_texture_float').mark = 8;
    await collectGarbage();
    equal([gl.getParameter(gl.TEXTURE_BINDING_2D).mark, gl.getExtension('oes_texture_float').mark], [7, 8]);
  },

  async 'a lost context fires its events and comes back'() {
    const gl = context();
    const extension = gl.getExtension('WEBGL_lose_context');
    gl.canvas.addEventListener('webglcontextlost', (lost) => lost.preventDefault());
    extension.loseContext();
    check((await event(gl.canvas, 'webglcontextlost')) instanceof WebGLContextEvent, 'the event’s class');
    await new Promise((resolve) => setTimeout(resolve));
    extension.restoreContext();
    await event(gl.canvas, 'webglcontextrestored');
    clear(gl, 0, 0, 1, 1);
    equal(pixel(gl), [0, 0, 255, 255]);
  },

  'a wrong option is a TypeError that names it'() {
    for (const [options, word] of [
      [{ worker: 1 }, 'worker'],
      [{ mode: 'never' }, 'never'],
      [{ workers: -1 }, 'workers'],
      [{ workers: '2' }, 'workers'],
      [{ watchdogMillis: 0 }, 'watchdogMillis'],
      [{ memoryBytes: NaN }, 'memoryBytes'],
      [{ withoutExtensions: 'EXT_sRGB' }, 'withoutExtensions'],
      [{ withoutExtensions: ['EXT_srgb'] }, 'EXT_srgb'],
      [{ ignorePerformanceCaveat: 1 }, 'ignorePerformanceCaveat'],
      [{ precision: 'mediump' }, 'precision'],
      [{ checks: 1 }, 'checks'],
      ['always', 'always'],
    ]) {
      throws('TypeError', () => SoftGL.install(options));
      try {
        SoftGL.install(options);
      } catch (error) {
        check(error.message.includes(word), error.message);
      }
    }
    equal([SoftGL.info({}), SoftGL.info(null)], [null, null]);
  },

  'withoutExtensions hides extensions from the contexts that are made afterwards'() {
    const make = () => document.createElement('canvas').getContext('webgl');
    const hidden = ['EXT_sRGB', 'WEBGL_draw_buffers'];
    const before = make();
    SoftGL.install({ withoutExtensions: hidden });
    const after = make();
    const missing = before.getSupportedExtensions().filter((name) => !after.getSupportedExtensions().includes(name));
    equal(missing, hidden);
    equal(after.getExtension('EXT_sRGB'), null);
  },

  'ignorePerformanceCaveat lets a fallback step in, and the refusal names it'() {
    const canvas = document.createElement('canvas');
    let reason = '';
    canvas.addEventListener('webglcontextcreationerror', (error) => (reason = error.statusMessage));
    canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true });
    check(reason.includes('ignorePerformanceCaveat'), reason);
    SoftGL.install({ ignorePerformanceCaveat: true });
    check(SoftGL.info(canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true })), 'no context');
  },

  'failIfMajorPerformanceCaveat refuses a fallback, and is ignored in always mode'() {
    const canvas = document.createElement('canvas');
    const reasons = [];
    canvas.addEventListener('webglcontextcreationerror', (error) => reasons.push(error.statusMessage));
    equal(canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true }), null);
    check(reasons.length === 1 && reasons[0].includes('failIfMajorPerformanceCaveat'), reasons);
    SoftGL.install({ mode: 'always' });
    check(SoftGL.info(canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true })), 'no context');
    equal(reasons.length, 1);
  },
};
