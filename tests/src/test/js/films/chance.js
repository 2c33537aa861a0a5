// Choices that follow from a seed, in every engine.

export class Chance {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** From 0 to below 1. */
  number() {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 8) / 2 ** 24;
  }

  below = (count) => Math.floor(count * this.number());
  between = (least, most) => least + (most - least) * this.number();
  oneIn = (count) => this.below(count) === 0;
  pick = (...choices) => choices[this.below(choices.length)];
  list = (length, make) => Array.from({ length }, (_, i) => make(i));
}
