// The page's lines to workers that have memories of their own, and that each render some of the tiles.
import { Pool } from './pool.js';
import { accept } from './port.js';

/**
 * @typedef {object} Owner
 * @property {import('./pool.js').Owner['scripts']} scripts
 * @property {() => { module: WebAssembly.Module, importNames: import('./serve.js').ImportNames }} code
 * @property {(session: number, worker: number) => void} receive
 * @property {() => boolean} isWaiting
 * @property {import('./pool.js').Owner['lost']} lost
 */

/** @param {Owner} owner */
export function renderWorkers({ scripts, code, receive, isWaiting, lost }) {
  const pool = new Pool({
    scripts,
    isWaiting,
    lost(index, othersMayStart) {
      lost(index, othersMayStart);
      // Every team has the first, and trying it at once tells soonest whether there can be workers at all.
      if (index === 0 && othersMayStart) open([0]);
    },
    briefing: (index) => [{ type: 'render', index, ...code() }],
    hear(index, reply) {
      if (reply.type === 'parts' && accept(reply, index)) receive(reply.session, index);
    },
  });

  /** @param {number[]} workers */
  function open(workers) {
    for (const index of workers) {
      const others = pool.indices();
      if (!pool.start(index)) continue;
      for (const other of others) {
        const { port1, port2 } = new MessageChannel();
        pool.post(index, { type: 'peer', index: other, port: port1 }, [port1]);
        pool.post(other, { type: 'peer', index, port: port2 }, [port2]);
      }
    }
  }

  return { pool, open, post: pool.post.bind(pool) };
}
