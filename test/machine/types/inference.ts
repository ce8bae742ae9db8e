// Compiled by types.test.ts. Each expected error must be on the very next line.
import {
  createMachine,
  defineMachine,
  type IStateMachine,
  StateMachine,
  serial,
  wait,
} from 'cueline';
import { createMachineContext, useStateMachine as hook } from 'cueline/react';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

const door = defineMachine({
  context: { opens: 0, note: '' },
  events: {} as { lock: { code: string }; knock: { times?: number } },
  initial: 'closed',
  on: { reset: 'closed' },
  states: {
    closed: {
      on: {
        open: 'opening',
        lock: {
          target: 'locked',
          guard: ({ event, context }) => {
            exactly<string>()(event.code);
            exactly<'lock'>()(event.type);
            exactly<number>()(context.opens);
            return event.code !== '';
          },
        },
      },
    },
    opening: {
      run: ({ context, event, send, signal }) => {
        exactly<AbortSignal>()(signal);
        if (event.type === 'lock') exactly<string>()(event.code);
        send('trip');
        // @ts-expect-error no such event
        send('trap');
        return serial([wait(context.opens)]);
      },
      onDone: { target: 'open', update: ({ context }) => ({ opens: context.opens + 1 }) },
      onError: [{ guard: ({ event }) => event.error instanceof Error, target: 'closed' }, 'open'],
    },
    open: {
      run: [wait(1), ({ now }) => now],
      after: { 3000: 'closed', '1s': { action: ({ send }) => send('open') } },
      onDone: { update: ({ event }) => ({ note: String(event.value) }) },
    },
    locked: {
      initial: 'quiet',
      history: 'deep',
      states: {
        quiet: { on: { trip: 'alarm' } },
        alarm: {
          initial: 'loud',
          states: { loud: { on: { hush: { target: 'quiet', guard: ({ event }) => event.type } } } },
          always: { target: 'locked.quiet', guard: ({ context }) => context.opens > 3 },
        },
      },
    },
  },
});

for (const machine of [
  createMachine(door),
  hook(door),
  hook(createMachine(door)),
  createMachineContext(door).useMachine(),
]) {
  exactly<'closed' | 'opening' | 'open' | 'locked.quiet' | 'locked.alarm.loud'>()(machine.state);
  exactly<number>()(machine.context.opens);
  machine.matches('locked.alarm');
  machine.send('reset');
  machine.send('hush');
  machine.send('knock');
  machine.send('lock', { code: '1' });
  const whole = 'machine' in machine ? machine.machine : machine;
  whole.subscribe(({ context }) => exactly<string>()(context.note));
  whole satisfies IStateMachine;
  // @ts-expect-error no such state
  machine.matches('alarm');
  // @ts-expect-error no such event
  machine.send('opne');
  // @ts-expect-error the payload is missing
  machine.send('lock');
  // @ts-expect-error the payload is missing
  machine.can('lock');
  // @ts-expect-error the payload is wrong
  machine.send('lock', { code: 1 });
  // @ts-expect-error it has no payload
  machine.send('open', { code: '1' });
  // @ts-expect-error the context is read-only
  machine.context.opens = 1;
}

// Every state holds nothing but callbacks, which the first round of inference skips.
const sparse = hook({
  context: { count: 0 },
  initial: 'a',
  states: {
    a: { on: { next: { target: 'b', update: ({ context }) => ({ count: context.count + 1 }) } } },
    b: { on: { poke: { action: ({ send }) => send('next') } } },
    c: { enter: ({ send }) => send('poke') },
  },
});
exactly<'a' | 'b' | 'c'>()(sparse.state);
sparse.send('poke');

const single = hook({
  context: { count: 0 },
  initial: 'only',
  on: { reset: 'only' },
  states: { only: { on: { add: { update: ({ context }) => ({ count: context.count + 1 }) } } } },
});
exactly<'only'>()(single.state);

const inner = createMachine({
  initial: 'a',
  states: {
    a: { on: { go: 'b.y' } },
    b: { initial: 'x', states: { x: { run: ({ send }) => send('go') }, y: { exit: (_) => {} } } },
  },
});
exactly<'a' | 'b.x' | 'b.y'>()(inner.state);

const regions = createMachine({
  parallel: true,
  states: { bold: { initial: 'off', states: { off: {}, on: {} } }, 404: {} },
});
exactly<'bold.off' | 'bold.on' | '404'>()(regions.state);
// @ts-expect-error it has no events
regions.send('anything');

const untyped = StateMachine.create();
exactly<string>()(untyped.state);
untyped.send('anything', { at: 'all' });
untyped.matches('any.path');

// MISTAKES: types.test.ts compiles what follows once more with `hook` for `createMachine`.
createMachine({
  initial: 'a',
  states: {
    a: {
      on: {
        fine: 'b',
        // @ts-expect-error a misspelt target
        go: 'bb',
      },
    },
    b: {},
  },
});
createMachine({
  // @ts-expect-error a wrong initial
  initial: 'c',
  states: { a: {}, b: {} },
});
createMachine({
  context: { count: 0 },
  events: {} as { add: { amount: number } },
  initial: 'a',
  states: {
    a: {
      // @ts-expect-error a sibling is not a child
      initial: 'b',
      states: { inner: { on: { out: 'b' } } },
    },
    b: {
      on: {
        // @ts-expect-error a nephew needs its parent's name
        in: 'inner',
        add: {
          // @ts-expect-error a misspelt target
          target: 'a.iner',
          guard: ({ event }) => event.amount > 0,
        },
        other: {
          // @ts-expect-error another event's payload
          guard: ({ event }) => event.amount > 0,
          // @ts-expect-error a wrong type for a field
          update: () => ({ count: 'one' }),
        },
      },
      after: {
        // @ts-expect-error a misspelt target
        100: 'c',
      },
      // @ts-expect-error a misspelt target
      onDone: 'c',
    },
  },
});
createMachine({
  initial: 'a',
  states: {
    a: {
      on: { go: 'a' },
      // @ts-expect-error a misspelt key
      entry: () => {},
    },
  },
});
createMachine({
  initial: 'a',
  states: {
    a: {
      always: [
        { target: 'a', guard: () => false },
        // @ts-expect-error a misspelt target in a list
        'b',
      ],
    },
  },
});
createMachine({
  initial: 'a',
  states: {
    a: {
      on: {
        // @ts-expect-error a misspelt target among states that hold only callbacks
        go: 'b.z',
      },
    },
    b: {
      // @ts-expect-error and a wrong initial there
      initial: 'z',
      states: { x: { run: ({ send }) => send('go') } },
    },
  },
});
