import type { Event, StateNode, Transition, Trigger } from '../definition/state-node.js';

/** What sets off a macrostep. With a `source`, it concerns that state alone. */
export interface Message {
  readonly event: Event;
  readonly trigger: Trigger;
  readonly source?: StateNode | undefined;
}

const NONE: readonly Transition[] = [];

/** How far a machine has come with its work, so that a save from a callback can hold the rest. */
export class Progress {
  /**
   * `'leaving'` covers guards, updates and exits, during which nothing has changed yet. In
   * `'acting'` the context has, and in `'entering'` the active states have too.
   */
  phase: 'rest' | 'leaving' | 'acting' | 'entering' = 'rest';
  // The message under way, field by field: an object for each event would slow the hot path.
  event!: Event;
  trigger!: Trigger;
  source: StateNode | undefined;
  /** The transitions whose actions are being called, and how many of those have begun. */
  transitions: readonly Transition[] = NONE;
  actionsBegun = 0;
  /** The messages that wait their turn, and how many of them came before the present one began. */
  readonly waiting: Set<Message> = new Set();
  waitedBefore = 0;
  /** The data of a restore that has yet to put states and timers in place. */
  restoring: object | undefined;

  begin(event: Event, trigger: Trigger, source?: StateNode): void {
    this.phase = 'leaving';
    this.event = event;
    this.trigger = trigger;
    this.source = source;
    this.waitedBefore = this.waiting.size;
  }

  /** Goes straight to the entries, as a start does. */
  enter(event: Event): void {
    this.phase = 'entering';
    this.event = event;
  }

  /** Lets go of the event too, whose payload may be large. */
  rest(): void {
    this.phase = 'rest';
    this.event = undefined as never;
  }
}
