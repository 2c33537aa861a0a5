// Current three.js, which needs WebGL 2.
import * as THREE from 'three';
import { showroom } from './showroom.js';

export default (canvas) => showroom(THREE, new THREE.WebGLRenderer({ canvas }));
