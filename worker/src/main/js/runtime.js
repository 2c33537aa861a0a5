// What TeaVM's class library imports. Its own runtime builds these with eval. SoftGL uses no JavaScript interop, so
// only the little that Throwable needs is here, and the build fails on an import that is not.

/** @type {Error | undefined} made with the last Java exception, for its class and its stack */
let lastThrow;

let line = '';

/** @param {number} code of a character for System.out or System.err */
function print(code) {
  line += String.fromCharCode(code);
  if (code !== 10) return;
  console.log(line.trimEnd());
  line = '';
}

const unreachable = () => {
  throw new Error("TeaVM's JavaScript interop is not available");
};

/** @param {string[]} names */
const allUnreachable = (...names) => Object.fromEntries(names.map((name) => [name, unreachable]));

/**
 * @param {number} heapOffset
 * @param {number} heapSize
 * @returns {WebAssembly.Imports}
 */
export function runtimeImports(heapOffset, heapSize) {
  const constant = (/** @type {number} */ value) => new WebAssembly.Global({ value: 'i32' }, value);
  return {
    teavm: {
      takeStackTrace(/** @type {string} */ className) {
        lastThrow = new Error(className);
        return null;
      },
      decorateException() {},
    },
    teavmDate: { currentTimeMillis: Date.now },
    teavmMath: /** @type {any} */ (Math),
    teavmMemory: { heapOffset: constant(heapOffset), maxSize: constant(heapSize), notifyHeapResized() {} },
    teavmConsole: { putcharStdout: print, putcharStderr: print },
    teavmJso: {
      stringBuiltinsSupported: () => false,
      // The one @JSBody that is reached is the cast of a string.
      createFunction1: (/** @type {string} */ parameter, /** @type {string} */ body) =>
        body === `return ${parameter};` ? (/** @type {unknown} */ value) => value : unreachable(),
      callFunction1: (/** @type {Function} */ target, /** @type {unknown} */ value) => target(value),
      // These serve the class that wraps a JavaScript exception, of which no instance is made.
      ...allUnreachable('callMethod0', 'getProperty', 'global', 'instanceOf', 'isUndefined'),
    },
    'wasm:js-string': {
      fromCharCode: String.fromCharCode,
      concat: (/** @type {string} */ first, /** @type {string} */ second) => first + second,
      substring: Function.prototype.call.bind(String.prototype.substring),
      ...allUnreachable('length', 'charCodeAt', 'fromCharCodeArray', 'intoCharCodeArray'),
    },
  };
}

/**
 * A Java exception that nothing caught is opaque to JavaScript. This makes an Error of it, and returns any other as it is.
 *
 * @param {any} exports
 * @param {any} thrown
 * @returns {unknown}
 */
export function explainThrow(exports, thrown) {
  const tag = exports['teavm.javaException'];
  if (!lastThrow || !thrown?.is?.(tag)) return thrown;
  const message = exports['teavm.exceptionMessage'](thrown.getArg(tag, 0));
  return new Error(`${lastThrow.message}: ${message && exports['teavm.stringToJs'](message)}`, {
    cause: lastThrow.stack,
  });
}
