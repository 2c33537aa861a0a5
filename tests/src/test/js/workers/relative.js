// Uses a relative URL in each way that a worker can.
/* global importScripts */
importScripts('report.js');
const request = new XMLHttpRequest();
request.open('GET', 'module.js', false);
request.send();
const nested = new Worker('report.js');
nested.postMessage(0);
Promise.all([
  request.responseURL,
  new Request('module.js').url,
  fetch('./module.js').then(({ url }) => url),
  caches.open('relative').then(async (cache) => (await cache.add('module.js'), (await cache.keys())[0].url)),
  new Promise((resolve) => (nested.onmessage = ({ data }) => resolve(data))),
]).then(postMessage, (error) => postMessage([`${error}`]));
