// Lengths, and the places of a group's members. An unknown length is NaN, which spreads through sums
// and maxima.
import { CuelineError } from '../../errors/cueline-error.js';
import { layout, measure } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { EPSILON } from '../../time/deadline-heap.js';

/** One lap of a group, as it plays if nothing interferes. It is kept until the group is edited. */
export interface Plan {
  readonly cues: readonly Cue[];
  readonly lapLength: number;
  /** The first step of unknown length that play would reach, and when. */
  unknown: Lifecycle | undefined;
  knownUntil: number;
  /** The steps whose length may yet become known, as that of a sound does when it has loaded. */
  readonly unloaded: Lifecycle[];
}

/** The length of a command in its own time. */
export const lengthOf = (life: Lifecycle): number => life.command[measure]?.() ?? Number.NaN;

/** `time`, or `limit` if that is known and comes sooner. */
export const noLaterThan = (time: number, limit: number): number =>
  Number.isNaN(limit) ? time : Math.min(time, limit);

const isUnknown = (life: Lifecycle): boolean => Number.isNaN(lengthOf(life));

/** The place in its parent's time of a member that begins at `start`. */
export function cueAt(life: Lifecycle, start: number): Cue {
  const length = start === Infinity ? 0 : lengthOf(life);
  return { life, start, end: length === 0 ? start : start + length / life.scale };
}

function keptPlan(group: Lifecycle): Plan | undefined {
  const plan = group.memberList?.plan as Plan | undefined;
  return plan?.unloaded.every(isUnknown) ? plan : undefined;
}

function makePlan(group: Lifecycle): Plan {
  const cues = group.command[layout]?.() ?? [];
  const lapLength = cues.reduce((latest, { end }) => Math.max(latest, end), 0);
  const plan: Plan = { cues, lapLength, unknown: undefined, knownUntil: Infinity, unloaded: [] };
  for (const { life, start, end } of cues) {
    if (!Number.isNaN(end)) continue;
    const inner = keptPlan(life);
    const from = start + (inner?.knownUntil ?? 0) / (life.scale || 1);
    if (from < plan.knownUntil) {
      plan.knownUntil = from;
      plan.unknown = inner?.unknown ?? life;
    }
    if (inner) for (const step of inner.unloaded) plan.unloaded.push(step);
    else if (life.command[measure] && isUnknown(life)) plan.unloaded.push(life);
  }
  return plan;
}

/** The plan of a command that has a `[layout]`. It works from the leaves up, so depth costs no stack. */
export function planOf(group: Lifecycle): Plan {
  const kept = keptPlan(group);
  if (kept) return kept;
  const stale = [group];
  for (const { members = [] } of stale) {
    for (const member of members)
      if (member.command[layout] && !keptPlan(member)) stale.push(member);
  }
  for (const life of stale.reverse()) {
    if (life.memberList)
      Object.assign(life.memberList, { plan: makePlan(life), journal: undefined });
  }
  return group.memberList?.plan as Plan;
}

/** Throws if playing `life` up to `time` would reach a step of unknown length. */
export function checkKnown(life: Lifecycle, time: number): void {
  if (!isUnknown(life)) return;
  const plan = life.command[layout] && planOf(life);
  if (plan && plan.knownUntil > time + EPSILON) return;
  throw new CuelineError(
    'unknown-length',
    `Cannot seek or play backward across ${(plan?.unknown ?? life).label}: its length is unknown. Stay before it.`,
  );
}

/** How far a command stands from its beginning, in its own time. */
export function positionOf(life: Lifecycle): number {
  return Math.max(0, life.backFrom === undefined ? life.elapsed : life.backFrom - life.elapsed);
}
