'use client';

export { createMachineContext, type MachineContext } from './create-machine-context.js';
export type { CuelineSettings } from './owner.js';
export { CuelineProvider, type CuelineProviderProps } from './provider.js';
export {
  type UseCommandPlayerOptions,
  type UseCommandPlayerResult,
  useCommandPlayer,
} from './use-command-player.js';
export {
  type UseCommandQueueOptions,
  type UseCommandQueueResult,
  useCommandQueue,
} from './use-command-queue.js';
export { useMachineSelector } from './use-machine-selector.js';
export type { UseStateMachineOptions } from './use-owned-machine.js';
export { type UsePresenceOptions, type UsePresenceResult, usePresence } from './use-presence.js';
export { useProgress } from './use-progress.js';
export { type UseStateMachineResult, useStateMachine } from './use-state-machine.js';
export { useStatus } from './use-status.js';
