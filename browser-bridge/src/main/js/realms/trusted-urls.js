// Script URLs under Trusted Types.
import { HANDED_OVER, createPolicy } from './trusted-types.js';

const { trustedTypes, Worker } = /** @type {any} */ (globalThis);

/** @type {import('./trusted-types.js').Policy | undefined} */
let policy = Reflect.get(globalThis, HANDED_OVER);
Reflect.deleteProperty(globalThis, HANDED_OVER);

/** @type {boolean | undefined} */
let takesStrings;

/** @param {string} url of a script that SoftGL made, or that the page has vouched for */
export const trustedUrl = (url) => (policy ??= createPolicy()).createScriptURL(url);

/**
 * The text of a worker's URL, if the browser would take it from the page. SoftGL's policy must not let in any other.
 *
 * @param {unknown} url
 * @returns {string | undefined}
 */
export function allowedWorkerUrl(url) {
  if (!trustedTypes || trustedTypes.isScriptURL(url)) return `${url}`;
  if (!trustedTypes.defaultPolicy) {
    takesStrings ??= probeStrings();
    return takesStrings ? `${url}` : undefined;
  }
  try {
    return (
      `${trustedTypes.defaultPolicy.createScriptURL(`${url}`, 'TrustedScriptURL', 'Worker constructor')}` || undefined
    );
  } catch {
    return undefined;
  }
}

/** The type of the argument is checked before the URL is parsed. */
function probeStrings() {
  try {
    new Worker('http://[').terminate();
  } catch (error) {
    return /** @type {Error} */ (error).name !== 'TypeError';
  }
  return true;
}
