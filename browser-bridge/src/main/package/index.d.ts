// Under `moduleResolution: bundler`, code for Node gets these declarations too.
import type * as all from './headless.cjs';

export * from './headless.cjs';
declare const createGL: typeof all.default;
export default createGL;
