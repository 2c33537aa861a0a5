// The dictionary WebGLContextAttributes.

/** @typedef {Required<Omit<WebGLContextAttributes, 'xrCompatible'>>} Attributes */

/** The booleans, in the order of Java's ContextAttributes. The first five but `stencil` are true by default. */
export const FLAGS = /** @type {const} */ ([
  'alpha',
  'depth',
  'stencil',
  'antialias',
  'premultipliedAlpha',
  'preserveDrawingBuffer',
  'failIfMajorPerformanceCaveat',
  'desynchronized',
]);

const POWER_PREFERENCES = ['default', 'low-power', 'high-performance'];

/**
 * getContext ignores options that are not an object.
 *
 * @param {unknown} options
 */
export function toAttributes(options) {
  const given = Object(options) === options ? /** @type {Record<string, unknown>} */ (options) : {};
  const flags = FLAGS.map((name, index) => {
    const value = given[name];
    return [name, value === undefined ? index < 5 && name !== 'stencil' : Boolean(value)];
  });
  const { powerPreference = 'default' } = given;
  if (!POWER_PREFERENCES.includes(`${powerPreference}`)) {
    throw new TypeError(`'${powerPreference}' is not a valid value of WebGLPowerPreference`);
  }
  return /** @type {Attributes} */ ({ ...Object.fromEntries(flags), powerPreference: `${powerPreference}` });
}
