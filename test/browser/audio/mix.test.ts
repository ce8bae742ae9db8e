import { describe, expect, test } from 'vitest';
import { at, DECLICK, lastHeard, MS, onsets, peak, setUpStudio, steepest } from './studio.js';

const render = setUpStudio();

/** Checks the level at each time of `levels`, which is `{ milliseconds: level }`. */
function expectLevels(samples, levels) {
  const entries = Object.entries(levels);
  expect(entries.map(([time]) => [time, samples[at(Number(time))]])).toEqual(
    entries.map(([time, level]) => [time, expect.closeTo(level, 3)]),
  );
}

/** The largest step between two samples after the start, as the time that a full swing would take. */
const fastestSwing = (samples) => 1 / steepest(samples.subarray(at(0))) / MS;

describe("a sound's volume", () => {
  test('changes that sound alone, smoothly, and lasts through a pause', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const sound = audio.sound(flat(800), { volume: 0.8 }).start({ clock });
      audio.sound(flat(900), { volume: 0.1 }).start({ clock });
      clock.advance(200);
      sound.volume = 0.2;
      clock.advance(200);
      sound.pause();
      sound.volume = 0.4;
      clock.advance(100);
      sound.resume();
    });
    expectLevels(samples, { 0: 0.9, 200: 0.9, 300: 0.3, 450: 0.1, 510: 0.5 });
    expect(fastestSwing(samples.subarray(0, at(890)))).toBeGreaterThan(10);
  });

  test('a tween from 0 that begins with the sound lets no burst through', async () => {
    const samples = await render(({ audio, clock, flat, parallel, tween }) => {
      const sound = audio.sound(flat(950));
      const rise = tween(sound, { volume: [0, 1] }, { duration: 400, ease: 'linear' });
      parallel([sound, rise]).start({ clock });
      for (let frame = 0; frame < 50; frame++) clock.advance(1000 / 60);
    });
    expect(peak(samples.subarray(0, at(16)))).toBe(0);
    // It trails the tween by up to a frame and the smoothing: 27 ms of the 400.
    expect(Math.abs(samples[at(200)] - 0.5)).toBeLessThan(0.07);
    expectLevels(samples, { 600: 1 });
    expect(fastestSwing(samples)).toBeGreaterThan(150);
  });

  test('multiplies with the fades, and a write after a stop leaves the tail alone', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const sound = audio.sound(flat(900), { fadeIn: 400, release: 200 }).start({ clock });
      clock.advance(100);
      sound.volume = 0.5;
      clock.advance(400);
      sound.stop();
      sound.volume = 1;
    });
    expectLevels(samples, { 100: 0.25, 300: 0.375, 500: 0.5, 600: 0.25 });
  });
});

describe('release', () => {
  const stopAt200 = ({ audio, clock, flat }, { length = 900, scale = 1, ...options }) => {
    const sound = audio.sound(flat(length), options).start({ clock });
    clock.advance(100);
    sound.timeScale = scale;
    clock.advance(100);
    sound.stop();
  };

  test.each([
    ['a finite sound', { release: 400 }, 400],
    ['an endless one, in place of fadeOut', { release: 100, loop: true, fadeOut: 500 }, 100],
    ['a scaled one, sooner', { release: '0.4s', scale: 2 }, 200],
    ['with 0, still without a click', { release: 0, loop: true, fadeOut: 500 }, 5],
  ])('fades %s', async (_, input, fade) => {
    const samples = await render(stopAt200, { input });
    expect(samples[at(200 + fade / 2)]).toBeCloseTo(0.5, 2);
    expect(lastHeard(samples)).toBe(at(200 + fade) - 1);
  });

  test('does not outlast the sound, or touch one that ends by itself', async () => {
    const stopped = await render(stopAt200, { input: { length: 300, release: 400 } });
    expect(lastHeard(stopped)).toBe(at(300) - 1);
    const ended = await render(stopAt200, { input: { length: 150, release: 400 } });
    expect([ended[at(149)], lastHeard(ended)]).toEqual([1, at(150) - 1]);
  });

  test('falls from where a fade-in has got to, and keeps the fade at the end', async () => {
    const rising = { fadeIn: 800, release: 400 };
    expectLevels(await render(stopAt200, { input: rising }), { 200: 0.25, 400: 0.125, 600: 0 });
    const short = { length: 500, fadeIn: 400, fadeOut: 100, release: 600 };
    expectLevels(await render(stopAt200, { input: short }), { 350: 0.375, 440: 0.3, 485: 0.079 });
  });

  test('is not for a pause or a seek', async () => {
    const samples = await render(({ audio, clock, flat, serial, wait }) => {
      const series = serial([audio.sound(flat(400), { release: 300 }), wait(900)]).start({ clock });
      clock.advance(100);
      series.pause();
      clock.advance(100);
      series.resume();
      clock.advance(100);
      series.seek(600);
    });
    expectLevels(samples, { 110: 0, 250: 1 });
    expect(lastHeard(samples)).toBe(at(300) + DECLICK - 1);
  });
});

