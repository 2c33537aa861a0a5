// The three.js scene of three-webgl1 and three-webgl2: PBR materials, a texture, shadows, instancing.
import { pattern } from './kit.js';

export function showroom(THREE, renderer) {
  renderer.shadowMap.enabled = true;
  const map = new THREE.DataTexture(pattern(256), 256, 256);
  Object.assign(map, {
    generateMipmaps: true,
    minFilter: THREE.LinearMipmapLinearFilter,
    magFilter: THREE.LinearFilter,
    needsUpdate: true,
  });
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(14, 14).rotateX(-Math.PI / 2),
    new THREE.MeshStandardMaterial({ map }),
  );
  const knot = new THREE.Mesh(
    new THREE.TorusKnotGeometry(0.9, 0.3, 200, 32),
    new THREE.MeshStandardMaterial({ color: 0xdd8844, metalness: 0.3, roughness: 0.35 }),
  );
  const balls = new THREE.InstancedMesh(
    new THREE.SphereGeometry(0.25, 24, 12),
    new THREE.MeshStandardMaterial({ color: 0x4488ff }),
    24,
  );
  for (let i = 0; i < 24; i++)
    balls.setMatrixAt(i, new THREE.Matrix4().setPosition(3 * Math.cos(i * 0.262), 0.4, 3 * Math.sin(i * 0.262)));
  const sun = new THREE.DirectionalLight(0xffffff, 2.5);
  sun.position.set(3, 6, 2);
  knot.position.y = 1.7;
  sun.castShadow = knot.castShadow = balls.castShadow = floor.receiveShadow = true;
  const scene = new THREE.Scene().add(floor, knot, balls, sun, new THREE.HemisphereLight(0xbbccff, 0x332211, 0.8));
  scene.background = new THREE.Color(0x202030);
  const camera = new THREE.PerspectiveCamera(50, 16 / 9, 0.5, 50);
  camera.position.set(0, 3.5, 6.5);
  camera.lookAt(0, 1, 0);
  return {
    gl: renderer.getContext(),
    frame(t) {
      knot.rotation.y = 0.02 * t;
      renderer.render(scene, camera);
    },
  };
}
