// Keeps engines from inlining much into the Java module's functions, by making those longer. Optimising what they would
// inline costs more processor time than all of a page's kernels do, while the page starts.
import { Reader } from './reader.js';

const CODE_SECTION = 10;
const [NOP, END] = [0x01, 0x0b];

/**
 * V8 takes a module in which over a quarter of the functions are small for one that no tool has inlined, and allows
 * itself up to ten times as much. This takes the module below that share. It adds little, so the build does it.
 *
 * @param {Uint8Array} code
 */
export const padForV8 = (code) =>
  pad(code, 50, (bodies) => bodies.toSorted((a, b) => a.length - b.length).slice(Math.floor(bodies.length / 4)));

/**
 * JavaScriptCore inlines every short function, even where it is never called, and a kernel waits in one queue with all
 * that it optimises. This leaves none short. It would add half to the script, so it is done as the module starts.
 *
 * @param {Uint8Array} code
 */
export const padForJavaScriptCore = (code) => pad(code, 200, (bodies) => bodies);

/**
 * @param {Uint8Array} code
 * @param {number} leastBytes
 * @param {(bodies: Uint8Array[]) => Uint8Array[]} choose
 */
function pad(code, leastBytes, choose) {
  const reader = new Reader(code);
  const start = reader.seek(CODE_SECTION);
  const bodies = Array.from({ length: reader.unsigned() }, () => reader.block());
  const chosen = new Set(choose(bodies));
  const ending = new Uint8Array(leastBytes).fill(NOP).fill(END, -1);
  const section = bodies.flatMap((body) =>
    sized(
      chosen.has(body) && body.length < leastBytes ? [body.subarray(0, -1), ending.subarray(body.length - 1)] : [body],
    ),
  );
  return join([code.subarray(0, start), ...sized([unsigned(bodies.length), ...section]), code.subarray(reader.at)]);
}

/** @typedef {ArrayLike<number>[]} Pieces bytes that follow each other */

/** @type {(pieces: Pieces) => number} */
const lengthOf = (pieces) => pieces.reduce((sum, piece) => sum + piece.length, 0);

/** @type {(pieces: Pieces) => Pieces} */
const sized = (pieces) => [unsigned(lengthOf(pieces)), ...pieces];

/** @type {(value: number) => number[]} */
const unsigned = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)]);

/** @param {Pieces} pieces */
function join(pieces) {
  const bytes = new Uint8Array(lengthOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
