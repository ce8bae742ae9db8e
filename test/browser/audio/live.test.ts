// Live contexts under the autoplay policy. Nothing here depends on how fast the machine is.
import { describe, expect, test } from 'vitest';
import { cannotRunIn, engine, setUpBrowser } from '../support/harness.js';
import { wav } from './files.js';

const open = setUpBrowser({ sound: true });

/** Runs in the page: keeps count of contexts, started sources, connections and listeners. */
function installProbes() {
  const probes = { contexts: 0, started: [], connected: new Set(), gestures: new Set() };
  const spy = (owner, name, before) => {
    const original = owner[name];
    owner[name] = function (...args) {
      before(this, ...args);
      return original.apply(this, args);
    };
  };
  for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
    spy(prototype, 'start', (_, when, offset) => probes.started.push({ when, offset }));
  }
  spy(AudioNode.prototype, 'connect', (node) => probes.connected.add(node));
  spy(AudioNode.prototype, 'disconnect', (node) => probes.connected.delete(node));
  spy(window, 'addEventListener', (_, type) => probes.gestures.add(type));
  spy(window, 'removeEventListener', (_, type) => probes.gestures.delete(type));
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      probes.contexts++;
    }
  };
  const until = async (test) => {
    while (!test()) await new Promise((resolve) => setTimeout(resolve, 5));
  };
  const flat = (seconds) => {
    const buffer = new AudioBuffer({ length: seconds * 8000, sampleRate: 8000 });
    buffer.getChannelData(0).fill(0.5);
    return buffer;
  };
  const { cueline } = window;
  const clock = cueline.createManualClock();
  window.kit = { ...cueline, probes, until, flat, clock, audio: cueline.createAudio() };
}

async function openUntouched(options) {
  const page = await open(undefined, options);
  await page.evaluate(installProbes);
  return {
    page,
    inPage: (action) => page.evaluate(`(${action})(window.kit)`),
    click: () => page.click({ x: 5, y: 5 }),
  };
}

describe('the autoplay lock', () => {
  test('nothing is made or listened to until a sound starts', async () => {
    const { inPage } = await openUntouched();
    const before = await inPage(({ audio, probes }) => {
      audio.bus('music').volume = 0.5;
      audio.sound('/never.wav');
      audio.tone().seek(100);
      return [probes.contexts, probes.gestures.size];
    });
    expect(before).toEqual([0, 0]);
  });

  test('ten sounds asked for while locked keep their time, and none plays on unlock', async () => {
    const { inPage, click } = await openUntouched();
    const locked = await inPage(({ audio, clock, probes }) => {
      const ends = [];
      for (let count = 1; count <= 10; count++) {
        const tone = audio.tone({ duration: count * 100 }).start({ clock });
        tone.subscribe(() => ends.push(clock.now));
      }
      clock.advance(550);
      return { ends, state: audio.context.state, listening: probes.gestures.has('keydown') };
    });
    expect(locked).toEqual({
      ends: [100, 200, 300, 400, 500],
      state: 'suspended',
      listening: true,
    });
    await click();
    const unlocked = await inPage(async ({ audio, clock, probes, until }) => {
      await until(() => !probes.gestures.has('keydown'));
      clock.advance(450);
      const missed = probes.started.length;
      audio.tone().start({ clock });
      return [audio.context.state, missed, probes.started.length, probes.gestures.size];
    });
    expect(unlocked).toEqual(['running', 0, 1, 0]);
  });

  test('endless music joins at its place when a key unlocks it', async () => {
    const { page, inPage } = await openUntouched();
    await inPage(({ audio, clock, flat }) => {
      audio.sound(flat(10), { loop: true }).start({ clock });
      clock.advance(13_000);
      window.unlocked = audio.unlock();
    });
    await page.press('a');
    const [unlocked, started] = await inPage(async ({ probes }) => [
      await window.unlocked,
      probes.started,
    ]);
    expect(unlocked).toBe(true);
    expect(started).toHaveLength(1);
    expect(started[0].offset).toBeGreaterThan(2.9);
    expect(started[0].offset).toBeLessThan(3.1);
  });

  test('the click that makes the context hears its own sound whole', async () => {
    const { inPage, click } = await openUntouched();
    await inPage(({ audio, clock, flat }) => {
      // However long this machine takes to start the context, it is to count as prompt.
      performance.now = () => 0;
      document.onclick = () => audio.sound(flat(0.02)).start({ clock });
    });
    await click();
    const offsets = await inPage(async ({ audio, probes, until }) => {
      await audio.unlock();
      await until(() => !probes.gestures.has('click'));
      return probes.started.map(({ offset }) => offset);
    });
    expect(offsets).toEqual([0]);
  });

  test('after a suspension, one gesture brings sound back at its place', async () => {
    const { inPage, click } = await openUntouched();
    await click();
    const suspended = await inPage(async ({ audio, clock, flat, probes, until }) => {
      await audio.unlock();
      audio.sound(flat(60)).start({ clock });
      await audio.context.suspend();
      await until(() => probes.gestures.has('click'));
      clock.advance(20_000);
      audio.tone({ duration: '1 min' }).start({ clock });
      return { started: probes.started.length, connected: probes.connected.size };
    });
    expect(suspended).toEqual({ started: 1, connected: 0 });
    await click();
    const { started, level } = await inPage(async ({ audio, probes, until }) => {
      await until(() => !probes.gestures.has('click'));
      const analyser = audio.context.createAnalyser();
      [...probes.connected][0].connect(analyser);
      const samples = new Float32Array(1);
      await until(() => {
        analyser.getFloatTimeDomainData(samples);
        return samples[0] > 0.499;
      });
      return { started: probes.started, level: samples[0] };
    });
    expect(started).toHaveLength(2);
    expect(started[1].offset).toBeCloseTo(20, 0);
    expect(level).toBeCloseTo(0.5, 2);
  });
});

