// Pictures on their way into textures and out to files.
import { check, clear, context, drawn, equal, event, near, pixel, renderTarget, uploaded } from './kit.js';

/** Colours that a 2D canvas would lose. */
const FAINT = [200, 100, 50, 3, 10, 20, 30, 0];

async function load(url) {
  const image = Object.assign(new Image(), { src: url });
  await event(image, 'load');
  return image;
}

/** A canvas of two pixels. */
function faintCanvas() {
  const gl = context({ premultipliedAlpha: false, preserveDrawingBuffer: true }, 1);
  gl.canvas.width = 2;
  gl.enable(gl.SCISSOR_TEST);
  for (const x of [0, 1]) {
    gl.scissor(x, 0, 1, 1);
    clear(gl, ...FAINT.slice(4 * x, 4 * x + 4).map((value) => value / 255));
  }
  return gl.canvas;
}

export default {
  async 'colours under low alpha survive a PNG, by data URL and by blob'() {
    const canvas = faintCanvas();
    const blob = await new Promise((resolve) => canvas.toBlob(resolve));
    for (const url of [canvas.toDataURL(), URL.createObjectURL(blob)])
      equal(uploaded(await load(url), 2, 1), FAINT, url);
  },

  'colours under low alpha survive ImageData and a SoftGL canvas'() {
    equal(uploaded(new ImageData(new Uint8ClampedArray(FAINT), 2), 2, 1), FAINT);
    equal(uploaded(faintCanvas(), 2, 1), FAINT);
  },

  async 'an ImageBitmap is uploaded as it is stored, whatever the unpack flags'() {
    const data = new ImageData(new Uint8ClampedArray([255, 0, 0, 51, 0, 255, 0, 255]), 1);
    const flags = { UNPACK_FLIP_Y_WEBGL: true, UNPACK_PREMULTIPLY_ALPHA_WEBGL: true };
    for (const [premultiplyAlpha, red] of [
      ['none', 255],
      ['premultiply', 51],
    ]) {
      const bitmap = await createImageBitmap(data, { premultiplyAlpha });
      equal(uploaded(bitmap, 1, 2, flags), [red, 0, 0, 51, 0, 255, 0, 255], premultiplyAlpha);
    }
  },

  'a 2D canvas is flipped and premultiplied on request'() {
    const surface = new OffscreenCanvas(1, 2).getContext('2d');
    surface.putImageData(new ImageData(new Uint8ClampedArray([255, 0, 0, 51, 0, 255, 0, 255]), 1), 0, 0);
    const flags = { UNPACK_FLIP_Y_WEBGL: true, UNPACK_PREMULTIPLY_ALPHA_WEBGL: true };
    equal(uploaded(surface.canvas, 1, 2, flags), [0, 255, 0, 255, 51, 0, 0, 51]);
  },

  async 'an image whose file is gone is uploaded as the browser draws it'() {
    const url = URL.createObjectURL(await new Promise((resolve) => faintCanvas().toBlob(resolve)));
    const image = await load(url);
    // Reading a revoked URL would log an error of the browser's own.
    XMLHttpRequest.prototype.send = () => {
      throw new DOMException('gone', 'NetworkError');
    };
    equal(uploaded(image, 2, 1), drawn(image));
  },

  async 'the profile of a JPEG is applied, or ignored on request'() {
    const surface = new OffscreenCanvas(8, 8).getContext('2d', { colorSpace: 'display-p3' });
    surface.fillStyle = 'color(display-p3 0.8 0.4 0.2)';
    surface.fillRect(0, 0, 8, 8);
    const image = await load(
      URL.createObjectURL(await surface.canvas.convertToBlob({ type: 'image/jpeg', quality: 1 })),
    );
    const stored = uploaded(await createImageBitmap(image, { colorSpaceConversion: 'none' }), 8, 8);
    const ignored = uploaded(image, 8, 8, { UNPACK_COLORSPACE_CONVERSION_WEBGL: 0 });
    near(stored, ignored, 'the picture as stored');
    equal(uploaded(image, 8, 8), drawn(image));
  },

  async 'colours are converted to and from Display P3, also where 2D canvases are all sRGB'() {
    const SRGB = [200, 100, 50, 255];
    const P3 = [187, 105, 62, 255];
    const pixels = new ImageData(Uint8ClampedArray.from(SRGB), 1, 1);
    const surface = new OffscreenCanvas(1, 1).getContext('2d');
    surface.putImageData(pixels, 0, 0);
    const image = await load(URL.createObjectURL(await surface.canvas.convertToBlob()));
    const gl = context({}, 1);
    renderTarget(gl, 1);
    gl.unpackColorSpace = 'display-p3';
    for (const source of [pixels, surface.canvas, image, await createImageBitmap(pixels)]) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
      near(pixel(gl), P3, `the texel of ${source}`);
    }

    const wide = context({ preserveDrawingBuffer: true }, 1);
    wide.drawingBufferColorSpace = 'display-p3';
    clear(wide, ...P3.map((value) => value / 255));
    near(uploaded(wide.canvas, 1, 1), SRGB, 'the upload');
    near(drawn(wide.canvas), SRGB, 'the copy');
    near(drawn(await createImageBitmap(wide.canvas)), SRGB, 'the bitmap');
  },

  async 'an SVG image is drawn at its element’s size'() {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="lime"/></svg>';
    const image = Object.assign(await load(`data:image/svg+xml,${encodeURIComponent(svg)}`), { width: 2, height: 2 });
    equal(uploaded(image, 3, 1), [0, 255, 0, 255, 0, 255, 0, 255, 0, 0, 0, 0]);
  },

  async 'a closed bitmap is INVALID_VALUE'() {
    const bitmap = await createImageBitmap(new ImageData(1, 1));
    bitmap.close();
    const gl = context();
    renderTarget(gl, 1);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
    equal(gl.getError(), gl.INVALID_VALUE);
  },

  async 'other file types come from the browser'() {
    const gl = context();
    clear(gl, 1, 0, 0, 1);
    const url = gl.canvas.toDataURL('image/jpeg');
    check(url.startsWith('data:image/jpeg') && drawn(await load(url))[0] > 250, url);
  },
};
