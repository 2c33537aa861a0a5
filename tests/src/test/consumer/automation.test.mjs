// Takes the tool's name: playwright or puppeteer. The browser has WebGL of its own, which no test may get.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { addSoftGL } from 'softgl/playwright';

const tool = process.argv[2];
const VERSION = `new OffscreenCanvas(1, 1).getContext('webgl').getParameter(0x1f02)`;
const FILES = {
  '/': `<script>version = ${VERSION}</script>`,
  '/lazy': '<div style="height: 30000px"></div><iframe loading=lazy src=/></iframe>',
  '/sandbox': '<iframe sandbox=allow-scripts srcdoc=inner></iframe>',
  '/worker.js': `postMessage(${VERSION})`,
  '/counter': `<body style="margin: 0"><canvas></canvas><script>
    const gl = document.querySelector('canvas').getContext('webgl');
    (function draw(count) {
      gl.clearColor(count / 255, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      requestAnimationFrame(() => draw(count + 1));
    })(1);
  </script>`,
};
const server = http.createServer(({ url }, response) => {
  response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html').end(FILES[url]);
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

const launcher = tool === 'playwright' ? (await import('playwright-core')).chromium : await import('puppeteer-core');
const browser = await launcher.launch({
  executablePath: process.env.CHROMIUM,
  args: ['--no-sandbox', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
after(() => browser.close());

async function open(t, path, steps = [addSoftGL]) {
  const page = await browser.newPage();
  t.after(() => page.close());
  for (const step of steps) await step(page);
  if (path) await page.goto(origin + path);
  return page;
}

test('SoftGL is there after setContent', async (t) => {
  const page = await open(t);
  await page.setContent(FILES['/']);
  assert.match(await page.evaluate('version'), /SoftGL/);
});

test('a document starts without an exception, for which V8 would parse the bundle again', async (t) => {
  const page = await open(t);
  const session = await (tool === 'playwright' ? page.context().newCDPSession(page) : page.createCDPSession());
  const thrown = [];
  session.on('Debugger.paused', ({ data }) => {
    thrown.push(data.description);
    session.send('Debugger.resume');
  });
  await session.send('Debugger.enable');
  await session.send('Debugger.setPauseOnExceptions', { state: 'all' });
  await page.goto(`${origin}/`);
  await page.evaluate(`try { throw new Error('the last') } catch {}`);
  assert.deepEqual(
    thrown.map((description) => description.split('\n')[0]),
    ['Error: the last'],
  );
});

for (const features of ['', 'noopener', 'noreferrer']) {
  test(`the first script of a popup gets SoftGL, with the features '${features}'`, async (t) => {
    const page = await open(t, '/');
    const [[popup]] = await Promise.all([
      new Promise((resolve) => page.once('popup', (opened) => resolve([opened]))),
      page.evaluate(`void open('/', '_blank', '${features}')`),
    ]);
    await popup.waitForFunction('window.version');
    assert.match(await popup.evaluate('version'), /SoftGL/);
    await popup.goto(`${origin}/counter`);
    assert.match(await popup.evaluate(VERSION), /SoftGL/);
    await popup.close();
  });
}

test('a blank popup has SoftGL at once', async (t) => {
  const page = await open(t, '/');
  assert.match(
    await page.evaluate(
      `{ const popup = open(); const version = popup.eval(${JSON.stringify(VERSION)}); popup.close(); version }`,
    ),
    /SoftGL/,
  );
});

test('the test hears of a document whose scripts came first', { timeout: 60_000 }, async (t) => {
  const page = await open(t, '/', []);
  const warning = new Promise((resolve) => t.mock.method(console, 'warn', resolve));
  await addSoftGL(page);
  assert.match(await warning, /could not be added to http.* before its scripts ran/);
  assert.match(await page.evaluate(VERSION), /SoftGL/);
});

test('and of a shared worker', { timeout: 60_000 }, async (t) => {
  const page = await open(t, '/');
  const warning = new Promise((resolve) => t.mock.method(console, 'warn', resolve));
  assert.ok(await page.evaluate(`new SharedWorker('/worker.js') instanceof SharedWorker`));
  assert.match(await warning, /shared worker/);
});

test('a sandboxed srcdoc frame gets SoftGL, if late', { timeout: 60_000 }, async (t) => {
  t.mock.method(console, 'warn', () => {});
  const page = await open(t, '/sandbox');
  await page.frames()[1].waitForFunction(`/SoftGL/.test(${VERSION})`, { polling: 100 });
});

test('another page is left alone', async (t) => {
  const context = await (tool === 'playwright' ? browser.newContext() : browser.createBrowserContext());
  t.after(() => context.close());
  await addSoftGL(await context.newPage());
  const other = await context.newPage();
  await other.goto(origin);
  assert.doesNotMatch(await other.evaluate('version'), /SoftGL/);
});

test("the page's workers get SoftGL", async (t) => {
  const page = await open(t, '/');
  const blob = `URL.createObjectURL(new Blob([${JSON.stringify(FILES['/worker.js'])}], { type: 'text/javascript' }))`;
  for (const values of [`'/worker.js'`, `'/worker.js', { type: 'module' }`, blob]) {
    const answer = `new Promise((resolve) => (new Worker(${values}).onmessage = ({ data }) => resolve(data)))`;
    assert.match(await page.evaluate(answer), /SoftGL/);
  }
});

test('a screenshot does not wait for a lazy frame', { timeout: 15_000 }, async (t) => {
  const page = await open(t, '/lazy');
  assert.ok((await page.screenshot()).length > 0);
});

if (tool === 'playwright') {
  const pause = async ({ clock }) => {
    await clock.install({ time: 0 });
    await clock.pauseAt(1e6);
  };
  const withWorker = (page) => addSoftGL(page, { workers: 'auto' });
  for (const [order, steps] of Object.entries({
    before: [pause, addSoftGL],
    after: [addSoftGL, pause],
    'after, with a worker': [withWorker, pause],
  })) {
    test(`a clock that is paused ${order} rules the frames`, async (t) => {
      const page = await open(t, '/counter', steps);
      const count = async () => PNG.sync.read(await page.screenshot()).data[0];
      assert.deepEqual([await count(), await count()], [1, 1]);
      await page.clock.runFor(80);
      assert.equal(await count(), 6);
    });
  }
}
