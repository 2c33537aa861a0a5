// A canvas is given only the tiles in which a frame differs from the last.
import { check, context, drawn, drawQuad, equal, nextFrame, painted, shown, until, useShader } from './kit.js';

const SIZE = 515;

/** Calls back with a scene on the page's thread, and with one in workers. */
async function inEachPlacement(attributes, use) {
  for (const workers of [0, 2]) {
    SoftGL.install({ workers });
    const gl = context({ preserveDrawingBuffer: true, ...attributes }, SIZE);
    await until(() => (SoftGL.info(gl).placement === 'inline') === (workers === 0));
    const program = useShader(gl, 'uniform vec4 color; void main() { gl_FragColor = color; }');
    /** Shows a square on a plain background. */
    async function show(x, y, color = [0.5, 0.25, 0, 0.5]) {
      gl.clearColor(0, 0, 0.25, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.viewport(x, y, 21, 21);
      gl.uniform4fv(gl.getUniformLocation(program, 'color'), color);
      drawQuad(gl);
      await painted();
    }
    await use(gl, show);
    gl.canvas.remove();
  }
}

/** The pixels that are put on a canvas while an action runs. */
async function pixelsPut({ canvas }, action) {
  const surface = window.before.getContext.call(canvas, '2d');
  let pixels = 0;
  surface.putImageData = (image, ...place) => {
    pixels += image.width * image.height;
    CanvasRenderingContext2D.prototype.putImageData.call(surface, image, ...place);
  };
  await action();
  delete surface.putImageData;
  return pixels;
}

function checkCanvas(gl, what) {
  const [actual, expected] = [shown(gl), drawn(gl.canvas)];
  equal(
    actual.findIndex((byte, i) => byte !== expected[i]),
    -1,
    `the first wrong byte ${what}`,
  );
}

export default {
  async 'a moving square costs its tiles, and leaves the canvas right'() {
    for (const attributes of [{}, { antialias: true, premultipliedAlpha: false }, { alpha: false }]) {
      await inEachPlacement(attributes, async (gl, show) => {
        await show(0, 0);
        const pixels = await pixelsPut(gl, async () => {
          await show(120, 55);
          await show(SIZE - 9, 300);
          await show(SIZE - 2, SIZE - 2);
        });
        check(pixels > 0 && pixels < (SIZE * SIZE) / 2, `${pixels} pixels in three frames`);
        checkCanvas(gl, JSON.stringify(attributes));
      });
    }
  },

  async 'colour above alpha may come and go'() {
    await inEachPlacement({}, async (gl, show) => {
      for (const [frame, alpha] of [1, 0.25, 0.25, 1, 1].entries()) {
        await show(100 * frame, 70, [1, 0, 0, alpha]);
        checkCanvas(gl, `in frame ${frame}`);
      }
    });
  },

  async 'a canvas that has lost its last frame gets the next one whole'() {
    await inEachPlacement({}, async (gl, show) => {
      const surface = window.before.getContext.call(gl.canvas, '2d');
      const losses = {
        'a reset of its 2D context': () => surface.reset(),
        'a reset of its size': () => (gl.canvas.getAttributeNode('width').value = `${SIZE}`),
        printing: () => (
          show(300, 300),
          dispatchEvent(new Event('beforeprint')),
          dispatchEvent(new Event('afterprint'))
        ),
      };
      for (const [name, lose] of Object.entries(losses)) {
        await show(0, 0);
        await show(5, 0);
        lose();
        check((await pixelsPut(gl, () => show(9, 0))) >= SIZE * SIZE, `a whole frame after ${name}`);
        checkCanvas(gl, `after ${name}`);
      }
    });
  },

  async 'a new colour space applies to the whole canvas'() {
    await inEachPlacement({}, async (gl, show) => {
      await show(0, 0);
      gl.drawingBufferColorSpace = 'display-p3';
      equal(await pixelsPut(gl, () => show(9, 0)), SIZE * SIZE);
    });
  },

  async 'a stream gets frames that repeat the last'() {
    await inEachPlacement({}, async (gl, show) => {
      const video = Object.assign(document.createElement('video'), {
        muted: true,
        srcObject: gl.canvas.captureStream(),
      });
      document.body.prepend(video);
      video.play().catch(() => {});
      let frames = 0;
      const count = () => (frames++, video.requestVideoFrameCallback(count));
      video.requestVideoFrameCallback(count);
      for (let tries = 0; tries < 300 && frames < 8; tries++) {
        await show(0, 0);
        await nextFrame();
      }
      check(frames >= 8, `${frames} frames`);
      video.srcObject.getTracks()[0].stop();
      video.remove();
    });
  },
};
