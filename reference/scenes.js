// The scenes whose bytes every host must agree on. This is ES5, so that HtmlUnit can run it too, and it uses no
// function of Math that engines may round differently.
//
//   ReferenceScenes.names                    the scenes
//   ReferenceScenes.render(name, getContext) the RGBA bytes of one, bottom row first. getContext(type, size, attributes)
//                                            must return a new context of that type on a square canvas.
/* exported ReferenceScenes */
var ReferenceScenes = (function () {
  'use strict';

  var SIZE = 128;
  var QUAD = [-1, -1, 1, -1, -1, 1, 1, 1];
  var FULL_SCREEN = 'attribute vec2 p; varying vec2 uv; void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }';
  var FULL_SCREEN_300 = 'in vec2 p; out vec2 uv; void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }';

  function use(gl, vertex, fragment, captured) {
    var program = gl.createProgram();
    var head = (gl.texImage3D ? '#version 300 es\n' : '') + 'precision highp float; precision highp int;\n';
    [vertex, fragment].forEach(function (source, index) {
      var shader = gl.createShader(index === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
      gl.shaderSource(shader, source.charAt(0) === '#' ? source : head + source);
      gl.compileShader(shader);
      if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
      gl.attachShader(program, shader);
    });
    gl.bindAttribLocation(program, 0, 'p');
    gl.bindAttribLocation(program, 1, 'q');
    if (captured) gl.transformFeedbackVaryings(program, captured, gl.INTERLEAVED_ATTRIBS);
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
    gl.useProgram(program);
    return function (name) {
      return name ? gl.getUniformLocation(program, name) : program;
    };
  }

  function attribute(gl, location, size, values) {
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
  }

  function drawQuad(gl) {
    attribute(gl, 0, 2, QUAD);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  /** Numbers from `low` to `high`, the same each time. */
  function random(count, seed, low, high) {
    var values = [];
    for (var i = 0; i < count; i++) {
      seed = (seed * 48271) % 2147483647;
      values.push(low + ((high - low) * seed) / 2147483647);
    }
    return values;
  }

  /** Coloured squares of 4 by 4 texels, with varying alpha. */
  function checks(width, height, tint) {
    var pixels = new Uint8Array(4 * width * height);
    for (var i = 0; i < width * height; i++) {
      var x = i % width;
      var y = Math.floor(i / width);
      var light = ((x >> 2) + (y >> 2)) % 2;
      pixels[4 * i] = light ? 240 : (7 * x + tint) % 256;
      pixels[4 * i + 1] = light ? 230 - tint : (5 * y) % 256;
      pixels[4 * i + 2] = light ? 200 : tint;
      pixels[4 * i + 3] = 128 + ((3 * x + y) % 128);
    }
    return pixels;
  }

  function texture(gl, target, minify, magnify, wrap) {
    var handle = gl.createTexture();
    gl.bindTexture(target, handle);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, minify);
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, magnify);
    gl.texParameteri(target, gl.TEXTURE_WRAP_S, wrap);
    gl.texParameteri(target, gl.TEXTURE_WRAP_T, wrap);
    return handle;
  }

  function renderTo(gl, internalFormat, type, attachment) {
    var handle = texture(gl, gl.TEXTURE_2D, gl.NEAREST, gl.NEAREST, gl.CLAMP_TO_EDGE);
    gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat, SIZE, SIZE, 0, gl.RGBA, type, null);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + attachment, gl.TEXTURE_2D, handle, 0);
  }

  function quadrant(gl, index) {
    gl.viewport(((index % 2) * SIZE) / 2, ((index >> 1) * SIZE) / 2, SIZE / 2, SIZE / 2);
  }

  /** Triangles that cross each other and the edges of the view. */
  function shards(gl, count, seed) {
    var version300 = Boolean(gl.texImage3D);
    use(
      gl,
      (version300 ? 'in vec3 p; in vec4 q; out vec4 c;' : 'attribute vec3 p; attribute vec4 q; varying vec4 c;') +
        'void main() { c = q; gl_PointSize = 9. * q.a; gl_Position = vec4(p, 1.1 + .3 * p.z); }',
      version300
        ? 'in vec4 c; out vec4 color; void main() { color = c; }'
        : 'varying vec4 c; void main() { gl_FragColor = c; }'
    );
    attribute(gl, 0, 3, random(9 * count, seed, -1.3, 1.3));
    attribute(gl, 1, 4, random(12 * count, seed + 1, 0.1, 1));
    gl.drawArrays(gl.TRIANGLES, 0, 3 * count);
  }

  var scenes = {
    textures: function (gl) {
      var filters = [gl.NEAREST, gl.LINEAR, gl.LINEAR_MIPMAP_NEAREST, gl.LINEAR_MIPMAP_LINEAR];
      var wraps = [gl.REPEAT, gl.CLAMP_TO_EDGE, gl.MIRRORED_REPEAT, gl.REPEAT];
      use(
        gl,
        'attribute vec2 p; varying vec2 uv; void main() { float w = 3. + 2. * p.y; uv = p * w * .45; gl_Position = vec4(p * w, 0, w); }',
        'uniform sampler2D image; varying vec2 uv; void main() { gl_FragColor = vec4(texture2D(image, uv).rgb, 1); }'
      );
      for (var i = 0; i < 4; i++) {
        texture(gl, gl.TEXTURE_2D, filters[i], i === 0 ? gl.NEAREST : gl.LINEAR, wraps[i]);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 32, 32, 0, gl.RGBA, gl.UNSIGNED_BYTE, checks(32, 32, 50 * i));
        gl.generateMipmap(gl.TEXTURE_2D);
        quadrant(gl, i);
        drawQuad(gl);
      }
    },

    'cube-map': function (gl) {
      texture(gl, gl.TEXTURE_CUBE_MAP, gl.LINEAR_MIPMAP_LINEAR, gl.LINEAR, gl.CLAMP_TO_EDGE);
      for (var face = 0; face < 6; face++) {
        var pixels = checks(16, 16, 40 * face);
        gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, gl.RGBA, 16, 16, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      }
      gl.generateMipmap(gl.TEXTURE_CUBE_MAP);
      use(
        gl,
        FULL_SCREEN,
        'uniform samplerCube sky; varying vec2 uv; void main() { vec2 d = uv * 2. - 1.; if (dot(d, d) > .95) discard;' +
          'gl_FragColor = vec4(textureCube(sky, reflect(vec3(0, 0, -1), vec3(d, sqrt(1. - dot(d, d))))).rgb, 1); }'
      );
      drawQuad(gl);
    },

    blending: function (gl) {
      var functions = [
        [gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA],
        [gl.CONSTANT_COLOR, gl.ONE],
        [gl.DST_COLOR, gl.SRC_COLOR],
        [gl.CONSTANT_ALPHA, gl.ONE],
      ];
      gl.clearColor(0.4, 0.5, 0.6, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.enable(gl.BLEND);
      gl.blendColor(0.3, 0.2, 0.1, 0.25);
      for (var i = 0; i < 4; i++) {
        gl.blendEquationSeparate(i === 3 ? gl.FUNC_REVERSE_SUBTRACT : gl.FUNC_ADD, gl.FUNC_ADD);
        gl.blendFuncSeparate(functions[i][0], functions[i][1], gl.ZERO, gl.ONE);
        quadrant(gl, i);
        shards(gl, 12, 7654321 + i);
      }
    },

    'depth-stencil': function (gl) {
      gl.enable(gl.DEPTH_TEST);
      gl.enable(gl.STENCIL_TEST);
      gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
      shards(gl, 14, 1234567);
      gl.stencilFunc(gl.NOTEQUAL, 2, 255);
      gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
      gl.disable(gl.DEPTH_TEST);
      gl.drawArrays(gl.LINE_STRIP, 0, 8);
      gl.drawArrays(gl.POINTS, 0, 42);
    },

    multisampling: function (gl) {
      gl.clearColor(0, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.colorMask(true, true, true, false);
      gl.enable(gl.DEPTH_TEST);
      shards(gl, 16, 2468013);
    },

    transcendental: function (gl) {
      use(
        gl,
        FULL_SCREEN,
        'varying vec2 uv; void main() { vec2 d = uv * 2. - 1.; float r = length(d), a = atan(d.y, d.x);' +
          'vec3 c = vec3(sin(9. * r + 3. * a) * cos(40. * uv.x), exp(-2. * r) + .2 * log(r + .1), pow(uv.x, 2.2) - asin(d.y) * .2);' +
          'c.b += .1 * tan(d.x) + .1 * acos(d.x) * inversesqrt(1. + r); gl_FragColor = vec4(.5 + .5 * c, 1); }'
      );
      drawQuad(gl);
    },

    // Each column is one value, and each row shows another property of it.
    'nan-and-overflow': function (gl) {
      var uniform = use(
        gl,
        FULL_SCREEN,
        'uniform float zero, huge; varying vec2 uv; void main() { int column = int(uv.x * 8.), row = int(uv.y * 4.);' +
          'float v = column == 0 ? zero / zero : column == 1 ? 1. / zero : column == 2 ? -1. / zero : column == 3 ? huge * huge' +
          ' : column == 4 ? sqrt(zero - 1.) : column == 5 ? log(zero) : column == 6 ? 1. / huge / huge : huge * huge - huge * huge;' +
          'vec3 c = row == 0 ? vec3(v) : row == 1 ? vec3(v > 0., v < 0., v == v) : row == 2 ? vec3(min(v, .5), max(v, .5), clamp(v, .2, .8))' +
          ' : vec3(int(v) > 0, fract(v), sin(v)); gl_FragColor = vec4(c, 1); }'
      );
      gl.uniform1f(uniform('zero'), 0);
      gl.uniform1f(uniform('huge'), 1e30);
      drawQuad(gl);
    },

    'float-targets': function (gl) {
      ['OES_texture_float', 'WEBGL_color_buffer_float', 'EXT_float_blend', 'EXT_color_buffer_half_float'].forEach(
        function (name) {
          gl.getExtension(name);
        }
      );
      var types = [gl.FLOAT, gl.getExtension('OES_texture_half_float').HALF_FLOAT_OES];
      gl.enable(gl.BLEND);
      gl.blendFunc(gl.ONE, gl.ONE);
      for (var i = 0; i < 2; i++) {
        gl.activeTexture(gl.TEXTURE0 + i);
        gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
        renderTo(gl, gl.RGBA, types[i], 0);
        shards(gl, 30, 1357911 + i);
      }
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.disable(gl.BLEND);
      gl.disableVertexAttribArray(1);
      var uniform = use(
        gl,
        FULL_SCREEN,
        'uniform sampler2D single, halved; varying vec2 uv; void main() {' +
          'vec3 c = uv.x < .5 ? texture2D(single, uv).rgb : texture2D(halved, uv).rgb; gl_FragColor = vec4(c / (2. + c), 1); }'
      );
      gl.uniform1i(uniform('halved'), 1);
      drawQuad(gl);
    },

    'webgl2-integers': function (gl) {
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      var cells = texture(gl, gl.TEXTURE_2D, gl.NEAREST, gl.NEAREST, gl.CLAMP_TO_EDGE);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RG32UI, SIZE, SIZE);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, cells, 0);
      use(
        gl,
        FULL_SCREEN_300,
        'out uvec2 cell; void main() { uvec2 at = uvec2(gl_FragCoord.xy) >> 3; uint n = at.x + 16u * at.y + 1u, steps = 0u;' +
          'uint hash = n * 2654435761u; while (n != 1u) { n = (n & 1u) == 0u ? n / 2u : 3u * n + 1u; steps++; }' +
          'cell = uvec2(steps, hash ^ (hash >> 15)); }'
      );
      drawQuad(gl);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      use(
        gl,
        FULL_SCREEN_300,
        'uniform highp usampler2D cells; out vec4 color; void main() { uvec2 cell = texelFetch(cells, ivec2(gl_FragCoord.xy), 0).xy;' +
          'color = vec4(float(cell.x) / 128., unpackUnorm2x16(cell.y) * .6, 1); }'
      );
      drawQuad(gl);
    },

    'webgl2-textures': function (gl) {
      [gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY].forEach(function (target, unit) {
        gl.activeTexture(gl.TEXTURE0 + unit);
        texture(gl, target, gl.LINEAR_MIPMAP_LINEAR, gl.LINEAR, gl.REPEAT);
        var format = unit === 0 ? gl.RGBA8 : gl.SRGB8_ALPHA8;
        gl.texImage3D(target, 0, format, 12, 12, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, checks(12, 48, 90 * unit));
        gl.texParameteri(target, gl.TEXTURE_MAX_LEVEL, 0);
      });
      gl.activeTexture(gl.TEXTURE2);
      texture(gl, gl.TEXTURE_2D, gl.LINEAR, gl.LINEAR, gl.CLAMP_TO_EDGE);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
      var depths = new Float32Array(random(64, 97531, 0, 1));
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT32F, 8, 8, 0, gl.DEPTH_COMPONENT, gl.FLOAT, depths);
      var uniform = use(
        gl,
        FULL_SCREEN_300,
        'uniform highp sampler3D volume; uniform highp sampler2DArray layers; uniform highp sampler2DShadow shadow;' +
          'in vec2 uv; out vec4 color; void main() { vec4 a = texture(volume, vec3(uv * 2., uv.x + uv.y));' +
          'vec4 b = textureOffset(layers, vec3(uv * 2., uv.y * 3.), ivec2(1, -2));' +
          'color = vec4((uv.x < .5 ? a : b).rgb * (.6 + .4 * texture(shadow, vec3(uv, .5))), 1); }'
      );
      gl.uniform1i(uniform('layers'), 1);
      gl.uniform1i(uniform('shadow'), 2);
      drawQuad(gl);
    },

    // Transform feedback places instances, a uniform block colours them, and a blit resolves their samples.
    'webgl2-feedback': function (gl) {
      use(
        gl,
        'out vec2 place; void main() { float t = float(gl_VertexID); place = .11 * sqrt(t) * vec2(cos(2.4 * t), sin(2.4 * t)); }',
        'void main() {}',
        ['place']
      );
      var places = gl.createBuffer();
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, places);
      gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, 8 * 64, gl.STATIC_DRAW);
      gl.enable(gl.RASTERIZER_DISCARD);
      gl.beginTransformFeedback(gl.POINTS);
      gl.drawArrays(gl.POINTS, 0, 64);
      gl.endTransformFeedback();
      gl.disable(gl.RASTERIZER_DISCARD);
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);

      var samples = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, samples);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, SIZE, SIZE);
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, samples);
      gl.clearBufferfv(gl.COLOR, 0, [0.1, 0.1, 0.2, 1]);
      use(
        gl,
        'in vec2 p, q; layout(std140) uniform Palette { vec4 colors[4]; }; flat out vec3 c; void main() {' +
          'c = colors[gl_InstanceID % 4].rgb; gl_Position = vec4(q + mat2(q.x, q.y, -q.y, q.x) * p * .09, 0, 1); }',
        'flat in vec3 c; out vec4 color; void main() { color = vec4(c, 1); }'
      );
      gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
      gl.bufferData(gl.UNIFORM_BUFFER, new Float32Array(random(16, 8642, 0.3, 1)), gl.STATIC_DRAW);
      attribute(gl, 0, 2, QUAD);
      gl.bindBuffer(gl.ARRAY_BUFFER, places);
      gl.enableVertexAttribArray(1);
      gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 0, 0);
      gl.vertexAttribDivisor(1, 1);
      gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, 64);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      gl.blitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    },

    'compressed-textures': function (gl) {
      gl.getExtension('EXT_texture_compression_bptc');
      ['astc', 'etc', 's3tc'].forEach(function (name) {
        gl.getExtension('WEBGL_compressed_texture_' + name);
      });
      use(gl, FULL_SCREEN, 'uniform sampler2D t; varying vec2 uv; void main() { gl_FragColor = texture2D(t, uv); }');
      // Each is a format, and the bytes, width and height of its blocks: ASTC, BPTC, EAC, ETC2 and DXT5.
      var formats = [
        [0x93b0, 16, 4, 4],
        [0x93d5, 16, 8, 5],
        [0x8e8c, 16, 4, 4],
        [0x8e8e, 16, 4, 4],
        [0x9273, 16, 4, 4],
        [0x9276, 8, 4, 4],
        [0x9278, 16, 4, 4],
        [0x83f3, 16, 4, 4],
      ];
      formats.forEach(function (format, i) {
        var data = new Uint8Array(
          random(Math.ceil(32 / format[2]) * Math.ceil(64 / format[3]) * format[1], i + 1, 0, 256)
        );
        // A small grid of weights makes most blocks of ASTC legal.
        for (var at = 0; i < 2 && at < data.length; at += 16) {
          data[at] = (data[at] & 0x11) | 0x42;
          data[at + 1] &= 0xaa;
        }
        texture(gl, gl.TEXTURE_2D, gl.LINEAR, gl.LINEAR, gl.CLAMP_TO_EDGE);
        gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format[0], 32, 64, 0, data);
        gl.viewport(32 * (i % 4), 64 * (i >> 2), 32, 64);
        drawQuad(gl);
      });
    },

    'webgl2-draw-buffers': function (gl) {
      gl.getExtension('EXT_color_buffer_float');
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      renderTo(gl, gl.RGB10_A2, gl.UNSIGNED_INT_2_10_10_10_REV, 0);
      gl.activeTexture(gl.TEXTURE1);
      renderTo(gl, gl.RGBA16F, gl.HALF_FLOAT, 1);
      gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
      use(
        gl,
        FULL_SCREEN_300,
        'in vec2 uv; layout(location = 0) out vec4 albedo; layout(location = 1) out vec4 normal; void main() {' +
          'float h = tanh(2. * sin(12. * uv.x) * cos(9. * uv.y)); albedo = vec4(uv, .5 + .5 * h, 1);' +
          'normal = vec4(normalize(vec3(dFdx(h), dFdy(h), .15)), 0); }'
      );
      drawQuad(gl);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      var uniform = use(
        gl,
        FULL_SCREEN_300,
        'uniform highp sampler2D albedo, normal; in vec2 uv; out vec4 color; void main() {' +
          'color = vec4(texture(albedo, uv).rgb * (.3 + max(dot(texture(normal, uv).xyz, vec3(.5, .5, .7)), 0.)), 1); }'
      );
      gl.uniform1i(uniform('normal'), 1);
      drawQuad(gl);
    },
  };

  function open(name, getContext) {
    var attributes = { antialias: name === 'multisampling', stencil: true, preserveDrawingBuffer: true };
    return getContext(name.indexOf('webgl2-') === 0 ? 'webgl2' : 'webgl', SIZE, attributes);
  }

  function draw(name, gl) {
    scenes[name](gl);
    var error = gl.getError();
    if (error !== gl.NO_ERROR) throw new Error(name + ' raised the error ' + error);
  }

  function read(gl) {
    var pixels = new Uint8Array(4 * SIZE * SIZE);
    gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }

  function render(name, getContext) {
    var gl = open(name, getContext);
    draw(name, gl);
    return read(gl);
  }

  // The steps of render are for a caller that has to wait between them.
  return { names: Object.keys(scenes), size: SIZE, render: render, open: open, draw: draw, read: read };
})();
