import { Editor, classOf } from '../playground/editor.js';
import { Examiner } from '../playground/examiner.js';
import clouds from '../playground/examples/clouds.glsl';
import dusk from '../playground/examples/dusk.glsl';
import julia from '../playground/examples/julia.glsl';
import marble from '../playground/examples/marble.glsl';
import rings from '../playground/examples/rings.glsl';
import silk from '../playground/examples/silk.glsl';
import { PREFIX, fromFragment, toFragment } from '../playground/link.js';
import { Preview } from '../playground/preview.js';
import { Clock } from '../shell/clock.js';
import { release, startSoftGL } from '../shell/contexts.js';
import { Meter } from '../shell/meter.js';
import { copyOnClick, create, find, showMessage } from '../shell/page.js';
import { Picker, swatch } from '../shell/picking.js';
import { createCanvas } from '../shell/stage.js';

/** @type {Record<string, string>} */
const EXAMPLES = { dusk, silk, julia, rings, clouds, marble };
const TYPING_PAUSE_MILLIS = 200;
const WATCHDOG_MILLIS = 2000;
/** A checked frame is drawn on the page's thread, so a moving picture gets one only now and then. */
const CHECK_PERIOD_MILLIS = 3000;

const input = find('textarea', 'source');
const screen = find('div', 'screen');
const example = find('select', 'example');
const mobile = find('input', 'mobile');
const editor = new Editor(input, find('div', 'painted'));

/** @type {(problems: import('../playground/editor.js').Problem[], success?: string) => void} */
function report(problems, success = '') {
  editor.mark(problems);
  const items = problems.map((problem) => {
    const { line, text } = problem;
    const place = line > 0 ? [create('button', { onclick: () => editor.goTo(line) }, `Line ${line}`)] : [];
    return create('li', { className: classOf(problem) }, ...place, create('span', {}, text));
  });
  const log = find('ul', 'log');
  if (items.length === 0) items.push(create('li', {}, success));
  // A screen reader would otherwise hear it again at each check.
  if (items.map((item) => item.textContent).join('') !== log.textContent) log.replaceChildren(...items);
}

/** @type {(pixel: import('../shell/picking.js').Pixel | undefined, found?: ReturnType<Examiner['explain']>) => void} */
function showPixel(pixel, found) {
  editor.annotate(found?.notes ?? new Map());
  const picked = find('p', 'picked');
  if (!pixel || !found) return picked.replaceChildren('Click a pixel to see the value of each line.');
  const remark = found.complete ? 'A line that ran several times shows its last value.' : 'Only its first steps fit.';
  const result = found.isDiscarded ? 'is discarded.' : swatch(found.color);
  picked.replaceChildren(create('span', {}, `Pixel (${pixel.join(', ')})`), result, create('span', {}, remark));
}

function play() {
  /** @type {Preview | undefined} */
  let preview;
  /** @type {Examiner | undefined} */
  let examiner;
  /** The last shader that compiled, and what to say of it if it has no findings; none while the text has errors. */
  let source = '';
  let success = '';
  let examinedAt = -Infinity;
  const meter = new Meter();
  const clock = new Clock(screen, find('button', 'play'), async (seconds, isContinuous) => {
    const drawing = preview;
    if (isContinuous) picker.clear();
    if (!drawing) return;
    await meter.measure(drawing.gl, () => drawing.draw(seconds), isContinuous);
    // Only a shader that has been seen to end is run on the page's thread.
    const isDue = !isContinuous || performance.now() > examinedAt + CHECK_PERIOD_MILLIS;
    if (isDue && success && drawing === preview && !drawing.gl.isContextLost()) examine(drawing);
  });
  const picker = new Picker(screen, () => (picker.pixel ? clock.pause() : showPixel(undefined)));

  /** @returns {import('softgl:types').Options} */
  const options = () => ({
    mode: 'always',
    watchdogMillis: WATCHDOG_MILLIS,
    precision: mobile.checked ? 'mobile' : 'full',
  });

  /** @param {Preview} shown */
  function examine(shown) {
    examiner ??= new Examiner(shown, source, options());
    const problems = examiner.examine().map(({ line, message }) => ({ line, text: message, compiles: true }));
    report(problems, success);
    showPixel(picker.pixel, picker.pixel && examiner.explain(picker.pixel));
    examinedAt = performance.now();
  }

  function open() {
    SoftGL.install(options());
    const canvas = createCanvas('The picture that the shader draws', 640);
    canvas.addEventListener('webglcontextlost', () => {
      if (preview?.gl.canvas !== canvas) return;
      preview = undefined;
      picker.clear();
      showMessage(screen, 'The shader was stopped.', 'It ran too long on one tile. Edit it to try again.');
      report([{ line: 0, text: 'Does a loop never end?' }]);
    });
    screen.replaceChildren(canvas);
    return new Preview(canvas);
  }

  function compile() {
    if (!preview || preview.gl.isContextLost()) preview = open();
    const before = performance.now();
    const problems = preview.compile(editor.text);
    success = problems.length > 0 ? '' : `Compiled in ${(performance.now() - before).toFixed(0)} ms.`;
    source = success ? editor.text : source;
    examiner?.dispose();
    examiner = undefined;
    examinedAt = -Infinity;
    report(problems, success);
    clock.redraw();
  }

  mobile.addEventListener('change', () => {
    if (preview) release(preview.gl);
    preview = open();
    preview.compile(source);
    compile();
  });
  // What was found belongs to the text that was compiled.
  input.addEventListener('input', () => (success = ''));
  showPixel(undefined);
  return compile;
}

const run = startSoftGL() ? play() : () => {};

async function updateAddress() {
  history.replaceState(null, '', await toFragment(editor.text));
  return location.href;
}

async function readAddress() {
  const isShared = location.hash.startsWith(PREFIX);
  if (editor.text && !isShared) return;
  const shared = isShared ? await fromFragment(location.hash).catch(() => undefined) : undefined;
  editor.text = shared ?? dusk;
  example.value = shared === undefined ? 'dusk' : '';
  run();
  if (isShared && shared === undefined) {
    report([{ line: 0, text: 'The shader in this link is damaged or too long, so here is an example.' }]);
  }
}

let timer = 0;
input.addEventListener('input', () => {
  example.value = '';
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    run();
    updateAddress();
  }, TYPING_PAUSE_MILLIS);
});
example.addEventListener('change', () => {
  // A new entry in the history, so that Back returns to what was being written.
  history.pushState(null, '', location.href);
  editor.text = EXAMPLES[example.value];
  run();
  updateAddress();
});
copyOnClick(find('button', 'share'), updateAddress);
addEventListener('hashchange', readAddress);
readAddress();
