// What states and machines gain.
import {
  AbstractState,
  detach,
  nodeOf,
  stateNode,
  stateOf,
} from '../../machine/classes/abstract-state.js';
import type { IState as CoreState, TransitionGuard } from '../../machine/classes/contracts.js';
import { descend } from '../../machine/definition/tree.js';
import { engine, engineOf } from '../../machine/running/engine.js';
import { StateMachine } from '../../machine/state-machine.js';
import { unlessNumber } from '../arguments.js';
import type { AnyState, IPlainState, IPlainStateMachine } from '../plain.js';
import { overrides, type Spelling } from '../spell.js';
import { addState, isPlainState, knownState, releaseState, shownState } from './plain-state.js';
import { sendThroughSetState, setStateFor, takeOffered, targetName } from './transitions.js';

const state = AbstractState.prototype;
const machine = StateMachine.prototype;

const isMissing = (value: unknown): boolean => value === undefined || value === null;

/** A map of `entries`, whose edits are made to what it is a view of as well. */
function mapView<V>(
  entries: [string, V][],
  put: (key: string, value: V) => void,
  remove: (key: string) => void,
): Map<string, V> {
  class View extends Map<string, V> {
    override set(key: string, value: V): this {
      put(key, value);
      return super.set(key, value);
    }

    override delete(key: string): boolean {
      remove(key);
      return super.delete(key);
    }

    override clear(): void {
      for (const key of this.keys()) this.delete(key);
    }
  }
  return Object.setPrototypeOf(new Map(entries), View.prototype);
}

/** The `StateMachine` that a program has given to a state which is in none of the engine's. */
const assignedMachines = new WeakMap<object, IPlainStateMachine | null>();

type State = AbstractState & {
  _stateName: string;
  StateName: string;
  StateMachine: IPlainStateMachine | null;
};

export const STATE: Spelling = {
  overridable: [
    ...['addTransition', 'removeTransition', 'handleTransition', 'addSubstate'],
    ...['enterState', 'exitState', 'destroy'],
  ],
  members: {
    // A subclass may give its name by any of these three, as a field or as a getter.
    get stateName(): string {
      return this.StateName;
    },
    set stateName(name: string) {
      this._stateName = name;
    },
    get StateName(): string {
      return Object.hasOwn(this, 'stateName') ? this.stateName : this._stateName;
    },
    get _stateName(): string {
      return this[stateNode].name;
    },
    set _stateName(name: string) {
      if (!this[stateNode].parent) this[stateNode].name = name;
    },
    get stateMachine(): IPlainStateMachine | null {
      const own = Reflect.get(state, 'stateMachine', this) as IPlainStateMachine | null;
      return own ?? assignedMachines.get(this) ?? null;
    },
    set stateMachine(given: IPlainStateMachine | null) {
      assignedMachines.set(this, given);
    },
    get StateMachine(): IPlainStateMachine | null {
      return this.stateMachine as IPlainStateMachine | null;
    },
    set StateMachine(given: IPlainStateMachine | null) {
      assignedMachines.set(this, given);
    },
    get transitionNamesToStateNames(): Map<string, string> {
      const entries = [...this[stateNode].rules.on].map(([event, list]) => [
        event,
        list.map(targetName).at(-1),
      ]);
      return mapView(
        entries as [string, string][],
        (event, target) => state.addTransition.call(this, event, target),
        (event) => state.removeTransition.call(this, event),
      );
    },
    AddTransition(event: string, target: AnyState | string, guard?: TransitionGuard): void {
      if (isMissing(event) || target === null || target === '') return;
      const taken = isPlainState(target) ? knownState(target) : (target as CoreState | string);
      state.addTransition.call(this, event, taken, guard);
    },
    AddSubstate(child: AnyState): void {
      addState(child, (taken) => state.addSubstate.call(this, taken));
    },
    HandleTransition(event: string, payload?: object): void {
      if (isMissing(event)) return;
      const node = this[stateNode];
      const own = engineOf(node);
      const given = unlessNumber(payload);
      if (!own) {
        if (this.StateMachine?.SetState) setStateFor(this.StateMachine, node, event, given);
      } else if (
        own.instance.life.active &&
        overrides(own.instance.scope.host as object, 'SetState')
      ) {
        if (node.active) sendThroughSetState(own, node, event, given);
      } else {
        state.handleTransition.call(this, event, given);
      }
    },
  } satisfies ThisType<State>,
};

const currentOf = (chart: StateMachine): CoreState | null =>
  Reflect.get(machine, 'currentState', chart);

export const MACHINE: Spelling = {
  aliases: [
    ...['state', 'states', 'context', 'status', 'finished', 'start', 'stop', 'named'],
    ...['send', 'can', 'matches', 'getSnapshot', 'subscribe', 'save', 'asCommand'],
    ...['currentState', 'timeScale', 'pause', 'resume'],
  ],
  overridable: [
    ...['addState', 'removeState', 'getState', 'setState', 'handleTransition'],
    ...['onStateChange', 'offStateChange', 'destroy'],
  ],
  members: {
    get currentState(): IPlainState | null {
      return shownState(currentOf(this));
    },
    set currentState(next: IPlainState | null) {
      if (next) machine.setState.call(this, knownState(next));
      else machine.stop.call(this);
    },
    get stateDictionary(): Map<string, IPlainState> {
      const { children } = this[engine].instance.root;
      return mapView(
        [...children].map(([name, node]) => [name, shownState(stateOf(node)) as IPlainState]),
        (_, added) => addState(added, (taken) => machine.addState.call(this, taken)),
        (name) => machine.removeState.call(this, name),
      );
    },
    AddState(added: AnyState): void {
      addState(added, (taken) => machine.addState.call(this, taken));
    },
    RemoveState(removed: AnyState | string): void {
      const taken = knownState(removed);
      const leaver = typeof taken === 'string' ? machine.getState.call(this, taken) : taken;
      machine.removeState.call(this, taken);
      // After its `ExitState`, which may still want its machine.
      this[engine].mailbox.post(() => releaseState(leaver, this));
    },
    GetState(name: string): IPlainState | null {
      return shownState(machine.getState.call(this, name));
    },
    SetState(next: AnyState | string): void {
      if (isMissing(next)) return;
      const taken = knownState(next);
      const { root } = this[engine].instance;
      const find = () => (typeof taken === 'string' ? descend(root, taken) : nodeOf(taken));
      if (!takeOffered(this, find)) machine.setState.call(this, taken);
    },
    // The event goes by way of the current state, which may have overridden `HandleTransition`.
    HandleTransition(event: string, payload?: object): void {
      if (isMissing(event)) return;
      const current = currentOf(this);
      if (current) current.handleTransition(event, unlessNumber(payload));
      else machine.handleTransition.call(this, event, unlessNumber(payload));
    },
    Destroy(): void {
      machine.destroy.call(this);
      // In 0.1 a state's `Destroy` has no need to call `super`, which is what takes it out.
      const { instance, mailbox } = this[engine];
      mailbox.post(() => [...instance.root.children.values()].forEach(detach));
    },
  } satisfies ThisType<StateMachine>,
};
