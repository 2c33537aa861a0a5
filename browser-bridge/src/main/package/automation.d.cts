import type { Options } from './common.cjs';

/**
 * Adds SoftGL to every document that a Playwright page or browser context, or a Puppeteer page, loads from now on.
 * Here the defaults are `mode: 'always'` and `workers: 0`.
 */
export function addSoftGL(target: object, options?: Options): Promise<void>;
