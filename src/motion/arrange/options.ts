import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, checkOptions, invalid, refuse } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import type { Duration } from '../../time/duration.js';
import type { MotionOptions } from '../types.js';

const SHARED_OPTIONS = [
  'delay',
  'stagger',
  'loop',
  'yoyo',
  'clear',
  'showStart',
  'essential',
  'onUpdate',
  'onInterrupt',
];

/** The names of the options of a kind of motion: its `own`, and those that all kinds share. */
export const optionsWith = (...own: string[]): string[] => [...own, ...SHARED_OPTIONS];

/** Other libraries count in seconds, and no one means a fraction of so few milliseconds. */
function warnOfSeconds(what: string, time: Duration | undefined): void {
  if (typeof time !== 'number' || time >= 3 || !(time % 1 > 0)) return;
  warn(`Times are in milliseconds, and this ${what} is ${time}. For seconds, use "${time}s".`);
}

/** Checks what all kinds of motion share. `surplus` are the arguments after the options. */
export function checkMotionOptions(
  kind: string,
  options: MotionOptions & { duration?: Duration; round?: number },
  known: readonly string[],
  surplus: readonly unknown[],
): void {
  const { duration, delay, round, clear, showStart, essential, onUpdate, onInterrupt } =
    checkOptions(options, known);
  if (onUpdate !== undefined) checkFunction('onUpdate', onUpdate);
  if (onInterrupt !== undefined) checkFunction('onInterrupt', onInterrupt);
  if (round !== undefined && !(Number.isFinite(round) && round > 0)) {
    refuse('round', round, 'a step above 0, such as 1');
  }
  if (typeof (clear ?? true) !== 'boolean') refuse('clear', clear, 'true or false');
  if (typeof (showStart ?? true) !== 'boolean') refuse('showStart', showStart, 'true or false');
  if (typeof (essential ?? true) !== 'boolean')
    warn(invalid('essential', essential, 'true or false'));
  if (surplus.length > 0) warnOfSurplus(surplus, `${kind}(target, values, options)`);
  warnOfSeconds('duration', duration);
  warnOfSeconds('delay', delay);
}
