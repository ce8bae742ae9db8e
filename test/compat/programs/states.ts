// Programs for 0.1 that have states and machines of their own.
import {
  AbstractState,
  CallTransition,
  CommandableState,
  type IPlainState as IState,
  type IPlainStateMachine as IStateMachine,
  type StateChangeCallback,
  StateMachine,
  WaitForTime,
} from 'cueline/compat';
import { filled, log, type Program, Room, Say, withStates } from './program.js';

class Plain implements IState {
  StateMachine: IStateMachine | null = null;
  private targets = new Map<string, string>();

  constructor(readonly StateName: string) {}

  AddTransition(event: string, target: IState | string): void {
    this.targets.set(event, typeof target === 'string' ? target : target.StateName);
  }

  RemoveTransition(event: string): void {
    this.targets.delete(event);
  }

  HandleTransition(event: string): void {
    const target = this.targets.get(event);
    if (target) this.StateMachine?.SetState(target);
  }

  EnterState(): void {
    log(`enter ${this.StateName}`);
  }

  ExitState(): void {
    log(`exit ${this.StateName}`);
  }

  Destroy(): void {
    log(`destroy ${this.StateName}`);
  }
}

class Logged extends StateMachine {
  SetState(state: IState | string): void {
    log(`to ${typeof state === 'string' ? state : state.StateName}`);
    super.SetState(state);
    log(`in ${this.currentState?.StateName}`);
  }
}

/** Two rooms, with the event `go` from each to the other. */
function rooms(): [Room, Room] {
  const [a, b] = [new Room('a'), new Room('b')];
  a.AddTransition('go', b);
  b.AddTransition('go', 'a');
  return [a, b];
}

