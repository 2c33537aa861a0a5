// Has three.js's KTX2Loader transcode a Basis Universal file for one extension, and draws it. It is a module of the page.
import * as THREE from 'three';
import { createDefaultContainer, write } from 'three/addons/libs/ktx-parse.module.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { randomBytes } from './compressed-blocks.js';

const SIZE = 64;
const UASTC = 166;
/** The codes and their lengths of UASTC's modes 1, 14 and 18, in which any other bits are legal. */
const MODES = [
  [0x35, 6],
  [0x0d, 5],
  [0x09, 4],
];

function file() {
  const next = randomBytes(1);
  const container = Object.assign(createDefaultContainer(), { pixelWidth: SIZE, pixelHeight: SIZE });
  for (let size = SIZE; size >= 1; size /= 2) {
    const levelData = Uint8Array.from({ length: Math.max(size, 4) ** 2 }, next);
    for (let at = 0; at < levelData.length; at += 16) {
      const [code, bits] = MODES[next() % MODES.length];
      levelData[at] = (levelData[at] << bits) | code;
    }
    container.levels.push({ levelData, uncompressedByteLength: levelData.length });
  }
  container.levelCount = container.levels.length;
  const [descriptor] = container.dataFormatDescriptor;
  Object.assign(descriptor, {
    colorModel: UASTC,
    texelBlockDimension: [3, 3, 0, 0],
    bytesPlane: [16, 0, 0, 0, 0, 0, 0, 0],
  });
  const sample = { bitOffset: 0, bitLength: 127, channelType: 0, samplePosition: [0, 0, 0, 0] };
  descriptor.samples = [{ ...sample, sampleLower: 0, sampleUpper: 0xffffffff }];
  return write(container).slice().buffer;
}

/** The format that the texture has, and its picture. `kind` is one of the loader's: astc, bptc, etc2, etc1 or dxt. */
export async function draw(kind, extension) {
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(2 * SIZE, SIZE);
  const loader = new KTX2Loader().detectSupport(renderer);
  loader.workerConfig = { [`${kind}Supported`]: renderer.extensions.has(extension) };
  const map = await new Promise((resolve, reject) => loader.parse(file(), resolve, reject));
  loader.dispose();
  const scene = new THREE.Scene();
  // The texture at its own size, and at that of its next level.
  for (const [x, size] of [
    [-SIZE / 2, SIZE],
    [SIZE / 2, SIZE / 2],
  ]) {
    scene.add(new THREE.Mesh(new THREE.PlaneGeometry(size, size), new THREE.MeshBasicMaterial({ map })).translateX(x));
  }
  renderer.render(scene, new THREE.OrthographicCamera(-SIZE, SIZE, SIZE / 2, -SIZE / 2, -1, 1));
  const gl = renderer.getContext();
  const pixels = new Uint8Array(4 * 2 * SIZE * SIZE);
  gl.readPixels(0, 0, 2 * SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return { format: map.format, error: gl.getError(), isSoftGL: Boolean(SoftGL.info(gl)), pixels: [...pixels] };
}
