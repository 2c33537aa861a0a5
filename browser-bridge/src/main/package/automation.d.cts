import type { Options } from './common.cjs';

/**
 * Adds SoftGL to a Playwright page or browser context, or a Puppeteer page: to its documents now and later, their workers
 * and their popups. Here the defaults are `mode: 'always'` and `workers: 0`.
 */
export function addSoftGL(target: object, options?: Options): Promise<void>;
