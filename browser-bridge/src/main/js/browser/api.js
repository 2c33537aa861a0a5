// The object SoftGL.
import { pixelVersion } from 'softgl:bindings';
import { hasChecks, version } from 'softgl:embedded';
import { explain, findings } from '../core/debugging.js';
import { info } from '../core/info.js';
import { checkOptions, options, setOptions } from '../core/options.js';
import { workersIdle } from '../realms/launch.js';
import { presenter } from './frames.js';
import { installShim } from './shim.js';

export const api = Object.freeze({
  /** @param {unknown} [given] */
  install(given) {
    if (checkOptions(given).checks && !hasChecks) {
      throw new TypeError(
        "SoftGL: the option 'checks' needs softgl-debug.js, or 'softgl/debug', in place of this bundle",
      );
    }
    setOptions(given);
    installShim();
    if (!('SoftGL' in globalThis)) Object.assign(globalThis, { SoftGL: api });
  },
  idle: async () => void (await Promise.all([presenter.idle(), workersIdle(options.watchdogMillis)])),
  info,
  findings,
  explain,
  version,
  pixelVersion,
});

/** A page gets one shim. If a test runner has added a copy already, that one serves, with the options it was given. */
export function installed() {
  return /** @type {{ SoftGL?: typeof api }} */ (globalThis).SoftGL;
}
