// Protected members are left out of the stored declarations, so the documented ones are used here.
import { expect, test } from 'vitest';
import { compilerErrors, scratchFolder } from '../support/examples.js';

const folder = scratchFolder();

const PROGRAM = `
import { AbstractCommand } from 'cueline';
import { AbstractState } from 'cueline/compat';

export class Countdown extends AbstractCommand<number> {
  private left = 0;
  protected override async onStart() {
    const signal: AbortSignal = this.signal;
    if (signal.aborted) this.fail(new Error('Too late.'));
  }
  protected override onUpdate(dt: number) {
    if ((this.left -= dt) <= 0) this.complete(this.left);
  }
  protected override onStop() {}
  protected override onDestroy() {}
}

export class Lobby extends AbstractState {
  constructor() {
    super();
    this._stateName = 'lobby';
  }
}
`;

test('a subclass that uses every documented hook compiles', () => {
  expect(compilerErrors(folder, { 'case.ts': PROGRAM })).toBe('');
});