export const programs: Program[] = [
  [
    'a state names itself in its constructor, by a field, in a factory or not at all',
    () => {
      class Field extends AbstractState {
        stateName = 'field';
      }
      class Made extends CommandableState {
        static Make(): Made {
          const state = new Made();
          state.stateName = 'made';
          return state;
        }
      }
      class Nameless extends AbstractState {}
      const states = [new Room('lobby'), new Field(), Made.Make(), new Nameless()];
      const machine = withStates(new StateMachine(), ...states);
      machine.OnStateChange((name) => log(name));
      for (const state of states) machine.SetState(state);
      log(machine.GetState('field')?.StateName);
    },
    ['lobby', 'enter lobby', 'exit lobby', 'field', 'made', 'Nameless', 'field'],
  ],
  [
    'a state uses its stateMachine and its table of transitions',
    () => {
      class Router extends Room {
        EnterState(): void {
          this.transitionNamesToStateNames.set('side', 'b');
          this.transitionNamesToStateNames.delete('old');
          log(...this.transitionNamesToStateNames);
        }
        Leave(): void {
          this.stateMachine?.SetState('b');
        }
      }
      const router = new Router('r');
      router.AddTransition('old', 'a');
      router.AddTransition('home', new Room('a'));
      const machine = withStates(new StateMachine(), router, ...rooms());
      machine.SetState('r');
      router.Leave();
      log(router.StateMachine === machine);
    },
    [['home', 'a'], ['side', 'b'], 'exit r', 'enter b', true],
  ],
  [
    'a state with no base class is entered, left, found, removed and destroyed',
    () => {
      const [plain, spare, room] = [new Plain('p'), new Plain('q'), new Room('r')];
      plain.AddTransition('go', room);
      room.AddTransition('go', plain);
      const machine = withStates(StateMachine.Create(), plain, spare, room);
      machine.SetState(plain);
      log(Object.is(machine.CurrentState, plain), Object.is(machine.GetState('q'), spare));
      machine.HandleTransition('go');
      machine.HandleTransition('go');
      machine.RemoveState(spare);
      log(spare.StateMachine, machine.GetState('q'));
      machine.Destroy();
    },
    [
      'enter p',
      true,
      true,
      'exit p',
      'enter r',
      'exit r',
      'enter p',
      null,
      null,
      'exit p',
      'destroy p',
    ],
  ],
  [
    'a transition goes through an overridden SetState',
    () => {
      const machine = withStates(new Logged(), ...rooms());
      machine.SetState('a');
      machine.HandleTransition('go');
      machine.HandleTransition('unknown');
    },
    ['to a', 'enter a', 'in a', 'to b', 'exit a', 'enter b', 'in b'],
  ],
  [
    'so does that of a CallTransition, and the rest of its series does not run',
    (tick) => {
      const intro = CommandableState.Create('intro');
      filled(intro, WaitForTime.Create(5), CallTransition.Create(intro, 'go'), new Say('never'));
      intro.AddTransition('go', 'b');
      withStates(new Logged(), intro, new Room('b')).SetState('intro');
      tick(5);
    },
    ['to intro', 'in intro', 'to b', 'enter b', 'in b'],
  ],
  [
    'an overridden SetState refuses, redirects and makes states',
    () => {
      class Doorman extends StateMachine {
        SetState(state: IState | string): void {
          if (state === 'new') this.AddState(new Room('new'));
          if (state !== 'locked') super.SetState(state === 'moved' ? 'b' : state);
        }
      }
      const [a, b] = rooms();
      for (const name of ['locked', 'moved']) a.AddTransition(name, name);
      b.AddTransition('new', 'new');
      const machine = withStates(new Doorman(), a, b, new Room('locked'), new Room('moved'));
      machine.SetState(a);
      for (const event of ['locked', 'moved', 'new']) machine.HandleTransition(event);
    },
    ['enter a', 'exit a', 'enter b', 'exit b', 'enter new'],
  ],
  [
    'a state passes straight on through an overridden SetState',
    () => {
      class Corridor extends Room {
        EnterState(): void {
          this.HandleTransition('go');
        }
      }
      const corridor = new Corridor('c');
      corridor.AddTransition('go', 'a');
      withStates(new Logged(), corridor, new Room('a')).SetState('c');
    },
    ['to c', 'to a', 'exit c', 'enter a', 'in a', 'in a'],
  ],
  [
    'a machine has a Start, a Stop and fields of its own, and reads its stateDictionary',
    () => {
      class Game extends StateMachine {
        context = { lives: 3 };
        state = 'new';
        Start(first: string): void {
          this.SetState(first);
        }
        Stop(): void {
          log(...this.stateDictionary.keys(), this.context.lives, this.state);
        }
        Pause(): void {
          this.HandleTransition('go');
        }
        OnStateChange(listener: StateChangeCallback): void {
          super.OnStateChange((name) => listener(name.toUpperCase()));
        }
      }
      const game = withStates(new Game(), ...rooms());
      game.OnStateChange((name) => log(name));
      game.Start('b');
      game.Pause();
      game.Stop();
    },
    ['B', 'enter b', 'exit b', 'A', 'enter a', 'a', 'b', 3, 'new'],
  ],
  [
    'a machine with no base class drives the library’s states',
    () => {
      class Tiny implements IStateMachine {
        CurrentState: IState | null = null;
        OnStateChange(): void {}
        OffStateChange(): void {}
        GetState(): IState | null {
          return null;
        }
        SetState(state: IState | string): void {
          log(state);
        }
        AddState(state: IState): void {
          state.StateMachine = this;
        }
        RemoveState(state: IState): void {
          state.StateMachine = null;
        }
        HandleTransition(): void {}
        Destroy(): void {}
      }
      const [a] = rooms();
      const tiny = withStates(new Tiny(), a);
      a.HandleTransition('go');
      tiny.RemoveState(a);
      a.HandleTransition('go');
    },
    ['b'],
  ],
  [
    'a destroyed machine lets go of a state whose Destroy does not call super',
    () => {
      class Quiet extends Room {
        Destroy(): void {
          log('destroyed');
        }
      }
      const machine = withStates(new StateMachine(), new Quiet('q'));
      machine.Destroy();
      log(machine.GetState('q'));
    },
    ['destroyed', null],
  ],
  [
    'a transition with an empty target is not added',
    () => {
      const [a, b] = rooms();
      a.AddTransition('go', '');
      const machine = withStates(new StateMachine(), a, b);
      machine.SetState(a);
      for (const event of ['', ' ', 'go']) machine.HandleTransition(event);
    },
    ['enter a', 'exit a', 'enter b'],
  ],
];
