import { refuse } from '../../errors/refuse.js';
import type { Easing, EasingFunction } from '../types.js';
import { isUsable } from '../values/css-value.js';
import { easingOf } from './curve.js';

const NUMBER = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/;

/** The number that `text` is, or NaN. */
const toNumber = (text: string): number =>
  NUMBER.test(text) && isUsable(+text) ? +text : Number.NaN;

/** Leaves time as it is. */
export const linear: EasingFunction = /* @__PURE__ */ easingOf('in', 1);

const KEYWORDS: Readonly<Record<string, string>> = {
  ease: 'cubic-bezier(.25,.1,.25,1)',
  'ease-in': 'cubic-bezier(.42,0,1,1)',
  'ease-out': 'cubic-bezier(0,0,.58,1)',
  'ease-in-out': 'cubic-bezier(.42,0,.58,1)',
  'step-start': 'steps(1,start)',
  'step-end': 'steps(1)',
};

function cubicBezier(args: readonly string[]): EasingFunction | undefined {
  const [x1, y1, x2, y2] = args.map(toNumber) as [number, number, number, number];
  if (args.length !== 4 || !(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1)) return undefined;
  if (Number.isNaN(y1 + y2)) return undefined;
  const along = (t: number, first: number, second: number): number =>
    t * (3 * (1 - t) * ((1 - t) * first + t * second) + t * t);
  return (time) => {
    if (time <= 0 || time >= 1) return time;
    // Bisection is sure to converge where the curve stands upright, and Newton's method is not.
    let t = 0.5;
    for (let stride = 0.25; stride > 1e-8; stride /= 2) {
      t += stride * Math.sign(time - along(t, x1, x2));
    }
    return along(t, y1, y2);
  };
}

function steps([text = '', position = 'end', extra]: readonly string[]):
  | EasingFunction
  | undefined {
  const count = /^\+?\d+$/.test(text) ? toNumber(text) : 0;
  const known = /^((jump-)?(start|end)|jump-(both|none))$/.test(position) && extra === undefined;
  const early = Number(/start|both/.test(position));
  const jumps = count - 1 + early + Number(/end|both/.test(position));
  if (!known || !(count > 0 && jumps > 0)) return undefined;
  // The margin keeps 0.29 * 100 from falling short of step 29.
  return (time) => Math.min(1, (Math.floor(time * count + 1e-9) + early) / jumps);
}

/** Straight lines between stops, each a value with up to two percentages before or after it. */
function polyline(stops: readonly string[]): EasingFunction | undefined {
  const times: number[] = [];
  const values: number[] = [];
  /** The last point whose time is settled. */
  let placed = 0;
  for (const [index, stop] of stops.entries()) {
    const words = stop.split(/\s+/);
    const value = toNumber((stop.endsWith('%') ? words.shift() : words.pop()) as string);
    const given = words.map((word) => toNumber(/^(.*)%$/.exec(word)?.[1] ?? '') / 100);
    if (given.length > 2 || [value, ...given].some(Number.isNaN)) return undefined;
    if (given.length === 0) {
      if (index > 0 && index < stops.length - 1) values.push(value);
      else given.push(Math.sign(index));
    }
    for (const time of given) {
      const from = times[placed] ?? time;
      const last = values.push(value) - 1;
      // Time never runs back, and the points since the last placed one share the gap evenly.
      for (let point = last; point > placed; point--) {
        times[point] = from + (Math.max(0, time - from) * (point - placed)) / (last - placed);
      }
      times[placed] = from;
      placed = last;
    }
  }
  if (stops.length < 2) return undefined;
  return (time) => {
    let next = 1;
    while (next < placed && (times[next] as number) <= time) next++;
    const from = times[next - 1] as number;
    const span = (times[next] as number) - from;
    const value = values[next] as number;
    const before = values[next - 1] as number;
    return span > 1e-9 ? before + ((value - before) * (time - from)) / span : value;
  };
}

function parse(text: string): EasingFunction | undefined {
  if (text === 'linear') return linear;
  const full = Object.hasOwn(KEYWORDS, text) ? (KEYWORDS[text] as string) : text;
  const [, name, list = ''] = /^(cubic-bezier|steps|linear)\(([^)]*)\)$/.exec(full) ?? [];
  const args = list.split(',').map((arg) => arg.trim());
  return (name === 'steps' ? steps : name === 'linear' ? polyline : cubicBezier)(args);
}

/** The function of an easing. */
export function toEasing(ease: Easing): EasingFunction {
  if (typeof ease === 'function') return ease;
  const hint =
    'CSS text such as "ease-in", or a function: import one such as easeOutBack, and pass it without quotes';
  return (
    (typeof ease === 'string' && parse(ease.trim().toLowerCase())) ||
    refuse('ease', ease, hint, 'invalid-easing')
  );
}

/** Returns `progress`, which an easing gave, if it can go to a target. */
export function checkProgress(progress: number): number {
  if (typeof progress === 'number' && isUsable(progress)) return progress;
  return refuse('result of ease', progress, 'a function that returns a number', 'invalid-easing');
}
