import { describe, expect, test } from 'vitest';
import { engine } from '../support/harness.js';
import {
  at,
  DECLICK,
  lastHeard,
  MS,
  onsets,
  peak,
  pitch,
  positionIn,
  setUpStudio,
  steepest,
} from './studio.js';

const render = setUpStudio();

/**
 * The position that each sample of a scene tells, where the scene plays `kit[signal]` at another
 * speed. Firefox's resampler changes the level a little, so that is measured too, and divided out.
 */
async function resampledPositions(scene) {
  const levels = await render(scene, { input: 'flat' });
  const samples = await render(scene, { input: 'counter' });
  return { samples, positionAt: (time) => positionIn(samples[at(time)] / levels[at(time)]) };
}

describe('timing', () => {
  test.each([44_100, 48_000])('beats on jittery frames are even at %i Hz', async (sampleRate) => {
    const scene = ({ audio, clock, flat, layers, wait }) => {
      const beat = [audio.sound(flat(10)), wait(51.7), audio.tone({ duration: 20 }), wait(41.7)];
      layers({ beat }, { loop: 16 }).start({ clock });
      for (let frame = 0; clock.now < 2000; frame++) clock.advance(3 + ((frame * 7919) % 41));
    };
    const heard = onsets(await render(scene, { sampleRate, seconds: 3 }));
    expect(heard).toHaveLength(32);
    for (const [beat, index] of heard.entries()) {
      // A tone's first sample is 0.
      const onset = index - (beat % 2);
      expect(Math.abs(onset - ((50 + beat * 61.7) * sampleRate) / 1000)).toBeLessThan(0.51);
    }
  });

  test('logical 0 is audio time 0, and a buffer comes out whole and unchanged', async () => {
    const scene = ({ audio, clock, counter }) => {
      clock.advance(100);
      audio.sound(counter(20)).start({ clock });
      clock.advance(500);
    };
    const samples = await render(scene, { lookahead: 0 });
    const expected = new Float32Array(48_000);
    for (let index = 0; index < 20 * MS; index++) expected[100 * MS + index] = (index + 1) / 65_536;
    expect(samples).toEqual(expected);
  });

  test('advanceAsync places sounds as advance does', async () => {
    const samples = await render(async ({ audio, clock, flat, serial, wait }) => {
      serial([wait(90), async () => {}, audio.sound(flat(10))], { loop: 3 }).start({ clock });
      await clock.advanceAsync(400);
      audio.sound(flat(10)).start({ clock });
    });
    expect(onsets(samples)).toEqual([at(90), at(190), at(290), at(400)]);
  });

  test('a sound shorter than the lookahead plays, though its owner is then stopped', async () => {
    const samples = await render(({ audio, clock, flat, serial, wait }) => {
      const series = serial([audio.sound(flat(10)), wait(100)]).start({ clock });
      clock.advance(20);
      series.stop();
    });
    expect([onsets(samples), lastHeard(samples)]).toEqual([[at(0)], at(10) - 1]);
  });

  test.each([
    ['part-way', 400, [9600]],
    ['not at all', 100, []],
  ])('a sound that is reached late plays %s', async (_, length, expected) => {
    const scene = ({ audio, clock, context, counter, serial, wait }, length) => {
      serial([wait(30), audio.sound(counter(length))]).start({ clock });
      // As if the render had got this far. Firefox cannot suspend one.
      Object.defineProperty(context, 'currentTime', { value: 0.2 });
      clock.advance(200);
    };
    const samples = await render(scene, { input: length });
    expect(onsets(samples).map((index) => index - 1)).toEqual(expected);
    if (expected.length > 0) expect(positionIn(samples[at(200)])).toBeCloseTo(170 * MS, 1);
  });
});

