// What runs before the page's script in each worker that the page starts. The bundle carries it as text.
import { preludeStart } from 'softgl:embedded';
import { awaitStart, prepareWorker } from '../realms/prelude.js';

if (preludeStart) prepareWorker(preludeStart);
else awaitStart();
