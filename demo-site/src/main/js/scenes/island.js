import * as THREE from 'three';
import { seededRandom } from './kit.js';

const SEA = 0x2fa9cc;
/** The colour of the land up to each height. */
const GROUND = new Map([
  [0.03, 0x58d0dc],
  [0.16, 0x92eee4],
  [0.6, 0xffecb8],
  [1.5, 0x9cc95a],
  [2.7, 0x5fa552],
  [4.2, 0xa89ea0],
  [Infinity, 0xfffaf4],
]);

/** @type {(x: number, z: number) => number} */
function elevation(x, z) {
  /** @type {(atX: number, atZ: number, spread: number) => number} */
  const hill = (atX, atZ, spread) => Math.exp(-((x - atX) ** 2 + (z - atZ) ** 2) / spread);
  const ripple = 0.3 * Math.sin(0.9 * x + 1) * Math.sin(0.8 * z);
  return 4.3 * hill(-2.5, -2.5, 9) + 2.2 * hill(0, 0, 75) + 1.3 * hill(7.5, 3, 7) - 1.7 * hill(1, 6, 12) + ripple - 0.7;
}

/** @typedef {{ at: number[], size: number[], color: number }} Part */

/** @type {(geometry: THREE.BufferGeometry, parts: Part[]) => THREE.InstancedMesh} */
function instances(geometry, parts) {
  const faceted = geometry.index ? geometry.toNonIndexed() : geometry;
  faceted.computeVertexNormals();
  const mesh = new THREE.InstancedMesh(faceted, new THREE.MeshLambertMaterial(), parts.length);
  parts.forEach(({ at, size, color }, i) => {
    mesh.setMatrixAt(i, new THREE.Matrix4().makeScale(size[0], size[1], size[0]).setPosition(at[0], at[1], at[2]));
    mesh.setColorAt(i, new THREE.Color(color).offsetHSL(0, 0, 0.025 * Math.sin(12.9 * i)));
  });
  return Object.assign(mesh, { castShadow: true, receiveShadow: true });
}

/** @type {(sides: number, top: number) => THREE.BufferGeometry} a unit prism or cone that stands on the origin */
const solid = (sides, top) => new THREE.CylinderGeometry(top, 1, 1, sides).translate(0, 0.5, 0);

function buildLand() {
  const random = seededRandom();
  const [tiles, trees, walls, roofs] = /** @type {Part[][]} */ ([[], [], [], []]);
  for (let row = -14; row <= 14; row++) {
    for (let column = -14; column <= 14; column++) {
      const [x, z] = [1.04 * (column + (row & 1) / 2), 0.9 * row];
      const height = elevation(x, z) + 0.2 * random();
      if (height < -0.12 || Math.hypot(x, z) > 11.3) continue;
      const color = [...GROUND].find(([limit]) => height < limit)?.[1] ?? 0;
      const top = height < 0.16 ? 0.03 : height;
      tiles.push({ at: [x, 0, z], size: [0.6, top], color });
      const luck = random();
      if (height < 0.6 || height > 2.9 || Math.hypot(x - 7.8, z - 3.6) < 1.2) continue;
      if (luck < 0.36) {
        const leaves = luck < 0.07 ? 0xf2a03d : 0x2f8757;
        trees.push({ at: [x, top + 0.1, z], size: [0.4, 0.7 + luck], color: leaves });
        trees.push({ at: [x, top + 0.5, z], size: [0.29, 0.6 + luck], color: leaves });
      } else if (luck > 0.85 && height < 1.4) {
        walls.push({ at: [x, top, z], size: [0.42, 0.42], color: 0xfff4e4 });
        roofs.push({ at: [x, top + 0.42, z], size: [0.53, 0.4], color: 0xe8543f });
      }
    }
  }
  const lighthouse = [0, 1, 2, 3, 4].map((floor) => ({
    at: [7.8, 1 + 0.55 * floor, 3.6],
    size: [0.5 * 0.9 ** floor, 0.55],
    color: floor % 2 ? 0xe8543f : 0xfffaf4,
  }));
  roofs.push({ at: [7.8, 3.75, 3.6], size: [0.5, 0.5], color: 0x35405e });
  return [
    instances(solid(6, 1), tiles),
    instances(solid(6, 0), trees),
    instances(solid(4, 1), walls),
    instances(solid(4, 0), roofs),
    instances(solid(10, 0.9), lighthouse),
  ];
}

function buildClouds() {
  const puffs = [1.9, 3.3, 5.3].flatMap((angle, cloud) =>
    [0.6, 0.95, 0.75, 0.45].map((radius, i) => ({
      at: [8.5 * Math.cos(angle) + 0.8 * i, 5.4 + 0.3 * cloud, 8.5 * Math.sin(angle) + 0.3 * (i % 2)],
      size: [radius, 0.7 * radius],
      color: 0xffffff,
    })),
  );
  const clouds = instances(new THREE.IcosahedronGeometry(1, 1), puffs);
  clouds.material = new THREE.MeshLambertMaterial({ emissive: 0x555a70 });
  return Object.assign(clouds, { receiveShadow: false });
}

function buildBoat() {
  const hull = instances(solid(4, 1.4).scale(0.45, 1, 1), [{ at: [12.2, 0, 0], size: [0.55, 0.25], color: 0xe8543f }]);
  const sail = instances(solid(4, 0).scale(0.12, 1, 1), [{ at: [12.2, 0.3, 0], size: [0.55, 1.3], color: 0xffffff }]);
  return new THREE.Group().add(hull, sail);
}

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const renderer = new THREE.WebGLRenderer({ canvas, ...attributes });
  renderer.shadowMap.enabled = true;

  const sun = new THREE.DirectionalLight(0xffeac8, 3);
  sun.position.set(-16, 15, 10);
  sun.castShadow = true;
  sun.shadow.mapSize.set(768, 768);
  sun.shadow.normalBias = 0.06;
  Object.assign(sun.shadow.camera, { left: -14, right: 14, top: 12, bottom: -10, near: 5, far: 45 });

  // The sea is the background colour. This disc only catches the shadows that fall on it.
  const shade = new THREE.ShadowMaterial({ color: 0x0b3c78, opacity: 0.4 });
  const sea = new THREE.Mesh(new THREE.CircleGeometry(18, 24).rotateX(-Math.PI / 2), shade);
  sea.receiveShadow = true;

  const clouds = buildClouds();
  const boat = buildBoat();
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(SEA);
  scene.add(sun, new THREE.HemisphereLight(0xc4d4ff, 0x9a8aa8, 1.5), sea, clouds, boat, ...buildLand());
  const camera = new THREE.PerspectiveCamera(26, canvas.width / canvas.height, 10, 80);

  return {
    gl: renderer.getContext(),
    frame(seconds) {
      camera.position.setFromSphericalCoords(38, 1.05, 0.25 + 0.07 * seconds);
      camera.lookAt(0, 0.5, 0);
      clouds.rotation.y = -0.05 * seconds;
      boat.rotation.y = 0.16 * seconds - 2.2;
      renderer.render(scene, camera);
    },
    dispose: () => renderer.dispose(),
  };
};
