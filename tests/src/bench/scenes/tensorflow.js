// TensorFlow.js on WebGL 1: convolutions and a matrix product in float textures, read back and shown as a picture.
import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-webgl';
import { QUAD, QUAD_SHADER, context, pattern, program, random, texture, vertices } from './kit.js';

const SIZE = 128;

export default async (canvas) => {
  tf.env().set('WEBGL_VERSION', 1);
  tf.env().set('SOFTWARE_WEBGL_ENABLED', true); // or it sets failIfMajorPerformanceCaveat
  tf.env().set('WEBGL_CPU_FORWARD', false);
  if (!(await tf.setBackend('webgl'))) throw new Error('TensorFlow.js refuses this WebGL');
  const next = random();
  const weights = (shape, scale) => tf.rand(shape, () => scale * (next() - 0.5));
  const image = tf.tensor(Float32Array.from(pattern(SIZE)), [1, SIZE, SIZE, 4]);
  const [first, second, mixer] = [weights([3, 3, 4, 16], 1), weights([3, 3, 16, 16], 0.5), weights([16, 4], 3)];

  function infer(t) {
    const input = tf.sin(tf.add(tf.div(image, 64), 0.05 * t));
    const hidden = tf.maxPool(tf.relu(tf.conv2d(input, first, 1, 'same')), 2, 1, 'same');
    const features = tf.tanh(tf.conv2d(hidden, second, 1, 'same'));
    return tf.mul(tf.sigmoid(tf.matMul(tf.reshape(features, [-1, 16]), mixer)), 255).dataSync();
  }

  Object.assign(canvas, { width: 2 * SIZE, height: 2 * SIZE });
  const gl = context(canvas, { alpha: false });
  program(
    gl,
    ['p'],
    QUAD_SHADER,
    'uniform sampler2D result; varying vec2 uv; void main() { gl_FragColor = texture2D(result, uv); }',
  );
  vertices(gl, QUAD, [2]);
  texture(gl, SIZE, SIZE, null);
  return {
    gl,
    frame(t) {
      const pixels = Uint8Array.from(tf.tidy(() => infer(t)));
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    },
  };
};
