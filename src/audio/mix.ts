import { checkAmount, refuse } from '../errors/refuse.js';
import { toFiniteTime } from '../time/duration.js';
import type { Bus } from './output/bus.js';
import { cutShort, DECLICK } from './output/gains.js';
import { type Span, timeAt } from './sources/source.js';
import type { MixOptions } from './types.js';

/** How loud a sound is over its length. */
export interface Envelope {
  readonly volume: number;
  readonly fadeIn: number;
  readonly fadeOut: number;
}

/** `MixOptions`, checked. */
export interface Mix extends Envelope {
  /** The one setting that changes. */
  volume: number;
  readonly release: number | undefined;
  readonly pan: number | undefined;
  readonly bus: Bus;
}

export function toMix(options: MixOptions, defaults: Envelope, bus: Bus): Mix {
  const {
    volume = defaults.volume,
    fadeIn = defaults.fadeIn,
    fadeOut = defaults.fadeOut,
  } = options;
  const { pan, release } = options;
  if (pan !== undefined && !(Number.isFinite(pan) && Math.abs(pan) <= 1)) {
    refuse('pan', pan, 'a number from -1 to 1');
  }
  return {
    volume: checkAmount('volume', volume),
    fadeIn: toFiniteTime('fadeIn', fadeIn),
    fadeOut: toFiniteTime('fadeOut', fadeOut),
    release: release === undefined ? undefined : toFiniteTime('release', release),
    pan,
    bus,
  };
}

/**
 * Has `gain` follow the fades of `envelope` from where `span` begins to the end of a sound of
 * `length`. Returns what ends the rise at a time, so that a sound cannot swell under its release.
 */
export function shape(
  gain: AudioParam,
  envelope: Envelope,
  length: number,
  span: Span,
): (time: number) => void {
  // Fades that do not both fit share the length in proportion.
  const fit = Math.min(1, length / (envelope.fadeIn + envelope.fadeOut));
  const rise = envelope.fadeIn * fit;
  const fall = envelope.fadeOut * fit;
  const levelAt = (position: number): number =>
    Math.min(1, rise ? position / rise : 1, fall ? (length - position) / fall : 1);

  const partWay = span.position > 0;
  const entry = partWay ? Math.min(length, span.position + DECLICK * 1000 * span.speed) : 0;
  const first = partWay ? 0 : levelAt(0);
  gain.value = first;
  gain.setValueAtTime(first, span.start);
  let reached = span.position;
  for (const corner of [entry, rise, length - fall, length]) {
    if (corner <= reached || corner === Infinity) continue;
    gain.linearRampToValueAtTime(levelAt(corner), timeAt(span, corner));
    reached = corner;
  }

  return (time) => {
    const position = Math.max(entry, span.position + (time - span.start) * 1000 * span.speed);
    if (position >= rise) return;
    const level = levelAt(position);
    cutShort(gain, level, timeAt(span, position));
    if (fall === 0 || length === Infinity) return;
    gain.setValueAtTime(level, timeAt(span, length - fall * level));
    gain.linearRampToValueAtTime(0, timeAt(span, length));
  };
}
