// The calls that random sequences are made of. No value depends on a limit in which implementations may differ.
// Chromium remembers some calls that it rejects (vertexAttribPointer, framebufferTexture2D), and can leave a deleted
// layered texture bound. So those calls get no such arguments here; the table of wrong calls has them.

/** The values of each kind of argument: "plausible ones + those that only WebGL 2 knows | wrong ones". */
export const KINDS = {
  bool: 'true false',
  real: '0 0.25 1',
  any: '0 1 2',
  place: '0 0 1 2 | -1 100000',
  size: '1 2 4 4 | -1 100000',
  count: '0 3 3 | -1',
  instances: '1 2 | -1',
  level: '0 0 0 1 | -1 40',
  zero: '0 | 1',
  index: '0 0 1 | 1000',
  offset: '0 0 256 | -256',
  bytes: '1024 2048 | -4',
  length: '0 16 256 | -4 100000',
  components: '1 2 4',
  stride: '0 0 16',
  samples: '0 4 | -1 1000',
  levels: '1 1 2 | 0 20',
  unit: 'TEXTURE0 TEXTURE0 TEXTURE1 | BLEND',
  capability: `BLEND CULL_FACE DEPTH_TEST DITHER POLYGON_OFFSET_FILL SAMPLE_ALPHA_TO_COVERAGE SAMPLE_COVERAGE SCISSOR_TEST
    STENCIL_TEST + RASTERIZER_DISCARD | TEXTURE_2D`,
  equation: 'FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT + MIN MAX | ONE',
  factor: 'ZERO ONE SRC_ALPHA DST_COLOR CONSTANT_COLOR ONE_MINUS_CONSTANT_ALPHA SRC_ALPHA_SATURATE | FUNC_ADD',
  face: 'FRONT BACK FRONT_AND_BACK | CW',
  winding: 'CW CCW | FRONT',
  comparison: 'NEVER LESS EQUAL GEQUAL ALWAYS | KEEP',
  action: 'KEEP ZERO REPLACE INCR DECR_WRAP INVERT | LESS',
  hint: 'GENERATE_MIPMAP_HINT + FRAGMENT_SHADER_DERIVATIVE_HINT | BLEND',
  quality: 'FASTEST NICEST DONT_CARE | BLEND',
  alignment: 'PACK_ALIGNMENT UNPACK_ALIGNMENT | BLEND',
  power: '1 2 4 8 | 3',
  packing:
    'UNPACK_FLIP_Y_WEBGL + PACK_ROW_LENGTH PACK_SKIP_ROWS UNPACK_ROW_LENGTH UNPACK_SKIP_PIXELS UNPACK_IMAGE_HEIGHT',
  rarely: '0 0 0 4',
  mask: 'COLOR_BUFFER_BIT COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT | 1',
  bufferTarget: `ARRAY_BUFFER ELEMENT_ARRAY_BUFFER + COPY_READ_BUFFER COPY_WRITE_BUFFER PIXEL_PACK_BUFFER
    PIXEL_UNPACK_BUFFER TRANSFORM_FEEDBACK_BUFFER UNIFORM_BUFFER | TEXTURE_2D`,
  indexedTarget: 'UNIFORM_BUFFER TRANSFORM_FEEDBACK_BUFFER | ARRAY_BUFFER',
  usage: 'STATIC_DRAW STREAM_DRAW + DYNAMIC_READ STATIC_COPY | BLEND',
  attributeType: 'FLOAT BYTE UNSIGNED_SHORT',
  integerType: 'BYTE UNSIGNED_SHORT INT',
  textureTarget: 'TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP + TEXTURE_3D TEXTURE_2D_ARRAY | ARRAY_BUFFER',
  boundTarget: 'TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP',
  imageTarget: 'TEXTURE_2D TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP_NEGATIVE_Y | TEXTURE_CUBE_MAP',
  flatTarget: 'TEXTURE_2D TEXTURE_CUBE_MAP | TEXTURE_3D',
  layeredTarget: 'TEXTURE_3D TEXTURE_2D_ARRAY | TEXTURE_2D',
  filterName: 'TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER | BLEND',
  filter: 'NEAREST LINEAR | REPEAT',
  wrapName: 'TEXTURE_WRAP_S TEXTURE_WRAP_T + TEXTURE_WRAP_R | BLEND',
  wrap: 'REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT | LINEAR',
  levelName: 'TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL',
  format: 'RGBA RGBA RGBA RGB LUMINANCE ALPHA | BLEND',
  type: 'UNSIGNED_BYTE UNSIGNED_BYTE UNSIGNED_BYTE UNSIGNED_SHORT_5_6_5 | BLEND',
  rgba: 'RGBA | BLEND',
  byte: 'UNSIGNED_BYTE | BLEND',
  sized: 'RGBA8 RGBA8 RGB8 R8 SRGB8_ALPHA8 RGBA8UI R32I RGBA16F RGB9_E5 DEPTH_COMPONENT16 DEPTH24_STENCIL8 | BLEND',
  renderable: `RGBA4 RGB565 DEPTH_COMPONENT16 STENCIL_INDEX8 + RGBA8 RGBA8 R8 RGBA8UI SRGB8_ALPHA8 DEPTH24_STENCIL8
    DEPTH_COMPONENT32F | RGBA RGBA32F`,
  renderbufferTarget: 'RENDERBUFFER | FRAMEBUFFER',
  framebufferTarget: 'FRAMEBUFFER FRAMEBUFFER + READ_FRAMEBUFFER DRAW_FRAMEBUFFER | RENDERBUFFER',
  point: 'COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 DEPTH_ATTACHMENT STENCIL_ATTACHMENT + COLOR_ATTACHMENT1 | BLEND',
  colorBuffer: 'NONE BACK COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 | BLEND',
  color: 'COLOR | BLEND',
  mode: 'TRIANGLES TRIANGLES POINTS',
  indexType: 'UNSIGNED_BYTE UNSIGNED_SHORT + UNSIGNED_INT | FLOAT',
  queryTarget: 'ANY_SAMPLES_PASSED ANY_SAMPLES_PASSED_CONSERVATIVE TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN',
  feedbackTarget: 'TRANSFORM_FEEDBACK | ARRAY_BUFFER',
};

