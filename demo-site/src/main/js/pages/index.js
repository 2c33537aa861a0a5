import startDahlia from '../scenes/dahlia.js';
import { Clock } from '../shell/clock.js';
import { findOwnRenderer, startSoftGL } from '../shell/contexts.js';
import { Meter } from '../shell/meter.js';
import { copyOnClick, find } from '../shell/page.js';

/** The picture gains pixels, up to the screen's own, if its frames would stay this quick. */
const QUICK_MILLIS = 25;
/** It loses some when they are this slow twice in a row; once may be a kernel being compiled. */
const SLOW_MILLIS = 40;
const MAX_SIZE = 1400;

async function start() {
  const canvas = find('canvas', 'dahlia');
  let density = 1;
  const scene = await startDahlia(canvas, { antialias: true });

  let wasSlow = false;
  const meter = new Meter((millis) => {
    const finer = Math.min(density + 0.25, Math.max(devicePixelRatio, 1));
    if (millis * (finer / density) ** 2 < QUICK_MILLIS) density = finer;
    if (millis > SLOW_MILLIS && wasSlow) density = Math.max(density - 0.25, devicePixelRatio > 1 ? 1 : 0.75);
    wasSlow = millis > SLOW_MILLIS;
  });
  const clock = new Clock(canvas, find('button', 'play'), (seconds, isContinuous) => {
    const size = Math.min(Math.round(density * canvas.clientWidth), MAX_SIZE);
    if (size !== canvas.width) canvas.width = canvas.height = size;
    meter.measure(scene.gl, () => scene.frame(seconds), isContinuous);
  });
  addEventListener('resize', () => clock.redraw());

  await SoftGL.idle();
  find('span', 'verdict').textContent = (await findOwnRenderer())
    ? 'Drawn live by your CPU. Your GPU has no part in it.'
    : 'Drawn live by your CPU. This browser has no WebGL of its own.';
}

copyOnClick(find('button', 'copy'), () => find('code', 'tag').textContent);
if (startSoftGL()) start();
