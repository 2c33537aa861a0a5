// Babylon.js on WebGL 2: physical materials, uniform buffers, thin instances, filtered shadows and a glow layer.
import { ArcRotateCamera } from '@babylonjs/core/Cameras/arcRotateCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { GlowLayer } from '@babylonjs/core/Layers/glowLayer.js';
import { DirectionalLight } from '@babylonjs/core/Lights/directionalLight.js';
import { HemisphericLight } from '@babylonjs/core/Lights/hemisphericLight.js';
import { ShadowGenerator } from '@babylonjs/core/Lights/Shadows/shadowGenerator.js';
import '@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent.js';
import { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Color3, Matrix, Vector3 } from '@babylonjs/core/Maths/math.js';
import { MeshBuilder } from '@babylonjs/core/Meshes/meshBuilder.js';
import '@babylonjs/core/Meshes/thinInstanceMesh.js';
import { Scene } from '@babylonjs/core/scene.js';
import { pattern } from './kit.js';

export default async (canvas) => {
  const engine = new Engine(canvas, false);
  const scene = new Scene(engine);
  new ArcRotateCamera('camera', -1.2, 1.1, 10, new Vector3(0, 0.8, 0)).maxZ = 50;
  new HemisphericLight('sky', Vector3.Up()).intensity = 0.4;
  const sun = new DirectionalLight('sun', new Vector3(1, -2, 0.6));
  Object.assign(sun, { position: new Vector3(-6, 12, -4), shadowMinZ: 1, shadowMaxZ: 30 });
  const shadows = Object.assign(new ShadowGenerator(1024, sun), { usePercentageCloserFiltering: true, bias: 0.002 });
  const material = (Kind, properties) => Object.assign(new Kind('material'), properties);

  const ground = MeshBuilder.CreateGround('ground', { width: 12, height: 12 });
  const diffuseTexture = RawTexture.CreateRGBATexture(pattern(128), 128, 128, scene);
  ground.material = material(StandardMaterial, { diffuseTexture, specularColor: Color3.Black() });
  ground.receiveShadows = true;

  const knot = MeshBuilder.CreateTorusKnot('knot', { radius: 1, tube: 0.3, radialSegments: 128, tubularSegments: 24 });
  knot.position.y = 2;
  knot.material = material(PBRMaterial, { albedoColor: new Color3(1, 0.4, 0.1), metallic: 0.3, roughness: 0.35 });
  knot.material.clearCoat.isEnabled = true;

  const box = MeshBuilder.CreateBox('box', { size: 0.5 });
  box.material = material(PBRMaterial, { albedoColor: new Color3(0.2, 0.3, 0.9), metallic: 0, roughness: 0.7 });
  for (let i = 0; i < 24; i++) {
    box.thinInstanceAdd(
      Matrix.Translation(4, 0.5 + 0.25 * Math.sin(i), 0).multiply(Matrix.RotationY((i * Math.PI) / 12)),
    );
  }
  shadows.addShadowCaster(knot).addShadowCaster(box);

  const lamp = MeshBuilder.CreateSphere('lamp', { diameter: 0.8 });
  lamp.position.set(2.6, 1.6, -0.5);
  lamp.material = material(StandardMaterial, { emissiveColor: new Color3(0.2, 0.9, 1) });
  new GlowLayer('glow', scene);

  await scene.whenReadyAsync(true);
  return {
    gl: canvas.getContext('webgl2'),
    frame(t) {
      knot.rotation.y = 0.03 * t;
      engine.beginFrame();
      scene.render();
      engine.endFrame();
    },
  };
};
