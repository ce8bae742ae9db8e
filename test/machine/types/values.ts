// Compiled by types.test.ts: the types of event.value, and of what makes a machine an instance.
import {
  call,
  createMachine,
  defineMachine,
  type MachineDefinition,
  type StateMachine,
  wait,
} from 'cueline';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare function load(query?: string): Promise<string[]>;
const find = ({ context }: { context: { query: string } }) => load(context.query);
const results = defineMachine({
  context: () => ({ query: '', hits: [] as string[] }),
  delays: { rest: ({ context }) => context.query.length, nap: '1s' },
  initial: 'promise',
  on: { find: 'named' },
  states: {
    promise: { run: () => load(), onDone: { update: ({ event }) => ({ hits: event.value }) } },
    named: { run: find, onDone: { action: ({ event }) => exactly<string[]>()(event.value) } },
    annotated: {
      onDone: [{ guard: ({ event }) => exactly<string[]>()(event.value), target: 'named' }, 'cast'],
      run: ({ signal }: { signal: AbortSignal }) => load(signal.reason),
    },
    cast: {
      run: () => load(),
      onDone: { update: ({ event }) => ({ hits: event.value as string[] }) },
    },
    ready: {
      run: call(() => 1),
      onDone: { action: ({ event }) => exactly<number>()(event.value) },
    },
    command: {
      run: () => call(load.bind(null, '')),
      onDone: { action: ({ event }) => exactly<string[]>()(event.value) },
    },
    list: {
      run: () => [call(() => 1), call(() => 2)],
      onDone: { action: ({ event }) => exactly<number[]>()(event.value) },
    },
    mixed: {
      run: () => [wait(1), () => 'a'],
      onDone: { action: ({ event }) => exactly<unknown[]>()(event.value) },
    },
    outer: {
      initial: 'inner',
      states: {
        inner: {
          run: async () => 1,
          onDone: { action: ({ event }) => exactly<number>()(event.value) },
        },
      },
    },
    deep: {
      initial: 'a',
      states: {
        a: {
          initial: 'b',
          states: {
            b: { run: () => load(), onDone: { update: ({ event }) => ({ hits: event.value }) } },
          },
        },
      },
    },
    untyped: {
      run: ({ context }) => load(context.query),
      onDone: { action: ({ event }) => exactly<unknown>()(event.value) },
    },
    wrong: {
      run: async () => 1,
      // @ts-expect-error a number is not a list
      onDone: { update: ({ event }) => ({ hits: event.value }) },
    },
    other: {
      enter: ({ spawn, scope }) => spawn(wait(1)).start({ scope }),
      onAny: { action: ({ event }) => exactly<'find'>()(event.type) },
      onRestore: 'named',
    },
  },
});
exactly<string[]>()(
  createMachine(results, { context: { query: 'a' } }).start({ context: () => ({ hits: [] }) })
    .context.hits,
);
// @ts-expect-error no such field
createMachine(results, { context: { qeury: 'a' } });
// @ts-expect-error a wrong type for a field
createMachine(results).asCommand({ context: { query: 1 } });
createMachine({ ...results, initial: 'named' }).send('find');

// What a program for the first release may hold: four type arguments, and a wrapper with four.
createMachine<{ a: unknown }, { n: number }, unknown, 'go'>({
  context: { n: 0 },
  initial: 'a',
  states: {
    a: { run: () => 1, onDone: { update: ({ event }) => ({ n: event.value as number }) } },
  },
});
function started<S, C extends object = object, P = unknown, E extends string = never>(
  definition: MachineDefinition<S, C, P, E>,
): StateMachine<S, C, P, E> {
  void [definition.initial, definition.context, Object.keys(definition.states)];
  return createMachine(definition).start();
}
started(results).matches('outer.inner');
started({
  initial: 'a',
  states: { a: { on: { go: { target: 'a', action: ({ send }) => send('go') } } } },
}).send('go');
const itself = createMachine({
  initial: 'a',
  states: { a: { run: () => [wait(1), () => itself.stop()], onDone: 'a' } },
});
