import {
  AbstractCommand,
  AbstractState,
  type IPlainCommand as ICommand,
  type IPlainState as IState,
  type IPlainStateMachine as IStateMachine,
} from 'cueline/compat';

/** A small program, and what it should log. `tick` lets milliseconds pass. */
export type Program = [title: string, run: (tick: (ms: number) => void) => void, logged: unknown[]];

export const logged: unknown[] = [];
export const log = (...entries: unknown[]): void => void logged.push(...entries);

export class Say extends AbstractCommand {
  constructor(readonly text: string) {
    super();
  }

  protected onStart(): void {
    log(this.text);
    this.complete();
  }
}

/** Runs until `End` is called. */
export class Hold extends AbstractCommand {
  constructor(readonly text: string) {
    super();
  }

  End(): void {
    this.complete();
  }

  protected onStart(): void {
    log(`${this.text} on`);
  }

  protected onStop(): void {
    log(`${this.text} off`);
  }
}

export class Room extends AbstractState {
  constructor(name: string) {
    super();
    this.stateName = name;
  }

  EnterState(): void {
    log(`enter ${this.stateName}`);
  }

  ExitState(): void {
    log(`exit ${this.stateName}`);
  }
}

export function filled<T extends { AddCommand(command: ICommand): void }>(
  holder: T,
  ...commands: ICommand[]
): T {
  for (const command of commands) holder.AddCommand(command);
  return holder;
}

export function withStates<T extends IStateMachine>(machine: T, ...states: IState[]): T {
  for (const state of states) machine.AddState(state);
  return machine;
}
