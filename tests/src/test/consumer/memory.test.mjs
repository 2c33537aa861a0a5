// Needs --expose-gc.
/* global gc */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { createContext } from 'softgl';
import { FULL_SCREEN, corner, use } from './kit.mjs';

const PROGRAMS = 300;

test('deleted programs leave the heap as it was', async () => {
  const gl = createContext(1, 1, { version: 2 });
  const heaps = [];
  for (let round = 0; round < 3; round++) {
    for (let i = 0; i < PROGRAMS; i++) {
      const program = use(gl, `void main() { color = gl_FragCoord / ${1 + round * PROGRAMS + i}.; }`);
      gl.drawArrays(...FULL_SCREEN);
      corner(gl);
      gl.deleteProgram(program);
    }
    // Finalizers run between collections.
    for (let i = 0; i < 3; i++) await setTimeout(10, gc());
    heaps.push(process.memoryUsage().heapUsed);
  }
  const bytes = (heaps[2] - heaps[1]) / PROGRAMS;
  assert.ok(bytes < 1000, `${bytes} bytes for each`);
});
