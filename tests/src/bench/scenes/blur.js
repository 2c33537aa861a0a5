// Render to texture: a picture, then two nine-tap blur passes.
import { QUAD, QUAD_SHADER, context, pattern, program, texture, vertices } from './kit.js';

export default (canvas) => {
  const gl = context(canvas);
  const paint = program(
    gl,
    ['p'],
    QUAD_SHADER,
    `
    uniform sampler2D image; uniform float shift; varying vec2 uv;
    void main() { gl_FragColor = vec4(texture2D(image, uv * 3. + shift).rgb, 1); }`,
  );
  const blur = program(
    gl,
    ['p'],
    QUAD_SHADER,
    `
    uniform sampler2D image; uniform vec2 direction; varying vec2 uv;
    void main() {
      vec4 sum = vec4(0);
      for (int i = -4; i <= 4; i++) sum += texture2D(image, uv + direction * float(i)) * (5. - abs(float(i)));
      gl_FragColor = sum / 25.;
    }`,
  );
  vertices(gl, QUAD, [2]);
  const picture = texture(gl, 256, 256, pattern(256));
  const [first, second] = [0, 1].map(() => {
    const color = texture(gl, canvas.width, canvas.height, null, gl.LINEAR, gl.CLAMP_TO_EDGE);
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, color, 0);
    return { color, framebuffer };
  });
  const pass = (source, target) => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    gl.bindTexture(gl.TEXTURE_2D, source);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  };
  return {
    gl,
    frame(t) {
      gl.useProgram(paint.handle);
      gl.uniform1f(paint.u.shift, 0.01 * t);
      pass(picture, first.framebuffer);
      gl.useProgram(blur.handle);
      gl.uniform2f(blur.u.direction, 2.5 / canvas.width, 0);
      pass(first.color, second.framebuffer);
      gl.uniform2f(blur.u.direction, 0, 2.5 / canvas.height);
      pass(second.color, null);
    },
  };
};