describe('nested buses', () => {
  test('volumes multiply up the chain, and a move takes the sound along', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      audio.bus('steps', { parent: 'effects' }).volume = 0.5;
      audio.bus('effects').volume = 0.4;
      audio.sound(flat(900), { bus: 'steps' }).start({ clock });
      audio.sound(flat(900), { bus: 'music', volume: 0.1 }).start({ clock });
      audio.bus('music', { parent: 'effects' });
      clock.advance(200);
      audio.bus('effects').volume = 1;
      clock.advance(200);
      audio.bus('effects').muted = true;
    });
    expectLevels(samples, { 100: 0.24, 390: 0.6, 600: 0 });
  });

  test('a sound that loses its voice fades with its release', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const bus = audio.bus('lines', { voices: 1 });
      audio.sound(flat(900), { bus, volume: 0.5, release: 100 }).start({ clock });
      clock.advance(200);
      audio.sound(flat(400), { bus, volume: 0.2 }).start({ clock });
    });
    expectLevels(samples, { 199: 0.5, 250: 0.45, 300: 0.2, 600: 0 });
  });

  test('in rapid fire each sound is heard until the next', async () => {
    const samples = await render(({ audio, clock, flat }) => {
      const bus = audio.bus('shots', { voices: 1 });
      for (let shot = 1; shot <= 4; shot++) {
        audio.sound(flat(300), { bus, volume: shot / 10, fadeIn: 5 }).start({ clock });
        clock.advance(20);
      }
    });
    expectLevels(samples, { 10: 0.1, 30: 0.2, 50: 0.3, 70: 0.4 });
    expect(onsets(samples)).toHaveLength(1);
    expect(fastestSwing(samples.subarray(0, at(350)))).toBeGreaterThan(40);
  });
});

