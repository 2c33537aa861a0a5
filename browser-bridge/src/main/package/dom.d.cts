export { addToWindow } from './headless.cjs';
