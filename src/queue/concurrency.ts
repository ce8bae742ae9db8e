import { invalid } from '../errors/refuse.js';
import { warn } from '../errors/report.js';
import { lifecycleOf } from '../kernel/control.js';
import type { Dispatcher } from './dispatcher.js';

const dispatcherOf = (queue: object): Dispatcher => lifecycleOf(queue).command as Dispatcher;

/**
 * Gives queues their `concurrency`. The release left that name to subclasses, and an accessor in the
 * class itself would keep one that has such a field from compiling.
 */
export function defineConcurrency(prototype: object): void {
  Object.defineProperty(prototype, 'concurrency', {
    configurable: true,
    get(this: object): number {
      return dispatcherOf(this).concurrency;
    },
    set(this: object, value: number): void {
      if (value >= 1 && Math.floor(value) === value) {
        const dispatcher = dispatcherOf(this);
        dispatcher.concurrency = value;
        dispatcher.wake();
      } else if (Object.getPrototypeOf(this) === prototype) {
        warn(invalid('concurrency', value, 'a whole number from 1'));
      } else {
        // It is a subclass's field, with a meaning of its own.
        const field = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, 'concurrency', field);
      }
    },
  });
}
