// Serves pages on loopback, and gives them SoftGL.
import fs from 'node:fs';
import http from 'node:http';
import { fileURLToPath } from 'node:url';
import esbuild from 'esbuild';

const DIST = new URL('../../../../browser-bridge/target/dist/', import.meta.url);

export const ISOLATION_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cross-origin-resource-policy': 'cross-origin',
};

/**
 * The script that gives a page or a worker SoftGL.
 *
 * @param {object} options of SoftGL.install
 */
export function softglScript(options) {
  const file =
    process.env.SOFTGL_BUNDLE ?? fileURLToPath(new URL('checks' in options ? 'softgl-debug.js' : 'softgl.js', DIST));
  if (!fs.existsSync(file)) throw new Error(`There is no ${file}. Build it: mvn -q -DskipTests package`);
  return `${fs.readFileSync(file, 'utf8')}\n;SoftGL.install(${JSON.stringify(options)});\n`;
}

/**
 * A module and what it imports, as a classic script that leaves the exports in the global `Scene`.
 *
 * @param {string} file
 */
export function bundle(file) {
  const nodePaths = [fileURLToPath(new URL('../../../node_modules', import.meta.url))];
  const result = esbuild.buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    globalName: 'Scene',
    nodePaths,
    logLevel: 'error',
  });
  return result.outputFiles[0].text;
}

/**
 * Returns the origin.
 *
 * @param {(url: URL, request: http.IncomingMessage) => { type: string, body: string | Buffer } | undefined} respond
 * @param {Record<string, string>} headers
 */
export async function serve(respond, headers) {
  const server = http.createServer((request, response) => {
    const reply = respond(new URL(request.url ?? '/', 'http://127.0.0.1'), request);
    if (reply) response.writeHead(200, { 'content-type': reply.type, ...headers }).end(reply.body);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  server.unref();
  return `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`;
}
