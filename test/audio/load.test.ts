import { createAudio, run, serial, skip } from 'cueline';
import { expect, test, vi } from 'vitest';
import { deferred, recorder } from '../support/recorder.js';
import { FakeContext } from './fake-context.js';

/** An engine whose requests a test answers. A file lasts one millisecond for each byte. */
function setUp() {
  const requests = [];
  vi.stubGlobal('fetch', (url, { signal }) => {
    const { promise, resolve, reject } = deferred();
    const answer = (length) =>
      resolve({ ok: true, arrayBuffer: async () => new ArrayBuffer(length) });
    signal.addEventListener('abort', () => reject(signal.reason));
    requests.push({ url, signal, answer, reject });
    return promise;
  });
  const context = new FakeContext();
  return { ...recorder(), requests, context, audio: createAudio({ context }) };
}

test('two loads share one request, and stopping one leaves the other', async () => {
  const { audio, requests } = setUp();
  const url = new URL('https://example.test/hit.wav');
  const first = audio.load(url).start();
  const second = run(audio.load(url.href));
  first.stop();
  requests[0].answer(100);
  const buffer = await second;
  const third = audio.load(url).start();
  expect(third.status).toBe('completed');
  expect((await third.finished).value).toBe(buffer);
  expect([requests.length, first.status]).toEqual([1, 'stopped']);
});

test('the last to leave aborts the request, and a restart makes a new one', async () => {
  const { audio, clock, errors, options, requests } = setUp();
  const load = audio.load('/hit.wav').start(options);
  const sound = audio.sound('/hit.wav').start(options);
  sound.stop();
  load.start();
  await clock.advanceAsync(0);
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  requests[1].answer(100);
  await clock.advanceAsync(0);
  expect([load.status, sound.totalDuration, errors]).toEqual(['completed', 100, []]);
});

test('a sound waits for its file, and then plays whole', async () => {
  const { audio, clock, context, log, mark, options, requests } = setUp();
  const sound = audio.sound('/hit.wav');
  const { finished } = sound;
  serial([sound, mark('end')]).start(options);
  await clock.advanceAsync(300);
  requests[0].answer(100);
  await clock.advanceAsync(25);
  expect(sound.progress).toBe(0.25);
  await clock.advanceAsync(500);
  expect([log, context.started]).toEqual([['end@400'], [{ when: 50, offset: 0 }]]);
  expect((await finished).status).toBe('completed');
});

test('a skip neither waits for a file nor asks for another', () => {
  const { audio, context, log, mark, options, requests } = setUp();
  const steps = [audio.sound('/a.wav'), audio.sound('/b.wav'), audio.stream('/c.mp3'), mark('end')];
  const scene = serial(steps).start(options);
  skip(scene);
  expect([scene.status, log, context.started]).toEqual(['completed', ['end@0'], []]);
  expect(requests.map(({ url, signal }) => [url, signal.aborted])).toEqual([['/a.wav', true]]);
});

test('a file that comes during a pause waits for the resume', async () => {
  const { audio, clock, context, options, requests } = setUp();
  const sound = audio.sound('/hit.wav').start(options);
  sound.pause();
  requests[0].answer(100);
  await clock.advanceAsync(300);
  expect(context.started).toHaveLength(0);
  sound.resume();
  expect(context.started).toHaveLength(1);
});

test('a network error fails every user with the URL and the cause, and is not cached', async () => {
  const { audio, clock, errors, options, requests } = setUp();
  audio.load('/hit.wav').start(options);
  audio.sound('/hit.wav').start(options);
  const cause = new TypeError('Failed to fetch');
  requests[0].reject(cause);
  await clock.advanceAsync(0);
  const failure = { code: 'load-failed', cause, message: expect.stringContaining('"/hit.wav"') };
  expect(errors).toMatchObject([failure, failure]);
  audio.load('/hit.wav').start(options);
  expect(requests).toHaveLength(2);
});

test.each(['unload', 'close'])(
  '%s forgets a file, and spares a sound that waits',
  async (method) => {
    const { audio, clock, options, requests } = setUp();
    const sound = audio.sound('/hit.wav').start(options);
    audio[method]('/hit.wav');
    requests[0].answer(100);
    await clock.advanceAsync(100);
    expect([sound.status, requests.length]).toEqual(['completed', 1]);
    expect(audio.sound('/hit.wav').totalDuration).toBeUndefined();
  },
);
