import { type DependencyList, useInsertionEffect, useRef, useState } from 'react';
import { type CuelineSettings, callUnder, checkFunction } from '../../src/host.js';
import type {
  Command,
  Duration,
  Outcome,
  Status,
  Step,
  Steps,
  StepValue,
  StepValues,
} from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { useStore } from '../use-store.js';
import { isUnderWay, PlayerStore } from './player-store.js';

type BuiltValue<S> = S extends Step
  ? StepValue<S>
  : S extends readonly unknown[]
    ? StepValues<S>
    : [];

/** Options of `useCommandPlayer`. */
export interface UseCommandPlayerOptions<T = unknown> extends CuelineSettings {
  /** Plays on mount, and again whenever `deps` change. */
  autoPlay?: boolean;
  /** A change in these rebuilds: what plays restarts, and what is paused keeps its place. */
  deps?: DependencyList;
  /** Called with the value of each run that completes. */
  onComplete?: (value: T) => void;
}

/** What `useCommandPlayer` returns. The functions keep their identity. */
export interface UseCommandPlayerResult<S = Command> {
  /** Builds the steps afresh, stops what was playing, and starts. Returns that run's `finished`. */
  readonly play: () => Promise<Outcome<BuiltValue<S>>>;
  readonly pause: () => void;
  readonly resume: () => void;
  readonly stop: () => void;
  /** Moves the playhead. Before the first play it builds the steps, and leaves them paused. */
  readonly seek: (position: Duration) => void;
  /** Turns round. Before the first play it builds the steps, and plays back from their end. */
  readonly reverse: () => void;
  /** Plays toward the end from where the steps stand. At the end it does nothing. */
  readonly forward: () => void;
  /** Plays toward the start from where the steps stand. At the start it does nothing. */
  readonly backward: () => void;
  readonly status: Status;
  /** What was built last; `undefined` until the first `play` or `seek`. */
  readonly player: (S extends Command ? S : Command<BuiltValue<S>>) | undefined;
}

const differ = (a: DependencyList, b: DependencyList): boolean =>
  a.length !== b.length || a.some((value, index) => !Object.is(value, b[index]));

/**
 * Plays the steps that `build` returns, for as long as the component is mounted. It renders when
 * the status changes, and never for a frame.
 *
 * @example
 * const { play } = useCommandPlayer(() => tween(card, { x: [0, 8, -8, 0] }, { duration: 300 }));
 */
export function useCommandPlayer<S extends Steps>(
  build: () => S,
  options: UseCommandPlayerOptions<BuiltValue<S>> = {},
): UseCommandPlayerResult<S> {
  checkFunction('build', build);
  const owner = useOwner('component', options, ['autoPlay', 'deps', 'onComplete']);
  const { autoPlay = false, deps = [], onComplete } = options;
  const [store] = useState(() => new PlayerStore(owner.scope, build));
  const view = useStore(store.subscribe, store.read);

  useInsertionEffect(() => {
    store.setBuild(build);
    store.onComplete = onComplete;
  });

  // Compared by hand: React reruns an effect for StrictMode, `<Activity>` and hot updates too.
  const committed = useRef({ autoPlay: false, deps });
  useCommitEffect(() => {
    const before = committed.current;
    const playing = isUnderWay(store.read().status);
    committed.current = { autoPlay, deps };
    callUnder(owner.scope, () => {
      if (differ(before.deps, deps)) store.update(autoPlay);
      else if (autoPlay && !before.autoPlay && !playing) store.play();
    });
  });

  const { play, pause, resume, stop, seek, reverse, forward, backward } = store;
  const controls = { play, pause, resume, stop, seek, reverse, forward, backward };
  return { ...controls, ...view } as UseCommandPlayerResult<S>;
}
