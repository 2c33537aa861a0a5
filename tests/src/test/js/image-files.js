// What an <img> uploads, and when SoftGL asks for its file.
import { check, context, equal, event, near, read, renderTarget, spy, uploaded } from './kit.js';

const AS_STORED = { UNPACK_COLORSPACE_CONVERSION_WEBGL: 0 };
const ORANGE = [200, 100, 20];
/** What that is in sRGB, if its values are linear light. */
const LINEAR_ORANGE = [229, 168, 79];
const IS_CHROMIUM = 'chrome' in window;

const words = (...values) => values.flatMap((value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255));
const LINEAR = { gAMA: words(100_000) };

function chunk(name, data) {
  const content = [...name].map((letter) => letter.charCodeAt(0)).concat([...data]);
  const step = (sum) => (sum >>> 1) ^ (-(sum & 1) & 0xedb88320);
  const sum = content.reduce((before, byte) => Array.from({ length: 8 }).reduce(step, before ^ byte), ~0);
  return [...words(data.length), ...content, ...words(~sum)];
}

/** A PNG file with rows of RGBA bytes. */
async function png(rows, chunks = {}, depth = 8) {
  const filtered = new Response(Uint8Array.from(rows.flatMap((row) => [0, ...row])));
  const IDAT = await new Response(filtered.body.pipeThrough(new CompressionStream('deflate'))).bytes();
  const IHDR = [...words((2 * rows[0].length) / depth, rows.length), depth, 6, 0, 0, 0];
  // Encoders cut the pixel data anywhere.
  const parts = [...IDAT].map((byte) => ['IDAT', [byte]]);
  const all = [...Object.entries({ IHDR, ...chunks }), ...parts, ['IDAT', []], ['IEND', []]];
  const body = all.flatMap(([name, data]) => chunk(name, data));
  return new Blob([Uint8Array.from([...words(0x89504e47, 0x0d0a1a0a), ...body])], { type: 'image/png' });
}

function jpeg(colorSpace) {
  const surface = new OffscreenCanvas(8, 8).getContext('2d', { colorSpace });
  surface.fillStyle = `color(${colorSpace} 0.8 0.4 0.2)`;
  surface.fillRect(0, 0, 8, 8);
  return surface.canvas.convertToBlob({ type: 'image/jpeg', quality: 1 });
}

async function load(file) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(await file) });
  await event(image, 'load');
  return image;
}

/** Answers later requests with another file. */
async function serveInstead(file) {
  const url = URL.createObjectURL(await file);
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method, _, isAsync) {
    open.call(this, method, url, isAsync);
  };
}

