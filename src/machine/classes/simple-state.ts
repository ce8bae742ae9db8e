import { AbstractState } from './abstract-state.js';

/** A state that has transitions and no commands. */
export class SimpleState extends AbstractState {
  /** Makes a state called `name`. */
  static create(name: string): SimpleState {
    return new SimpleState(name);
  }
}
