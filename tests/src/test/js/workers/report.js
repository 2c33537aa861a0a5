// Answers with what a worker can tell of SoftGL and of its own place. It serves as a classic script and as a module.
const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
gl?.clearColor(0, 1, 0, 1);
gl?.clear(gl.COLOR_BUFFER_BIT);
const pixel = new Uint8Array(4);
gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
addEventListener('message', ({ data }) => postMessage({ data, green: pixel[1], href: `${location}`, origin, name }));
