// Carries the messages of the Java interface Port, without looking inside them.
import { bytes, copyOut } from './memory.js';

/** @typedef {{ pixels: ArrayBuffer, width: number, height: number }} Frame */
/** @typedef {{ type: 'commands', session: number, parts: ArrayBuffer[], frame?: Frame, spare?: ArrayBuffer }} Commands */

/** @type {ArrayBuffer[]} */
let outgoing = [];
/** @type {Frame | undefined} */
let outgoingFrame;
/** @type {ArrayBuffer[]} in reverse order */
let incoming = [];
/**
 * Frames that have been shown travel back to be filled again, as fresh pages cost more than the copy.
 *
 * @type {ArrayBuffer | undefined}
 */
let spare;

/** @param {ArrayBuffer} pixels */
export function recycle(pixels) {
  spare = pixels;
}

/**
 * Makes a message the incoming one while Java reads it.
 *
 * @param {Commands} message
 * @param {(session: number) => void} reader
 */
export function deliver(message, reader) {
  incoming = message.parts.reverse();
  spare = message.spare ?? spare;
  reader(message.session);
  incoming = [];
}

/** @param {(message: Commands | { type: 'close', session: number }, transfer: ArrayBuffer[]) => void} post */
export function portImports(post) {
  const discard = () => {
    outgoing = [];
    outgoingFrame = undefined;
  };
  return {
    discard,
    /** @type {(address: number, length: number) => void} */
    write(address, length) {
      outgoing.push(copyOut(address, length).buffer);
    },
    /** @type {(address: number, width: number, height: number) => void} */
    writeFrame(address, width, height) {
      const length = 4 * width * height;
      const pixels = spare?.byteLength === length ? spare : new ArrayBuffer(length);
      spare = undefined;
      new Uint8Array(pixels).set(bytes.subarray(address, address + length));
      outgoingFrame = { pixels, width, height };
    },
    /** @param {number} session */
    send(session) {
      const transfer = [...outgoing, outgoingFrame?.pixels, spare].filter((buffer) => buffer !== undefined);
      post({ type: 'commands', session, parts: outgoing, frame: outgoingFrame, spare }, transfer);
      spare = undefined;
      discard();
    },
    /** @param {number} session */
    close: (session) => post({ type: 'close', session }, []),
    nextLength: () => incoming.at(-1)?.byteLength ?? 0,
    /** @param {number} address */
    read: (address) => bytes.set(new Uint8Array(/** @type {ArrayBuffer} */ (incoming.pop())), address),
  };
}
