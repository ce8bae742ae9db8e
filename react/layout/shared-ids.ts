import { type Box, boxOf } from '../../src/host.js';

export type LayoutId = string | number;

/** A successor may come a few commits late, as in a portal, but not on a later visit to the page. */
const KEPT_FOR = 1000;

/** The mounted elements that have each id, the latest last. */
const holders = new Map<LayoutId, HTMLElement[]>();
/** The last boxes of those that have gone, the oldest first. */
const gone = new Map<LayoutId, { box: Box; at: number }>();
/** All holders' boxes, read at the first unmount of a commit, so that many force one layout. */
let lastSeen: Map<HTMLElement, Box | undefined> | undefined;

/** The box of the last element that had `id`. */
export function boxOfId(id: LayoutId): Box | undefined {
  const holder = holders.get(id)?.at(-1);
  const last = gone.get(id);
  return (holder && boxOf(holder)) ?? (last && !isOld(last) ? last.box : undefined);
}

const isOld = ({ at }: { at: number }): boolean => performance.now() - at > KEPT_FOR;

function lastBoxOf(element: HTMLElement): Box | undefined {
  if (!lastSeen) {
    lastSeen = new Map([...holders.values()].flat().map((one) => [one, boxOf(one)]));
    queueMicrotask(() => {
      lastSeen = undefined;
    });
  }
  return lastSeen.get(element);
}

/** Gives `id` to `element`. Returns the function that takes it back, given its last box if known. */
export function holdId(id: LayoutId, element: HTMLElement): (box?: Box) => void {
  holders.set(id, [...(holders.get(id) ?? []), element]);
  return (box = lastBoxOf(element)) => {
    const others = holders.get(id)?.filter((other) => other !== element) ?? [];
    if (others.length > 0) holders.set(id, others);
    else holders.delete(id);
    for (const [other, last] of gone) {
      if (!isOld(last)) break;
      gone.delete(other);
    }
    gone.delete(id);
    const at = performance.now();
    if (box) gone.set(id, { box: { ...box, element: undefined, parent: null }, at });
  };
}
