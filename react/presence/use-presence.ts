import { type RefObject, useRef, useState } from 'react';
import { type CuelineSettings, callUnder } from '../../src/host.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { Presence, type Transition } from './presence.js';

/** Options of `usePresence`. */
export interface UsePresenceOptions<E = HTMLDivElement> extends CuelineSettings {
  /** Builds what plays when the element appears, before its first paint. */
  enter?: Transition<E>;
  /** Builds what plays before the element goes. */
  exit?: Transition<E>;
  /** With `false`, an element that is shown in the first render plays no entrance. */
  initial?: boolean;
  /** Called when the exit is over and the element has gone. */
  onExited?: () => void;
}

/** What `usePresence` returns. */
export interface UsePresenceResult<E = HTMLDivElement> {
  /** Whether to render the element. */
  readonly present: boolean;
  /** Goes on the element. */
  readonly ref: RefObject<E | null>;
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
  const { scope } = useOwner('component', options, ['enter', 'exit', 'initial', 'onExited']);
  const [present, setPresent] = useState(wanted);
  if (wanted && !present) setPresent(true);
  const [presence] = useState(() => {
    const first = new Presence<E>(scope, () => setPresent(false));
    first.shown = wanted && options.initial === false;
    return first;
  });
  const wasPresent = useRef(wanted);

  useCommitEffect(() => {
    if (wanted && !presence.shown) presence.show(options.enter);
    else if (!wanted && presence.shown) presence.hide(options.exit);
    // It came and went while React was hiding it, so neither had a turn.
    else if (!wanted && present && !presence.leaving) setPresent(false);

    const exited = wasPresent.current && !present;
    wasPresent.current = present;
    if (exited) presence.forgetExit();
    if (exited && options.onExited) callUnder(scope, options.onExited);
  });

  return { present: wanted || present, ref: presence.ref };
}
