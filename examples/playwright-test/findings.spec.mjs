// A test that fails if a shader does something undefined.
import { expect, test } from 'softgl/playwright-test';

test.use({ failOnFindings: true, launchOptions: { executablePath: process.env.CHROMIUM } });

/** Runs in the page. Draws one point, whose red is an expression of x = -1. */
function drawPoint(red) {
  const gl = document.body.appendChild(document.createElement('canvas')).getContext('webgl');
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, 'void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 8.0; }'],
    [gl.FRAGMENT_SHADER, `void main() { lowp float x = -1.0; gl_FragColor = vec4(${red}, 0, 0, 1); }`],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.drawArrays(gl.POINTS, 0, 1);
  return globalThis.SoftGL.explain(gl, 150, 75).color;
}

test('a sound shader passes', async ({ page }) => {
  expect(await page.evaluate(drawPoint, 'x * x')).toEqual([255, 0, 0, 255]);
});

test('pow of a negative number fails, though it looks the same here', async ({ page }) => {
  test.fail();
  await page.evaluate(drawPoint, 'pow(x, 2.0)');
});

test.describe('with a finding that is known', () => {
  test.use({ failOnFindings: { except: /pow\(x, 2/ } });

  test('it passes', async ({ page }) => {
    await page.evaluate(drawPoint, 'pow(x, 2.0)');
  });
});
