import { type Point, pointBy } from '../geometry.js';

/** The speed is that over this last stretch: long enough to even out jitter, short enough for a flick. */
const STRETCH = 50;
/** A pointer that has not moved for this long has come to rest. */
const REST = 100;

export const STILL: Point = { x: 0, y: 0 };

/** The last places of a dragged element, with the times of their events. */
export class Trail {
  #samples: { time: number; place: Point }[] = [];

  add(time: number, place: Point): void {
    const samples = this.#samples;
    const last = samples.at(-1)?.place;
    // Pressure or tilt makes events too, and those must not hide a rest.
    if (last?.x === place.x && last.y === place.y) return;
    samples.push({ time, place });
    // Where events are rare, two are kept however far apart.
    while (samples.length > 2 && time - (samples[0]?.time ?? time) > STRETCH) samples.shift();
  }

  /** In pixels a second, for a release at `time`. */
  velocityAt(time: number): Point {
    const [first] = this.#samples;
    const last = this.#samples.at(-1);
    if (!first || !last || last.time <= first.time || time - last.time > REST) return STILL;
    const seconds = (last.time - first.time) / 1000;
    return pointBy((axis) => (last.place[axis] - first.place[axis]) / seconds);
  }
}
