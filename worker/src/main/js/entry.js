// The script of a worker that is started from a blob.
import { serve } from './serve.js';

serve();
