// The objects that a page holds. Their state is in private fields, so they have no properties of their own.
import { wasm } from '../core/java.js';
import { notOfType } from './conversions.js';

/** @typedef {import('../core/context.js').Context} Context */

/**
 * @typedef {object} State
 * @property {string} name of the interface
 * @property {Context} context
 * @property {number} handle for an extension, its index in the context
 */

/**
 * What the extensions of WebGL 1 call the objects that they add.
 *
 * @type {Record<string, string>}
 */
export const NAMES_IN_WEBGL_1 = {
  WebGLVertexArrayObject: 'WebGLVertexArrayObjectOES',
  WebGLQuery: 'WebGLTimerQueryEXT',
};

/** A constructor that returns its argument lets a subclass add private fields to any object. */
class Adopter {
  /** @param {object} target */
  constructor(target) {
    return target;
  }
}

/** @type {(value: unknown) => value is object} */
const isObject = (value) => typeof value === 'object' && value !== null;

class ContextBrand extends Adopter {
  #context;

  /**
   * @param {object} target
   * @param {Context} context
   */
  constructor(target, context) {
    super(target);
    this.#context = context;
  }

  /** @type {(value: unknown, version: number) => Context | undefined} */
  static of(value, version) {
    return isObject(value) && #context in value && value.#context.version === version ? value.#context : undefined;
  }
}

class ObjectBrand extends Adopter {
  #state;

  /**
   * @param {object} target
   * @param {State} state
   */
  constructor(target, state) {
    super(target);
    this.#state = state;
  }

  /** @type {(value: unknown) => State | undefined} */
  static of(value) {
    return isObject(value) && #state in value ? value.#state : undefined;
  }
}

class RecordBrand extends Adopter {
  #fields;

  /**
   * @param {object} target
   * @param {Record<string, unknown>} fields
   */
  constructor(target, fields) {
    super(target);
    this.#fields = fields;
  }

  /** @type {(value: unknown) => Record<string, unknown> | undefined} */
  static of(value) {
    return isObject(value) && #fields in value ? value.#fields : undefined;
  }
}

export const contextOf = ContextBrand.of;
export const objectOf = ObjectBrand.of;
/** The attributes of a WebGLActiveInfo or a WebGLShaderPrecisionFormat. */
export const fieldsOf = RecordBrand.of;

/** @type {(gl: object, context: Context) => object} */
export const brandContext = (gl, context) => new ContextBrand(gl, context);
/** @type {(target: object, state: State) => object} */
export const brandObject = (target, state) => new ObjectBrand(target, state);
/** @type {(target: object, fields: Record<string, unknown>) => object} */
export const brandRecord = (target, fields) => new RecordBrand(target, fields);

/** @type {(value: unknown, name: string) => State | undefined} */
export function extensionOf(value, name) {
  const state = objectOf(value);
  return state?.name === name ? state : undefined;
}

/** @type {(value: unknown, name: string, nullable: boolean) => number} */
export function toHandle(value, name, nullable) {
  const state = objectOf(value);
  if (state !== undefined && state.name === name) return state.handle;
  return value == null && nullable ? 0 : notOfType(name);
}

/** @type {Map<number, WeakRef<object>>} */
const wrappers = new Map();

const finalizer = new FinalizationRegistry((/** @type {number} */ handle) => {
  wrappers.delete(handle);
  wasm.release(handle);
});

/** @param {number} handle */
export function wrapperOf(handle) {
  return wrappers.get(handle)?.deref();
}

/**
 * The one wrapper of a WebGLObject.
 *
 * @param {State} state
 */
export function wrapObject(state) {
  const known = wrappers.get(state.handle);
  let wrapper = known?.deref();
  if (wrapper) return wrapper;
  // The old wrapper may be gone with its finalizer still to run.
  if (known) finalizer.unregister(known);
  const name = (state.context.version === 1 && NAMES_IN_WEBGL_1[state.name]) || state.name;
  wrapper = brandObject(state.context.interfaces.create(name), state);
  const reference = new WeakRef(wrapper);
  wrappers.set(state.handle, reference);
  finalizer.register(wrapper, state.handle, reference);
  return wrapper;
}

/** @type {(context: Context, handle: number) => object} */
export function wrapLocation(context, handle) {
  const name = 'WebGLUniformLocation';
  const wrapper = brandObject(context.interfaces.create(name), { name, context, handle });
  finalizer.register(wrapper, handle);
  return wrapper;
}
