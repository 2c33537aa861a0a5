// What the rows of the table may call beside WebGL itself. HtmlUnit runs this too, so it is a plain script.

/** An object with a context's methods and constants, and the helpers. `context(attributes)` starts it afresh. */
globalThis.scopeFor = function (version) {
  const scope = {};
  const made = [];
  let gl;

  function open(attributes) {
    const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
    return made[made.push(canvas.getContext(version === 2 ? 'webgl2' : 'webgl', attributes)) - 1];
  }

  function adopt(source) {
    for (const key in source) {
      if (typeof source[key] === 'function') scope[key] = source[key].bind(source);
      else if (/^[A-Z]/.test(key)) scope[key] = source[key];
    }
  }

  function bound(kind, target) {
    const object = gl['create' + kind]();
    gl['bind' + kind](target, object);
    return object;
  }

  /** Uses a new program. Its GLSL may say `texture` and `cube` in either version. */
  function link(declarations, color, prepare) {
    const heads =
      version === 2
        ? ['#version 300 es\nin vec4 position; out float shade;', '#version 300 es\n#define cube texture\n']
        : ['attribute vec4 position; varying float shade;', '#define texture texture2D\n#define cube textureCube\n'];
    const output = version === 2 ? 'out vec4 color; void main() { color' : 'void main() { gl_FragColor';
    const sources = [
      `${heads[0]} void main() { shade = 1.; gl_Position = position; }`,
      `${heads[1]} precision highp float; ${declarations} ${output} = ${color}; }`,
    ];
    return build(sources, prepare);
  }

  function build(sources, prepare) {
    const program = gl.createProgram();
    [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, stage) => {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, sources[stage]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    });
    if (prepare) prepare(program);
    gl.linkProgram(program);
    gl.useProgram(program);
    return program;
  }

  Object.assign(scope, {
    context(attributes) {
      gl = scope.gl = open(Object.assign({ antialias: false }, attributes));
      adopt(gl);
    },
    close() {
      made.forEach((context) => context.isContextLost() || context.getExtension('WEBGL_lose_context').loseContext());
    },
    extension(name) {
      const extension = gl.getExtension(name);
      if (extension) adopt(extension);
      else scope.missingExtension = name;
    },
    u8: (length) => new Uint8Array(length).fill(7),
    u16: (length) => new Uint16Array(length).fill(7),
    u32: (length) => new Uint32Array(length).fill(7),
    f32: (length) => new Float32Array(length).fill(7),
    picture: (width, height) => new ImageData(width, height),
    buffer(target, sizeOrData) {
      const buffer = bound('Buffer', target);
      gl.bufferData(target, sizeOrData, gl.DYNAMIC_DRAW);
      return buffer;
    },
    /** Feeds attribute 0 with a triangle that covers the viewport. */
    triangle() {
      const buffer = scope.buffer(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]));
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.enableVertexAttribArray(0);
      return buffer;
    },
    texture: (target) => bound('Texture', target),
    /** A complete 2D texture. */
    image(width, height) {
      const texture = scope.texture(gl.TEXTURE_2D);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      return texture;
    },
    renderbuffer(format, width, height, samples) {
      const renderbuffer = bound('Renderbuffer', gl.RENDERBUFFER);
      if (samples) gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
      else gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
      return renderbuffer;
    },
    framebuffer(texture) {
      const framebuffer = bound('Framebuffer', gl.FRAMEBUFFER);
      if (texture) gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      return framebuffer;
    },
    attach: (point, renderbuffer) => gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer),
    /** Uses a program of GLSL ES 3.00 that requires an extension, with more declarations for each shader. */
    useWith(name, vertex, fragment) {
      const head = `#version 300 es\n#extension ${name} : require\nprecision highp float;`;
      return build([
        `${head} ${vertex} in vec4 position; out float shade; void main() { shade = 1.; gl_Position = position; }`,
        `${head} ${fragment} layout(location = 0) out vec4 color; void main() { color = vec4(1); }`,
      ]);
    },
    use: (declarations, color) => link(declarations || '', color || 'vec4(1)'),
    capture: (varyings, mode) =>
      link('', 'vec4(1)', (program) => gl.transformFeedbackVaryings(program, varyings, mode)),
    uniform: (name) => gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), name),
  });
  // Made on demand, since a browser's own contexts are costly.
  Object.defineProperty(scope, 'other', { get: () => open({}) });
  // Rows for WebGL 1 name what it lacks.
  Object.keys(WebGL2RenderingContext).forEach((name) => (scope[name] = WebGL2RenderingContext[name]));
  scope.context({});
  return scope;
};
