export * from './audio/exports.js';
export { AbstractCommand } from './commands/abstract-command.js';
export { call } from './commands/call.js';
export type { ICommandEnumerator, SerialOptions } from './commands/enumerator.js';
export * from './commands/flow/exports.js';
export type { LoopOptions } from './commands/group.js';
export { NullCommand } from './commands/null-command.js';
export { ParallelCommandEnumerator, type ParallelOptions, parallel } from './commands/parallel.js';
export { CommandPlayer, type ICommandPlayer, type LayerKey, layers } from './commands/player.js';
export { run } from './commands/run.js';
export { SerialCommandEnumerator, serial } from './commands/serial.js';
export type {
  Command,
  Command as ICommand,
  Outcome,
  ReducedMotion,
  StartOptions,
  Status,
  Step,
  StepContext,
  StepFunction,
  Steps,
  StepValue,
  StepValues,
} from './commands/types.js';
export { WaitForTime, wait } from './commands/wait.js';
export { CuelineError, type ErrorCode } from './errors/cueline-error.js';
export * from './inspect/exports.js';
export * from './machine/exports.js';
export * from './motion/exports.js';
export * from './queue/exports.js';
export type { Clock, ClockOptions, ManualClock } from './time/clock.js';
export type { Duration } from './time/duration.js';
export { createManualClock } from './time/manual-clock.js';
export { createClock } from './time/real-clock.js';
