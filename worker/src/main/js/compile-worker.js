// The page's line to the worker that compiles. It starts when a page first polls for a program.
import { giveMessage, takeMessage } from './builds.js';
import { isShared } from './memory.js';
import { Pool } from './pool.js';

/**
 * @typedef {object} Owner
 * @property {import('./pool.js').Owner['scripts']} scripts
 * @property {import('./render-workers.js').Owner['code']} code
 * @property {() => import('./machine.js').Exports} java
 * @property {(action: () => unknown) => void} guarded
 */

/** @param {Owner} owner */
export function compileWorker({ scripts, code, java, guarded }) {
  let waiting = 0;
  const pool = new Pool({
    scripts,
    isWaiting: () => waiting > 0,
    briefing: () => [{ type: 'compile', isShared, ...code() }],
    hear(index, reply) {
      if (reply.type !== 'built') return;
      waiting--;
      guarded(() => java().finishBuild(giveMessage(java(), reply.message)));
    },
    lost() {
      for (; waiting > 0; waiting--) guarded(() => java().finishBuild(0));
    },
  });

  /** @param {number} address */
  function send(address) {
    const message = takeMessage(java(), address);
    waiting++;
    pool.start(0);
    pool.post(0, { type: 'build', message }, [message.buffer]);
  }

  return { pool, send };
}
