// The mix as commands. What is heard of it is tested on rendered samples, in test/browser/audio.
import { createAudio, inspect, parallel, run, serial, tween, wait } from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';
import { FakeContext, fakeBuffer } from './fake-context.js';

const statuses = (commands) => commands.map(({ status }) => status[0]).join('');

describe("a sound's volume", () => {
  test('begins as its option, and is a target for a tween', () => {
    const { clock, options } = recorder();
    const { sound, stream, tone } = createAudio();
    const sounds = [tone(), sound(fakeBuffer(100)), stream('/a.mp3', { volume: 0.5 })];
    expect(sounds.map(({ volume }) => volume)).toEqual([0.3, 1, 0.5]);
    tween(sounds[0], { volume: 0.1 }, { duration: 100, ease: 'linear' }).start(options);
    tween(sounds.slice(1), { volume: 0 }, { duration: 100, ease: 'linear' }).start(options);
    clock.advance(50);
    expect(sounds.map(({ volume }) => volume)).toEqual([0.2, 0.5, 0.25]);
  });

  test('counts an overshoot as 0, and stays as it is after a mistake', () => {
    const tone = createAudio().tone();
    expect(thrownBy(() => Object.assign(tone, { volume: '1' })).message).toContain('volume: "1"');
    expect(tone.volume).toBe(0.3);
    tone.volume = -0.01;
    expect(tone.volume).toBe(0);
  });
});

describe('voices', () => {
  function setUp() {
    const { options, ...rest } = recorder();
    const audio = createAudio();
    const play = (bus, duration = 1000) => audio.tone({ bus, duration }).start(options);
    return { audio, play, options, ...rest };
  }

  test('past the limit the oldest is stopped, and one that has ended makes room', () => {
    const { audio, clock, play } = setUp();
    audio.bus('shots', { voices: 2 });
    const sounds = [play('shots'), play('music'), play('shots', 50), play('shots')];
    expect(statuses(sounds)).toBe('srrr');
    clock.advance(50);
    expect(statuses([...sounds, play('shots')])).toBe('srcrr');
  });

  test('a limit counts the buses within, and the inner limit acts first', () => {
    const { audio, play } = setUp();
    audio.bus('effects', { voices: 2 });
    audio.bus('steps', { parent: 'effects', voices: 1 });
    const sounds = [play('effects'), play('steps'), play('steps')];
    expect(statuses(sounds)).toBe('rsr');
    sounds.push(play('effects'));
    expect(statuses(sounds)).toBe('ssrr');
  });

  test('a new limit or a new parent acts at once, and a bare call changes nothing', () => {
    const { audio, play } = setUp();
    const sounds = [play('a'), play('a'), play('a'), play('b')];
    audio.bus('a', { voices: 2 });
    expect(statuses(sounds)).toBe('srrr');
    audio.bus('a');
    audio.bus('b', { parent: 'a' });
    expect(statuses(sounds)).toBe('ssrr');
  });

  test('a paused sound takes no voice, and is as old as it was when it resumes', () => {
    const { audio, clock, play } = setUp();
    audio.bus('lines', { voices: 1 });
    const first = play('lines');
    first.pause();
    const second = play('lines');
    expect(statuses([first, second])).toBe('pr');
    first.resume();
    expect([statuses([first, second]), clock.watchers.size]).toEqual(['sr', 1]);
  });

  test('the sounds that a seek passes stop nothing', () => {
    const { audio, options, play } = setUp();
    audio.bus('lines', { voices: 1 });
    const playing = play('lines');
    const scene = serial([wait(10), audio.tone({ bus: 'lines' }), wait(500)]).start(options);
    scene.seek(400);
    expect(playing.status).toBe('running');
  });

  test('two endless loops that take one voice from each other do not hang the page', () => {
    const { audio, clock, errors, options } = setUp();
    audio.bus('lines', { voices: 1 });
    const loops = [1, 2].map(() => serial([audio.tone({ bus: 'lines' })], { loop: -1 }));
    for (const loop of loops) loop.start(options);
    for (let frame = 0; frame < 100; frame++) clock.advance(16);
    expect([statuses(loops), errors]).toEqual(['rr', []]);
  });
});

