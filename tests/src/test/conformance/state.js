// Everything that a page can ask a context about what is bound now, as text under the name of each question.

const words = (text) => text.trim().split(/\s+/);

const PARAMETERS = words(`
  ACTIVE_TEXTURE ARRAY_BUFFER_BINDING BLEND BLEND_COLOR BLEND_DST_ALPHA BLEND_DST_RGB BLEND_EQUATION_ALPHA
  BLEND_EQUATION_RGB BLEND_SRC_ALPHA BLEND_SRC_RGB COLOR_CLEAR_VALUE COLOR_WRITEMASK CULL_FACE CULL_FACE_MODE
  CURRENT_PROGRAM DEPTH_CLEAR_VALUE DEPTH_FUNC DEPTH_RANGE DEPTH_TEST DEPTH_WRITEMASK DITHER ELEMENT_ARRAY_BUFFER_BINDING
  FRAMEBUFFER_BINDING FRONT_FACE GENERATE_MIPMAP_HINT LINE_WIDTH PACK_ALIGNMENT POLYGON_OFFSET_FACTOR POLYGON_OFFSET_FILL
  POLYGON_OFFSET_UNITS RENDERBUFFER_BINDING SAMPLE_ALPHA_TO_COVERAGE SAMPLE_COVERAGE SAMPLE_COVERAGE_INVERT
  SAMPLE_COVERAGE_VALUE SCISSOR_BOX SCISSOR_TEST STENCIL_BACK_FAIL STENCIL_BACK_FUNC STENCIL_BACK_PASS_DEPTH_FAIL
  STENCIL_BACK_PASS_DEPTH_PASS STENCIL_BACK_REF STENCIL_BACK_VALUE_MASK STENCIL_BACK_WRITEMASK STENCIL_CLEAR_VALUE
  STENCIL_FAIL STENCIL_FUNC STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS STENCIL_REF STENCIL_TEST STENCIL_VALUE_MASK
  STENCIL_WRITEMASK TEXTURE_BINDING_2D TEXTURE_BINDING_CUBE_MAP UNPACK_ALIGNMENT UNPACK_COLORSPACE_CONVERSION_WEBGL
  UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL VIEWPORT
  COPY_READ_BUFFER_BINDING COPY_WRITE_BUFFER_BINDING DRAW_BUFFER0 FRAGMENT_SHADER_DERIVATIVE_HINT
  PACK_ROW_LENGTH PACK_SKIP_PIXELS PACK_SKIP_ROWS PIXEL_PACK_BUFFER_BINDING PIXEL_UNPACK_BUFFER_BINDING RASTERIZER_DISCARD
  READ_BUFFER READ_FRAMEBUFFER_BINDING SAMPLER_BINDING TEXTURE_BINDING_2D_ARRAY TEXTURE_BINDING_3D
  TRANSFORM_FEEDBACK_ACTIVE TRANSFORM_FEEDBACK_BINDING TRANSFORM_FEEDBACK_BUFFER_BINDING TRANSFORM_FEEDBACK_PAUSED
  UNIFORM_BUFFER_BINDING UNPACK_IMAGE_HEIGHT UNPACK_ROW_LENGTH UNPACK_SKIP_IMAGES UNPACK_SKIP_PIXELS UNPACK_SKIP_ROWS
  VERTEX_ARRAY_BINDING`);
const BUFFERS = words(`ARRAY_BUFFER ELEMENT_ARRAY_BUFFER COPY_READ_BUFFER COPY_WRITE_BUFFER PIXEL_PACK_BUFFER
  PIXEL_UNPACK_BUFFER TRANSFORM_FEEDBACK_BUFFER UNIFORM_BUFFER`);
const SAMPLING = words(`TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R
  TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC TEXTURE_MIN_LOD TEXTURE_MAX_LOD`);
const LEVELS = words('TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_IMMUTABLE_FORMAT TEXTURE_IMMUTABLE_LEVELS');
const prefixed = (prefix, text) => words(text).map((word) => prefix + word);
const ATTRIBUTE = prefixed(
  'VERTEX_ATTRIB_ARRAY_',
  'BUFFER_BINDING ENABLED SIZE STRIDE TYPE NORMALIZED DIVISOR INTEGER',
);

/** Objects are numbered as they are first seen, unless `nameObject` has named them. */
const objectNames = new Map();

export function nameObject(object, name) {
  objectNames.set(object, name);
}

export function show(value) {
  if (value === null || typeof value !== 'object') return String(value);
  if (Symbol.iterator in value) return `${value.constructor.name} [${Array.from(value, show)}]`;
  if ('size' in value) return `${value.name}[${value.size}] of type ${value.type}`;
  if (!objectNames.has(value)) nameObject(value, `#${objectNames.size}`);
  return objectNames.get(value);
}

export function drainErrors(gl) {
  while (gl.getError());
}

