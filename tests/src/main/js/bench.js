// Times scenes on SoftGL and on its peers, in turns, and checks that they draw the same picture.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

import { parseArgs } from 'node:util';
import { close, launch, within } from './browsers.js';
import { median, openScene, percentDifferent, sceneFile, writePicture } from './scene.js';

const USAGE = `usage: npm run bench -- [SCENE or FILE.js ...] [options]
  --renderers LIST   of inline, worker, shared, checks, swiftshader, llvmpipe (all but worker and checks),
                     and firefox and webkit, which are inline in those browsers
  --live             animate and read nothing back; also shows how busy the page's thread is
  --rounds N         turns that each renderer gets (3)
  --pictures FOLDER  save the pictures`;

const SCENES = [
  'layers',
  'mesh',
  'mesh-msaa',
  'tunnel',
  'raymarch',
  'draw-calls',
  'blur',
  'chart',
  'pixi',
  'three-webgl1',
  'three-webgl2',
];
/** The two peers differ from each other in 0.3% of pixels at most. */
const MAX_PERCENT_DIFFERENT = 1.5;

/** @type {Record<string, { browser: string, softgl?: object, isolated?: boolean }>} */
const RENDERERS = {
  inline: { browser: 'chromium', softgl: { workers: 0 } },
  worker: { browser: 'chromium', softgl: {} },
  shared: { browser: 'chromium', softgl: {}, isolated: true },
  checks: { browser: 'chromium', softgl: { checks: true } },
  firefox: { browser: 'firefox', softgl: { workers: 0 } },
  webkit: { browser: 'webkit', softgl: { workers: 0 } },
  swiftshader: { browser: 'swiftshader' },
  llvmpipe: { browser: 'llvmpipe' },
};

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    renderers: { type: 'string', default: 'inline,shared,swiftshader,llvmpipe' },
    live: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '3' },
    pictures: { type: 'string' },
    help: { type: 'boolean', default: false },
  },
});
const renderers = args.renderers.split(',');
if (args.help || !renderers.every((name) => Object.hasOwn(RENDERERS, name))) {
  console.error(USAGE);
  process.exit(2);
}

/**
 * Only Chromium tells how long a page's thread has been busy.
 *
 * @type {(renderer: string, page: import('puppeteer-core').Page) => Promise<Record<string, number>>}
 */
const usage = async (renderer, page) => (['firefox', 'webkit'].includes(renderer) ? {} : { ...(await page.metrics()) });

/** @type {(file: string, browsers: import('puppeteer-core').Browser[]) => Promise<Result[]>} */
async function measure(file, browsers) {
  const sides = [];
  for (const [index, renderer] of renderers.entries()) {
    const scene = await openScene(browsers[index], file, RENDERERS[renderer]);
    await scene.sample(args.live);
    sides.push({ renderer, scene, times: /** @type {number[]} */ ([]), busy: /** @type {number[]} */ ([]) });
  }
  for (let round = 0; round < Number(args.rounds); round++) {
    for (const { renderer, scene, times, busy } of sides) {
      const before = await usage(renderer, scene.page);
      times.push(...(await scene.sample(args.live)));
      const after = await usage(renderer, scene.page);
      busy.push((100 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp));
    }
  }
  const results = [];
  for (const { renderer, scene, times, busy } of sides) {
    const placement = await scene.placement();
    results.push({
      renderer,
      placement,
      time: median(times),
      busy: median(busy),
      firstFrame: scene.firstFrame,
      picture: await scene.picture(),
    });
  }
  return results;
}

/** @typedef {{ renderer: string, placement: string, time: number, busy: number, firstFrame: number, picture: import('./scene.js').Picture }} Result */

/** @type {(scene: string, renderer: string, ...cells: string[]) => void} */
const print = (scene, renderer, ...cells) =>
  console.log(scene.padEnd(13), renderer.padEnd(12), ...cells.map((cell) => cell.padStart(13)));

const native = renderers.filter((name) => !RENDERERS[name].softgl);
/** What the ratios are to. */
const peers = native.length > 0 ? native : renderers.slice(0, 1);
/** @type {Result[][]} */
const table = [];
const faults = [];
/** @type {(row: Result[], renderer: string) => Result} */
const of = (row, renderer) => row[renderers.indexOf(renderer)];

print(
  'scene',
  'renderer',
  'frame ms',
  ...peers.map((peer) => `/ ${peer}`),
  'first ms',
  args.live ? 'page busy' : 'differs',
  'sha256',
  'placement',
);
for (const name of positionals.length > 0 ? positionals : SCENES) {
  const label = path.basename(name, '.js');

  const browsers = [];
  try {
    for (const renderer of renderers) browsers.push(await launch(RENDERERS[renderer].browser));
    const row = await within(400, measure(sceneFile(name), browsers));
    table.push(row);
    for (const { renderer, placement, time, busy, firstFrame, picture } of row) {
      const different = percentDifferent(picture.data, of(row, peers[0]).picture.data);
      const ratios = peers.map((peer) => (time / of(row, peer).time).toFixed(2));
      const hash = createHash('sha256').update(picture.data).digest('hex').slice(0, 12);
      print(
        label,
        renderer,
        time.toFixed(1),
        ...ratios,
        firstFrame.toFixed(0),
        args.live && Number.isNaN(busy) ? '-' : `${(args.live ? busy : different).toFixed(2)}%`,
        hash,
        placement,
      );
      if (different > MAX_PERCENT_DIFFERENT) faults.push(`${label}: ${renderer} draws another picture`);
      if (args.pictures) {
        fs.mkdirSync(args.pictures, { recursive: true });
        writePicture(path.join(args.pictures, `${label}.${renderer}.png`), picture);
      }
    }
  } catch (error) {
    faults.push(`${label}: ${/** @type {Error} */ (error).message.split('\n')[0]}`);
  }
  await Promise.all(browsers.map(close));
}

for (const renderer of renderers) {
  const mean = (/** @type {string} */ peer) =>
    Math.exp(table.reduce((sum, row) => sum + Math.log(of(row, renderer).time / of(row, peer).time), 0) / table.length);
  print('geomean', renderer, '', ...peers.map((peer) => mean(peer).toFixed(2)));
}
for (const fault of faults) console.error(fault);
process.exit(faults.length === 0 ? 0 : 1);
