// @playwright/test, with SoftGL in every page.
const { addSoftGL } = require('./automation.cjs');

// A package that is installed as a link does not see its user's other packages.
const playwright = require(require.resolve('@playwright/test', { paths: [__dirname, process.cwd()] }));

/** Those of the test or hook that is running. */
let options;

exports.test = playwright.test.extend({
  softgl: [{}, { option: true }],
  _softglOptions: [({ softgl }, use) => use((options = softgl)), { auto: 'all-hooks-included', box: true }],
  // Also for the contexts and pages that a test or a hook makes for itself.
  browser: [
    async ({ browser }, use, { project }) => {
      const { newContext } = browser;
      browser.newContext = async (...values) => {
        const context = await newContext.apply(browser, values);
        await addSoftGL(context, options ?? project.use.softgl);
        return context;
      };
      await use(browser);
      browser.newContext = newContext;
    },
    { scope: 'worker' },
  ],
  // A context that the runner reuses, or that another fixture supplies, does not come from newContext.
  async context({ context, softgl }, use) {
    await addSoftGL(context, softgl);
    await use(context);
  },
});

// One by one, so that an ES module can import them by name.
exports.chromium = playwright.chromium;
exports.defineConfig = playwright.defineConfig;
exports.devices = playwright.devices;
exports.errors = playwright.errors;
exports.expect = playwright.expect;
exports.firefox = playwright.firefox;
exports.mergeExpects = playwright.mergeExpects;
exports.mergeTests = playwright.mergeTests;
exports.request = playwright.request;
exports.selectors = playwright.selectors;
exports.webkit = playwright.webkit;
