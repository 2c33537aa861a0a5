// A canvas with a SoftGL context acts as a WebGL canvas.
import { check, clear, context, drawn, equal, event, nextFrame, painted, pixel, shown, throws } from './kit.js';

const first = (pixels) => pixels.subarray(0, 4);

export default {
  'a canvas has one kind of context'() {
    const gl = context();
    const { canvas } = gl;
    check(canvas.getContext('experimental-webgl') === gl, 'the same context');
    equal(
      ['2d', 'webgl2', 'bitmaprenderer', 'other'].map((type) => canvas.getContext(type)),
      [null, null, null, null],
    );
    const flat = document.createElement('canvas');
    flat.getContext('2d');
    equal(flat.getContext('webgl'), null);
    const offscreen = new OffscreenCanvas(1, 1);
    offscreen.getContext('webgl');
    equal(offscreen.getContext('2d'), null);
    throws('TypeError', () => offscreen.getContext('other'));
  },

  async 'resizing by property or attribute resets the drawing buffer but not the viewport'() {
    const gl = context({ preserveDrawingBuffer: true });
    const { canvas } = gl;
    for (const [resize, width] of [
      [() => (canvas.width = 20), 20],
      [() => canvas.setAttribute('width', '30'), 30],
      [() => canvas.removeAttribute('width'), 300],
      [() => canvas.setAttribute('WIDTH', '7'), 7],
    ]) {
      clear(gl, 1, 0, 0, 1);
      resize();
      equal([gl.drawingBufferWidth, [...pixel(gl)]], [width, [0, 0, 0, 0]]);
    }
    await (canvas.getAttributeNode('height').value = '9');
    equal([gl.drawingBufferHeight, [...gl.getParameter(gl.VIEWPORT)]], [9, [0, 0, 16, 16]]);
  },

  async 'setting the size that a canvas has keeps its picture'() {
    const gl = context();
    clear(gl, 0, 1, 0, 1);
    await SoftGL.idle();
    gl.canvas.width = 16;
    equal(first(shown(gl)), [0, 255, 0, 255]);
  },

  async 'a frame is shown and then cleared, unless it is preserved or outside the document'() {
    const [plain, preserved, detached] = [context(), context({ preserveDrawingBuffer: true }), context()];
    detached.canvas.remove();
    for (const gl of [plain, preserved, detached]) clear(gl, 1, 0, 0, 1);
    await painted();
    for (const gl of [plain, preserved, detached]) equal(first(shown(gl)), [255, 0, 0, 255]);
    equal(
      [plain, preserved, detached].map((gl) => pixel(gl)[0]),
      [0, 255, 255],
    );
    equal(first(drawn(plain.canvas)), [0, 0, 0, 0], 'a copy of the cleared buffer');
    equal(first(shown(plain)), [255, 0, 0, 255], 'the canvas after that copy');
  },

  async 'what an animation frame draws is on the canvas before the next one'() {
    SoftGL.install({ workers: 0 });
    const gl = context();
    await nextFrame();
    for (let red = 1; red < 6; red++) {
      const next = nextFrame();
      clear(gl, red / 255, 0, 0, 1);
      await next;
      equal(shown(gl)[0], red);
    }
  },

  async 'a cancelled animation frame does not run'() {
    context();
    let ran = false;
    cancelAnimationFrame(requestAnimationFrame(() => (ran = true)));
    await nextFrame();
    equal(ran, false);
  },

  async 'alpha is shown as the attributes say'() {
    const contexts = [{}, { premultipliedAlpha: false }, { alpha: false }].map((attributes) => context(attributes));
    for (const [index, gl] of contexts.entries()) clear(gl, index === 1 ? 1 : 0.2, 0, 0, 0.2);
    await SoftGL.idle();
    equal(
      contexts.map((gl) => [...first(shown(gl))]),
      [
        [255, 0, 0, 51],
        [255, 0, 0, 51],
        [51, 0, 0, 255],
      ],
    );
  },

  async 'an OffscreenCanvas keeps its picture until it is transferred to a bitmap'() {
    const gl = new OffscreenCanvas(4, 4).getContext('webgl');
    clear(gl, 0, 0, 1, 1);
    await SoftGL.idle();
    equal(first(drawn(await createImageBitmap(await gl.canvas.convertToBlob()))), [0, 0, 255, 255]);
    equal(first(drawn(gl.canvas.transferToImageBitmap())), [0, 0, 255, 255]);
    equal(pixel(gl), [0, 0, 0, 0]);
    gl.canvas.height = 9;
    equal(gl.drawingBufferHeight, 9);
  },

  async 'a worker of the page’s can load the bundle and draw on a transferred canvas'() {
    const source = `importScripts('${location.origin}/softgl.js');
      onmessage = async ({ data }) => {
        const gl = data.getContext('webgl');
        gl.clearColor(1, 1, 0, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
        await SoftGL.idle();
        postMessage(SoftGL.info(gl));
      };`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const offscreen = canvas.transferControlToOffscreen();
    worker.postMessage(offscreen, [offscreen]);
    check((await event(worker, 'message')).data, 'not SoftGL');
    for (let frames = 0; drawn(canvas)[3] === 0 && frames < 600; frames++) await nextFrame();
    equal(first(drawn(canvas)), [255, 255, 0, 255]);
    worker.terminate();
  },

  async 'a canvas wider than a drawing buffer is filled by a stretched picture'() {
    const gl = context();
    Object.assign(gl.canvas, { height: 1, width: 10_000 });
    clear(gl, 0, 1, 1, 1);
    await SoftGL.idle();
    equal([gl.drawingBufferWidth, [...shown(gl).subarray(4 * 9990, 4 * 9991)]], [8192, [0, 255, 255, 255]]);
  },
};
