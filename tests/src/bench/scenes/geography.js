// A made-up town as GeoJSON, for the maps.
import { random } from './kit.js';

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (features) => ({ type: 'FeatureCollection', features });

/** From a grid of blocks to degrees, with a bend. */
const place = (x, y) => [0.001 * (x + 0.8 * Math.sin(0.25 * y)), 0.001 * (y + 0.6 * Math.sin(0.2 * x))];
const riverAt = (x) => 2.5 * Math.sin(0.22 * x) - 2;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const box = (x, y, size) => [
  [place(x, y), place(x + size, y), place(x + size, y + size), place(x, y + size), place(x, y)],
];

export function town() {
  const next = random();
  const [buildings, parks, stops] = [[], [], []];
  for (const x of range(-14, 13)) {
    for (const y of range(-12, 15)) {
      if (Math.abs(y + 0.5 - riverAt(x + 0.5)) < 1.5) continue;
      const luck = next();
      const height = 10 + (220 * next() ** 2) / (1 + 0.03 * (x * x + y * y));
      if (luck < 0.15) parks.push(feature('Polygon', box(x + 0.1, y + 0.1, 0.8)));
      else buildings.push(feature('Polygon', box(x + 0.22, y + 0.22, 0.56), { height }));
      if (luck < 0.06) stops.push(feature('Point', place(x + 0.5, y + 0.5), { name: `Park ${stops.length + 1}` }));
    }
  }
  const line = (points, properties) => feature('LineString', points, properties);
  const roads = range(-14, 14).flatMap((i) => [
    line(
      range(-12, 16).map((y) => place(i, y)),
      { isMain: i % 5 === 0 },
    ),
    line(
      range(-14, 14).map((x) => place(x, i + 2)),
      { isMain: i % 6 === 0 },
    ),
  ]);
  const bank = (side) => range(-20, 20).map((x) => place(side * x, riverAt(side * x) + 0.8 * side));
  const river = feature('Polygon', [[...bank(1), ...bank(-1), bank(1)[0]]]);
  return {
    buildings: collection(buildings),
    parks: collection(parks),
    stops: collection(stops),
    roads: collection(roads),
    river: collection([river]),
  };
}
