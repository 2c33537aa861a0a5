// `softgl` for bundlers. Importing it installs nothing.
import { api, installed } from '../browser/api.js';

const current = () => installed() ?? api;

/** @type {typeof api.install} */
export const install = (options) => current().install(options);
/** @type {typeof api.idle} */
export const idle = () => current().idle();
/** @type {typeof api.info} */
export const info = (gl) => current().info(gl);
/** @type {typeof api.findings} */
export const findings = (gl) => current().findings(gl);
/** @type {typeof api.explain} */
export const explain = (gl, x, y, options) => current().explain(gl, x, y, options);
export const { version, pixelVersion } = api;