/**
 * Each call with its kinds of argument. `Buffer` is an object of that class, `Image` a 2D texture, and with `?` either
 * may be null. `[kind]` is a
 * list, `=` repeats the argument before, and `=2` that at position 2. `data` is a large Uint8Array.
 */
const WEBGL_1 = `
  enable capability; disable capability; isEnabled capability; hint hint quality; cullFace face; frontFace winding
  blendColor real real real real; blendEquationSeparate equation equation; blendFunc factor factor
  blendFuncSeparate factor factor factor factor; colorMask bool bool bool bool; depthFunc comparison; depthMask bool
  depthRange real real; polygonOffset real real; sampleCoverage real bool; scissor any any count count
  viewport any any count count; stencilFuncSeparate face comparison any any; stencilMaskSeparate face any
  stencilOpSeparate face action action action; pixelStorei alignment power; pixelStorei packing rarely
  clearColor real real real real; clearDepth real; clearStencil any; clear mask
  buffer bufferTarget 1024; bindBuffer bufferTarget Buffer?; bindBuffer bufferTarget Buffer?; deleteBuffer Buffer?
  isBuffer Buffer?; bufferData bufferTarget bytes usage; bufferSubData bufferTarget offset [byte]
  enableVertexAttribArray index; disableVertexAttribArray index; vertexAttrib2f index real real
  vertexAttribPointer index components attributeType bool stride offset
  texture textureTarget; image size =; activeTexture unit; bindTexture boundTarget Texture?; deleteTexture Image?
  isTexture Texture?; texParameteri textureTarget filterName filter; texParameterf textureTarget wrapName wrap
  texImage2D imageTarget level format size = zero =2 type null; texImage2D imageTarget level rgba size = zero =2 byte data
  texSubImage2D imageTarget level place place size size format byte data; generateMipmap textureTarget
  copyTexImage2D imageTarget level format any any size = zero
  copyTexSubImage2D imageTarget level place place any any size size
  createRenderbuffer; bindRenderbuffer renderbufferTarget Renderbuffer?; deleteRenderbuffer Renderbuffer?
  isRenderbuffer Renderbuffer?; renderbufferStorage renderbufferTarget renderable size =
  createFramebuffer; bindFramebuffer framebufferTarget Framebuffer?; deleteFramebuffer Framebuffer?
  isFramebuffer Framebuffer?; checkFramebufferStatus framebufferTarget
  framebufferTexture2D framebufferTarget point TEXTURE_2D Image? 0
  framebufferRenderbuffer framebufferTarget point renderbufferTarget Renderbuffer?
  readPixels any any count count rgba byte data
  useProgram Program?; deleteProgram Program?; isProgram Program?; linkProgram Program
  getActiveAttrib Program index; uniform1i Location? index; uniform4f Location? real real real real
  uniform4fv Location? [real]; drawArrays mode 0 count; drawElements mode count indexType offset`;

