// A page is printed without being painted, so what it draws for the occasion goes on its canvases at once.
import { inWorker } from '../canvas/scope.js';

export let isPrinting = false;

/**
 * Returns a function that moves SoftGL's listener behind the page's, where it sees what they draw even when no
 * microtask runs, as inside `print()`.
 *
 * @param {() => void} showAll
 */
export function listenForPrinting(showAll) {
  if (inWorker) return () => {};
  addEventListener('beforeprint', () => (isPrinting = true), true);
  addEventListener('afterprint', () => (isPrinting = false), true);
  return () => {
    removeEventListener('beforeprint', showAll);
    addEventListener('beforeprint', showAll);
  };
}
