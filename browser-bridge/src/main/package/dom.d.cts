export { addToWindow } from './node.cjs';
