// Current three.js at 640 x 360: physical materials under a prefiltered environment, then bloom and tone mapping.
import * as THREE from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';

const MATERIALS = [
  { color: 0xffc060, metalness: 1, roughness: 0.25 },
  { color: 0xb01030, roughness: 0.6, clearcoat: 1 },
  { color: 0xffffff, roughness: 0.1, transmission: 1, thickness: 1 },
  { color: 0x202060, sheen: 1, sheenColor: 0x80a0ff },
  { color: 0x000000, emissive: 0x20c0ff, emissiveIntensity: 6 },
];

export default (canvas) => {
  Object.assign(canvas, { width: 640, height: 360 });
  const renderer = new THREE.WebGLRenderer({ canvas });
  renderer.toneMapping = THREE.ACESFilmicToneMapping;

  const scene = new THREE.Scene();
  const room = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment(), 0.04, 0.1, 100, { size: 64 });
  Object.assign(scene, { environment: room.texture, background: room.texture });
  Object.assign(scene, { environmentIntensity: 0.7, backgroundIntensity: 0.08, backgroundBlurriness: 0.3 });
  const knot = new THREE.Mesh(
    new THREE.TorusKnotGeometry(0.8, 0.27, 128, 24),
    new THREE.MeshStandardMaterial({ metalness: 1, roughness: 0.2 }),
  );
  const balls = MATERIALS.map((material, i) =>
    new THREE.Mesh(new THREE.SphereGeometry(0.55, 40, 20), new THREE.MeshPhysicalMaterial(material))
      .translateX(1.25 * (i - 2))
      .translateY(-0.8)
      .translateZ(1.4),
  );
  scene.add(knot.translateY(0.4), ...balls);
  const camera = new THREE.PerspectiveCamera(35, 16 / 9, 1, 20).translateZ(7.5);

  const composer = new EffectComposer(renderer);
  composer.addPass(new RenderPass(scene, camera));
  composer.addPass(new UnrealBloomPass(new THREE.Vector2(640, 360), 0.25, 0.3, 1.5));
  composer.addPass(new OutputPass());
  return {
    gl: renderer.getContext(),
    frame(t) {
      knot.rotation.y = 0.03 * t;
      composer.render(0);
    },
  };
};
