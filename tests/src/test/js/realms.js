// Frames of the same origin, and the page's own workers.
import {
  absolute,
  blobUrl,
  check,
  clear,
  context,
  drawn,
  equal,
  event,
  frameWith,
  painted,
  pixel,
  shown,
  spy,
  throws,
  until,
  uploaded,
} from './kit.js';

const GREEN = [0, 255, 0, 255];
const MODULE = { type: 'module' };
// Firefox does not know what 'self' means in a srcdoc frame.
const POLICY = `script-src ${origin} 'unsafe-inline' 'wasm-unsafe-eval'`;

const report = () => fetch('workers/report.js').then((response) => response.text());
const underPolicy = (policy, script = 'softgl.js') =>
  frameWith(`<meta http-equiv=Content-Security-Policy content="${policy}"><script src=${script}></script>`);

/** Posts at once, and returns the first message that comes back. */
async function ask(worker, ...message) {
  worker.postMessage(...(message.length > 0 ? message : [0]));
  const answer = await Promise.race([event(worker, 'message'), event(worker, 'error')]);
  worker.terminate();
  check(answer.type === 'message', `the worker failed: ${answer.message}`);
  return answer.data;
}

export default {
  async 'a canvas of another frame can be read and uploaded, exactly'() {
    const view = await frameWith();
    const gl = context({ premultipliedAlpha: false, preserveDrawingBuffer: true }, 1, 'webgl', view);
    clear(gl, 0.2, 0.4, 0.6, 1 / 255);
    equal(uploaded(gl.canvas, 1, 1), [51, 102, 153, 1]);
    clear(gl, 0, 1, 0, 1);
    equal(drawn(gl.canvas), GREEN);
    equal(drawn(await createImageBitmap(gl.canvas)), GREEN);
    const { getContext, toDataURL } = HTMLCanvasElement.prototype;
    check(
      getContext.call(gl.canvas, 'webgl') === gl && toDataURL.call(gl.canvas) === gl.canvas.toDataURL(),
      'borrowed methods',
    );
    const own = context({}, 1);
    clear(own, 0, 1, 0, 1);
    const surface = view.document.createElement('canvas').getContext('2d');
    surface.drawImage(own.canvas, 0, 0);
    equal(surface.getImageData(0, 0, 1, 1).data, GREEN);
  },

  async 'a canvas goes on working in the frame that it is moved to'() {
    const view = await frameWith();
    for (const [from, to] of [
      [window, view],
      [view, window],
    ]) {
      const gl = context({}, 4, 'webgl', from);
      to.document.body.append(gl.canvas);
      check(gl.canvas.getContext('webgl') === gl, 'the context');
      await (gl.canvas.width = gl.canvas.height = 1);
      clear(gl, 0, 1, 0, 1);
      await to.SoftGL.idle();
      await painted();
      equal([...shown(gl), ...pixel(gl), gl.drawingBufferWidth], [...GREEN, 0, 0, 0, 0, 1]);
    }
  },

  async 'a frame without SoftGL presents a canvas whose own is not painted'() {
    const maker = await frameWith(
      `<script>ResizeObserver.prototype.observe = () => {}</script><script src=softgl.js></script>`,
    );
    maker.SoftGL.install({ workers: 0 });
    const gl = context({}, 1, 'webgl', maker);
    const view = await frameWith('');
    view.document.body.append(gl.canvas);
    clear(gl, 0, 1, 0, 1);
    await painted();
    equal([...shown(gl), ...pixel(gl)], [...GREEN, 0, 0, 0, 0]);
  },

  async 'a canvas outlives the frame that made it'() {
    const view = await frameWith();
    const gl = context({}, 1, 'webgl', view);
    await until(() => view.SoftGL.info(gl).placement !== 'inline');
    document.body.append(gl.canvas);
    view.frameElement.remove();
    for (const green of [0, 1, 0, 1]) {
      clear(gl, 0, green, 0, 1);
      await painted();
      equal(shown(gl), [0, 255 * green, 0, 255]);
    }
  },

  async 'every kind of worker gets SoftGL, and keeps its location, origin and name'() {
    const source = await report();
    const data = `data:text/javascript,${encodeURIComponent(source)}`;
    for (const [url, settings] of [
      ['workers/report.js?query'],
      [new URL('workers/module.js', location), MODULE],
      [blobUrl(source)],
      [blobUrl(source, '')],
      [blobUrl(source), MODULE],
      [data],
      [data, MODULE],
    ]) {
      const worker = new Worker(url, { name: 'mine', ...settings });
      URL.revokeObjectURL(url);
      const expected = {
        data: 0,
        green: 255,
        href: absolute(url),
        origin: url === data ? 'null' : origin,
        name: 'mine',
      };
      equal(await ask(worker), expected);
    }
  },

  async 'the module that bundlers import gives workers SoftGL too'() {
    const view = await frameWith(`<script type=module>import { install } from './index.js'; install();</script>`);
    equal((await ask(new view.Worker('workers/report.js'))).green, 255);
  },

  async 'under WebDriver, a worker in Firefox starts no others'() {
    const { data } = await event(new Worker('workers/placement.js'), 'message');
    equal(data, navigator.userAgent.includes('Firefox') ? 'inline' : 'worker');
  },

  async 'a worker has the page’s options, even if it loads SoftGL itself, and compiles nothing unasked'() {
    SoftGL.install({ mode: 'always' });
    const source = `importScripts('${absolute('softgl.js')}');
      SoftGL.install();
      let modules = 0;
      WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, values) => (modules++, new Module(...values)) });
      onmessage = () => postMessage([modules, !!new OffscreenCanvas(1, 1).getContext('webgl', { failIfMajorPerformanceCaveat: true }), modules > 0]);`;
    equal(await ask(new Worker(blobUrl(source))), [0, true, true]);
  },

  async 'a worker loads the bundle only when it asks, and beneath what it has kept or wrapped'() {
    const source = `const { getContext } = OffscreenCanvas.prototype;
      const { drawImage } = OffscreenCanvasRenderingContext2D.prototype;
      const isLoaded = () => 'value' in Object.getOwnPropertyDescriptor(self, 'SoftGL');
      const request = requestAnimationFrame;
      let requests = 0;
      self.requestAnimationFrame = (callback) => (requests++, request(callback));
      onmessage = async () => {
        const surface = getContext.call(new OffscreenCanvas(1, 1), '2d');
        const wasLoaded = isLoaded();
        const gl = getContext.call(new OffscreenCanvas(1, 1), 'webgl');
        await new Promise(requestAnimationFrame);
        gl.clearColor(0, 1, 0, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
        drawImage.call(surface, gl.canvas, 0, 0);
        postMessage([wasLoaded, isLoaded(), requests, surface.getImageData(0, 0, 1, 1).data[1]]);
      };`;
    for (const settings of [{}, MODULE]) equal(await ask(new Worker(blobUrl(source), settings)), [false, true, 1, 255]);
  },

  async 'a worker may fake a document for its libraries'() {
    const source = `self.window = self;
      self.document = { createElement: () => ({}) };
      self.HTMLCanvasElement = OffscreenCanvas;
      onmessage = async ({ data: canvas }) => {
        const gl = Object.assign(canvas, { ownerDocument: document, style: {} }).getContext('webgl');
        canvas.width = 2;
        gl.clearColor(0, 1, 0, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
        const surface = new OffscreenCanvas(1, 1).getContext('2d');
        surface.drawImage(canvas, 0, 0);
        await SoftGL.idle();
        postMessage(surface.getImageData(0, 0, 1, 1).data);
      };`;
    const canvas = document.body.appendChild(document.createElement('canvas')).transferControlToOffscreen();
    equal(await ask(new Worker(blobUrl(source)), canvas, [canvas]), GREEN);
  },

  async 'idle() waits for what a worker draws on an element, but not for ever'() {
    SoftGL.install({ watchdogMillis: 20_000 });
    const source = `const URL = 'hides the global';
      onmessage = ({ data }) => {
        if (!data) return close();
        const gl = data.getContext('webgl');
        requestAnimationFrame(() => (gl.clearColor(0, 1, 0, 1), gl.clear(gl.COLOR_BUFFER_BIT)));
      };`;
    const warnings = spy(console, 'warn');
    const element = document.body.appendChild(document.createElement('canvas'));
    const [worker, canvas] = [new Worker(blobUrl(source)), element.transferControlToOffscreen()];
    let messages = 0;
    worker.onmessage = () => messages++;
    worker.postMessage(canvas, [canvas]);
    await SoftGL.idle();
    await painted();
    equal([...drawn(element, 1, 1), messages, warnings.length], [...GREEN, 0, 0]);
    SoftGL.install({ watchdogMillis: 50 });
    worker.postMessage(null);
    await SoftGL.idle();
  },

  async 'a module worker may await its first message'() {
    const source = 'postMessage(await new Promise((resolve) => (self.onmessage = ({ data }) => resolve(data))))';
    for (const url of [blobUrl(source), `data:text/javascript,${source}`])
      equal(await ask(new Worker(url, MODULE), 7), 7);
  },

  async 'early messages are copied or transferred at once, and arrive in order'() {
    class Own extends Worker {}
    const worker = new Own('workers/report.js');
    const answers = [];
    worker.onmessage = ({ data }) => answers.push([...data.data]);
    const bytes = Uint8Array.of(1);
    worker.postMessage(bytes);
    bytes[0] = 2;
    worker.postMessage(bytes, { transfer: [bytes.buffer] });
    throws('DataCloneError', () => worker.postMessage(() => {}));
    await until(() => answers.length === 2);
    equal([answers, bytes.length, worker instanceof Own], [[[1], [2]], 0, true]);
  },

  async 'a worker that is missing or throws fails as it would without SoftGL'() {
    const warnings = spy(console, 'warn');
    throws('SyntaxError', () => new Worker('http://['));
    const url = blobUrl(`'use strict';\nundeclared = 1;`);
    const worker = new Worker(url);
    worker.onerror = (error) => error.preventDefault();
    const { filename, lineno, message } = await event(worker, 'error');
    equal([filename, lineno, message.includes('undeclared')], [url, 2, true]);
    const talker = new Worker(blobUrl(`postMessage(0); importScripts('blob:${origin}/none')`));
    talker.onerror = worker.onerror;
    check((await event(talker, 'error')).message.includes('importScripts'), 'the error after a message');
    const gone = blobUrl('');
    URL.revokeObjectURL(gone);
    equal([(await event(new Worker(gone), 'error')).message, warnings.length], [undefined, 0]);
  },

  async 'in a worker only a canvas that stands for an element is composited'() {
    const source = `onmessage = async ({ data }) => {
      const contexts = data.map((canvas) => canvas.getContext('webgl'));
      for (const gl of contexts) gl.clearColor(0, 1, 0, 1), gl.clear(gl.COLOR_BUFFER_BIT);
      await SoftGL.idle();
      const pixel = new Uint8Array(4);
      postMessage(contexts.map((gl) => (gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel), pixel[1])));
    };`;
    const element = document.body.appendChild(document.createElement('canvas'));
    const canvases = [element.transferControlToOffscreen(), new OffscreenCanvas(1, 1)];
    equal(await ask(new Worker(blobUrl(source)), canvases, canvases), [0, 255]);
  },

  async 'where a policy forbids blobs, workers start without SoftGL, with one message'() {
    const view = await underPolicy(POLICY);
    const warnings = spy(view.console, 'warn');
    for (const [url, settings] of [['workers/report.js'], ['workers/module.js', MODULE]]) {
      const bytes = Uint8Array.of(7);
      const { data, green } = await ask(new view.Worker(url, settings), bytes, [bytes.buffer]);
      equal([data[0], green], [7, 0]);
    }
    equal(warnings.length, 1);
  },

  async 'where a policy allows blobs only as workers, they get SoftGL'() {
    const view = await underPolicy(`${POLICY}; worker-src ${origin} blob:`);
    const url = blobUrl(await report(), '', view);
    const workers = [[url], ['workers/report.js'], ['workers/module.js', MODULE]].map((to) => new view.Worker(...to));
    view.URL.revokeObjectURL(url);
    for (const worker of workers) equal((await ask(worker)).green, 255);
  },

  async 'under Trusted Types the loader and all workers need one policy, which lets no string through'() {
    const view = await underPolicy("require-trusted-types-for 'script'; trusted-types softgl page", 'softgl-loader.js');
    const gl = context({}, 1, 'webgl', view);
    const policy = view.trustedTypes.createPolicy('page', { createScriptURL: (url) => url });
    equal((await ask(new view.Worker(policy.createScriptURL('workers/report.js')))).green, 255);
    throws('TypeError', () => new view.Worker('workers/report.js'));
    await until(() => view.SoftGL.info(gl).placement !== 'inline');
  },
};
