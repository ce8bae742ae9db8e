// Compiled by types.test.ts, and never run.
import {
  any,
  type Command,
  CommandQueue,
  call,
  collect,
  debounce,
  each,
  ensure,
  fallback,
  fromCallback,
  gate,
  graph,
  type Outcome,
  once,
  parallel,
  pipeline,
  race,
  recover,
  repeat,
  retry,
  type StepContext,
  script,
  timeout,
  wait,
  waitForEvent,
  waitUntil,
  when,
} from 'cueline';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `gives<T>()(command)` compiles only if the command's value is exactly `T`. */
declare function gives<Wanted>(): <T>(
  command: Command<T>,
  ...mismatch: Same<T, Wanted> extends true ? [] : [never]
) => void;

declare const count: () => Promise<number>;
declare const text: Command<string>;

// @ts-expect-error: the check itself can fail
gives<string>()(call(count));

gives<[number, string]>()(parallel([count, text]));
gives<number | string>()(race([count, text]));
gives<number | string>()(any([count, text]));
gives<number | string>()(fallback([count, text]));
gives<number>()(ensure(retry(timeout(count, '1s')), text));
gives<string>()(ensure(text, ({ input }: StepContext<Outcome<string>>) => input.status));
gives<number | string>()(recover(count, () => text));
gives<number | undefined>()(when(() => true, count));
gives<number | string>()(when(async ({ input }) => input, count, text));
gives<number | undefined>()(repeat(count, { while: (last = 0) => last < 3 }));
gives<number>()(once(count)());
gives<string[]>()(each(new Set([1]), (item, index) => (item > index ? text : 'none')));
gives<number[]>()(each(new ReadableStream<string>(), async (item) => item.length));
gives<boolean>()(fromCallback<boolean>((done) => done(null, true)));
gives<Element>()(waitUntil(() => document.querySelector('#app')));
gives<KeyboardEvent>()(waitForEvent(window, 'keydown', ({ key }) => key === 'q'));
gives<SubmitEvent>()(waitForEvent({ current: null as HTMLFormElement | null }, 'submit'));
gives<Event>()(waitForEvent(new EventTarget(), 'ping'));
gives<number>()(gate<number>());
gate().open();
gives<Record<'a' | 'b', unknown>>()(collect(['a', 'b']));
// @ts-expect-error: not the key's type
collect<{ a: number }>(['a']).put('a', 'one');
// @ts-expect-error: not a key
collect(['a']).put('b', 1);

gives<string>()(
  script(function* () {
    const [amount, unit] = yield* parallel([count, text]);
    yield* wait(amount);
    return amount.toFixed() + unit.trim();
  }),
);
// @ts-expect-error: a promise needs `call`
script(function* () {
  yield count();
});

gives<{ a: number; b: string; c: number }>()(
  graph({ a: count, b: { needs: ['a'], run: text }, c: { needs: ['b'], run: ({ now }) => now } }),
);
// @ts-expect-error: no such node
graph({ a: { needs: ['z'], run: count } });

const queue = new CommandQueue();
gives<number>()(queue.add(count, { retry: { attempts: 2, requeue: true } }));
queue.concurrency = queue.concurrency + 1;
queue.on('drop', (job, reason) => reason === 'maxWait' && job.status);
// @ts-expect-error: no such event
queue.on('finish', () => {});

const mixed = pipeline([[1, 'a'], [null]]).flat();
gives<number[]>()(mixed.filter((item) => typeof item === 'number').toArray());
gives<string | undefined>()(mixed.map(() => text).find((item) => item.length));
gives<(string | number)[]>()(
  pipeline([1])
    .branch(
      (n) => n > 0,
      () => text,
    )
    .toArray(),
);
gives<number>()(pipeline(['a']).reduce(async (total, item) => total + item.length, 0));
pipeline([count]).into(queue);
// @ts-expect-error: a queue takes steps
pipeline([1]).into(queue);
// @ts-expect-error: the arguments are the function's
debounce((name: string) => name, 10)(1);
