import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, refuse } from '../../errors/refuse.js';
import type { Command, Outcome } from '../../kernel/types.js';
import { checkAnswer } from '../checks.js';
import type {
  Dispatcher,
  Emitter,
  EmitterEvent,
  EventOf,
  ListenerEvent,
  OrRef,
} from './event-types.js';
import { Callback, type Task } from './from-callback.js';

type Listener = (event: unknown) => void;
type Method = (type: string, listener: Listener) => unknown;
type Loose = Record<'addEventListener' | 'removeEventListener' | 'on' | 'off', Method>;

const isDispatcher = (target: Loose | undefined): boolean =>
  typeof target?.addEventListener === 'function';

const isSource = (target: Loose | undefined): boolean =>
  isDispatcher(target) || (typeof target?.on === 'function' && typeof target.off === 'function');

function isRef(target: object): target is { readonly current: unknown } {
  return Object(target) === target && 'current' in target && !isSource(target as never);
}

function resolve(target: object): Loose {
  const found = (isRef(target) ? target.current : target) as Loose;
  const hint = 'an EventTarget, an emitter with on and off, or a ref that holds one';
  return isSource(found) ? found : refuse('target', found, hint, 'invalid-target');
}

/** Returns the function that stops listening. */
function listen(source: Loose, type: string, listener: Listener): () => void {
  if (isDispatcher(source)) {
    source.addEventListener(type, listener);
    return () => void source.removeEventListener(type, listener);
  }
  source.on(type, listener);
  return () => void source.off(type, listener);
}

/**
 * Completes with the first argument of the first `emit` of `type` that passes `filter`. It listens,
 * through `on` and `off`, only while it runs.
 *
 * @example
 * waitForEvent(sprite, 'pointertap');
 */
export function waitForEvent<
  Target extends Emitter,
  Type extends string,
  E extends EmitterEvent<Target, Type> = EmitterEvent<Target, Type>,
>(target: OrRef<Target>, type: Type, filter?: (event: E) => unknown): Command<E>;
/**
 * Completes with the first event of `type` that passes `filter`. It listens only while it runs.
 *
 * @example
 * waitForEvent(window, 'keydown', (event) => event.key === 'Enter');
 */
export function waitForEvent<Target extends EventTarget, Type extends string>(
  target: OrRef<Target>,
  type: Type,
  filter?: (event: EventOf<Target, Type>) => unknown,
): Command<EventOf<Target, Type>>;
/**
 * Completes with a dispatcher's first event of `type` that passes `filter`.
 *
 * @example
 * waitForEvent(mixer, 'finished', ({ action }) => action === jump);
 */
export function waitForEvent<
  Target extends Dispatcher,
  Type extends string,
  E extends ListenerEvent<Target['addEventListener'], Type> = ListenerEvent<
    Target['addEventListener'],
    Type
  >,
>(target: OrRef<Target>, type: Type, filter?: (event: E) => unknown): Command<E>;
export function waitForEvent(
  target: object,
  type: string,
  filter: (event: unknown) => unknown = () => true,
  ...surplus: []
): Command {
  warnOfSurplus(surplus, 'waitForEvent(target, type, filter)');
  // A ref is read when the command starts.
  if (!isRef(target)) resolve(target);
  if (typeof type !== 'string') refuse('event type', type, 'text such as "click"');
  checkFunction('filter', filter);

  const task: Task = (end, life) => {
    let listening = true;
    let unlisten: (() => void) | undefined;
    const leave = (): void => {
      listening = false;
      unlisten?.();
    };
    unlisten = listen(resolve(target), type, (event) => {
      // An emitter goes on calling those that leave during an `emit`.
      if (!listening) return;
      let outcome: Outcome = { status: 'completed', value: event };
      try {
        if (!checkAnswer(life, 'filter', filter(event))) return;
      } catch (error) {
        outcome = { status: 'failed', error };
      }
      leave();
      end(outcome);
    });
    // One that replays its last event has answered before `on` returned.
    if (!listening) unlisten();
    return leave;
  };
  return new Callback('waitForEvent', task, true);
}
