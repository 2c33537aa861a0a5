// gpu.js, unmodified, with SoftGL as its `gl`. Usage: node gpu.cjs
const { GPU } = require('gpu.js');

const gpu = new GPU({ mode: 'headlessgl' });
const multiply = gpu.createKernel(
  function (a, b) {
    let sum = 0;
    for (let i = 0; i < 2; i++) sum += a[this.thread.y][i] * b[i][this.thread.x];
    return sum;
  },
  { output: [2, 2] },
);
// prettier-ignore
const product = multiply([[1, 2], [3, 4]], [[5, 6], [7, 8.5]]);
console.log(product.join(' '), gpu.context.getParameter(gpu.context.VERSION));
gpu.destroy();