const WEBGL_2 = `
  bindBufferBase indexedTarget index Buffer?; bindBufferRange indexedTarget index Buffer offset 256
  copyBufferSubData bufferTarget bufferTarget offset offset length; getBufferSubData bufferTarget offset [byte]
  createVertexArray; bindVertexArray VertexArray?; deleteVertexArray VertexArray?; isVertexArray VertexArray?
  vertexAttribDivisor index any; vertexAttribI4i index any any any any
  vertexAttribIPointer index components integerType stride offset
  createSampler; bindSampler index Sampler?; deleteSampler Sampler?; isSampler Sampler?
  samplerParameteri Sampler filterName filter; samplerParameterf Sampler wrapName wrap
  texParameteri textureTarget levelName any; texStorage2D flatTarget levels sized size =
  texStorage3D layeredTarget levels sized size size size; texImage2D imageTarget level rgba size = zero =2 byte offset
  texImage3D layeredTarget level rgba size size size zero =2 byte data
  texSubImage3D layeredTarget level place place place size size size rgba byte data
  copyTexSubImage3D layeredTarget level place place place any any size size
  renderbufferStorageMultisample renderbufferTarget samples renderable size =
  framebufferTextureLayer framebufferTarget point Texture? level place; readBuffer colorBuffer; drawBuffers [colorBuffer]
  invalidateFramebuffer framebufferTarget [point]; blitFramebuffer 0 0 4 4 0 0 any = mask filter
  clearBufferfv color index [real]; clearBufferuiv color 0 [any]; readPixels any any count count rgba byte offset
  uniformBlockBinding Program index index; drawArraysInstanced mode 0 count instances
  createQuery; beginQuery queryTarget Query; endQuery queryTarget; deleteQuery Query?; isQuery Query?
  createTransformFeedback; bindTransformFeedback feedbackTarget TransformFeedback?; isTransformFeedback TransformFeedback?
  deleteTransformFeedback TransformFeedback?; beginTransformFeedback mode; endTransformFeedback; pauseTransformFeedback
  resumeTransformFeedback`;

/** The calls that are left out, because Chromium departs from the specifications there. */
export const LEFT_OUT = {
  // It refuses any blit within one framebuffer, even where the images differ or are missing.
  blitFramebuffer: (gl) => gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) === gl.getParameter(gl.FRAMEBUFFER_BINDING),
  // It checks the type of an attachment that is not drawn to.
  clearBufferuiv: (gl) => gl.getParameter(gl.DRAW_BUFFER0) === gl.NONE,
};

export function callsOf(version) {
  const text = version === 2 ? WEBGL_1 + WEBGL_2 : WEBGL_1;
  return text
    .trim()
    .split(/[;\n]/)
    .map((call) => call.trim().split(' '));
}
