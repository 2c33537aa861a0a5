// Every shortcut of the renderer has a test of its own. Here they meet, in random animations that must keep their bytes.
import { createFilm } from './films/film.js';
import { equal, painted, sha256, shown, until } from './kit.js';

const FRAMES = 16;

/** For each seed, the start of a hash of all frames, as release 0.1.0 draws them. */
const RELEASED = [
  'cadece1e66c2',
  '4eb84cc6a9ec',
  '32bb3d5c5f1d',
  'b0bb8854122a',
  'f48dbacc7a66',
  'c8f97b830970',
  'ec81967e71ae',
  'b18d132fa73f',
  'a7b0e8b592fd',
  '97a8386dae80',
  '4341a68fc4f9',
  'a1f326fdd724',
  '1be6cd427be2',
  '1d58fc47a737',
];

async function play(seed, workers) {
  const { gl, draw } = createFilm(document.body.appendChild(document.createElement('canvas')), seed);
  await until(() => (SoftGL.info(gl).placement === 'inline') === (workers === 0));
  let hashes = '';
  for (let frame = 0; frame < FRAMES; frame++) {
    draw(frame);
    await painted();
    hashes += await sha256(shown(gl));
  }
  equal(gl.getError(), gl.NO_ERROR, `the error of film ${seed}`);
  gl.getExtension('WEBGL_lose_context').loseContext();
  gl.canvas.remove();
  return (await sha256(new TextEncoder().encode(hashes))).slice(0, 12);
}

async function playAll(workers) {
  SoftGL.install({ workers });
  for (const [seed, hash] of RELEASED.entries()) equal(await play(seed, workers), hash, `film ${seed}`);
}

export default {
  'random films keep their bytes on one thread': () => playAll(0),
  'random films keep their bytes in workers': () => playAll(2),
};