describe('stop', () => {
  test('a sound stopped inside its lookahead is never heard', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const sounds = [
        audio.tone(),
        audio.sound(flat(500)),
        audio.sound(flat(500), { loop: true, fadeOut: 200 }),
      ];
      for (const sound of sounds) sound.start({ clock });
      clock.advance(10);
      sounds[0].timeScale = 2;
      sounds[1].pause();
      clock.advance(10);
      sounds[1].resume();
      clock.advance(29);
      for (const sound of sounds) sound.stop();
    });
    expect(peak(samples)).toBe(0);
  });

  test('a later stop is heard at its time, without a click', async () => {
    const samples = await render(({ audio, clock, flat, serial, wait }) => {
      const sound = audio.sound(flat(500), { fadeOut: 100 }).start({ clock });
      serial([wait(200), () => sound.stop()]).start({ clock });
      clock.advance(900);
    });
    expect(samples[at(200)]).toBe(1);
    expect(lastHeard(samples)).toBe(at(200) + DECLICK - 1);
    expect(steepest(samples.subarray(at(0)))).toBeCloseTo(1 / DECLICK, 4);
  });

  test('an endless sound fades out when it is stopped', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const music = audio.sound(flat(30), { loop: true, fadeOut: 400 }).start({ clock });
      clock.advance(190);
      music.timeScale = 2;
      clock.advance(10);
      music.stop();
    });
    expect(samples[at(300)]).toBeCloseTo(0.5, 3);
    expect(lastHeard(samples)).toBe(at(400) - 1);
  });
});

describe('pause and scale', () => {
  const pausing = {
    command: ({ audio, clock, counter, serial }) => {
      const series = serial([audio.sound(counter(400))]).start({ clock });
      clock.advance(100);
      series.pause();
      clock.advance(200);
      series.resume();
      clock.advance(400);
    },
    clock: ({ audio, clock, counter, serial, wait }) => {
      audio.sound(counter(400)).start({ clock });
      serial([wait(100), () => clock.pause()]).start({ clock });
      clock.advance(300);
      clock.resume();
      clock.advance(400);
    },
  };

  test.each(['command', 'clock'])('a paused %s goes on from the same sample', async (kind) => {
    const samples = await render(pausing[kind]);
    expect(positionIn(samples[at(100)])).toBe(100 * MS);
    expect(peak(samples.subarray(at(100) + DECLICK, at(300)))).toBe(0);
    // The fade out and the fade in cover the same samples, and add up to them.
    for (const index of [0, 100, DECLICK, 5000]) {
      const sum = samples[at(100) + index] + samples[at(300) + index];
      expect(positionIn(sum)).toBeCloseTo(100 * MS + index, 1);
    }
    expect(lastHeard(samples)).toBe(at(600) - 1);
  });

  test('a scale plays a buffer faster from the exact sample', async () => {
    const { samples, positionAt } = await resampledPositions(({ audio, clock, ...kit }, signal) => {
      const sound = audio.sound(kit[signal](600)).start({ clock });
      clock.advance(101);
      sound.timeScale = 2;
      clock.advance(100);
      clock.timeScale = 0.25;
      clock.advance(700);
    });
    expect(positionAt(151)).toBeCloseTo(201 * MS, 1);
    expect(positionAt(301)).toBeCloseTo(351 * MS, 1);
    // Firefox's resampler rings as it starts, at a hundredth of the step that a cut would make.
    const smooth = engine === 'firefox' ? 0.001 : 4 / 65_536;
    expect(steepest(samples.subarray(0, at(700)))).toBeLessThan(smooth);
  });

  test('a scale changes the length of a tone and not its pitch', async () => {
    const samples = await render(({ audio, clock }) => {
      const tone = audio.tone({ frequency: 500, duration: 800 });
      tone.timeScale = 2;
      tone.start({ clock });
    });
    expect(pitch(samples.subarray(at(0), at(400)))).toBeCloseTo(500, 0);
    expect(lastHeard(samples)).toBe(at(400) - 1);
  });

  test('a tone stays smooth while its scale changes on every frame', async () => {
    const samples = await render(({ audio, clock }) => {
      const tone = audio
        .tone({ frequency: [333, 520], duration: 1500, volume: 1 })
        .start({ clock });
      for (let frame = 0; frame < 50; frame++) {
        clock.advance(16.7);
        tone.timeScale += 0.02;
      }
    });
    expect(steepest(samples)).toBeLessThan((2 * Math.PI * 530) / 48_000);
    for (let time = 10; time < 800; time += 1) {
      expect(peak(samples.subarray(at(time), at(time + 2)))).toBeGreaterThan(0.98);
    }
  });
});

