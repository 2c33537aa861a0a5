// As a set-up file of Jest or Vitest, this adds WebGL to the test's window.
const { addToWindow } = require('./node.cjs');

if (globalThis.HTMLCanvasElement) addToWindow(globalThis);

exports.addToWindow = addToWindow;
