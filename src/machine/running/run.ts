import { Call } from '../../commands/call.js';
import { serial } from '../../commands/groups/serial.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import { disown } from '../../kernel/tree/members.js';
import type { StepFunction } from '../../kernel/types.js';

/** One playing of a state's `run`: a function step that may also return a function or a list. */
export class Run extends Call {
  constructor(build: StepFunction) {
    super((step) => {
      const result = build(step);
      if (typeof result === 'function') return new Call(result as StepFunction);
      if (!Array.isArray(result) || !this[lifecycle].playing) return result;
      // The series lasts until the state is left, and then gives its commands back for the next time.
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
