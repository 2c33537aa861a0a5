// three.js's loaders are ES modules. Usage: node --experimental-vm-modules node_modules/jest/bin/jest.js
import fs from 'node:fs';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

/* global test, expect */
test('a textured model loads', async () => {
  const url = URL.createObjectURL(new Blob([fs.readFileSync('../node/die.gltf')]));
  const { scene } = await new GLTFLoader().loadAsync(url);
  expect(scene.children[0].material.map.image.width).toBe(192);
});
