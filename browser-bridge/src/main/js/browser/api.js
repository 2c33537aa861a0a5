// The object SoftGL.
import { pixelVersion } from 'softgl:bindings';
import { version } from 'softgl:embedded';
import { info } from '../core/info.js';
import { setOptions } from '../core/options.js';
import { presenter } from './frames.js';
import { installShim } from './shim.js';

export const api = Object.freeze({
  /** @param {unknown} [options] */
  install(options) {
    setOptions(options);
    installShim();
    if (!('SoftGL' in globalThis)) Object.assign(globalThis, { SoftGL: api });
  },
  idle: () => presenter.idle(),
  info,
  version,
  pixelVersion,
});

/** A page gets one shim. If a test runner has added a copy already, that one serves, with the options it was given. */
export function installed() {
  return /** @type {{ SoftGL?: typeof api }} */ (globalThis).SoftGL;
}
