// Times scenes in Node on one thread and on all, in turns, reading every frame back. Fails if their bytes differ.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { median, sceneFile } from './scene.js';

const WARM_UP_MILLIS = 1500;
const FRAMES = 21;

const { createContext, info, install } = createRequire(import.meta.url)(
  '../../../../browser-bridge/target/dist/node.cjs',
);

/**
 * @param {string} name
 * @param {'auto' | number} workers
 */
async function open(name, workers) {
  install({ workers });
  const { default: setUp } = await import(pathToFileURL(sceneFile(name)).href);
  /** @type {{ width: number, height: number, getContext(type: string, attributes: object): unknown }} */
  const canvas = {
    width: 1280,
    height: 720,
    getContext: (type, attributes) =>
      createContext(canvas.width, canvas.height, { ...attributes, version: type === 'webgl2' ? 2 : 1 }),
  };
  const { gl, frame } = await setUp(canvas);
  const pixels = Buffer.alloc(4 * gl.drawingBufferWidth * gl.drawingBufferHeight);
  const millis = (/** @type {number} */ time) => {
    const start = performance.now();
    frame(time);
    gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return performance.now() - start;
  };
  return { gl, pixels, millis };
}

console.log('scene       1 thread  all threads  threads  ratio  bytes');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['mesh', 'layers', 'raymarch']) {
  const [alone, shared] = [await open(name, 0), await open(name, 'auto')];
  for (let spent = 0; spent < WARM_UP_MILLIS;) spent += alone.millis(0) + shared.millis(0);
  const rounds = Array.from({ length: FRAMES }, (_, time) => {
    const times = [alone.millis(time), shared.millis(time)];
    if (!alone.pixels.equals(shared.pixels)) throw new Error(`${name} depends on the number of threads`);
    return times;
  });
  const [slow, fast] = [0, 1].map((which) => median(rounds.map((times) => times[which])));
  console.log(
    name.padEnd(10),
    slow.toFixed(1).padStart(9),
    fast.toFixed(1).padStart(12),
    `${info(shared.gl).threads}`.padStart(8),
    (fast / slow).toFixed(2).padStart(6),
    ' equal',
  );
}
