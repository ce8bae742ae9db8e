import { AbstractCommand } from '../../commands/abstract-command.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse, show } from '../../errors/refuse.js';
import { kind, lifecycle, waitsForInput } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';
import { checkCount } from '../checks.js';

/** A command that completes, with an object of type `T`, when all its keys have been put. */
export interface Collector<T> extends Command<T> {
  /** What has been put and no run has completed with yet. A stop keeps it. */
  readonly values: Partial<T>;
  /** Gives the value for a key, before a run or during it. A later one replaces it. It works unbound. */
  put<K extends keyof T>(key: K, value: T[K]): void;
}

class Collect<T> extends AbstractCommand<T> implements Collector<T> {
  /** Without them, any key counts. */
  readonly #keys: Set<string> | undefined;
  readonly #count: number;
  readonly #values = new Map<string, unknown>();

  constructor(wanted: readonly PropertyKey[] | number) {
    super();
    if (typeof wanted !== 'number' && !Array.isArray(wanted)) {
      refuse('keys', wanted, 'an array of keys, or how many there will be');
    }
    this.#keys = typeof wanted === 'number' ? undefined : new Set(wanted.map(toKey));
    this.#count = this.#keys?.size ?? checkCount('count', wanted as number);
  }

  get [kind](): string {
    return 'collect';
  }

  get [waitsForInput](): boolean {
    return true;
  }

  get values(): Partial<T> {
    return Object.fromEntries(this.#values) as Partial<T>;
  }

  readonly put = <K extends keyof T>(key: K, value: T[K]): void => {
    if (this.#keys?.has(toKey(key)) === false) {
      refuse('key', key, [...this.#keys].map(show).join(' or ') || 'a collector that has keys');
    }
    this.#values.set(toKey(key), value);
    this.onStart();
  };

  protected override onStart(): void {
    if (!this[lifecycle].playing || this.#values.size < this.#count) return;
    const { values } = this;
    this.#values.clear();
    this.complete(values as T);
  }
}

/** As in an object, 1 and '1' are the same key. */
function toKey(key: unknown): string {
  return typeof key === 'string' || typeof key === 'number'
    ? String(key)
    : refuse('key', key, 'text or a number');
}

/**
 * Waits until each of these keys has been `put`, and completes with their values.
 *
 * @example
 * const ready = collect<{ map: Image; music: AudioBuffer }>(['map', 'music']);
 * loadMap((image) => ready.put('map', image));
 */
export function collect<K extends string>(keys: readonly K[]): Collector<Record<K, unknown>>;
export function collect<T extends object>(keys: readonly (keyof T)[]): Collector<T>;
/** Waits until `count` different keys have been `put`, and completes with their values. */
export function collect<V = unknown>(count: number): Collector<Record<string | number, V>>;
export function collect(wanted: readonly PropertyKey[] | number, ...surplus: []): Command {
  warnOfSurplus(surplus, 'collect([a, b])');
  return new Collect(wanted);
}
