// Programs that run, though the compiler would refuse them.
import {
  AbstractCommand,
  CallTransition,
  CommandPlayer,
  SerialCommandEnumerator,
  StateMachine,
  WaitForTime,
} from 'cueline/compat';
import { filled, log, Room, Say, withStates } from './program.js';

export const programs = [
  [
    'a command assigns to names that are read-only in Cueline',
    () => {
      const names = [
        'status',
        'finished',
        'signal',
        'progress',
        'Status',
        'Finished',
        'fail',
        'start',
      ];
      class Job extends AbstractCommand {
        onStart() {
          for (const name of names) this[name] = name;
          log(names.every((name) => this[name] === name));
          this.complete();
        }
      }
      const job = new Job();
      job.Start();
      filled(new SerialCommandEnumerator(), job, new Say('next')).Start();
      job.Start();
    },
    [true, true, 'next', true],
  ],
  [
    'a command has a start of its own, which is no override',
    () => {
      class Timer extends AbstractCommand {
        start() {
          log('own start');
          this.complete();
        }
        onStart() {
          this.start();
        }
      }
      const timer = new Timer();
      timer.Start();
      log(timer.IsCompleted);
    },
    ['own start', true],
  ],
  [
    'a released subclass has its own commands, layers and stateDictionary',
    () => {
      class List extends SerialCommandEnumerator {
        commands = ['mine'];
      }
      class Canvas extends CommandPlayer {
        layers = 2;
      }
      class Atlas extends StateMachine {
        stateDictionary = 'words';
      }
      const list = filled(new List(), new Say('a'));
      const canvas = filled(new Canvas(), list);
      const atlas = withStates(new Atlas(), new Room('r'));
      canvas.Start();
      atlas.SetState('r');
      log(list.commands, canvas.layers, atlas.stateDictionary);
    },
    ['a', 'enter r', ['mine'], 2, 'words'],
  ],
  [
    'missing arguments are ignored, and so is the index that forEach passes',
    () => {
      const [a, b] = [new Room('a'), new Room('b')];
      a.AddTransition('go', b);
      a.AddTransition('go', null);
      a.AddTransition(null, b);
      const machine = withStates(new StateMachine(), a, b);
      machine.SetState(a);
      machine.SetState(null);
      [undefined, null, 'go'].forEach(machine.HandleTransition, machine);
      const player = filled(
        new CommandPlayer(),
        WaitForTime.Create(),
        CallTransition.Create(null, 'go'),
      );
      player.AddCommand(new Say('last'), null);
      player.Start(16);
    },
    ['enter a', 'exit a', 'enter b', 'last'],
  ],
];
