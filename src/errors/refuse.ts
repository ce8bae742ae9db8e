import { CuelineError, type ErrorCode } from './cueline-error.js';

const LONGEST_TEXT = 300;

/** A value as it should read in a message. Never runs the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  }
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** The words for a mistake: `Invalid <what>: <value>. Use <hint>.` */
export function invalid(what: string, value: unknown, hint: string): string {
  return `Invalid ${what}: ${show(value)}. Use ${hint}.`;
}

/** Throws for a value that is `invalid`. */
export function refuse(
  what: string,
  value: unknown,
  hint: string,
  code: ErrorCode = 'invalid-argument',
): never {
  throw new CuelineError(code, invalid(what, value, hint));
}

/**
 * Returns `options` if it is an object, and not a step or a list that belongs in another place.
 * Given the `known` names, it refuses any other, for a misspelt option would do nothing in silence.
 */
export function checkOptions<T>(options: T, known?: readonly string[]): T {
  if (!options || typeof options !== 'object' || Symbol.iterator in options) {
    refuse('options', options, `an object${known ? ` with ${known.join(', ')}` : ''}`);
  }
  if (!known) return options;
  for (const name in options) {
    if (options[name] !== undefined) checkChoice<string>('option', name, known);
  }
  return options;
}

/** Returns `value` if it is a function. */
export function checkFunction<T>(what: string, value: T): T {
  return typeof value === 'function' ? value : refuse(what, value, 'a function');
}

/** Returns `value` if it is a whole number from 1, or `Infinity`. */
export function checkLimit(what: string, value: number): number {
  return value >= 1 && Math.floor(value) === value
    ? value
    : refuse(what, value, 'a whole number from 1');
}

/** Returns `value` if it is a finite number from 0. */
export function checkAmount(what: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(what, value, 'a number from 0');
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T>(what: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : refuse(what, value, choices.map(show).join(' or '));
}
