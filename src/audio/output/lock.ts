/** Between them, these are what each browser takes as leave to play, by mouse, touch or key. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];
/** A context that starts within this many milliseconds of being asked has answered promptly. */
const PROMPT = 250;

/**
 * One try at starting a context. That takes a moment even when it is allowed, and a sound that is
 * asked for meanwhile, such as that of the unlocking click itself, has not been missed.
 */
export class Attempt {
  /** Whether the user was behind it. If not, it works only where autoplay is allowed. */
  readonly byUser: boolean;
  readonly #madeAt = performance.now();

  constructor(byUser: boolean) {
    this.byUser = byUser;
  }

  get recent(): boolean {
    return performance.now() - this.#madeAt < PROMPT;
  }
}

const activation = (): UserActivation | undefined => globalThis.navigator?.userActivation;

function listenForGestures(wanted: boolean, listener: () => void): void {
  const method = wanted ? 'addEventListener' : 'removeEventListener';
  // Capturing at the window comes before any handler that could play a sound or stop the event.
  for (const type of GESTURES) globalThis[method]?.(type, listener, true);
}

/** Calls `action` once, within the next gesture. Returns the undo. */
export function onNextGesture(action: () => void): () => void {
  const undo = (): void => listenForGestures(false, listener);
  function listener(): void {
    // The start of a touch is no leave to play; its end is.
    if (activation()?.isActive === false) return;
    undo();
    action();
  }
  listenForGestures(true, listener);
  return undo;
}

/**
 * Follows whether a live context runs. While the browser holds it, and only then, a gesture resumes
 * it. A page that suspends a context of its own means that to last.
 */
export class Lock {
  /** The try under way, while the context does not run. */
  attempt: Attempt | undefined;
  readonly #context: AudioContext;
  readonly #given: boolean;
  readonly #onChange: (attempt: Attempt | undefined) => void;
  #listening = false;

  /** `onChange` hears that the context stopped or started, and which try started it. */
  constructor(
    context: AudioContext,
    given: boolean,
    onChange: (attempt: Attempt | undefined) => void,
  ) {
    this.#context = context;
    this.#given = given;
    this.#onChange = onChange;
    context.addEventListener('statechange', this.#onStateChange);
    // One that has never run is waiting for its first gesture.
    if (!(this.#suspendedByPage && context.currentTime > 0)) this.open();
  }

  /** Tries to start the context, now and at each gesture. */
  open(byUser: boolean = activation()?.isActive ?? false): void {
    if (!this.#locked) return;
    this.#listen(true);
    const { attempt } = this;
    // The events of one click are one try. A later click finds all that came before it missed.
    if (!attempt || (byUser && !(attempt.byUser && attempt.recent))) {
      this.attempt = new Attempt(byUser);
    }
    // Before the first gesture, asking does nothing but log a warning.
    if (activation()?.hasBeenActive === false) return;
    // A refusal leaves the context locked, and the next gesture tries again.
    this.#context.resume().catch(() => {});
    // WebKit runs at once, and by the time of its event may have been suspended again.
    if (!this.#locked) this.#onStateChange();
  }

  release(): void {
    this.#context.removeEventListener('statechange', this.#onStateChange);
    this.#listen(false);
  }

  /** Suspended, or on iOS interrupted. */
  get #locked(): boolean {
    return this.#context.state !== 'running' && this.#context.state !== 'closed';
  }

  /** Of a context that ran until now: the system's own doing is called `'interrupted'`. */
  get #suspendedByPage(): boolean {
    return this.#given && this.#context.state === 'suspended';
  }

  readonly #onGesture = (): void => this.open(activation()?.isActive ?? true);

  readonly #onStateChange = (): void => {
    const { attempt } = this;
    // iOS goes from interrupted to suspended on its way back, and the try is still under way.
    if (this.#locked && this.#listening) return;
    this.#listen(this.#locked && !this.#suspendedByPage);
    this.attempt = undefined;
    // If the user has acted since a try that was not theirs, it is not that try that worked.
    this.#onChange(attempt?.byUser || !activation()?.isActive ? attempt : undefined);
  };

  #listen(wanted: boolean): void {
    this.#listening = wanted;
    listenForGestures(wanted, this.#onGesture);
  }
}
