// @playwright/test, with SoftGL in every page.
const { addSoftGL, awaitFrames } = require('./automation.cjs');

// A package that is installed as a link does not see its user's other packages.
const playwright = require(require.resolve('@playwright/test', { paths: [__dirname, process.cwd()] }));

/** Those of the test or hook that is running. */
let options;
/** What the consoles of the running test's pages have said of findings. */
const findings = new Set();
const watched = new WeakSet();

async function prepare(context, settings) {
  await addSoftGL(context, settings);
  if (watched.has(context)) return;
  watched.add(context);
  // The console outlives a page's documents, and hears its frames and workers.
  context.on('console', (message) => message.text().startsWith('SoftGL finding') && findings.add(message.text()));
}

exports.test = playwright.test.extend({
  softgl: [{}, { option: true }],
  failOnFindings: [false, { option: true }],
  _softglOptions: [
    async ({ softgl, failOnFindings }, use) => {
      findings.clear();
      await use((options = failOnFindings ? { ...softgl, checks: true } : softgl));
      const allowed = [failOnFindings.except ?? []].flat();
      const left = [...findings].filter((text) => !allowed.some((pattern) => text.search(pattern) >= 0));
      if (failOnFindings && left.length > 0) throw new Error(left.join('\n'));
    },
    { auto: 'all-hooks-included', box: true },
  ],
  // Also for the contexts and pages that a test or a hook makes for itself.
  browser: [
    async ({ browser }, use, { project }) => {
      const { newContext } = browser;
      browser.newContext = async (...values) => {
        const context = await newContext.apply(browser, values);
        await prepare(context, options ?? project.use.softgl);
        return context;
      };
      await use(browser);
      browser.newContext = newContext;
    },
    { scope: 'worker' },
  ],
  // A context that the runner reuses, or that another fixture supplies, does not come from newContext.
  async context({ context, _softglOptions, failOnFindings }, use) {
    await prepare(context, _softglOptions);
    await use(context);
    // A frame is checked by the time that it is shown.
    if (failOnFindings) await Promise.all(context.pages().map(awaitFrames));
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
