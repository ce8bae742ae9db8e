import { parallel } from '../commands/groups/parallel.js';
import { SerialCommandEnumerator, serial } from '../commands/groups/serial.js';
import { wait } from '../commands/wait.js';
import { checkFunction } from '../errors/refuse.js';
import { kind } from '../kernel/hooks.js';
import type { Command, Steps } from '../kernel/types.js';
import { toMilliseconds } from '../time/duration.js';
import type { Painter } from './painter.js';
import type { MotionOptions } from './types.js';

/** How to build the motions of one call. */
export interface Recipe {
  readonly kind: string;
  readonly duration: number;
  /** The motion of one target. */
  move(target: object, options: MotionOptions): Painter;
  /** What shows the start values on a target for a time, if any are given. */
  hold(target: object, duration: number): Command | undefined;
  /** What calls `onUpdate` over a time. */
  meter(duration: number, onUpdate: (progress: number) => void): Command;
}

/** Delay, stagger and loops are ordinary groups, so they seek and reverse as any other. */
class Arrangement extends SerialCommandEnumerator<void> {
  readonly #kind: string;

  constructor(name: string, steps: Steps) {
    super();
    this.#kind = name;
    this.addCommand(steps);
  }

  override get progress(): number {
    const laps = this.members.at(-1)?.command as unknown as Command;
    return laps.totalDuration === Infinity ? laps.progress : super.progress;
  }

  override get [kind](): string {
    return this.#kind;
  }

  protected override conclude(): void {
    super.conclude(undefined);
  }
}

/** Whether `options` ask for no more than one motion of one target can do. It checks the callbacks. */
export function isPlain({
  delay,
  stagger,
  loop,
  yoyo,
  onUpdate,
  onInterrupt,
}: MotionOptions): boolean {
  if (onUpdate !== undefined) checkFunction('onUpdate', onUpdate);
  if (onInterrupt !== undefined) checkFunction('onInterrupt', onInterrupt);
  return (delay ?? stagger ?? loop ?? yoyo) === undefined;
}

/** The command for a list of targets, or for options that are not plain. */
export function arrange(
  targets: readonly object[],
  options: MotionOptions,
  recipe: Recipe,
): Command<void> {
  const { loop, yoyo, onUpdate } = options;
  const delay = toMilliseconds(options.delay ?? 0, 'delay');
  const stagger = toMilliseconds(options.stagger ?? 0, 'stagger');
  const metered = targets.length > 1 && onUpdate;
  const hold = (one: object, time: number): Command => recipe.hold(one, time) ?? wait(time);
  const each = metered ? { ...options, onUpdate: undefined } : options;
  const motions = targets.map((one) => recipe.move(one, each));
  const lap: Command[] = motions.map((motion, index) =>
    index * stagger > 0
      ? serial([hold(targets[index] as object, index * stagger), motion])
      : motion,
  );
  if (metered) {
    const length = recipe.duration + (targets.length - 1) * stagger;
    const meter = recipe.meter(length, (progress) => {
      for (const motion of motions) motion.render();
      onUpdate(progress);
    });
    // A seek takes back the first member last; but motions of no length have to run before it.
    lap.splice(recipe.duration > 0 ? 0 : lap.length, 0, meter);
  }
  return new Arrangement(recipe.kind, [
    delay > 0 && parallel(targets.map((one) => hold(one, delay))),
    parallel(lap, { loop, yoyo }),
  ]);
}

const SHARED_OPTIONS = ['delay', 'stagger', 'loop', 'yoyo', 'essential', 'onUpdate', 'onInterrupt'];

/** The names of the options of a kind of motion: its `own`, and those that all kinds share. */
export const optionsWith = (...own: string[]): string[] => [...own, ...SHARED_OPTIONS];
