import { parseColour } from './colour.js';

/** A part of a value that can move: a `Colour`, or an amount for each unit, to be summed. */
export type Slot = Record<string, number>;

/** A value taken apart: slot `i` stands between literals `i` and `i + 1`. */
export interface ParsedValue {
  readonly literals: string[];
  readonly slots: Slot[];
}

/** Far enough below the largest number that a difference or an overshoot stays finite. */
export const isUsable = (amount: number): boolean => Math.abs(amount) < 1e100;

/** Whether `value` is a number or text that could be blended. */
export const isValue = (value: unknown): value is number | string =>
  typeof value === 'string'
    ? /\S/.test(value) && !/\bNaN|Infinity|undefined/.test(value)
    : typeof value === 'number' && isUsable(value);

/** Stands as the unit of an arc's flag, which is 0 or 1 and nothing between. */
export const FLAG = '⚑';

const ARC =
  /((?:[\s,]*[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?!\d)){3})[\s,]*([01])[\s,]*([01])((?:[\s,]*[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?!\d)){2})/giy;

/** Marks the flags in a path. They need no space after them: `a5 5 0 019 9` has 0, 1 and 9. */
const markFlags = (path: string): string =>
  path.replace(
    /(a)([^a-df-z]+)/gi,
    (_, command, arcs) => command + arcs.replace(ARC, `$1 $2${FLAG} $3${FLAG} $4`),
  );

const TOKEN =
  /((?:\+|-)?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)((?:%|px|r?em|r?lh|ex|ch|[dsl]?v(?:[wh]|min|max)|cq[whib]|[cm]m|in|p[tc]|deg|g?rad|turn)(?![a-z])|⚑)?|(?:url|var)\([^)]*\)?|(?:calc|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|#\w+|[a-z]+(?:-[a-z]+)*/gi;

/** The terms of a `calc()` that only adds and subtracts. */
function parseSum(terms: string): Slot | undefined {
  const { literals, slots } = parseValue(terms);
  const sum: Slot = {};
  slots.forEach((slot, index) => {
    addTo(sum, slot, literals[index]?.includes('-') ? -1 : 1);
  });
  return slots.length > 0 && !('a' in sum) && !/[^\s+-]/.test(literals.join('')) ? sum : undefined;
}

export function addTo(sum: Slot, slot: Slot, sign: number): Slot {
  for (const [unit, amount] of Object.entries(slot)) sum[unit] = (sum[unit] ?? 0) + sign * amount;
  return sum;
}

/** Finds the numbers, lengths and colours in `text`. All else is literal. */
export function parseValue(value: string): ParsedValue {
  const text = /^(path\(.)?m\s*[\d.-]/i.test(value) ? markFlags(value) : value;
  const literals: string[] = [];
  const slots: Slot[] = [];
  let end = 0;
  for (const { 0: token, 1: digits, 2: unit = '', index } of text.matchAll(TOKEN)) {
    const word = token.toLowerCase();
    let slot: Slot | undefined;
    if (digits) slot = isUsable(+digits) ? { [unit.toLowerCase()]: +digits } : undefined;
    else if (word.startsWith('calc(')) slot = parseSum(word.slice(5, -1));
    // Neither the name of a function, such as tan(), nor a letter of a path is a colour.
    else if (word.length > 2 && text[index + token.length] !== '(') slot = parseColour(word);
    if (!slot) continue;
    // In a path such as "M10-5" only the sign parts two numbers, and it may go.
    literals.push(text.slice(end, index) || (end > 0 ? ' ' : ''));
    slots.push(slot);
    end = index + token.length;
  }
  literals.push(text.slice(end));
  return { literals, slots };
}

/** The unit of a value that is one number, such as `px` for `'+=2PX'`; else `undefined`. */
export function unitOf(value: number | string): string | undefined {
  if (typeof value === 'number') return '';
  return /^(?:[+-]=\s*)?[+-]?[\d.]+(?:e[+-]?\d+)?(%|[a-z]*)$/i
    .exec(value.trim())?.[1]
    ?.toLowerCase();
}

/** A value as text, where a bare number takes `unit`. */
export function toText(value: number | string, unit: string): string {
  if (typeof value === 'number') return value + unit;
  const text = value.trim();
  const own = unitOf(value);
  return own === '' ? text + unit : own ? text.toLowerCase() : text;
}

/** Whether `text` counts from the value before it, as `'+=20'` does. */
export const isRelative = (text: string): boolean => text[1] === '=' && /^[+-]/.test(text);

/** The words of a value, where a function with all in its brackets is one. */
export function splitWords(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ' ' && depth === 0) words.push('');
    else words[words.length - 1] += character;
  }
  return words.filter(Boolean);
}
