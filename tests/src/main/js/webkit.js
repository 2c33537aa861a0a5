// Drives WebKitGTK by WebDriver, on a display of its own, behind the little of Puppeteer's interface that page cases use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver has no access to the console, so each page keeps its errors until the next script ends. */
const KEEP_ERRORS = `
  const errors = (window.errorsForDriver = []);
  console.error = (...values) => errors.push(values.join(' '));
  addEventListener('error', ({ message }) => errors.push('uncaught ' + message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push('uncaught ' + reason));`;

const EVALUATE = `
  const [expression, done] = arguments;
  const outcome = (async () => ({ value: await (0, eval)(expression) }))().catch((error) => ({ failure: String(error) }));
  outcome.then((result) => done({ ...result, errors: window.errorsForDriver?.splice(0) ?? [] }));`;

const CRASH = /Could not parse script result|page crash/;

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {net.AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 */
async function command(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = /** @type {{ value: any }} */ (await response.json());
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/**
 * A WebDriver session that begins again after its page has crashed, which ends it.
 *
 * @param {string} origin
 */
function sessionAt(origin) {
  const alwaysMatch = {
    timeouts: { script: 120_000 },
    'webkitgtk:browserOptions': { args: ['--automation', '--enable-webgl=false', '--autoplay-policy=allow'] },
  };
  /** @type {string | undefined} */
  let id;
  return {
    /** @type {(path: string, body: object) => Promise<any>} */
    async post(path, body) {
      id ??= (await command('POST', `${origin}/session`, { capabilities: { alwaysMatch } })).sessionId;
      try {
        return await command('POST', `${origin}/session/${id}/${path}`, body);
      } catch (error) {
        if (!CRASH.test(String(error))) throw error;
        await this.end().catch(() => {});
        throw new Error("WebKit's page crashed", { cause: error });
      }
    },
    async end() {
      const ending = id;
      id = undefined;
      if (ending) await command('DELETE', `${origin}/session/${ending}`);
    },
  };
}

/** @param {ReturnType<typeof sessionAt>} session */
function pageOf(session) {
  /** @type {(message: { type: () => string, text: () => string }) => void} */
  let onConsole = () => {};
  return {
    /** @type {(name: string, listener: typeof onConsole) => void} */
    on(name, listener) {
      if (name === 'console') onConsole = listener;
    },
    /** @param {string} url */
    async goto(url) {
      await session.post('url', { url });
      await session.post('execute/sync', { script: KEEP_ERRORS, args: [] });
    },
    /** @param {string} expression */
    async evaluate(expression) {
      const outcome = await session.post('execute/async', { script: EVALUATE, args: [expression] });
      for (const text of outcome.errors) onConsole({ type: () => 'error', text: () => text });
      if (outcome.failure) throw new Error(outcome.failure);
      return outcome.value;
    },
    close: () => session.post('url', { url: 'about:blank' }),
  };
}

/**
 * Starts a browser without WebGL. It has one window, which each new page takes over.
 *
 * @param {string} driverPath
 * @param {string} xvfbPath
 */
export async function launchWebKit(driverPath, xvfbPath) {
  const display = spawn(xvfbPath, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.once('exit', () => display.kill());
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
    // Being cross-origin isolated is not enough for shared memory in this port.
    env: { ...process.env, DISPLAY: `:${parseInt(number)}`, GDK_BACKEND: 'x11', JSC_useSharedArrayBuffer: '1' },
    stdio: 'ignore',
  });
  process.once('exit', () => driver.kill());
  const origin = `http://127.0.0.1:${port}`;
  while (!(await command('GET', `${origin}/status`).catch(() => false))) {
    if (driver.exitCode !== null) throw new Error(`${driverPath} ended with status ${driver.exitCode}`);
    await sleep(50);
  }
  const session = sessionAt(origin);
  return {
    connected: true,
    newPage: async () => pageOf(session),
    process: () => driver,
    async close() {
      await session.end();
      driver.kill();
      display.kill();
    },
  };
}
