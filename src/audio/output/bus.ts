import { CuelineError } from '../../errors/cueline-error.js';
import { checkChoice, show } from '../../errors/refuse.js';
import type { Scheduler } from '../../time/scheduler.js';
import { toVolume } from '../options.js';
import type { AudioBus } from '../types.js';
import type { ClockLink } from './clock-link.js';
import { Ducking } from './ducking.js';
import { Fader, Ramp } from './gains.js';

/** Where the buses lead, as far as they need to know it. */
export interface Outlet {
  readonly destination: AudioNode;
  linkTo(clock: Scheduler): ClockLink;
}

/** A playing sound, as a limit on voices sees it. */
export interface Occupant {
  /** Lower for an older sound. */
  readonly order: number;
  evict(): void;
}

/** What a bus holds while something plays through it. */
interface Nodes {
  readonly outlet: Outlet;
  readonly fader: Fader;
  readonly ducker: Ramp;
  /** That of the latest sound. A write keeps to the same delayed time as the sounds around it. */
  link: ClockLink;
  users: number;
}

/** A bus has nodes only while something plays through it, so silence leaves nothing connected. */
export class Bus implements AudioBus {
  readonly name: string;
  #parent: Bus | undefined;
  readonly #children = new Set<Bus>();
  #volume = 1;
  #muted = false;
  #nodes: Nodes | undefined;

  #voices = Infinity;
  readonly #occupants = new Set<Occupant>();

  readonly #ducking = new Ducking();

  constructor(name: string, parent?: Bus) {
    this.name = name;
    if (parent) this.moveTo(parent);
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = toVolume(volume);
    this.#write();
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = checkChoice('muted', muted, [true, false]);
    this.#write();
  }

  // Its place among the others

  /** Leads into `parent` from now on, with all that plays. */
  moveTo(parent: Bus): void {
    const previous = this.#parent;
    if (parent === previous) return;
    for (let above: Bus | undefined = parent; above; above = above.#parent) {
      if (above !== this) continue;
      const message = `The bus ${show(this.name)} cannot lead into ${show(parent.name)}, for that would be a circle. Use a parent outside it.`;
      throw new CuelineError('cycle', message);
    }
    this.#parent = parent;
    parent.#children.add(this);
    if (!previous) return;
    previous.#children.delete(this);
    if (this.#nodes) {
      const { outlet, link, ducker } = this.#nodes;
      ducker.node.disconnect();
      ducker.node.connect(parent.join(outlet, link, 0));
      previous.leave();
    }
    parent.#evictSurplus();
  }

  /** Returns the node to play into from `start` on. Pair it with `leave`. */
  join(outlet: Outlet, link: ClockLink, start: number): AudioNode {
    this.#nodes ??= this.#connect(outlet, link, start);
    this.#nodes.users++;
    for (let bus: Bus | undefined = this; bus; bus = bus.#parent) {
      if (bus.#nodes) bus.#nodes.link = link;
    }
    return this.#nodes.fader.node;
  }

  leave(): void {
    const nodes = this.#nodes;
    if (!nodes || --nodes.users > 0) return;
    nodes.fader.node.disconnect();
    nodes.ducker.node.disconnect();
    this.#nodes = undefined;
    this.#parent?.leave();
  }

  #connect(outlet: Outlet, link: ClockLink, start: number): Nodes {
    const { context } = outlet.destination;
    const { level, course } = this.#ducking;
    const fader = new Fader(context, this.#gain, start);
    const ducker = new Ramp(context, level);
    if (course.length > 0) ducker.follow(course, start);
    fader.node.connect(ducker.node);
    ducker.node.connect(this.#parent?.join(outlet, link, start) ?? outlet.destination);
    return { outlet, fader, ducker, link, users: 0 };
  }

  get #gain(): number {
    return this.#muted ? 0 : this.#volume;
  }

  #write(): void {
    this.#nodes?.fader.set(this.#gain, this.#nodes.link.now);
  }

  // Ducking

  /** Holds the bus down to `level` for `duck`, or with 1 lets go. The lowest of all is heard. */
  duck(duck: object, level: number, clock: Scheduler, seconds: number): void {
    if (!this.#ducking.set(duck, level, clock, seconds) || !this.#nodes) return;
    const link = this.#nodes.outlet.linkTo(clock);
    this.#nodes.ducker.follow(this.#ducking.course, link.reachable(link.now));
  }

  // The limit on voices

  limitTo(voices: number): void {
    this.#voices = voices;
    this.#evictSurplus();
  }

  /** Counts a sound as playing. It may be the one that has to go. */
  occupy(occupant: Occupant): void {
    if (this.#occupants.has(occupant)) return;
    this.#occupants.add(occupant);
    this.#evictSurplus();
  }

  vacate(occupant: Occupant): void {
    this.#occupants.delete(occupant);
  }

  #allOccupants(): Occupant[] {
    return [...this.#occupants, ...[...this.#children].flatMap((child) => child.#allOccupants())];
  }

  #evictSurplus(): void {
    // One at a time, because a stop can end other sounds, or start them.
    while (this.#voices < Infinity) {
      const all = this.#allOccupants();
      if (all.length <= this.#voices) break;
      all.reduce((oldest, each) => (each.order < oldest.order ? each : oldest)).evict();
    }
    if (this.#parent) this.#parent.#evictSurplus();
  }
}
