import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { createContext, info, install } from 'softgl';
import { FULL_SCREEN, pixels, use } from './kit.mjs';

const noise = (seed, steps) => `void main() {
  vec2 v = gl_FragCoord.xy * ${seed}.;
  for (int i = 0; i < ${steps}; i++) v = sin(v.yx * 3.) * 9.;
  color = vec4(fract(v), 0, 1);
}`;

const helpers = [];
process.on('worker', (worker) => helpers.push(worker));

function open(workers, width = 301, height = 203) {
  install({ workers });
  return createContext(width, height, { version: 2, antialias: false });
}

function draw(gl, shader) {
  const program = use(gl, shader);
  gl.drawArrays(...FULL_SCREEN);
  gl.deleteProgram(program);
  return pixels(gl);
}

test('light work starts no helper', () => {
  const gl = open(3, 32, 32);
  draw(gl, noise(1, 1));
  assert.deepEqual(info(gl), { placement: 'inline', threads: 1 });
});

test('the first draw gets helpers if it is long', () => {
  const gl = open(3, 1024, 1024);
  draw(gl, noise(1, 200));
  assert.deepEqual(info(gl), { placement: 'shared', threads: 4 });
});

test('a script that never yields gets the same bytes, as kernels come and go and the memory grows', () => {
  const [alone, shared] = [open(0), open(3)];
  for (let seed = 1; seed < 50; seed++) {
    shared.bindBuffer(shared.ARRAY_BUFFER, shared.createBuffer());
    shared.bufferData(shared.ARRAY_BUFFER, 4 << 20, shared.STATIC_DRAW);
    assert.deepEqual(draw(shared, noise(seed, 9)), draw(alone, noise(seed, 9)));
  }
  assert.deepEqual([info(alone).threads, info(shared).threads], [1, 4]);
});

test('a runaway shader loses its own context only', (t) => {
  t.mock.method(console, 'warn', () => {});
  const other = open(3);
  install({ workers: 3, watchdogMillis: 200 });
  const gl = createContext(512, 512, { version: 2 });
  draw(gl, 'uniform float far; void main() { while (color.r <= far) color.r = -1.; }');
  assert.ok(gl.isContextLost());
  assert.deepEqual(draw(other, noise(1, 1)), draw(open(0), noise(1, 1)));
});

test('idle helpers end, and new work starts others', { timeout: 60_000 }, async (t) => {
  const gl = open(1, 1024, 512);
  const before = draw(gl, noise(1, 200));
  const timer = setInterval(() => {}, 1000);
  t.after(() => clearInterval(timer));
  await new Promise(setImmediate);
  await Promise.all(helpers.splice(0).map((helper) => helper.threadId > 0 && once(helper, 'exit')));
  assert.deepEqual(draw(gl, noise(1, 200)), before);
  await new Promise(setImmediate);
  assert.equal(helpers.length, 1);
});
