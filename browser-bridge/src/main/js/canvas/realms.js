// Each frame of a page has its own copy of SoftGL. This is how the copies of one release find each other's things.
import { version } from 'softgl:embedded';
import { contextsByCanvas } from '../core/context.js';

/** @typedef {import('../core/context.js').Context} Context */

const SHARED = Symbol.for(`SoftGL ${version}`);

/**
 * The property is the owner's own, because Firefox changes the prototype of a node that moves to another document.
 *
 * @type {(owner: object, value: object) => void}
 */
export const share = (owner, value) => void Object.defineProperty(owner, SHARED, { value });

/** @type {(owner: any) => any} */
export const sharedBy = (owner) => owner?.[SHARED];

/**
 * The SoftGL context of a canvas, whichever frame made it. That of another frame may be used only through its methods.
 *
 * @type {(canvas: any) => Context | undefined}
 */
export const findContext = (canvas) => contextsByCanvas.get(canvas) ?? sharedBy(canvas);
