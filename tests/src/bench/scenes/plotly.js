// Plotly on WebGL 1, through regl: 20,000 markers of several shapes, and filled and dashed lines.
import Plotly from 'plotly.js-gl2d-dist-min';
import { random, replaceWithBox } from './kit.js';

export default async (canvas) => {
  const next = random();
  const bell = () => next() + next() + next() - 1.5;
  const clouds = ['circle', 'diamond', 'cross', 'square'].map((symbol, i) => {
    const x = Array.from({ length: 5000 }, () => 2 + 2 * i + 1.5 * bell());
    const y = x.map((value) => 5 + Math.sin(value) + (i % 2) + bell());
    return { type: 'scattergl', mode: 'markers', x, y, marker: { symbol, size: 7, opacity: 0.4 } };
  });
  const x = Array.from({ length: 400 }, (_, i) => i / 40);
  const lines = [
    { y: x.map((value) => 1.5 + Math.sin(3 * value) * Math.cos(value)), fill: 'tozeroy', line: { width: 3 } },
    { y: x.map((value) => 2.5 + 0.5 * Math.cos(2 * value)), line: { width: 4, dash: 'dash' } },
  ].map((trace) => ({ type: 'scattergl', mode: 'lines', x, ...trace }));

  const box = replaceWithBox(canvas);
  // Axes and buttons are SVG, which is not WebGL's to draw.
  const layout = {
    showlegend: false,
    xaxis: { visible: false },
    yaxis: { visible: false },
    margin: { l: 40, r: 10, t: 10, b: 30 },
  };
  await Plotly.newPlot(box, [...clouds, ...lines], layout, { plotGlPixelRatio: 1, displayModeBar: false });
  return {
    gl: box.querySelector('.gl-canvas-context').getContext('webgl'),
    frame: (t) => Plotly.relayout(box, { 'xaxis.range': [0.01 * t, 10] }),
  };
};