describe('duck', () => {
  /** Plays music at a level of 1 for the whole render, and then `scene`. */
  const underMusic = (scene, input) =>
    render(
      `(kit, input) => {
        kit.audio.sound(kit.flat(100), { bus: 'music', loop: true }).start({ clock: kit.clock });
        kit.clock.advance(100);
        return (${scene})(kit, input);
      }`,
      { input },
    );

  test.each(['completes', 'fails', 'is stopped', 'loses its owner', 'is destroyed'])(
    'lowers the bus, and brings it back when the step %s',
    async (ending) => {
      const scene = ({ audio, clock, serial, wait }, ending) => {
        const step = serial([
          wait(ending === 'completes' || ending === 'fails' ? 300 : 900),
          () => void (ending === 'fails' && JSON.parse('')),
        ]);
        const ducked = audio.duck('music', step, { fade: 100 });
        const owner = serial([ducked]).start({ clock, onError() {} });
        clock.advance(300);
        if (ending === 'is stopped') step.stop();
        if (ending === 'loses its owner') owner.stop();
        if (ending === 'is destroyed') ducked.destroy();
      };
      const samples = await underMusic(scene, ending);
      expectLevels(samples, { 100: 1, 150: 0.6, 200: 0.2, 400: 0.2, 450: 0.6, 500: 1, 900: 1 });
      expect(fastestSwing(samples)).toBeGreaterThan(120);
    },
  );

  test("leaves the player's own volume alone, also one that is set meanwhile", async () => {
    const samples = await underMusic(({ audio, clock, wait }) => {
      const music = audio.bus('music');
      audio.duck(music, wait(400), { to: 0.5, fade: 50 }).start({ clock });
      clock.advance(100);
      music.volume -= 0.4;
      clock.advance(500);
    });
    expectLevels(samples, { 190: 0.5, 400: 0.3, 600: 0.6 });
  });

  test('of ducks that overlap the lowest is heard, until the last has ended', async () => {
    const samples = await underMusic(({ audio, clock, layers, wait }) => {
      const duck = (to, time) => audio.duck('music', wait(time), { to, fade: 50 });
      const [a, b, c] = [duck(0.5, 400), [wait(100), duck(0.1, 100)], [wait(350), duck(0.8, 250)]];
      layers({ a, b, c }).start({ clock });
      clock.advance(800);
    });
    expectLevels(samples, { 190: 0.5, 290: 0.1, 490: 0.5, 690: 0.8, 750: 1 });
  });

  test.each([
    ['a slow one does not undo a quick one', [0, 800, 0.3, 100], [10, 800, 0, 930], { 200: 0.3 }],
    ['a quick one passes a slow one', [0, 800, 0, 500], [50, 800, 0.5, 50], { 200: 0.5, 450: 0.3 }],
    ['a shallow one leaves a slow return', [0, 200, 0, 200], [250, 0, 0.9, 10], { 400: 0.5 }],
  ])('of ducks with different fades, %s', async (_, first, second, levels) => {
    const scene = ({ audio, clock, serial, wait }, ducks) => {
      for (const [start, length, to, fade] of ducks) {
        serial([wait(start), audio.duck('music', wait(length), { to, fade })]).start({ clock });
      }
      clock.advance(800);
    };
    expectLevels(await underMusic(scene, [first, second]), levels);
  });

  test('its way down follows a change of scale, and its way back is never slowed', async () => {
    const samples = await underMusic(({ audio, clock, wait }) => {
      const ducked = audio.duck('music', wait(2000), { to: 0, fade: 100 });
      ducked.timeScale = 0.1;
      ducked.start({ clock });
      clock.advance(200);
      ducked.timeScale = 1;
      clock.advance(200);
      ducked.timeScale = 0.001;
      ducked.stop();
    });
    expectLevels(samples, { 300: 0.8, 340: 0.4, 380: 0, 550: 0.5, 600: 1 });
  });

  test('turns in the middle of a fade without a jump, and does not rise between two', async () => {
    const samples = await underMusic(({ audio, clock, serial, wait }) => {
      const duck = (time) => audio.duck('music', wait(time), { to: 0, fade: 200 });
      serial([duck(100), wait(100), duck(250), duck(100)]).start({ clock });
      clock.advance(800);
    });
    expectLevels(samples, { 150: 0.75, 200: 0.5, 300: 0.75, 400: 0.375, 750: 0.5, 850: 1 });
    expect(peak(samples.subarray(at(501), at(650)))).toBeLessThan(1e-6);
    expect(fastestSwing(samples)).toBeGreaterThan(195);
  });

  test('a sound that starts on a ducked bus, or during a fade, has the right level', async () => {
    const scene = ({ audio, clock, flat, wait }, start) => {
      audio.duck('music', wait(400), { fade: 200 }).start({ clock });
      clock.advance(start);
      audio.sound(flat(900), { bus: audio.bus('drums', { parent: 'music' }) }).start({ clock });
      clock.advance(900);
    };
    expectLevels(await render(scene, { input: 100 }), { 100: 0.6, 150: 0.4, 300: 0.2, 600: 1 });
    expectLevels(await render(scene, { input: 300 }), { 300: 0.2, 500: 0.6 });
    expectLevels(await render(scene, { input: 500 }), { 500: 0.6, 550: 0.8, 600: 1 });
  });

  test('holds through a pause, and its fades follow the scale', async () => {
    const samples = await underMusic(({ audio, clock, wait }) => {
      const ducked = audio.duck('music', wait(400), { to: 0, fade: 200 });
      ducked.timeScale = 2;
      ducked.start({ clock });
      clock.advance(150);
      ducked.pause();
      clock.advance(300);
      ducked.resume();
      clock.advance(300);
    });
    expectLevels(samples, { 150: 0.5, 200: 0, 590: 0, 650: 0.5, 700: 1 });
  });

  test('a seek ducks only where it lands', async () => {
    const samples = await underMusic(({ audio, clock, serial, wait }) => {
      const steps = [wait('1s'), audio.duck('music', wait('1s'), { fade: 50 }), wait('1s')];
      const scene = serial(steps).start({ clock });
      for (const position of [2500, 1500, 1200, 0]) {
        scene.seek(position);
        clock.advance(100);
      }
    });
    expect(steepest(samples.subarray(at(0), at(200)))).toBe(0);
    expect(steepest(samples.subarray(at(251), at(400)))).toBeLessThan(1e-6);
    expectLevels(samples, { 260: 0.2, 450: 1 });
  });

  test('follows small seeks both ways, and a reverse', async () => {
    const samples = await underMusic(({ audio, clock, serial, wait }) => {
      const steps = [wait('1s'), audio.duck('music', wait('1s'), { fade: 20 }), wait('1s')];
      const scene = serial(steps);
      scene.start({ clock }).pause();
      for (const position of [1990, 2010, 1995, 990, 2050]) {
        scene.seek(position);
        clock.advance(100);
      }
      scene.resume();
      scene.reverse();
      clock.advance(100);
      scene.reverse();
      clock.advance(200);
    });
    expectLevels(samples, {
      150: 0.2,
      250: 1,
      350: 0.2,
      450: 1,
      640: 1,
      690: 0.2,
      740: 0.2,
      800: 1,
    });
  });

  test('a skip brings the bus back, and is silent', async () => {
    const samples = await underMusic(({ audio, clock, flat, serial, skip }) => {
      const line = (options) =>
        audio.duck('music', audio.sound(flat(500), { volume: 0.1, ...options }), { fade: 50 });
      const scene = serial([line(), line({ loop: true, release: 300 }), line()]).start({ clock });
      clock.advance(200);
      skip(scene);
      if (scene.status !== 'completed') throw new Error(scene.status);
    });
    expectLevels(samples, { 290: 0.3, 325: 0.6, 350: 1 });
    expect(steepest(samples.subarray(at(351)))).toBe(0);
  });

  test('with no fade it still does not click', async () => {
    const samples = await underMusic(({ audio, clock, wait }) => {
      audio.duck('master', wait(100), { to: 0, fade: 0 }).start({ clock });
      clock.advance(200);
    });
    expectLevels(samples, { 106: 0, 206: 1 });
    expect(fastestSwing(samples)).toBeCloseTo(5, 1);
  });
});
