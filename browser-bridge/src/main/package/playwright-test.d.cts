import type {
  PlaywrightTestArgs,
  PlaywrightTestOptions,
  PlaywrightWorkerArgs,
  PlaywrightWorkerOptions,
  TestType,
} from '@playwright/test';
import type { Options } from './common.cjs';

export * from '@playwright/test';

export interface SoftGLOptions {
  /** The options of `addSoftGL`. */
  softgl: Options;
  /** Turns checks on, and fails a test whose pages have a finding, unless a pattern occurs in its message or line. */
  failOnFindings: boolean | { except: RegExp | RegExp[] };
}

/** Playwright's `test`, with SoftGL in every page. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & SoftGLOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
>;
