/** A place in a module's bytes. */
export class Reader {
  at = 8;
  #code;

  /** @param {Uint8Array} code */
  constructor(code) {
    this.#code = code;
  }

  byte() {
    return this.#code[this.at++];
  }

  unsigned() {
    let value = 0;
    for (let shift = 0; shift === 0 || this.#code[this.at - 1] & 0x80; shift += 7)
      value |= (this.byte() & 0x7f) << shift;
    return value;
  }

  /** Bytes that follow their count. */
  block() {
    const size = this.unsigned();
    return this.#code.subarray(this.at, (this.at += size));
  }

  /**
   * Goes on to a section's contents, and returns where their size is.
   *
   * @param {number} section
   */
  seek(section) {
    while (this.byte() !== section) this.block();
    const start = this.at;
    this.unsigned();
    return start;
  }
}
