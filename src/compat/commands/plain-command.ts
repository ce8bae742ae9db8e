// Commands that only implement `IPlainCommand`. The engine runs a stand-in for each.
import { AbstractCommand } from '../../commands/abstract-command.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../../kernel/lifecycle.js';
import { MAX_DEPTH } from '../../kernel/limits.js';
import type { Command, Steps } from '../../kernel/types.js';
import type { AnyCommand, AnySteps, IPlainCommand, IPlainEnumerator } from '../plain.js';
import { honourOverrides } from './overrides.js';

type Present = (holder: object) => object;

class StandIn extends AbstractCommand<void> {
  readonly plain: IPlainCommand;
  present: Present | undefined;
  #hasRun = false;

  constructor(plain: IPlainCommand) {
    super();
    this.plain = plain;
  }

  get [kind](): string {
    return this.plain.constructor?.name ?? 'Object';
  }

  setParent(): void {
    const holder = this[lifecycle].parent?.command;
    const parent = holder && (this.present?.(holder) ?? holder);
    if (parent && this.plain.Parent !== parent) this.plain.Parent = parent as IPlainEnumerator;
  }

  protected override onStart(): unknown {
    // A group that is running starts a newcomer before `addSteps` has got to this.
    this.setParent();
    // One that is born completed may never say so. Later, the flag may be left from the last run.
    const first = !this.#hasRun;
    this.#hasRun = true;
    const result = this.plain.Start();
    if (first && this.plain.IsCompleted) this.complete();
    return result;
  }

  protected override onStop(): unknown {
    return this.plain.Stop();
  }

  protected override onDestroy(): unknown {
    return this.plain.Destroy();
  }
}

const standIns = new WeakMap<object, StandIn>();

const isPlain = (step: unknown): step is IPlainCommand =>
  typeof (step as IPlainCommand | undefined)?.Start === 'function' &&
  typeof (step as IPlainCommand).Stop === 'function' &&
  typeof step === 'object' &&
  !(lifecycle in (step as object));

/** The command that the engine knows `command` as. */
export const known = (command: AnyCommand): Command =>
  standIns.get(command) ?? (command as Command);

/** The lifecycle that runs `command`, if it is a command at all. */
export const lifeOf = (command: AnyCommand): Lifecycle | undefined =>
  (known(command) as Partial<Runnable> | undefined)?.[lifecycle];

/** The command that the program knows `life` as. */
export function shown({ command }: Lifecycle): IPlainCommand {
  return command instanceof StandIn ? command.plain : (command as unknown as IPlainCommand);
}

/** For an enumerator that starts its commands by itself, and so behind their stand-ins' backs. */
export function stopPlainMembers({ members = [] }: Lifecycle): void {
  for (const { command } of members) {
    if (command instanceof StandIn && !command.plain.IsCompleted) command.plain.Stop();
  }
}

function toSteps(steps: AnySteps, found: StandIn[], depth: number): Steps {
  // The engine refuses a list that is too deep, as it does all else that is no step.
  if (Array.isArray(steps) && depth <= MAX_DEPTH) {
    return steps.map((step) => toSteps(step, found, depth + 1));
  }
  if (steps instanceof AbstractCommand) honourOverrides(steps);
  if (!isPlain(steps)) return steps as Steps;
  const standIn = standIns.get(steps) ?? new StandIn(steps);
  standIns.set(steps, standIn);
  found.push(standIn);
  return standIn;
}

/** Calls `add` with `steps` as the engine takes them. `present` makes a `Parent` of their holder. */
export function addSteps(steps: AnySteps, add: (steps: Steps) => void, present?: Present): void {
  const found: StandIn[] = [];
  const taken = toSteps(steps, found, 0);
  for (const standIn of found) standIn.present = present;
  add(taken);
  for (const standIn of found) standIn.setParent();
}
