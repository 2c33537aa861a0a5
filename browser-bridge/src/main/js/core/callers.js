// The stacks of a page's draws and clears, in a context with checks. They are put into words only when asked for.
import { passText } from '../idl/arguments.js';
import { contextByHandle } from './handles.js';

/** Each frame costs time at every draw. About half of these are SoftGL's own. */
const FRAMES = 16;
const IN_WEBASSEMBLY = /wasm-function|wasm:\/\/|\[wasm code\]/;

/** @type {WeakMap<object, { first: number, errors: Error[] }>} */
const kept = new WeakMap();

/** @param {number} handle */
function stacksOf(handle) {
  const context = /** @type {object} */ (contextByHandle(handle));
  const stacks = kept.get(context) ?? { first: 0, errors: [] };
  kept.set(context, stacks);
  return stacks;
}

/** The frames beyond Java and the method that the page called, without what engines put around them. */
function pageFrames(/** @type {Error} */ error) {
  const lines = String(error.stack).split('\n');
  const beyondJava = lines.slice(lines.map((line) => IN_WEBASSEMBLY.test(line)).lastIndexOf(true) + 1);
  const [, ...frames] = beyondJava.filter((line) => /:\d+/.test(line));
  return frames.map((line) => line.replace(/^\s*at |^@/, '').replace(/^([^@\s]+)@(\w+:.*)/, '$1 ($2)'));
}

/** @type {Record<string, (handle: number, number: number) => unknown>} */
export const callerImports = {
  hasDisplay: (handle) => contextByHandle(handle)?.display !== undefined,
  keepStack(handle, number) {
    const stacks = stacksOf(handle);
    if (number !== stacks.first + stacks.errors.length) Object.assign(stacks, { first: number, errors: [] });
    // Reflect.set does not throw where a page has frozen Error.
    const limit = Reflect.get(Error, 'stackTraceLimit');
    if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', FRAMES);
    stacks.errors.push(new Error());
    if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
  },
  forgetStacks(handle, before) {
    const stacks = stacksOf(handle);
    stacks.first += stacks.errors.splice(0, before - stacks.first).length;
  },
  passStack(handle, number) {
    const { first, errors } = stacksOf(handle);
    const frames = pageFrames(errors[number - first]);
    return passText(0, frames.map((frame) => `${frame}\n`).join(''));
  },
};
