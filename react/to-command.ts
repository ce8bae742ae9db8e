import { type AbstractCommand, checkAlive } from '../src/commands/abstract-command.js';
import { lifecycle } from '../src/commands/hooks.js';
import type { Lifecycle } from '../src/commands/lifecycle.js';
import { adopt, release, toLifecycle, toLifecycles } from '../src/commands/members.js';
import { SerialCommandEnumerator } from '../src/commands/serial.js';
import type { Step, Steps } from '../src/commands/types.js';

/** The series round a list that a hook's callback built. */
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

/** One command for what a hook's callback built. A list plays as a series, as does nothing. */
export function toCommand(steps: Steps): AbstractCommand {
  const life = steps && !Array.isArray(steps) ? toLifecycle(steps as Step) : wrap(steps);
  return checkAlive(life).command as unknown as AbstractCommand;
}
