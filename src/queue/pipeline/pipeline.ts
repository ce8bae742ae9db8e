import { wait } from '../../commands/wait.js';
import { checkFunction, checkLimit, checkOptions } from '../../errors/refuse.js';
import { when } from '../../flow/branching/when.js';
import { recover } from '../../flow/failure/recover.js';
import type { ItemFunction } from '../../flow/items/each.js';
import { checkSource, type Source, SourceFeed } from '../../flow/items/source.js';
import type { Command, Step, StepContext } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import type { CommandQueue } from '../command-queue.js';
import { Drain, type Opener } from './drain.js';
import { FlatFeed, SKIP, type Work, WorkFeed } from './stages.js';
import type { Pipeline, PipelineOptions } from './types.js';
import { checkWritable, type NodeWritable, writeTo } from './writer.js';

type Fn = ItemFunction<unknown>;

function bind(work: Fn, item: unknown, index: number): Step {
  return (context) => work(item, index, context);
}

/** `Pipeline` without its types, which change from stage to stage. */
class Stages {
  readonly #open: Opener;
  readonly #limit: number;
  readonly #onItemFailed: PipelineOptions['onItemFailed'];

  constructor(open: Opener, limit: number, onItemFailed?: PipelineOptions['onItemFailed']) {
    this.#open = open;
    this.#limit = limit;
    this.#onItemFailed = onItemFailed;
  }

  map(transform: Fn): Stages {
    return this.#work(transform, (value) => value);
  }

  filter(test: Fn): Stages {
    return this.#work(test, (passes, item) => (passes ? item : SKIP));
  }

  flat(): Stages {
    return this.#then((pool) => new FlatFeed(pool, this.#open(pool)));
  }

  tap(effect: Fn): Stages {
    return this.#work(effect, (_, item) => item);
  }

  delay(duration: Duration): Stages {
    const milliseconds = toMilliseconds(duration, 'delay');
    return this.tap(() => wait(milliseconds));
  }

  branch(test: Fn, then: Fn, otherwise: Fn = (item) => item): Stages {
    for (const work of [test, then, otherwise]) checkFunction('function', work);
    return this.map((item, index) =>
      when(bind(test, item, index), bind(then, item, index), bind(otherwise, item, index)),
    );
  }

  toArray(): Command<unknown[]> {
    return new Drain((pool) => {
      const items: unknown[] = [];
      return [this.#open(pool), { take: (item) => !items.push(item), result: () => items }];
    });
  }

  reduce(
    reducer: (total: unknown, item: unknown, index: number, context: StepContext) => unknown,
    initial: unknown,
  ): Command {
    checkFunction('reducer', reducer);
    return new Drain((pool) => {
      let total = initial;
      const totals = new Stages(this.#open, 1).map((...rest) => reducer(total, ...rest));
      const take = (next: unknown): boolean => {
        total = next;
        return false;
      };
      return [totals.#open(pool), { take, result: () => total }];
    });
  }

  find(test: Fn): Command {
    return this.filter(test).#first((item) => item, undefined);
  }

  some(test: Fn): Command<boolean> {
    return this.filter(test).#first(() => true, false);
  }

  every(test: Fn): Command<boolean> {
    return this.#work(test, (passes, item) => (passes ? SKIP : item)).#first(() => false, true);
  }

  into(destination: CommandQueue | WritableStream | NodeWritable): Command<void> {
    // Not `instanceof`, which would bring the whole queue into a bundle that only has streams.
    if (typeof (destination as CommandQueue | undefined)?.add === 'function') {
      const add: Fn = (item, _, { signal }) =>
        (destination as CommandQueue).add(item as Step, { signal });
      return this.#work(add, () => SKIP).#first(() => {}, undefined);
    }
    const stream = checkWritable(destination as WritableStream | NodeWritable);
    const writeAll = (write: Fn): Command =>
      new Stages(this.#open, 1).#work(write, () => SKIP).#first(() => {}, undefined);
    return writeTo(stream, writeAll);
  }

  #then(open: Opener): Stages {
    return new Stages(open, this.#limit, this.#onItemFailed);
  }

  #work(work: Fn, pass: Work['pass']): Stages {
    checkFunction('function', work);
    const onItemFailed = this.#onItemFailed;
    const step: Work['step'] = (item, index) => {
      if (!onItemFailed) return bind(work, item, index);
      return recover(bind(work, item, index), (error) => {
        onItemFailed(error, item);
        return SKIP;
      });
    };
    const stage = { limit: this.#limit, step, pass };
    return this.#then((pool) => new WorkFeed(pool, this.#open(pool), stage));
  }

  /** Ends with what `found` makes of the first item, or with `otherwise` if there is none. */
  #first<T>(found: (item: unknown) => T, otherwise: T): Command<T> {
    return new Drain((pool) => {
      let result = otherwise;
      const take = (item: unknown): boolean => {
        result = found(item);
        return true;
      };
      return [this.#open(pool), { take, result: () => result }];
    });
  }
}

/**
 * Describes work on a sequence of items: in order, lazily, and with back-pressure.
 *
 * @example
 * pipeline(urls, { limit: 4 }).map((url) => fetch(url)).filter((reply) => reply.ok).toArray();
 */
export function pipeline<T>(source: Source<T>, options: PipelineOptions = {}): Pipeline<T> {
  const { limit = 1, onItemFailed } = checkOptions(options, ['limit', 'onItemFailed']);
  checkSource(source);
  checkLimit('limit', limit);
  if (onItemFailed !== undefined) checkFunction('onItemFailed', onItemFailed);
  return new Stages((pool) => new SourceFeed(pool, source), limit, onItemFailed) as Pipeline<T>;
}
