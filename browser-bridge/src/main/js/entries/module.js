// `softgl` for bundlers. Importing it installs nothing.
import { api, installed } from '../browser/api.js';

const current = () => installed() ?? api;

/** @type {typeof api.install} */
export const install = (options) => current().install(options);
/** @type {typeof api.idle} */
export const idle = () => current().idle();
/** @type {typeof api.info} */
export const info = (gl) => current().info(gl);
export const { version, pixelVersion } = api;
