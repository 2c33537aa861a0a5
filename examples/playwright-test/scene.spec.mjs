// Only this import differs from a plain Playwright test. Usage: CHROMIUM=/path/to/chromium npx playwright test
import { expect, test } from 'softgl/playwright-test';

const url = new URL('../browser-tests/page.html', import.meta.url).href;

test.use({ launchOptions: { executablePath: process.env.CHROMIUM } });

test('the page is drawn by SoftGL', async ({ page }) => {
  await page.goto(url);
  expect(await page.evaluate('SoftGL.info(gl)')).toEqual({ placement: 'inline', threads: 1 });
});

test('so is one that a test opens itself', async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.evaluate('gl.getParameter(gl.VERSION)')).toContain('SoftGL');
  await page.close();
});

test.describe('without float textures', () => {
  test.use({ softgl: { withoutExtensions: ['OES_texture_float'] } });

  test('the page is not offered them', async ({ page }) => {
    await page.goto(url);
    const offered = await page.evaluate(`new OffscreenCanvas(1, 1).getContext('webgl').getSupportedExtensions()`);
    expect(offered).toContain('OES_texture_half_float');
    expect(offered).not.toContain('OES_texture_float');
  });
});