/** A question that the context's version does not know is not asked. */
export function queriedState(gl) {
  const state = {};
  const ask = (method, subject, names) => {
    for (const name of names.filter((name) => name in gl)) {
      state[`${method}(${[...subject.map(show), name]})`] = show(gl[method](...subject, gl[name]));
    }
  };
  const known = (names) => names.filter((name) => name in gl);
  const isBound = (binding) => gl.getParameter(gl[binding]);
  const webgl2 = 'texStorage2D' in gl;

  ask('getParameter', [], PARAMETERS);
  for (const target of known(BUFFERS).filter((target) => isBound(`${target}_BINDING`))) {
    ask('getBufferParameter', [gl[target]], ['BUFFER_SIZE', 'BUFFER_USAGE']);
  }
  for (const binding of known(prefixed('TEXTURE_BINDING_', '2D CUBE_MAP 3D 2D_ARRAY')).filter(isBound)) {
    ask('getTexParameter', [gl[binding.replace('_BINDING', '')]], [...SAMPLING, ...LEVELS]);
  }
  if (isBound('RENDERBUFFER_BINDING')) {
    ask(
      'getRenderbufferParameter',
      [gl.RENDERBUFFER],
      prefixed('RENDERBUFFER_', 'WIDTH HEIGHT INTERNAL_FORMAT SAMPLES'),
    );
  }
  for (const point of isBound('FRAMEBUFFER_BINDING') ? known(['COLOR_ATTACHMENT0', 'DEPTH_ATTACHMENT']) : []) {
    const subject = [gl.FRAMEBUFFER, gl[point]];
    const type = gl.getFramebufferAttachmentParameter(...subject, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
    const names = type === gl.TEXTURE ? 'OBJECT_NAME TEXTURE_LEVEL TEXTURE_CUBE_MAP_FACE TEXTURE_LAYER' : 'OBJECT_NAME';
    if (type) ask('getFramebufferAttachmentParameter', subject, prefixed('FRAMEBUFFER_ATTACHMENT_', names));
  }
  for (const index of [0, 1]) {
    ask('getVertexAttrib', [index], [...ATTRIBUTE, 'CURRENT_VERTEX_ATTRIB']);
    ask('getVertexAttribOffset', [index], ['VERTEX_ATTRIB_ARRAY_POINTER']);
    for (const name of webgl2 ? ['UNIFORM_BUFFER', 'TRANSFORM_FEEDBACK_BUFFER'] : []) {
      // Chromium keeps the range of a buffer that was deleted.
      const hasBuffer = gl.getIndexedParameter(gl[`${name}_BINDING`], index);
      for (const part of hasBuffer ? prefixed(name, '_BINDING _START _SIZE') : []) {
        state[`${part} ${index}`] = show(gl.getIndexedParameter(gl[part], index));
      }
    }
  }
  if (webgl2) {
    if (isBound('SAMPLER_BINDING')) ask('getSamplerParameter', [isBound('SAMPLER_BINDING')], SAMPLING);
    ask('getQuery', [gl.ANY_SAMPLES_PASSED], ['CURRENT_QUERY']);
    ask('getQuery', [gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN], ['CURRENT_QUERY']);
  }
  const program = isBound('CURRENT_PROGRAM');
  if (program) {
    ask('getProgramParameter', [program], words('LINK_STATUS DELETE_STATUS ATTACHED_SHADERS'));
    const uniforms =
      gl.getProgramParameter(program, gl.LINK_STATUS) && gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
    for (let index = 0; index < uniforms; index++) {
      const { name } = gl.getActiveUniform(program, index);
      const location = gl.getUniformLocation(program, name);
      if (location) state[`uniform ${name}`] = show(gl.getUniform(program, location));
    }
  }
  drainErrors(gl);
  return state;
}

/** Adds the bytes of the bound buffers, of the read framebuffer and of the 2D texture, where they can be read. */
export function stateAndContents(gl) {
  if (gl.isContextLost()) return {};
  const state = queriedState(gl);
  const pixels = () => {
    const bytes = new Uint8Array(64);
    gl.readPixels(0, 0, 4, 4, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return `${gl.checkFramebufferStatus(gl.FRAMEBUFFER)} ${bytes}`;
  };
  for (const target of gl.getBufferSubData ? BUFFERS : []) {
    const bytes = new Uint8Array(gl.getBufferParameter(gl[target], gl.BUFFER_SIZE));
    gl.getBufferSubData(gl[target], 0, bytes);
    state[`bytes of ${target}`] = String(bytes);
  }
  state['drawing buffer'] = `${gl.drawingBufferWidth} x ${gl.drawingBufferHeight} of ${gl.drawingBufferFormat}`;
  state.pixels = pixels();

  const target = gl.READ_FRAMEBUFFER ?? gl.FRAMEBUFFER;
  const previous = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING ?? gl.FRAMEBUFFER_BINDING);
  const scratch = gl.createFramebuffer();
  gl.bindFramebuffer(target, scratch);
  gl.framebufferTexture2D(target, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, gl.getParameter(gl.TEXTURE_BINDING_2D), 0);
  state.texels = pixels();
  gl.bindFramebuffer(target, previous);
  gl.deleteFramebuffer(scratch);
  drainErrors(gl);
  return state;
}
