// Runs seeded random sequences of calls, and compares what two implementations answered.
/* global scopeFor */
import './setup.js';
import { drainErrors, nameObject, queriedState, show } from './state.js';
import { callsOf, KINDS, LEFT_OUT } from './vocabulary.js';

const CALLS_BETWEEN_STATES = 50;

/** One context, and the objects made in it so far. Which calls are made depends on the seed and on no answer. */
class Sequence {
  #objects = {};
  #steps = [];

  constructor(version, seed) {
    this.version = version;
    this.random = seed;
    this.scope = scopeFor(version);
  }

  run(length) {
    const calls = callsOf(this.version);
    this.#setScene();
    for (let count = 1; count <= length; count++) {
      const [name, ...kinds] = this.#pick(calls);
      const values = [];
      for (const kind of kinds) values.push(kind[0] === '=' ? values.at(kind.slice(1) || -1) : this.#value(kind));
      // A call with one argument spoilt comes first, so the call itself then shows whether that was its only fault.
      const position = this.#below(kinds.length);
      const wrong = this.#words(kinds[position]).wrong;
      if (wrong.length > 0 && name in this.scope.gl && this.#below(2) === 0) {
        this.#call(name, values.with(position, this.#pick(wrong)), true);
      }
      this.#call(name, values, false);
      if (count % CALLS_BETWEEN_STATES === 0) this.#steps.push({ state: queriedState(this.scope.gl) });
    }
    const isSoftGL = this.scope.getParameter(this.scope.VENDOR) === 'SoftGL';
    this.scope.close();
    return { isSoftGL, steps: this.#steps };
  }

  #setScene() {
    const { scope } = this;
    const declarations = 'uniform vec4 tint; uniform sampler2D picture;';
    if (this.version === 2) {
      this.#keep(scope.use('uniform Light { vec4 light; };', 'light'));
      this.#keep(scope.capture(['gl_Position'], scope.INTERLEAVED_ATTRIBS));
      for (const kind of ['VertexArray', 'Sampler', 'Query', 'TransformFeedback']) this.#keep(scope[`create${kind}`]());
      scope.bindBufferBase(scope.TRANSFORM_FEEDBACK_BUFFER, 0, this.#keep(scope.buffer(scope.ARRAY_BUFFER, 1024)));
    }
    this.#keep(scope.use(declarations, 'tint * texture(picture, vec2(0))'));
    this.#keep(scope.uniform('tint'));
    this.#keep(scope.uniform('picture'));
    this.#keep(scope.buffer(scope.ELEMENT_ARRAY_BUFFER, 1024));
    this.#keep(scope.buffer(scope.ARRAY_BUFFER, 1024));
    scope.vertexAttribPointer(0, 2, scope.FLOAT, false, 0, 0);
    scope.enableVertexAttribArray(0);
    this.#keep(scope.renderbuffer(scope.RGBA4, 4, 4));
    this.#objects.Image = [this.#keep(scope.image(4, 4)), this.#keep(scope.image(4, 4))];
    this.#keep(scope.framebuffer(this.#objects.Image[0]));
  }

  #call(name, words, isSpoilt) {
    const { scope } = this;
    const values = words.map((word) => this.#meaning(word));
    if (LEFT_OUT[name]?.(scope.gl)) {
      this.#steps.push({ call: name, result: 'left out' });
      return;
    }
    const result = scope[name](...values);
    if (/^create/.test(name) || !(name in scope.gl)) this.#keep(result);
    if (name === 'image') this.#objects.Image.push(result);
    const error = scope.getError();
    drainErrors(scope.gl);
    const call = `${name}(${words.map((word) => (typeof word === 'string' ? word : show(word)))})`;
    this.#steps.push({ call, error, isSpoilt, result: show(result) });
  }

  #keep(object) {
    const kind = object.constructor.name.replace(/^WebGL(Uniform)?|Object$/g, '');
    nameObject(object, kind + (this.#objects[kind] ??= []).push(object));
    return object;
  }

  #value(kind) {
    if (kind[0] === '[') return Array.from({ length: this.#pick([1, 4, 4]) }, () => this.#value(kind.slice(1, -1)));
    if (!/^[A-Z][a-z]/.test(kind)) return this.#pick(this.#words(kind).plausible);
    if (kind.endsWith('?') && this.#below(4) === 0) return 'null';
    return this.#pick(this.#objects[kind.replace('?', '')].slice(-3));
  }

  #words(kind) {
    const split = (text = '') => text.match(/\S+/g) ?? [];
    const [known, wrong] = (KINDS[kind] ?? kind ?? '').split('|');
    const [always, added] = known.split('+').map((text) => split(text));
    return this.version === 2
      ? { plausible: always.concat(added ?? []), wrong: split(wrong) }
      : { plausible: always, wrong: split(wrong).concat(added ?? []) };
  }

  #meaning(word) {
    if (Array.isArray(word)) {
      const list = word.map((element) => this.#meaning(element));
      return word[0] === 'UNSIGNED_BYTE' ? Uint8Array.from(list) : list;
    }
    if (typeof word !== 'string') return word;
    return word === 'data' ? new Uint8Array(1024) : (this.scope[word] ?? JSON.parse(word));
  }

  #below(bound) {
    this.random = (Math.imul(this.random, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.random / 2 ** 32) * bound);
  }

  #pick(list) {
    return list[this.#below(list.length)];
  }
}

export const record = (version, seed, length) => new Sequence(version, seed).run(length);

export const compare = (ours, theirs) => ({
  areSoftGL: [ours.isSoftGL, theirs.isSoftGL],
  accepted: ours.steps.filter((step) => step.error === 0).length,
  differences: differencesOf(ours.steps, theirs.steps),
});

/** A line for each, up to the first after which the two may be in different states. */
function differencesOf(ours, theirs) {
  const differences = [];
  for (const [index, step] of ours.entries()) {
    const other = theirs[index];
    const note = (what, a, b) => differences.push(`step ${index}: ${what} is ${a}, and in SwiftShader ${b}`);
    if (step.state) {
      const keys = Object.keys({ ...step.state, ...other.state }).filter((key) => step.state[key] !== other.state[key]);
      for (const key of keys) note(key, step.state[key], other.state[key]);
      if (keys.length > 0) break;
    } else if (!step.error !== !other.error) {
      note(`the error of ${step.call}`, step.error, other.error);
      break;
    } else if (step.error !== other.error) {
      // GL lets a call with several faults report any of them.
      if (step.isSpoilt && !ours[index + 1].error) note(`the error of ${step.call}`, step.error, other.error);
    } else if (step.result !== other.result) {
      note(step.call, step.result, other.result);
    }
  }
  return differences;
}
