// Programs for 0.1 that have commands of their own.
import {
  AbstractCommand,
  CallTransition,
  CommandableState,
  CommandPlayer,
  type IPlainCommand as ICommand,
  type IPlainEnumerator as ICommandEnumerator,
  NullCommandEnumerator,
  ParallelCommandEnumerator,
  SerialCommandEnumerator,
  WaitForTime,
} from 'cueline/compat';
import { filled, Hold, log, type Program, Say } from './program.js';

class Plain implements ICommand {
  Parent: ICommandEnumerator | null = null;
  IsCompleted = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private status: string,
    private delay?: number,
  ) {}

  Start(): void {
    this.IsCompleted = false;
    log(`${this.status} starts`);
    if (this.delay === undefined) this.end();
    else this.timer = setTimeout(() => this.end(), this.delay);
  }

  Stop(): void {
    clearTimeout(this.timer);
    log(`${this.status} stops`);
    this.end();
  }

  Destroy(): void {
    log(`${this.status} is destroyed`);
  }

  private end(): void {
    this.IsCompleted = true;
    this.Parent?.HandleCompletedCommand(this);
  }
}

class Traced extends Hold {
  Start(): void {
    log('Start');
    super.Start();
    log('started');
  }

  Stop(): void {
    log('Stop');
    super.Stop();
  }

  Destroy(): void {
    log('Destroy');
    super.Destroy();
  }

  protected onDestroy(): void {
    log('gone');
  }
}

const holders = [
  () => new SerialCommandEnumerator(),
  () => new ParallelCommandEnumerator(),
  () => new CommandPlayer(),
];

