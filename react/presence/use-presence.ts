import { type RefObject, useRef, useState } from 'react';
import type { CuelineSettings } from '../../src/host.js';
import type { Command, Steps } from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { Presence } from './presence.js';

type Transition<E> = Command | ((element: E) => Steps);

/** Options of `usePresence`. */
export interface UsePresenceOptions<E = HTMLDivElement> extends CuelineSettings {
  /** Builds what plays when the element appears, before its first paint. */
  enter?: Transition<E>;
  /** Builds what plays before the element goes. */
  exit?: Transition<E>;
}

/** What `usePresence` returns. */
export interface UsePresenceResult<E = HTMLDivElement> {
  /** Whether to render the element. */
  readonly present: boolean;
  /** Goes on the element. */
  readonly ref: RefObject<E | null>;
}

function stepsOf<E>(transition: Transition<E> | undefined, element: E | null): Steps {
  if (typeof transition !== 'function') return transition;
  // A function that takes the element has nothing to move if none was rendered.
  return (element !== null || transition.length === 0) && transition(element as E);
}

/**
 * Keeps an element mounted until its exit has played. If `show` comes back meanwhile, the exit
 * plays backward from where it is.
 *
 * @example
 * const { present, ref } = usePresence(open, {
 *   enter: (element) => tween(element, { opacity: [0, 1] }, { duration: 200 }),
 *   exit: (element) => tween(element, { opacity: 0 }, { duration: 200 }),
 * });
 * return present && <div ref={ref}>Saved</div>;
 */
export function usePresence<E = HTMLDivElement>(
  show: boolean,
  options: UsePresenceOptions<E> = {},
): UsePresenceResult<E> {
  const wanted = Boolean(show);
  const owner = useOwner('component', options);
  const ref = useRef<E>(null);
  const [present, setPresent] = useState(wanted);
  if (wanted && !present) setPresent(true);
  const [presence] = useState(() => new Presence(owner.scope, () => setPresent(false)));

  useCommitEffect(() => {
    if (wanted && !presence.shown) presence.show(() => stepsOf(options.enter, ref.current));
    else if (!wanted && presence.shown) presence.hide(() => stepsOf(options.exit, ref.current));
    // It came and went while React was hiding it, so neither had a turn.
    else if (!wanted && present && !presence.leaving) setPresent(false);
  });

  return { present: wanted || present, ref };
}
