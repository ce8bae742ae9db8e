'use client';

export type { CuelineSettings } from '../src/host.js';
export { type UseLayoutMotionOptions, useLayoutMotion } from './layout/use-layout-motion.js';
export { createMachineContext, type MachineContext } from './machine/create-machine-context.js';
export { useMachineSelector } from './machine/use-machine-selector.js';
export type { UseStateMachineOptions } from './machine/use-owned-machine.js';
export { type UseStateMachineResult, useStateMachine } from './machine/use-state-machine.js';
export {
  type UseCommandPlayerOptions,
  type UseCommandPlayerResult,
  useCommandPlayer,
} from './player/use-command-player.js';
export { useProgress } from './player/use-progress.js';
export {
  type UsePresenceOptions,
  type UsePresenceResult,
  usePresence,
} from './presence/use-presence.js';
export {
  type PresenceRow,
  type UsePresenceListOptions,
  usePresenceList,
} from './presence/use-presence-list.js';
export { CuelineProvider, type CuelineProviderProps } from './provider.js';
export {
  type UseCommandQueueOptions,
  type UseCommandQueueResult,
  useCommandQueue,
} from './use-command-queue.js';
export { useScope } from './use-scope.js';
export { useStatus } from './use-status.js';
