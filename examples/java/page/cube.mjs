import * as THREE from 'three';

const renderer = new THREE.WebGLRenderer({ canvas: document.querySelector('canvas') });
const cube = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshLambertMaterial({ color: 'orange' }));
const scene = new THREE.Scene().add(cube, new THREE.HemisphereLight('white', 'gray', 3));
const camera = new THREE.PerspectiveCamera(45, 1);
camera.position.z = 2.5;

renderer.setAnimationLoop((time) => {
  cube.rotation.set(time / 200, time / 150, 0);
  renderer.render(scene, camera);
});
