import { type RefObject, useRef, useState } from 'react';
import {
  boxOf,
  type CuelineSettings,
  checkFunction,
  type LayoutOptions,
  moveFrom,
  refuse,
  toTiming,
} from '../../src/host.js';
import type { Steps } from '../../src/index.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useOwner } from '../use-owner.js';
import { useStore } from '../use-store.js';
import { Presence } from './presence.js';

type Key = string | number;

/** Options of `usePresenceList`. */
export interface UsePresenceListOptions<T, E = HTMLLIElement> extends CuelineSettings {
  /** What tells an item from the others. Without it, the items are their own keys. */
  key?: (item: T) => Key;
  /** Builds what plays when a row appears, before its first paint. */
  enter?: (element: E, item: T) => Steps;
  /** Builds what plays before a row goes. */
  exit?: (element: E, item: T) => Steps;
  /** Moves the rows that shift. */
  layout?: boolean | LayoutOptions;
  /** With `false`, the rows of the first render play no entrance. */
  initial?: boolean;
}

/** One row of what `usePresenceList` returns. */
export interface PresenceRow<T, E = HTMLLIElement> {
  readonly key: Key;
  /** For a row that is leaving, the item as it last was. */
  readonly item: T;
  /** Goes on the row's element. It keeps its identity for as long as the row stays. */
  readonly ref: RefObject<E | null>;
  readonly leaving: boolean;
}

interface Row<T, E> {
  readonly key: Key;
  readonly item: T;
  readonly presence: Presence<E, [T]>;
  readonly leaving: boolean;
}

const OPTIONS = ['key', 'enter', 'exit', 'layout', 'initial'];

/** A store and not state, so that a row goes before the paint that follows the end of its exit. */
function createCounter() {
  const listeners = new Set<() => void>();
  let count = 0;
  return {
    read: (): number => count,
    add(): void {
      count++;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

function byKey<T>(items: Iterable<T>, keyOf: (item: T) => unknown): Map<Key, T> {
  if (typeof items !== 'object' || !items?.[Symbol.iterator]) refuse('items', items, 'a list');
  const found = new Map<Key, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (typeof key !== 'string' && typeof key !== 'number') {
      refuse('key', key, 'the option key, to give text or a number for each item');
    }
    if (found.has(key)) refuse('key', key, 'a key that no other item has');
    found.set(key, item);
  }
  return found;
}

/** The rows for `items`, with each of `old` that is still leaving behind the row that it followed. */
function merge<T, E>(
  old: ReadonlyMap<Key, Row<T, E>>,
  items: ReadonlyMap<Key, T>,
  create: () => Presence<E, [T]>,
): Row<T, E>[] {
  const rows: Row<T, E>[] = [];
  const followers = new Map<Key, Row<T, E>[]>();
  let run = rows;
  for (const row of old.values()) {
    if (items.has(row.key)) {
      run = [];
      followers.set(row.key, run);
    } else if (row.presence.shown || row.presence.leaving) run.push({ ...row, leaving: true });
  }
  for (const [key, item] of items) {
    rows.push({ key, item, presence: old.get(key)?.presence ?? create(), leaving: false });
    for (const row of followers.get(key) ?? []) rows.push(row);
  }
  return rows;
}

/**
 * The rows to render for a list: its items, and in their old places those that are still playing
 * their exit. A key that returns while it is leaving turns round.
 *
 * @example
 * const rows = usePresenceList(todos, {
 *   key: (todo) => todo.id,
 *   exit: (row) => tween(row, { opacity: 0 }),
 *   layout: true,
 * });
 * return <ul>{rows.map(({ key, item, ref }) => <li key={key} ref={ref}>{item.text}</li>)}</ul>;
 */
export function usePresenceList<T, E extends Element = HTMLLIElement>(
  items: Iterable<T>,
  options: UsePresenceListOptions<T, E> = {},
): PresenceRow<T, E>[] {
  const { scope } = useOwner('component', options, OPTIONS);
  const { key = (item: T): unknown => item, enter, exit, layout, initial } = options;
  if (enter !== undefined) checkFunction('enter', enter);
  if (exit !== undefined) checkFunction('exit', exit);
  const mover = layout && { scope, timing: toTiming(layout === true ? {} : layout) };
  const [departures] = useState(createCounter);
  useStore(departures.subscribe, departures.read);
  // Set only by a commit, so a render that React throws away leaves no trace.
  const committed = useRef<ReadonlyMap<Key, Row<T, E>>>(undefined);

  const rows = merge(
    committed.current ?? new Map(),
    byKey(items, checkFunction('key', key)),
    () => {
      const presence = new Presence<E, [T]>(scope, departures.add);
      presence.shown = !committed.current && initial === false;
      return presence;
    },
  );
  // No hook runs between a render and its changes to the page, so the old boxes are read here.
  const before = (mover ? rows : []).flatMap(({ presence }) => {
    const element = presence.ref.current as HTMLElement | null;
    return element ? [{ element, box: boxOf(element) }] : [];
  });

  useCommitEffect(() => {
    committed.current = new Map(rows.map((row) => [row.key, row]));
    // Once only: React runs the effect again when it shows a hidden tree.
    for (const { element, box } of before.splice(0)) if (mover) moveFrom(box, element, mover);
    for (const { presence, item, leaving } of rows) {
      if (leaving && presence.shown) presence.hide(exit, item);
      else if (!leaving && !presence.shown) presence.show(enter, item);
    }
  });

  return rows.map(({ presence, ...row }) => ({ ...row, ref: presence.ref }));
}
