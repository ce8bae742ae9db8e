export { createAudio } from './audio/create-audio.js';
export type {
  AudioBus,
  AudioEngine,
  AudioOptions,
  BusOptions,
  DuckOptions,
  Sound,
  SoundOptions,
  StreamOptions,
  ToneOptions,
} from './audio/types.js';
export { AbstractCommand } from './commands/abstract-command.js';
export { call } from './commands/call.js';
export type { ICommandEnumerator, SerialOptions } from './commands/groups/enumerator.js';
export type { LoopOptions } from './commands/groups/group.js';
export {
  ParallelCommandEnumerator,
  type ParallelOptions,
  parallel,
} from './commands/groups/parallel.js';
export {
  CommandPlayer,
  type ICommandPlayer,
  type LayerKey,
  layers,
} from './commands/groups/player.js';
export { SerialCommandEnumerator, serial } from './commands/groups/serial.js';
export { NullCommand } from './commands/null-command.js';
export { skip } from './commands/playhead/skip.js';
export { run } from './commands/run.js';
export { createScope } from './commands/scope.js';
export { WaitForTime, wait } from './commands/wait.js';
export { CuelineError, type ErrorCode } from './errors/cueline-error.js';
export { background } from './flow/background/background.js';
export { once } from './flow/background/once.js';
export { type RepeatOptions, repeat } from './flow/branching/repeat.js';
export { when } from './flow/branching/when.js';
export { ensure } from './flow/clean-up/ensure.js';
export { type GraphOptions, graph } from './flow/dependencies/graph.js';
export type { GraphNode } from './flow/dependencies/graph-plan.js';
export { recover } from './flow/failure/recover.js';
export { type RetryOptions, retry } from './flow/failure/retry.js';
export { timeout } from './flow/failure/timeout.js';
export { type EachOptions, each, type ItemFunction } from './flow/items/each.js';
export type { Source } from './flow/items/source.js';
export { type Collector, collect } from './flow/outside/collect.js';
export { fromCallback } from './flow/outside/from-callback.js';
export { fromStream } from './flow/outside/from-stream.js';
export { type Gate, gate } from './flow/outside/gate.js';
export { everyFrame, waitUntil } from './flow/outside/polling.js';
export { waitForEvent } from './flow/outside/wait-for-event.js';
export { any, fallback, race } from './flow/race.js';
export { script } from './flow/script.js';
export { formatTree } from './inspect/format-tree.js';
export { inspect } from './inspect/inspect.js';
export type { InspectedNode } from './inspect/types.js';
export {
  type DragBounds,
  type DragOptions,
  type DragResult,
  drag,
  type ElementTarget,
  flip,
  type Glide,
  type InertiaOptions,
  inertia,
  type LayoutOptions,
  type ScrubOptions,
  scrub,
  type WaitForVisibleOptions,
  waitForVisible,
} from './interaction/index.js';
export type {
  Command,
  Command as ICommand,
  Outcome,
  ReducedMotion,
  Scope,
  StartOptions,
  Status,
  Step,
  StepContext,
  StepFunction,
  Steps,
  StepValue,
  StepValues,
} from './kernel/types.js';
export { AbstractState } from './machine/classes/abstract-state.js';
export { CallTransition } from './machine/classes/call-transition.js';
export { CommandableState } from './machine/classes/commandable-state.js';
export type {
  IState,
  IStateMachine,
  IStateTransitionHandler,
  StateChangeCallback,
} from './machine/classes/contracts.js';
export { SimpleState } from './machine/classes/simple-state.js';
export { createMachine, defineMachine } from './machine/create-machine.js';
export type {
  MachineDefinition,
  MachineSnapshot,
  MachineStartOptions,
  SavedMachine,
} from './machine/definition/types.js';
export { StateMachine } from './machine/state-machine.js';
export { type AnimateOptions, animate } from './motion/animate.js';
export type { Keyframes } from './motion/dom/keyframes.js';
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
} from './motion/easing/penner.js';
export { type SpringOptions, spring, type Velocity } from './motion/spring.js';
export { at, label, type PlacedStep } from './motion/timeline/position.js';
export { type TimelineSteps, timeline } from './motion/timeline/timeline.js';
export { type TweenOptions, tween } from './motion/tween.js';
export type {
  Easing,
  EasingFunction,
  MotionOptions,
  MotionTarget,
  MotionValue,
  MotionValues,
  Stagger,
  ValuesFor,
} from './motion/types.js';
export { CommandQueue } from './queue/command-queue.js';
export type { DropReason, JobOptions, QueueEvents, QueueOptions } from './queue/options.js';
export { pipeline } from './queue/pipeline/pipeline.js';
export type { Pipeline, PipelineOptions } from './queue/pipeline/types.js';
export { debounce, type LimitedFunction, throttle } from './queue/throttle.js';
export type { Clock, ClockOptions, ManualClock } from './time/clock.js';
export type { Duration } from './time/duration.js';
export { createManualClock } from './time/manual-clock.js';
export { createClock } from './time/real-clock.js';
