// Estimates frame times on more cores than there are, from the processor time of each thread of an ordinary page.
import fs from 'node:fs';
import { close, launch } from './browsers.js';
import { openScene, sceneFile } from './scene.js';

const SCENES = ['layers', 'blur', 'three-webgl2', 'mesh', 'draw-calls'];
const TEAMS = [1, 2, 4, 8];

/** Runs in the page. */
function countFrames() {
  const host = Object.assign(window, { framesShown: 0 });
  const { prototype } = CanvasRenderingContext2D;
  prototype.putImageData = new Proxy(prototype.putImageData, {
    apply: (put, context, values) => (host.framesShown++, Reflect.apply(put, context, values)),
  });
}

/**
 * The milliseconds that the pages' main threads and workers have run for, by Linux's account.
 *
 * @param {import('puppeteer-core').Browser} browser
 */
async function threadTimes(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  /** @type {Map<string, { isWorker: boolean, millis: number }>} */
  const times = new Map();
  for (const { id } of processInfo.filter(({ type }) => type === 'renderer')) {
    for (const thread of fs.readdirSync(`/proc/${id}/task`)) {
      const read = (/** @type {string} */ file) => fs.readFileSync(`/proc/${id}/task/${thread}/${file}`, 'utf8');
      const isWorker = read('comm').startsWith('DedicatedWorker');
      if (isWorker || thread === `${id}`) times.set(thread, { isWorker, millis: parseInt(read('schedstat')) / 1e6 });
    }
  }
  return times;
}

/** @type {(scene: string, workers: number) => Promise<{ page: number, busiest: number, all: number }>} for a frame */
async function measure(scene, workers) {
  const browser = await launch('chromium');
  try {
    const setup = { softgl: { workers }, prelude: `(${countFrames})()` };
    const { page, sample } = await openScene(browser, sceneFile(scene), setup);
    await sample(true);
    await page.evaluate('framesShown = 0');
    const before = await threadTimes(browser);
    await sample(true);
    const after = await threadTimes(browser);
    const frames = Number(await page.evaluate('framesShown'));
    const spent = (/** @type {boolean} */ ofWorkers) =>
      [...after]
        .filter(([, { isWorker }]) => isWorker === ofWorkers)
        .map(([thread, { millis }]) => (millis - (before.get(thread)?.millis ?? 0)) / frames);
    return {
      page: Math.max(...spent(false)),
      busiest: Math.max(...spent(true)),
      all: spent(true).reduce((sum, millis) => sum + millis),
    };
  } finally {
    await close(browser);
  }
}

/** @type {(label: string, ...cells: string[]) => void} */
const print = (label, ...cells) => console.log(label.padEnd(14), ...cells.map((cell) => cell.padStart(15)));

print('scene', 'workers', 'page ms', 'busiest ms', 'all workers ms', 'speed-up');
for (const scene of process.argv.length > 2 ? process.argv.slice(2) : SCENES) {
  let alone;
  for (const workers of TEAMS) {
    const { page, busiest, all } = await measure(scene, workers);
    const frame = Math.max(page, busiest);
    alone ??= frame;
    print(scene, `${workers}`, ...[page, busiest, all, alone / frame].map((value) => value.toFixed(1)));
  }
}
