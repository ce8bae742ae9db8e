import { Context } from '../../commands/step-context.js';
import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse } from '../../errors/refuse.js';
import { watched } from '../../kernel/callbacks.js';
import type { Command, StepContext } from '../../kernel/types.js';
import { spendPromise } from '../../time/promises.js';
import { toCallback } from './from-callback.js';

/** What Cueline needs of a Node stream. */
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
type Done = (error?: unknown) => void;

export function isNodeStream(value: unknown): value is NodeStream {
  const stream = value as NodeStream | undefined;
  return typeof stream?.on === 'function' && typeof stream.destroy === 'function';
}

function checkStream(stream: Stream): Stream {
  return isNodeStream(stream) || typeof stream?.getReader === 'function'
    ? stream
    : refuse('stream', stream, 'a Node stream or a ReadableStream');
}

function drainWebStream(stream: ReadableStream, done: Done): () => void {
  const reader = stream.getReader();
  const fail = (error: unknown): void => done(error || new Error('The stream failed.'));
  const take = (chunk: { done: boolean }): void => {
    // A stream that is always ready would otherwise keep timers and frames from running.
    const breather = spendPromise();
    if (chunk.done) done();
    else if (breather) breather.then(read);
    else read();
  };
  const read = (): void => void reader.read().then(take, fail);
  read();
  return () => reader.cancel().catch(fail);
}

function watchNodeStream(stream: NodeStream, done: Done): () => void {
  // The flags of a side that the stream lacks are undefined. A duplex stream has to end both.
  let reading = stream.readableEnded === false || stream.readable === true;
  let writing = stream.writableFinished === false || stream.writable === true;
  const check = (closed = false): void => {
    if (stream.errored || !(reading || writing)) done(stream.errored);
    else if (closed) done(new Error('The stream closed before its end.'));
  };
  stream.on('error', done);
  stream.on('close', () => check(true));
  stream.on('end', () => {
    reading = false;
    check();
  });
  stream.on('finish', () => {
    writing = false;
    check();
  });
  check(stream.destroyed);
  // A readable that nothing consumes would never end.
  if (reading && stream.readableFlowing === null) stream.resume?.();
  return () => stream.destroy();
}

/**
 * Completes when a Node stream or a web `ReadableStream` ends, and fails with its error. Data that
 * nothing else consumes is discarded. A stop destroys or cancels the stream.
 *
 * @example
 * fromStream(() => createReadStream('a.txt').pipe(createWriteStream('b.txt')));
 */
export function fromStream(
  stream: Stream | ((context: StepContext) => Stream),
  ...surplus: []
): Command<void> {
  warnOfSurplus(surplus, 'fromStream(a.pipe(b))');
  if (typeof stream !== 'function') checkStream(stream);
  return toCallback<void>('fromStream', (done, life) => {
    const opened =
      typeof stream === 'function' ? checkStream(watched(life, stream(new Context(life)))) : stream;
    return isNodeStream(opened) ? watchNodeStream(opened, done) : drainWebStream(opened, done);
  });
}
