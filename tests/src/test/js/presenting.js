// When a frame reaches its canvas, and when the drawing buffer is cleared. The expected values are Chromium's own.
import {
  check,
  clear,
  context,
  drawn,
  drawQuad,
  equal,
  frameWith,
  nextFrame,
  painted,
  pixel,
  shown,
  sleep,
  until,
  useShader,
} from './kit.js';

const GREEN = [0, 255, 0, 255];
const first = (pixels) => pixels.subarray(0, 4);

/** A context that renders on the page's thread, and one that renders in a worker. */
async function inEachPlacement(attributes) {
  const contexts = [0, 'auto'].map((workers) => (SoftGL.install({ workers }), context(attributes)));
  await until(() => SoftGL.info(contexts[1]).placement !== 'inline');
  return contexts;
}

function over(background, source) {
  const surface = new OffscreenCanvas(1, 1).getContext('2d');
  surface.fillStyle = background;
  surface.fillRect(0, 0, 1, 1);
  surface.drawImage(source, 0, 0);
  return surface.getImageData(0, 0, 1, 1).data;
}

export default {
  async 'a canvas that is not painted keeps its drawing buffer until it is'() {
    const styles = ['display: none', 'visibility: hidden', 'opacity: 0', 'width: 0', 'position: fixed; left: -9999px'];
    const contexts = styles.map((style) => {
      const gl = context();
      gl.canvas.style.cssText = style;
      clear(gl, 0, 1, 0, 1);
      return gl;
    });
    await painted();
    for (const [index, gl] of contexts.entries()) {
      equal(pixel(gl), GREEN, styles[index]);
      gl.canvas.style.cssText = '';
    }
    await until(() => contexts.every((gl) => pixel(gl)[3] === 0));
    for (const gl of contexts) equal(first(shown(gl)), GREEN);
  },

  async 'a canvas that is clipped away or in a hidden frame keeps its drawing buffer, and no other does'() {
    const keeps = [
      '<div style="overflow: hidden; height: 0"><canvas></canvas></div>',
      '<div style="overflow: clip; position: relative; height: 9px"><canvas style="position: absolute; top: 50px">',
      '<canvas style="position: absolute; left: -1000px"></canvas>',
      '<canvas style="position: fixed; top: 2000px"></canvas>',
    ];
    const clears = [
      '<div style="overflow: hidden; height: 0"><canvas style="position: absolute"></canvas></div>',
      '<div style="overflow: hidden; height: 0"><p style="position: fixed; top: 0"><canvas></canvas></div>',
      '<div style="overflow: auto; height: 50px"><canvas style="margin-top: 1000px"></canvas></div>',
      '<span style="overflow: hidden"><canvas style="position: relative; top: 200px"></canvas></span>',
      '<canvas style="margin-top: 2000px"></canvas>',
    ];
    const view = await frameWith();
    view.frameElement.style.visibility = 'hidden';
    const contexts = [...keeps, ...clears].map((innerHTML) => {
      const box = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML }));
      return box.querySelector('canvas').getContext('webgl');
    });
    contexts.unshift(context({}, 4, 'webgl', view));
    for (const gl of contexts) clear(gl, 0, 1, 0, 1);
    await painted();
    await view.SoftGL.idle();
    equal(
      contexts.map((gl) => pixel(gl)[1]),
      [255, ...keeps.map(() => 255), ...clears.map(() => 0)],
    );
  },

  async 'a stream without a rate has each frame on the canvas before the next is drawn'() {
    const [, gl] = await inEachPlacement();
    const stream = gl.canvas.captureStream();
    for (let frame = 0; frame < 8; frame++) {
      await nextFrame();
      equal(shown(gl)[1], frame);
      clear(gl, 0, (frame + 1) / 255, 0, 1);
    }
    stream.getTracks()[0].stop();
  },

  async 'a transferred canvas is composited even if its element is in no document'() {
    const gl = document.createElement('canvas').transferControlToOffscreen().getContext('webgl');
    clear(gl, 0, 1, 0, 1);
    await painted();
    equal(pixel(gl), [0, 0, 0, 0]);
  },

  async 'every animation frame starts cleared, and what a task drew lasts through the next one'() {
    for (const gl of await inEachPlacement()) {
      await sleep(0);
      clear(gl, 0, 1, 0, 1);
      await nextFrame();
      equal(pixel(gl), GREEN);
      for (let frame = 0; frame < 3; frame++) {
        await nextFrame();
        equal(pixel(gl), [0, 0, 0, 0]);
        clear(gl, 0, 1, 0, 1);
      }
    }
  },

  async 'every way of setting the same size keeps the picture'() {
    for (const gl of await inEachPlacement({ preserveDrawingBuffer: true })) {
      const { canvas } = gl;
      clear(gl, 0, 1, 0, 1);
      for (const resize of [
        () => (canvas.getAttributeNode('width').value = '16'),
        () => (canvas.width = 16.5),
        () => (canvas.height = { valueOf: () => 16 }),
        () => canvas.setAttribute('WIDTH', '16px'),
        () => canvas.setAttributeNS(null, 'height', 16),
      ]) {
        await painted();
        await resize();
        equal(first(shown(gl)), GREEN, `${resize}`);
      }
    }
  },

  async 'resizing and drawing in a resize observer leaves no frame blank'() {
    const [inline, inWorker] = await inEachPlacement();
    for (const gl of [inline, inWorker]) {
      clear(gl, 1, 0, 0, 1);
      await painted();
      let next;
      const observer = new ResizeObserver(() => {
        gl.canvas.width = gl.canvas.height = gl.canvas.clientWidth;
        clear(gl, 0, 1, 0, 1);
        next = new Promise((resolve) => window.before.requestAnimationFrame.call(window, () => resolve(shown(gl))));
      });
      gl.canvas.style.cssText = 'width: 40px; height: 40px';
      observer.observe(gl.canvas);
      await until(() => next);
      const middle = (await next).subarray(4 * (20 * 40 + 20));
      if (gl === inline) equal(first(middle), GREEN);
      else equal(middle[3], 255, 'the alpha of the old picture or the new');
      await SoftGL.idle();
      equal(first(shown(gl)), GREEN);
    }
  },

  async 'what is drawn before printing is on the canvas when the listeners are done'() {
    for (const gl of await inEachPlacement()) {
      const redraw = () => ((gl.canvas.width = 30), clear(gl, 0, 1, 0, 1));
      addEventListener('beforeprint', redraw, { once: true });
      clear(gl, 1, 0, 0, 1);
      await painted();
      dispatchEvent(new Event('beforeprint'));
      equal(first(shown(gl)), GREEN);
      await clear(gl, 0, 0, 1, 1);
      equal(first(shown(gl)), [0, 0, 255, 255]);
      dispatchEvent(new Event('afterprint'));
      await painted();
      equal([...first(shown(gl)), ...pixel(gl)], [0, 0, 255, 255, 0, 0, 0, 0]);
    }
  },

  async 'a stream gets each requested frame once'() {
    for (const gl of await inEachPlacement({ alpha: false })) {
      const stream = gl.canvas.captureStream(0);
      const [track] = stream.getVideoTracks();
      const video = Object.assign(document.createElement('video'), { muted: true, srcObject: stream });
      video.play();
      const shade = (source) => Math.round(drawn(source, 1, 1)[1] / 50);
      const got = [];
      const write = (frame) => (got.push(shade(frame)), frame.close());
      const Processor = globalThis.MediaStreamTrackProcessor;
      if (Processor) new Processor({ track, maxBufferSize: 20 }).readable.pipeTo(new WritableStream({ write }));
      // A new stream takes a frame unasked for each of its readers.
      for (let rounds = 0; rounds < 5 || video.readyState < 2; rounds++) {
        clear(gl, 0, 0, 0, 1);
        (track.requestFrame ? track : stream).requestFrame();
        await painted();
      }
      for (const number of [1, 2, 3, 4, 5]) {
        await nextFrame();
        clear(gl, 0, (50 * number) / 255, 0, 1);
        (track.requestFrame ? track : stream).requestFrame();
      }
      await until(() => (Processor ? got.includes(5) : video.readyState >= 2 && shade(video) === 5));
      await sleep(50);
      if (Processor) equal(got.filter(Boolean), [1, 2, 3, 4, 5]);
    }
  },

  async 'colour above alpha adds to what is behind it, where the browser has canvases of half floats'() {
    const hasHalves = 'pixelFormat' in ImageData.prototype;
    for (const gl of await inEachPlacement({ preserveDrawingBuffer: true })) {
      for (const [alpha, blue] of [
        [0.2, 204],
        [0, 255],
      ]) {
        clear(gl, 0.8, 0.2, 0, alpha);
        await SoftGL.idle();
        const screen = new OffscreenCanvas(1, 1).getContext('2d');
        window.before.drawImage.call(screen, gl.canvas, 0, 0);
        const expected = hasHalves ? [204, 51, blue, 255] : [255 * alpha, 255 * alpha, blue, 255];
        for (const source of [screen.canvas, gl.canvas, await createImageBitmap(gl.canvas)]) {
          const seen = over('blue', source);
          check(
            expected.every((value, i) => Math.abs(value - seen[i]) <= 1),
            `${source} gives ${seen}, not ${expected}`,
          );
        }
      }
    }
  },

  'drawImage takes any part of a canvas as it takes that of a copy'() {
    for (const attributes of [{}, { premultipliedAlpha: false }, { alpha: false, antialias: true }]) {
      const gl = context(attributes, 150);
      // Colour is above alpha on the right.
      useShader(gl, 'void main() { gl_FragColor = vec4(fract(gl_FragCoord.xyx * .37) * gl_FragCoord.x / 150., .6); }');
      drawQuad(gl);
      const copy = new OffscreenCanvas(150, 150).getContext('2d', { willReadFrequently: true });
      copy.drawImage(gl.canvas, 0, 0);
      for (const [transform, ...numbers] of [
        [[1, 0, 0, 1, 0, 0], 3, 5, 20, 9, 2, 1, 20, 9],
        [[1, 0, 0, 1, 4, -2], 120, 70, 30, 80, 0, 0, 30, 80],
        [[1, 0, 0, 1, 0, 0], 149, 149, 1, 1, 7, 7, 1, 1],
        [[1, 0, 0, 1, 0, 0], 140, -3, 20, 9, 2, 1, 20, 9],
        [[1, 0, 0, 1, 0, 0], 30, 30, -20, 9, 25, 1, -20, 9],
        [[1, 0, 0, 1, 0, 0], 30, 30, 0, 9, 2, 1, 0, 9],
        [[1, 0, 0, 1, 0, 0], 3.5, 5, 20, 9, 2, 1, 20, 9],
        [[1, 0, 0, 1, 0, 0], 3, 5, 20, 9, 2, 1, 33, 30],
        [[1, 0, 0, 1, 0.5, 0], 3, 5, 20, 9, 2, 1, 20, 9],
        [[1.7, 0, 0, 1, 0, 0], 3, 5, 20, 9, 2, 1, 20, 9],
      ]) {
        const [actual, expected] = [gl.canvas, copy.canvas].map((source) => {
          const surface = new OffscreenCanvas(40, 40).getContext('2d', { willReadFrequently: true });
          surface.fillRect(0, 0, 40, 40);
          surface.setTransform(...transform);
          surface.drawImage(source, ...numbers);
          return surface.getImageData(0, 0, 40, 40).data;
        });
        equal(actual, expected, `${JSON.stringify(attributes)}, ${transform}, ${numbers}`);
      }
    }
  },

  'copying a part of a canvas reads that part alone'() {
    const gl = context({}, 150);
    clear(gl, 0, 1, 0, 1);
    const sizes = [];
    window.ImageData = new Proxy(ImageData, {
      construct: (Native, values) => (sizes.push(values.slice(1, 3)), new Native(...values)),
    });
    new OffscreenCanvas(40, 40).getContext('2d').drawImage(gl.canvas, 3, 5, 20, 9, 2, 1, 20, 9);
    equal(sizes, [[20, 9]]);
  },
};
