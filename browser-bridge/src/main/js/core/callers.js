// The stacks of a page's draws and clears, in a context with checks. They are put into words only when asked for.
import { passText } from '../idl/arguments.js';
import { contextByHandle } from './handles.js';

/** Each frame costs time at every draw. The first two are `noteCall` and the method that the page called. */
const FRAMES = 8;

/** @type {WeakMap<object, { first: number, errors: Error[], latest?: Error }>} */
const kept = new WeakMap();

/** @param {object | undefined} context */
function stacksOf(context = {}) {
  if (!kept.has(context)) kept.set(context, { first: 0, errors: [] });
  return /** @type {NonNullable<ReturnType<typeof kept.get>>} */ (kept.get(context));
}

/**
 * For the methods that draw, clear or blit, before they enter Java, whose frames would cost more than the page's.
 *
 * @param {object} context
 */
export function noteCall(context) {
  // Reflect.set does not throw where a page has frozen Error.
  const limit = Reflect.get(Error, 'stackTraceLimit');
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', FRAMES);
  stacksOf(context).latest = new Error();
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
}

/**
 * Without what engines put around them.
 *
 * @param {Error} error
 */
function pageFrames(error) {
  const lines = String(error.stack).split('\n');
  const frames = lines.filter((line) => /^\s+at |@|:\d+$/.test(line)).slice(2, FRAMES);
  return frames.map((line) => line.replace(/^\s*at |^@/, '').replace(/^([^@\s]+)@(\w+:.*)/, '$1 ($2)'));
}

/** @type {Record<string, (handle: number, number: number) => unknown>} */
export const callerImports = {
  hasDisplay: (handle) => contextByHandle(handle)?.display !== undefined,
  keepStack(handle, number) {
    const stacks = stacksOf(contextByHandle(handle));
    if (number !== stacks.first + stacks.errors.length) Object.assign(stacks, { first: number, errors: [] });
    stacks.errors.push(stacks.latest ?? new Error());
  },
  forgetStacks(handle, before) {
    const stacks = stacksOf(contextByHandle(handle));
    stacks.first += stacks.errors.splice(0, before - stacks.first).length;
  },
  passStack(handle, number) {
    const { first, errors } = stacksOf(contextByHandle(handle));
    const frames = pageFrames(errors[number - first]);
    return passText(0, frames.map((frame) => `${frame}\n`).join(''));
  },
};
