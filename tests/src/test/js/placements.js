// These run twice: in an ordinary page, whose workers have memories of their own, and in an isolated one, which shares its memory.
import {
  check,
  clear,
  context,
  drawQuad,
  drawn,
  equal,
  event,
  nextFrame,
  pixel,
  read,
  renderTarget,
  sha256,
  shown,
  sleep,
  spy,
  until,
  uploaded,
  useShader,
} from './kit.js';

const PLACEMENT = crossOriginIsolated ? 'shared' : 'worker';

const placement = (gl) => SoftGL.info(gl).placement;

async function placed(gl) {
  await until(() => placement(gl) === PLACEMENT);
  return gl;
}

/** Each frame depends on all before it, through a texture, the samples, the depth buffer and the stencil buffer. */
function feedback(workers, size = 64) {
  SoftGL.install({ workers });
  const gl = context({ antialias: true, stencil: true, preserveDrawingBuffer: true, alpha: false }, size);
  const targets = [renderTarget(gl, size), renderTarget(gl, size)];
  const program = useShader(
    gl,
    `uniform sampler2D image; uniform float t; void main() {
      if (fract(7. * uv.x + 3. * uv.y * t) < .2) discard;
      gl_FragColor = fract(texture2D(image, uv.yx * .99) * 1.3 + vec4(uv, t, 1) * .07); }`,
  );
  let count = 0;
  const frame = () => {
    const [source, target] = count++ % 2 ? targets : targets.toReversed();
    gl.uniform1f(gl.getUniformLocation(program, 't'), count / 50);
    gl.bindTexture(gl.TEXTURE_2D, source.texture);
    gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
    gl.viewport(0, 0, size, size);
    drawQuad(gl);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(count % 13, count % 7, size - 14, size - 9);
    gl.depthRange(0, (count * 0.37) % 1);
    drawQuad(gl);
    // Enough bytes for a checkpoint every few frames.
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, ballast);
  };
  const ballast = new Uint8Array(3 << 20);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, ballast, gl.DYNAMIC_DRAW);
  for (const capability of [gl.DEPTH_TEST, gl.STENCIL_TEST, gl.SAMPLE_ALPHA_TO_COVERAGE]) gl.enable(capability);
  gl.stencilFunc(gl.NOTEQUAL, 3, 3);
  gl.stencilOp(gl.INCR_WRAP, gl.INCR_WRAP, gl.KEEP);
  gl.depthFunc(gl.NOTEQUAL);
  return { gl, frame };
}

/** A context whose draws take about this long, and all differ. */
function slowContext(millis) {
  SoftGL.install({ workers: 0 });
  const shader = `uniform int steps; uniform float count; out vec4 color; void main() {
    float x = uv.x + count; for (int i = 0; i < steps; i++) x = sin(x + uv.y); color = vec4(x, 1, 0, 1); }`;
  const prepare = (steps) => {
    const gl = context({}, 256, 'webgl2');
    const program = useShader(gl, shader);
    gl.uniform1i(gl.getUniformLocation(program, 'steps'), steps);
    const draw = gl.drawArrays.bind(gl);
    let count = 0;
    gl.drawArrays = (...values) => {
      gl.uniform1f(gl.getUniformLocation(program, 'count'), ++count);
      draw(...values);
    };
    return gl;
  };
  const probe = prepare(50);
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    drawQuad(probe);
    probe.finish();
    return performance.now() - start;
  });
  return (options) => {
    SoftGL.install(options);
    return prepare(Math.ceil((50 * millis) / Math.max(1, Math.min(...times))));
  };
}

/** Has the workers start and compile, which a test of pacing must not count. */
async function warm(gl) {
  drawQuad(await placed(gl));
  await SoftGL.idle();
  return gl;
}

const flipped = (pixels, width) =>
  Uint8Array.from(
    pixels,
    (_, i) => pixels[pixels.length - 4 * width * (Math.floor(i / (4 * width)) + 1) + (i % (4 * width))],
  );

