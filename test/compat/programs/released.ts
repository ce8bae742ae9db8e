// Programs for the first release of `cueline/compat`, which use names and types that have changed since.
import { createManualClock, serial } from 'cueline';
import {
  AbstractCommand,
  AbstractCommandEnumerator,
  AbstractState,
  CommandableState,
  CommandPlayer,
  type ICommand,
  type IState,
  type IStateMachine,
  SerialCommandEnumerator,
  StateMachine,
  WaitForTime,
} from 'cueline/compat';
import { filled, log, type Program, Room, Say, withStates } from './program.js';

export const programs: Program[] = [
  [
    'a value that is typed by an interface goes to the main entry',
    () => {
      const say: ICommand = new Say('a');
      say.subscribe((status) => log(status.length));
      serial([say]).start();
    },
    ['running'.length, 'a', 'completed'.length],
  ],
  [
    'an override returns an interface',
    () => {
      class House extends StateMachine {
        GetState(name: string): IState | null {
          log(name);
          return super.GetState(name);
        }
      }
      log(new House().GetState('hall'));
    },
    ['hall', null],
  ],
  [
    'a series has private commands, and a player private layers',
    () => {
      class Shell extends SerialCommandEnumerator {
        private commands = ['ls'];
        Report(): void {
          log(this.commands);
        }
      }
      class Cake extends CommandPlayer {
        private layers = ['jam'];
        Report(): void {
          log(this.layers);
        }
      }
      const shell = filled(new Shell(), new Say('a'));
      shell.Start();
      shell.Report();
      new Cake().Report();
    },
    ['a', ['ls'], ['jam']],
  ],
  [
    'a command has a private parent and isCompleted',
    () => {
      class Mount extends AbstractCommand {
        private isCompleted = 'no';
        constructor(private parent: string[]) {
          super();
        }
        protected onStart(): void {
          this.complete();
          log(this.parent, this.isCompleted, this.IsCompleted, this.Parent?.LoopCount);
        }
      }
      filled(new SerialCommandEnumerator(), new Mount(['body'])).Start();
    },
    [['body'], 'no', true, 0],
  ],
  [
    'a series has a private isActive and currentIndex',
    () => {
      class Tabs extends SerialCommandEnumerator {
        private isActive = 'maybe';
        private currentIndex = 5;
        Report(): void {
          log(this.isActive, ++this.currentIndex);
        }
      }
      const tabs = filled(new Tabs(), new Say('a'), new Say('b'));
      tabs.Start();
      tabs.Report();
    },
    ['a', 'b', 'maybe', 6],
  ],
  [
    'a subclass of the base enumerator that calls super plays as a series',
    () => {
      class Song extends AbstractCommandEnumerator {
        protected onStart(): void {
          log('count in');
          super.onStart();
        }
      }
      filled(new Song(), new Say('a'), new Say('b')).Start();
    },
    ['count in', 'a', 'b'],
  ],
  [
    'values of the interfaces have Cueline’s own members',
    () => {
      const command: ICommand<void> = WaitForTime.Create(10);
      const state: IState = new Room('a');
      const machine: IStateMachine = withStates(new StateMachine(), state);
      command.Start({ clock: createManualClock() });
      command.Pause();
      machine.TimeScale = 2;
      log(command.Status, state.stateName, machine.timeScale);
    },
    ['paused', 'a', 2],
  ],
  [
    'Start calls an override of start, and the other way round there is no loop',
    () => {
      class Camel extends Say {
        start(): this {
          log('start');
          return super.start();
        }
      }
      class Pascal extends Say {
        Start(): void {
          log('Start');
          this.start();
        }
      }
      new Camel('camel').Start();
      filled(new SerialCommandEnumerator(), new Pascal('pascal')).Start();
    },
    ['start', 'camel', 'Start', 'pascal'],
  ],
  [
    'a subclass of known length seeks by its progress, overrides and all',
    () => {
      class Gap extends WaitForTime {
        Stop(): void {
          super.Stop();
        }
      }
      class Scene extends SerialCommandEnumerator {}
      const scene = filled(new Scene(), new Gap(100), new Gap(100));
      scene.Start({ clock: createManualClock() });
      scene.Progress = 0.75;
      log(scene.progress, Object.hasOwn(scene, 'progress'), scene.TotalDuration);
    },
    [0.75, false, 200],
  ],
  [
    'objects of the classes are steps of the main entry',
    () => {
      serial([new Say('a'), filled(new CommandPlayer(), new Say('b'))]).start();
    },
    ['a', 'b'],
  ],
  [
    'guards, payloads and substates work under an overridden SetState',
    () => {
      class Own extends StateMachine {
        SetState(state: IState | string): void {
          log(`to ${state}`);
          super.SetState(state);
        }
      }
      class Later extends AbstractState {
        protected _stateName = 'later';
      }
      const outer = CommandableState.Create('outer');
      outer.AddSubstate(new Room('inner'));
      outer.AddTransition('go', 'later', ({ event }) => event.key);
      const machine = withStates(new Own(), outer, new Later());
      machine.Start().HandleTransition('go');
      machine.HandleTransition('go', { key: true });
      log(machine.State);
    },
    ['enter inner', 'to later', 'exit inner', 'later'],
  ],
];
