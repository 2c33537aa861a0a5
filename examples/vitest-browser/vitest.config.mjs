// Vitest's browser mode. Usage: CHROMIUM=/path/to/chromium npx vitest
import { playwright } from '@vitest/browser-playwright';

const provider = playwright({ launchOptions: { executablePath: process.env.CHROMIUM } });

export default {
  test: {
    setupFiles: ['setup.mjs'],
    browser: { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] },
  },
};
