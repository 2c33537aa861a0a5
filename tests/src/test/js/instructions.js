// Operations for which the WebAssembly back end selects other instructions than the obvious ones.
import { clear, context, drawQuad, equal, read, useShader } from './kit.js';

const SIZE = 32;

/** Returns the four words that a function of two gives for each pair. */
function compute(pairs, body) {
  const gl = context({}, SIZE, 'webgl2');
  const texture = (format, layout, words) => {
    const result = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, result);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, format, SIZE, SIZE, 0, layout, gl.UNSIGNED_INT, words);
    return result;
  };
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const target = texture(gl.RGBA32UI, gl.RGBA_INTEGER, null);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);
  texture(gl.RG32UI, gl.RG_INTEGER, Uint32Array.from(pairs.flat()));
  useShader(
    gl,
    `precision highp int; uniform highp usampler2D pairs; out uvec4 result;
    uvec4 compute(uint a, uint b) { ${body} }
    void main() { uvec2 pair = texelFetch(pairs, ivec2(gl_FragCoord), 0).xy; result = compute(pair.x, pair.y); }`,
  );
  drawQuad(gl);
  const words = new Uint32Array(4 * SIZE * SIZE);
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA_INTEGER, gl.UNSIGNED_INT, words);
  return words;
}

function compare(pairOf, body, expected) {
  const pairs = Array.from({ length: SIZE * SIZE }, (_, i) => pairOf(i % SIZE, Math.floor(i / SIZE)));
  const words = compute(pairs, body);
  pairs.forEach((pair, i) =>
    equal(words.subarray(4 * i, 4 * i + 4), Uint32Array.from(expected(...pair)), `for ${pair}, it`),
  );
}

export default {
  'integer division is exact, and divides by 1 in place of 0'() {
    const values = [1, 3, 255, 46341, 65535, 2 ** 24 + 1, 715827882, 2 ** 31 - 1]
      .flatMap((value) => [value - 1, value, -value, -value - 1])
      .map((value) => value >>> 0);
    const divide = (a, b) => [Math.trunc(a / (b || 1)), a % (b || 1)];
    compare(
      (x, y) => [values[x], values[y]],
      'return uvec4(a / b, a % b, int(a) / int(b), int(a) % int(b));',
      (a, b) => [...divide(a, b), ...divide(a | 0, b | 0)],
    );
  },

  'each pixel shifts by its own count'() {
    compare(
      (x, y) => [(x < 4 ? [0, 1, -1, 1 << 31][x] : Math.imul(x, 0x9e3779b1)) >>> 0, y],
      'return uvec4(a << b, a >> b, int(a) >> int(b), 0x80000001u >> b);',
      (a, b) => [a << b, a >>> b, a >> b, 0x80000001 >>> b],
    );
  },

  'blended bytes keep their channels, and saturate at both ends'() {
    const gl = context({}, SIZE);
    const stored = [200, 30, 128, 77];
    useShader(gl, 'void main() { gl_FragColor = vec4(floor(gl_FragCoord.xyxy) * vec4(8, 7, 3, 5)) / 255.; }');
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    for (const sign of [1, -1]) {
      gl.blendEquation(sign > 0 ? gl.FUNC_ADD : gl.FUNC_REVERSE_SUBTRACT);
      clear(gl, ...stored.map((byte) => byte / 255));
      drawQuad(gl);
      const pixels = read(gl);
      for (let i = 0; i < SIZE * SIZE; i++) {
        const [x, y] = [i % SIZE, Math.floor(i / SIZE)];
        const sums = [8 * x, 7 * y, 3 * x, 5 * y].map((byte, channel) => stored[channel] + sign * byte);
        equal([...pixels.subarray(4 * i, 4 * i + 4)], [...Uint8ClampedArray.from(sums)], `pixel ${x}, ${y}`);
      }
    }
  },

  'each pixel has its own array, whether or not they share an index'() {
    const word = (a, b, i) => (i < a + 20 ? 1000 * b + a * i : 0);
    compare(
      (x, y) => [x, y],
      `uint words[64];
      int count = 2 * textureSize(pairs, 0).x;
      for (int i = 0; i < count; i++) if (uint(i) < a + 20u) words[i] = 1000u * b + a * uint(i);
      uint sum = 0u;
      for (int i = 0; i < count; i += 3) sum += words[i];
      words[b] += 7u;
      return uvec4(sum, words[a], words[count / 2 - 1], words[a + b]);`,
      (a, b) => {
        const sum = Array.from({ length: 22 }, (_, i) => word(a, b, 3 * i)).reduce((all, next) => all + next);
        return [sum, ...[a, SIZE - 1, a + b].map((i) => word(a, b, i) + (i === b ? 7 : 0))];
      },
    );
  },
};
