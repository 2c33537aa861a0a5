// Writes reference/pixels-N.json from the bundle as it is built, and compares each scene with SwiftShader's.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { close, launch } from './browsers.js';
import { softglScript } from './pages.js';
import { percentDifferent, writePicture } from './scene.js';

const { values: args } = parseArgs({ options: { unreleased: { type: 'boolean', default: false } } });
const inProject = (/** @type {string} */ name) => fileURLToPath(new URL(`../../../../${name}`, import.meta.url));

/** Runs in the page. */
function renderAll() {
  const { ReferenceScenes, SoftGL } = /** @type {any} */ (window);
  /** @type {(type: string, size: number, attributes: object) => unknown} */
  const getContext = (type, size, attributes) =>
    Object.assign(document.createElement('canvas'), { width: size, height: size }).getContext(type, attributes);
  /** @type {[string, string][]} */
  const scenes = ReferenceScenes.names.map((/** @type {string} */ name) => [
    name,
    ReferenceScenes.render(name, getContext).toBase64(),
  ]);
  return { scenes, size: Number(ReferenceScenes.size), pixelVersion: SoftGL?.pixelVersion };
}

/** @type {(kind: string, script: string) => Promise<ReturnType<typeof renderAll>>} */
async function render(kind, script) {
  const browser = await launch(kind);
  try {
    const page = await browser.newPage();
    await page.evaluate(script + fs.readFileSync(inProject('reference/scenes.js'), 'utf8'));
    return await page.evaluate(renderAll);
  } finally {
    await close(browser);
  }
}

const { scenes, size, pixelVersion } = await render('chromium', softglScript({ workers: 0 }));
const peer = await render('swiftshader', '');
const pictures = inProject('tests/target/reference');
fs.mkdirSync(pictures, { recursive: true });

/** @type {Record<string, string>} */
const hashes = {};
for (const [index, [name, base64]] of scenes.entries()) {
  const [ours, theirs] = [base64, peer.scenes[index][1]].map((text) => Buffer.from(text, 'base64'));
  hashes[name] = createHash('sha256').update(ours).digest('hex');
  writePicture(`${pictures}/${name}.png`, { width: size, height: size, data: ours });
  writePicture(`${pictures}/${name}.swiftshader.png`, { width: size, height: size, data: theirs });
  console.log(
    `${name.padEnd(22)}${percentDifferent(ours, theirs).toFixed(2).padStart(6)}% of pixels differ from SwiftShader's`,
  );
}
console.log(`The pictures are in ${pictures}.`);

const file = inProject(`reference/pixels-${pixelVersion}.json`);
const text = `${JSON.stringify(hashes, null, 2)}\n`;
if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') !== text && !args.unreleased) {
  console.error(
    `Pixels have changed. Raise PixelVersion.CURRENT and build again, or pass --unreleased if no release has pixel version ${pixelVersion}.`,
  );
  process.exit(1);
}
fs.writeFileSync(file, text);
