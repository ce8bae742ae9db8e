import { AbstractCommand } from '../commands/abstract-command.js';
import { refuse } from '../errors/refuse.js';
import { lifecycle, waitsForInput } from '../kernel/hooks.js';
import { Ticker } from '../kernel/timing/pacing.js';
import { afterCommit, awaitingRefs } from '../motion/refs.js';

/** An element, or a ref that holds one or is about to. */
export type ElementTarget = Element | { readonly current: Element | null | undefined };

export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === 1;

/** The element that `target` is or holds; nothing while a ref is empty. `what` names it in errors. */
export function elementOf(target: ElementTarget, what = 'target'): HTMLElement | undefined {
  if (isElement(target)) return target;
  const isRef = Object(target) === target && 'current' in target;
  const held: unknown = isRef ? target.current : target;
  if (isRef && (held === null || held === undefined)) return undefined;
  return isElement(held)
    ? held
    : refuse(what, held, 'an element, or a ref to one', 'invalid-target');
}

/** Adds listeners to `source`, and returns the function that removes them all. */
export function listen<E extends Event>(
  source: EventTarget,
  listeners: Readonly<Record<string, (event: E) => void>>,
  capture = false,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) source.addEventListener(type, listener, capture);
  return () => {
    for (const [type, listener] of entries) source.removeEventListener(type, listener, capture);
  };
}

/**
 * A command that listens to elements while it runs. It takes up refs as a tween does: at the commit
 * that fills or changes them, or else on a later frame.
 */
export abstract class ElementCommand<T> extends AbstractCommand<T> {
  readonly [waitsForInput] = true;
  readonly #targets: readonly (ElementTarget | undefined)[];
  #elements: readonly (HTMLElement | undefined)[] | undefined;
  #undos: (() => void)[] = [];

  /** `targets` are named as errors should speak of them. One that is `undefined` is not waited for. */
  constructor(targets: Readonly<Record<string, ElementTarget | undefined>>) {
    super();
    for (const [what, target] of Object.entries(targets)) {
      if (target !== undefined) elementOf(target, what);
    }
    this.#targets = Object.values(targets);
  }

  /** Attaches to the elements if they are all there, and are not those that it has already. */
  bind(): void {
    // Each hook of a commit calls this, so the usual answer must not cost a turn.
    const held = (index: number): unknown => {
      const target = this.#targets[index];
      return isElement(target) ? target : (target as { current?: unknown } | undefined)?.current;
    };
    if (this.#elements?.every((element, index) => element === held(index))) return;
    this.turn(() => {
      const elements = this.#targets.map((target) => target && elementOf(target));
      if (elements.some((element, index) => !element && this.#targets[index])) return;
      this.#detach();
      this.#elements = elements;
      this[lifecycle].drawWith(undefined);
      afterCommit(() => this.#elements === elements && awaitingRefs.delete(this));
      this.attach(...elements);
    });
  }

  /** Begins to listen. The elements come in the order of the constructor's targets. */
  protected abstract attach(...elements: (HTMLElement | undefined)[]): void;

  /** Has `undo` called when the run ends, however it does. */
  protected hold(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** Runs `action` as a turn of this run. A throw fails the run, which lets go of all first. */
  protected turn(action: () => void): void {
    this[lifecycle].act(() => {
      try {
        action();
      } catch (error) {
        this.release();
        throw error;
      }
    });
  }

  protected release(): void {
    awaitingRefs.delete(this);
    this.#detach();
  }

  protected override complete(value?: T): void {
    this.release();
    super.complete(value);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    awaitingRefs.add(this);
    life.drawWith(new Ticker(life, () => this.bind()));
    this.bind();
  }

  protected override onStop(): void {
    this.release();
  }

  #detach(): void {
    this.#elements = undefined;
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
