// Turns a textured model into a PNG, with no native package. Usage: node gltf.mjs die.gltf die.png
// The model is a .glb file, or a .gltf file with everything embedded.
import fs from 'node:fs';
import { createContext, loadImage, savePng } from 'softgl';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

// What GLTFLoader expects of a browser.
Object.assign(globalThis, { self: globalThis, createImageBitmap: loadImage, ProgressEvent: Event });

const [input, output] = process.argv.slice(2);
const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(fs.readFileSync(input)).buffer, '');
scene.add(new THREE.HemisphereLight('white', 'gray', 3));

const { center, radius } = new THREE.Box3().setFromObject(scene).getBoundingSphere(new THREE.Sphere());
const camera = new THREE.PerspectiveCamera(40, 1, radius, 5 * radius);
camera.position
  .set(3, 2, 4)
  .setLength(3 * radius)
  .add(center);
camera.lookAt(center);

const gl = createContext(256, 256, { version: 2 });
new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl, alpha: true }).render(scene, camera);
savePng(gl, output);
