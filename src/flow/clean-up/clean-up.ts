import { lifecycle } from '../../kernel/hooks.js';
import type { Ticket } from '../../kernel/internal/run-handle.js';
import type { Lifecycle } from '../../kernel/internal/runner.js';
import { lineage } from '../../kernel/ownership.js';
import type { Outcome } from '../../kernel/types.js';
import { Detached } from '../detached-run.js';

/** What one clean-up has to call when it is over. It is given the clean-up's own lifecycle. */
type Followers = ((ended: Lifecycle) => void)[];

/** The clean-ups under way at or below one run. */
interface Debt {
  readonly cleanUps: Set<Followers>;
  /** Resolves the run's `lingering`. */
  pay(): void;
}

const debts = /* @__PURE__ */ new WeakMap<Ticket, Debt>();

function debtOf(ticket: Ticket): Debt {
  const debt = debts.get(ticket) ?? { cleanUps: new Set(), pay() {} };
  debts.set(ticket, debt);
  ticket.lingering ??= new Promise<void>((resolve) => {
    debt.pay = resolve;
  });
  return debt;
}

/**
 * Has `actor` take a turn for `action` when the clean-ups now under way below `life` are over.
 * Unlike `lingering`, it does so at that very instant.
 */
export function afterCleanUps(life: Lifecycle, actor: Lifecycle, action: () => void): void {
  const cleanUps = debts.get(life.ticket)?.cleanUps;
  let left = cleanUps?.size ?? 0;
  if (left === 0) life.post(actor, action);
  for (const followers of cleanUps ?? []) {
    followers.push((ended) => --left === 0 && ended.post(actor, action));
  }
}

/**
 * Makes the `finished` of `life`, and of all above it, wait for a clean-up. Returns the function
 * that says that it is over, to be called in a turn of the lifecycle that it is given.
 */
export function linger(life: Lifecycle): (ended: Lifecycle) => void {
  const followers: Followers = [];
  const tickets = lineage(life).map(({ ticket }) => ticket);
  for (const ticket of tickets) debtOf(ticket).cleanUps.add(followers);
  return (ended) => {
    for (const ticket of tickets) {
      const debt = debtOf(ticket);
      debt.cleanUps.delete(followers);
      if (debt.cleanUps.size > 0) continue;
      ticket.lingering = undefined;
      debt.pay();
    }
    for (const follower of followers) follower(ended);
  };
}

/**
 * Runs `step` to its end, whatever becomes of `life`, once the clean-ups below `life` are over.
 * Call it in a turn of `life`.
 */
export function cleanUp(
  life: Lifecycle,
  step: Lifecycle,
  input: unknown,
  onEnd?: (outcome: Outcome) => void,
): Detached {
  const runner = new Detached(life, step, input, (outcome) => {
    release(runner[lifecycle]);
    if (onEnd) onEnd(outcome);
    else reportIfFailed(life, outcome);
  });
  afterCleanUps(life, runner[lifecycle], runner.begin);
  const release = linger(life);
  return runner;
}

/** Reports the error of an ending that no run is left to take. */
export function reportIfFailed(life: Lifecycle, outcome: Outcome): void {
  if (outcome.status === 'failed') life.report(outcome.error);
}
