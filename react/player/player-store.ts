import type { AbstractCommand } from '../../src/commands/abstract-command.js';
import { lifecycle } from '../../src/kernel/hooks.js';
import { Listeners } from '../../src/kernel/listeners.js';
import type { Outcome, Status, Steps } from '../../src/kernel/types.js';
import type { Duration } from '../../src/time/duration.js';
import type { Owner } from '../owner.js';
import { toCommand } from '../to-command.js';

interface View {
  readonly player: AbstractCommand | undefined;
  readonly status: Status;
}

const IDLE: View = { player: undefined, status: 'idle' };

/**
 * A run's `finished`, asked for only when someone uses it. Asking marks a failure as taken, and
 * `onClick={play}`, which drops the promise, must not swallow one.
 */
function finishedOnDemand(player: AbstractCommand): Promise<Outcome> {
  const { handle } = player[lifecycle];
  const then: Promise<Outcome>['then'] = (...handlers) => handle.finished.then(...handlers);
  return Object.assign(Object.create(Promise.prototype), { then });
}

/** The command that `useCommandPlayer` built last, and its status, for React to watch. */
export class PlayerStore {
  build: () => Steps;
  onComplete: ((value: never) => void) | undefined;
  readonly #owner: Owner;
  readonly #listeners: Listeners<void>;
  #view = IDLE;
  #unsubscribe: (() => void) | undefined;

  constructor(owner: Owner, build: () => Steps) {
    this.build = build;
    this.#owner = owner;
    this.#listeners = new Listeners((error) => owner.life.report(error));
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  readonly read = (): View => this.#view;

  readonly play = (): Promise<Outcome> => {
    const player = this.#rebuild();
    let finished: Promise<Outcome> | undefined;
    // One turn, so that this is the promise of this run even if a callback plays again at once.
    player[lifecycle].atomically(() => {
      player.start(this.#owner.under);
      finished = finishedOnDemand(player);
    });
    return finished as Promise<Outcome>;
  };

  readonly pause = (): void => this.#view.player?.pause();

  readonly resume = (): void => this.#view.player?.resume();

  readonly stop = (): void => this.#view.player?.stop();

  readonly reverse = (): void => this.#prepare().reverse();

  readonly seek = (position: Duration): void => this.#prepare().seek(position);

  /** The player, built if need be, and set to run under the owner if a move opens a run. */
  #prepare(): AbstractCommand {
    const player = this.#view.player ?? this.#rebuild();
    if (player.status === 'idle') player[lifecycle].options = this.#owner.under;
    return player;
  }

  #rebuild(): AbstractCommand {
    const player = toCommand(this.build());
    // The old run's callbacks may play again, so this goes on until nothing is left running.
    do {
      this.#unsubscribe?.();
      this.stop();
    } while (this.#view.player?.[lifecycle].active);
    this.#view = { player, status: player.status };
    this.#unsubscribe = player.subscribe((status) => {
      const { outcome } = player[lifecycle];
      this.#view = { player, status };
      this.#listeners.emit();
      if (status === 'completed' && outcome?.status === status)
        this.onComplete?.(outcome.value as never);
    });
    return player;
  }
}
