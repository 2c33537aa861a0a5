import { listEvents } from '../gallery/history.js';
import { SCENES } from '../scenes/catalog.js';
import { Clock } from '../shell/clock.js';
import { startSoftGL } from '../shell/contexts.js';
import { Meter } from '../shell/meter.js';
import { find, showMessage } from '../shell/page.js';
import { Picker, swatch } from '../shell/picking.js';
import { createCanvas, endScene, oneAtATime, sceneInAddress } from '../shell/stage.js';

/** Until a setting is chosen, a scene that stays this slow for some readings in a row gives up a size. */
const SLOW_MILLIS = 50;
const SLOW_READINGS = 5;
const LEAST_WIDTH = 640;

const screen = find('div', 'screen');
const size = find('select', 'size');
const antialias = find('select', 'antialias');
const workers = find('select', 'workers');

let entry = SCENES[0];
let isChosen = false;
/** @type {import('../scenes/catalog.js').Scene | undefined} */
let scene;
/** Whether it has checks. Only a scene with a chosen pixel has, since they keep it on the page's thread. */
let hasChecks = false;

function describe() {
  document.title = `${entry.title} · Gallery · SoftGL`;
  find('h1', 'title').textContent = entry.title;
  find('p', 'summary').textContent = entry.summary;
  find('a', 'compare').href = `compare.html#${entry.name}`;
  isChosen = false;
  size.value = String(entry.width);
  antialias.value = String(entry.antialias);
  for (const { name } of SCENES) {
    find('a', `link-${name}`).ariaCurrent = name === entry.name ? 'true' : null;
    find('section', `source-${name}`).hidden = name !== entry.name;
  }
}

/** @type {(history: import('softgl:types').PixelHistory, gl: { drawingBufferWidth: number }) => void} */
function showHistory(history, gl) {
  // In a shadow map or a smaller blur, the pixel at the same place shows something else.
  const events = history.events.filter(({ target }) => !target || target.width === gl.drawingBufferWidth);
  find('h2', 'history-title').replaceChildren(`Pixel (${history.x}, ${history.y}) `, swatch(history.color));
  find('ol', 'history-events').replaceChildren(...listEvents({ ...history, events }));
  if (!find('section', 'history').hidden) return;
  find('section', 'history').hidden = false;
  find('h2', 'history-title').scrollIntoView({ block: 'nearest' });
}

function play() {
  let slowReadings = 0;
  const meter = new Meter((millis) => {
    slowReadings = millis > SLOW_MILLIS ? slowReadings + 1 : 0;
    if (slowReadings < SLOW_READINGS || isChosen || Number(size.value) <= LEAST_WIDTH) return;
    size.selectedIndex--;
    restart();
  });
  const clock = new Clock(screen, find('button', 'play'), (seconds, isContinuous) => {
    if (isContinuous) picker.clear();
    if (scene) meter.measure(scene.gl, () => scene?.frame(seconds), isContinuous);
    if (scene && hasChecks && picker.pixel)
      showHistory(SoftGL.explain(scene.gl, ...picker.pixel, { offscreen: true }), scene.gl);
  });
  const picker = new Picker(screen, () => {
    if (picker.pixel) clock.pause();
    else find('section', 'history').hidden = true;
    if (hasChecks !== Boolean(picker.pixel)) restart();
  });
  find('button', 'history-close').addEventListener('click', () => picker.clear());
  const restart = oneAtATime(async () => {
    const { name, title, load } = entry;
    endScene(scene);
    scene = undefined;
    slowReadings = 0;
    showMessage(screen, '', 'Loading…');
    try {
      const { default: start } = await load();
      const canvas = createCanvas(title, Number(size.value));
      hasChecks = Boolean(picker.pixel);
      SoftGL.install({
        mode: 'always',
        checks: hasChecks,
        workers: workers.value === 'auto' ? 'auto' : Number(workers.value),
      });
      scene = await start(canvas, { antialias: antialias.value === 'true' });
      canvas.dataset.scene = name;
      screen.replaceChildren(canvas);
      clock.redraw();
    } catch (error) {
      showMessage(screen, 'This scene did not start.', String(error));
      throw error;
    }
  });
  function startAfresh() {
    picker.clear();
    restart();
  }

  for (const control of [size, antialias, workers]) {
    control.addEventListener('change', () => {
      isChosen = true;
      startAfresh();
    });
  }
  restart();
  return startAfresh;
}

entry = sceneInAddress() ?? entry;
describe();
const restart = startSoftGL() ? play() : undefined;
addEventListener('hashchange', () => {
  const named = location.hash ? sceneInAddress() : SCENES[0];
  if (!named || named === entry) return;
  entry = named;
  describe();
  restart?.();
});
