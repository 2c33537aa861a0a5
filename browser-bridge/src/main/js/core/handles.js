// The contexts by the numbers that Java knows them by. The table keeps none of them alive.

/** @type {Map<number, WeakRef<import('./context.js').Context>>} */
export const byHandle = new Map();

/** @param {number} handle */
export function contextByHandle(handle) {
  return byHandle.get(handle)?.deref();
}

export function liveContexts() {
  return [...byHandle.keys()].map(contextByHandle).filter((context) => context !== undefined);
}
