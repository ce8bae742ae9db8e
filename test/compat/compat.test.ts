import { readFileSync } from 'node:fs';
import * as main from 'cueline';
import * as compat from 'cueline/compat';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { typeCheck } from '../machine/type-check.js';
import { recorder } from '../support/recorder.js';
import { output, playGame, playSong } from './program.js';

describe('a program written for 0.1', () => {
  afterEach(() => {
    output.length = 0;
    vi.useRealTimers();
  });

  test('type-checks', () => {
    const code = readFileSync('test/compat/program.ts', 'utf8');
    expect(typeCheck(code, '--noImplicitOverride', 'false')).toEqual({ stdout: '', status: 0 });
  });

  test('runs its machine, and has its overrides called', () => {
    vi.useFakeTimers();
    const machine = playGame();
    vi.advanceTimersByTime(1000);
    expect(machine.CurrentState.StateName).toBe('over');
    expect(machine.GetState('menu').StateMachine).toBe(machine);
    machine.Destroy();
    expect(output).toEqual([
      ...['in menu', 'show menu', 'menu got play', 'hide menu'],
      ...['in level', 'level begins', 'beat', 'beat', 'in over', 'menu destroyed'],
    ]);
    expect([machine.CurrentState, machine.GetState('menu')]).toEqual([null, null]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('runs its commands', () => {
    vi.useFakeTimers();
    const player = playSong();
    vi.advanceTimersByTime(49);
    expect([output, player.IsCompleted]).toEqual([[], false]);
    vi.advanceTimersByTime(1);
    expect([output, player.IsCompleted]).toEqual([['chorus', 'chorus', 'bow'], true]);
  });
});

/** The names on the prototypes of a class. */
function membersOf({ prototype }) {
  const names = [];
  for (let at = prototype; at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at));
  }
  return names;
}

const [camel, pascal] = [{ ...main }, { ...compat }];
const shared = Object.keys(pascal).filter((name) => name in camel);

test('every public member has a PascalCase twin, as the compiler sees it', () => {
  const checks = shared.map((name) => `none<Missing<main.${name}, compat.${name}>>(); // ${name}`);
  const code = `import type * as main from 'cueline';
    import type * as compat from 'cueline/compat';
    type Missing<Main, Compat> = Exclude<Capitalize<keyof Main & string>, keyof Compat>;
    declare function none<T extends never>(): T;
    ${checks.join('\n')}`;
  expect(shared).toHaveLength(11);
  expect(typeCheck(code)).toEqual({ stdout: '', status: 0 });
});

test('every PascalCase member that the types promise is there', () => {
  const checks = shared.map((name) => {
    const present = membersOf(pascal[name]).map((member) => `'${member}'`);
    return `none<Exclude<keyof Declared<compat.${name}> & Capitalize<string>, ${present.join(' | ')}>>();`;
  });
  const code = `import type * as compat from 'cueline/compat';
    type Declared<T> = { [K in keyof T as {} extends Record<K, 1> ? never : K]: T[K] };
    declare function none<T extends never>(): T;
    ${checks.join('\n')}`;
  expect(typeCheck(code)).toEqual({ stdout: '', status: 0 });
});

test.each(shared)("the main entry's %s is left as it is", (name) => {
  expect(membersOf(camel[name]).filter((member) => /^[A-Z_]/.test(member))).toEqual([]);
  expect(camel[name].Create).toBeUndefined();
  expect(pascal[name].prototype).toBeInstanceOf(camel[name]);
});

test('instanceof knows the families, and still tells subclasses apart', () => {
  class Own extends compat.AbstractCommand {}
  const player = new compat.CommandPlayer();
  expect(player).toBeInstanceOf(compat.AbstractCommand);
  expect(player).toBeInstanceOf(compat.AbstractCommandEnumerator);
  expect(player).not.toBeInstanceOf(Own);
  expect(new Own()).toBeInstanceOf(Own);
  expect(new Own()).not.toBeInstanceOf(compat.AbstractCommandEnumerator);
  expect(compat.SimpleState.Create('a')).toBeInstanceOf(compat.AbstractState);
});

test('IsCompleted is true after any ending, and false again on a restart', () => {
  const { options } = recorder();
  const command = compat.WaitForTime.Create(10);
  const seen = [command.IsCompleted];
  for (const act of ['Start', 'Stop', 'Start']) {
    command[act](options);
    seen.push(command.IsCompleted);
  }
  expect(seen).toEqual([false, false, true, false]);
});

test.each([() => new compat.CommandPlayer(), () => compat.CommandableState.Create('a')])(
  'a missing layer is ignored, and a negative one is the last (%#)',
  (make) => {
    const holder = make();
    const command = compat.NullCommand.Create();
    expect(command.Parent).toBeNull();
    holder.SetLayerLoopCount(3, 2);
    holder.DestroyLayer(-1);
    holder.RemoveCommandFromLayer(command, 3);
    expect([holder.GetLayerLoopCount(3), holder.LayersCount]).toEqual([0, 0]);

    holder.CreateLayer(2);
    holder.CreateLayer(5);
    holder.AddCommandToLayer(command, -1);
    expect([command.Parent.LoopCount, holder.GetLayerLoopCount(-1)]).toEqual([5, 5]);
    expect(() => holder.SetLayerLoopCount(0, 'twice')).toThrow(/loop count/);
    holder.RemoveCommandFromLayer(command, -1);
    holder.DestroyLayer(-1);
    expect([holder.HasCommand(command), holder.LayersCount]).toEqual([false, 1]);
  },
);

test('a state may name itself with a field or a getter, and mixes with the main entry', () => {
  class ByField extends compat.AbstractState {
    _stateName = 'field';
  }
  class ByGetter extends compat.AbstractState {
    get StateName() {
      return 'getter';
    }
  }
  const machine = main.StateMachine.create();
  const [first, second] = [new ByField(), new ByGetter()];
  first.AddTransition('next', second);
  machine.addState(first);
  machine.addState(second);
  machine.setState('field');
  first.HandleTransition('next');
  expect(machine.state).toBe('getter');
});

test('an enumerator that starts baseless commands by itself stops those that have not ended', () => {
  class Together extends compat.AbstractCommandEnumerator {
    onStart() {
      for (const command of this.commands) command.Start();
    }
    HandleCompletedCommand() {}
  }
  const plain = (IsCompleted) => ({ IsCompleted, Start() {}, Stop: vi.fn(), Destroy() {} });
  const [running, ended, together] = [plain(false), plain(true), new Together()];
  together.AddCommand([running, ended]);
  together.Start();
  together.Stop();
  expect([running.Stop.mock.calls.length, ended.Stop.mock.calls.length]).toEqual([1, 0]);
});
