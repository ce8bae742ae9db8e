import { type Holder, Track } from './track.js';

// An engine remembers one name, and a few shapes, for each place in the code that stores by key. A
// place that has seen more looks the name up and boxes the number on every store, and never
// recovers. So there are several such sites, and they are kept for the names that need them: those
// that hundreds of tweens move at once. A name uses its site only while that lasts.
const SITES = 16;
const CROWD = 500;
/** Names may be data, such as indexes, so only so many are remembered. */
const MOST_NAMES = 4096;

/** The running tracks of one property name. */
interface Crowd {
  size: number;
  /** Its own site, from 1, if it has ever been given one. */
  own: number;
  /** The site that it uses now; 0 is shared. */
  site: number;
}

const crowds = new Map<string, Crowd>();
let sitesGiven = 0;

function crowdOf(key: string): Crowd {
  let crowd = crowds.get(key);
  if (!crowd) {
    crowd = { size: 0, own: 0, site: 0 };
    if (crowds.size < MOST_NAMES) crowds.set(key, crowd);
  }
  return crowd;
}

/** A number of an object on its way to another: the common case, kept small and quick. */
export class NumberTrack extends Track {
  readonly #crowd: Crowd;
  readonly #from: number;
  readonly #to: number;
  readonly #prior: number;

  constructor(target: object, key: string, prior: number, from: number, to: number) {
    super(target, key);
    this.#crowd = crowdOf(key);
    this.#from = from;
    this.#to = to;
    this.#prior = prior;
  }

  override hold(holder: Holder): void {
    const crowd = this.#crowd;
    if (!this.holder && ++crowd.size === CROWD) {
      if (crowd.own === 0 && sitesGiven < SITES) crowd.own = ++sitesGiven;
      crowd.site = crowd.own;
    }
    super.hold(holder);
  }

  override drop(): void {
    const crowd = this.#crowd;
    if (this.holder && --crowd.size < CROWD / 2) crowd.site = 0;
    super.drop();
  }

  restore(): void {
    this.put(this.#prior);
  }

  write(progress: number): void {
    this.shown = progress;
    this.put(progress === 1 ? this.#to : this.#from + (this.#to - this.#from) * progress);
  }

  /** `write` for a frame between the ends. */
  draw(progress: number): void {
    const target = this.target as Record<string, number>;
    const { key } = this;
    const value = progress === 1 ? this.#to : this.#from + (this.#to - this.#from) * progress;
    this.shown = progress;
    // biome-ignore format: seventeen times the same line
    switch (this.#crowd.site) {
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
      case 16: target[key] = value; return;
      default: target[key] = value;
    }
  }

  /** The margin is for a `Float32Array`, or a setter that converts, such as one for degrees. */
  protected override get assigned(): boolean {
    const written = this.#from + (this.#to - this.#from) * this.shown;
    return !(Math.abs((this.read() as number) - written) <= 1e-7 * Math.abs(written) + 1e-9);
  }
}
