// Carries the messages of the Java interface Port, without looking inside them.
import { CHUNK_BYTES, recycle, takeChunk, takeSpare } from './chunks.js';
import { bytes } from './memory.js';

/** The number of the page's thread, as in Java. */
export const PAGE = 15;

/**
 * A message's parts lie end to end in its chunks.
 *
 * @typedef {{ type: 'parts', session: number, lengths: number[], chunks: ArrayBuffer[], spare?: ArrayBuffer[] }} Parts
 */
/** @typedef {Parts | { type: 'close', session: number }} Message */
/** @typedef {{ waiting: Parts[], taken?: Parts, part: number, offset: number }} Inbox */

/** @type {Map<number, Inbox[]>} by session, and by sender */
const inboxes = new Map();
/** @type {Set<number>} a worker's peers may not know yet */
const closed = new Set();
/** By thread: how many more chunks have come from it than gone to it. They go back, or it would need new ones in each frame. */
const owed = Array(PAGE + 1).fill(0);

/** @type {number[]} */
let lengths = [];
/** @type {ArrayBuffer[]} */
let chunks = [];
let size = 0;

/**
 * Calls back for each piece of a range of a message that lies in one chunk.
 *
 * @param {ArrayBuffer[]} within
 * @param {number} offset
 * @param {number} length
 * @param {(piece: Uint8Array, done: number) => void} action
 */
function eachPiece(within, offset, length, action) {
  for (let done = 0; done < length;) {
    const start = (offset + done) % CHUNK_BYTES;
    const chunk = (within[Math.floor((offset + done) / CHUNK_BYTES)] ??= takeChunk());
    const piece = new Uint8Array(chunk, start, Math.min(length - done, CHUNK_BYTES - start));
    action(piece, done);
    done += piece.length;
  }
}

/** @type {(session: number, sender: number) => Inbox} */
function inboxOf(session, sender) {
  const senders = inboxes.get(session) ?? [];
  inboxes.set(session, senders);
  return (senders[sender] ??= { waiting: [], part: 0, offset: 0 });
}

/**
 * Keeps a message until Java takes it, and returns whether its session is still open.
 *
 * @param {Parts} message
 * @param {number} sender
 */
export function accept(message, sender) {
  recycle(message.spare ?? []);
  owed[sender] += message.chunks.length;
  if (closed.has(message.session)) return false;
  inboxOf(message.session, sender).waiting.push(message);
  return true;
}

function copyOfChunks() {
  /** @type {ArrayBuffer[]} */
  const copies = [];
  eachPiece(copies, 0, size, (piece, done) => piece.set(new Uint8Array(chunks[done / CHUNK_BYTES], 0, piece.length)));
  return copies;
}

function discard() {
  lengths = [];
  chunks = [];
  size = 0;
}

/** @param {number} bits */
const threadsOf = (bits) => Array.from({ length: PAGE + 1 }, (_, thread) => thread).filter((i) => (bits >> i) & 1);

/**
 * @typedef {object} Lines How this thread reaches the others.
 * @property {(thread: number, message: Message, transfer: ArrayBuffer[]) => void} post
 * @property {(workers: number[]) => void} [open] on the page, has these workers running and linked to each other
 */

/** @param {Lines} lines */
export function portImports({ post, open }) {
  return {
    discard,
    /** @type {(address: number, length: number) => void} */
    write(address, length) {
      eachPiece(chunks, size, length, (piece, done) =>
        piece.set(bytes.subarray(address + done, address + done + piece.length)),
      );
      lengths.push(length);
      size += length;
    },
    /** @type {(session: number, recipients: number) => void} */
    send(session, recipients) {
      const threads = threadsOf(recipients);
      open?.(threads);
      for (const thread of threads) {
        const own = thread === threads.at(-1) ? chunks : copyOfChunks();
        const back = takeSpare(Math.max(0, owed[thread] - own.length));
        owed[thread] = 0;
        post(thread, { type: 'parts', session, lengths, chunks: own, spare: back }, [...own, ...back]);
      }
      discard();
    },
    /** @type {(session: number, workers: number) => void} */
    close(session, workers) {
      closed.add(session);
      inboxes.delete(session);
      for (const worker of threadsOf(workers)) post(worker, { type: 'close', session }, []);
    },
    /** @type {(session: number, sender: number) => boolean} */
    take(session, sender) {
      const inbox = inboxOf(session, sender);
      Object.assign(inbox, { taken: inbox.waiting.shift(), part: 0, offset: 0 });
      return inbox.taken !== undefined;
    },
    /** @type {(session: number, sender: number) => number} */
    nextLength(session, sender) {
      const inbox = inboxes.get(session)?.[sender];
      return inbox?.taken?.lengths[inbox.part] ?? 0;
    },
    /** @type {(session: number, sender: number, address: number) => void} */
    read(session, sender, address) {
      const inbox = inboxOf(session, sender);
      const message = /** @type {Parts} */ (inbox.taken);
      const length = message.lengths[inbox.part++];
      eachPiece(message.chunks, inbox.offset, length, (piece, done) => bytes.set(piece, address + done));
      inbox.offset += length;
      if (inbox.part < message.lengths.length) return;
      recycle(message.chunks);
      inbox.taken = undefined;
    },
  };
}
