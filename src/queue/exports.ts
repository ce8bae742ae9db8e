export { CommandQueue } from './command-queue.js';
export { debounce, type Limited, throttle } from './limited.js';
export type { DropReason, JobOptions, QueueEvents, QueueOptions } from './options.js';
export { pipeline } from './pipeline/pipeline.js';
export type { Pipeline, PipelineOptions } from './pipeline/types.js';
