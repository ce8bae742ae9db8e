import { type AbstractCommand, checkAlive } from '../src/commands/abstract-command.js';
import { lifecycle } from '../src/commands/hooks.js';
import { toLifecycle } from '../src/commands/members.js';
import { serial } from '../src/commands/serial.js';
import type { Step, Steps } from '../src/commands/types.js';

/** One command for what a hook's callback built: a list plays as a series, and nothing as an empty one. */
export function toCommand(steps: Steps): AbstractCommand {
  const life =
    steps && !Array.isArray(steps) ? toLifecycle(steps as Step) : serial([steps])[lifecycle];
  return checkAlive(life).command as unknown as AbstractCommand;
}
