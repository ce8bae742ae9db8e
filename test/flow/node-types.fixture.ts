// Compiled by types.test.ts, and never run. Node's own stream types must fit ours.
import { PassThrough, Readable, Writable } from 'node:stream';
import { each, fromStream, pipeline } from 'cueline';

fromStream(Readable.from([]));
fromStream(() => new PassThrough().pipe(new Writable()));
each(Readable.from([]), (chunk) => chunk);
pipeline(['a']).into(new Writable());
