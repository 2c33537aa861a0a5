// Lists what made a pixel. All text enters the document as text nodes, never as markup.
import { create } from '../shell/page.js';
import { showValue, swatch } from '../shell/picking.js';

const OUTCOMES = {
  passed: 'passed',
  culled: 'culled',
  discarded: 'discarded',
  'failed-scissor': 'outside the scissor box',
  'failed-stencil': 'failed the stencil test',
  'failed-depth': 'failed the depth test',
};

/** @param {import('softgl:types').PixelHistory} history */
export function listEvents({ events, complete }) {
  const items = events.map((event) => {
    const isPassed = event.outcome === 'passed';
    const summary = create(
      'summary',
      {},
      create('b', {}, nameOf(event)),
      event.target ? `into image ${event.target.id}, ${event.target.format}` : '',
      create('span', { className: isPassed ? 'is-right' : '' }, OUTCOMES[event.outcome]),
      isPassed ? colorOf(event, event.after) : '',
    );
    const facts = factsOf(event).flatMap(([name, value]) => [create('dt', {}, name), create('dd', {}, value)]);
    return create('li', {}, create('details', {}, summary, create('dl', {}, ...facts)));
  });
  const last = events.map(({ outcome }) => outcome).lastIndexOf('passed');
  items[last]?.querySelector('details')?.toggleAttribute('open');
  if (events.length === 0) items.push(create('li', { className: 'fine' }, 'Nothing was drawn here.'));
  if (!complete) items.push(create('li', { className: 'fine' }, 'There was more than could be kept.'));
  return items;
}

/** @type {(event: import('softgl:types').PixelHistory['events'][0], color: number[] | null) => string | Node} */
function colorOf({ target }, color) {
  if (!color) return '';
  return target?.format.endsWith('F') ? create('span', { className: 'swatch' }, showValue(color)) : swatch(color);
}

/** @param {import('softgl:types').PixelHistory['events'][0]} event */
function nameOf(event) {
  if (event.type !== 'draw') return `${event.type === 'clear' ? 'Clear' : 'Blit'} of ${event.buffers.join(', ')}`;
  const { draw, mode, index, instance } = event.primitive;
  return `Draw ${draw}, ${mode.split('_')[0].replace(/S$/, '').toLowerCase()} ${index}${instance ? `, instance ${instance}` : ''}`;
}

/**
 * @param {import('softgl:types').PixelHistory['events'][0]} event
 * @returns {[string, string | Node][]}
 */
function factsOf(event) {
  /** @type {[string, string | Node][]} */
  const common = [
    ['before', colorOf(event, event.before)],
    ['called from', event.caller?.replace(/\w+:\/\/[^)]*\//, '') ?? 'unknown'],
  ];
  if (event.type !== 'draw') return common;
  /** @type {(prefix: string, values: Record<string, import('softgl:types').ShaderValue>) => [string, string][]} */
  const rows = (prefix, values) => Object.entries(values).map(([name, value]) => [prefix + name, showValue(value)]);
  const stored = event.storedDepth === null ? '' : `, against ${event.storedDepth.toPrecision(6)}`;
  return [
    ...rows('in ', event.inputs),
    ...rows('out ', event.outputs),
    ['depth', event.depth.toPrecision(6) + stored],
    ...common,
  ];
}
