// Serves target/site on loopback, and prints its address.
import fs from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const USAGE = `usage: npm start -- [--port N] [--isolated]
  --port N    8080, or any free one if that is taken
  --isolated  send the headers that allow shared memory, so that workers need no copies of their own`;

const SITE = fileURLToPath(new URL('../../target/site/', import.meta.url));
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** @type {(message: string) => never} */
function fail(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  try {
    const { values } = parseArgs({ options: { port: { type: 'string' }, isolated: { type: 'boolean' } } });
    const isPort = values.port === undefined || (/^\d+$/.test(values.port) && Number(values.port) < 65536);
    return isPort ? values : fail(USAGE);
  } catch {
    return fail(USAGE);
  }
}

const { port, isolated } = readOptions();

const server = http.createServer(async (request, response) => {
  try {
    const asked = decodeURIComponent(new URL(request.url ?? '/', 'http://127.0.0.1').pathname);
    const file = path.join(SITE, asked.endsWith('/') ? `${asked}index.html` : asked);
    if (!file.startsWith(SITE)) throw new Error('outside the site');
    const body = await fs.readFile(file);
    const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
    response
      .writeHead(200, { 'content-type': type, 'cache-control': 'no-cache', ...(isolated && ISOLATION) })
      .end(body);
  } catch {
    response.writeHead(404, { 'content-type': TYPES['.txt'] }).end('Not found\n');
  }
});

server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === 'EADDRINUSE' && port === undefined) server.listen(0, '127.0.0.1');
  else fail(`The demo cannot be served: ${error.message}`);
});
server.on('listening', () => {
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`The SoftGL demo is at http://127.0.0.1:${address.port}/ (Ctrl+C stops it)`);
});
server.listen(Number(port ?? 8080), '127.0.0.1');
