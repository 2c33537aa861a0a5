// Findings, pixel histories and a phone's precision, as a page meets them. The JVM's tests have each kind of finding.
import { check, clear, context, drawQuad, equal, painted, read, sha256, throws, useShader } from './kit.js';

const NOISE = `
  float hash(vec2 cell) { return fract(sin(dot(cell, vec2(12.9898, 78.233))) * 43758.5453); }
  void main() {
    vec2 p = uv * 16.0;
    vec2 cell = floor(p), s = smoothstep(0.0, 1.0, fract(p));
    float low = mix(hash(cell), hash(cell + vec2(1, 0)), s.x), high = mix(hash(cell + vec2(0, 1)), hash(cell + 1.0), s.x);
    gl_FragColor = vec4(vec3(mix(low, high, s.y)), 1);
  }`;

function checked(...values) {
  SoftGL.install({ checks: true });
  return context(...values);
}

function noise(options, precision) {
  SoftGL.install(options);
  const gl = context({ preserveDrawingBuffer: true }, 64);
  useShader(gl, `precision ${precision} float; ${NOISE}`);
  drawQuad(gl);
  return gl;
}

const brightness = (gl) => read(gl).reduce((sum, byte, index) => sum + (index % 4 ? 0 : byte), 0) / 64 ** 2;

export default {
  async 'a finding is plain data, and warns once'() {
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    const gl = checked();
    useShader(gl, 'void main() {\n  gl_FragColor = vec4(pow(uv.x - 0.5, 2.2));\n}');
    for (let frame = 0; frame < 2; frame++) {
      drawQuad(gl);
      await painted();
    }
    const source = 'gl_FragColor = vec4(pow(uv.x - 0.5, 2.2));';
    const message = 'pow() of a negative number is undefined';
    equal(warnings, [
      `SoftGL finding (domain): ${message}\n    fragment shader, line 2, first at pixel (0, 0): ${source}`,
    ]);
    equal(SoftGL.findings(gl), [
      { kind: 'domain', message, stage: 'fragment', line: 2, source, count: 256, pixel: [0, 0] },
    ]);
  },

  async 'explain has the last frame that was shown, and the lines that drew it'() {
    const gl = checked();
    useShader(gl, 'void main() {\n  float half_ = 0.5 * uv.x;\n  gl_FragColor = vec4(half_, 0, 0, 1);\n}');
    function paintScene() {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    }
    for (let frame = 0; frame < 3; frame++) {
      paintScene();
      await painted();
    }
    const history = SoftGL.explain(gl, 15, 2, { trace: true });
    equal(structuredClone(history), history);
    equal(history.color, [124, 0, 0, 255]);
    const [cleared, drawn, ...others] = history.events;
    equal(
      [cleared.type, cleared.buffers, drawn.type, drawn.outcome, others],
      ['clear', ['color'], 'draw', 'passed', []],
    );
    equal(drawn.inputs, { uv: [15.5 / 16, 2.5 / 16] });
    equal(drawn.trace[0], { line: 2, source: 'float half_ = 0.5 * uv.x;', name: 'half_', value: 15.5 / 32 });
    const lineOf = ({ caller }) => Number(/^paintScene \(.*cases\.js:(\d+):\d+\)$/.exec(caller)?.[1]);
    equal(lineOf(drawn) - lineOf(cleared), 1, `the distance from ${cleared.caller} to ${drawn.caller}`);
    equal(read(gl, 1, 1), [0, 0, 0, 0], 'the drawing buffer, which compositing has cleared,');
  },

  async 'a frame that is not cleared starts from the one before'() {
    const gl = checked({ preserveDrawingBuffer: true });
    clear(gl, 0, 0, 1, 1);
    await painted();
    useShader(gl, 'void main() { gl_FragColor = vec4(1); }');
    drawQuad(gl);
    equal(
      SoftGL.explain(gl, 0, 0).events.map(({ before }) => before),
      [[0, 0, 255, 255]],
    );
  },

  'explain says what it needs'() {
    SoftGL.install({});
    const plain = context();
    equal(SoftGL.findings(plain), []);
    let message = '';
    try {
      SoftGL.explain(plain, 0, 0);
    } catch (error) {
      message = error.message;
    }
    check(message.includes('checks: true'), message);
    const gl = checked();
    throws('TypeError', () => SoftGL.findings({}));
    throws('TypeError', () => SoftGL.explain(gl, 0));
    throws('TypeError', () => SoftGL.explain(gl, 0, 0, { lines: true }));
    throws('TypeError', () => SoftGL.explain(gl, 0, 0, { trace: -1 }));
    throws('RangeError', () => SoftGL.explain(gl, 16, 0));
    gl.getExtension('WEBGL_lose_context').loseContext();
    throws('Error', () => SoftGL.explain(gl, 0, 0));
  },

  async 'the reference scenes have the same bytes with checks'() {
    const hashes = async (options) => {
      SoftGL.install(options);
      const open = (type, size, attributes) => new OffscreenCanvas(size, size).getContext(type, attributes);
      return Promise.all(window.ReferenceScenes.names.map((name) => sha256(window.ReferenceScenes.render(name, open))));
    };
    console.warn = () => {};
    equal(await hashes({ checks: true }), await hashes({ workers: 0 }));
  },

  async 'value noise in mediump breaks as on a phone, in every placement'() {
    const full = noise({}, 'mediump');
    check(Math.abs(brightness(full) - 128) < 16, `noise is ${brightness(full)} bright`);
    const phone = noise({ precision: 'mobile', workers: 0 }, 'mediump');
    check(brightness(phone) < 16, `broken noise is ${brightness(phone)} bright`);
    const { rangeMax, precision } = phone.getShaderPrecisionFormat(phone.FRAGMENT_SHADER, phone.MEDIUM_FLOAT);
    equal([rangeMax, precision], [15, 10]);
    equal(read(noise({ precision: 'mobile' }, 'highp')), read(full), 'highp noise');
    const apart = noise({ precision: 'mobile', workers: 1 }, 'mediump');
    await painted();
    equal(read(apart), read(phone), 'noise from a worker');
  },
};
