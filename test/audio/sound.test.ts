// Node has no Web Audio, so these are the sounds' lives as commands.

import { createAudio, layers, run, serial, wait } from 'cueline';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';
import { FakeContext, fakeBuffer } from './fake-context.js';

describe('with no Web Audio', () => {
  test('sounds keep their time, and leave the clock idle', () => {
    const { clock, log, mark, options } = recorder();
    const { sound, tone } = createAudio();
    const steps = [
      tone(),
      mark('tone'),
      sound(fakeBuffer(300), { rate: 2, loop: 3 }),
      mark('sound'),
    ];
    const series = serial(steps).start(options);
    clock.advance(100);
    series.pause();
    clock.advance(50);
    series.resume();
    clock.advance(1000);
    expect(log).toEqual(['tone@250', 'sound@700']);
    expect([series.totalDuration, clock.pending]).toEqual([650, 0]);
  });

  test('nothing is fetched: a URL takes no time, unless it loops for ever', async () => {
    vi.stubGlobal('fetch', vi.fn());
    const { options } = recorder();
    const audio = createAudio();
    expect(await run(audio.load('/hit.wav'))).toBeUndefined();
    expect(audio.sound('/hit.wav').start(options).status).toBe('completed');
    expect(audio.sound('/theme.mp3', { loop: true }).start(options).status).toBe('running');
    expect(fetch).not.toHaveBeenCalled();
  });

  test('unlock says so, and close does nothing', async () => {
    const audio = createAudio();
    expect([await audio.unlock(), await audio.close(), audio.context]).toEqual([
      false,
      undefined,
      undefined,
    ]);
  });
});

test.each([
  [{}, 400],
  [{ loop: 0 }, 400],
  [{ loop: -1 }, Infinity],
  [{ clip: [100, '1s'] }, 300],
  [{ clip: [500, 600], loop: true }, 0],
])('a buffer of 400 ms with %o lasts %d ms', (options, length) => {
  expect(createAudio().sound(fakeBuffer(400), options).totalDuration).toBe(length);
});

test('a seek across a sound that is not loaded names it', () => {
  const error = thrownBy(() => serial([createAudio().sound('/hit.wav').named('hit')]).seek(10));
  expect(error.code).toBe('unknown-length');
  expect(error.message).toContain('sound "hit"');
});

test('every way of ending lets go of the clock', () => {
  const { clock, errors, options } = recorder();
  const context = new FakeContext();
  const audio = createAudio({ context });
  const sounds = [10, 500, 500].map((length) => audio.sound(fakeBuffer(length)).start(options));
  clock.advance(100);
  sounds[1].stop();
  const refusal = new Error('No more nodes.');
  context.createGain = () => {
    throw refusal;
  };
  sounds[2].timeScale = 2;
  expect(sounds.map(({ status }) => status)).toEqual(['completed', 'stopped', 'failed']);
  expect([errors, clock.pending, clock.watchers.size]).toEqual([[refusal], 0, 0]);
});

test('whatever is done to sounds, they keep time as waits do and leave nothing behind', () => {
  const moves = {
    start: ({ root, options }) => root.start(options),
    stop: ({ root }) => root.stop(),
    pause: ({ root }) => root.pause(),
    resume: ({ root }) => root.resume(),
    reverse: ({ root }) => root.reverse(),
    seek: ({ root }, amount) => root.seek(amount * 4),
    scale: ({ root }, amount) => Object.assign(root, { timeScale: amount / 50 }),
    scaleClock: ({ clock }, amount) => Object.assign(clock, { timeScale: amount / 50 }),
    suspend: ({ context }) => context.become('suspended'),
    wake: ({ context }) => context.become('running'),
    advance: ({ clock, context }, amount) => {
      if (context.state === 'running') context.render(amount);
      clock.advance(amount);
    },
  };
  const stage = (step) => {
    const context = new FakeContext();
    const audio = createAudio({ context });
    const [short, long, endless] = [20, 300, Infinity].map((length) => step(audio, length));
    const root = layers({ effects: serial([short, long], { loop: 3 }), endless });
    const made = { ...recorder(), context, root };
    root.start(made.options);
    return made;
  };
  const sound = (audio, length) =>
    length < Infinity
      ? audio.duck('music', audio.sound(fakeBuffer(length), { bus: 'effects', release: 40 }))
      : audio.sound(fakeBuffer(70), { loop: true, fadeOut: 100, bus: 'music' });
  const names = fc.constantFrom(...Object.keys(moves), 'advance', 'advance');
  const property = fc.property(
    fc.array(fc.tuple(names, fc.nat(150)), { size: 'medium' }),
    (plan) => {
      const sounds = stage(sound);
      const waits = stage((_, length) => wait(length));
      const view = ({ root, clock }) => [
        root.status,
        root.layer('effects').progress,
        clock.pending,
      ];
      for (const [name, amount] of plan) {
        moves[name](sounds, amount);
        moves[name](waits, amount);
        expect(view(sounds)).toEqual(view(waits));
      }
      sounds.root.stop();
      sounds.context.render(1e6);
      const { errors, clock, context } = sounds;
      expect([errors, clock.watchers.size, context.connected.size]).toEqual([[], 0, 0]);
    },
  );
  fc.assert(property, runs(300));
});