const READERS = {
  readPixels: (gl) => flipped(read(gl), 64),
  finish: (gl) => (gl.finish(), flipped(read(gl), 64)),
  drawImage: (gl) => drawn(gl.canvas),
  createPattern(gl) {
    const surface = new OffscreenCanvas(64, 64).getContext('2d');
    surface.fillStyle = surface.createPattern(gl.canvas, 'repeat');
    surface.fillRect(0, 0, 64, 64);
    return surface.getImageData(0, 0, 64, 64).data;
  },
  createImageBitmap: async (gl) => drawn(await createImageBitmap(gl.canvas)),
  toDataURL: async (gl) => drawn(await createImageBitmap(await (await fetch(gl.canvas.toDataURL())).blob())),
  toBlob: async (gl) => drawn(await createImageBitmap(await new Promise((resolve) => gl.canvas.toBlob(resolve)))),
  texImage2D: (gl) => uploaded(gl.canvas, 64, 64),
};

export default {
  async 'a pass keeps its bytes when it has run long enough to get a kernel for bands'() {
    const compiled = [];
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct: (Module, [bytes]) => (compiled.push(String.fromCharCode(...bytes.slice(-4))), new Module(bytes)),
    });
    const size = 512;
    const gl = context({}, size);
    renderTarget(gl, size);
    useShader(gl, 'void main() { gl_FragColor = fract(sin(uv.xyxy * uv.yyxx * vec4(91, 77, 53, 67)) * 40.); }');
    drawQuad(gl);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const program = useShader(
      gl,
      `uniform sampler2D image; uniform vec2 step; void main() {
        for (int i = -1; i < 3; i++) gl_FragColor += texture2D(image, uv + step * float(i)) / 4.; }`,
    );
    const steps = [
      [1.5, 0],
      [0, 2.25],
      [0.5, 0.5],
    ];
    const hashes = [];
    for (let frame = 0; frame < 6 * steps.length; frame++) {
      gl.uniform2f(gl.getUniformLocation(program, 'step'), ...steps[frame % steps.length].map((step) => step / size));
      drawQuad(gl);
      hashes.push(await sha256(read(gl)));
      if (frame === steps.length) check(!compiled.includes('band'), 'the first frames had bands');
    }
    check(compiled.includes('band'), 'the last frames had no bands');
    equal(hashes.slice(-steps.length), hashes.slice(0, steps.length), 'the last frames');
    equal(new Set(hashes).size, steps.length, 'the different frames');
  },

  async 'the reference scenes have their hashes, and look the same, with any number of workers'() {
    const { ReferenceScenes: scenes } = window;
    const hashes = await (await fetch(`reference/pixels-${SoftGL.pixelVersion}.json`)).json();
    equal(Object.keys(hashes), scenes.names);
    const pictures = {};
    for (const workers of [0, 1, 2, 3, 4]) {
      SoftGL.install({ workers });
      for (const name of scenes.names) {
        const gl = scenes.open(name, (type, size, attributes) => context(attributes, size, type));
        const expected = workers === 0 ? ['inline', 1] : [PLACEMENT, crossOriginIsolated ? workers + 1 : workers];
        await until(() => `${Object.values(SoftGL.info(gl))}` === `${expected}`);
        scenes.draw(name, gl);
        await SoftGL.idle();
        equal(placement(gl), expected[0]);
        const picture = await sha256(shown(gl));
        equal(picture, (pictures[name] ??= picture), `the canvas of ${name} with ${workers} workers`);
        equal(await sha256(scenes.read(gl)), hashes[name], `${name} with ${workers} workers`);
        gl.getExtension('WEBGL_lose_context').loseContext();
      }
    }
  },

  async 'a picture of many tiles has the same bytes on 1, 2, 4 and 8 workers'() {
    const scenes = [0, 1, 2, 4, 8].map((workers) => feedback(workers, 400));
    for (const { gl } of scenes.slice(1)) await placed(gl);
    for (let i = 0; i < 8; i++) {
      await nextFrame();
      for (const { frame } of scenes) frame();
    }
    await SoftGL.idle();
    const hashes = await Promise.all(scenes.flatMap(({ gl }) => [shown(gl), flipped(read(gl), 400)].map(sha256)));
    equal(hashes, Array(10).fill(hashes[0]));
    if (!crossOriginIsolated) equal(SoftGL.info(scenes[4].gl), { placement: 'worker', threads: 8 });
  },

  async 'the first frame waits for the workers, and finish does not'() {
    // Showing a frame with alpha takes a kernel of its own.
    const gl = context({ alpha: false });
    const paints = spy(CanvasRenderingContext2D.prototype, 'putImageData');
    useShader(gl, 'void main() { gl_FragColor = vec4(0, 1, 0, 1); }');
    const modules = spy(WebAssembly, 'Module');
    drawQuad(gl);
    gl.finish();
    equal([modules.length, paints.length], [0, 0], 'the kernels compiled and the frames painted');
    await SoftGL.idle();
    equal([shown(gl)[1], placement(gl)], [255, PLACEMENT]);
    if (!crossOriginIsolated) equal(modules.length, 0, 'the kernels compiled on the page’s thread');
  },

  async 'a page that picks a pixel in each frame stays in its workers'() {
    const gl = await placed(context({}, 512));
    const program = useShader(gl, 'uniform float red; void main() { gl_FragColor = vec4(red / 255., uv, 1); }');
    for (let red = 0; red < 12; red++) {
      await nextFrame();
      gl.uniform1f(gl.getUniformLocation(program, 'red'), red);
      drawQuad(gl);
      equal([pixel(gl)[0], placement(gl)], [red, PLACEMENT]);
    }
  },

  async 'every way of reading is exact after frames of feedback'() {
    const inline = feedback(0);
    for (let i = 0; i < 15; i++) inline.frame();
    const expected = await sha256(flipped(read(inline.gl), 64));
    const scenes = Object.keys(READERS).map(() => feedback('auto'));
    for (const { gl } of scenes) await placed(gl);
    for (let i = 0; i < 14; i++) {
      await nextFrame();
      for (const { frame } of scenes) frame();
    }
    await SoftGL.idle();
    for (const [index, [name, reader]] of Object.entries(READERS).entries()) {
      const { gl, frame } = scenes[index];
      frame();
      equal(placement(gl), PLACEMENT, name);
      equal(await sha256(await reader(gl)), expected, name);
    }
  },

  async 'a context goes back to its workers when read-backs stop, with everything it had'() {
    const [inline, moving] = [feedback(0), feedback('auto')];
    for (let round = 0; round < 2; round++) {
      for (let away = 0; away < 8; away += placement(moving.gl) === PLACEMENT ? 1 : 0) {
        await nextFrame();
        inline.frame();
        moving.frame();
      }
      await SoftGL.idle();
      equal(await sha256(shown(moving.gl)), await sha256(shown(inline.gl)), 'the canvas');
      equal(await sha256(read(moving.gl)), await sha256(read(inline.gl)), 'the drawing buffer');
    }
  },

  async 'a drawing buffer that was presented reads as cleared, however many checkpoints have passed'() {
    const gl = await placed(context({ stencil: true }));
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    for (let frame = 0; frame < 3; frame++) {
      gl.bufferData(gl.ARRAY_BUFFER, new Uint8Array(17 << 20), gl.STREAM_DRAW);
      clear(gl, 1, 1, 1, 1);
      await SoftGL.idle();
    }
    equal([placement(gl), shown(gl)[0], [...pixel(gl)]], [PLACEMENT, 255, [0, 0, 0, 0]]);
  },

  async 'transferToImageBitmap is exact'() {
    const gl = await placed(new OffscreenCanvas(4, 4).getContext('webgl'));
    clear(gl, 1, 0, 1, 1);
    equal(drawn(gl.canvas.transferToImageBitmap()).subarray(0, 4), [255, 0, 255, 255]);
  },

  async 'animation frames slow down so that at most two are in flight'() {
    const gl = await warm(slowContext(60)({}));
    const paints = spy(CanvasRenderingContext2D.prototype, 'putImageData');
    let most = 0;
    for (let frames = 1; frames <= 8; frames++) {
      await nextFrame();
      drawQuad(gl);
      most = Math.max(most, frames - paints.length);
    }
    await SoftGL.idle();
    equal([most, paints.length, placement(gl)], [2, 8, PLACEMENT]);
  },

  async 'the frames of a slow animation go to the workers in turns, and are shown in order'() {
    const workers = spy(window, 'Worker');
    const gl = await warm(slowContext(200)({ workers: 2 }));
    const inOrder = [];
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (image, ...place) {
      inOrder.push(image.data[2]);
      putImageData.call(this, image, ...place);
    };
    let turns = 0;
    for (const worker of workers) {
      const post = worker.postMessage.bind(worker);
      worker.postMessage = (message, transfer) => (
        (turns += message.type === 'parts' ? 1 : 0),
        post(message, transfer)
      );
    }
    const frames = Array.from({ length: 20 }, (_, frame) => frame);
    for (const frame of frames) {
      await nextFrame();
      gl.colorMask(true, true, true, true);
      clear(gl, 0, 0, frame / 255, 1);
      gl.colorMask(true, true, false, true);
      drawQuad(gl);
    }
    await SoftGL.idle();
    equal([inOrder, placement(gl)], [frames, PLACEMENT]);
    if (!crossOriginIsolated) check(turns < 2 * frames.length, 'every worker got every frame');
  },

  async 'callbacks that wait for the renderer keep their order, and can be cancelled'() {
    const gl = await warm(slowContext(40)({}));
    const calls = [];
    await nextFrame();
    for (let frame = 0; frame < 5; frame++) {
      drawQuad(gl);
      const ids = ['a', 'x', 'b'].map((name) => requestAnimationFrame(() => calls.push(name)));
      cancelAnimationFrame(ids[1]);
      await nextFrame();
    }
    equal(calls.join(''), 'ab'.repeat(5));
  },

  async 'one draw out of turn does not bring a slow animation back to the page’s thread'() {
    const gl = await warm(slowContext(120)({}));
    for (let frame = 0; frame < 5; frame++) {
      await nextFrame();
      drawQuad(gl);
      if (frame === 2) setTimeout(() => clear(gl, 0, 0, 0, 1));
    }
    await SoftGL.idle();
    equal(placement(gl), PLACEMENT);
  },

  async 'a page that draws from timers cannot run far ahead'() {
    const gl = await warm(slowContext(40)({}));
    const paints = spy(CanvasRenderingContext2D.prototype, 'putImageData');
    const waits = [];
    for (let draws = 0; draws < 50; draws++) {
      drawQuad(gl);
      const before = paints.length;
      waits.push(SoftGL.idle().then(() => paints.length - before));
      await sleep(8);
    }
    const most = Math.max(...(await Promise.all(waits)));
    check(most <= 5, `a draw waited for ${most} frames`);
    equal(placement(gl), PLACEMENT);
  },

  async 'animation frames go on while a timer outruns the renderer'() {
    const gl = await warm(slowContext(60)({}));
    const timer = setInterval(() => drawQuad(gl), 8);
    await sleep(300);
    for (let i = 0; i < 4; i++) await nextFrame();
    clearInterval(timer);
    equal(placement(gl), PLACEMENT);
  },

  async 'a hidden tab still gets its frames'() {
    const gl = await placed(context());
    for (const green of [0, 1, 0, 1]) {
      clear(gl, 0, green, 0, 1);
      await SoftGL.idle();
      equal(shown(gl)[1], 255 * green);
    }
  },

  async 'queries and fences complete without bringing the work back'() {
    const gl = await placed(context({}, 16, 'webgl2'));
    useShader(gl, 'out vec4 color; void main() { color = vec4(1); }');
    const query = gl.createQuery();
    for (const passes of [1, 0, 1]) {
      gl.viewport(passes ? 0 : 100, 0, 16, 16);
      gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
      drawQuad(gl);
      gl.endQuery(gl.ANY_SAMPLES_PASSED);
      const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
      await until(() => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
      await until(() => gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED);
      equal([Number(gl.getQueryParameter(query, gl.QUERY_RESULT)), placement(gl)], [passes, PLACEMENT]);
    }
  },

  async 'contexts share their workers, and idle ones send no message and paint nothing'() {
    SoftGL.install({ workers: 1 });
    const workers = spy(window, 'Worker');
    for (let i = 0; i < 4; i++) clear(await placed(context()), 1, 0, 0, 1);
    await SoftGL.idle();
    await sleep(50);
    const activity = [spy(workers[0], 'postMessage'), spy(CanvasRenderingContext2D.prototype, 'putImageData')];
    await sleep(300);
    equal([workers.length, activity.flat().length], [1, 0]);
  },

  async 'a draw that runs away loses the context, which can come back'() {
    for (const workers of [0, 'auto']) {
      SoftGL.install({ workers, watchdogMillis: 200 });
      const gl = context({}, 16, 'webgl2');
      if (workers) await placed(gl);
      gl.canvas.addEventListener('webglcontextlost', (lost) => lost.preventDefault());
      useShader(
        gl,
        'out vec4 color; void main() { float x = uv.x; while (x < 2.) x = fract(x * 3.); color = vec4(x); }',
      );
      drawQuad(gl);
      await event(gl.canvas, 'webglcontextlost');
      await event(gl.canvas, 'webglcontextrestored');
      clear(gl, 0, 1, 0, 1);
      await SoftGL.idle();
      equal(shown(gl)[1], 255);
    }
  },

  async 'rendering that is slow but progresses does not trip the watchdog'() {
    const slow = slowContext(10);
    for (const workers of [0, 'auto']) {
      const gl = slow({ workers, watchdogMillis: 400 });
      if (workers) await placed(gl);
      Object.assign(gl.canvas, { width: 2560, height: 2048 });
      gl.viewport(0, 0, 2560, 2048);
      drawQuad(gl);
      await SoftGL.idle();
      equal(gl.isContextLost(), false);
    }
  },

  async 'a worker that is killed is replaced, and no frame is lost'() {
    SoftGL.install({ workers: 1, watchdogMillis: 100 });
    const workers = spy(window, 'Worker');
    const gl = await placed(context({ preserveDrawingBuffer: true }));
    clear(gl, 1, 0, 0, 1);
    await SoftGL.idle();
    workers[0].terminate();
    gl.colorMask(false, true, false, false);
    clear(gl, 0, 1, 0, 1);
    await SoftGL.idle();
    equal([[...shown(gl).subarray(0, 4)], [...pixel(gl)]], Array(2).fill([255, 255, 0, 255]));
    await until(() => workers.length === 2);
  },

  async 'one worker of several is killed, and no frame is lost'() {
    const inline = feedback(0, 300);
    const workers = spy(window, 'Worker');
    const spread = feedback(3, 300);
    SoftGL.install({ workers: 3, watchdogMillis: 1000 });
    context();
    await until(() => SoftGL.info(spread.gl).threads >= 3);
    for (let i = 0; i < 6; i++) {
      if (i === 3) workers[1].terminate();
      for (const { frame } of [inline, spread]) frame();
      await SoftGL.idle();
    }
    equal(await sha256(shown(spread.gl)), await sha256(shown(inline.gl)));
    await until(() => workers.length === 4);
  },

  async 'without workers it renders inline'() {
    delete window.Worker;
    const gl = context();
    await sleep(20);
    clear(gl, 1, 0, 0, 1);
    await SoftGL.idle();
    equal([SoftGL.info(gl), shown(gl)[0]], [{ placement: 'inline', threads: 1 }, 255]);
  },

  async '10,000 frames that create and delete textures and programs leave memory flat'() {
    const memories = spy(WebAssembly, 'Memory');
    const gl = await placed(context());
    const pixels = new Uint8Array(4 * 128 * 128);
    const churn = async (from, to) => {
      for (let i = from; i < to; i++) {
        const texture = gl.createTexture();
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 128, 128, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
        const program = useShader(
          gl,
          `uniform sampler2D image; void main() { gl_FragColor = texture2D(image, uv) * ${i}.; }`,
        );
        drawQuad(gl);
        gl.deleteProgram(program);
        gl.deleteTexture(texture);
        if (i % 50 === 49) await SoftGL.idle();
      }
      return memories[0].buffer.byteLength;
    };
    // By then the journal has been full several times, however fast the machine is.
    const settled = await churn(0, 2000);
    const last = await churn(2000, 10_000);
    check(last <= 1.5 * settled + (1 << 20), `the memory has grown from ${settled} to ${last} bytes`);
  },
};
