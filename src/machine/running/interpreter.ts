import { refuse, show } from '../../errors/refuse.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { Listeners } from '../../kernel/listeners.js';
import { tracers } from '../../kernel/observers.js';
import type { Outcome } from '../../kernel/types.js';
import { isRecord } from '../definition/compile.js';
import {
  ALWAYS,
  DONE,
  ERROR,
  type Event,
  type StateNode,
  type Transition,
  type Trigger,
} from '../definition/state-node.js';
import { follow, isDone, leafPaths } from './configuration.js';
import { Run } from './run.js';
import { GuardFailure, pick, select } from './select.js';
import { Timer } from './timer.js';
import { Visits } from './visits.js';

/** `context` with the fields of `changes`; itself, if none of them differs. */
function merge(context: object, changes: unknown): object {
  if (changes === undefined) return context;
  if (!isRecord(changes) || changes instanceof Promise) {
    refuse('result of update', changes, 'an object of the fields that change');
  }
  const differs = (key: string): boolean =>
    !Object.hasOwn(context, key) || !Object.is(changes[key], context[key as keyof object]);
  return Object.keys(changes).some(differs) ? Object.freeze({ ...context, ...changes }) : context;
}

const isBare = ({ update, action }: Transition): boolean => !update && !action;
const hasTarget = ({ to }: Transition): boolean => to !== undefined;

/** SCXML's algorithm: how an event takes a machine from one set of active states to the next. */
export abstract class Interpreter extends Visits {
  readonly stateListeners: Listeners<string> = new Listeners((error) => this.report(error));
  /** The paths of the active leaves. */
  states: readonly string[] = [];
  /** States whose children have reached their final states, waiting for their `onDone`. */
  protected readonly finished: StateNode[] = [];

  /** The transitions that `event` enables: anywhere, or with `source` only there. */
  choose(event: Event, trigger: Trigger | Transition[], source?: StateNode): Transition[] {
    const chosen: Transition[] = [];
    const tools = this.tools(event);
    try {
      if (typeof trigger === 'object') pick(source as StateNode, trigger, tools, chosen);
      else select(this.root, trigger, tools, chosen);
      return chosen;
    } catch (thrown) {
      if (!(thrown instanceof GuardFailure)) throw thrown;
      this.report(thrown.error);
      return [];
    }
  }

  /** A macrostep: takes `chosen`, and then all that follows without another event. */
  take(chosen: Transition[], event: Event): void {
    const from = this.states[0] ?? '';
    if (chosen.length > 0 && !this.mayGoOn()) return;
    if (chosen.length > 0) this.#microstep(chosen, event);
    this.settle(event);
    if (tracers.size > 0 && chosen.length > 0) {
      for (const tracer of tracers) tracer(this.life, event.type, from, this.states[0] ?? '');
    }
  }

  /** Takes `always` and `onDone` transitions until there are none. */
  settle(event: Event): void {
    const { root } = this;
    let { eventless } = root.rules;
    while (this.live) {
      if (isDone(root)) {
        // The exits come first, as whatever waits for the machine goes on at once.
        this.exit(root, { type: 'stop' });
        if (this.live) this.life.end({ status: 'completed', value: this.context });
        return;
      }
      let chosen = eventless ? this.choose(event, ALWAYS) : undefined;
      while (!chosen?.length) {
        const node = this.finished.shift();
        if (!node) return;
        if (!node.active || !isDone(node)) continue;
        event = { type: 'done', value: undefined };
        chosen = this.choose(event, node.rules.on.get(DONE) ?? [], node);
      }
      if (!this.mayStep()) return;
      // An `always` whose update has thrown would only be chosen again.
      eventless = this.#microstep(chosen, event) && root.rules.eventless;
    }
  }

  /** Tells listeners of the states that have just been activated, and enters them. */
  protected arrive(event: Event, restoring = false): void {
    const states = leafPaths(this.root, this.states);
    this.states = states;
    if (this.stateListeners.size > 0 && this.live && states[0]) this.stateListeners.emit(states[0]);
    this.enter(this.root, event, restoring);
  }

  protected get whereabouts(): string {
    return show(this.states[0]);
  }

  /** Returns false if an `update` threw. Updates come first, so that nothing has changed by then. */
  #microstep(chosen: Transition[], event: Event): boolean {
    // Most transitions are a bare target, and skip the passes that call back.
    const bare = chosen.every(isBare);
    const context = bare ? this.context : this.#update(chosen, event);
    if (!context) return false;
    for (let index = chosen.length - 1; index >= 0; index--) {
      const { domain } = chosen[index] as Transition;
      if (domain) this.exitBelow(domain, event);
    }
    if (!bare && this.live) this.#act(chosen, event, context);
    if (!this.live) return false;
    chosen.forEach(follow);
    if (chosen.some(hasTarget)) this.arrive(event);
    return true;
  }

  #update(chosen: Transition[], event: Event): object | undefined {
    let { context } = this;
    try {
      for (const { update } of chosen) {
        if (update) context = merge(context, update(this.tools(event, context)));
      }
      return context;
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  #act(chosen: Transition[], event: Event, context: object): void {
    this.context = context;
    for (const { action } of chosen) if (action && this.live) this.call(action, event);
  }

  /** Marks a final state as reached, and lines up the `onDone` of each state that this finishes. */
  protected onFinal(node: StateNode, quietly: boolean): void {
    node.done = true;
    for (let above = node.parent; above && isDone(above) && !quietly; above = above.parent) {
      this.finished.push(above);
    }
  }

  protected onEnded(node: StateNode, child: Lifecycle, outcome: Outcome): void {
    const current = node.scope === child.owner && this.live;
    const { command } = child;
    if (outcome.status === 'failed') {
      const event = { type: 'error', error: outcome.error };
      let chosen: Transition[] = [];
      for (let at = current ? node : undefined; at && chosen.length === 0; at = at.parent) {
        chosen = this.choose(event, at.rules.on.get(ERROR) ?? [], at);
      }
      if (chosen.length > 0) this.take(chosen, event);
      else this.report(outcome.error);
    } else if (current && command instanceof Timer) {
      const event = { type: 'after' };
      this.take(this.choose(event, node.rules.after?.get(command.key) ?? [], node), event);
    } else if (current && command instanceof Run) {
      const event = { type: 'done', value: (outcome as { value?: unknown }).value };
      if (node.rules.final) this.onFinal(node, false);
      this.take(this.choose(event, node.rules.on.get(DONE) ?? [], node), event);
    }
  }
}
