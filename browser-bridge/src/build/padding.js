// Keeps V8 from inlining much into the Java module's functions.
//
// V8 takes a module in which over a quarter of the functions are small for one that no tool has inlined, and allows
// itself up to ten times as much. Optimising SoftGL's functions then costs more processor time than all of a page's
// kernels do, while the page starts. Padding the longest of the small functions takes the module below that share.
import { Reader } from './module.js';

const CODE_SECTION = 10;
const [NOP, END] = [0x01, 0x0b];
const SMALL_BELOW_BYTES = 50;
const SMALL_SHARE = 1 / 4;

/** @param {Buffer} code */
export function padSmallFunctions(code) {
  const reader = new Reader(code);
  const start = reader.seek(CODE_SECTION);
  const bodies = Array.from({ length: reader.unsigned() }, () => reader.block());
  const small = bodies.filter((body) => body.length < SMALL_BELOW_BYTES).sort((a, b) => a.length - b.length);
  const padded = new Set(small.slice(Math.floor(SMALL_SHARE * bodies.length)));
  const section = [unsigned(bodies.length), ...bodies.map((body) => sized(padded.has(body) ? pad(body) : body))];
  return Buffer.concat([code.subarray(0, start), sized(Buffer.concat(section)), code.subarray(reader.at)]);
}

/** @type {(body: Buffer) => Buffer} */
const pad = (body) =>
  Buffer.concat([body.subarray(0, -1), Buffer.alloc(SMALL_BELOW_BYTES - body.length, NOP), Buffer.of(END)]);

/** @type {(content: Buffer) => Buffer} */
const sized = (content) => Buffer.concat([unsigned(content.length), content]);

/** @type {(value: number) => Buffer} */
const unsigned = (value) =>
  value < 0x80 ? Buffer.of(value) : Buffer.concat([Buffer.of((value & 0x7f) | 0x80), unsigned(value >>> 7)]);
