import { WaitForTime } from '../../commands/wait.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { kind } from '../../kernel/hooks.js';
import type { Command, Step } from '../../kernel/types.js';
import { type Duration, toMilliseconds } from '../../time/duration.js';

/** An offset from 0, from the end so far, from the previous step's start or end, or from a name. */
export interface Position {
  readonly from: 'zero' | 'end' | '<' | '>' | 'name';
  readonly name?: string;
  readonly offset: number;
}

/** A step with its position in a `timeline`. `at` makes it. */
export class PlacedStep {
  constructor(
    readonly position: Position,
    readonly step: Step,
  ) {}
}

export class Label extends WaitForTime {
  override get [kind](): string {
    return 'label';
  }
}

/** Text that begins like a time or an offset, and so cannot be a label. */
const RESERVED = /^\s*([\d.<>+-]|$)|[+-]=/;

function toPosition(position: Duration): Position {
  const text = typeof position === 'string' ? position.trim() : undefined;
  const split = text?.search(/[+-]=/) ?? -1;
  const base = split < 0 ? text : text?.slice(0, split).trim();
  const isTime = base === undefined || (base !== '' && RESERVED.test(base) && !/^[<>]$/.test(base));
  const amount = isTime || text === '' ? position : split < 0 ? 0 : (text?.slice(split + 2) ?? '');
  const time = toMilliseconds(amount, 'position');
  if (time === Infinity) refuse('position', position, 'a finite time', 'invalid-duration');
  const offset = text?.[split] === '-' ? -time : time;
  if (isTime) return { from: 'zero', offset };
  if (base === '<' || base === '>') return { from: base, offset };
  return base ? { from: 'name', name: base, offset } : { from: 'end', offset };
}

/**
 * Places a step in a `timeline`: at a time, at `'+=n'` or `'-=n'` from the end so far, at the
 * previous step's start `'<'` or end `'>'`, or at a label. The last three take an offset too.
 *
 * @example
 * timeline([slide, label('hit'), shake, at('hit+=50', flash), at('-=100', fade)]);
 */
export function at(position: Duration, step: Step, ...surplus: []): PlacedStep {
  warnOfSurplus(surplus, 'one at(position, step) for each step');
  return new PlacedStep(toPosition(position), step);
}

/** A named instant, for `at` and `seek`. It takes no time. */
export function label(name: string, ...surplus: []): Command<void> {
  warnOfSurplus(surplus, 'at(position, label(name))');
  if (typeof name !== 'string' || RESERVED.test(name) || name !== name.trim()) {
    refuse('label', name, 'a word that does not read as a time or an offset');
  }
  return new Label(0).named(name);
}
