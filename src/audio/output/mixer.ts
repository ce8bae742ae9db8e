import { warnOfUnknown } from '../../errors/mistakes.js';
import { checkLimit, invalid, refuse } from '../../errors/refuse.js';
import { warn } from '../../errors/report.js';
import type { AudioBus, BusOptions } from '../types.js';
import { Bus } from './bus.js';

/** The buses of one engine, by name. */
export class Mixer {
  readonly master: Bus = new Bus('master');
  readonly #buses = new Map([['master', this.master]]);

  /** The bus that `route` is or names. A new name makes one below the master. */
  find(route: AudioBus | string): Bus {
    if (route instanceof Bus && this.#buses.get(route.name) === route) return route;
    if (typeof route !== 'string') return refuse('bus', route, 'a name, or a bus of this engine');
    const found = this.#buses.get(route) ?? new Bus(route, this.master);
    this.#buses.set(route, found);
    return found;
  }

  /** Finds a bus, and applies those of its options that are given. */
  configure(name: string, options?: BusOptions): Bus {
    if (typeof options !== 'object' || options === null) {
      // A number is the index that `names.map(audio.bus)` passes.
      if (options !== undefined && typeof options !== 'number') {
        warn(invalid('options', options, 'an object with parent, voices'));
      }
      return this.find(name);
    }
    warnOfUnknown(options, ['parent', 'voices']);
    const { parent, voices } = options;
    if (voices !== undefined) checkLimit('voices', voices);
    const bus = this.find(name);
    if (parent !== undefined) bus.moveTo(this.find(parent));
    if (voices !== undefined) bus.limitTo(voices);
    return bus;
  }
}
