import type { ItemFunction } from '../../flow/items/each.js';
import type { Items } from '../../flow/items/source.js';
import type { Command, Step, StepContext, StepValue } from '../../kernel/types.js';
import type { Duration } from '../../time/duration.js';
import type { CommandQueue } from '../command-queue.js';
import type { NodeWritable } from './writer.js';

/** Options of `pipeline`. */
export interface PipelineOptions {
  /** The most items that each stage holds at once. The default is 1. */
  limit?: number;
  /** Takes the error and the item when a stage or an ending fails on one. The item is left out. */
  onItemFailed?: (error: unknown, item: unknown) => void;
}

export type Returned<R> = StepValue<() => R>;

type Flat<T> = T extends string ? T : T extends Items<infer Item> ? Item : T;

/**
 * A description of stages over items of type `T`. A stage gives a new pipeline and an ending gives
 * a command; nothing is pulled until that command runs. Every function may be async or return a
 * command.
 */
export interface Pipeline<T> {
  /** Replaces each item with what `transform` gives. */
  map<R>(transform: ItemFunction<T, R>): Pipeline<Returned<R>>;
  /** Keeps the items that pass `test`. */
  filter<U extends T>(test: (item: T, index: number) => item is U): Pipeline<U>;
  filter(test: ItemFunction<T>): Pipeline<T>;
  /** Replaces each item that is an iterable or a stream, text excepted, with its items. */
  flat(): Pipeline<Flat<T>>;
  /** Runs `effect` for each item, and hands the item on. */
  tap(effect: ItemFunction<T>): Pipeline<T>;
  /** Holds each item for `duration`. */
  delay(duration: Duration): Pipeline<T>;
  /** Maps the items that pass `test` by `then`, and the others by `otherwise` or not at all. */
  branch<A, B = T>(
    test: ItemFunction<T>,
    then: ItemFunction<T, A>,
    otherwise?: ItemFunction<T, B>,
  ): Pipeline<Returned<A> | Returned<B>>;
  /** Ends in the array of all items. */
  toArray(): Command<T[]>;
  /** Ends in a total, taking one item at a time. */
  reduce<A>(
    reducer: (
      total: A,
      item: T,
      index: number,
      context: StepContext,
    ) => A | PromiseLike<A> | Command<A>,
    initial: A,
  ): Command<A>;
  /** Ends with the first item that passes `test`, or `undefined`. */
  find(test: ItemFunction<T>): Command<T | undefined>;
  /** Ends as soon as it knows whether any item passes `test`. */
  some(test: ItemFunction<T>): Command<boolean>;
  /** Ends as soon as it knows whether all items pass `test`. */
  every(test: ItemFunction<T>): Command<boolean>;
  /**
   * Adds each item, which has to be a step, to a queue and waits for its job; or writes each item
   * to a stream and then ends that.
   */
  into(
    destination: WritableStream<T> | NodeWritable | ([T] extends [Step] ? CommandQueue : never),
  ): Command<void>;
}
