// Loads a scene in a tab, times its frames and reads its picture.
// A scene's default export takes a canvas of 1280 x 720 and returns { gl, frame(t) }.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { ISOLATION_HEADERS, bundle, serve, softglScript } from './pages.js';

/** @typedef {{ width: number, height: number, data: Buffer }} Picture bottom row first */

const PAGE = `<!doctype html><meta charset=utf-8><script src=setup.js></script>
<body style="margin:0"><canvas width=1280 height=720></canvas>
<script src=scene.js></script>`;

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {string} name of one of the benchmark's scenes, or a file that ends in .js */
export const sceneFile = (name) =>
  name.endsWith('.js') ? path.resolve(name) : fileURLToPath(new URL(`../../bench/scenes/${name}.js`, import.meta.url));

/** Runs in the page. */
async function startScene() {
  const host = /** @type {any} */ (window);
  const start = performance.now();
  const { gl, frame } = await host.Scene.default(document.querySelector('canvas'));
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const pixels = new Uint8Array(4 * width * height);
  const drawAndRead = (/** @type {number} */ time) => {
    frame(time);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  };
  drawAndRead(0);
  const firstFrame = performance.now() - start;
  let t = 0;
  host.bench = {
    // Every frame is read back whole, so no renderer can defer or skip work.
    async frames(/** @type {number} */ millis) {
      const times = [];
      for (const end = performance.now() + millis; performance.now() < end || times.length < 3;) {
        await new Promise((resolve) => setTimeout(resolve));
        const before = performance.now();
        drawAndRead(++t % 60);
        times.push(performance.now() - before);
      }
      return times;
    },
    // Animates as a page does, and waits only for the last frame.
    async loop(/** @type {number} */ millis) {
      const before = performance.now();
      let count = 0;
      for (; performance.now() < before + millis; count++) {
        await new Promise((resolve) => requestAnimationFrame(() => resolve(frame(++t % 60))));
      }
      await (host.SoftGL ? host.SoftGL.idle() : gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels));
      return [(performance.now() - before) / count];
    },
    placement: () => host.SoftGL?.info(gl).placement ?? 'native',
    picture() {
      drawAndRead(7);
      return { width, height, error: gl.getError(), base64: /** @type {any} */ (pixels).toBase64() };
    },
  };
  return firstFrame;
}

/**
 * @param {import('puppeteer-core').Browser} browser
 * @param {string} file
 * @param {{ softgl?: object, isolated?: boolean, prelude?: string }} setup `softgl` has the options of SoftGL.install,
 *   and a peer has none; `prelude` is a script that runs first
 */
export async function openScene(browser, file, { softgl, isolated, prelude }) {
  /** @type {Record<string, { type: string, body: string }>} */
  const files = {
    '/': { type: 'text/html', body: PAGE },
    '/setup.js': { type: 'text/javascript', body: `${prelude ?? ''};${softgl ? softglScript(softgl) : ''}` },
    '/scene.js': { type: 'text/javascript', body: bundle(file) },
  };
  const page = await browser.newPage();

  await page.goto(await serve((url) => files[url.pathname], isolated ? ISOLATION_HEADERS : {}));
  const call = (/** @type {string} */ code) => /** @type {Promise<any>} */ (page.evaluate(`bench.${code}`));
  return {
    page,
    firstFrame: /** @type {number} */ (await page.evaluate(`(${startScene})()`)),
    /** @type {(live: boolean) => Promise<number[]>} frame times in milliseconds */
    sample: (live) => call(live ? 'loop(2500)' : 'frames(600)'),
    /** @type {() => Promise<string>} */
    placement: () => call('placement()'),
    /** @type {() => Promise<Picture>} */
    async picture() {
      const { width, height, error, base64 } = await call('picture()');
      if (error) throw new Error(`GL error 0x${error.toString(16)}`);
      return { width, height, data: Buffer.from(base64, 'base64') };
    },
  };
}

/**
 * The percentage of pixels in which a channel differs by more than 8 of 255.
 *
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 */
export function percentDifferent(first, second) {
  if (first.length !== second.length) return 100;
  let count = 0;
  for (let i = 0; i < first.length; i += 4) {
    if ([i, i + 1, i + 2, i + 3].some((at) => Math.abs(first[at] - second[at]) > 8)) count++;
  }
  return (400 * count) / first.length;
}

/** @type {(file: string, picture: Picture) => void} */
export function writePicture(file, { width, height, data }) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++)
    data.copy(png.data, 4 * width * (height - 1 - y), 4 * width * y, 4 * width * (y + 1));
  fs.writeFileSync(file, PNG.sync.write(png));
}
