// What a machine has yet to do when it is saved from a callback, as data.
import { warn } from '../../errors/report.js';
import {
  ALWAYS,
  ERROR,
  type Event,
  type StateNode,
  TRIGGER_KEYS,
} from '../definition/state-node.js';
import type { PendingWork, SavedMessage } from '../definition/types.js';
import { activeBelow } from '../running/configuration.js';
import type { Instance } from '../running/instance.js';
import type { Message } from '../running/progress.js';
import { candidatesFor } from '../running/select.js';
import { copyJson } from './json.js';

function copyEvent(event: Event): Event | undefined {
  try {
    // The value of a series is a list in which each step that gives nothing is `undefined`.
    return copyJson(event, 'event', null) as Event;
  } catch (error) {
    warn(`A save from a callback lacks an event. ${(error as Error).message}`);
    return undefined;
  }
}

function toSaved({ event, trigger, source }: Message): SavedMessage[] {
  // An error is seldom JSON, and need not be: the run that has failed starts over.
  const copy = trigger === ERROR && event.error instanceof Error ? undefined : copyEvent(event);
  if (!copy) return [];
  if (!source) return [{ event: copy }];
  const where = typeof trigger === 'string' ? { delay: trigger } : { key: TRIGGER_KEYS[trigger] };
  return [{ event: copy, state: source.path, ...where }];
}

/** Whether a named delay, which may read the event, has yet to be worked out. */
const owesDelay = ({ rules, timers = [] }: StateNode): boolean =>
  [...(rules.after?.values() ?? [])]
    .slice(timers.length)
    .some(({ length }) => typeof length === 'function');

/** Call it with the active states as the transition under way will leave them. */
export function pendingWork({ root, progress, doneQueue }: Instance): PendingWork | undefined {
  const { phase, event, trigger, source, transitions, actionsBegun, waitedBefore } = progress;
  const messages = [...progress.waiting];
  const leaving = phase === 'leaving';
  // A transition that has changed nothing yet is taken anew, and will send again what it has sent.
  if (leaving) messages.length = Math.min(messages.length, waitedBefore);
  if (leaving && trigger !== ALWAYS) messages.unshift({ event, trigger, source });

  const changed = !leaving && phase !== 'rest';
  const active = changed ? activeBelow(root, [root]) : [];
  const unentered = active.filter((node) => !node.entered);
  const actions = transitions.slice(actionsBegun).flatMap((transition) => {
    const { action, source } = transition;
    if (!action || !source) return [];
    const always = source.rules.on.get(ALWAYS)?.includes(transition) ?? false;
    const index = candidatesFor(source, always ? ALWAYS : event.type).indexOf(transition);
    return [{ state: source.path, always, index }];
  });
  const settling = changed || (leaving && trigger === ALWAYS);
  const owed =
    messages.length + actions.length + doneQueue.length > 0 ||
    (settling && root.rules.eventless) ||
    active.some(owesDelay) ||
    unentered.some(({ rules }) => rules.enter || rules.final || rules.run || rules.after);
  if (!owed) return undefined;
  return {
    event: settling ? (copyEvent(event) ?? { type: event.type }) : null,
    actions,
    enter: unentered.map(({ path }) => path),
    done: doneQueue.map(({ path }) => path),
    messages: messages.flatMap(toSaved),
  };
}
