// The one Trusted Types policy. It vouches for the scripts that SoftGL makes, and never leaves SoftGL's hands.

/** The loader leaves its policy here for the bundle, since a page may allow the name only once. */
export const HANDED_OVER = Symbol.for('SoftGL policy');

const { trustedTypes } = /** @type {any} */ (globalThis);

/** @type {(text: string) => string} */
const same = (text) => text;

/** @typedef {{ createScriptURL: typeof same, createHTML: typeof same }} Policy its results stand for strings */

/** @returns {Policy} one that makes plain strings, where there can be no other */
export function createPolicy() {
  const rules = { createScriptURL: same, createHTML: same };
  try {
    return trustedTypes.createPolicy('softgl', rules);
  } catch {
    return rules;
  }
}
