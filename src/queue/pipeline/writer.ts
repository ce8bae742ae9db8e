import { call } from '../../commands/call.js';
import { refuse } from '../../errors/refuse.js';
import { fromCallback } from '../../flow/outside/from-callback.js';
import { isNodeStream, type NodeStream } from '../../flow/outside/from-stream.js';
import { race } from '../../flow/race.js';
import { script } from '../../flow/script.js';
import type { Command, Step } from '../../kernel/types.js';

/** What Cueline needs of a Node `Writable`. */
export interface NodeWritable extends NodeStream {
  write(chunk: never, callback: (error?: unknown) => void): unknown;
  end(callback: (error?: unknown) => void): unknown;
}

/** A writable stream of either kind, in use. */
interface Writer {
  write(chunk: unknown): unknown;
  end(): unknown;
  /** Fails when the stream does, which may be between two writes. */
  failure: Step;
  abort(): void;
}

function nodeWriter(stream: NodeWritable): Writer {
  return {
    write: (chunk) => fromCallback((done) => void stream.write(chunk as never, done)),
    end: () => fromCallback((done) => void stream.end(done)),
    failure: fromCallback((done) => void stream.on('error', done)),
    abort: () => void stream.destroy(),
  };
}

function webWriter(stream: WritableStream): Writer {
  const writer = stream.getWriter();
  return {
    write: (chunk) => writer.write(chunk),
    end: () => writer.close(),
    failure: () => writer.closed.then(() => new Promise(() => {})),
    // An abort waits for the write under way, which may never end; and it has no one left to tell.
    abort: () => void writer.abort().catch(() => {}),
  };
}

export function checkWritable<T extends WritableStream | NodeWritable>(stream: T): T {
  const usable = isNodeStream(stream) ? stream.write : (stream as WritableStream)?.getWriter;
  return typeof usable === 'function'
    ? stream
    : refuse('destination', stream, 'a CommandQueue or a writable stream');
}

/** Runs `writeAll`, then ends the stream. On a failure or a stop it aborts the stream instead. */
export function writeTo(
  stream: WritableStream | NodeWritable,
  writeAll: (write: Writer['write']) => Command,
): Command<void> {
  return script(function* () {
    const writer = isNodeStream(stream) ? nodeWriter(stream) : webWriter(stream);
    let ended = false;
    try {
      yield* race([writer.failure, writeAll(writer.write)]);
      yield* call(writer.end);
      ended = true;
    } finally {
      if (!ended) writer.abort();
    }
  });
}
