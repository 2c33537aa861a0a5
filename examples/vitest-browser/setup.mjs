import { install } from 'softgl';

install({ mode: 'always', workers: 0 });
