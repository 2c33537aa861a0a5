// The steps of HiddenTabTest, which hides the tab after the first and shows it again before the last.
import { check, clear, context, equal, nextFrame, shown, sleep, until } from './kit.js';

let gl;
/** Drawn to only while the tab is hidden: Firefox still gives it an animation frame now and then. */
let other;
let animationFrames = 0;

export async function animate() {
  await until(() => !document.hidden);
  SoftGL.install({ mode: 'always', workers: Number(location.hash.slice(1)) });
  gl = context();
  other = context();
  (async () => {
    for (; ; animationFrames++) {
      clear(gl, 1, 0, 0, 1);
      await nextFrame();
    }
  })();
  const placement = location.hash === '#0' ? 'inline' : crossOriginIsolated ? 'shared' : 'worker';
  await until(() => {
    clear(other, 0, 0, 0, 1);
    return shown(gl)[0] === 255 && [gl, other].every((each) => SoftGL.info(each).placement === placement);
  });
}

export async function drawWhileHidden() {
  await until(() => document.hidden);
  const before = animationFrames;
  for (const green of [1, 0, 1]) {
    clear(other, 0, green, 0, 1);
    await SoftGL.idle();
    equal(shown(other).subarray(0, 4), [0, 255 * green, 0, 255]);
  }
  await sleep(100);
  check(document.hidden && animationFrames - before < 10, 'the tab went on animating');
}

export async function animateAgain() {
  await until(() => !document.hidden);
  const before = animationFrames;
  clear(other, 0, 0, 1, 1);
  await until(() => animationFrames > before + 5);
  await SoftGL.idle();
  equal(shown(other).subarray(0, 4), [0, 0, 255, 255]);
}
