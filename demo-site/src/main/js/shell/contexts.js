// Chooses who draws: SoftGL, or the browser.
import { create, find } from './page.js';

/** @param {WebGLRenderingContext | WebGL2RenderingContext} gl */
export function release(gl) {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** Gives SoftGL all new contexts. If it cannot run in this browser, the page says so and this returns false. */
export function startSoftGL() {
  let reason = 'SoftGL cannot run: softgl.js did not load, or this browser is too old to read it.';
  if (typeof SoftGL === 'object') {
    SoftGL.install({ mode: 'always' });
    const canvas = create('canvas', { width: 1, height: 1 });
    canvas.addEventListener('webglcontextcreationerror', (event) => {
      reason = /** @type {WebGLContextEvent} */ (event).statusMessage;
    });
    const gl = canvas.getContext('webgl');
    if (gl) {
      release(gl);
      return true;
    }
  }
  find('span', 'unsupported-reason').textContent = reason;
  document.body.classList.add('is-unsupported');
  return false;
}

/**
 * Runs something that makes contexts, and lets the browser make them if it can.
 *
 * @template T
 * @param {() => T | Promise<T>} action
 */
export async function withOwnWebGl(action) {
  SoftGL.install({ mode: 'fallback' });
  try {
    return await action();
  } finally {
    SoftGL.install({ mode: 'always' });
  }
}

/** The name of the browser's own renderer, or null if it has none. */
export function findOwnRenderer() {
  return withOwnWebGl(() => {
    const gl = create('canvas', { width: 1, height: 1 }).getContext('webgl2');
    if (!gl) return null;
    const masked = String(gl.getParameter(gl.RENDERER));
    const details = masked === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
    const name = details ? String(gl.getParameter(details.UNMASKED_RENDERER_WEBGL)) : masked;
    const isOwn = SoftGL.info(gl) === null;
    release(gl);
    return isOwn ? name : null;
  });
}