describe("a context of the page's own", () => {
  async function openWithMuteButton() {
    const { page, inPage, click } = await openUntouched();
    await click();
    await inPage(async ({ createAudio, clock, flat }) => {
      const context = new AudioContext();
      const audio = createAudio({ context });
      Object.assign(window.kit, { audio, context });
      await audio.unlock();
      audio.sound(flat(1), { loop: true }).start({ clock });
      document.body.innerHTML = '<button style="margin: 50px">Mute</button>';
      document.querySelector('button').onclick = () =>
        context.state === 'running' ? context.suspend() : context.resume();
    });
    const silent = () => kit.context.state === 'suspended' && kit.probes.connected.size === 0;
    const playing = () => kit.context.state === 'running' && kit.probes.connected.size > 0;
    await page.click('button');
    await page.waitFor(silent);
    return { page, click, silent, playing };
  }

  test('stays suspended through other gestures, until the page resumes it', async () => {
    const { page, click, silent, playing } = await openWithMuteButton();
    await click();
    await page.press('a');
    expect(await page.evaluate(silent)).toBe(true);
    expect(await page.evaluate('kit.probes.gestures.size')).toBe(0);
    await page.click('button');
    await page.waitFor(playing);
  });

  test('is resumed by unlock, with no further gesture', async () => {
    const { page, playing } = await openWithMuteButton();
    expect(await page.evaluate('kit.audio.unlock()')).toBe(true);
    await page.waitFor(playing);
  });
});

describe('a hidden tab', () => {
  /** Runs in the page. Plays into no speakers, for a tab that is heard is not throttled. */
  async function listenIn({ createAudio }) {
    const context = new AudioContext();
    const code = `registerProcessor('beeps', class extends AudioWorkletProcessor {
      heard = 0;
      process([[samples = []]]) {
        const sounding = samples.filter((sample) => sample !== 0).length;
        this.heard += sounding;
        if (sounding === 0 && this.heard > 0) {
          this.port.postMessage(Math.round((this.heard * 1000) / sampleRate));
          this.heard = 0;
        }
        return true;
      }
    })`;
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
    );
    const destination = new AudioWorkletNode(context, 'beeps');
    destination.connect(context.destination);
    const beeps = [];
    destination.port.onmessage = ({ data }) => beeps.push(data);
    Object.assign(window.kit, { audio: createAudio({ destination }), beeps });
    await window.kit.audio.unlock();
    document.onclick = () => Object.assign(window, { cover: window.open() });
  }

  test('each alarm is heard whole and once, however late its timer wakes', async (context) => {
    cannotRunIn(context, { webkit: 'MiniBrowser never hides a page' });
    const { page, inPage, click } = await openUntouched();
    await click();
    await inPage(listenIn);
    await click();
    await page.waitFor(() => document.hidden);
    const { beeps, lateness } = await inPage(async ({ audio, beeps, run, serial, wait }) => {
      const lateness = [];
      for (let count = 0; count < 4; count++) {
        const began = performance.now();
        const note = () => void lateness.push(performance.now() - began - 1200);
        await run(serial([wait(1200), note, audio.tone({ duration: 200 })]));
      }
      await run(wait(1500));
      window.cover.close();
      return { beeps, lateness };
    });
    expect(beeps).toEqual([200, 200, 200, 200]);
    // Firefox does not throttle a page that has a running context.
    if (engine === 'chromium') expect(Math.max(...lateness)).toBeGreaterThan(250);
  });
});

