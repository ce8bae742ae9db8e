import { isThenable } from '../../commands/call.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { checkFunction, refuse } from '../../errors/refuse.js';
import { watched } from '../../kernel/callbacks.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Command } from '../../kernel/types.js';
import { type ElementTarget, elementOf, isElement } from '../element-command.js';
import { measureBox, planShifts } from './box.js';
import { LayoutMotion, type LayoutOptions, type Timing, toTiming } from './layout-motion.js';

type Targets = ElementTarget | Iterable<ElementTarget>;

/** A `<form>` or a `<select>` is iterable, yet is no list. */
const listOf = (targets: Targets): Iterable<ElementTarget> =>
  !isElement(targets) && Object(targets) === targets && Symbol.iterator in targets
    ? targets
    : [targets as ElementTarget];

const elementsOf = (targets: Iterable<ElementTarget>): HTMLElement[] =>
  [...targets].flatMap((target) => elementOf(target) ?? []);

class Flip extends LayoutMotion {
  readonly #targets: Iterable<ElementTarget>;
  readonly #change: () => unknown;

  constructor(targets: Iterable<ElementTarget>, change: () => unknown, timing: Timing) {
    super(timing);
    // A live list, such as `children`, is read at each start. An iterator can be read only once.
    this.#targets = 'next' in targets ? [...targets] : targets;
    this.#change = change;
    elementsOf(this.#targets);
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const { run } = life;
    // A seek or a way back makes no change, and goes over the moves that the last one caused.
    if (!life.clock.silent && life.backFrom === undefined) {
      const before = new Map(elementsOf(this.#targets).map((one) => [one, measureBox(one)]));
      const change = this.#change;
      const result = watched(life, change());
      if (isThenable(result)) refuse('result of change', result, 'a function that is not async');
      if (life.run !== run || !life.playing) return;
      this.shifts = planShifts(before);
    }
    super.onStart();
  }
}

/**
 * Measures the elements, calls `change`, and moves each from its old box to its new one. A flip
 * that interrupts another goes on from where the element is seen.
 *
 * @example
 * flip(list.children, () => list.prepend(row)).start();
 */
export function flip(
  targets: ElementTarget | Iterable<ElementTarget>,
  change: () => void,
  options: LayoutOptions = {},
  ...surplus: []
): Command<void> {
  warnOfSurplus(surplus, 'flip(targets, change, options)');
  return new Flip(listOf(targets), checkFunction('change', change), toTiming(options));
}
