// softgl.js: the classic script.
import { WORKER_NAME, serve } from '#worker/serve.js';
import { api, installed } from '../browser/api.js';

if (typeof document === 'undefined' && Reflect.get(globalThis, 'name') === WORKER_NAME) serve();
else if (!installed()) api.install();
