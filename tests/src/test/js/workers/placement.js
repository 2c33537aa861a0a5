// Says where a worker's frame was rendered.
const gl = new OffscreenCanvas(1, 1).getContext('webgl');
gl.clear(gl.COLOR_BUFFER_BIT);
SoftGL.idle().then(() => postMessage(SoftGL.info(gl).placement));
