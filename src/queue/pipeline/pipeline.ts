import { wait } from '../../commands/wait.js';
import { checkFunction, checkLimit, checkOptions } from '../../errors/refuse.js';
import { when } from '../../flow/branching/when.js';
import { recover } from '../../flow/failure/recover.js';
import type { ItemFunction } from '../../flow/items/each.js';
import { checkSource, type Feed, type Source, SourceFeed } from '../../flow/items/source.js';
import type { Pool } from '../../flow/pool.js';
import type { Command, Step, StepContext } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import type { CommandQueue } from '../command-queue.js';
import { Drain } from './drain.js';
import { FlatStage, SKIP, type Stage, StagedFeed, type Work, WorkStage } from './stages.js';
import type { Pipeline, PipelineOptions } from './types.js';
import { checkWritable, type NodeWritable, writeTo } from './writer.js';

type Fn = ItemFunction<unknown>;

function bind(work: Fn, item: unknown, index: number): Step {
  return (context) => work(item, index, context);
}

/** The arguments of `pipeline`, checked and filled in. */
interface Settings extends PipelineOptions {
  readonly source: Source<unknown>;
  readonly limit: number;
}

/** Makes a stage for one run. Pipelines that begin alike share the links of that beginning. */
interface Link {
  readonly previous: Link | undefined;
  open(pool: Pool<unknown>): Stage;
}

/** `Pipeline` without its types, which change from stage to stage. */
class Stages {
  readonly #settings: Settings;
  readonly #last: Link | undefined;

  constructor(settings: Settings, last?: Link) {
    this.#settings = settings;
    this.#last = last;
  }

  map(transform: Fn): Stages {
    return this.#work(transform, (value) => value);
  }

  filter(test: Fn): Stages {
    return this.#work(test, (passes, item) => (passes ? item : SKIP));
  }

  flat(): Stages {
    return this.#then((pool) => new FlatStage(pool, this.#settings.onItemFailed));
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
      const totals = this.#with({ limit: 1 }).map((...rest) => reducer(total, ...rest));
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
    return this.#answering(true, test).#first(() => true, false);
  }

  every(test: Fn): Command<boolean> {
    return this.#answering(false, test).#first(() => false, true);
  }

  into(destination: CommandQueue | WritableStream | NodeWritable): Command<void> {
    // Not `instanceof`, which would bring the whole queue into a bundle that only has streams.
    if (typeof (destination as CommandQueue | undefined)?.add === 'function') {
      const add: Fn = (item, _, { signal }) =>
        (destination as CommandQueue).add(item as Step, { signal });
      return this.#work(add, () => SKIP).#first(() => {}, undefined);
    }
    const stream = checkWritable(destination as WritableStream | NodeWritable);
    // A failed write breaks the stream, so leaving that one item out would not help.
    const writer = this.#with({ limit: 1, onItemFailed: undefined });
    const writeAll = (write: Fn): Command =>
      writer.#work(write, () => SKIP).#first(() => {}, undefined);
    return writeTo(stream, writeAll);
  }

  #open(pool: Pool<unknown>): Feed {
    const stages: Stage[] = [];
    for (let link = this.#last; link; link = link.previous) stages.push(link.open(pool));
    return new StagedFeed(new SourceFeed(pool, this.#settings.source), stages.reverse());
  }

  #then(open: Link['open']): Stages {
    return new Stages(this.#settings, { previous: this.#last, open });
  }

  /** The same stages, with other settings for those that follow. */
  #with(changes: Partial<Settings>): Stages {
    return new Stages({ ...this.#settings, ...changes }, this.#last);
  }

  /** Keeps the items for which `test` gives `answer`, in the order in which the answers come. */
  #answering(answer: boolean, test: Fn): Stages {
    return this.#work(test, (value, item) => (Boolean(value) === answer ? item : SKIP), false);
  }

  #work(work: Fn, pass: Work['pass'], ordered = true): Stages {
    checkFunction('function', work);
    const { limit, onItemFailed } = this.#settings;
    const step: Work['step'] = (item, index) => {
      if (!onItemFailed) return bind(work, item, index);
      return recover(bind(work, item, index), (error) => {
        onItemFailed(error, item);
        return SKIP;
      });
    };
    return this.#then((pool) => new WorkStage(pool, { limit, ordered, step, pass }));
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
  return new Stages({ source, limit, onItemFailed }) as Pipeline<T>;
}
