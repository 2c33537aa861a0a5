// Decodes seeded random blocks of every compressed format, and compares what two implementations made of them.

const EXTENSIONS = ['EXT_texture_compression_bptc', 'EXT_texture_compression_rgtc'].concat(
  ['astc', 'etc', 'etc1', 's3tc', 's3tc_srgb'].map((name) => `WEBGL_compressed_texture_${name}`),
);
/** A texture has so many blocks on each side. */
const BLOCKS = 40;
const LDR_MODES = [0, 1, 4, 5, 6, 8, 9, 10, 12, 13];

/** @returns {() => number} of 8 bits */
export function randomBytes(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 24;
}

function describe(name, constant) {
  const [, across = 4, up = 4] = /(\d+)x(\d+)/.exec(name)?.map(Number) ?? [];
  const bytes = /DXT1|RGTC1|ETC1|R11|RGB8_(ETC2|PUNCH)/.test(name) ? 8 : 16;
  // ETC and ASTC allow images that end within a block.
  const cut = /ETC|EAC|ASTC/.test(name) ? 1 + (constant % 3) : 0;
  return { name, constant, across, up, bytes, width: BLOCKS * across - cut, height: BLOCKS * up - cut };
}

/** Plain random bits would seldom be a legal block of ASTC, or one of the last modes of BC7. */
function steer(name, block, next) {
  const kind = next() % 8;
  if (name.includes('BPTC_UNORM')) block[0] = next() < 4 ? 0 : (block[0] | 1) << kind;
  if (name.includes('ETC1')) {
    // A difference that overflows means nothing here.
    for (let i = 0; i < 3 && block[3] & 2; i++) if (block[i] < 32 || block[i] >= 224) block[i] ^= 0x40;
  }
  if (!name.includes('ASTC')) return;
  if (kind < 4) {
    // A grid of four columns and two to four rows, with a range whose weights take a legal number of bits.
    block[0] = (block[0] & 0x10) | ((next() % 3) << 5) | (2 + (next() % 2));
    block[1] &= 0xfe;
  }
  if (kind % 4 !== 0) {
    // An LDR endpoint mode for all partitions.
    const [position, width] = block[1] & 0x18 ? [23, 6] : [13, 4];
    const view = new DataView(block.buffer, block.byteOffset);
    const rest = view.getUint32(0, true) & ~((2 ** width - 1) << position);
    view.setUint32(0, rest | (LDR_MODES[next() % LDR_MODES.length] << (position + width - 4)), true);
  }
  if (kind === 4 && next() < 64) {
    // One colour, with or without bounds.
    block.set([0xfc, block[1] | 0x0d]);
    if (next() < 128) block.fill(0xff, 2, 8)[1] |= 0xf0;
  }
}

function blocksOf({ name, constant, bytes }) {
  const next = randomBytes(constant);
  const data = Uint8Array.from({ length: BLOCKS * BLOCKS * bytes }, next);
  for (let at = 0; at < data.length; at += bytes) steer(name, data.subarray(at, at + bytes), next);
  return data;
}

function useCopier(gl) {
  const program = gl.createProgram();
  const sources = [
    'void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }',
    'uniform highp sampler2D t; out highp vec4 c; void main() { c = texelFetch(t, ivec2(gl_FragCoord), 0); }',
  ];
  [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, stage) => {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\n${sources[stage]}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  gl.useProgram(program);
}

/** The lower half comes from an array and the upper half from a buffer, but for a row of blocks that stays as allocated. */
function upload(gl, format) {
  const { name, constant, width, height, up } = format;
  const data = blocksOf(format);
  const half = data.length / 2;
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  if (name.includes('ETC1')) return gl.compressedTexImage2D(gl.TEXTURE_2D, 0, constant, width, height, 0, data);
  const y = (BLOCKS / 2) * up;
  gl.texStorage2D(gl.TEXTURE_2D, 1, constant, width, height);
  gl.compressedTexSubImage2D(
    gl.TEXTURE_2D,
    0,
    0,
    up,
    width,
    y - up,
    constant,
    data.subarray(data.length / BLOCKS, half),
  );
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
  gl.bufferData(gl.PIXEL_UNPACK_BUFFER, data, gl.STATIC_DRAW);
  gl.compressedTexSubImage2D(gl.TEXTURE_2D, 0, 0, y, width, height - y, constant, half, half);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
}

function decode(gl, format) {
  const { width, height } = format;
  upload(gl, format);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, width, height);
  gl.viewport(0, 0, width, height);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const texels = new Float32Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, texels);
  const error = gl.getError();
  if (error) throw new Error(`${format.name} raised the error ${error}`);
  return { ...format, texels };
}

/** Every format, by the page's current implementation. */
export function decodeAll() {
  const gl = document.createElement('canvas').getContext('webgl2');
  gl.getExtension('EXT_color_buffer_float');
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, renderbuffer);
  useCopier(gl);
  const formats = {};
  for (const extension of EXTENSIONS.map((name) => gl.getExtension(name))) {
    for (const name in extension) {
      if (name.startsWith('COMPRESSED_')) formats[name.slice(11)] = decode(gl, describe(name, extension[name]));
    }
  }
  return { isSoftGL: Boolean(window.SoftGL?.info(gl)), formats };
}

const toSrgb = (linear) => (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);

/** For each format: the greatest difference, in steps of 8 bits; where that is; and how many different values it has. */
export function compare(ours, theirs) {
  const outcomes = Object.entries(theirs.formats).map(([key, { name, texels, width, across, up }]) => {
    const own = ours.formats[key].texels;
    const isSrgb = name.includes('SRGB');
    let [steps, worst] = [0, 0];
    for (let i = 0; i < texels.length; i++) {
      if (own[i] === texels[i]) continue;
      const difference = 255 * Math.abs(isSrgb && i % 4 < 3 ? toSrgb(own[i]) - toSrgb(texels[i]) : own[i] - texels[i]);
      if (!(difference <= steps)) [steps, worst] = [Number.isNaN(difference) ? 1e9 : difference, i];
    }
    const [x, y] = [(worst >> 2) % width, Math.floor((worst >> 2) / width)];
    const block = Math.floor(y / up) * BLOCKS + Math.floor(x / across);
    const where = `block ${block}, texel ${x % across}, ${y % up}, channel ${worst % 4}: ${own[worst]}, not ${texels[worst]}`;
    return [key, { steps, where, values: new Set(texels.subarray(-40_000)).size }];
  });
  return { areSoftGL: [ours.isSoftGL, theirs.isSoftGL], formats: Object.fromEntries(outcomes) };
}
