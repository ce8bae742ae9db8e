import { wait } from '../../commands/wait.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, checkLimit, checkOptions, invalid, refuse } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import { when } from '../../flow/branching/when.js';
import { recover } from '../../flow/failure/recover.js';
import type { ItemFunction } from '../../flow/items/each.js';
import { checkSource, type Feed, type Source, SourceFeed } from '../../flow/items/source.js';
import type { Pool } from '../../flow/pool.js';
import { watched } from '../../kernel/callbacks.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Command, Step, StepContext } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';
import type { CommandQueue } from '../command-queue.js';
import { Drain } from './drain.js';
import {
  FlatStage,
  type ItemFailureHandler,
  SKIP,
  type Stage,
  StagedFeed,
  type Work,
  WorkStage,
} from './stages.js';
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

/** Names a method that has lost its `this`, and an argument too many. */
function checkCall(self: unknown, method: string, parameters: string, surplus: unknown[]): void {
  if (!(self instanceof Stages))
    refuse(`"this" of ${method}`, self, `pipeline(source).${method}()`);
  warnOfSurplus(surplus, `${method}(${parameters})`);
}

/** `Pipeline` without its types, which change from stage to stage. */
class Stages {
  readonly #settings: Settings;
  readonly #last: Link | undefined;

  constructor(settings: Settings, last?: Link) {
    this.#settings = settings;
    this.#last = last;
  }

  map(transform: Fn, ...surplus: []): Stages {
    checkCall(this, 'map', 'fn', surplus);
    return this.#work(transform, (value) => value);
  }

  filter(test: Fn, ...surplus: []): Stages {
    checkCall(this, 'filter', 'test', surplus);
    return this.#work(test, (passes, item) => (passes ? item : SKIP));
  }

  flat(...surplus: []): Stages {
    checkCall(this, 'flat', '', surplus);
    return this.#then((pool) => new FlatStage(pool, this.#failureHandlerIn(pool)));
  }

  tap(effect: Fn, ...surplus: []): Stages {
    checkCall(this, 'tap', 'fn', surplus);
    return this.#work(effect, (_, item) => item);
  }

  delay(duration: Duration, ...surplus: []): Stages {
    checkCall(this, 'delay', 'duration', surplus);
    const milliseconds = toMilliseconds(duration, 'delay');
    return this.tap(() => wait(milliseconds));
  }

  branch(test: Fn, then: Fn, otherwise: Fn = (item) => item, ...surplus: []): Stages {
    checkCall(this, 'branch', 'test, then, otherwise', surplus);
    for (const work of [test, then, otherwise]) checkFunction('function', work);
    return this.map((item, index) =>
      when(bind(test, item, index), bind(then, item, index), bind(otherwise, item, index)),
    );
  }

  toArray(...surplus: []): Command<unknown[]> {
    checkCall(this, 'toArray', '', surplus);
    return new Drain((pool) => {
      const items: unknown[] = [];
      return [this.#open(pool), { take: (item) => !items.push(item), result: () => items }];
    });
  }

  reduce(
    reducer: (total: unknown, item: unknown, index: number, context: StepContext) => unknown,
    ...rest: [initial: unknown]
  ): Command {
    const [initial, ...surplus] = rest;
    checkCall(this, 'reduce', 'fn, initial', surplus);
    // An array's `reduce` would begin with the first item, where this begins with `undefined`.
    if (!(0 in rest)) warn(invalid('initial total', initial, 'reduce(fn, initial)'));
    checkFunction('reducer', reducer);
    return new Drain((pool) => {
      let total = initial;
      const totals = this.#with({ limit: 1 }).map((...args) => reducer(total, ...args));
      const take = (next: unknown): boolean => {
        total = next;
        return false;
      };
      return [totals.#open(pool), { take, result: () => total }];
    });
  }

  find(test: Fn, ...surplus: []): Command {
    checkCall(this, 'find', 'test', surplus);
    return this.filter(test).#first((item) => item, undefined);
  }

  some(test: Fn, ...surplus: []): Command<boolean> {
    checkCall(this, 'some', 'test', surplus);
    return this.#answering(true, test).#first(() => true, false);
  }

  every(test: Fn, ...surplus: []): Command<boolean> {
    checkCall(this, 'every', 'test', surplus);
    return this.#answering(false, test).#first(() => false, true);
  }

  into(destination: CommandQueue | WritableStream | NodeWritable, ...surplus: []): Command<void> {
    checkCall(this, 'into', 'destination', surplus);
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
    return this.#then((pool) => {
      const onItemFailed = this.#failureHandlerIn(pool);
      const step: Work['step'] = (item, index) => {
        if (!onItemFailed) return bind(work, item, index);
        return recover(bind(work, item, index), (error) => {
          onItemFailed(error, item);
          return SKIP;
        });
      };
      return new WorkStage(pool, { limit: this.#settings.limit, ordered, step, pass });
    });
  }

  #failureHandlerIn(pool: Pool<unknown>): ItemFailureHandler | undefined {
    const { onItemFailed } = this.#settings;
    return onItemFailed && ((error, item) => watched(pool[lifecycle], onItemFailed(error, item)));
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
export function pipeline<T>(
  source: Source<T>,
  options: PipelineOptions = {},
  ...surplus: []
): Pipeline<T> {
  warnOfSurplus(surplus, 'pipeline(source, options)');
  const { limit = 1, onItemFailed } = checkOptions(options, ['limit', 'onItemFailed']);
  checkSource(source);
  checkLimit('limit', limit);
  if (onItemFailed !== undefined) checkFunction('onItemFailed', onItemFailed);
  return new Stages({ source, limit, onItemFailed }) as Pipeline<T>;
}
