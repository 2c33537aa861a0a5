// Engines that refuse something (a large memory, reflection on the module, a worker), or that would inline too much.
import { Reader } from '../../../../browser-bridge/src/main/js/core/reader.js';
import { check, clear, context, equal, pixel, until } from './kit.js';

const MIB = 2 ** 20;

/** Refuses memories whose maximum is above a size, and returns the maximums that were asked for, in MiB. */
function limitMemory(bytes) {
  const asked = [];
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct(Memory, [limits]) {
      asked.push((limits.maximum * 65536) / MIB);
      if (limits.maximum * 65536 > bytes) throw new RangeError('Out of memory');
      return new Memory(limits);
    },
  });
  return asked;
}

/** Has each worker run a statement before its script. */
function prefaceWorkers(statement) {
  const script = (url) => URL.createObjectURL(new Blob([`${statement}; importScripts('${url}')`]));
  window.Worker = new Proxy(Worker, { construct: (Native, [url, options]) => new Native(script(url), options) });
}

async function warningsOfThreeContexts() {
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  context();
  context();
  await until(() => warnings.length > 0);
  const gl = context();
  clear(gl, 0, 1, 0, 1);
  equal(SoftGL.info(gl).placement, 'inline', 'the placement');
  equal(pixel(gl), [0, 255, 0, 255], 'the pixel');
  return warnings;
}

/** The lengths of the functions in the module that a first context compiles. */
function functionLengths() {
  const modules = [];
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct: (Module, [code]) => (modules.push(code.slice()), new Module(code)),
  });
  SoftGL.install({ workers: 0 });
  context();
  const reader = new Reader(modules.reduce((a, b) => (a.length > b.length ? a : b)));
  reader.seek(10);
  return Array.from({ length: reader.unsigned() }, () => reader.block().length);
}

export default {
  'functions are padded for the engine at hand'() {
    const lengths = functionLengths();
    const below = (bytes) => lengths.filter((length) => length < bytes).length;
    if (/Chrome|Firefox/.test(navigator.userAgent)) equal(below(50), lengths.length >> 2, 'the small ones');
    else equal(below(200), 0, 'the short ones');
  },

  'a smaller memory serves where 2 GiB is refused'() {
    const asked = limitMemory(300 * MIB);
    SoftGL.install({ workers: 0 });
    const gl = context();
    clear(gl, 0, 1, 0, 1);
    equal(pixel(gl), [0, 255, 0, 255], 'the pixel');
    equal(asked, [2048, 1024, 512, 256], 'what was asked for');
  },

  'outgrowing a smaller memory loses the context, and the next one works'() {
    limitMemory(64 * MIB);
    SoftGL.install({ workers: 0 });
    console.error = () => {};
    const gl = context();
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, 100 * MIB, gl.STATIC_DRAW);
    gl.finish();
    check(gl.isContextLost(), 'the context lives');
    const next = context();
    clear(next, 0, 1, 0, 1);
    equal(pixel(next), [0, 255, 0, 255], 'the pixel');
  },

  'where every memory is refused there is no context and one message'() {
    limitMemory(0);
    const errors = [];
    console.error = (message) => errors.push(message);
    equal([context(), context()], [null, null], 'what getContext gives');
    equal(errors, ['SoftGL cannot run: WebAssembly was refused memory (Out of memory).'], 'the console');
  },

  async 'the worker starts without reflecting on the module'() {
    prefaceWorkers('delete WebAssembly.Module.imports');
    const gl = context();
    clear(gl, 0, 1, 0, 1);
    await SoftGL.idle();
    equal(SoftGL.info(gl).placement, 'worker', 'the placement');
  },

  async 'a worker that throws as it starts says why, once'() {
    prefaceWorkers("WebAssembly.Instance = function () { throw new Error('no instances today') }");
    const warnings = await warningsOfThreeContexts();
    equal(warnings.length, 1, 'the count of warnings');
    check(/did not start.*no instances today/.test(warnings[0]), warnings[0]);
  },

  async 'a worker that cannot be made says why, once'() {
    delete window.Worker;
    const warnings = await warningsOfThreeContexts();
    equal(warnings.length, 1, 'the count of warnings');
    check(/did not start.*Error: .*Worker/.test(warnings[0]), warnings[0]);
  },
};