describe('nested buses', () => {
  test('a circle is refused, and nothing changes', () => {
    const audio = createAudio();
    audio.bus('inner', { parent: 'outer' });
    for (const name of ['outer', 'inner', 'master']) {
      const error = thrownBy(() => audio.bus(name, { parent: 'inner', voices: 1 }));
      expect([error.code, error.message]).toEqual(['cycle', expect.stringContaining(`"${name}"`)]);
    }
    const { options } = recorder();
    const sounds = [1, 2].map(() => audio.tone({ bus: 'inner' }).start(options));
    expect(statuses(sounds)).toBe('rr');
  });

  test('a bus that is moved while it plays leaves no node behind', () => {
    const context = new FakeContext();
    const audio = createAudio({ context });
    audio
      .sound(fakeBuffer(100), { bus: audio.bus('a', { parent: 'b' }) })
      .start(recorder().options);
    audio.bus('a', { parent: 'c' });
    context.render(1000);
    expect(context.connected.size).toBe(0);
  });

  test('a second argument that was once ignored is at most warned of', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { bus } = createAudio();
    expect(['a', 'b'].map(bus)).toEqual([bus('a'), bus('b')]);
    expect(warn).not.toHaveBeenCalled();
    bus('a', { volume: 0.5 });
    bus('a', 'effects');
    expect(warn.mock.calls.join('\n')).toMatch(/option: "volume".*\n.*options: "effects"/);
  });
});

describe('duck', () => {
  const { duck } = createAudio();

  test("has its step's input, value and failure", async () => {
    const double = duck('music', ({ input }) => input * 2);
    expect(await run(serial([() => 21, double]))).toEqual([21, 42]);
    const error = new Error('Lost for words.');
    await expect(run(duck('music', () => Promise.reject(error)))).rejects.toBe(error);
  });

  test('takes as long as its step, and can be sought and reversed', () => {
    const { clock, options } = recorder();
    const point = { x: 0 };
    const move = tween(point, { x: 100 }, { duration: 100, ease: 'linear' }).named('move');
    move.timeScale = 0.5;
    const scene = serial([wait(50), duck('music', move)]).start(options);
    expect(scene.totalDuration).toBe(250);
    scene.seek('move');
    clock.advance(150);
    expect([point.x, inspect(scene).children[1].kind]).toEqual([75, 'duck']);
    scene.reverse();
    clock.advance(100);
    expect(point.x).toBe(25);
    clock.advance(100);
    expect([scene.status, clock.pending]).toEqual(['completed', 0]);
  });

  test('makes no context, and a mistake leaves its step free', () => {
    vi.stubGlobal('AudioContext', vi.fn());
    const audio = createAudio();
    const step = wait(10);
    thrownBy(() => audio.duck('music', step, { to: 2 }));
    parallel([audio.duck('music', step)]).start(recorder().options);
    expect(AudioContext).not.toHaveBeenCalled();
  });
});

test('with no Web Audio a stream takes no time, unless it loops', () => {
  const { options } = recorder();
  const { stream } = createAudio();
  const streams = [stream('/talk.mp3'), stream('/rain.mp3', { loop: true })];
  expect(statuses(streams.map((each) => each.start(options)))).toBe('cr');
});

test('session sets the type of the audio session where there is one', () => {
  vi.stubGlobal('navigator', {});
  createAudio({ session: 'playback' });
  expect(navigator).toEqual({});
  navigator.audioSession = { type: 'auto' };
  createAudio();
  expect(navigator.audioSession.type).toBe('auto');
  createAudio({ session: 'playback' });
  expect(navigator.audioSession.type).toBe('playback');
});