describe('buses', () => {
  test('any name is one bus, which keeps its settings before there is a context', () => {
    const audio = createAudio();
    audio.bus('__proto__').volume = 0.4;
    audio.bus('__proto__').muted = true;
    expect(audio.bus('__proto__')).toMatchObject({ name: '__proto__', volume: 0.4, muted: true });
    expect(audio.bus('constructor')).toMatchObject({ volume: 1, muted: false });
    expect(audio.bus('master')).toBe(audio.master);
  });

  test('an overshoot below 0 counts as 0', () => {
    const { master } = createAudio();
    master.volume = -0.02;
    expect(master.volume).toBe(0);
  });
});

describe('mistakes are named', () => {
  const audio = createAudio();
  const buffer = fakeBuffer(100);

  test.each([
    ['options: null', () => createAudio(null)],
    ['{ context }', () => createAudio(new FakeContext())],
    ['context: [object Object]', () => createAudio({ context: {} })],
    ['destination: null', () => createAudio({ destination: null })],
    [
      "the engine's context",
      () => createAudio({ context: new FakeContext(), destination: new FakeContext().destination }),
    ],
    ['lookahead: Infinity', () => createAudio({ lookahead: Infinity })],
    ['options: 440', () => audio.tone(440)],
    ['frequency: "A4"', () => audio.tone({ frequency: 'A4' })],
    ['frequency: 0', () => audio.tone({ frequency: [440, 0] })],
    ['[from, to]', () => audio.tone({ frequency: [440] })],
    ['glide: Infinity', () => audio.tone({ frequency: [1, 2], duration: Infinity })],
    ['duration: -1', () => audio.tone({ duration: -1 })],
    ['type: "saw"', () => audio.tone({ type: 'saw' })],
    ['volume: NaN', () => audio.tone({ volume: Number.NaN })],
    ['pan: 2', () => audio.tone({ pan: 2 })],
    ['fadeIn: "slow"', () => audio.tone({ fadeIn: 'slow' })],
    ['fadeOut: Infinity', () => audio.tone({ fadeOut: Infinity })],
    ['a bus of this engine', () => audio.tone({ bus: createAudio().master })],
    ['source: undefined', () => audio.sound()],
    ['source: ""', () => audio.load('')],
    ['an AudioBuffer or a URL', () => audio.sound(audio.load('/hit.wav'))],
    ['rate: 0', () => audio.sound(buffer, { rate: 0 })],
    ['loop count: 1.5', () => audio.sound(buffer, { loop: 1.5 })],
    ['clip: 20', () => audio.sound(buffer, { clip: 20 })],
    ['clip end: 10', () => audio.sound(buffer, { clip: [20, 10] })],
    ['release: Infinity', () => audio.tone({ release: Infinity })],
    ['session: "loud"', () => createAudio({ session: 'loud' })],
    ['voices: 0', () => audio.bus('shots', { voices: 0 })],
    ['bus: null', () => audio.bus('shots', { parent: null })],
    ['bus: [object Object]', () => audio.duck(wait(1), 'music')],
    ['step: undefined', () => audio.duck('music')],
    ['to: 20', () => audio.duck('music', wait(1), { to: 20 })],
    ['fade: -1', () => audio.duck('music', wait(1), { fade: -1 })],
    ['option: "volume"', () => audio.duck('music', wait(1), { volume: 0.2 })],
    ['source: [object Object]', () => audio.stream(buffer)],
    ['loop: 3', () => audio.stream('/talk.mp3', { loop: 3 })],
    ['option: "clip"', () => audio.stream('/talk.mp3', { clip: [0, 1] })],
    ['volume: "1"', () => Object.assign(audio.master, { volume: '1' })],
    ['muted: 1', () => Object.assign(audio.master, { muted: 1 })],
  ])('%s', (text, action) => {
    const error = thrownBy(action);
    expect(error.name).toBe('CuelineError');
    expect(error.message).toContain(text);
  });
});
