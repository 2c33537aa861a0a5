// SoftGL.info.
import { contextOf } from '../idl/objects.js';

const PLACEMENTS = /** @type {const} */ (['inline', 'worker', 'shared']);

/** @param {unknown} gl */
export function info(gl) {
  const context = contextOf(gl, 1) ?? contextOf(gl, 2);
  return context ? { placement: PLACEMENTS[context.call('placement')], threads: context.call('threads') } : null;
}
