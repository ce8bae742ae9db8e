import { Track } from './track.js';

/** The store site of each of the first property names that were tweened. */
const sites = new Map<string, number>();
const SITES = 16;

function siteFor(key: string): number {
  if (sites.size < SITES && !sites.has(key)) sites.set(key, sites.size);
  return sites.get(key) ?? SITES;
}

/** A number of an object on its way to another: the common case, kept small and quick. */
export class NumberTrack extends Track {
  readonly #site: number;
  readonly #from: number;
  readonly #to: number;
  readonly #prior: number;

  constructor(target: object, key: string, prior: number, from: number, to: number) {
    super(target, key);
    this.#site = siteFor(key);
    this.#from = from;
    this.#to = to;
    this.#prior = prior;
  }

  restore(): void {
    this.put(this.#prior);
  }

  /** The margin is for a `Float32Array`, or a setter that converts, such as one for degrees. */
  protected override get assigned(): boolean {
    const written = this.#from + (this.#to - this.#from) * this.shown;
    const value = this.read() as number;
    return !(Math.abs(value - written) <= 1e-7 * Math.abs(written) + 1e-9);
  }

  write(progress: number): void {
    const target = this.target as Record<string, number>;
    const { key } = this;
    const value = progress === 1 ? this.#to : this.#from + (this.#to - this.#from) * progress;
    this.shown = progress;
    // An engine remembers one name for each place in the code that stores by key. One shared place
    // would look the name up and box the number on every store, so each name gets its own.
    // biome-ignore format: sixteen times the same line
    switch (this.#site) {
      case 0: target[key] = value; return;
      case 1: target[key] = value; return;
      case 2: target[key] = value; return;
      case 3: target[key] = value; return;
      case 4: target[key] = value; return;
      case 5: target[key] = value; return;
      case 6: target[key] = value; return;
      case 7: target[key] = value; return;
      case 8: target[key] = value; return;
      case 9: target[key] = value; return;
      case 10: target[key] = value; return;
      case 11: target[key] = value; return;
      case 12: target[key] = value; return;
      case 13: target[key] = value; return;
      case 14: target[key] = value; return;
      case 15: target[key] = value; return;
      default: target[key] = value;
    }
  }
}