test('a duck that turns while its fade is being played makes no jump', async () => {
  const { inPage, click } = await openUntouched();
  await click();
  const { lowest, steepest } = await inPage(async ({ createAudio, flat, until, wait }) => {
    const context = new AudioContext({ sampleRate: 8000 });
    const code = `registerProcessor('steps', class extends AudioWorkletProcessor {
      lowest = 1;
      steepest = 0;
      blocks = 0;
      process([[samples = []]]) {
        // Firefox's resampler can ring as a sound begins.
        if (!samples[0] || ++this.blocks < 4) return true;
        for (const sample of samples) {
          const level = sample * 2;
          if (this.level) this.steepest = Math.max(this.steepest, Math.abs(level - this.level));
          this.lowest = Math.min(this.lowest, (this.level = level));
        }
        this.port.postMessage({ level: this.level, lowest: this.lowest, steepest: this.steepest });
        return true;
      }
    })`;
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
    );
    const destination = new AudioWorkletNode(context, 'steps');
    destination.connect(context.destination);
    let heard = {};
    destination.port.onmessage = ({ data }) => {
      heard = data;
    };
    // Long, so that no turn comes too late on a busy machine.
    const audio = createAudio({ destination, lookahead: '1s' });
    await audio.unlock();
    audio.sound(flat(1), { loop: true }).start();
    await until(() => heard.level > 0.99);
    const ducked = audio.duck('master', wait(Infinity), { to: 0.1, fade: '3s' }).start();
    await until(() => heard.level < 0.8);
    ducked.stop();
    await until(() => heard.level > 0.99);
    return heard;
  });
  expect(lowest).toBeLessThan(0.8);
  // Losing the line under way would be a jump of 0.2 or more.
  expect(steepest).toBeLessThan(0.1);
});

describe('clean-up', () => {
  test('ended sounds leave no connected node', async () => {
    const { inPage, click } = await openUntouched();
    await click();
    const counts = await inPage(async ({ audio, clock, flat, probes, until }) => {
      await audio.unlock();
      const sounds = [
        audio.tone({ duration: 20, pan: -1, bus: 'effects' }),
        audio.tone({ duration: Infinity, type: 'noise', frequency: 900 }),
        audio.sound(flat(0.1), { loop: true, fadeOut: 50, bus: 'music' }),
        audio.sound(flat(600)),
      ];
      for (const sound of sounds) sound.start({ clock });
      const playing = probes.connected.size;
      await until(() => audio.context.currentTime > probes.started[0].when);
      clock.advance(100);
      sounds[1].timeScale = 2;
      sounds[1].stop();
      sounds[2].stop();
      sounds[3].pause();
      await until(() => probes.connected.size === 0);
      return [playing, clock.pending];
    });
    // Four nodes for each voice, a panner, a filter, and two for each of three buses.
    expect(counts).toEqual([24, 0]);
  });

  test('close releases everything, and a later sound opens a new context', async () => {
    const { inPage, click } = await openUntouched();
    const locked = await inPage(async ({ audio, probes }) => {
      const unlocked = audio.unlock();
      const { context } = audio;
      await audio.close();
      return [await unlocked, context.state, probes.gestures.size];
    });
    expect(locked).toEqual([false, 'closed', 0]);
    await click();
    const reopened = await inPage(async ({ audio, clock, probes }) => {
      await audio.unlock();
      const drone = audio.tone({ duration: Infinity }).start({ clock });
      const playing = probes.connected.size;
      await audio.close();
      drone.timeScale = 2;
      return [playing, probes.connected.size, probes.contexts, drone.status];
    });
    expect(reopened).toEqual([6, 0, 2, 'running']);
  });
});

describe('loading', () => {
  test('a URL is fetched once, and then gives its sound a length', async () => {
    let requests = 0;
    const serve = (_, response) => {
      requests++;
      response.end(wav(500));
    };
    const { inPage } = await openUntouched({ routes: { '/hit.wav': serve } });
    const result = await inPage(async ({ audio, run }) => {
      const sound = audio.sound('/hit.wav', { rate: 2 });
      const known = sound.totalDuration !== undefined;
      const [buffer] = await Promise.all([
        run(audio.load('/hit.wav')),
        run(audio.sound('/hit.wav')),
      ]);
      return [known, buffer.duration, sound.totalDuration];
    });
    expect(result).toEqual([false, expect.closeTo(0.5, 3), expect.closeTo(250, 0)]);
    expect(requests).toBe(1);
  });

  test.each([
    ['a 404', { status: 404 }, 'the server answered 404'],
    ['an undecodable file', { body: '<!doctype html>' }, 'cannot decode'],
    ['a file of one byte', { body: 'R' }, 'cannot decode'],
    ['an empty file', { body: '' }, 'the file is empty'],
  ])('%s fails the command with its URL, and is not cached', async (_, answer, reason) => {
    const answers = [answer, { body: wav(10) }];
    const serve = (_, response) => {
      const { status = 200, body } = answers.shift();
      response.writeHead(status).end(body);
    };
    const { page, inPage } = await openUntouched({ routes: { '/hit.wav': serve } });
    const [code, message, second] = await inPage(async ({ audio }) => {
      const sound = audio.sound('/hit.wav');
      const { error } = await sound.start().finished;
      return [error.code, error.message, (await sound.start().finished).status];
    });
    expect([code, second]).toEqual(['load-failed', 'completed']);
    expect(message).toContain('"/hit.wav"');
    expect(message).toContain(reason);
    page.problems = page.problems.filter((problem) => !problem.includes('404'));
  });
});
