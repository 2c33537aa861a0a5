// Babylon.js in Node. Usage: node babylon.mjs picture.png box.png
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { ArcRotateCamera } from '@babylonjs/core/Cameras/arcRotateCamera.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { Scene } from '@babylonjs/core/scene.js';
import { addGlobals, createContext, loadImage, savePng } from 'softgl';

addGlobals();
const gl = createContext(256, 256, { version: 2 });
const scene = new Scene(new Engine(gl));
new ArcRotateCamera('camera', 1, 1, 5, Vector3.Zero(), scene);

const { data, width, height } = await loadImage(process.argv[2]);
const material = new StandardMaterial('picture', scene);
const [mipmaps, invertY] = [true, true];
material.emissiveTexture = RawTexture.CreateRGBATexture(data, width, height, scene, mipmaps, invertY);
CreateBox('box', { size: 2 }, scene).material = material;

await scene.whenReadyAsync();
scene.render();
savePng(gl, process.argv[3]);
