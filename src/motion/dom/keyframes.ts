import { CuelineError } from '../../errors/cueline-error.js';
import { refuse } from '../../errors/refuse.js';
import { isValue } from '../values/css-value.js';
import type { Frames } from './animation-track.js';

type Fields = Readonly<Record<string, unknown>>;

/** Keyframes as `Element.animate` takes them: a list of frames, or a list for each property. */
export type Keyframes =
  | readonly Readonly<Record<string, string | number | null | undefined>>[]
  | Readonly<Record<string, string | number | readonly (string | number | null)[] | undefined>>;

const isProperty = (key: string): boolean => !/^(offset|easing|composite)$/.test(key);

/** A copy of `fields` with no property but `key`. */
function only(key: string, fields: Fields): Fields {
  const entries = Object.entries(fields)
    .filter(([name, value]) => value !== undefined && (name === key || !isProperty(name)))
    .map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]);
  return Object.fromEntries(entries);
}

/** The keyframes of each property. Frames that lack it stay, as they set the spacing. */
export function splitKeyframes(keyframes: Keyframes): Record<string, Frames> {
  const list: readonly Fields[] = Array.isArray(keyframes) ? keyframes : [keyframes];
  if (list.some((fields) => !fields || typeof fields !== 'object')) {
    refuse('keyframes', keyframes, 'a list of frames, or { opacity: [0, 1] }', 'invalid-value');
  }
  const keys = new Set(list.flatMap((fields) => Object.keys(fields).filter(isProperty)));
  const split: [string, Frames][] = [];
  for (const key of keys) {
    const own = list.map((fields) => only(key, fields));
    const values = own.flatMap((fields) => (Object.hasOwn(fields, key) ? fields[key] : []));
    for (const value of values) {
      if (!isValue(value))
        refuse(`value of "${key}"`, value, 'CSS text or a finite number', 'invalid-value');
    }
    if (values.length === 0) continue;
    const starts =
      values.length > 1 && Object.hasOwn(own[0] as Fields, key) && ![own[0]?.offset].flat()[0];
    split.push([
      key,
      {
        keyframes: (list === keyframes ? own : own[0]) as Frames['keyframes'],
        first: starts ? String(values[0]) : undefined,
        last: String(values.at(-1)),
      },
    ]);
  }
  try {
    if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, keyframes as Keyframe[]);
  } catch (cause) {
    const message = `The browser refuses these keyframes: ${(cause as Error).message} Use offsets that rise from 0 to 1, and CSS easing text.`;
    throw new CuelineError('invalid-value', message, { cause });
  }
  return Object.fromEntries(split);
}
