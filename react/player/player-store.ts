import {
  betweenTurns,
  buildUnder,
  callUnder,
  outcomeOf,
  placeUnder,
  playheadOf,
  playUnder,
} from '../../src/host.js';
import type { Command, Duration, Outcome, Scope, Status, Steps } from '../../src/index.js';

interface View {
  readonly player: Command | undefined;
  readonly status: Status;
}

const IDLE: View = { player: undefined, status: 'idle' };

export const isUnderWay = (status: Status | undefined): boolean =>
  status === 'running' || status === 'paused';

/** Seeks, unless a step of unknown length is in the way. */
function trySeek(player: Command, position: number): boolean {
  try {
    player.seek(position);
    return true;
  } catch {
    return false;
  }
}

/** The command that `useCommandPlayer` built last, and its status, for React to watch. */
export class PlayerStore {
  onComplete: ((value: never) => unknown) | undefined;
  readonly #scope: Scope;
  readonly #listeners = new Set<() => void>();
  #build: () => Steps;
  #view = IDLE;
  #unsubscribe: (() => void) | undefined;
  /** Whether the player was built from older props than the component has now. */
  #stale = false;
  /** Whether `forward` or `backward` has set this run going, and not `play`. */
  #steered = false;

  constructor(scope: Scope, build: () => Steps) {
    this.#build = build;
    this.#scope = scope;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly read = (): View => this.#view;

  readonly play = (): Promise<Outcome> => {
    const player = this.#make();
    this.#steered = false;
    this.#replace(player);
    return playUnder(this.#scope, player);
  };

  readonly pause = (): void => this.#view.player?.pause();

  readonly resume = (): void => this.#view.player?.resume();

  readonly stop = (): void => this.#view.player?.stop();

  readonly seek = (position: Duration): void => this.#prepare().seek(position);

  readonly reverse = (): void => {
    const before = this.#view.player;
    const wasBackward = before?.reversed;
    const ended = before && !isUnderWay(before.status);
    const player = this.#prepare();
    const renewed = ended && player.status === 'paused';
    if (!(renewed && wasBackward)) player.reverse();
    if (renewed) betweenTurns(() => player.resume());
  };

  readonly forward = (): void => this.#steer(false);

  readonly backward = (): void => this.#steer(true);

  setBuild(build: () => Steps): void {
    this.#stale ||= build !== this.#build;
    this.#build = build;
  }

  /** Answers a change of `deps`. */
  update(autoPlay: boolean): void {
    const { player, status } = this.#view;
    this.#stale = true;
    if (player && (status === 'paused' || (status === 'running' && this.#steered))) {
      const { reversed } = player;
      const next = this.#renew(player);
      if (reversed && !next.reversed && playheadOf(next) > 0) next.reverse();
      if (status === 'running') next.resume();
    } else if (autoPlay || status === 'running') this.play();
  }

  #steer(backward: boolean): void {
    const steer = (): void => {
      const before = this.#view.player;
      const ended = !isUnderWay(before?.status);
      if (!before || (ended && playheadOf(before) === 0)) {
        if (!backward) this.play();
      } else if (backward || before.status !== 'completed') {
        const player = this.#prepare();
        if (!isUnderWay(player.status)) player.seek(playheadOf(player));
        if (player.reversed !== backward) player.reverse();
        player.resume();
      }
      this.#steered = true;
    };
    // Each move has to be made before the next is chosen, and in a callback a move waits.
    betweenTurns(() => callUnder(this.#scope, steer));
  }

  /** The player, up to date unless it runs, and set to run under the scope if a move opens a run. */
  #prepare(): Command {
    let { player } = this.#view;
    if (!player) {
      player = this.#make();
      this.#replace(player);
    } else if (this.#stale && !isUnderWay(player.status)) player = this.#renew(player);
    if (player.status === 'idle') placeUnder(this.#scope, player);
    return player;
  }

  /** Builds afresh, and leaves the new steps paused where `old` stands, or else at their start. */
  #renew(old: Command): Command {
    const { status, reversed } = old;
    const place = playheadOf(old);
    const atEnd = status === 'completed' && !reversed;
    // Time that went on waiting for a promise has no place among the steps.
    const placed = atEnd || place <= (old.totalDuration ?? Infinity);
    // The new steps take their start values from where the old ones found theirs.
    this.#unsubscribe?.();
    const rewound = status !== 'idle' && trySeek(old, 0);
    let player: Command;
    try {
      player = this.#make();
    } catch (error) {
      if (rewound) trySeek(old, place);
      if (!isUnderWay(status)) betweenTurns(() => old.stop());
      this.#watch(old);
      throw error;
    }
    if (player !== old) betweenTurns(() => old.stop());
    this.#watch(player);
    if (player.status === 'idle') placeUnder(this.#scope, player);
    const kept = placed && trySeek(player, atEnd ? Number.MAX_VALUE : place);
    if (!kept && isUnderWay(status)) playUnder(this.#scope, player, true);
    return player;
  }

  #make(): Command {
    const player = buildUnder(this.#scope, this.#build);
    this.#stale = false;
    return player;
  }

  #replace(player: Command): void {
    // The old run's callbacks may play again, so this goes on until nothing is left running.
    do {
      this.#unsubscribe?.();
      this.stop();
    } while (isUnderWay(this.#view.player?.status));
    this.#watch(player);
  }

  #watch(player: Command): void {
    const show = (status: Status): void => {
      this.#view = { player, status };
      for (const listener of [...this.#listeners]) listener();
    };
    this.#unsubscribe = player.subscribe((status) => {
      const outcome = outcomeOf(player);
      show(status);
      if (status !== 'completed' || outcome?.status !== status) return undefined;
      // Returned, so that a rejection is reported as that of any listener is.
      return this.onComplete?.(outcome.value as never);
    });
    show(player.status);
  }
}
