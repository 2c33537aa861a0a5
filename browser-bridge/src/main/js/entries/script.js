// softgl.js: the classic script. It also runs, by its own source, in the workers that the page starts.
import { prelude } from 'softgl:embedded';
import { WORKER_NAME } from '#worker/name.js';
import { serve } from '#worker/serve.js';
import { api, installed } from '../browser/api.js';
import { inWorker } from '../canvas/scope.js';

if (prelude) prelude.receive(api);
else if (inWorker && Reflect.get(globalThis, 'name') === WORKER_NAME) serve();
else if (!installed()) api.install();
