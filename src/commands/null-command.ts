import { kind } from '../kernel/hooks.js';
import { WaitForTime } from './wait.js';

/** Completes at once. */
export class NullCommand extends WaitForTime {
  /** Makes a command that completes at once. */
  static override create(): NullCommand {
    return new NullCommand();
  }

  constructor() {
    super(0);
  }

  override get [kind](): string {
    return 'null';
  }
}