describe('seek and reverse', () => {
  test('a seek fires no sound that it passes, and joins the one that it lands in', async () => {
    const samples = await render(({ audio, clock, counter, serial, wait }) => {
      const series = serial([wait(200), audio.tone(), audio.sound(counter(400))]).start({ clock });
      clock.advance(100);
      series.seek(500);
      clock.advance(600);
    });
    expect(onsets(samples)).toEqual([at(100) + 1]);
    expect(positionIn(samples[at(150)])).toBeCloseTo(150 * MS, 1);
    expect(lastHeard(samples)).toBe(at(400) - 1);
  });

  test('small seeks both ways, and a second reverse, go on from the exact sample', async () => {
    const samples = await render(({ audio, clock, counter, serial, wait }) => {
      const series = serial([wait(100), audio.sound(counter(400)), wait(500)]).start({ clock });
      for (const position of [200, 310, 250, 600, 300]) {
        series.seek(position);
        clock.advance(100);
      }
      series.reverse();
      clock.advance(100);
      series.reverse();
      clock.advance(100);
    });
    const positions = [50, 150, 250, 450, 650].map((time) => positionIn(samples[at(time)]) / MS);
    expect(positions).toEqual([150, 260, 200, 250, 250].map((ms) => expect.closeTo(ms, 2)));
    expect([samples[at(350)], samples[at(550)]]).toEqual([0, 0]);
  });

  test('scrubbing while paused is silent', async () => {
    const samples = await render(({ audio, clock, flat, serial }) => {
      const series = serial([audio.tone(), audio.sound(flat(400))]);
      series.pause();
      series.start({ clock }).pause();
      for (const position of [50, 300, 100, 600, 0]) {
        series.seek(position);
        clock.advance(100);
      }
    });
    expect(peak(samples)).toBe(0);
  });

  test('backward play is silent', async () => {
    const samples = await render(({ audio, clock, flat, serial }) => {
      serial([audio.sound(flat(100))], { loop: 3, yoyo: true }).start({ clock });
      clock.advance(400);
      const sound = audio.sound(flat(400)).start({ clock });
      clock.advance(200);
      sound.reverse();
      clock.advance(300);
    });
    expect(onsets(samples)).toEqual([at(0), at(200), at(400)]);
    expect(lastHeard(samples)).toBe(at(600) + DECLICK - 1);
  });
});

