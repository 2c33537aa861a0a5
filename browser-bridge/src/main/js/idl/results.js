// The stack on which Java's Results builds values.
import { objectNames } from 'softgl:bindings';
import { contextByHandle } from '../core/handles.js';
import { FLAGS } from './attributes.js';
import { RECORDS } from './interfaces.js';
import { brandObject, brandRecord, wrapLocation, wrapObject } from './objects.js';

/** @typedef {import('../core/context.js').Context} Context */

/** @type {any[]} */
const stack = [];
let text = '';

/** @type {(names: readonly string[], values: unknown[]) => Record<string, unknown>} */
const zip = (names, values) => Object.fromEntries(names.map((name, index) => [name, values[index]]));

/** @type {(name: keyof typeof RECORDS) => (values: unknown[], context: Context) => object} */
const record = (name) => (values, context) => brandRecord(context.interfaces.create(name), zip(RECORDS[name], values));

/** @type {((values: any[], context: Context) => unknown)[]} in the order of the kinds in Results */
const BUILDERS = [
  (values) => values,
  (values) => new Float32Array(values),
  (values) => new Int32Array(values),
  (values) => new Uint32Array(values),
  record('WebGLActiveInfo'),
  record('WebGLShaderPrecisionFormat'),
  (values) => ({ ...zip([...FLAGS, 'powerPreference'], values), xrCompatible: false }),
  ([names, values]) => zip(names, values),
];

/** Takes the value that the last call into Java left. */
export function takeResult() {
  return /** @type {unknown} */ (stack.pop());
}

/** The context is being called, so it is alive. */
const caller = (/** @type {number} */ handle) => /** @type {Context} */ (contextByHandle(handle));

/** @type {Record<string, (a: number, b: number, c: number) => unknown>} */
export const resultImports = {
  pushNull: () => stack.push(null),
  pushNumber: (value) => stack.push(value),
  pushBoolean: (value) => stack.push(value !== 0),
  addCharacter(code) {
    text += String.fromCharCode(code);
  },
  pushString() {
    stack.push(text);
    text = '';
  },
  pushLocation: (context, handle) => stack.push(wrapLocation(caller(context), handle)),
  pushObject: (context, handle, kind) =>
    stack.push(wrapObject({ name: objectNames[kind], context: caller(context), handle })),
  pushExtension(contextHandle, handle) {
    const context = caller(contextHandle);
    const name = stack.pop();
    context.extensions[handle] ??= brandObject(context.interfaces.createExtension(name), { name, context, handle });
    stack.push(context.extensions[handle]);
  },
  build: (context, kind, count) => stack.push(BUILDERS[kind](stack.splice(stack.length - count), caller(context))),
};
