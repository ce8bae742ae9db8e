import { type AbstractCommand, checkAlive } from '../src/commands/abstract-command.js';
import { SerialCommandEnumerator } from '../src/commands/groups/serial.js';
import { lifecycle } from '../src/kernel/hooks.js';
import type { Lifecycle } from '../src/kernel/internal/runner.js';
import { adopt, release, toLifecycle, toLifecycles } from '../src/kernel/members.js';
import type { Step, Steps } from '../src/kernel/types.js';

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
