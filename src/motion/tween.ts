import { AbstractCommand } from '../commands/abstract-command.js';
import { kind, lifecycle, measure } from '../commands/hooks.js';
import type { Command } from '../commands/types.js';
import { type Duration, toMilliseconds } from '../time/duration.js';
import { awaitingRefs } from './refs.js';

/** Options of `tween`. */
export interface TweenOptions {
  duration?: Duration;
  ease?: string | ((progress: number) => number);
  essential?: boolean;
  onUpdate?: (progress: number) => void;
}

type Values = Record<string, number | readonly number[]>;
type Numbers = Record<string, number>;

const transforms = new WeakMap<object, Numbers>();

function read(target: object, key: string): number {
  if (!('nodeType' in target)) return (target as Numbers)[key] as number;
  const moved = transforms.get(target)?.[key];
  if (/^(x|y|rotate|scale)$/.test(key)) return moved ?? (key === 'scale' ? 1 : 0);
  const value = Number.parseFloat(getComputedStyle(target as Element).getPropertyValue(key));
  return Number.isNaN(value) ? Number(key === 'opacity') : value;
}

function write(target: object, key: string, value: number): void {
  if (!('nodeType' in target)) {
    (target as Numbers)[key] = value;
    return;
  }
  const { style } = target as HTMLElement;
  const moved = { ...transforms.get(target), [key]: value };
  transforms.set(target, moved);
  if (key === 'x' || key === 'y') style.translate = `${moved.x ?? 0}px ${moved.y ?? 0}px`;
  else if (key === 'rotate') style.rotate = `${value}deg`;
  else style.setProperty(key, /^(opacity|scale|--)/.test(key) ? `${value}` : `${value}px`);
}

class Tween extends AbstractCommand<void> {
  readonly #target: object;
  readonly #values: Values;
  readonly #options: TweenOptions;
  readonly #duration: number;
  #tracks: [target: object, key: string, from: number, to: number][] | undefined;

  constructor(target: object, values: Values, options: TweenOptions) {
    super();
    this.#target = target;
    this.#values = values;
    this.#options = options;
    this.#duration = toMilliseconds(options.duration ?? 300);
  }

  get [kind](): string {
    return 'tween';
  }

  [measure](): number {
    return this.#duration;
  }

  protected override onStart(): void {
    this.#tracks = undefined;
    awaitingRefs.add(this.#draw);
    this.#draw();
    const finish = (): void => {
      this.onStop();
      this.complete();
    };
    if (this.#duration > 0) this[lifecycle].at(this.#duration, finish);
    else finish();
  }

  protected override onUpdate(): void {
    this.#draw();
  }

  protected override onStop(): void {
    this.#draw();
    awaitingRefs.delete(this.#draw);
  }

  readonly #draw = (): void => {
    const target = 'current' in this.#target ? (this.#target.current as object) : this.#target;
    if (!target) return;
    awaitingRefs.delete(this.#draw);
    this.#tracks ??= Object.entries(this.#values).map(([key, value]) =>
      typeof value === 'number'
        ? [target, key, read(target, key), value]
        : [target, key, value[0] as number, value.at(-1) as number],
    );
    const { ease, onUpdate } = this.#options;
    const time = this.#duration > 0 ? Math.min(1, this[lifecycle].elapsed / this.#duration) : 1;
    const eased = typeof ease === 'function' ? ease(time) : ease ? time : time * (2 - time);
    for (const [object, key, from, to] of this.#tracks)
      write(object, key, from + (to - from) * eased);
    onUpdate?.(time);
  };
}

/** Moves numbers on an object, an element or a ref to new values. */
export function tween(target: object, values: Values, options: TweenOptions = {}): Command<void> {
  return new Tween(target, values, options);
}
