// The first import steps in where the browser has no WebGL. Usage: npx vite
import 'softgl/auto';
import { idle, info } from 'softgl';

const gl = document.querySelector('canvas').getContext('webgl');
gl.clearColor(1, 0.2, 0, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
window.drawnBy = idle().then(() => (info(gl) ? 'SoftGL' : 'the browser'));
