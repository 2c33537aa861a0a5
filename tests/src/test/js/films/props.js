// The programs, textures, targets and shapes of a random film.
import { useProgram } from '../kit.js';
import { FLAT_SAMPLERS, fragmentShader, vertexShader } from './shaders.js';

export const UNITS = { shadow: FLAT_SAMPLERS, cube: FLAT_SAMPLERS + 1, volume: FLAT_SAMPLERS + 2 };
export const PICTURE_SIZE = 96;

export function createProgram(gl, chance, fillsScreen) {
  const kind = { fillsScreen, centroid: chance.oneIn(8) ? 'centroid' : '' };
  return link(gl, chance, vertexShader(chance, kind), fragmentShader(chance, kind));
}

export function link(gl, chance, vertex, fragment) {
  const program = useProgram(gl, vertex, fragment);
  const images = chance.list(FLAT_SAMPLERS, (unit) => [`image${unit}`, unit]);
  for (const [name, unit] of [...images, ...Object.entries(UNITS)]) {
    gl.uniform1i(gl.getUniformLocation(program, name), unit);
  }
  gl.uniform4fv(
    gl.getUniformLocation(program, 'weights'),
    chance.list(24, () => chance.number()),
  );
  return program;
}

export const noise = (chance, length) => Uint8Array.from({ length }, () => chance.below(256));

function createTexture(gl, chance, target, mipmapped) {
  const texture = gl.createTexture();
  const filter = chance.pick(gl.LINEAR, gl.LINEAR, gl.NEAREST);
  const wrap = chance.pick(gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE, gl.REPEAT, gl.MIRRORED_REPEAT);
  gl.bindTexture(target, texture);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, filter);
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, mipmapped ? gl.LINEAR_MIPMAP_LINEAR : filter);
  gl.texParameteri(target, gl.TEXTURE_WRAP_S, wrap);
  gl.texParameteri(target, gl.TEXTURE_WRAP_T, wrap);
  return texture;
}

export function createPicture(gl, chance, storage, channels, mipmapped = false) {
  const texture = createTexture(gl, chance, gl.TEXTURE_2D, mipmapped);
  const texels = noise(chance, 4 * PICTURE_SIZE ** 2);
  gl.texImage2D(gl.TEXTURE_2D, 0, storage, PICTURE_SIZE, PICTURE_SIZE, 0, channels, gl.UNSIGNED_BYTE, texels);
  if (mipmapped) gl.generateMipmap(gl.TEXTURE_2D);
  return texture;
}

export function bindCubeAndVolume(gl, chance) {
  gl.activeTexture(gl.TEXTURE0 + UNITS.cube);
  createTexture(gl, chance, gl.TEXTURE_CUBE_MAP, false);
  for (let face = gl.TEXTURE_CUBE_MAP_POSITIVE_X; face <= gl.TEXTURE_CUBE_MAP_NEGATIVE_Z; face++) {
    gl.texImage2D(face, 0, gl.RGBA8, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, noise(chance, 64));
  }
  gl.activeTexture(gl.TEXTURE0 + UNITS.volume);
  createTexture(gl, chance, gl.TEXTURE_3D, false);
  gl.texImage3D(gl.TEXTURE_3D, 0, gl.RG8, 4, 4, 4, 0, gl.RG, gl.UNSIGNED_BYTE, noise(chance, 128));
}

/** Draws go to `framebuffer`. If it has samples, they are resolved into `resolved`, which has the textures. */
export function createTarget(gl, chance, width, height) {
  const format =
    gl[chance.pick('RGBA8', 'RGBA8', 'RGBA16F', 'RGBA16F', 'SRGB8_ALPHA8', 'R11F_G11F_B10F', 'RG16F', 'R8')];
  const mipmapped = format === gl.RGBA8 && chance.oneIn(3);
  const samples = chance.oneIn(4) ? 4 : 0;
  const attachments = chance.list(!samples && chance.oneIn(4) ? 2 : 1, (i) => gl.COLOR_ATTACHMENT0 + i);
  const resolved = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, resolved);
  function attach(point, storage, levels) {
    const texture = createTexture(gl, chance, gl.TEXTURE_2D, levels > 1);
    gl.texStorage2D(gl.TEXTURE_2D, levels, storage, width, height);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture, 0);
    return texture;
  }
  const colors = attachments.map((point) => attach(point, format, mipmapped ? 3 : 1));
  const depth = attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 1);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
  gl.drawBuffers(attachments);
  const framebuffer = samples ? gl.createFramebuffer() : resolved;
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  const stored = { COLOR_ATTACHMENT0: format, DEPTH_STENCIL_ATTACHMENT: gl.DEPTH24_STENCIL8 };
  for (const [point, storage] of samples ? Object.entries(stored) : []) {
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl[point], gl.RENDERBUFFER, renderbuffer);
  }
  return { framebuffer, resolved, colors, depth, width, height, mipmapped };
}

function grid(chance, side) {
  const place = (step) => (2 * step) / side - 1;
  const corners = chance.list((side + 1) ** 2, (i) => [
    place(i % (side + 1)),
    place(Math.floor(i / (side + 1))),
    chance.between(-1, 1),
  ]);
  const cell = (first) => [0, 1, side + 1, side + 1, 1, side + 2].map((offset) => first + offset);
  return { corners: corners.flat(), indices: chance.list(side ** 2, (i) => cell(i + Math.floor(i / side))).flat() };
}

/** Returns a function that draws it. A streamed shape gets its vertices anew each time, moved by so much. */
export function createShape(gl, chance, fillsScreen) {
  const kind = fillsScreen ? 'screen' : chance.pick('mesh', 'mesh', 'sprites', 'panel');
  const { corners, indices } =
    fillsScreen && chance.oneIn(2)
      ? { corners: [-1, -1, 0, 3, -1, 0, -1, 3, 0], indices: [0, 1, 2] }
      : grid(chance, kind === 'mesh' ? chance.pick(3, 12, 30) : 1);
  const copies = kind === 'sprites' ? chance.pick(5, 150) : 1;
  const sprite = () => [chance.between(-1, 1), chance.between(-1, 1), chance.between(-0.3, 0.3), chance.number() / 8];
  const instances = kind === 'sprites' ? chance.list(copies, sprite).flat() : [0, 0, 0, 1];
  const mode = fillsScreen || !chance.oneIn(5) ? gl.TRIANGLES : chance.pick(gl.POINTS, gl.LINES, gl.TRIANGLE_STRIP);
  const isStreamed = !fillsScreen && chance.oneIn(4);
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  const [vertices] = [corners, instances].map((data, location) => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(data), gl.DYNAMIC_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 3 + location, gl.FLOAT, false, 0, 0);
    gl.vertexAttribDivisor(location, location);
    return buffer;
  });
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(indices), gl.STATIC_DRAW);
  return (shift) => {
    gl.bindVertexArray(array);
    if (isStreamed) {
      gl.bindBuffer(gl.ARRAY_BUFFER, vertices);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array([corners[0] + shift, corners[1]]));
    }
    if (fillsScreen && indices.length === 3) gl.drawArrays(mode, 0, 3);
    else gl.drawElementsInstanced(mode, indices.length, gl.UNSIGNED_SHORT, 0, copies);
  };
}
