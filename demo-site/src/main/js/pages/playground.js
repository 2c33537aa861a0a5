import { Editor } from '../playground/editor.js';
import dusk from '../playground/examples/dusk.glsl';
import julia from '../playground/examples/julia.glsl';
import rings from '../playground/examples/rings.glsl';
import silk from '../playground/examples/silk.glsl';
import { PREFIX, fromFragment, toFragment } from '../playground/link.js';
import { Preview } from '../playground/preview.js';
import { Clock } from '../shell/clock.js';
import { startSoftGL } from '../shell/contexts.js';
import { Meter } from '../shell/meter.js';
import { copyOnClick, create, find, showMessage } from '../shell/page.js';
import { createCanvas } from '../shell/stage.js';

/** @type {Record<string, string>} */
const EXAMPLES = { dusk, silk, julia, rings };
const TYPING_PAUSE_MILLIS = 200;
const WATCHDOG_MILLIS = 2000;

const input = find('textarea', 'source');
const screen = find('div', 'screen');
const example = find('select', 'example');
const editor = new Editor(input, find('div', 'painted'));

/** @type {(problems: import('../playground/editor.js').Problem[], success?: string) => void} */
function report(problems, success = '') {
  editor.mark(problems);
  const items = problems.map(({ line, text }) => {
    const place = line > 0 ? [create('button', { onclick: () => editor.goTo(line) }, `Line ${line}`)] : [];
    return create('li', { className: 'is-wrong' }, ...place, create('span', {}, text));
  });
  find('ul', 'log').replaceChildren(...(items.length > 0 ? items : [create('li', {}, success)]));
}

function play() {
  SoftGL.install({ mode: 'always', watchdogMillis: WATCHDOG_MILLIS });
  /** @type {Preview | undefined} */
  let preview;
  const meter = new Meter();
  const clock = new Clock(screen, find('button', 'play'), (seconds, isContinuous) => {
    if (preview) meter.measure(preview.gl, () => preview?.draw(seconds), isContinuous);
  });

  function open() {
    const canvas = createCanvas('The picture that the shader draws', 640);
    canvas.addEventListener('webglcontextlost', () => {
      if (preview?.gl.canvas !== canvas) return;
      preview = undefined;
      showMessage(screen, 'The shader was stopped.', 'It ran too long on one tile. Edit it to try again.');
      report([{ line: 0, text: 'Does a loop never end?' }]);
    });
    screen.replaceChildren(canvas);
    return new Preview(canvas);
  }

  return () => {
    if (!preview || preview.gl.isContextLost()) preview = open();
    const before = performance.now();
    const problems = preview.compile(editor.text);
    report(problems, `Compiled in ${(performance.now() - before).toFixed(0)} ms.`);
    clock.redraw();
  };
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
