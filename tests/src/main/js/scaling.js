// Measures how time and memory grow when a scene has ten times as much of one thing.
import { close, launch } from './browsers.js';
import { median, openScene, sceneFile } from './scene.js';

const MAX_GROWTH = 12;

/** Runs in the page. */
function recordMemory() {
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct: (Memory, [limits]) => Object.assign(window, { memory: new Memory(limits) }).memory,
  });
}

/** @type {(scene: string, amounts: object) => Promise<number[]>} the frame's ms, the first frame's, and megabytes */
async function measure(scene, amounts) {
  const prelude = `(${recordMemory})(); window.amounts = ${JSON.stringify(amounts)};`;
  const { page, sample, firstFrame } = await openScene(browser, sceneFile(scene), { softgl: { workers: 0 }, prelude });
  const times = [];
  // The early rounds run code that is not optimised yet.
  for (let round = 0; round < 6; round++) times.push(median(await sample(false)));
  const linear = Number(await page.evaluate('gc(), memory.buffer.byteLength'));
  const bytes = linear + Number((await page.metrics()).JSHeapUsedSize);
  await page.close();
  return [Math.min(...times), firstFrame, bytes / 1e6];
}

/** @type {(label: string, ...cells: string[]) => void} */
const print = (label, ...cells) => console.log(label.padEnd(28), ...cells.map((cell) => cell.padStart(24)));

const browser = await launch('chromium');
try {
  print('amount', 'frame ms', 'first frame ms', 'MB');
  for (const [name, amount] of Object.entries({ triangles: 100_000, draws: 3000, pixels: 800_000, statements: 100 })) {
    const small = await measure('scaled', { [name]: amount });
    const large = await measure('scaled', { [name]: 10 * amount });
    const growths = small.map((value, i) => large[i] / value);
    print(
      `${amount} ${name}, x10`,
      ...growths.map((growth, i) => `${small[i].toFixed(1)}, ${large[i].toFixed(1)}: x${growth.toFixed(1)}`),
    );
    if (Math.max(...growths) > MAX_GROWTH) process.exitCode = 1;
  }
  print('three-webgl1', ...(await measure('three-webgl1', {})).map((value) => value.toFixed(1)));
} finally {
  await close(browser);
}
