// The buffers that messages travel in. They are used again, since fresh pages cost more than the copy.
import { setTimer } from './timers.js';

export const CHUNK_BYTES = 256 << 10;
/** More spare ones than this are let go once they have not been needed for a while. */
const ALWAYS_KEPT = 64;
const UNUSED_MILLIS = 500;

/** @type {ArrayBuffer[]} */
const spare = [];
/** The fewest that there have been since the timer was set. */
let unused = 0;
let hasTimer = false;

/** @param {number} most */
export function takeSpare(most) {
  const taken = spare.splice(Math.max(0, spare.length - most), most);
  unused = Math.min(unused, spare.length);
  return taken;
}

export const takeChunk = () => takeSpare(1)[0] ?? new ArrayBuffer(CHUNK_BYTES);

/** @param {ArrayBuffer[]} chunks */
export function recycle(chunks) {
  spare.push(...chunks);
  if (hasTimer || spare.length <= ALWAYS_KEPT) return;
  hasTimer = true;
  unused = spare.length;
  setTimer(() => {
    spare.length = Math.max(spare.length - unused, Math.min(spare.length, ALWAYS_KEPT));
    hasTimer = false;
    recycle([]);
  }, UNUSED_MILLIS);
}
