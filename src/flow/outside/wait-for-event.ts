import { checkFunction, refuse } from '../../errors/refuse.js';
import type { Command } from '../../kernel/types.js';
import { checkAnswer } from '../checks.js';
import { Callback } from './from-callback.js';

/** The event that a target's `on<type>` property takes, such as `KeyboardEvent` for `keydown`. */
type EventOf<Target, Type extends string> = Target extends {
  [K in `on${Type}`]: ((event: infer E) => unknown) | null;
}
  ? E
  : Event;

/**
 * Completes with the first event of `type` that passes `filter`. It listens only while it runs.
 *
 * @example
 * waitForEvent(window, 'keydown', (event) => event.key === 'Enter');
 */
export function waitForEvent<Target extends EventTarget, Type extends string>(
  target: Target | { readonly current: Target | null },
  type: Type,
  filter: (event: EventOf<Target, Type>) => unknown = () => true,
): Command<EventOf<Target, Type>> {
  type E = EventOf<Target, Type>;
  const resolve = (): EventTarget => {
    const found = (isRef(target) ? target.current : target) as EventTarget | null;
    return typeof found?.addEventListener === 'function'
      ? found
      : refuse('target', found, 'an EventTarget, or a ref that holds one', 'invalid-target');
  };
  // A ref is read when the command starts.
  if (!isRef(target)) resolve();
  if (typeof type !== 'string') refuse('event type', type, 'text such as "click"');
  checkFunction('filter', filter);

  return new Callback<E>('waitForEvent', (done) => {
    const source = resolve();
    const unlisten = (): void => source.removeEventListener(type, listener);
    const listener = (event: Event): void => {
      let failure: unknown;
      try {
        if (!checkAnswer('filter', filter(event as E))) return;
      } catch (error) {
        failure = error;
      }
      unlisten();
      done(failure, event as E);
    };
    source.addEventListener(type, listener);
    return unlisten;
  });
}

function isRef(target: object): target is { readonly current: unknown } {
  return Object(target) === target && 'current' in target && !('addEventListener' in target);
}
