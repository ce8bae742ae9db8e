import { invalid, refuse } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import { watched } from '../../kernel/callbacks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { isRecord } from '../definition/compile.js';

/** The fields of a context, or a function that makes them. */
export type ContextSource = object | undefined;

/** `context` with the fields of `changes`; itself, if none of them differs. */
export function merge(context: object, changes: unknown, what: string): object {
  if (changes === undefined) return context;
  if (!isRecord(changes) || changes instanceof Promise) {
    refuse(`result of ${what}`, changes, 'an object of fields');
  }
  const differs = (key: string): boolean =>
    !Object.hasOwn(context, key) || !Object.is(changes[key], context[key as keyof object]);
  return Object.keys(changes).some(differs) ? Object.freeze({ ...context, ...changes }) : context;
}

/** The fields that `source` gives. Throws what a function throws. */
function fieldsOf(source: ContextSource, life: Lifecycle): object | undefined {
  if (typeof source !== 'function') return source;
  const fields: unknown = watched(life, source());
  return isRecord(fields) && !(fields instanceof Promise)
    ? fields
    : refuse('result of context', fields, 'an object, as in () => ({ hp: 9 })');
}

/** The option `context`. A release ignored it, whatever it held, so a bad one cannot be refused. */
export function checkContextOption(context: unknown): ContextSource {
  if (context === undefined || isRecord(context) || typeof context === 'function') return context;
  warn(invalid('context', context, 'an object, or a function that returns one'));
  return undefined;
}

/** Makes the context of each start: the definition's, then the options', each laid over the last. */
export class InitialContext {
  readonly #sources: ContextSource[];
  readonly #life: Lifecycle;
  /** The context before the first start, which that start takes over. */
  readonly first: object;
  #used = false;
  #ofStart: ContextSource;

  constructor(sources: ContextSource[], life: Lifecycle) {
    this.#sources = sources;
    this.#life = life;
    this.first = this.#make();
  }

  /** For a start that is given `option`. Without one it keeps that of the last start. */
  next(option: ContextSource = this.#ofStart): object {
    const fresh = this.#used && this.#sources.some((source) => typeof source === 'function');
    const base = fresh ? this.#make() : this.first;
    const context = merge(base, fieldsOf(option, this.#life), 'context');
    this.#used = true;
    this.#ofStart = option;
    return context;
  }

  #make(): object {
    let context = {};
    for (const source of this.#sources) context = { ...context, ...fieldsOf(source, this.#life) };
    return Object.freeze(context);
  }
}