export default {
  async 'colours under no alpha are converted by the gamma, or left as stored'() {
    const image = await load(png([[...ORANGE, 0, ...ORANGE, 40, ...ORANGE, 255]], LINEAR));
    const expected = (color) => [...color, 0, ...color, 40, ...color, 255];
    near(uploaded(image, 3, 1), expected(LINEAR_ORANGE), 'the converted row');
    equal(uploaded(image, 3, 1, AS_STORED), expected(ORANGE), 'the stored row');
  },

  async 'colours under no alpha survive the chunks that ImageMagick writes'() {
    const chunks = { gAMA: words(45455), cHRM: words(31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000) };
    const image = await load(png([[...ORANGE, 0, ...ORANGE, 255]], chunks));
    near(uploaded(image, 2, 1), [201, 100, 12, 0, 201, 100, 12, 255], 'the row');
  },

  async 'a PNG is turned as the browser turns it'() {
    const eXIf = words(0x4d4d002a, 8, 0x10112, 0x30000, 0x10003, 0, 0);
    const image = await load(png([[...ORANGE, 255, 0, 0, 255, 255]], { ...LINEAR, eXIf }));
    const [orange, blue] = [
      [...ORANGE, 255],
      [0, 0, 255, 255],
    ];
    const isTurned = uploaded(image, 1, 1)[0] === 0;
    check(isTurned || !IS_CHROMIUM, 'Chromium does not turn it');
    equal(uploaded(image, 2, 1, AS_STORED), isTurned ? [...blue, ...orange] : [...orange, ...blue]);
  },

  async 'a float texture gets all 16 bits of a PNG'() {
    const image = await load(png([[0x12, 0x34, 0, 1, 0xff, 0xfe, 0xff, 0xff]], {}, 16));
    const gl = context({}, 1, 'webgl2');
    gl.getExtension('EXT_color_buffer_float');
    renderTarget(gl, 1);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, gl.RGBA, gl.FLOAT, image);
    const texel = new Float32Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, texel);
    equal(
      texel.map((value) => Math.round(65535 * value)),
      [0x1234, 1, 0xfffe, 0xffff],
    );
  },

  async 'a file that the server has changed is not used'() {
    for (const [chunks, alpha, settings] of [
      [LINEAR, 255, AS_STORED],
      [{}, 128, {}],
    ]) {
      const image = await load(png([[0, 255, 0, alpha]], chunks));
      await serveInstead(png([[255, 0, 0, alpha]], chunks));
      equal(uploaded(image, 1, 1, settings), [0, 255, 0, alpha]);
    }
  },

  async 'the file is asked for once, and only where it can differ from what is drawn'() {
    const requests = spy(XMLHttpRequest.prototype, 'send');
    const image = await load(png([[...ORANGE, 255, ...ORANGE, 3]]));
    uploaded(image, 2, 1, { UNPACK_PREMULTIPLY_ALPHA_WEBGL: true });
    uploaded(await load(png([[...ORANGE, 255]], LINEAR)), 1, 1);
    uploaded(await load(jpeg('srgb')), 1, 1);
    equal(requests.length, 0, 'the count of needless requests');
    for (const settings of [{}, AS_STORED, {}]) equal(uploaded(image, 2, 1, settings), [...ORANGE, 255, ...ORANGE, 3]);
    equal(requests.length, 1, 'the count of requests');
  },

  async 'the stored values of an sRGB or Display P3 file come from Chromium itself'() {
    const requests = spy(XMLHttpRequest.prototype, 'send');
    for (const space of ['srgb', 'display-p3']) {
      const image = await load(jpeg(space));
      const stored = uploaded(await createImageBitmap(image, { colorSpaceConversion: 'none' }), 1, 1);
      near(uploaded(image, 1, 1, AS_STORED), stored, space);
    }
    equal(uploaded(await load(png([[...ORANGE, 255]])), 1, 1, AS_STORED), [...ORANGE, 255]);
    equal(requests.length, IS_CHROMIUM ? 0 : 3, 'the count of requests');
  },

  async 'an element keeps its picture while the next one loads'() {
    const image = await load(png([[0, 255, 0, 255]]));
    image.src = URL.createObjectURL(await png([[...ORANGE, 2]]));
    equal(uploaded(image, 1, 1), [0, 255, 0, 255], 'the texel before');
    await event(image, 'load');
    equal(uploaded(image, 1, 1), [...ORANGE, 2], 'the texel after');
  },

  async 'a bitmap of a file with a gamma is premultiplied after its conversion, or not at all'() {
    const file = await png([[255, 255, 255, 32]], LINEAR);
    near(uploaded(await createImageBitmap(file, { premultiplyAlpha: 'premultiply' }), 1, 1), [32, 32, 32, 32], 'one');
    near(uploaded(await createImageBitmap(file, { premultiplyAlpha: 'none' }), 1, 1), [255, 255, 255, 32], 'the other');
  },

  async 'a sub-rectangle reads only itself, of each kind of source'() {
    const texel = (x, y) => [10 * x, 10 * y, 7, 255];
    const rows = Array.from({ length: 6 }, (_, y) => Array.from({ length: 5 }, (_, x) => texel(x, y)).flat());
    const data = new ImageData(Uint8ClampedArray.from(rows.flat()), 5);
    const surface = new OffscreenCanvas(5, 6).getContext('2d');
    surface.putImageData(data, 0, 0);
    const bitmap = await createImageBitmap(data);
    const sources = [data, surface.canvas, bitmap, await load(png(rows)), new VideoFrame(bitmap, { timestamp: 0 })];
    const gl = context({}, 1, 'webgl2');
    renderTarget(gl, 2);
    const reads = spy(CanvasRenderingContext2D.prototype, 'getImageData');
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 2);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1);
    for (const source of sources) {
      for (const flip of [false, true]) {
        gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flip);
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, source);
        const expected = (flip && source !== bitmap ? [4, 3] : [1, 2]).flatMap((y) => [...texel(2, y), ...texel(3, y)]);
        equal(read(gl, 2, 2), expected, `${source}, ${flip}`);
      }
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 6, gl.RGBA, gl.UNSIGNED_BYTE, source);
      check(gl.getError() !== gl.NO_ERROR, `a rectangle may reach outside ${source}`);
    }
    sources.at(-1).close();
    check(
      reads.every(({ width, height }) => width * height <= 4),
      'more was read',
    );
  },

  async 'a sub-rectangle of a translucent PNG keeps its faint colours'() {
    const image = await load(
      png([
        [1, 2, 3, 255, 4, 5, 6, 255],
        [7, 8, 9, 255, ...ORANGE, 1],
      ]),
    );
    const gl = context({}, 1, 'webgl2');
    renderTarget(gl, 1);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, image);
    equal(read(gl, 1, 1), [...ORANGE, 1]);
  },

  'a video frame is uploaded at its visible size, not its display size'() {
    const size = { codedWidth: 2, codedHeight: 1, displayWidth: 8, displayHeight: 1 };
    const pixels = [255, 0, 0, 255, 0, 0, 255, 255];
    const frame = new VideoFrame(Uint8Array.from(pixels), { format: 'RGBA', timestamp: 0, ...size });
    equal(uploaded(frame, 3, 1), [...pixels, 0, 0, 0, 0]);
    frame.close();
  },
};
