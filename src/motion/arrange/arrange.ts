import { parallel } from '../../commands/groups/parallel.js';
import { SerialCommandEnumerator, serial } from '../../commands/groups/serial.js';
import { planOf } from '../../commands/playhead/length.js';
import { wait } from '../../commands/wait.js';
import { currentLap, kind, lifecycle, properties, rewind } from '../../kernel/hooks.js';
import type { Cue, Lifecycle } from '../../kernel/lifecycle.js';
import { leavePlan } from '../../kernel/tree/changes.js';
import type { Command } from '../../kernel/types.js';
import { toMilliseconds } from '../../time/duration.js';
import { linear } from '../easing/easing.js';
import type { Painter, PlayOptions } from '../painter.js';
import { Tween } from '../tween-motion.js';
import type { MotionOptions } from '../types.js';
import { Originals } from './originals.js';
import { showEarly } from './show-start.js';
import { startsOf } from './stagger.js';

/** How to build the motions of one call. */
export interface Recipe {
  readonly kind: string;
  readonly duration: number;
  readonly values: object;
  /** Gives the values of one target, if they hold functions. */
  readonly ask?: ((target: object, index: number, life: Lifecycle) => object) | undefined;
  /** The motion of one target. */
  move(target: object, options: PlayOptions): Painter;
  /** What shows the start values on a target for a time, if any may be given. */
  readonly hold: false | ((target: object, duration: number, options: PlayOptions) => Painter);
}

/** Delay, stagger and loops are ordinary groups, so they seek and reverse as any other. */
class Arrangement extends SerialCommandEnumerator<void> {
  readonly #recipe: Recipe;
  readonly #originals: Originals | undefined;
  /** What the functions among the values have said for each target, and of which object. */
  #answers: [subject: object, values: object][] = [];
  /** Whether `showStart` has asked them for the coming run. */
  #askedEarly = false;
  readonly #showsStart: boolean;

  constructor(targets: readonly object[], options: MotionOptions, recipe: Recipe) {
    super();
    const { loop, yoyo, onUpdate } = options;
    const { hold } = recipe;
    const delay = toMilliseconds(options.delay ?? 0, 'delay');
    const starts = startsOf(targets.length, options.stagger ?? 0);
    this.#recipe = recipe;
    this.#originals = options.clear ? new Originals() : undefined;
    this.#showsStart = !!options.showStart && !!hold;

    const metered = targets.length > 1 && onUpdate;
    const shared = metered ? { ...options, onUpdate: undefined } : options;
    const motions = targets.map((one, index) =>
      recipe.move(one, { ...shared, ...this.#hooksFor(index) }),
    );
    const holdOf = (index: number, time: number): Command =>
      hold ? hold(targets[index] as object, time, this.#hooksFor(index)) : wait(time);
    const lap: Command[] = motions.map((motion, index) =>
      starts[index] ? serial([holdOf(index, starts[index]), motion]) : motion,
    );
    if (metered) {
      const length = recipe.duration + starts.reduce((latest, start) => Math.max(latest, start));
      const meter = new Tween({ progress: 0 }, { progress: 1 }, length, linear, {
        onUpdate: (progress) => {
          const isFrame = meter[lifecycle].playing && !meter[lifecycle].frozen;
          for (const motion of motions) motion.render(isFrame);
          return onUpdate(progress);
        },
      });
      // A seek takes back the first member last; but motions of no length have to run before it.
      lap.splice(recipe.duration > 0 ? 0 : lap.length, 0, meter);
    }
    this.addCommand([
      delay > 0 && parallel(targets.map((_, index) => holdOf(index, delay))),
      parallel(lap, { loop, yoyo }),
    ]);
    if (!this.#showsStart) return;
    showEarly(this, () => {
      this.#answers = [];
      this.#askedEarly = true;
      return targets.map((_, index) => holdOf(index, Infinity) as Painter);
    });
  }

  override [currentLap](): [number, number] | undefined {
    const { life, start } = planOf(this[lifecycle]).cues.at(-1) as Cue;
    const [lapStart, length] = life.command[currentLap]?.() ?? [];
    return length === undefined
      ? undefined
      : [start + (life.active ? (lapStart as number) : 0), length];
  }

  override get [kind](): string {
    return this.#recipe.kind;
  }

  get [properties](): readonly string[] {
    return Object.keys(this.#recipe.values);
  }

  [rewind](since: number): undefined {
    if (this[lifecycle].run >= since) this.#originals?.reopen();
  }

  protected override onStart(): void {
    if (!this.#askedEarly && !this.#replays) this.#answers = [];
    this.#askedEarly = false;
    super.onStart();
  }

  protected override conclude(): void {
    super.conclude(undefined);
  }

  protected override complete(): void {
    const life = this[lifecycle];
    if (this.#showsStart && life.backFrom !== undefined && life.parent) {
      // It is back before its turn, where its start values show.
      this.#originals?.reopen();
    } else if (this.#originals) {
      // No seek could take this back but one that begins again from 0.
      leavePlan(life);
      this.#originals.clear();
    }
    super.complete();
  }

  /** Whether it goes over what it has played, in a seek or backward. */
  get #replays(): boolean {
    const life = this[lifecycle];
    return life.active && (life.clock.silent || life.backFrom !== undefined);
  }

  /** What the motion of one target, and those that hold its start, have in common. */
  #hooksFor(index: number): PlayOptions {
    const { ask } = this.#recipe;
    const originals = this.#originals;
    return {
      onPlay: originals && ((tracks) => originals.note(tracks, this.#replays)),
      onLetGo: originals && ((track) => originals.leave(track)),
      valuesFor:
        ask &&
        ((target) => {
          const known = this.#answers[index];
          const values = known?.[0] === target ? known[1] : ask(target, index, this[lifecycle]);
          this.#answers[index] = [target, values];
          return values;
        }),
    };
  }
}

/** Whether `options` ask for no more than one motion of one target can do. */
export function isPlain({ delay, stagger, loop, yoyo, clear, showStart }: MotionOptions): boolean {
  return (delay ?? stagger ?? loop ?? yoyo) === undefined && !clear && !showStart;
}

/** The command for a list of targets, or for options that are not plain. */
export function arrange(
  targets: readonly object[],
  options: MotionOptions,
  recipe: Recipe,
): Command<void> {
  return new Arrangement(targets, options, recipe);
}
