import { afterInstant, enterInstant, leaveInstant } from '../../time/instant.js';
import type { Scheduler } from '../../time/scheduler.js';
import { Backlog } from './backlog.js';
import { ClockLink, isOffline } from './clock-link.js';
import { type Attempt, Lock } from './lock.js';
import type { Voice } from './voice.js';

/** Hears that the output can be heard again, and which try at starting it worked. */
export type Waker = (attempt: Attempt | undefined) => void;

/** One context from opening to closing: whether it can be heard, and what plays on it. */
export class Output {
  readonly context: BaseAudioContext;
  readonly destination: AudioNode;
  readonly voices: Set<Voice> = new Set();
  /** The sounds that are running. */
  readonly wakers: Set<Waker> = new Set();
  /** In seconds. */
  readonly #lookahead: number;
  readonly #lock: Lock | undefined;
  /** The sounds that were asked for early in a try, and may end before it works. */
  readonly #held = new Set<Waker>();
  readonly #unlocking: ((audible: boolean) => void)[] = [];
  #links = new WeakMap<Scheduler, ClockLink>();
  readonly #backlogs = new WeakMap<ClockLink, Backlog>();
  #opening = true;
  #released = false;

  /** `given` says that the context is the page's. */
  constructor(
    context: BaseAudioContext,
    given: boolean,
    destination: AudioNode | undefined,
    lookahead: number,
  ) {
    this.context = context;
    this.destination = destination ?? context.destination;
    this.#lookahead = lookahead;
    if (!isOffline(context)) this.#lock = new Lock(context as AudioContext, given, this.#onChange);
    afterInstant(() => {
      this.#opening = false;
    });
  }

  /** An offline context takes sounds while it is suspended, for that is when it is filled. */
  get audible(): boolean {
    return !this.#closed && (!this.#lock || this.context.state === 'running');
  }

  /**
   * Whether a sound that is late now owes it to the opening of this output alone. Making a context
   * can block for a quarter of a second.
   */
  delayed(clock: Scheduler): boolean {
    return this.#opening && clock.lateness <= this.#lookahead * 1000;
  }

  linkTo(clock: Scheduler): ClockLink {
    const link = this.#links.get(clock) ?? new ClockLink(clock, this.context, this.#lookahead);
    this.#links.set(clock, link);
    return link;
  }

  /** Where the sounds of `link` go while the tab is hidden, and its timers cannot be trusted. */
  backlogOf(link: ClockLink): Backlog | undefined {
    if (!this.#lock || globalThis.document?.visibilityState !== 'hidden') return undefined;
    const backlog = this.#backlogs.get(link) ?? new Backlog(link);
    this.#backlogs.set(link, backlog);
    return backlog;
  }

  /** Takes a sound that cannot be heard yet. Returns the try that it is waiting for, if any. */
  hold(waker: Waker): Attempt | undefined {
    const attempt = this.#lock?.attempt;
    if (attempt?.recent) this.#held.add(waker);
    return attempt;
  }

  unlock(): Promise<boolean> {
    if (this.audible || this.#closed) return Promise.resolve(this.audible);
    return new Promise((resolve) => {
      this.#unlocking.push(resolve);
      this.#lock?.open();
    });
  }

  release(): void {
    this.#released = true;
    this.#lock?.release();
    this.#onChange(undefined);
  }

  get #closed(): boolean {
    return this.#released || this.context.state === 'closed';
  }

  readonly #onChange = (attempt: Attempt | undefined): void => {
    const { audible } = this;
    enterInstant();
    if (audible) {
      for (const waker of new Set([...this.#held, ...this.wakers])) waker(attempt);
    } else {
      // The audio clock has stopped: what is scheduled would play late, and every offset is wrong.
      for (const voice of this.voices) voice.drop();
      this.#links = new WeakMap();
    }
    this.#held.clear();
    leaveInstant();
    if (audible || this.#closed) for (const resolve of this.#unlocking.splice(0)) resolve(audible);
  };
}
