import { paintDifference } from '../compare/difference.js';
import { SCENES } from '../scenes/catalog.js';
import { Clock } from '../shell/clock.js';
import { findOwnRenderer, startSoftGL, withOwnWebGl } from '../shell/contexts.js';
import { median } from '../shell/meter.js';
import { find, showMessage } from '../shell/page.js';
import { createCanvas, endScene, oneAtATime, sceneInAddress } from '../shell/stage.js';

const WIDTH = 640;
const HEIGHT = 360;
const FRAMES_A_READING = 15;

/** One renderer's half of the page. */
class Side {
  pixels = new Uint8Array(4 * WIDTH * HEIGHT);
  /** @type {import('../scenes/catalog.js').Scene | undefined} */
  scene;
  /** @type {number[]} */
  #times = [];

  /** @param {string} name */
  constructor(name) {
    this.screen = find('div', name);
    this.reading = find('span', `${name}-time`);
  }

  end() {
    endScene(this.scene);
    this.scene = undefined;
    this.#times = [];
  }

  /** @type {(start: import('../scenes/catalog.js').Start, title: string) => Promise<void>} */
  start = async (start, title) => {
    const canvas = createCanvas(title, WIDTH);
    this.scene = await start(canvas, { antialias: antialias.value === 'true' });
    this.screen.replaceChildren(canvas);
  };

  /** @type {(seconds: number, isReading: boolean) => void} */
  draw = (seconds, isReading) => {
    if (!this.scene) return;
    const { gl, frame } = this.scene;
    const before = performance.now();
    frame(seconds);
    gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, this.pixels);
    this.#times.push(performance.now() - before);
    if (isReading) this.reading.textContent = `${median(this.#times.splice(0)).toFixed(1)} ms`;
  };
}

const choice = find('select', 'scene');
const antialias = find('select', 'antialias');

/** @param {string | null} ownRenderer */
function play(ownRenderer) {
  const [soft, own] = [new Side('soft'), new Side('own')];
  const pen = /** @type {CanvasRenderingContext2D} */ (find('canvas', 'difference').getContext('2d'));
  const image = new ImageData(WIDTH, HEIGHT);
  let frames = 0;

  if (ownRenderer) {
    find('span', 'own-name').textContent = find('span', 'own-name').title = ownRenderer;
  } else {
    showMessage(own.screen, 'This browser has no WebGL 2.', 'Without SoftGL, this blank is what its user would see.');
    showMessage(find('div', 'third'), 'Nothing to compare.', 'Open this page in a browser with a GPU to see both.');
  }

  const clock = new Clock(find('div', 'sides'), find('button', 'play'), (seconds, isContinuous) => {
    const isReading = !isContinuous || ++frames % FRAMES_A_READING === 0;
    soft.draw(seconds, isReading);
    own.draw(seconds, isReading);
    if (!soft.scene || !own.scene) return;
    const { equal, visible } = paintDifference(soft.pixels, own.pixels, image);
    pen.putImageData(image, 0, 0);
    if (!isReading) return;
    for (const [id, share] of Object.entries({ equal, visible, faint: Math.max(0, 1 - equal - visible) })) {
      find('dd', id).textContent = `${(100 * share).toFixed(2)}%`;
    }
  });

  return oneAtATime(async () => {
    const { name, title, load } = sceneInAddress() ?? SCENES[0];
    choice.value = name;
    const { default: start } = await load();
    soft.end();
    own.end();
    await soft.start(start, `${title}, drawn by SoftGL`);
    if (ownRenderer) await withOwnWebGl(() => own.start(start, `${title}, drawn by the browser`));
    clock.redraw();
  });
}

async function start() {
  const restart = play(await findOwnRenderer());
  choice.addEventListener('change', () => (location.hash = choice.value));
  antialias.addEventListener('change', restart);
  addEventListener('hashchange', () => (!location.hash || sceneInAddress()) && restart());
  restart();
}

if (startSoftGL()) start();
