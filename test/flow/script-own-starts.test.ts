import { call, createScope, run, script } from 'cueline';
import { expect, test, vi } from 'vitest';

test.each([
  ['start', (step) => call(step).start()],
  ['spawn', (step) => createScope().spawn(step)],
])(
  'a script does not replay what it has begun by %s, even if that ended at once',
  async (_, begin) => {
    const step = vi.fn(() => 'done');
    const command = script(function* () {
      return yield* begin(step);
    });
    expect([await run(command), step.mock.calls.length]).toEqual(['done', 1]);
  },
);
