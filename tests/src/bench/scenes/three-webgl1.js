// three.js r162, its last release with WebGL 1.
import * as THREE from 'three162';
import { showroom } from './showroom.js';

export default (canvas) => showroom(THREE, new THREE.WebGL1Renderer({ canvas }));
