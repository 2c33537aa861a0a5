// Workers that start workers. Firefox runs these without WebDriver, one after another in one page.
import { absolute, blobUrl, equal, event } from './kit.js';

async function answerOf(url) {
  const worker = new Worker(url);
  const { data } = await event(worker, 'message');
  worker.terminate();
  return data;
}

export default {
  async 'a worker of the page’s renders on workers of its own'() {
    equal(await answerOf('workers/placement.js'), 'worker');
  },

  async 'a worker inside a worker, which has no animation frames, can draw'() {
    const inner = blobUrl(`importScripts('${location.origin}/softgl.js');
      const gl = new OffscreenCanvas(1, 1).getContext('webgl');
      gl.clear(gl.COLOR_BUFFER_BIT);
      SoftGL.idle().then(() => postMessage(gl.isContextLost()));`);
    equal(await answerOf(blobUrl(`new Worker('${inner}').onmessage = ({ data }) => postMessage(data);`)), false);
  },

  async 'relative URLs in a worker resolve against its own, and its workers get SoftGL'() {
    const data = await answerOf('workers/relative.js');
    equal(data.slice(0, 4), Array(4).fill(absolute('workers/module.js')));
    equal([data[4].green, data[4].href], [255, absolute('workers/report.js')]);
  },
};
