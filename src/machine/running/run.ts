import { Call } from '../../commands/call.js';
import { serial } from '../../commands/groups/serial.js';
import { toLifecycles } from '../../commands/steps.js';
import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import { disown } from '../../kernel/tree/members.js';
import type { StepFunction, Steps } from '../../kernel/types.js';
import type { Callback, Tools } from '../definition/state-node.js';

/** A definition's `run` as a function. Ready-made commands can serve one state at a time. */
export function toBuilder(run: Steps, path: string): Callback {
  if (typeof run === 'function') return run as unknown as Callback;
  const readyMade = toLifecycles(run);
  return () => {
    const taken = readyMade.find((life) => life.active || life.parent);
    if (!taken) return run;
    throw new CuelineError(
      'has-parent',
      `${taken.label} in the run of ${show(path)} is in use elsewhere. Use run: () => steps.`,
    );
  };
}

/** One playing of a state's `run`. */
export class Run extends Call {
  constructor(build: Callback, tools: () => Tools) {
    super((step) => {
      const result = build(Object.assign(step, tools()));
      if (typeof result === 'function') return new Call(result as StepFunction);
      if (!Array.isArray(result) || !this[lifecycle].playing) return result;
      // The series lasts for one visit, and then gives its commands back for the next.
      const series = serial(result);
      const release = (): void => {
        disown(series[lifecycle].members ?? []);
      };
      this.subscribe(release);
      return series;
    });
  }

  override get [kind](): string {
    return 'run';
  }
}
