export { CommandQueue } from './command-queue.js';
export type { DropReason, JobOptions, QueueEvents, QueueOptions } from './options.js';
