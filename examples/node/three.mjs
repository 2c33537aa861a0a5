// three.js, unmodified, in Node. Usage: node three.mjs
import { createContext, savePng } from 'softgl';
import * as THREE from 'three';

const gl = createContext(256, 256, { version: 2 });
const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
const scene = new THREE.Scene();
scene.background = new THREE.Color('navy');
scene.add(new THREE.Mesh(new THREE.IcosahedronGeometry(1), new THREE.MeshStandardMaterial({ color: 'orange' })));
scene.add(new THREE.HemisphereLight('white', 'gray', 3));
const camera = new THREE.PerspectiveCamera(45, 1);
camera.position.z = 3.5;
renderer.render(scene, camera);
savePng(gl, 'three.png');
