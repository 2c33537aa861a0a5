// Memory, the number of contexts, the size of shaders, and what a draw can see.
import {
  check,
  clear,
  collectGarbage,
  compile,
  context,
  drawQuad,
  equal,
  event,
  pixel,
  read,
  renderTarget,
  spy,
  useShader,
} from './kit.js';

function allocate(gl, size) {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  return gl.getError();
}

export default {
  async 'the seventeenth context loses the least recently used one'() {
    const contexts = Array.from({ length: 16 }, () => context());
    clear(contexts[0], 0, 0, 0, 0);
    context();
    equal(
      contexts.map((gl) => gl.isContextLost()).flatMap((lost, index) => (lost ? [index] : [])),
      [1],
    );
    await event(contexts[1].canvas, 'webglcontextlost');
  },

  'a short budget loses another context, and then gives OUT_OF_MEMORY and keeps what exists'() {
    SoftGL.install({ memoryBytes: 6 << 20 });
    const [other, gl] = [context(), context()];
    equal(allocate(other, 1024), 0);
    equal([allocate(gl, 1024), other.isContextLost()], [0, true]);
    clear(gl, 0, 1, 0, 1);
    equal([allocate(gl, 1024), gl.isContextLost()], [gl.OUT_OF_MEMORY, false]);
    equal(pixel(gl), [0, 255, 0, 255]);
  },

  'creating and dropping 500 contexts leaves memory flat'() {
    const memories = spy(WebAssembly, 'Memory');
    const churn = (count) => {
      for (let i = 0; i < count; i++) {
        const gl = new OffscreenCanvas(128, 128).getContext('webgl');
        clear(gl, 1, 0, 0, 1);
        equal(pixel(gl)[0], 255);
      }
      return memories[0].buffer.byteLength;
    };
    SoftGL.install({ mode: 'always' });
    const settled = churn(50);
    equal([churn(450), memories.length], [settled, 1]);
  },

  async 'garbage-collected objects and contexts give their memory back'() {
    SoftGL.install({ memoryBytes: 6 << 20, workers: 0 });
    const gl = context();
    const fill = (target) => {
      target.bindBuffer(target.ARRAY_BUFFER, target.createBuffer());
      target.bufferData(target.ARRAY_BUFFER, 4 << 20, target.STATIC_DRAW);
      return target.getError() === 0;
    };
    const warnings = spy(console, 'warn');
    check(fill(new OffscreenCanvas(1, 1).getContext('webgl')), 'the buffer of the dropped context');
    await SoftGL.idle();
    for (let round = 0; round < 2; round++) {
      // A cycle through the canvas may take more than one collection.
      for (let i = 0; i < 3; i++) await collectGarbage();
      check(fill(gl), 'a buffer in the place of garbage');
      // Objects that were bound are let go in batches.
      for (let i = 0; i < 200; i++) gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    }
    equal(warnings.length, 0, 'the count of evictions');
  },

  'a shader past a limit fails with a log that names the limit'() {
    const gl = context();
    const doubling = (define, count) => Array.from({ length: count }, (_, i) => define(i + 1, i)).join('\n');
    for (const source of [
      `void main() { gl_Position = vec4(${'('.repeat(5000)}1.${')'.repeat(5000)}); }`,
      `#define M0 1.\n${doubling((n, m) => `#define M${n} (M${m} + M${m})`, 40)}\nvoid main() { gl_Position = vec4(M40); }`,
      `attribute float a; float f0(float x) { return sin(x); }
        ${doubling((n, m) => `float f${n}(float x) { return f${m}(f${m}(x)); }`, 30)} void main() { gl_Position = vec4(f30(a)); }`,
      `void main() { ${'gl_Position = vec4(0);'.repeat(1 << 20)} }`,
    ]) {
      const shader = compile(gl, gl.VERTEX_SHADER, source);
      const program = gl.createProgram();
      gl.attachShader(program, shader);
      gl.attachShader(program, compile(gl, gl.FRAGMENT_SHADER, 'void main() {}'));
      gl.linkProgram(program);
      const log = gl.getShaderInfoLog(shader) + gl.getProgramInfoLog(program);
      check(gl.getProgramParameter(program, gl.LINK_STATUS) === false && /limit/.test(log), log);
    }
  },

  'new storage never shows the bytes of a deleted object or of another context'() {
    SoftGL.install({ workers: 0 });
    for (let round = 0; round < 3; round++) {
      const gl = context({}, 64, 'webgl2');
      const { texture } = renderTarget(gl, 64);
      check(
        read(gl).every((value) => value === 0),
        'a new texture',
      );
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, 16384, gl.STATIC_DRAW);
      const bytes = new Uint8Array(16384);
      gl.getBufferSubData(gl.ARRAY_BUFFER, 0, bytes);
      check(
        bytes.every((value) => value === 0),
        'a new buffer',
      );
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, bytes.fill(255));
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 64, 64, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      gl.finish();
      gl.deleteTexture(texture);
      gl.getExtension('WEBGL_lose_context').loseContext();
    }
  },

  'indices far out of range stay inside their arrays and textures'() {
    const gl = context({}, 16, 'webgl2');
    renderTarget(gl, 64);
    clear(gl, 1, 1, 1, 1);
    renderTarget(gl, 2);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    useShader(
      gl,
      `uniform sampler2D image; uniform vec4 zeros[4]; out vec4 color; void main() {
        int far = (int(gl_FragCoord.x) - 8) * (1 << int(gl_FragCoord.y) * 2);
        vec4 local[3] = vec4[3](zeros[0], zeros[1], zeros[2]);
        local[far] = zeros[3];
        color = vec4((texelFetch(image, ivec2(far, far / 3), far / 5) + zeros[far] + local[far + 1]).rgb, 1); }`,
    );
    drawQuad(gl);
    check(
      read(gl).every((value, index) => value === (index % 4 === 3 ? 255 : 0)),
      'foreign bytes were read',
    );
  },
};
