// A random animation as an engine would draw it: passes that sample each other, in which some things move and most do not.
import { Chance } from './chance.js';
import * as props from './props.js';
import { FLAT_SAMPLERS, OVERLAY } from './shaders.js';

const CAPABILITIES = { BLEND: 3, DEPTH_TEST: 2, STENCIL_TEST: 8, CULL_FACE: 6, SAMPLE_ALPHA_TO_COVERAGE: 16 };

/** Returns the context, and a function that draws a frame given its number. */
export function createFilm(canvas, seed) {
  const chance = new Chance(seed);
  Object.assign(canvas, { width: chance.pick(384, 512, 421), height: chance.pick(192, 256, 301) });
  const attributes = { antialias: chance.oneIn(3), alpha: false, stencil: true, preserveDrawingBuffer: true };
  const gl = canvas.getContext('webgl2', attributes);
  gl.getExtension('EXT_color_buffer_float');
  props.bindCubeAndVolume(gl, chance);
  const pictures = [
    props.createPicture(gl, chance, chance.pick(gl.RGBA8, gl.SRGB8_ALPHA8), gl.RGBA),
    props.createPicture(gl, chance, gl.RGB8, gl.RGB),
    props.createPicture(gl, chance, gl.RGBA8, gl.RGBA, true),
  ];
  const targets = chance.list(1 + chance.below(3), () => {
    const share = chance.pick(1, 1, 1, 2, 5);
    return props.createTarget(gl, chance, Math.ceil(canvas.width / share), Math.ceil(canvas.height / share));
  });
  const stage = {
    gl,
    chance,
    pictures,
    targets,
    programs: [false, true].map((fills) => chance.list(3, () => props.createProgram(gl, chance, fills))),
    blocks: chance.list(2, () => createBlock(gl, chance)),
    // In a calm film, tiles and whole passes can be kept.
    calm: chance.pick(3, 8, 30),
  };
  const screen = { framebuffer: null, resolved: null, width: canvas.width, height: canvas.height };
  const order = [...targets, ...chance.list(chance.below(3), () => chance.pick(screen, ...targets)), screen];
  const steps = [...order.map((target, i) => createPass(stage, target, i > 0)), createUpload(stage)];
  const overlay = chance.oneIn(4) ? undefined : createOverlay(stage);
  function draw(frame) {
    for (const step of steps) step(frame);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    overlay?.();
  }
  return { gl, draw };
}

function bindTextures(gl, textures) {
  for (const [unit, texture] of textures.entries()) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
  }
}

function createOverlay({ gl, chance, targets }) {
  const program = props.link(gl, chance, ...OVERLAY);
  const colors = targets.flatMap((target) => target.colors);
  return () => {
    gl.useProgram(program);
    bindTextures(
      gl,
      chance.list(FLAT_SAMPLERS, (unit) => colors[unit] ?? null),
    );
    for (const name of Object.keys(CAPABILITIES)) gl.disable(gl[name]);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE_MINUS_DST_COLOR, gl.ONE_MINUS_SRC_COLOR);
    gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}

function createBlock(gl, chance) {
  const buffer = gl.createBuffer();
  const words = new Float32Array(chance.list(8, () => chance.number()));
  new Int32Array(words.buffer)[4] = chance.below(5);
  gl.bindBuffer(gl.UNIFORM_BUFFER, buffer);
  gl.bufferData(gl.UNIFORM_BUFFER, words, gl.DYNAMIC_DRAW);
  return buffer;
}

/** A count that stays, or grows with each frame, or now and then. */
function createClock({ chance, calm }) {
  const period = chance.oneIn(calm) ? chance.pick(1, 1, 3, 11) : Infinity;
  return (frame) => Math.floor(frame / period);
}

function createUpload(stage) {
  const { gl, chance, pictures } = stage;
  const clock = createClock({ chance, calm: 3 });
  const texels = props.noise(chance, 4 * 25);
  return (frame) => {
    const place = (7 * clock(frame)) % (props.PICTURE_SIZE - 4);
    gl.bindTexture(gl.TEXTURE_2D, pictures[0]);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, place, place, 5, 5, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  };
}

