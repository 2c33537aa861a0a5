// What the generated bindings use.
export { noteCall } from '../core/callers.js';
export { fail } from '../core/context.js';
export { wasm } from '../core/java.js';
export { isImageSource, passImage, toImageSource } from '../images/sources.js';
export * from './arguments.js';
export * from './conversions.js';
export * from './objects.js';
export { takeResult } from './results.js';
