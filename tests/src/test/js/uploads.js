// What a page uploads in each frame needs no fresh memory.
import { check, context, drawQuad, equal, read, renderTarget, shown, spy, until, useShader } from './kit.js';

export default {
  'sources of one size share a canvas, and none of their pixels'() {
    const source = new OffscreenCanvas(2, 1).getContext('2d');
    const made = spy(document, 'createElement');
    const gl = context();
    renderTarget(gl, 1);
    for (let frame = 0; frame < 6; frame++) {
      source.reset();
      source.fillRect(frame % 2, 0, 1, 1);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source.canvas);
      equal(read(gl, 2, 1), [0, 0, 0, frame % 2 ? 0 : 255, 0, 0, 0, frame % 2 ? 255 : 0], `frame ${frame}`);
    }
    equal(made.filter((element) => element !== gl.canvas).length, 2, 'canvases');
  },

  async 'a large upload in each frame travels in the buffers of the last'() {
    SoftGL.install({ workers: 2 });
    const gl = context({ alpha: false }, 256);
    await until(() => SoftGL.info(gl).placement === 'worker');
    useShader(gl, 'uniform sampler2D image; void main() { gl_FragColor = texture2D(image, uv); }');
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    const texels = new Uint8Array(4 * 2048 * 2048);
    const made = spy(window, 'ArrayBuffer');
    for (let frame = 1; frame <= 8; frame++) {
      gl.texImage2D(
        gl.TEXTURE_2D,
        0,
        gl.RGBA,
        2048,
        2048,
        0,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        texels.fill(255).fill(frame, 0, 1 << 16),
      );
      drawQuad(gl);
      await SoftGL.idle();
    }
    equal(shown(gl).at(-3), 8);
    // Each of the two workers gets 16 MiB in 64 of them.
    check(made.length < 3 * 128, `${made.length} buffers`);
  },
};
