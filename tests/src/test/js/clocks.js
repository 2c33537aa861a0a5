// What a page or a test does to the clock and to the browser's functions, before or after SoftGL is loaded.
import {
  check,
  clear,
  compile,
  context,
  drawn,
  equal,
  event,
  frameWith,
  nextFrame,
  pixel,
  shown,
  sleep,
} from './kit.js';

const SOFTGL = '<script src=softgl.js></script>';

/** Opens a frame for each order of SoftGL and a script. */
const inBothOrders = (script) =>
  Promise.all([`${SOFTGL}<script>(${script})()</script>`, `<script>(${script})()</script>${SOFTGL}`].map(frameWith));

function pauseClock() {
  window.queued = [];
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'queueMicrotask']) {
    window[name] = (callback) => window.queued.push(callback);
  }
  window.scheduler = { postTask: (callback) => window.queued.push(callback) };
  window.performance = { now: () => 0 };
}

/** As zone.js does it, down to printing as the browser's own function. */
function addZone() {
  const original = window.requestAnimationFrame;
  const { toString } = Function.prototype;
  window.requests = 0;
  const wrapper = function (callback) {
    window.requests++;
    return original.call(window, (time) => callback(time, 'in the zone'));
  };
  window.requestAnimationFrame = wrapper;
  Function.prototype.toString = function () {
    return toString.call(this === wrapper ? original : this);
  };
}

export default {
  async 'a paused clock runs no animation frame, and needs to run nothing for SoftGL'() {
    for (const view of await inBothOrders(pauseClock)) {
      const gl = context({}, 4, 'webgl', view);
      let frames = 0;
      view.requestAnimationFrame(() => frames++);
      clear(gl, 0, 1, 0, 1);
      await view.SoftGL.idle();
      equal(shown(gl)[1], 255);
      check(await new Promise((resolve) => gl.canvas.toBlob(resolve)), 'no blob');
      gl.getExtension('WEBGL_lose_context').loseContext();
      await event(gl.canvas, 'webglcontextlost');
      equal([frames, view.queued.length], [0, 1]);
    }
  },

  async 'a paused clock does not stop the frames of a page that is never painted'() {
    const stopPainting = '<script>ResizeObserver.prototype.observe = () => {}</script>';
    const view = await frameWith(`${stopPainting}<script>(${pauseClock})()</script>${SOFTGL}`);
    const gl = context({}, 4, 'webgl', view);
    clear(gl, 0, 1, 0, 1);
    await view.SoftGL.idle();
    equal(shown(gl)[1], 255);
  },

  async 'a paused clock does not stop the watchdog'() {
    const view = await frameWith(`<script>(${pauseClock})()</script>${SOFTGL}`);
    view.SoftGL.install({ workers: 0, watchdogMillis: 100 });
    const gl = context({}, 4, 'webgl2', view);
    const program = gl.createProgram();
    for (const [type, body] of [
      [gl.VERTEX_SHADER, 'float x = float(gl_VertexID); while (x < 2.) x = fract(x * 3.); gl_Position = vec4(x);'],
      [gl.FRAGMENT_SHADER, 'color = vec4(1);'],
    ]) {
      gl.attachShader(program, compile(gl, type, `#version 300 es\nout highp vec4 color; void main() { ${body} }`));
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.drawArrays(gl.POINTS, 0, 1);
    await event(gl.canvas, 'webglcontextlost');
  },

  async 'a wrapper of the page’s sees each request once, and its callbacks run as it calls them'() {
    for (const view of await inBothOrders(addZone)) {
      const gl = context({}, 4, 'webgl', view);
      for (let frame = 0; frame < 3; frame++) {
        clear(gl, 0, 1, 0, 1);
        equal(await new Promise((resolve) => view.requestAnimationFrame((_, zone) => resolve(zone))), 'in the zone');
      }
      await view.SoftGL.idle();
      equal(view.requests, 3);
    }
  },

  async 'a page that mocks its observers still starts each animation frame cleared'() {
    const mock = () => {
      window.ResizeObserver.prototype.observe = () => {};
      window.ResizeObserver = window.IntersectionObserver = undefined;
      const request = window.requestAnimationFrame;
      window.requestAnimationFrame = (callback) => request(callback);
    };
    for (const view of await inBothOrders(mock)) {
      const gl = context({}, 4, 'webgl', view);
      for (let frame = 0; frame < 3; frame++) {
        await new Promise((resolve) => view.requestAnimationFrame(resolve));
        equal(pixel(gl), [0, 0, 0, 0]);
        clear(gl, 0, 1, 0, 1);
      }
      gl.canvas.hidden = true;
      await view.SoftGL.idle();
    }
  },

  async 'functions that were kept before the first context work after it'() {
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel, createImageBitmap: makeBitmap } = window;
    const { drawImage, createPattern } = OffscreenCanvasRenderingContext2D.prototype;
    const { toDataURL } = HTMLCanvasElement.prototype;
    const { set: setWidth } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'width');
    let calls = 0;
    const early = request(() => calls++);
    const gl = context();
    setWidth.call(gl.canvas, 5);
    equal(gl.drawingBufferWidth, 5);
    for (const id of [early, request(() => calls++), requestAnimationFrame(() => calls++)]) cancel(id);
    clear(gl, 0, 1, 0, 1);
    const surface = new OffscreenCanvas(2, 1).getContext('2d');
    drawImage.call(surface, gl.canvas, 1, 0);
    surface.fillStyle = createPattern.call(surface, gl.canvas, 'repeat');
    surface.fillRect(0, 0, 1, 1);
    equal(drawn(surface.canvas), [0, 255, 0, 255, 0, 255, 0, 255]);
    equal(toDataURL.call(gl.canvas), gl.canvas.toDataURL());
    equal(drawn(await makeBitmap(gl.canvas), 1, 1), [0, 255, 0, 255]);
    await nextFrame();
    await sleep(0);
    equal(calls, 0);
  },
};
