// The presenter and the frame gate, with a browser and renderers that move only when told to.
import assert from 'node:assert/strict';
import test from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { FrameGate } from '../../../../browser-bridge/src/main/js/browser/frame-gate.js';
import { afterAnimationFrames } from '../../../../browser-bridge/src/main/js/browser/paint.js';
import { Presenter } from '../../../../browser-bridge/src/main/js/browser/presenter.js';

function setUp() {
  const timers = [];
  const host = {
    isHeld: false,
    requestPaint() {},
    holdAnimationFrames: (isHeld) => (host.isHeld = isHeld),
    setTimer: (callback) => timers.push(callback),
    queueTask: (callback) => callback(),
  };
  const presenter = new Presenter(host);
  const display = {
    presented: [],
    inFlight: 0,
    framesShown: 0,
    streamed: false,
    isStreamed: () => display.streamed,
    framesInFlight: () => display.inFlight,
    wantsNext: false,
    wantsNextFrame: () => display.wantsNext,
    present: (isPainting) => (display.presented.push(isPainting), display.inFlight++),
  };
  return {
    host,
    timers,
    presenter,
    display,
    frame: () => (presenter.request(display), presenter.paint()),
    show: () => (display.inFlight--, display.framesShown++, presenter.settle()),
  };
}

const isSettled = (promise) => Promise.race([promise.then(() => true), setImmediate(false)]);

function frameSource() {
  const requests = new Map();
  let lastId = 0;
  return {
    request: (callback) => (requests.set(++lastId, callback), lastId),
    cancel: (id) => requests.delete(id),
    run() {
      for (const id of [...requests.keys()]) {
        const callback = requests.get(id);
        if (requests.delete(id)) callback(0);
      }
    },
  };
}

test('a display that is streamed holds animation frames until its one frame is shown', () => {
  const { host, display, frame, show } = setUp();
  display.streamed = true;
  frame();
  assert.equal(host.isHeld, true);
  show();
  assert.equal(host.isHeld, false);
});

test('each paint presents what has changed, once, however far behind the renderer is', () => {
  const { presenter, display, frame } = setUp();
  presenter.request(display);
  for (let i = 0; i < 5; i++) frame();
  presenter.paint();
  assert.deepEqual(display.presented, Array(5).fill(true));
});

test('a renderer that wants the next frame lets a third be drawn, and no fourth', () => {
  const { host, presenter, display, frame } = setUp();
  frame();
  frame();
  display.wantsNext = true;
  presenter.settle();
  assert.equal(host.isHeld, false);
  frame();
  assert.equal(host.isHeld, true);
});

test('animation frames are held while two frames are in flight', () => {
  const { host, frame, show } = setUp();
  const held = [frame, frame, show, frame, show, show].map((step) => (step(), host.isHeld));
  assert.deepEqual(held, [false, true, false, true, false, false]);
});

test('a page that draws while they are held gets one for each frame shown, and then catches up', () => {
  const { host, frame, show } = setUp();
  const held = [frame, frame, frame, show, frame, show, show].map((step) => (step(), host.isHeld));
  assert.deepEqual(held, [false, true, true, false, true, true, false]);
});

test('the timer presents only for a page that is not painted, and stops when nothing is due', () => {
  const { presenter, display, frame, timers } = setUp();
  frame();
  presenter.request(display);
  timers.pop()();
  assert.deepEqual(display.presented, [true]);
  timers.pop()();
  assert.deepEqual([display.presented, timers], [[true, false], []]);
});

test('idle waits for what was drawn before it, and not for what is drawn later', async () => {
  const { presenter, display, frame, show } = setUp();
  assert.ok(await isSettled(presenter.idle()));
  frame();
  presenter.request(display);
  const idle = presenter.idle();
  show();
  assert.ok(!(await isSettled(idle)));
  presenter.paint();
  frame();
  show();
  assert.ok(await isSettled(idle));
});

test('when the frame that idle waits for is skipped, it waits for a later one', async () => {
  const { presenter, display, frame, show } = setUp();
  frame();
  frame();
  const idle = presenter.idle();
  frame();
  display.inFlight--;
  show();
  assert.ok(!(await isSettled(idle)));
  show();
  assert.ok(await isSettled(idle));
});

test('idle resolves when the renderer is lost with its frames', async () => {
  const { presenter, display, frame } = setUp();
  frame();
  const idle = presenter.idle();
  display.inFlight = 0;
  presenter.settle();
  assert.ok(await isSettled(idle));
});

test('held callbacks keep their order, and their ids cancel them before and after release', () => {
  const source = frameSource();
  const gate = new FrameGate(source);
  let calls = '';
  const request = (name) => gate.request(() => (calls += name));
  const [, x] = [...'ax'].map(request);
  gate.hold(true);
  const [y] = [...'yb'].map(request);
  gate.cancel(x);
  source.run();
  assert.equal(calls, '');
  gate.hold(false);
  request('c');
  gate.cancel(y);
  source.run();
  source.run();
  assert.equal(calls, 'abc');
});

test('in a worker the paint follows all callbacks of each frame', () => {
  const source = frameSource();
  let calls = '';
  const frames = afterAnimationFrames(source, () => (calls += '|'));
  frames.request(() => ((calls += 'a'), frames.request(() => (calls += 'c'))));
  frames.request(() => (calls += 'b'));
  for (let i = 0; i < 3; i++) source.run();
  assert.equal(calls, 'ab|c|');
});
