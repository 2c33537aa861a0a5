// OpenLayers' WebGL vector layer on WebGL 1: polygons, lines and symbols.
import Map from 'ol/Map.js';
import View from 'ol/View.js';
import GeoJSON from 'ol/format/GeoJSON.js';
import WebGLVectorLayer from 'ol/layer/WebGLVector.js';
import VectorSource from 'ol/source/Vector.js';
import { town } from './geography.js';
import { replaceWithBox } from './kit.js';

const STYLES = {
  parks: { 'fill-color': '#9ccf8a' },
  roads: { 'stroke-color': '#f0a84a', 'stroke-width': 4 },
  river: { 'fill-color': '#6db3e0', 'stroke-color': '#24608c', 'stroke-width': 2, 'stroke-line-dash': [8, 6] },
  buildings: { 'fill-color': ['interpolate', ['linear'], ['get', 'height'], 10, '#d8d0c4', 160, '#5866b8'] },
  stops: {
    'circle-radius': 8,
    'circle-fill-color': '#d9365e',
    'circle-stroke-color': '#fff',
    'circle-stroke-width': 2,
  },
};

export default async (canvas) => {
  const layers = Object.entries(town()).map(([name, data]) => {
    const features = new GeoJSON().readFeatures(data, { featureProjection: 'EPSG:3857' });
    return new WebGLVectorLayer({
      source: new VectorSource({ features }),
      style: STYLES[name],
      disableHitDetection: true,
    });
  });
  const view = new View({ center: [0, 0], zoom: 16, constrainRotation: false });
  const map = new Map({ target: replaceWithBox(canvas), layers, view, controls: [] });
  await new Promise((resolve) => map.once('rendercomplete', resolve));
  return {
    gl: layers[0].getRenderer().helper.getGL(),
    frame(t) {
      view.setRotation(0.005 * t);
      map.renderSync();
    },
  };
};
