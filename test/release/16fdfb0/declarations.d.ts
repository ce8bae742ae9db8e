declare module 'released/src/index' {
export { createAudio } from 'released/src/audio/create-audio';
export { AudioBus } from 'released/src/audio/types';
export { AudioEngine } from 'released/src/audio/types';
export { AudioOptions } from 'released/src/audio/types';
export { SoundOptions } from 'released/src/audio/types';
export { ToneOptions } from 'released/src/audio/types';
export { AbstractCommand } from 'released/src/commands/abstract-command';
export { call } from 'released/src/commands/call';
export { ICommandEnumerator } from 'released/src/commands/enumerator';
export { SerialOptions } from 'released/src/commands/enumerator';
export { background } from 'released/src/commands/flow/background';
export { Collector } from 'released/src/commands/flow/collect';
export { collect } from 'released/src/commands/flow/collect';
export { any } from 'released/src/commands/flow/contest';
export { fallback } from 'released/src/commands/flow/contest';
export { race } from 'released/src/commands/flow/contest';
export { EachOptions } from 'released/src/commands/flow/each';
export { each } from 'released/src/commands/flow/each';
export { ItemFunction } from 'released/src/commands/flow/each';
export { ensure } from 'released/src/commands/flow/ensure';
export { fromCallback } from 'released/src/commands/flow/from-callback';
export { fromStream } from 'released/src/commands/flow/from-stream';
export { Gate } from 'released/src/commands/flow/gate';
export { gate } from 'released/src/commands/flow/gate';
export { GraphOptions } from 'released/src/commands/flow/graph';
export { graph } from 'released/src/commands/flow/graph';
export { GraphNode } from 'released/src/commands/flow/graph-plan';
export { once } from 'released/src/commands/flow/once';
export { everyFrame } from 'released/src/commands/flow/polling';
export { waitUntil } from 'released/src/commands/flow/polling';
export { recover } from 'released/src/commands/flow/recover';
export { RepeatOptions } from 'released/src/commands/flow/repeat';
export { repeat } from 'released/src/commands/flow/repeat';
export { RetryOptions } from 'released/src/commands/flow/retry';
export { retry } from 'released/src/commands/flow/retry';
export { script } from 'released/src/commands/flow/script';
export { Source } from 'released/src/commands/flow/source';
export { timeout } from 'released/src/commands/flow/timeout';
export { waitForEvent } from 'released/src/commands/flow/wait-for-event';
export { when } from 'released/src/commands/flow/when';
export { LoopOptions } from 'released/src/commands/group';
export { NullCommand } from 'released/src/commands/null-command';
export { ParallelCommandEnumerator } from 'released/src/commands/parallel';
export { ParallelOptions } from 'released/src/commands/parallel';
export { parallel } from 'released/src/commands/parallel';
export { CommandPlayer } from 'released/src/commands/player';
export { ICommandPlayer } from 'released/src/commands/player';
export { LayerKey } from 'released/src/commands/player';
export { layers } from 'released/src/commands/player';
export { run } from 'released/src/commands/run';
export { SerialCommandEnumerator } from 'released/src/commands/serial';
export { serial } from 'released/src/commands/serial';
export { Command } from 'released/src/commands/types';
export { Command as ICommand } from 'released/src/commands/types';
export { Outcome } from 'released/src/commands/types';
export { ReducedMotion } from 'released/src/commands/types';
export { StartOptions } from 'released/src/commands/types';
export { Status } from 'released/src/commands/types';
export { Step } from 'released/src/commands/types';
export { StepContext } from 'released/src/commands/types';
export { StepFunction } from 'released/src/commands/types';
export { Steps } from 'released/src/commands/types';
export { StepValue } from 'released/src/commands/types';
export { StepValues } from 'released/src/commands/types';
export { WaitForTime } from 'released/src/commands/wait';
export { wait } from 'released/src/commands/wait';
export { CuelineError } from 'released/src/errors/cueline-error';
export { ErrorCode } from 'released/src/errors/cueline-error';
export { formatTree } from 'released/src/inspect/format-tree';
export { inspect } from 'released/src/inspect/inspect';
export { InspectedNode } from 'released/src/inspect/types';
export { AbstractState } from 'released/src/machine/abstract-state';
export { CallTransition } from 'released/src/machine/call-transition';
export { CommandableState } from 'released/src/machine/commandable-state';
export { IState } from 'released/src/machine/contracts';
export { IStateMachine } from 'released/src/machine/contracts';
export { IStateTransitionHandler } from 'released/src/machine/contracts';
export { StateChangeCallback } from 'released/src/machine/contracts';
export { createMachine } from 'released/src/machine/create-machine';
export { defineMachine } from 'released/src/machine/create-machine';
export { SimpleState } from 'released/src/machine/simple-state';
export { StateMachine } from 'released/src/machine/state-machine';
export { MachineDefinition } from 'released/src/machine/types';
export { MachineSnapshot } from 'released/src/machine/types';
export { MachineStartOptions } from 'released/src/machine/types';
export { SavedMachine } from 'released/src/machine/types';
export { AnimateOptions } from 'released/src/motion/animate';
export { animate } from 'released/src/motion/animate';
export { Keyframes } from 'released/src/motion/keyframes';
export { easeInBack } from 'released/src/motion/penner';
export { easeInBounce } from 'released/src/motion/penner';
export { easeInCirc } from 'released/src/motion/penner';
export { easeInCubic } from 'released/src/motion/penner';
export { easeInElastic } from 'released/src/motion/penner';
export { easeInExpo } from 'released/src/motion/penner';
export { easeInOutBack } from 'released/src/motion/penner';
export { easeInOutBounce } from 'released/src/motion/penner';
export { easeInOutCirc } from 'released/src/motion/penner';
export { easeInOutCubic } from 'released/src/motion/penner';
export { easeInOutElastic } from 'released/src/motion/penner';
export { easeInOutExpo } from 'released/src/motion/penner';
export { easeInOutQuad } from 'released/src/motion/penner';
export { easeInOutQuart } from 'released/src/motion/penner';
export { easeInOutQuint } from 'released/src/motion/penner';
export { easeInOutSine } from 'released/src/motion/penner';
export { easeInQuad } from 'released/src/motion/penner';
export { easeInQuart } from 'released/src/motion/penner';
export { easeInQuint } from 'released/src/motion/penner';
export { easeInSine } from 'released/src/motion/penner';
export { easeOutBack } from 'released/src/motion/penner';
export { easeOutBounce } from 'released/src/motion/penner';
export { easeOutCirc } from 'released/src/motion/penner';
export { easeOutCubic } from 'released/src/motion/penner';
export { easeOutElastic } from 'released/src/motion/penner';
export { easeOutExpo } from 'released/src/motion/penner';
export { easeOutQuad } from 'released/src/motion/penner';
export { easeOutQuart } from 'released/src/motion/penner';
export { easeOutQuint } from 'released/src/motion/penner';
export { easeOutSine } from 'released/src/motion/penner';
export { at } from 'released/src/motion/position';
export { label } from 'released/src/motion/position';
export { PlacedStep } from 'released/src/motion/position';
export { SpringOptions } from 'released/src/motion/spring';
export { spring } from 'released/src/motion/spring';
export { TimelineSteps } from 'released/src/motion/timeline';
export { timeline } from 'released/src/motion/timeline';
export { TweenOptions } from 'released/src/motion/tween';
export { tween } from 'released/src/motion/tween';
export { Easing } from 'released/src/motion/types';
export { EasingFunction } from 'released/src/motion/types';
export { MotionOptions } from 'released/src/motion/types';
export { MotionTarget } from 'released/src/motion/types';
export { MotionValue } from 'released/src/motion/types';
export { MotionValues } from 'released/src/motion/types';
export { CommandQueue } from 'released/src/queue/command-queue';
export { debounce } from 'released/src/queue/limited';
export { LimitedFunction } from 'released/src/queue/limited';
export { throttle } from 'released/src/queue/limited';
export { DropReason } from 'released/src/queue/options';
export { JobOptions } from 'released/src/queue/options';
export { QueueEvents } from 'released/src/queue/options';
export { QueueOptions } from 'released/src/queue/options';
export { pipeline } from 'released/src/queue/pipeline/pipeline';
export { Pipeline } from 'released/src/queue/pipeline/types';
export { PipelineOptions } from 'released/src/queue/pipeline/types';
export { Clock } from 'released/src/time/clock';
export { ClockOptions } from 'released/src/time/clock';
export { ManualClock } from 'released/src/time/clock';
export { Duration } from 'released/src/time/duration';
export { createManualClock } from 'released/src/time/manual-clock';
export { createClock } from 'released/src/time/real-clock';
}
declare module 'released/src/audio/create-audio' {
import { AudioEngine } from 'released/src/audio/types';
import { AudioOptions } from 'released/src/audio/types';
export function createAudio(options?: AudioOptions): AudioEngine;
}
declare module 'released/src/audio/types' {
import { Command } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
export interface AudioOptions {
    context?: BaseAudioContext;
    destination?: AudioNode;
    lookahead?: Duration;
}
export interface MixOptions {
    volume?: number;
    pan?: number;
    bus?: AudioBus | string;
    fadeIn?: Duration;
    fadeOut?: Duration;
}
export interface SoundOptions extends MixOptions {
    rate?: number;
    loop?: boolean | number;
    clip?: readonly [from: Duration, to: Duration];
}
export interface ToneOptions extends MixOptions {
    frequency?: number | readonly [from: number, to: number];
    duration?: Duration;
    type?: 'sine' | 'square' | 'sawtooth' | 'triangle' | 'noise';
}
export interface AudioBus {
    readonly name: string;
    volume: number;
    muted: boolean;
}
export interface AudioEngine {
    readonly context: BaseAudioContext | undefined;
    readonly master: AudioBus;
    readonly bus: (name: string) => AudioBus;
    readonly tone: (options?: ToneOptions) => Command<void>;
    readonly sound: (source: AudioBuffer | string | URL, options?: SoundOptions) => Command<void>;
    readonly load: (url: string | URL) => Command<AudioBuffer | undefined>;
    readonly unload: (url: string | URL) => void;
    readonly unlock: () => Promise<boolean>;
    readonly close: () => Promise<void>;
}
}
declare module 'released/src/time/duration' {
export type Duration = number | string;
}
declare module 'released/src/commands/types' {
import { Clock } from 'released/src/time/clock';
import { Duration } from 'released/src/time/duration';
export type Status = 'idle' | 'running' | 'paused' | 'completed' | 'failed' | 'stopped';
export type Outcome<T = unknown> = {
    readonly status: 'completed';
    readonly value: T;
} | {
    readonly status: 'failed';
    readonly error: unknown;
} | {
    readonly status: 'stopped';
    readonly reason: unknown;
};
export type ReducedMotion = 'user' | 'always' | 'never';
export interface StartOptions {
    clock?: Clock;
    signal?: AbortSignal;
    reducedMotion?: ReducedMotion;
    onError?: (error: unknown) => void;
}
export interface Command<T = unknown> {
    readonly status: Status;
    readonly finished: Promise<Outcome<T>>;
    timeScale: number;
    readonly totalDuration: number | undefined;
    readonly progress: number;
    readonly reversed: boolean;
    start(options?: StartOptions): this;
    stop(reason?: unknown): void;
    destroy(): void;
    pause(): void;
    resume(): void;
    seek(position: Duration): void;
    reverse(): void;
    subscribe(listener: (status: Status) => void): () => void;
    onMessage(listener: (message: unknown, sender: string | undefined) => void): () => void;
    named(name: string): this;
    [Symbol.iterator](): Generator<Command, T, unknown>;
}
export interface StepContext<Input = unknown> {
    readonly signal: AbortSignal;
    readonly input: Input;
    readonly results: readonly unknown[];
    readonly now: number;
    readonly resultOf: (name: string) => unknown;
    readonly emit: (message: unknown) => void;
}
export type StepFunction<T = unknown> = {
    step(context: StepContext): T | PromiseLike<T> | Command<T>;
}['step'];
export type Step<T = unknown> = Command<T> | StepFunction<T>;
export type Steps = Step | false | null | undefined | readonly Steps[];
type Settled<R> = R extends Command<infer T> ? T : R;
export type StepValue<S> = S extends Command<infer T> ? T : S extends (context: never) => infer R ? Settled<Awaited<R>> : never;
type AnyValue<S> = Steps extends S ? unknown : S extends readonly (infer Item)[] ? AnyValue<Item> : StepValue<S>;
export type StepValues<S extends readonly unknown[]> = S[number] extends Step ? {
    -readonly [K in keyof S]: StepValue<S[K]>;
} : AnyValue<S[number]>[];
}
declare module 'released/src/time/clock' {
import { Duration } from 'released/src/time/duration';
export interface Clock {
    readonly now: number;
    readonly pending: number;
    timeScale: number;
    pause(): void;
    resume(): void;
}
export interface ManualClock extends Clock {
    advance(duration: Duration): void;
    advanceAsync(duration: Duration): Promise<void>;
}
export interface ClockOptions {
    whenHidden?: 'run' | 'pause';
    maxLag?: Duration;
}
}
declare module 'released/src/commands/abstract-command' {
import { Duration } from 'released/src/time/duration';
import { Command } from 'released/src/commands/types';
import { Outcome } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Status } from 'released/src/commands/types';
export interface AbstractCommand<T = unknown> {
}
export abstract class AbstractCommand<T = unknown> implements Command<T> {
    constructor();
    get status(): Status;
    get finished(): Promise<Outcome<T>>;
    get timeScale(): number;
    set timeScale(scale: number);
    get totalDuration(): number | undefined;
    get progress(): number;
    get reversed(): boolean;
    start(options?: StartOptions): this;
    stop(reason?: unknown): void;
    destroy(): void;
    pause(): void;
    resume(): void;
    seek(position: Duration): void;
    reverse(): void;
    subscribe(listener: (status: Status) => void): () => void;
    onMessage(listener: (message: unknown, sender: string | undefined) => void): () => void;
    named(name: string): this;
    [Symbol.iterator](): Generator<Command, T, unknown>;
}
}
declare module 'released/src/commands/call' {
import { AbstractCommand } from 'released/src/commands/abstract-command';
import { Command } from 'released/src/commands/types';
import { StepFunction } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export class Call<T = unknown> extends AbstractCommand<T> {
    constructor(step: StepFunction);
}
export function call<F extends StepFunction>(step: F): Command<StepValue<F>>;
}
declare module 'released/src/commands/enumerator' {
import { Group } from 'released/src/commands/group';
import { LoopOptions } from 'released/src/commands/group';
import { Command } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
export interface SerialOptions extends LoopOptions {
    keepGoing?: boolean;
}
export interface ICommandEnumerator<T = unknown> extends Command<T> {
    loopCount: number;
    readonly currentLoop: number;
    addCommand(step: Steps): void;
    removeCommand(command: Command): void;
    hasCommand(command: Command): boolean;
}
export abstract class Enumerator<T> extends Group<T> implements ICommandEnumerator<T> {
    constructor(options: SerialOptions, known: readonly string[]);
    addCommand(step: Steps): void;
    removeCommand(command: Command): void;
    hasCommand(command: Command): boolean;
}
}
declare module 'released/src/commands/group' {
import { AbstractCommand } from 'released/src/commands/abstract-command';
export interface LoopOptions {
    loop?: number;
    yoyo?: boolean;
}
export abstract class Group<T> extends AbstractCommand<T> {
    constructor(options?: LoopOptions, known?: readonly string[]);
    get loopCount(): number;
    set loopCount(count: number);
    get currentLoop(): number;
    get progress(): number;
}
}
declare module 'released/src/commands/flow/background' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
export function background(step: Step): Command<void>;
}
declare module 'released/src/commands/flow/collect' {
import { Command } from 'released/src/commands/types';
export interface Collector<T> extends Command<T> {
    readonly values: Partial<T>;
    put<K extends keyof T>(key: K, value: T[K]): void;
}
export function collect<K extends string>(keys: readonly K[]): Collector<Record<K, unknown>>;
export function collect<T extends object>(keys: readonly (keyof T)[]): Collector<T>;
export function collect<V = unknown>(count: number): Collector<Record<string | number, V>>;
}
declare module 'released/src/commands/flow/contest' {
import { Command } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
import { StepValues } from 'released/src/commands/types';
type Winner<S extends readonly unknown[]> = S extends readonly [] ? undefined : StepValues<S>[number];
export function fallback<const S extends readonly Steps[]>(steps: S): Command<Winner<S>>;
export function any<const S extends readonly Steps[]>(steps: S): Command<Winner<S>>;
export function race<const S extends readonly Steps[]>(steps: S): Command<Winner<S>>;
}
declare module 'released/src/commands/flow/each' {
import { Command } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
import { Source } from 'released/src/commands/flow/source';
export type ItemFunction<T, R = unknown> = (item: T, index: number, context: StepContext) => R;
export interface EachOptions {
    limit?: number;
    batch?: number;
}
export function each<T, R>(source: Source<T>, work: ItemFunction<T, R>, options?: EachOptions): Command<StepValue<() => R>[]>;
}
declare module 'released/src/commands/flow/source' {
import { StepContext } from 'released/src/commands/types';
export type Items<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;
export type Source<T> = Items<T> | {
    make(context: StepContext): Items<T>;
}['make'];
}
declare module 'released/src/commands/flow/ensure' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export function ensure<S extends Step>(step: S, cleanup: Step): Command<StepValue<S>>;
}
declare module 'released/src/commands/flow/from-callback' {
import { Command } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
export type CallbackTask<T> = (done: (error?: unknown, value?: T) => void, context: StepContext) => unknown;
export function fromCallback<T = unknown>(task: CallbackTask<T>): Command<T>;
}
declare module 'released/src/commands/flow/from-stream' {
import { Command } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
export interface NodeStream {
    on(event: string, listener: (error?: unknown) => void): unknown;
    destroy(): unknown;
    resume?(): unknown;
    readonly readable?: boolean;
    readonly readableFlowing?: boolean | null;
    readonly readableEnded?: boolean;
    readonly writable?: boolean;
    readonly writableFinished?: boolean;
    readonly destroyed?: boolean;
    readonly errored?: unknown;
}
type Stream = ReadableStream | NodeStream;
export function fromStream(stream: Stream | ((context: StepContext) => Stream)): Command<void>;
}
declare module 'released/src/commands/flow/gate' {
import { Command } from 'released/src/commands/types';
export interface Gate<T = void> extends Command<T> {
    open(value: T): void;
}
export function gate<T = void>(): Gate<T>;
}
declare module 'released/src/commands/flow/graph' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
import { GraphNode } from 'released/src/commands/flow/graph-plan';
export interface GraphOptions {
    limit?: number;
}
type GraphValues<N> = {
    -readonly [K in keyof N]: StepValue<N[K] extends {
        run: infer S;
    } ? S : N[K]>;
};
export function graph<Name extends string, const N extends Record<string, Step | GraphNode>>(nodes: N & Record<Name, Step | GraphNode<NoInfer<Name>>>, options?: GraphOptions): Command<GraphValues<N>>;
}
declare module 'released/src/commands/flow/graph-plan' {
import { Step } from 'released/src/commands/types';
export interface GraphNode<Name extends string = string> {
    run: Step;
    needs?: readonly Name[];
    priority?: number;
}
}
declare module 'released/src/commands/flow/once' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export function once<S extends Step>(step: S): () => Command<StepValue<S>>;
}
declare module 'released/src/commands/flow/polling' {
import { Command } from 'released/src/commands/types';
type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;
export function waitUntil<T>(test: () => T): Command<Truthy<T>>;
export function everyFrame(work: (dt: number, elapsed: number) => unknown): Command<void>;
}
declare module 'released/src/commands/flow/recover' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
type Handler<R = unknown> = (error: unknown, context: StepContext) => R;
export function recover<S extends Step, R>(step: S, handler: Handler<R>): Command<StepValue<S> | StepValue<() => R>>;
}
declare module 'released/src/commands/flow/repeat' {
import { Duration } from 'released/src/time/duration';
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export interface RepeatOptions<T = unknown> {
    while?: (last: T | undefined, plays: number) => boolean;
    every?: Duration;
    count?: number;
}
export function repeat<S extends Step>(step: S, times: number | RepeatOptions<StepValue<S>>): Command<StepValue<S> | undefined>;
}
declare module 'released/src/commands/flow/retry' {
import { Duration } from 'released/src/time/duration';
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export interface RetryOptions {
    attempts?: number;
    delay?: Duration;
    backoff?: number;
    maxDelay?: Duration;
    if?: (error: unknown, attempt: number) => boolean;
    onAttempt?: (attempt: number, lastError: unknown) => void;
    onAttemptFailed?: (error: unknown, attempt: number) => void;
}
export function retry<S extends Step>(step: S, options?: RetryOptions): Command<StepValue<S>>;
}
declare module 'released/src/commands/flow/script' {
import { Command } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
export function script<T>(body: (context: StepContext) => Generator<Command, T, unknown>): Command<T>;
}
declare module 'released/src/commands/flow/timeout' {
import { Duration } from 'released/src/time/duration';
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export function timeout<S extends Step>(step: S, duration: Duration): Command<StepValue<S>>;
}
declare module 'released/src/commands/flow/wait-for-event' {
import { Command } from 'released/src/commands/types';
type EventOf<Target, Type extends string> = Target extends {
    [K in `on${Type}`]: ((event: infer E) => unknown) | null;
} ? E : Event;
export function waitForEvent<Target extends EventTarget, Type extends string>(target: Target | {
    readonly current: Target | null;
}, type: Type, filter?: (event: EventOf<Target, Type>) => unknown): Command<EventOf<Target, Type>>;
}
declare module 'released/src/commands/flow/when' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export function when<A extends Step, B extends Step | undefined = undefined>(test: Step, then: A, otherwise?: B): Command<StepValue<A> | (B extends Step ? StepValue<B> : undefined)>;
}
declare module 'released/src/commands/null-command' {
import { WaitForTime } from 'released/src/commands/wait';
export class NullCommand extends WaitForTime {
    static create(): NullCommand;
    constructor();
}
}
declare module 'released/src/commands/wait' {
import { Duration } from 'released/src/time/duration';
import { AbstractCommand } from 'released/src/commands/abstract-command';
import { Command } from 'released/src/commands/types';
export class WaitForTime extends AbstractCommand<void> {
    static create(duration: Duration): WaitForTime;
    constructor(duration: Duration);
}
export function wait(duration: Duration): Command<void>;
}
declare module 'released/src/commands/parallel' {
import { Duration } from 'released/src/time/duration';
import { Enumerator } from 'released/src/commands/enumerator';
import { SerialOptions } from 'released/src/commands/enumerator';
import { Steps } from 'released/src/commands/types';
import { StepValues } from 'released/src/commands/types';
export interface ParallelOptions extends SerialOptions {
    limit?: number;
    stagger?: Duration;
}
export class ParallelCommandEnumerator<T = unknown[]> extends Enumerator<T> {
    constructor(options?: ParallelOptions);
}
export function parallel<const S extends readonly Steps[]>(steps: S, options?: ParallelOptions): ParallelCommandEnumerator<StepValues<S>>;
}
declare module 'released/src/commands/player' {
import { ICommandEnumerator } from 'released/src/commands/enumerator';
import { LoopOptions } from 'released/src/commands/group';
import { ParallelCommandEnumerator } from 'released/src/commands/parallel';
import { SerialCommandEnumerator } from 'released/src/commands/serial';
import { Command } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
export type LayerKey = string | number;
export interface ICommandPlayer extends ICommandEnumerator<unknown[][]> {
    readonly layersCount: number;
    addCommand(step: Steps, layer?: LayerKey): void;
    addCommandToLayer(step: Steps, layer: LayerKey): void;
    removeCommand(command: Command, layer?: LayerKey): void;
    removeCommandFromLayer(command: Command, layer: LayerKey): void;
    getLayerLoopCount(layer: LayerKey): number;
    setLayerLoopCount(layer: LayerKey, loopCount: number): void;
    createLayer(loopCount?: number): SerialCommandEnumerator;
    destroyLayer(layer: LayerKey): void;
    layer(layer: LayerKey): SerialCommandEnumerator;
}
export class CommandPlayer extends ParallelCommandEnumerator<unknown[][]> implements ICommandPlayer {
    constructor(options?: LoopOptions);
    get layersCount(): number;
    addCommand(step: Steps, layer?: LayerKey): void;
    addCommandToLayer(step: Steps, layer: LayerKey): void;
    removeCommand(command: Command, layer?: LayerKey): void;
    removeCommandFromLayer(command: Command, layer: LayerKey): void;
    hasCommand(command: Command): boolean;
    getLayerLoopCount(layer: LayerKey): number;
    setLayerLoopCount(layer: LayerKey, loopCount: number): void;
    createLayer(loopCount?: number): SerialCommandEnumerator;
    destroyLayer(layer: LayerKey): void;
    layer(layer: LayerKey): SerialCommandEnumerator;
}
export function layers(steps: Readonly<Record<string, Steps>>, options?: LoopOptions): CommandPlayer;
}
declare module 'released/src/commands/serial' {
import { Enumerator } from 'released/src/commands/enumerator';
import { SerialOptions } from 'released/src/commands/enumerator';
import { Steps } from 'released/src/commands/types';
import { StepValues } from 'released/src/commands/types';
export class SerialCommandEnumerator<T = unknown[]> extends Enumerator<T> {
    constructor(options?: SerialOptions);
    insert(step: Steps, index: number): void;
    clear(): void;
    jumpTo(indexOrName: number | string): void;
    finish(value?: T): void;
    breakAt(indexOrName: number | string): () => void;
    step(): void;
}
export function serial<const S extends readonly Steps[]>(steps: S, options?: SerialOptions): SerialCommandEnumerator<StepValues<S>>;
}
declare module 'released/src/commands/run' {
import { StartOptions } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
export function run<S extends Step>(step: S, options?: StartOptions): Promise<StepValue<S>>;
}
declare module 'released/src/errors/cueline-error' {
export type ErrorCode = 'cycle' | 'depth' | 'destroyed' | 'has-parent' | 'invalid-argument' | 'invalid-definition' | 'invalid-duration' | 'invalid-easing' | 'invalid-save' | 'invalid-step' | 'invalid-target' | 'invalid-value' | 'livelock' | 'load-failed' | 'no-provider' | 'queue-full' | 'timeout' | 'unknown-layer' | 'unknown-length' | 'unknown-state' | 'unknown-step' | 'unsaveable';
export class CuelineError extends Error {
    readonly name: string;
    readonly code: ErrorCode;
    constructor(code: ErrorCode, message: string, options?: ErrorOptions);
}
}
declare module 'released/src/inspect/format-tree' {
import { InspectedNode } from 'released/src/inspect/types';
export function formatTree(tree: InspectedNode): string;
}
declare module 'released/src/inspect/types' {
import { Status } from 'released/src/commands/types';
export interface InspectedNode {
    kind: string;
    name: string | null;
    status: Status;
    timeScale: number;
    elapsed: number;
    position: number;
    duration: number | null;
    start: number | null;
    end: number | null;
    loop?: number;
    loopCount?: number;
    path?: string;
    active?: boolean;
    parallel?: boolean;
    final?: boolean;
    states?: string[];
    context?: unknown;
    size?: number;
    running?: number;
    children: InspectedNode[];
}
}
declare module 'released/src/inspect/inspect' {
import { Command } from 'released/src/commands/types';
import { InspectedNode } from 'released/src/inspect/types';
export function inspect(subject: Command | {
    pause(): void;
    resume(): void;
}): InspectedNode;
}
declare module 'released/src/machine/abstract-state' {
import { IState } from 'released/src/machine/contracts';
import { IStateMachine } from 'released/src/machine/contracts';
import { TransitionGuard } from 'released/src/machine/contracts';
export abstract class AbstractState implements IState {
    constructor(name?: string);
    get stateName(): string;
    get stateMachine(): IStateMachine | null;
    addTransition(event: string, target: IState | string, guard?: TransitionGuard): void;
    removeTransition(event: string): void;
    handleTransition(event: string, payload?: object): void;
    addSubstate(state: IState): void;
    enterState(): void;
    exitState(): void;
    destroy(): void;
}
}
declare module 'released/src/machine/contracts' {
export interface IStateTransitionHandler {
    handleTransition(event: string, payload?: object): void;
}
export type StateChangeCallback = (stateName: string) => void;
export type TransitionGuard = (facts: {
    readonly event: {
        readonly type: string;
        readonly [field: string]: unknown;
    };
}) => unknown;
export interface IState extends IStateTransitionHandler {
    readonly stateName: string;
    readonly stateMachine: IStateMachine | null;
    addTransition(event: string, target: IState | string, guard?: TransitionGuard): void;
    removeTransition(event: string): void;
    addSubstate(state: IState): void;
    enterState(): void;
    exitState(): void;
    destroy(): void;
}
export interface IStateMachine extends IStateTransitionHandler {
    readonly currentState: IState | null;
    timeScale: number;
    addState(state: IState): void;
    removeState(state: IState | string): void;
    getState(path: string): IState | null;
    setState(state: IState | string): void;
    onStateChange(listener: StateChangeCallback): () => void;
    offStateChange(listener: StateChangeCallback): void;
    pause(): void;
    resume(): void;
    destroy(): void;
}
}
declare module 'released/src/machine/call-transition' {
import { Call } from 'released/src/commands/call';
import { IStateTransitionHandler } from 'released/src/machine/contracts';
export class CallTransition extends Call<void> {
    static create(handler: IStateTransitionHandler, event: string): CallTransition;
    constructor(handler: IStateTransitionHandler, event: string);
}
}
declare module 'released/src/machine/commandable-state' {
import { LayerKey } from 'released/src/commands/player';
import { SerialCommandEnumerator } from 'released/src/commands/serial';
import { Command } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
import { AbstractState } from 'released/src/machine/abstract-state';
export class CommandableState extends AbstractState {
    static create(name: string): CommandableState;
    get loopCount(): number;
    set loopCount(count: number);
    get currentLoop(): number;
    get layersCount(): number;
    addCommand(step: Steps, layer?: LayerKey): void;
    addCommandToLayer(step: Steps, layer: LayerKey): void;
    removeCommand(command: Command, layer?: LayerKey): void;
    removeCommandFromLayer(command: Command, layer: LayerKey): void;
    hasCommand(command: Command): boolean;
    getLayerLoopCount(layer: LayerKey): number;
    setLayerLoopCount(layer: LayerKey, loopCount: number): void;
    createLayer(loopCount?: number): SerialCommandEnumerator;
    destroyLayer(layer: LayerKey): void;
    layer(layer: LayerKey): SerialCommandEnumerator;
    enterState(options?: StartOptions): void;
    exitState(): void;
    destroy(): void;
}
}
declare module 'released/src/machine/create-machine' {
import { StartOptions } from 'released/src/commands/types';
import { StateMachine } from 'released/src/machine/state-machine';
import { MachineDefinition } from 'released/src/machine/types';
export function defineMachine<S, C extends object = object, P = unknown, E extends string = never>(definition: MachineDefinition<S, C, P, E>): MachineDefinition<S, C, P, E>;
export function createMachine<S, C extends object = object, P = unknown, E extends string = never>(definition: MachineDefinition<S, C, P, E>, options?: StartOptions): StateMachine<S, C, P, E>;
}
declare module 'released/src/machine/types' {
import { Command } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Status } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
type Key<S> = keyof S & (string | number);
type Names<S> = unknown extends S ? string : `${Key<S>}`;
type Targets<S> = unknown extends S ? string : {
    [K in Key<S>]: `${K}` | `${K}.${Targets<S[K]>}`;
}[Key<S>];
export type StatePath<S> = string extends keyof S ? string : {
    [K in Key<S>]: `${K}` | `${K}.${StatePath<S[K]>}`;
}[Key<S>];
export type LeafPath<S> = string extends keyof S ? string : {
    [K in Key<S>]: [keyof S[K]] extends [never] ? `${K}` : `${K}.${LeafPath<S[K]>}`;
}[Key<S>];
export type EventName<P, E extends string> = E | (keyof P & string);
export type MachineEvent<P, K extends string> = K extends keyof P ? {
    readonly type: K;
} & Readonly<P[K]> : {
    readonly type: K;
};
export type PayloadArgument<P, K extends string> = string extends keyof P ? [payload?: object] : [K & keyof P] extends [never] ? [] : object extends P[K & keyof P] ? [payload?: P[K & keyof P]] : [payload: P[K & keyof P]];
export type Send<P, E extends string> = <K extends EventName<P, E>>(event: K, ...payload: PayloadArgument<P, K>) => void;
interface DoneEvent {
    readonly type: 'done';
    readonly value: unknown;
}
interface FailureEvent {
    readonly type: 'error';
    readonly error: unknown;
}
type AnyEvent<P, E extends string> = MachineEvent<P, EventName<P, E>> | DoneEvent | FailureEvent | {
    readonly type: 'start';
} | {
    readonly type: 'stop';
} | {
    readonly type: 'after';
} | {
    readonly type: 'set';
};
interface Facts<C, Event> {
    readonly context: Readonly<C>;
    readonly event: Event;
}
interface Tools<C, P, E extends string, Event = AnyEvent<P, E>> extends Facts<C, Event> {
    readonly send: Send<P, E>;
}
interface TransitionObject<Target, C, P, E extends string, Event> {
    target?: Target;
    guard?: (facts: Facts<C, Event>) => unknown;
    update?: (facts: Facts<C, Event>) => Partial<C> | undefined;
    action?: (tools: Tools<C, P, E, Event>) => void;
}
type Transitions<Target, C, P, E extends string, Event> = Target | TransitionObject<Target, C, P, E, Event> | ArrayLike<Target | TransitionObject<Target, C, P, E, Event>>;
interface Behaviour<Target, C, P, E extends string> {
    on?: {
        [K in E]?: Transitions<Target, C, P, E, MachineEvent<P, K>>;
    };
    run?: ((tools: Tools<C, P, E> & StepContext) => unknown) | Command | readonly Steps[];
    onDone?: Transitions<Target, C, P, E, DoneEvent>;
    onError?: Transitions<Target, C, P, E, FailureEvent>;
    after?: {
        [delay: string]: Transitions<Target, C, P, E, {
            readonly type: 'after';
        }>;
    };
    always?: Transitions<Target, C, P, E, AnyEvent<P, E>>;
    enter?: (tools: Tools<C, P, E>) => void;
    exit?: (tools: Tools<C, P, E>) => void;
    parallel?: boolean;
}
type States<S, Outer, C, P, E extends string> = {
    [K in keyof S]: StateDefinition<S[K], Outer | Targets<S>, C, P, E>;
};
interface StateDefinition<S, Target, C, P, E extends string> extends Behaviour<NoInfer<Target>, C, P, E> {
    initial?: NoInfer<Names<S>>;
    states?: States<S, Target, C, P, E>;
    history?: 'shallow' | 'deep';
    final?: boolean;
}
type StateKey = keyof StateDefinition<never, never, never, never, never>;
interface EventNames<E extends string> {
    on?: {
        [K in E]?: unknown;
    };
    states?: {
        [name: string]: EventNames<E> & {
            [K in StateKey]?: unknown;
        };
    };
}
interface Root<S, C, P, E extends string> extends Behaviour<NoInfer<Targets<S>>, NoInfer<C>, NoInfer<P>, NoInfer<E>> {
    context?: C;
    events?: P;
    initial?: NoInfer<Names<S>>;
    states: States<S, never, NoInfer<C>, NoInfer<P>, NoInfer<E>>;
}
export type MachineDefinition<S, C, P, E extends string> = Root<S, C, P, E> & EventNames<E>;
export type AnyStates = Record<string, unknown>;
export type AnyPayloads = Record<string, object>;
export interface MachineSnapshot<S = AnyStates, C = object> {
    readonly state: LeafPath<S>;
    readonly states: readonly LeafPath<S>[];
    readonly context: Readonly<C>;
    readonly status: Status;
}
export interface SavedMachine {
    version: 1;
    states: string[];
    history: string[];
    context: object;
    unset: string[];
    after: {
        state: string;
        delay: string;
        left: number | null;
    }[];
}
export interface MachineStartOptions extends StartOptions {
    restore?: SavedMachine | string | null;
}
}
declare module 'released/src/machine/state-machine' {
import { Command } from 'released/src/commands/types';
import { Outcome } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Status } from 'released/src/commands/types';
import { IState } from 'released/src/machine/contracts';
import { IStateMachine } from 'released/src/machine/contracts';
import { StateChangeCallback } from 'released/src/machine/contracts';
import { AnyPayloads } from 'released/src/machine/types';
import { AnyStates } from 'released/src/machine/types';
import { EventName } from 'released/src/machine/types';
import { LeafPath } from 'released/src/machine/types';
import { MachineSnapshot } from 'released/src/machine/types';
import { MachineStartOptions } from 'released/src/machine/types';
import { PayloadArgument } from 'released/src/machine/types';
import { SavedMachine } from 'released/src/machine/types';
import { StatePath } from 'released/src/machine/types';
export class StateMachine<S = AnyStates, C = object, P = AnyPayloads, E extends string = string> implements IStateMachine {
    static create(options?: StartOptions): StateMachine;
    constructor(options?: StartOptions);
    get state(): LeafPath<S>;
    get states(): readonly LeafPath<S>[];
    get context(): Readonly<C>;
    get status(): Status;
    get finished(): Promise<Outcome<C>>;
    get currentState(): IState | null;
    get timeScale(): number;
    set timeScale(scale: number);
    start(options?: MachineStartOptions): this;
    stop(reason?: unknown): void;
    pause(): void;
    resume(): void;
    destroy(): void;
    named(name: string): this;
    send<K extends EventName<P, E>>(event: K, ...payload: PayloadArgument<P, K>): void;
    can<K extends EventName<P, E>>(event: K, ...payload: PayloadArgument<P, K>): boolean;
    matches(path: StatePath<S>): boolean;
    getSnapshot(): MachineSnapshot<S, C>;
    subscribe(listener: (snapshot: MachineSnapshot<S, C>) => void): () => void;
    save(): SavedMachine;
    asCommand(): Command<C>;
    handleTransition(event: string, payload?: object): void;
    addState(state: IState): void;
    removeState(state: IState | string): void;
    getState(path: string): IState | null;
    setState(state: IState | string): void;
    onStateChange(listener: StateChangeCallback): () => void;
    offStateChange(listener: StateChangeCallback): void;
}
}
declare module 'released/src/machine/simple-state' {
import { AbstractState } from 'released/src/machine/abstract-state';
export class SimpleState extends AbstractState {
    static create(name: string): SimpleState;
}
}
declare module 'released/src/motion/animate' {
import { Command } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
import { Keyframes } from 'released/src/motion/keyframes';
import { Easing } from 'released/src/motion/types';
import { MotionOptions } from 'released/src/motion/types';
import { MotionTarget } from 'released/src/motion/types';
export interface AnimateOptions extends MotionOptions {
    duration?: Duration;
    ease?: Easing;
    easing?: Easing;
    fill?: 'both' | 'forwards';
}
export function animate(target: MotionTarget, keyframes: Keyframes, options?: AnimateOptions): Command<void>;
}
declare module 'released/src/motion/types' {
import { LoopOptions } from 'released/src/commands/group';
import { Duration } from 'released/src/time/duration';
export type EasingFunction = (time: number) => number;
export type Easing = EasingFunction | string;
export type MotionTarget = object | Iterable<object>;
export type MotionValue = number | string | readonly (number | string)[];
export type MotionValues<Key extends string = string> = {
    readonly [Name in Key]?: MotionValue | undefined;
};
export interface MotionOptions extends LoopOptions {
    delay?: Duration;
    stagger?: Duration;
    essential?: boolean;
    onUpdate?: (progress: number) => void;
    onInterrupt?: () => void;
}
}
declare module 'released/src/motion/keyframes' {
export type Keyframes = readonly Readonly<Record<string, string | number | null | undefined>>[] | Readonly<Record<string, string | number | readonly (string | number | null)[] | undefined>>;
}
declare module 'released/src/motion/penner' {
import { EasingFunction } from 'released/src/motion/types';
export const easeInQuad: EasingFunction;
export const easeOutQuad: EasingFunction;
export const easeInOutQuad: EasingFunction;
export const easeInCubic: EasingFunction;
export const easeOutCubic: EasingFunction;
export const easeInOutCubic: EasingFunction;
export const easeInQuart: EasingFunction;
export const easeOutQuart: EasingFunction;
export const easeInOutQuart: EasingFunction;
export const easeInQuint: EasingFunction;
export const easeOutQuint: EasingFunction;
export const easeInOutQuint: EasingFunction;
export const easeInSine: EasingFunction;
export const easeOutSine: EasingFunction;
export const easeInOutSine: EasingFunction;
export const easeInExpo: EasingFunction;
export const easeOutExpo: EasingFunction;
export const easeInOutExpo: EasingFunction;
export const easeInCirc: EasingFunction;
export const easeOutCirc: EasingFunction;
export const easeInOutCirc: EasingFunction;
export const easeInBack: EasingFunction;
export const easeOutBack: EasingFunction;
export const easeInOutBack: EasingFunction;
export const easeInElastic: EasingFunction;
export const easeOutElastic: EasingFunction;
export const easeInOutElastic: EasingFunction;
export const easeInBounce: EasingFunction;
export const easeOutBounce: EasingFunction;
export const easeInOutBounce: EasingFunction;
}
declare module 'released/src/motion/position' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
export interface Position {
    readonly from: 'zero' | 'end' | '<' | '>' | 'name';
    readonly name?: string;
    readonly offset: number;
}
export class PlacedStep {
    readonly position: Position;
    readonly step: Step;
    constructor(position: Position, step: Step);
}
export function at(position: Duration, step: Step): PlacedStep;
export function label(name: string): Command<void>;
}
declare module 'released/src/motion/spring' {
import { Command } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
import { MotionOptions } from 'released/src/motion/types';
import { MotionTarget } from 'released/src/motion/types';
import { MotionValues } from 'released/src/motion/types';
export interface SpringOptions extends MotionOptions {
    stiffness?: number;
    damping?: number;
    mass?: number;
    duration?: Duration;
    bounce?: number;
}
export function spring<Key extends string>(target: MotionTarget, values: MotionValues<Key>, options?: SpringOptions): Command<void>;
}
declare module 'released/src/motion/timeline' {
import { LoopOptions } from 'released/src/commands/group';
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { PlacedStep } from 'released/src/motion/position';
export type TimelineSteps = Step | PlacedStep | false | null | undefined | readonly TimelineSteps[];
export function timeline(steps: TimelineSteps, options?: LoopOptions): Command<void>;
}
declare module 'released/src/motion/tween' {
import { Command } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
import { Easing } from 'released/src/motion/types';
import { MotionOptions } from 'released/src/motion/types';
import { MotionTarget } from 'released/src/motion/types';
import { MotionValues } from 'released/src/motion/types';
export interface TweenOptions extends MotionOptions {
    duration?: Duration;
    ease?: Easing;
}
export function tween<Key extends string>(target: MotionTarget, values: MotionValues<Key>, options?: TweenOptions): Command<void>;
}
declare module 'released/src/queue/command-queue' {
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
import { JobOptions } from 'released/src/queue/options';
import { QueueEvents } from 'released/src/queue/options';
import { QueueOptions } from 'released/src/queue/options';
export class CommandQueue {
    constructor(options?: QueueOptions);
    get size(): number;
    get running(): number;
    get jobs(): Command[];
    get paused(): boolean;
    get canUndo(): boolean;
    get canRedo(): boolean;
    add<S extends Step>(step: S, options?: JobOptions): Command<StepValue<S>>;
    named(name: string): this;
    pause(): void;
    resume(): void;
    step(count?: number): void;
    clear(): void;
    stop(reason?: unknown): void;
    idle(): Promise<void>;
    undo(count?: number): Command<number>;
    redo(count?: number): Command<number>;
    clearHistory(): void;
    subscribe(listener: () => void): () => void;
    on<E extends keyof QueueEvents>(event: E, listener: QueueEvents[E]): () => void;
}
}
declare module 'released/src/queue/options' {
import { RetryOptions } from 'released/src/commands/flow/retry';
import { Command } from 'released/src/commands/types';
import { Outcome } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
export interface QueueOptions extends StartOptions {
    concurrency?: number;
    interval?: Duration;
    burst?: number;
    rate?: {
        count: number;
        per: Duration;
    };
    maxSize?: number;
    overflow?: 'reject' | 'dropOldest';
    onFailure?: 'continue' | 'pause' | 'clear' | 'rollback';
    historyLimit?: number;
}
export interface JobOptions {
    priority?: number;
    at?: 'last' | 'next' | 'now';
    key?: unknown;
    signal?: AbortSignal;
    timeout?: Duration;
    maxWait?: Duration;
    retry?: RetryOptions & {
        requeue?: boolean;
    };
    undo?: Step;
}
export type DropReason = 'overflow' | 'maxWait' | 'replaced' | 'cleared';
export interface QueueEvents {
    add: (job: Command) => void;
    start: (job: Command) => void;
    settle: (job: Command, outcome: Outcome) => void;
    drop: (job: Command, reason: DropReason) => void;
    empty: () => void;
    idle: () => void;
}
}
declare module 'released/src/queue/limited' {
import { StartOptions } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
export interface LimitedFunction<Args extends unknown[]> {
    (...args: Args): void;
    readonly pending: boolean;
    flush(): void;
    cancel(): void;
}
export function throttle<Args extends unknown[]>(work: (...args: Args) => unknown, duration: Duration, options?: StartOptions): LimitedFunction<Args>;
export function debounce<Args extends unknown[]>(work: (...args: Args) => unknown, duration: Duration, options?: StartOptions): LimitedFunction<Args>;
}
declare module 'released/src/queue/pipeline/pipeline' {
import { Source } from 'released/src/commands/flow/source';
import { Pipeline } from 'released/src/queue/pipeline/types';
import { PipelineOptions } from 'released/src/queue/pipeline/types';
export function pipeline<T>(source: Source<T>, options?: PipelineOptions): Pipeline<T>;
}
declare module 'released/src/queue/pipeline/types' {
import { ItemFunction } from 'released/src/commands/flow/each';
import { Items } from 'released/src/commands/flow/source';
import { Command } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { StepContext } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
import { CommandQueue } from 'released/src/queue/command-queue';
import { NodeWritable } from 'released/src/queue/pipeline/outlet';
export interface PipelineOptions {
    limit?: number;
    onItemFailed?: (error: unknown, item: unknown) => void;
}
export type Returned<R> = StepValue<() => R>;
type Flat<T> = T extends string ? T : T extends Items<infer Item> ? Item : T;
export interface Pipeline<T> {
    map<R>(transform: ItemFunction<T, R>): Pipeline<Returned<R>>;
    filter<U extends T>(test: (item: T, index: number) => item is U): Pipeline<U>;
    filter(test: ItemFunction<T>): Pipeline<T>;
    flat(): Pipeline<Flat<T>>;
    tap(effect: ItemFunction<T>): Pipeline<T>;
    delay(duration: Duration): Pipeline<T>;
    branch<A, B = T>(test: ItemFunction<T>, then: ItemFunction<T, A>, otherwise?: ItemFunction<T, B>): Pipeline<Returned<A> | Returned<B>>;
    toArray(): Command<T[]>;
    reduce<A>(reducer: (total: A, item: T, index: number, context: StepContext) => A | PromiseLike<A> | Command<A>, initial: A): Command<A>;
    find(test: ItemFunction<T>): Command<T | undefined>;
    some(test: ItemFunction<T>): Command<boolean>;
    every(test: ItemFunction<T>): Command<boolean>;
    into(destination: WritableStream<T> | NodeWritable | ([T] extends [Step] ? CommandQueue : never)): Command<void>;
}
}
declare module 'released/src/queue/pipeline/outlet' {
import { NodeStream } from 'released/src/commands/flow/from-stream';
export interface NodeWritable extends NodeStream {
    write(chunk: never, callback: (error?: unknown) => void): unknown;
    end(callback: (error?: unknown) => void): unknown;
}
}
declare module 'released/src/time/manual-clock' {
import { ManualClock } from 'released/src/time/clock';
export function createManualClock(): ManualClock;
}
declare module 'released/src/time/real-clock' {
import { Clock } from 'released/src/time/clock';
import { ClockOptions } from 'released/src/time/clock';
export function createClock(options?: ClockOptions): Clock;
}
declare module 'released/react/index' {
export { createMachineContext } from 'released/react/create-machine-context';
export { MachineContext } from 'released/react/create-machine-context';
export { CuelineSettings } from 'released/react/owner';
export { CuelineProvider } from 'released/react/provider';
export { CuelineProviderProps } from 'released/react/provider';
export { UseCommandPlayerOptions } from 'released/react/use-command-player';
export { UseCommandPlayerResult } from 'released/react/use-command-player';
export { useCommandPlayer } from 'released/react/use-command-player';
export { UseCommandQueueOptions } from 'released/react/use-command-queue';
export { UseCommandQueueResult } from 'released/react/use-command-queue';
export { useCommandQueue } from 'released/react/use-command-queue';
export { useMachineSelector } from 'released/react/use-machine-selector';
export { UseStateMachineOptions } from 'released/react/use-owned-machine';
export { UsePresenceOptions } from 'released/react/use-presence';
export { UsePresenceResult } from 'released/react/use-presence';
export { usePresence } from 'released/react/use-presence';
export { useProgress } from 'released/react/use-progress';
export { UseStateMachineResult } from 'released/react/use-state-machine';
export { useStateMachine } from 'released/react/use-state-machine';
export { useStatus } from 'released/react/use-status';
}
declare module 'released/react/create-machine-context' {
import { ReactElement } from 'react';
import { ReactNode } from 'react';
import { StateMachine } from 'released/src/machine/state-machine';
import { MachineDefinition } from 'released/src/machine/types';
import { MachineSnapshot } from 'released/src/machine/types';
import { UseStateMachineOptions } from 'released/react/use-owned-machine';
import { UseStateMachineResult } from 'released/react/use-state-machine';
export interface MachineContext<S, C, P, E extends string> {
    Provider(props: UseStateMachineOptions & {
        children?: ReactNode;
    }): ReactElement;
    useMachine(): UseStateMachineResult<S, C, P, E>;
    useSelector<T>(select: (snapshot: MachineSnapshot<S, C>) => T, isEqual?: (a: T, b: T) => boolean): T;
    useSend(): StateMachine<S, C, P, E>['send'];
}
export function createMachineContext<S, C extends object = object, P = unknown, E extends string = never>(definition: MachineDefinition<S, C, P, E>): MachineContext<S, C, P, E>;
}
declare module 'released/react/use-owned-machine' {
import { MachineStartOptions } from 'released/src/machine/types';
import { CuelineSettings } from 'released/react/owner';
export interface UseStateMachineOptions extends CuelineSettings, Pick<MachineStartOptions, 'restore'> {
}
}
declare module 'released/react/owner' {
import { StartOptions } from 'released/src/commands/types';
export interface CuelineSettings extends Omit<StartOptions, 'signal'> {
    paused?: boolean;
    timeScale?: number;
}
}
declare module 'released/react/use-state-machine' {
import { StateMachine } from 'released/src/machine/state-machine';
import { MachineDefinition } from 'released/src/machine/types';
import { MachineSnapshot } from 'released/src/machine/types';
import { UseStateMachineOptions } from 'released/react/use-owned-machine';
export interface UseStateMachineResult<S, C, P, E extends string> extends Omit<MachineSnapshot<S, C>, 'status'>, Pick<StateMachine<S, C, P, E>, 'send' | 'can' | 'matches'> {
    readonly machine: StateMachine<S, C, P, E>;
}
export function useStateMachine<S, C extends object = object, P = unknown, E extends string = never>(source: MachineDefinition<S, C, P, E> | StateMachine<S, C, P, E>, options?: UseStateMachineOptions): UseStateMachineResult<S, C, P, E>;
}
declare module 'released/react/provider' {
import { ReactElement } from 'react';
import { ReactNode } from 'react';
import { CuelineSettings } from 'released/react/owner';
export interface CuelineProviderProps extends CuelineSettings {
    children?: ReactNode;
}
export function CuelineProvider({ children, ...settings }: CuelineProviderProps): ReactElement;
}
declare module 'released/react/use-command-player' {
import { DependencyList } from 'react';
import { Command } from 'released/src/commands/types';
import { Outcome } from 'released/src/commands/types';
import { Status } from 'released/src/commands/types';
import { Step } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
import { StepValue } from 'released/src/commands/types';
import { StepValues } from 'released/src/commands/types';
import { Duration } from 'released/src/time/duration';
import { CuelineSettings } from 'released/react/owner';
type BuiltValue<S> = S extends Step ? StepValue<S> : S extends readonly unknown[] ? StepValues<S> : [];
export interface UseCommandPlayerOptions<T = unknown> extends CuelineSettings {
    autoPlay?: boolean;
    deps?: DependencyList;
    onComplete?: (value: T) => void;
}
export interface UseCommandPlayerResult<S = Command> {
    readonly play: () => Promise<Outcome<BuiltValue<S>>>;
    readonly pause: () => void;
    readonly resume: () => void;
    readonly stop: () => void;
    readonly seek: (position: Duration) => void;
    readonly reverse: () => void;
    readonly status: Status;
    readonly player: (S extends Command ? S : Command<BuiltValue<S>>) | undefined;
}
export function useCommandPlayer<S extends Steps>(build: () => S, options?: UseCommandPlayerOptions<BuiltValue<S>>): UseCommandPlayerResult<S>;
}
declare module 'released/react/use-command-queue' {
import { CommandQueue } from 'released/src/queue/command-queue';
import { QueueOptions } from 'released/src/queue/options';
import { CuelineSettings } from 'released/react/owner';
const COUNTS: readonly ['size', 'running', 'paused', 'canUndo', 'canRedo'];
type Counts = Pick<CommandQueue, (typeof COUNTS)[number]>;
export interface UseCommandQueueOptions extends QueueOptions, Omit<CuelineSettings, 'paused'> {
}
export interface UseCommandQueueResult extends Counts, Pick<CommandQueue, 'add'> {
    readonly queue: CommandQueue;
}
export function useCommandQueue(options?: UseCommandQueueOptions): UseCommandQueueResult;
}
declare module 'released/react/use-machine-selector' {
import { MachineSnapshot } from 'released/src/machine/types';
export interface Watchable<Snapshot> {
    getSnapshot(): Snapshot;
    subscribe(listener: () => void): () => void;
}
export function useMachineSelector<T, Snapshot = MachineSnapshot>(machine: Watchable<Snapshot>, select: (snapshot: Snapshot) => T, isEqual?: (a: T, b: T) => boolean): T;
}
declare module 'released/react/use-presence' {
import { RefObject } from 'react';
import { Command } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
import { CuelineSettings } from 'released/react/owner';
type Transition<E> = Command | ((element: E) => Steps);
export interface UsePresenceOptions<E = HTMLDivElement> extends CuelineSettings {
    enter?: Transition<E>;
    exit?: Transition<E>;
}
export interface UsePresenceResult<E = HTMLDivElement> {
    readonly present: boolean;
    readonly ref: RefObject<E | null>;
}
export function usePresence<E = HTMLDivElement>(show: boolean, options?: UsePresenceOptions<E>): UsePresenceResult<E>;
}
declare module 'released/react/use-progress' {
import { Command } from 'released/src/commands/types';
export function useProgress(command: Command | null | undefined): number;
}
declare module 'released/react/use-status' {
import { Status } from 'released/src/commands/types';
interface Watched {
    readonly status: Status;
    subscribe(listener: () => void): () => void;
}
export function useStatus(command: Watched | null | undefined): Status;
}
declare module 'released/react/inspector/index' {
export { Inspector } from 'released/react/inspector/inspector';
export { InspectorProps } from 'released/react/inspector/inspector';
}
declare module 'released/react/inspector/inspector' {
import { CSSProperties } from 'react';
import { ReactElement } from 'react';
export interface InspectorProps {
    className?: string;
    style?: CSSProperties;
}
export function Inspector({ className, style }: InspectorProps): ReactElement;
}
declare module 'released/src/compat/index' {
export { StateChangeCallback } from 'released/src/machine/contracts';
export { AbstractCommand } from 'released/src/compat/commands';
export { AbstractCommandEnumerator } from 'released/src/compat/commands';
export { CommandPlayer } from 'released/src/compat/commands';
export { NullCommand } from 'released/src/compat/commands';
export { NullCommandEnumerator } from 'released/src/compat/commands';
export { ParallelCommandEnumerator } from 'released/src/compat/commands';
export { SerialCommandEnumerator } from 'released/src/compat/commands';
export { WaitForTime } from 'released/src/compat/commands';
export { ICommand } from 'released/src/compat/contracts';
export { ICommandCollection } from 'released/src/compat/contracts';
export { ICommandEnumerator } from 'released/src/compat/contracts';
export { ICommandLayerCollection } from 'released/src/compat/contracts';
export { ICommandPlayer } from 'released/src/compat/contracts';
export { IState } from 'released/src/compat/contracts';
export { IStateMachine } from 'released/src/compat/contracts';
export { IStateTransitionHandler } from 'released/src/compat/contracts';
export { AbstractState } from 'released/src/compat/states';
export { CallTransition } from 'released/src/compat/states';
export { CommandableState } from 'released/src/compat/states';
export { SimpleState } from 'released/src/compat/states';
export { StateMachine } from 'released/src/compat/states';
}
declare module 'released/src/compat/commands' {
import { AbstractCommand as CoreCommand } from 'released/src/commands/abstract-command';
import { SerialOptions } from 'released/src/commands/enumerator';
import { LoopOptions } from 'released/src/commands/group';
import { NullCommand as CoreNull } from 'released/src/commands/null-command';
import { ParallelCommandEnumerator as CoreParallel } from 'released/src/commands/parallel';
import { ParallelOptions } from 'released/src/commands/parallel';
import { CommandPlayer as CorePlayer } from 'released/src/commands/player';
import { SerialCommandEnumerator as CoreSerial } from 'released/src/commands/serial';
import { WaitForTime as CoreWait } from 'released/src/commands/wait';
import { Duration } from 'released/src/time/duration';
import { CommandSpelling } from 'released/src/compat/contracts';
import { EnumeratorSpelling } from 'released/src/compat/contracts';
import { ICommandEnumerator } from 'released/src/compat/contracts';
import { LayersSpelling } from 'released/src/compat/contracts';
import { PascalCase } from 'released/src/compat/spell';
const SERIES_MEMBERS: readonly ['insert', 'clear', 'jumpTo', 'finish', 'breakAt', 'step'];
const AbstractCommand_base: abstract new <T_1>() => CoreCommand<T_1> & CommandSpelling<T_1>;
export abstract class AbstractCommand<T = unknown> extends AbstractCommand_base<T> {
    static readonly [Symbol.hasInstance]: (value: unknown) => boolean;
}
const WaitForTime_base: new (duration: Duration) => CoreWait & CommandSpelling<void>;
export class WaitForTime extends WaitForTime_base {
    static Create(duration: Duration): WaitForTime;
    static create(duration: Duration): WaitForTime;
}
const NullCommand_base: new () => CoreNull & CommandSpelling<void>;
export class NullCommand extends NullCommand_base {
    static Create(): NullCommand;
    static create(): NullCommand;
}
const SerialCommandEnumerator_base: new (options?: SerialOptions) => CoreSerial & CommandSpelling<unknown[]> & EnumeratorSpelling & PascalCase<Pick<CoreSerial, (typeof SERIES_MEMBERS)[number]>>;
export class SerialCommandEnumerator extends SerialCommandEnumerator_base {
}
const ParallelCommandEnumerator_base: new (options?: ParallelOptions) => CoreParallel & CommandSpelling<unknown[]> & EnumeratorSpelling;
export class ParallelCommandEnumerator extends ParallelCommandEnumerator_base {
}
const CommandPlayer_base: new (options?: LoopOptions) => CorePlayer & CommandSpelling<unknown[][]> & LayersSpelling;
export class CommandPlayer extends CommandPlayer_base {
}
const AbstractCommandEnumerator_base: abstract new () => CoreCommand<unknown[]> & ICommandEnumerator<unknown[]>;
export abstract class AbstractCommandEnumerator extends AbstractCommandEnumerator_base {
    static readonly [Symbol.hasInstance]: (value: unknown) => boolean;
}
export class NullCommandEnumerator extends SerialCommandEnumerator {
    static Create(): NullCommandEnumerator;
}
}
declare module 'released/src/compat/contracts' {
import { ICommandEnumerator as Enumerator } from 'released/src/commands/enumerator';
import { LayerKey } from 'released/src/commands/player';
import { ICommandPlayer as Player } from 'released/src/commands/player';
import { Command } from 'released/src/commands/types';
import { StartOptions } from 'released/src/commands/types';
import { Steps } from 'released/src/commands/types';
import { IStateMachine as Machine } from 'released/src/machine/contracts';
import { IState as State } from 'released/src/machine/contracts';
import { StateChangeCallback } from 'released/src/machine/contracts';
import { TransitionGuard } from 'released/src/machine/contracts';
import { PascalCase } from 'released/src/compat/spell';
export interface CommandSpelling<T = unknown> extends PascalCase<Omit<Command<T>, 'start' | 'stop' | 'destroy' | 'named'>> {
    readonly Parent: ICommandEnumerator | null;
    readonly IsCompleted: boolean;
    Start(options?: StartOptions): void;
    Stop(reason?: unknown): void;
    Destroy(): void;
    Named(name: string): this;
}
export interface ICommand<T = unknown> extends Command<T>, CommandSpelling<T> {
}
export interface ICommandCollection {
    AddCommand(command: Steps, layer?: LayerKey): void;
    RemoveCommand(command: Command, layer?: LayerKey): void;
    HasCommand(command: Command): boolean;
}
export interface EnumeratorSpelling extends ICommandCollection {
    LoopCount: number;
    readonly CurrentLoop: number;
}
export interface ICommandEnumerator<T = unknown> extends Enumerator<T>, CommandSpelling<T>, EnumeratorSpelling {
}
export interface ICommandLayerCollection extends ICommandCollection {
    AddCommandToLayer(command: Steps, layer: LayerKey): void;
    RemoveCommandFromLayer(command: Command, layer: LayerKey): void;
    GetLayerLoopCount(layer: LayerKey): number;
    SetLayerLoopCount(layer: LayerKey, loopCount: number): void;
}
export interface LayersSpelling extends EnumeratorSpelling, ICommandLayerCollection {
    readonly LayersCount: number;
    CreateLayer(loopCount?: number): ICommandEnumerator;
    DestroyLayer(layer: LayerKey): void;
    Layer(layer: LayerKey): ICommandEnumerator;
}
export interface ICommandPlayer extends Player, CommandSpelling<unknown[][]>, LayersSpelling {
}
export interface IStateTransitionHandler {
    HandleTransition(event: string, payload?: object): void;
}
export interface StateSpelling extends IStateTransitionHandler {
    get StateName(): string;
    get StateMachine(): IStateMachine | null;
    AddTransition(event: string, target: State | string, guard?: TransitionGuard): void;
    RemoveTransition(event: string): void;
    AddSubstate(state: State): void;
    EnterState(options?: StartOptions): void;
    ExitState(): void;
    Destroy(): void;
}
export interface IState extends State, StateSpelling {
}
export interface MachineSpelling extends IStateTransitionHandler, PascalCase<Pick<Machine, 'pause' | 'resume' | 'timeScale'>> {
    readonly CurrentState: IState | null;
    OnStateChange(listener: StateChangeCallback): () => void;
    OffStateChange(listener: StateChangeCallback): void;
    GetState(name: string): IState | null;
    SetState(state: State | string): void;
    AddState(state: State): void;
    RemoveState(state: State | string): void;
    Destroy(): void;
}
export interface IStateMachine extends Machine, MachineSpelling {
}
}
declare module 'released/src/compat/spell' {
export type PascalCase<T> = {
    [K in keyof T as Capitalize<K & string>]: T[K];
};
}
declare module 'released/src/compat/states' {
import { StartOptions } from 'released/src/commands/types';
import { AbstractState as CoreState } from 'released/src/machine/abstract-state';
import { CallTransition as CoreTransition } from 'released/src/machine/call-transition';
import { CommandableState as CoreCommandable } from 'released/src/machine/commandable-state';
import { IStateTransitionHandler as CoreHandler } from 'released/src/machine/contracts';
import { SimpleState as CoreSimple } from 'released/src/machine/simple-state';
import { StateMachine as CoreMachine } from 'released/src/machine/state-machine';
import { CommandSpelling } from 'released/src/compat/contracts';
import { IStateTransitionHandler } from 'released/src/compat/contracts';
import { LayersSpelling } from 'released/src/compat/contracts';
import { MachineSpelling } from 'released/src/compat/contracts';
import { StateSpelling } from 'released/src/compat/contracts';
import { PascalCase } from 'released/src/compat/spell';
class NameField {
}
const CHART_MEMBERS: ("asCommand" | "can" | "context" | "finished" | "getSnapshot" | "matches" | "named" | "save" | "send" | "start" | "state" | "states" | "status" | "stop" | "subscribe")[];
const AbstractState_base: abstract new (name?: string) => CoreState & StateSpelling & NameField;
export abstract class AbstractState extends AbstractState_base {
    static readonly [Symbol.hasInstance]: (value: unknown) => boolean;
}
const SimpleState_base: new (name?: string) => CoreSimple & StateSpelling & NameField;
export class SimpleState extends SimpleState_base {
    static Create(name: string): SimpleState;
    static create(name: string): SimpleState;
}
const CommandableState_base: new (name?: string) => CoreCommandable & StateSpelling & NameField & LayersSpelling;
export class CommandableState extends CommandableState_base {
    static Create(name: string): CommandableState;
    static create(name: string): CommandableState;
}
const StateMachine_base: new (options?: StartOptions) => CoreMachine & MachineSpelling & PascalCase<Pick<CoreMachine, (typeof CHART_MEMBERS)[number]>>;
export class StateMachine extends StateMachine_base {
    static Create(options?: StartOptions): StateMachine;
    static create(options?: StartOptions): StateMachine;
}
const CallTransition_base: new (handler: CoreHandler, event: string) => CoreTransition & CommandSpelling<void>;
export class CallTransition extends CallTransition_base {
    static Create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition;
    static create(handler: IStateTransitionHandler | CoreHandler, event: string): CallTransition;
    constructor(handler: IStateTransitionHandler | CoreHandler, event: string);
}
}
declare module 'released/cueline' {
export * from 'released/src/index';
}
declare module 'released/cueline/react' {
export * from 'released/react/index';
}
declare module 'released/cueline/inspector' {
export * from 'released/react/inspector/index';
}
declare module 'released/cueline/compat' {
export * from 'released/src/compat/index';
}
