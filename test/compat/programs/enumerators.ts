// Programs for 0.1 that extend its enumerators.
import {
  AbstractCommandEnumerator,
  CommandPlayer,
  type ICommand,
  ParallelCommandEnumerator,
  SerialCommandEnumerator,
  WaitForTime,
} from 'cueline/compat';
import { filled, Hold, log, type Program, Say } from './program.js';

const says = (texts: string): Say[] => [...texts].map((text) => new Say(text));

export const programs: Program[] = [
  [
    'a series reads its protected members',
    () => {
      class Gauge extends SerialCommandEnumerator {
        Report(): void {
          const done = this.commands.filter((command) => this.getIsCommandCompleted(command));
          log(this.isActive, done.length, this.CommandsCount, this.currentIndex);
          log(this.commands.indexOf(this.CurrentCommand), this.currentLoop, this.loopCount);
        }
      }
      new Gauge().Report();
      const gauge = filled(new Gauge(), new Say('a'), new Hold('b'), new Say('c'));
      gauge.Start();
      gauge.Report();
    },
    [false, 0, 0, 0, -1, 0, 0, 'a', 'b on', true, 1, 3, 1, 1, 0, 0],
  ],
  [
    'a player reads its layers',
    () => {
      class Mixer extends CommandPlayer {
        Counts(): number[] {
          return this.layers.map((layer) => layer.LoopCount);
        }
      }
      const mixer = new Mixer();
      mixer.AddCommand(new Say('a'), 1);
      mixer.SetLayerLoopCount(1, 3);
      log(...mixer.Counts());
    },
    [0, 3],
  ],
  [
    'a series edits its commands in place',
    () => {
      class Backward extends SerialCommandEnumerator {
        Prepend(command: ICommand): void {
          this.commands.unshift(command);
          command.Parent = this;
        }
        Empty(): void {
          this.commands.length = 0;
        }
        protected onStart(): void {
          this.commands.reverse();
          super.onStart();
        }
      }
      const series = filled(new Backward(), ...says('bc'));
      series.Prepend(new Say('a'));
      series.Start();
      series.Empty();
      series.AddCommand(new Say('z'));
      series.Start();
    },
    [...'cbaz'],
  ],
  [
    'a series replaces and extends its commands while it plays',
    () => {
      class Editable extends SerialCommandEnumerator {
        Swap(old: ICommand, fresh: ICommand): void {
          this.commands = this.commands.filter((command) => command !== old);
          this.commands.push(fresh);
        }
      }
      const [hold, old] = [new Hold('h'), new Say('old')];
      const series = filled(new Editable(), new Say('a'), hold, old, new Say('b'));
      series.Start();
      series.Swap(old, new Say('fresh'));
      hold.End();
      log(series.IsCompleted);
    },
    ['a', 'h on', 'b', 'fresh', true],
  ],
  [
    'a series hears of each end, and puts off what follows',
    (tick) => {
      class Spaced extends SerialCommandEnumerator {
        HandleCompletedCommand(command: ICommand): void {
          log(`heard ${this.commands.indexOf(command)}`);
          super.HandleCompletedCommand(command);
        }
        protected override startNextCommand(): void {
          setTimeout(() => super.startNextCommand(), 10);
        }
      }
      const series = filled(new Spaced(), ...says('ab'));
      series.Start();
      log('gap');
      tick(19);
      log(series.IsCompleted);
      tick(1);
      log(series.IsCompleted);
    },
    ['a', 'heard 0', 'gap', 'b', 'heard 1', false, true],
  ],
  [
    'a series hears once of a command that tells it by hand',
    () => {
      class Counting extends SerialCommandEnumerator {
        HandleCompletedCommand(command: ICommand): void {
          log('heard');
          super.HandleCompletedCommand(command);
        }
      }
      const hold = new Hold('h');
      filled(new Counting(), hold, new Hold('next')).Start();
      hold.Parent?.HandleCompletedCommand(hold);
    },
    ['h on', 'heard', 'next on'],
  ],
  [
    'a series skips on by startNextCommand and currentIndex',
    () => {
      class Skippable extends SerialCommandEnumerator {
        Skip(count: number): void {
          this.currentIndex += count;
          this.startNextCommand();
        }
      }
      const series = filled(new Skippable(), new Hold('h'), ...says('ab'));
      series.Start();
      series.Skip(1);
      log(series.IsCompleted);
    },
    ['h on', 'h off', 'b', true],
  ],
  [
    'a parallel group ends with its first command',
    (tick) => {
      class Race extends ParallelCommandEnumerator {
        HandleCompletedCommand(): void {
          if (!this.isCompleted) this.complete();
        }
      }
      const race = filled(new Race(), WaitForTime.Create(50), WaitForTime.Create(10));
      filled(new SerialCommandEnumerator(), race, new Say('won')).Start();
      tick(10);
    },
    ['won'],
  ],
  [
    'a parallel group starts its commands by itself, and loops',
    (tick) => {
      class Staggered extends ParallelCommandEnumerator {
        protected onStart(): void {
          this.currentLoop = 0;
          for (const command of this.commands.toReversed()) command.Start();
        }
      }
      const group = filled(new Staggered(), ...says('ab'), WaitForTime.Create(10));
      group.LoopCount = 2;
      group.Start();
      tick(19);
      log(group.IsCompleted, group.CurrentLoop);
      tick(1);
      log(group.IsCompleted);
    },
    [...'baba', false, 1, true],
  ],
  [
    'a series begins in the middle',
    () => {
      class Resumed extends SerialCommandEnumerator {
        protected onStart(): void {
          this.currentIndex = 1;
          this.CurrentCommand.Start();
        }
      }
      filled(
        new SerialCommandEnumerator(),
        filled(new Resumed(), ...says('abc')),
        new Say('!'),
      ).Start();
    },
    [...'bc!'],
  ],
  [
    'an enumerator of its own has an order of its own',
    (tick) => {
      class LastFirst extends AbstractCommandEnumerator {
        private currentIndex = 0;
        HandleCompletedCommand(): void {
          if (this.isActive) this.startNextCommand();
        }
        protected onStart(): void {
          this.isActive = true;
          this.currentIndex = this.CommandsCount;
          this.startNextCommand();
        }
        protected onStop(): void {
          this.isActive = false;
          for (const command of this.commands) command.Stop();
        }
        private startNextCommand(): void {
          const next = this.commands[--this.currentIndex];
          if (next) next.Start();
          else this.complete();
        }
      }
      const hold = new Hold('h');
      const own = filled(new LastFirst(), new Say('a'), hold, WaitForTime.Create(10), new Say('b'));
      const series = filled(new SerialCommandEnumerator(), own, new Say('after'));
      series.Start();
      tick(10);
      hold.End();
      series.Start();
      tick(10);
      series.Stop();
    },
    ['b', 'h on', 'a', 'after', 'b', 'h on', 'h off'],
  ],
  [
    'the base enumerator can be made as it is',
    () => {
      const command = new Say('a');
      log(filled(new AbstractCommandEnumerator(), command).HasCommand(command));
    },
    [true],
  ],
  [
    'a series has a progress of its own',
    () => {
      class Steps extends SerialCommandEnumerator {
        progress = 0;
        HandleCompletedCommand(command: ICommand): void {
          log(++this.progress);
          super.HandleCompletedCommand(command);
        }
      }
      filled(new Steps(), ...says('ab')).Start();
    },
    ['a', 1, 'b', 2],
  ],
  [
    'a player hears of the end of each layer',
    () => {
      class Band extends CommandPlayer {
        HandleCompletedCommand(layer: ICommand): void {
          log(layer.IsCompleted);
          super.HandleCompletedCommand(layer);
        }
      }
      const band = filled(new Band(), new Say('a'));
      band.Start();
      log(band.IsCompleted);
    },
    ['a', true, true],
  ],
];
