import { type RefObject, useRef } from 'react';
import {
  type Box,
  boxOf,
  type CuelineSettings,
  elementOf,
  type LayoutOptions,
  type Mover,
  moveFrom,
  toTiming,
  watchSiblings,
} from '../../src/host.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { boxOfId, holdId, type LayoutId } from './shared-ids.js';

/** Options of `useLayoutMotion`. */
export interface UseLayoutMotionOptions extends LayoutOptions, CuelineSettings {
  /** An element that mounts comes from the box of the last one that had this id. */
  id?: string | number;
}

/** The element that the hook has, and the way to let go of it. */
interface Held {
  readonly element: HTMLElement;
  readonly id: LayoutId | undefined;
  mover: Mover;
  release(lastBox?: Box): void;
}

function hold(element: HTMLElement, id: LayoutId | undefined, mover: Mover): Held {
  const unwatch = watchSiblings(element, () => held.mover);
  const dropId = id === undefined ? undefined : holdId(id, element);
  const release = (lastBox?: Box): void => {
    unwatch();
    dropId?.(lastBox);
  };
  const held = { element, id, mover, release };
  return held;
}

/**
 * Moves the element from its old box when a commit gives it a new one.
 *
 * @example
 * const line = useRef<HTMLSpanElement>(null);
 * useLayoutMotion(line, { id: 'underline' });
 * return selected && <span ref={line} className="underline" />;
 */
export function useLayoutMotion(
  ref: RefObject<Element | null>,
  options: UseLayoutMotionOptions = {},
): void {
  const { scope } = useOwner('component', options, ['id', 'duration', 'ease']);
  const { id, duration, ease } = options;
  const mover = { scope, timing: toTiming({ duration, ease }) };
  const held = useRef<Held>(undefined);
  // No hook runs between a render and its changes to the page, so the old box is read here.
  const old = elementOf(ref, 'ref');
  const before = old ? boxOf(old) : id === undefined ? undefined : boxOfId(id);

  useCommitEffect(() => {
    const element = elementOf(ref, 'ref');
    if (held.current?.element !== element || held.current?.id !== id) {
      held.current?.release(before);
      held.current = element && hold(element, id, mover);
    }
    if (!element || !held.current) return;
    held.current.mover = mover;
    moveFrom(element === old || id !== undefined ? before : undefined, element, mover);
  });

  useCommitEffect(
    () => () => {
      held.current?.release();
      held.current = undefined;
    },
    [],
  );
}
