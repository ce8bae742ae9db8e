import { AbstractCommand } from '../commands/abstract-command.js';
import { toLifecycle } from '../commands/steps.js';
import { childEnded, lifecycle } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { adopt } from '../kernel/tree/members.js';
import type { Outcome, Step } from '../kernel/types.js';

/** A command round one step. Unless a subclass says otherwise, it ends as its child does. */
export abstract class Decorator<T> extends AbstractCommand<T> {
  protected readonly child: Lifecycle;

  /** `others` are further members. Check every other argument first: this one claims the steps. */
  constructor(step: Step, ...others: Step[]) {
    super();
    this.child = toLifecycle(step);
    adopt(this[lifecycle], [this.child, ...others.map(toLifecycle)]);
  }

  [childEnded](_: Lifecycle, outcome: Outcome): void {
    this[lifecycle].close(outcome);
  }

  protected override onStart(): void {
    this.launch(this.child);
  }

  /** Runs `child` with this run's input, unless a callback in this turn has ended the run. */
  protected launch(child: Lifecycle): void {
    const life = this[lifecycle];
    if (life.playing) life.launch(child, life.input);
  }
}