describe('options', () => {
  test('volume and fades shape a sound, across a pause too', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const options = { volume: 0.5, fadeIn: 100, fadeOut: '0.2s' };
      const sound = audio.sound(flat(400), options).start({ clock });
      clock.advance(250);
      sound.pause();
      clock.advance(100);
      sound.resume();
    });
    const levels = [0, 50, 100, 200, 250, 400, 480].map((time) => samples[at(time)]);
    expect(levels).toEqual([0, 0.25, 0.5, 0.5, 0.375, 0.25, 0.05].map((v) => expect.closeTo(v, 3)));
  });

  test('fades that do not fit share the length', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      audio.sound(flat(100), { fadeIn: 100, fadeOut: 300 }).start({ clock });
    });
    expect(samples[at(25)]).toBeCloseTo(1, 3);
    expect(steepest(samples)).toBeLessThan(0.001);
  });

  test('a clip loops without a gap, at its rate, and resumes in its lap', async () => {
    const { samples, positionAt } = await resampledPositions(({ audio, clock, ...kit }, signal) => {
      const options = { clip: [100, 200], loop: 4, rate: 2 };
      const sound = audio.sound(kit[signal](300), options).start({ clock });
      clock.advance(120);
      sound.pause();
      clock.advance(100);
      sound.resume();
    });
    // Not at a join itself, which a resampler smooths.
    const positions = [2, 48, 52, 110, 230, 260].map((time) => positionAt(time) / MS);
    expect(positions).toEqual([104, 196, 104, 120, 160, 120].map((v) => expect.closeTo(v, 2)));
    expect(lastHeard(samples)).toBe(at(300) - 1);
  });

  test('a tone clicks at neither end, and glides evenly in pitch', async () => {
    const samples = await render(({ audio, clock }) => {
      audio.tone({ frequency: [200, 800], duration: 810 }).start({ clock });
    });
    expect(peak(samples)).toBeCloseTo(0.3, 2);
    expect(steepest(samples)).toBeLessThan((0.3 * 2 * Math.PI * 800) / 48_000);
    expect(Math.abs(pitch(samples.subarray(at(385), at(425))) - 400)).toBeLessThan(5);
  });

  test('noise is white, or a band around its frequency', async () => {
    const samples = await render(({ audio, clock, serial }) => {
      const options = { type: 'noise', duration: 400, volume: 1 };
      serial([audio.tone(options), audio.tone({ ...options, frequency: 300 })]).start({ clock });
      clock.advance(800);
    });
    expect(pitch(samples.subarray(at(0), at(400)))).toBeGreaterThan(11_000);
    expect(pitch(samples.subarray(at(400), at(800)))).toBeLessThan(2000);
  });

  test.each([
    [0, 0],
    [1, 1],
  ])('panned right, channel %i has a level of %i', async (channel, level) => {
    const scene = ({ audio, clock, flat }) => audio.sound(flat(50), { pan: 1 }).start({ clock });
    expect(peak(await render(scene, { channels: 2, channel }))).toBeCloseTo(level, 5);
  });
});

describe('buses', () => {
  test('volumes multiply, and muting one bus leaves the others', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      audio.master.volume = 0.5;
      audio.bus('music').volume = 0.5;
      audio.sound(flat(800), { bus: 'music' }).start({ clock });
      audio.sound(flat(800), { bus: audio.bus('effects'), volume: 0.2 }).start({ clock });
      clock.advance(200);
      audio.bus('music').muted = true;
      clock.advance(200);
      audio.bus('music').muted = false;
      clock.advance(200);
      audio.master.muted = true;
    });
    const levels = [0, 200, 400, 600, 790].map((time) => samples[at(time)]);
    expect(levels).toEqual([0.35, 0.35, 0.1, 0.35, 0].map((level) => expect.closeTo(level, 4)));
  });

  test('a tween ducks a bus in step with the sounds, with no zipper noise', async () => {
    const samples = await render(({ audio, clock, flat, layers, tween, wait }) => {
      const duck = tween(audio.bus('music'), { volume: 0.2 }, { duration: 400, ease: (t) => t });
      const music = audio.sound(flat(100), { bus: 'music', loop: true });
      layers({ music, duck: [wait(200), duck] }).start({ clock });
      for (let frame = 0; frame < 50; frame++) clock.advance(1000 / 60);
    });
    expect(samples[at(200)]).toBe(1);
    expect(Math.abs(samples[at(400)] - 0.6)).toBeLessThan(0.05);
    expect(samples[at(800)]).toBeCloseTo(0.2, 4);
    // Unsmoothed, each frame would be a step of 0.033.
    expect(steepest(samples.subarray(at(0)))).toBeLessThan(0.0002);
  });

  test('the master bus leads to a given destination', async () => {
    const samples = await render(({ clock, context, createAudio, flat }) => {
      const destination = new GainNode(context, { gain: 0.25 });
      destination.connect(context.destination);
      createAudio({ destination }).sound(flat(50)).start({ clock });
    });
    expect(peak(samples)).toBe(0.25);
  });
});
