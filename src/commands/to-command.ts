import { checkAlive } from '../kernel/control.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { adopt, release } from '../kernel/tree/members.js';
import type { Command, Step, Steps } from '../kernel/types.js';
import { SerialCommandEnumerator } from './groups/serial.js';
import { toLifecycle, toLifecycles } from './steps.js';

/** The series round a list that a user's callback built. */
class Wrapper extends SerialCommandEnumerator {}

function wrap(steps: Steps): Lifecycle {
  const members = toLifecycles(steps);
  // A command that the callback returns every time is still in the last play's wrapper.
  for (const { parent } of members) {
    if (!parent || !(parent.command instanceof Wrapper)) continue;
    parent.stop();
    release(parent, 0, Infinity);
  }
  const life = new Wrapper()[lifecycle];
  adopt(life, members);
  return life;
}

/** One command for what a user's callback built. A list plays as a series, as does nothing. */
export function toCommand(steps: Steps): Command {
  const life = steps && !Array.isArray(steps) ? toLifecycle(steps as Step) : wrap(steps);
  return checkAlive(life).command as unknown as Command;
}
