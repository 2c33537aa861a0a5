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
}

/** Playwright's `test`, with SoftGL in every page. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & SoftGLOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
>;
