import {
  CommandQueue,
  call,
  createMachine,
  createManualClock,
  layers,
  serial,
  spring,
  tween,
  wait,
} from 'cueline';
import { expect, test } from 'vitest';

/** How many of the objects that `make` returns survive a collection. */
async function survivors(make) {
  const references = make().map((object) => new WeakRef(object));
  // A WeakRef holds its object until the task in which it was made has ended.
  await new Promise(setImmediate);
  globalThis.gc();
  return references.filter((reference) => reference.deref()).length;
}

test('settled commands can be collected while their clock, target, signal and queue live on', async () => {
  const clock = createManualClock();
  const { signal } = new AbortController();
  const target = { x: 0, y: 0 };
  const queue = new CommandQueue({ clock });
  const running = wait('1h').start({ clock });
  const count = await survivors(() => {
    const commands = [
      tween(target, { x: 1 }, { duration: 10 }),
      spring(target, { y: 1 }),
      layers({ a: serial([wait(1)], { loop: 3 }) }),
      call(() => wait('1h')),
    ];
    for (const command of commands) command.start({ clock, signal });
    const job = queue.add(wait(10), { signal });
    clock.advance(10_000);
    commands.at(-1).stop();
    return [...commands, job];
  });
  expect([count, running.status, queue.size, target, signal.aborted]).toEqual([
    0,
    'running',
    0,
    { x: 1, y: 1 },
    false,
  ]);
});

test('a loop and a machine that run on keep none of the commands of earlier laps', async () => {
  const clock = createManualClock();
  const target = { x: 0 };
  let made = [];
  const make = () => {
    const command = tween(target, { x: '+=1' }, { duration: 10 });
    made.push(command);
    return command;
  };
  const loop = serial([make], { loop: -1 }).start({ clock });
  const machine = createMachine({ initial: 'a', states: { a: { run: make, onDone: 'a' } } }).start({
    clock,
  });
  const count = await survivors(() => {
    clock.advance(1000);
    const old = made.slice(0, -10);
    made = [];
    return old;
  });
  expect([count, loop.status, machine.status]).toEqual([0, 'running', 'running']);
});
