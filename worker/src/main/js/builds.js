// Carries the messages of the Java class Builds between the page and the worker that compiles.
import { bytes, copyOut, ints } from './memory.js';

/** @typedef {import('./machine.js').Exports} Exports */

/** @type {(java: Exports, address: number) => Uint8Array<ArrayBuffer>} */
export function takeMessage(java, address) {
  const message = copyOut(address, 4 + 4 * ints[address >>> 2]);
  java.freeMessage(address);
  return message;
}

/** @type {(java: Exports, message: Uint8Array) => number} */
export function giveMessage(java, message) {
  const address = java.allocateMessage(message.length);
  bytes.set(message, address >>> 0);
  return address;
}
