// MapLibre GL on WebGL 2: fills, dashed lines, a heat map, extruded buildings and labels, on a tilted map.
import { Map, setWorkerUrl } from 'maplibre-gl';
import worker from 'maplibre-gl/dist/maplibre-gl-worker.mjs' with { type: 'text' };
import { town } from './geography.js';
import { replaceWithBox } from './kit.js';

const layer = (id, type, source, paint, rest) => ({ id, type, source, paint, ...rest });

const LAYERS = [
  { id: 'land', type: 'background', paint: { 'background-color': '#ece6da' } },
  layer('parks', 'fill', 'parks', { 'fill-color': '#9ccf8a' }),
  layer('roads', 'line', 'roads', {
    'line-color': ['case', ['get', 'isMain'], '#f0a84a', '#fff'],
    'line-width': ['case', ['get', 'isMain'], 8, 4],
  }),
  layer('river', 'fill', 'river', { 'fill-color': '#6db3e0', 'fill-opacity': 0.9 }),
  layer('banks', 'line', 'river', { 'line-color': '#24608c', 'line-width': 2, 'line-dasharray': [3, 2] }),
  layer('heat', 'heatmap', 'stops', { 'heatmap-radius': 70, 'heatmap-opacity': 0.5 }),
  layer('buildings', 'fill-extrusion', 'buildings', {
    'fill-extrusion-height': ['get', 'height'],
    'fill-extrusion-color': ['interpolate', ['linear'], ['get', 'height'], 10, '#f4efe8', 160, '#5866b8'],
  }),
  layer('stops', 'circle', 'stops', {
    'circle-color': '#d9365e',
    'circle-stroke-width': 2,
    'circle-stroke-color': '#fff',
  }),
  layer(
    'names',
    'symbol',
    'stops',
    { 'text-halo-color': '#fff', 'text-halo-width': 1.5 },
    { layout: { 'text-field': ['get', 'name'], 'text-font': ['sans-serif'], 'text-offset': [0, -1.2] } },
  ),
];

export default async (canvas) => {
  setWorkerUrl(URL.createObjectURL(new Blob([worker], { type: 'text/javascript' })));
  const sources = Object.fromEntries(Object.entries(town()).map(([name, data]) => [name, { type: 'geojson', data }]));
  const map = new Map({
    container: replaceWithBox(canvas),
    style: { version: 8, sources, layers: LAYERS },
    zoom: 15.2,
    pitch: 50,
    fadeDuration: 0,
    attributionControl: false,
  });
  await new Promise((resolve, reject) => {
    map.on('idle', resolve);
    map.on('error', ({ error }) => reject(error));
  });
  return {
    gl: map.getCanvas().getContext('webgl2'),
    // Too small a turn to bring in a tile that is not loaded yet.
    frame: (t) => map.setBearing(0.01 * t).redraw(),
  };
};