function createPass(stage, target, follows) {
  const { gl, chance, calm } = stage;
  const all = gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT;
  const cleared = chance.oneIn(6) ? chance.pick(0, gl.COLOR_BUFFER_BIT, gl.DEPTH_BUFFER_BIT) : all;
  const background = chance.oneIn(2) ? [0, 0, 0, 0] : chance.list(4, () => chance.number());
  const isSkipped = createClock({ chance, calm: 3 * calm });
  const filters = follows && !chance.oneIn(3);
  const draws = chance.list(1 + chance.below(filters ? 2 : 6), (i) =>
    createDraw(stage, target, (filters && i === 0) || chance.oneIn(10)),
  );
  const copiesOut = target.framebuffer === null && chance.oneIn(5);
  const { width, height } = target;
  return (frame) => {
    if (isSkipped(frame) % 2) return;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
    gl.clearColor(...background);
    gl.clear(cleared);
    for (const draw of draws) draw(frame);
    if (target.resolved !== target.framebuffer) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target.resolved);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, all, gl.NEAREST);
    }
    if (copiesOut) {
      gl.bindTexture(gl.TEXTURE_2D, stage.pictures[1]);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 100, 40, 60, 60);
    }
    if (target.mipmapped) {
      gl.bindTexture(gl.TEXTURE_2D, target.colors[0]);
      gl.generateMipmap(gl.TEXTURE_2D);
    }
  };
}

function createDraw(stage, target, fillsScreen) {
  const { gl, chance } = stage;
  const program = chance.pick(...stage.programs[Number(fillsScreen)]);
  const shape = props.createShape(gl, chance, fillsScreen);
  const setState = createState(gl, chance, target, fillsScreen ? 3 : 1);
  const others = stage.targets.filter((other) => other !== target);
  const colors = others.flatMap((other) => other.colors);
  const images = chance.list(FLAT_SAMPLERS, () => chance.pick(...colors, ...colors, ...colors, ...stage.pictures));
  const shadow = chance.pick(...others)?.depth ?? null;
  const block = chance.pick(...stage.blocks);
  const moves = createClock({ chance, calm: fillsScreen ? 4 * stage.calm : 2 });
  const [switches, fades, tints, blinks] = chance.list(4, () => createClock({ chance, calm: 3 * stage.calm }));
  const [x, y, z] = chance.list(3, () => chance.between(-0.6, 0.6));
  const [size, gain, mode] = [chance.pick(0.08, 0.2, 0.5, 1.1), chance.number(), chance.below(6)];
  const location = (name) => gl.getUniformLocation(program, name);
  return (frame) => {
    if (blinks(frame) % 2) return;
    gl.useProgram(program);
    gl.uniform4f(location('place'), x + moves(frame) / 64, y, z, size);
    gl.uniform1i(location('mode'), (mode + switches(frame)) % 3);
    gl.uniform1i(location('flag'), (mode + switches(frame)) % 2);
    gl.uniform1f(location('gain'), (gain + fades(frame) / 16) % 1);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, block);
    if (tints(frame) > 0) gl.bufferSubData(gl.UNIFORM_BUFFER, 0, new Float32Array([(tints(frame) / 8) % 1]));
    bindTextures(gl, [...images, shadow]);
    setState();
    shape(moves(frame) / 32);
    gl.disable(gl.SCISSOR_TEST);
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
  };
}

function createState(gl, chance, { width, height }, rarity) {
  const enabled = Object.entries(CAPABILITIES).map(([name, odds]) => [gl[name], chance.oneIn(odds * rarity)]);
  const blend = chance.pick([gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA], [gl.ONE, gl.ONE_MINUS_SRC_ALPHA], [gl.ONE, gl.ONE]);
  const depthTest = chance.pick(gl.LESS, gl.LEQUAL, gl.LEQUAL, gl.GREATER, gl.ALWAYS);
  const stencilTest = chance.pick(gl.ALWAYS, gl.EQUAL, gl.NOTEQUAL);
  const stencilOperations = chance.list(3, () => chance.pick(gl.KEEP, gl.INCR, gl.INVERT));
  const colorMask = chance.oneIn(8) ? chance.list(4, () => chance.oneIn(3)) : [true, true, true, true];
  const depthMask = !chance.oneIn(5);
  const box = () => [width, height, width, height].map((size) => chance.below(size / 1.5));
  const scissor = chance.oneIn(8) && box();
  const viewport = chance.oneIn(12) ? box() : [0, 0, width, height];
  return () => {
    for (const [capability, isOn] of enabled) gl[isOn ? 'enable' : 'disable'](capability);
    gl.viewport(...viewport);
    gl.blendFunc(...blend);
    gl.depthFunc(depthTest);
    gl.stencilFunc(stencilTest, 0, 3);
    gl.stencilOp(...stencilOperations);
    gl.colorMask(...colorMask);
    gl.depthMask(depthMask);
    if (scissor) gl.enable(gl.SCISSOR_TEST);
    if (scissor) gl.scissor(...scissor);
  };
}
