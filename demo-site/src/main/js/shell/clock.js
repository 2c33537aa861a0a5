/** After a longer gap between two frames, a scene goes on from where it was and does not leap. */
const MAX_STEP_SECONDS = 0.25;

/** Animates while an element is on screen and its button says so. It starts paused for those who want less motion. */
export class Clock {
  seconds = 0;
  #isPlaying = false;
  #isOnScreen = false;
  #isFrameDue = false;
  /** @type {number | undefined} */
  #previous;
  #button;
  #draw;

  /**
   * @param {Element} element
   * @param {HTMLButtonElement} button
   * @param {(seconds: number, isContinuous: boolean) => void} draw told whether this frame follows on from another
   */
  constructor(element, button, draw) {
    this.#button = button;
    this.#draw = draw;
    const calm = matchMedia('(prefers-reduced-motion: reduce)');
    calm.addEventListener('change', () => this.#play(!calm.matches));
    button.addEventListener('click', () => this.#play(!this.#isPlaying));
    document.addEventListener('visibilitychange', () => (this.#previous = undefined));
    new IntersectionObserver((entries) => {
      this.#isOnScreen = entries[entries.length - 1].isIntersecting;
      this.redraw();
    }).observe(element);
    this.#play(!calm.matches);
  }

  pause() {
    this.#play(false);
  }

  /** Draws a frame soon, even if paused or off screen. */
  redraw() {
    this.#previous = undefined;
    this.#requestFrame();
  }

  #requestFrame() {
    if (!this.#isFrameDue) requestAnimationFrame((now) => this.#tick(now));
    this.#isFrameDue = true;
  }

  /** @param {boolean} isPlaying */
  #play(isPlaying) {
    this.#isPlaying = isPlaying;
    this.#button.ariaLabel = this.#button.title = isPlaying ? 'Pause' : 'Play';
    this.#button.classList.toggle('is-paused', !isPlaying);
    this.redraw();
  }

  /** @param {number} now */
  #tick(now) {
    const previous = this.#previous;
    if (previous !== undefined) this.seconds += Math.min((now - previous) / 1000, MAX_STEP_SECONDS);
    this.#previous = now;
    this.#isFrameDue = false;
    if (this.#isPlaying && this.#isOnScreen) this.#requestFrame();
    this.#draw(this.seconds, previous !== undefined);
  }
}
