// For what moves a property by other means than time, as a drag does.
import { isElement, nameOn, placeOf } from '../dom/places.js';
import { parseValue } from '../values/css-value.js';
import type { Fields } from '../values/fields.js';
import { claim, claimOn, evict, unclaim } from './claims.js';
import { type Holder, Track } from './track.js';

const claimName = (target: object, key: string): string =>
  isElement(target) ? nameOn(target, key) : key;

/** Whether a motion or a grip holds the property now. */
export function isMoving(target: object, key: string): boolean {
  return claimOn(target, claimName(target, key))?.holder !== undefined;
}

/** The number in a property at this instant. An element's `x` and `y` are in pixels. */
export function readNumber(target: object, key: string): number {
  const name = claimName(target, key);
  claimOn(target, name)?.holder?.render();
  if (!isElement(target) || name[0] === '.') return Number((target as Fields)[key]);
  const { '%': percent = 0, ...amounts } =
    parseValue(placeOf(target, key, name).computed()).slots[0] ?? {};
  const amount = Object.values(amounts)[0] ?? 0;
  if (!percent) return amount;
  const size = key === 'x' ? target.offsetWidth : target.offsetHeight;
  return (
    amount +
    ((size ?? target.getBoundingClientRect()[key === 'x' ? 'width' : 'height']) * percent) / 100
  );
}

/** One property, taken over from whatever moved it. A later motion takes it over in its turn. */
export class Grip extends Track implements Holder {
  readonly remaining = Infinity;
  /** The number that it found. */
  readonly start: number;
  readonly #store: (value: number) => void;
  readonly #onLost: (() => void) | undefined;

  /** `onLost` is called in the middle of the takeover, and must not throw. */
  constructor(target: object, key: string, onLost?: () => void) {
    super(target, claimName(target, key));
    const isStyle = isElement(target) && this.key[0] !== '.';
    if (isStyle && /^[xy]$/.test(key)) evict(target, 'translate');
    claim(this);
    this.start = readNumber(target, key);
    this.hold(this);
    this.#onLost = onLost;
    const place = isStyle ? placeOf(target, key, this.key) : undefined;
    this.#store = (value) => {
      if (place) place.set(value + (place.property?.unit ?? ''));
      else (target as Fields)[key] = value;
    };
  }

  /** Sets the property to `value`, unless it has been lost or released. */
  write(value: number): void {
    if (this.holder) this.#store(value);
  }

  restore(): void {
    this.write(this.start);
  }

  /** Takes the property back, unless another grip has it: two would take turns for ever. */
  retake(): void {
    if (claimOn(this.target, this.key)?.holder instanceof Grip) return;
    claim(this);
    this.hold(this);
  }

  release(): void {
    this.drop();
    unclaim(this);
  }

  surrender(): void {
    this.release();
    this.#onLost?.();
  }

  render(): void {}

  crash(): void {}
}
