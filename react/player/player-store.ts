import { outcomeOf, placeUnder, playUnder, toCommand } from '../../src/host.js';
import type { Command, Duration, Outcome, Scope, Status, Steps } from '../../src/index.js';

interface View {
  readonly player: Command | undefined;
  readonly status: Status;
}

const IDLE: View = { player: undefined, status: 'idle' };

export const isUnderWay = (status: Status | undefined): boolean =>
  status === 'running' || status === 'paused';

/** The command that `useCommandPlayer` built last, and its status, for React to watch. */
export class PlayerStore {
  build: () => Steps;
  onComplete: ((value: never) => void) | undefined;
  readonly #scope: Scope;
  readonly #listeners = new Set<() => void>();
  #view = IDLE;
  #unsubscribe: (() => void) | undefined;

  constructor(scope: Scope, build: () => Steps) {
    this.build = build;
    this.#scope = scope;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly read = (): View => this.#view;

  readonly play = (): Promise<Outcome> => playUnder(this.#scope, this.#rebuild());

  readonly pause = (): void => this.#view.player?.pause();

  readonly resume = (): void => this.#view.player?.resume();

  readonly stop = (): void => this.#view.player?.stop();

  readonly reverse = (): void => this.#prepare().reverse();

  readonly seek = (position: Duration): void => this.#prepare().seek(position);

  /** The player, built if need be, and set to run under the scope if a move opens a run. */
  #prepare(): Command {
    const player = this.#view.player ?? this.#rebuild();
    if (player.status === 'idle') placeUnder(this.#scope, player);
    return player;
  }

  #rebuild(): Command {
    const player = toCommand(this.build());
    // The old run's callbacks may play again, so this goes on until nothing is left running.
    do {
      this.#unsubscribe?.();
      this.stop();
    } while (isUnderWay(this.#view.player?.status));
    this.#view = { player, status: player.status };
    this.#unsubscribe = player.subscribe((status) => {
      const outcome = outcomeOf(player);
      this.#view = { player, status };
      for (const listener of [...this.#listeners]) listener();
      if (status === 'completed' && outcome?.status === status)
        this.onComplete?.(outcome.value as never);
    });
    return player;
  }
}
