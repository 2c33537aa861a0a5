// The Java module as printable ASCII, which is safe in any encoding and inside a <script> element.
//
// Base64 would hide repeats from the server's gzip, and deflating first would cost tens of milliseconds at each start.
// Here a byte is always the same text: one digit for the commonest bytes, and two for the others.

/** Every printable character but the quotes, the backslash and `<`. */
const DIGITS = Array.from({ length: 95 }, (_, i) => 32 + i).filter(
  (code) => !`'"\`\\<`.includes(String.fromCharCode(code)),
);
/** The last two digits begin pairs. */
const SINGLES = DIGITS.length - 2;

/** @typedef {{ text: string, order: number[], length: number }} Packed `order` has the byte values, commonest first */

/**
 * @param {Uint8Array} bytes
 * @returns {Packed}
 */
export function pack(bytes) {
  const counts = new Uint32Array(256);
  for (const value of bytes) counts[value]++;
  const order = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  /** @type {string[]} */
  const codes = [];
  order.forEach((value, rank) => {
    const first = rank < SINGLES ? [] : [DIGITS[SINGLES - 1 + Math.floor(rank / SINGLES)]];
    codes[value] = String.fromCharCode(...first, DIGITS[rank % SINGLES]);
  });
  return { text: Array.from(bytes, (value) => codes[value]).join(''), order, length: bytes.length };
}

/** @param {Packed} packed */
export function unpack({ text, order, length }) {
  // By the first character of a pair, or 0, and the last.
  const values = new Uint8Array(128 * 128);
  const pairs = DIGITS[SINGLES];
  order.forEach((value, rank) => {
    const first = rank < SINGLES ? 0 : DIGITS[SINGLES - 1 + Math.floor(rank / SINGLES)];
    values[128 * first + DIGITS[rank % SINGLES]] = value;
  });
  const bytes = new Uint8Array(length);
  for (let from = 0, to = 0; to < length; to++) {
    const code = text.charCodeAt(from++);
    bytes[to] = values[code < pairs ? code : 128 * code + text.charCodeAt(from++)];
  }
  return bytes;
}
