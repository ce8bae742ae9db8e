// A program as it would be written for @dpid/command-state-machine 0.1, but for its import.
import {
  AbstractCommand,
  AbstractCommandEnumerator,
  AbstractState,
  CallTransition,
  CommandableState,
  CommandPlayer,
  type ICommand,
  type ICommandCollection,
  type ICommandEnumerator,
  type ICommandLayerCollection,
  type ICommandPlayer,
  type IState,
  type IStateMachine,
  type IStateTransitionHandler,
  NullCommand,
  NullCommandEnumerator,
  ParallelCommandEnumerator,
  SerialCommandEnumerator,
  SimpleState,
  type StateChangeCallback,
  StateMachine,
  WaitForTime,
} from 'cueline/compat';

export const output: string[] = [];

class Log extends AbstractCommand {
  constructor(private message: string) {
    super();
  }

  protected onStart(): void {
    output.push(this.message);
    this.complete();
  }

  static Create(message: string): ICommand {
    return new Log(message);
  }
}

class Menu extends AbstractState {
  constructor() {
    super();
    this._stateName = 'menu';
  }

  EnterState(): void {
    output.push(`show ${this.StateName}`);
  }

  ExitState(): void {
    output.push('hide menu');
  }

  HandleTransition(name: string): void {
    output.push(`menu got ${name}`);
    super.HandleTransition(name);
  }

  Destroy(): void {
    output.push('menu destroyed');
    super.Destroy();
  }
}

class Level extends CommandableState {
  EnterState(): void {
    output.push('level begins');
    super.EnterState();
  }
}

export function playGame(): IStateMachine {
  const machine: IStateMachine = StateMachine.Create();
  const menu: IState = new Menu();
  const level = new Level('level');
  const over: AbstractState = SimpleState.Create('over');
  const listener: StateChangeCallback = (name) => output.push(`in ${name}`);

  menu.AddTransition('play', 'level');
  level.AddTransition('lose', over);
  level.AddCommand(WaitForTime.Create(250));
  level.AddCommand(CallTransition.Create(level, 'lose'));
  level.AddCommand(Log.Create('never'));
  const layers: ICommandLayerCollection = level;
  layers.AddCommandToLayer(WaitForTime.Create(100), 1);
  layers.AddCommandToLayer(Log.Create('beat'), 1);
  layers.SetLayerLoopCount(1, -1);

  for (const state of [menu, level, over]) machine.AddState(state);
  machine.OnStateChange(listener);
  machine.SetState('menu');
  machine.HandleTransition('play');
  return machine;
}

class Chorus extends AbstractCommandEnumerator {}

export function playSong(): ICommandPlayer {
  const handler: IStateTransitionHandler = { HandleTransition: (name) => void output.push(name) };
  const chorus: ICommandEnumerator = new Chorus();
  chorus.AddCommand(Log.Create('chorus'));
  chorus.LoopCount = 2;
  const together: AbstractCommandEnumerator = new ParallelCommandEnumerator();
  together.AddCommand(WaitForTime.Create(50));
  together.AddCommand(NullCommand.Create());
  const verse: AbstractCommand & ICommandCollection = new SerialCommandEnumerator();
  verse.AddCommand(together);
  verse.AddCommand(NullCommandEnumerator.Create());
  verse.AddCommand(chorus);
  verse.AddCommand(CallTransition.Create(handler, 'bow'));

  const player: ICommandPlayer = new CommandPlayer();
  player.CreateLayer(1).AddCommand(verse);
  player.Start();
  return player;
}