export const programs: Program[] = [
  [
    'a command reads isCompleted and parent',
    () => {
      class Curious extends AbstractCommand {
        protected onStart(): void {
          log(
            this.isCompleted,
            this.parent.HasCommand(this),
            this.parent instanceof NullCommandEnumerator,
          );
          this.complete();
          log(this.isCompleted);
        }
      }
      new Curious().Start();
      filled(new SerialCommandEnumerator(), new Curious()).Start();
    },
    [false, false, true, true, false, true, false, true],
  ],
  [
    'a command ends by setting isCompleted and telling its parent',
    (tick) => {
      class Manual extends AbstractCommand {
        protected onStart(): void {
          this.isCompleted = false;
          setTimeout(() => {
            this.isCompleted = true;
            this.parent.HandleCompletedCommand(this);
          }, 10);
        }
      }
      const manual = new Manual();
      const series = filled(new SerialCommandEnumerator(), manual, new Say('next'));
      series.Start();
      tick(10);
      log(manual.IsCompleted);
      series.Start();
      log(manual.IsCompleted);
    },
    ['next', true, false],
  ],
  ...holders.flatMap((make): Program[] => [
    [
      `${make().constructor.name} plays, stops and destroys a command with no base class`,
      (tick) => {
        const plain = new Plain('a', 10);
        const holder = filled(make(), plain);
        log(holder.HasCommand(plain), plain.Parent?.HasCommand(plain));
        holder.Start();
        tick(9);
        log(holder.IsCompleted);
        tick(1);
        log(holder.IsCompleted);
        holder.Start();
        holder.Stop();
        holder.Destroy();
      },
      [true, true, 'a starts', false, true, 'a starts', 'a stops', 'a is destroyed'],
    ],
    [
      `${make().constructor.name} calls an overridden Start, Stop and Destroy`,
      () => {
        const holder = filled(make(), new Traced('t'));
        holder.Start();
        holder.Stop();
        holder.Destroy();
      },
      ['Start', 't on', 'started', 'Stop', 't off', 'Destroy', 'gone'],
    ],
  ]),
  [
    'commands with no base class loop, and can be removed',
    (tick) => {
      const slow = new Plain('slow', 10);
      const series = filled(
        new SerialCommandEnumerator(),
        new Plain('quick'),
        slow,
        new Say('end'),
      );
      series.LoopCount = 2;
      series.Start();
      tick(10);
      series.RemoveCommand(slow);
      log(series.HasCommand(slow), series.IsCompleted);
    },
    [
      'quick starts',
      'slow starts',
      'end',
      'quick starts',
      'slow starts',
      'slow stops',
      'end',
      false,
      true,
    ],
  ],
  [
    'a command with no base class joins a group that runs',
    () => {
      const hold = new Hold('h');
      const group = filled(new ParallelCommandEnumerator(), hold);
      group.Start();
      group.AddCommand(new Plain('late'));
      hold.End();
      log(group.IsCompleted);
    },
    ['h on', 'late starts', true],
  ],
  [
    'a state plays an object literal',
    () => {
      const literal: ICommand = {
        Parent: null,
        IsCompleted: true,
        Start: () => log('literal'),
        Stop() {},
        Destroy() {},
      };
      filled(CommandableState.Create('a'), literal, new Say('next')).EnterState();
    },
    ['literal', 'next'],
  ],
  [
    'an override that is called by hand runs once',
    () => {
      const traced = new Traced('t');
      filled(new SerialCommandEnumerator(), traced);
      traced.Start();
      traced.Start();
      traced.Stop();
      traced.Destroy();
    },
    [
      'Start',
      't on',
      'started',
      'Start',
      't off',
      't on',
      'started',
      'Stop',
      't off',
      'Destroy',
      'gone',
    ],
  ],
  [
    'an overridden Start is called in each lap, and may put off or leave out super',
    (tick) => {
      class Late extends Say {
        Start(): void {
          setTimeout(() => super.Start(), 10);
        }
      }
      class Never extends Say {
        Start(): void {
          log('instead');
          this.complete();
        }
      }
      const series = filled(new SerialCommandEnumerator(), new Late('late'), new Never('never'));
      series.LoopCount = 2;
      series.Start();
      log('waiting');
      tick(20);
      const alone = new Never('never');
      alone.Start();
      log(series.IsCompleted, alone.IsCompleted);
    },
    ['waiting', 'late', 'instead', 'late', 'instead', 'instead', true, true],
  ],
  [
    'a nested enumerator has its overridden Start called',
    (tick) => {
      class Verse extends SerialCommandEnumerator {
        Start(): void {
          log('verse');
          super.Start();
        }
      }
      const verse = filled(new Verse(), WaitForTime.Create(5), new Say('line'));
      filled(new SerialCommandEnumerator(), verse, new Say('chorus')).Start();
      tick(5);
    },
    ['verse', 'line', 'chorus'],
  ],
  [
    'an enumerator with no base class hears of the ends of its commands',
    (tick) => {
      class Chain implements ICommandEnumerator {
        Parent: ICommandEnumerator | null = null;
        IsCompleted = false;
        LoopCount = 0;
        CurrentLoop = 0;
        private left: ICommand[] = [];
        AddCommand(command: ICommand): void {
          command.Parent = this;
          this.left.push(command);
        }
        RemoveCommand(): void {}
        HasCommand(command: ICommand): boolean {
          return this.left.includes(command);
        }
        HandleCompletedCommand(): void {
          this.Start();
        }
        Start(): void {
          const next = this.left.shift();
          if (next) next.Start();
          else this.Parent?.HandleCompletedCommand(this);
        }
        Stop(): void {}
        Destroy(): void {}
      }
      const first = new Say('a');
      const chain = filled(new Chain(), first, WaitForTime.Create(5), new Say('b'));
      filled(new SerialCommandEnumerator(), chain, new Say('after')).Start();
      log(Object.is(first.Parent, chain));
      tick(5);
    },
    ['a', true, 'b', 'after'],
  ],
  [
    'a command has fields and methods under the names of Cueline’s own members',
    () => {
      class Loader extends AbstractCommand {
        progress = 0;
        reversed = true;
        totalDuration = 40;
        Progress = 7;
        Pause(): void {
          log('own Pause');
        }
        pause(): void {}
        stop(): void {
          log('own stop');
        }
        protected onStart(): void {
          this.progress += 50;
          log(this.progress, this.reversed, this.totalDuration);
        }
        protected onStop(): void {
          this.stop();
        }
      }
      const loader = new Loader();
      const series = filled(new SerialCommandEnumerator(), loader);
      series.Start();
      loader.Pause();
      series.Stop();
    },
    [50, true, 40, 'own Pause', 'own stop'],
  ],
  [
    'a subclass of the wait has its overridden complete called',
    (tick) => {
      class Alarm extends WaitForTime {
        protected complete(): void {
          log('ring');
          super.complete();
        }
      }
      filled(new SerialCommandEnumerator(), new Alarm(10), new Say('up')).Start();
      tick(9);
      log('asleep');
      tick(1);
    },
    ['asleep', 'ring', 'up'],
  ],
  [
    'a wait that is negative or no number ends',
    (tick) => {
      const waits = [-4, Number.NaN, -Infinity].map((time) => WaitForTime.Create(time));
      filled(new SerialCommandEnumerator(), ...waits, new Say('over')).Start();
      tick(5);
    },
    ['over'],
  ],
  [
    'a loop count may be any number',
    (tick) => {
      for (const count of [1.5, Number.NaN, -3]) {
        const group = filled(
          new ParallelCommandEnumerator(),
          new Say(`${count}`),
          WaitForTime.Create(10),
        );
        group.LoopCount = count;
        group.Start();
        tick(25);
        group.Stop();
      }
    },
    ['1.5', '1.5', 'NaN', '-3', '-3', '-3'],
  ],
  [
    'a transition with nothing to send completes',
    () => {
      filled(new SerialCommandEnumerator(), new CallTransition(), new Say('on')).Start();
    },
    ['on'],
  ],
];
