import type { Lifecycle } from '../kernel/lifecycle.js';

// What the `[inspected]` hook of a scope's host gives. This folder imports neither kind of host.

export interface StateView {
  readonly name: string;
  readonly path: string;
  readonly active: boolean;
  readonly parallel: boolean;
  readonly rules: { readonly final: boolean };
  readonly scope: Lifecycle | undefined;
  readonly children: ReadonlyMap<string, StateView>;
}

export interface MachineView {
  readonly root: StateView;
  readonly states: readonly string[];
  readonly context: object;
}

export interface QueueView {
  readonly size: number;
  readonly running: number;
  readonly paused: boolean;
  readonly waiting: readonly Lifecycle[];
}
