export { createAudio } from './audio/create-audio.js';
export type {
  AudioBus,
  AudioEngine,
  AudioOptions,
  SoundOptions,
  ToneOptions,
} from './audio/types.js';
export { AbstractCommand } from './commands/abstract-command.js';
export { call } from './commands/call.js';
export type { ICommandEnumerator, SerialOptions } from './commands/enumerator.js';
export { background } from './commands/flow/background.js';
export { type Collector, collect } from './commands/flow/collect.js';
export { any, fallback, race } from './commands/flow/contest.js';
export { type EachOptions, each, type ItemFunction } from './commands/flow/each.js';
export { ensure } from './commands/flow/ensure.js';
export { fromCallback } from './commands/flow/from-callback.js';
export { fromStream } from './commands/flow/from-stream.js';
export { type Gate, gate } from './commands/flow/gate.js';
export { type GraphOptions, graph } from './commands/flow/graph.js';
export type { GraphNode } from './commands/flow/graph-plan.js';
export { once } from './commands/flow/once.js';
export { everyFrame, waitUntil } from './commands/flow/polling.js';
export { recover } from './commands/flow/recover.js';
export { type RepeatOptions, repeat } from './commands/flow/repeat.js';
export { type RetryOptions, retry } from './commands/flow/retry.js';
export { script } from './commands/flow/script.js';
export type { Source } from './commands/flow/source.js';
export { timeout } from './commands/flow/timeout.js';
export { waitForEvent } from './commands/flow/wait-for-event.js';
export { when } from './commands/flow/when.js';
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
export { formatTree } from './inspect/format-tree.js';
export { inspect } from './inspect/inspect.js';
export type { InspectedNode } from './inspect/types.js';
export { AbstractState } from './machine/abstract-state.js';
export { CallTransition } from './machine/call-transition.js';
export { CommandableState } from './machine/commandable-state.js';
export type {
  IState,
  IStateMachine,
  IStateTransitionHandler,
  StateChangeCallback,
} from './machine/contracts.js';
export { createMachine, defineMachine } from './machine/create-machine.js';
export { SimpleState } from './machine/simple-state.js';
export { StateMachine } from './machine/state-machine.js';
export type {
  MachineDefinition,
  MachineSnapshot,
  MachineStartOptions,
  SavedMachine,
} from './machine/types.js';
export { type AnimateOptions, animate } from './motion/animate.js';
export type { Keyframes } from './motion/keyframes.js';
export {
  easeInBack,
  easeInBounce,
  easeInCirc,
  easeInCubic,
  easeInElastic,
  easeInExpo,
  easeInOutBack,
  easeInOutBounce,
  easeInOutCirc,
  easeInOutCubic,
  easeInOutElastic,
  easeInOutExpo,
  easeInOutQuad,
  easeInOutQuart,
  easeInOutQuint,
  easeInOutSine,
  easeInQuad,
  easeInQuart,
  easeInQuint,
  easeInSine,
  easeOutBack,
  easeOutBounce,
  easeOutCirc,
  easeOutCubic,
  easeOutElastic,
  easeOutExpo,
  easeOutQuad,
  easeOutQuart,
  easeOutQuint,
  easeOutSine,
} from './motion/penner.js';
export { at, label, type PlacedStep } from './motion/position.js';
export { type SpringOptions, spring } from './motion/spring.js';
export { type TimelineSteps, timeline } from './motion/timeline.js';
export { type TweenOptions, tween } from './motion/tween.js';
export type {
  Easing,
  EasingFunction,
  MotionOptions,
  MotionTarget,
  MotionValue,
  MotionValues,
} from './motion/types.js';
export { CommandQueue } from './queue/command-queue.js';
export { debounce, type LimitedFunction, throttle } from './queue/limited.js';
export type { DropReason, JobOptions, QueueEvents, QueueOptions } from './queue/options.js';
export { pipeline } from './queue/pipeline/pipeline.js';
export type { Pipeline, PipelineOptions } from './queue/pipeline/types.js';
export type { Clock, ClockOptions, ManualClock } from './time/clock.js';
export type { Duration } from './time/duration.js';
export { createManualClock } from './time/manual-clock.js';
export { createClock } from './time/real-clock.js';
