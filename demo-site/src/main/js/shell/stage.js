// Starts and ends the scenes of the catalog.
import { SCENES } from '../scenes/catalog.js';
import { release } from './contexts.js';
import { create } from './page.js';

/** The scene that the address names after its #, if it names one. */
export function sceneInAddress() {
  return SCENES.find(({ name }) => `#${name}` === location.hash);
}

/** @type {(title: string, width: number) => HTMLCanvasElement} */
export function createCanvas(title, width) {
  return create('canvas', { width, height: (width * 9) / 16, role: 'img', ariaLabel: title });
}

/** @param {import('../scenes/catalog.js').Scene | undefined} scene */
export function endScene(scene) {
  scene?.dispose?.();
  if (scene) release(scene.gl);
}

/**
 * Makes calls of an asynchronous action take turns. Of those that wait, only the last is carried out.
 *
 * @param {() => Promise<void>} action
 */
export function oneAtATime(action) {
  let queue = Promise.resolve();
  let latest = 0;
  return () => {
    const turn = ++latest;
    queue = queue.then(() => (turn === latest ? action() : undefined)).catch(reportError);
  };
}
