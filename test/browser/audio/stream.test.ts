// Streams on a live context. A file's level tells the place in it, so they wait for what they hear.
import { expect, test } from 'vitest';
import { cannotRunIn, engine, setUpBrowser } from '../support/harness.js';
import { HEADER, wav, withRanges } from './files.js';

const open = setUpBrowser({ sound: true });

const sine = (seconds) => Math.sin(2 * Math.PI * 500 * seconds);
/** Its level is 0.2 for the first minute, 0.4 for the second, and 0.6 for the third. */
const LONG = wav(180_000, (time) => sine(time) * 0.2 * Math.ceil(time / 60));
/** Its level is 0.2, and 0.6 for the last 300 ms. */
const marked = (length, sampleRate) =>
  wav(length, (time) => sine(time) * (time * 1000 < length - 300 ? 0.2 : 0.6), sampleRate);
const SHORT = marked(1000);

function installMeter() {
  window.elements = [];
  window.Audio = class extends Audio {
    constructor() {
      super();
      elements.push(this);
    }
  };
  window.context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 4096 });
  analyser.connect(context.destination);
  window.audio = cueline.createAudio({ destination: analyser });
  const samples = new Float32Array(4096);
  /** Whether all of the last 90 ms had this level, at the files' pitch. */
  window.hears = (level) => {
    analyser.getFloatTimeDomainData(samples);
    const rises = samples.filter((sample, i) => sample <= 0 && samples[i + 1] > 0).length;
    const heard = Math.sqrt((2 * samples.reduce((sum, each) => sum + each ** 2, 0)) / 4096);
    if (level === 0) return heard === 0;
    return (
      Math.abs(heard / level - 1) < 0.05 && Math.abs((rises * context.sampleRate) / 4096 - 500) < 25
    );
  };
  // The loudest sample so far, noted on the audio thread, which a busy page cannot make miss one.
  const code = `registerProcessor('peak', class extends AudioWorkletProcessor {
    peak = 0;
    process([[samples = []]]) {
      const peak = Math.max(0, ...samples);
      if (peak > this.peak) this.port.postMessage((this.peak = peak));
      return true;
    }
  })`;
  const module = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  return context.audioWorklet.addModule(module).then(() => {
    const meter = new AudioWorkletNode(context, 'peak');
    window.loudest = 0;
    meter.port.onmessage = ({ data }) => Object.assign(window, { loudest: data });
    analyser.connect(meter).connect(context.destination);
  });
}

async function setUp(routes = {}, { locked = false } = {}) {
  const files = { '/long.wav': withRanges(LONG), '/short.wav': withRanges(SHORT) };
  const page = await open(undefined, { routes: { ...files, ...routes } });
  const click = () => page.click({ x: 5, y: 5 });
  if (!locked) await click();
  await page.evaluate(installMeter);
  if (!locked) await page.evaluate(() => audio.unlock());
  /** Runs `action` in the page, and waits until `level` is heard. */
  async function after(action, level) {
    await page.evaluate(action);
    await page.waitFor((level) => hears(level), level);
  }
  return { page, after, click };
}

test('plays on its bus, and follows volume, duck, pause, seek, reverse, skip and stop', async () => {
  const { page, after } = await setUp();
  await after(() => {
    window.stream = audio.stream('/long.wav', { bus: 'music' });
    window.scene = cueline.serial([stream]).start();
  }, 0.2);
  expect(await page.evaluate('scene.totalDuration')).toBeCloseTo(180_000, -2);
  await after(() => void Object.assign(audio.bus('music'), { volume: 2 }), 0.4);
  await after(() => void Object.assign(stream, { volume: 0.5 }), 0.2);
  await after(() => {
    window.ducked = audio.duck('music', cueline.wait(Infinity), { to: 0.5 }).start();
  }, 0.1);
  await after(() => ducked.stop(), 0.2);

  await after(() => scene.seek('61s'), 0.4);
  await after(() => scene.pause(), 0);
  await page.waitFor(() => elements[0].paused);
  await after(() => scene.resume(), 0.4);
  await after(() => scene.pause(), 0);
  await after(() => scene.seek('121s'), 0);
  await after(() => scene.resume(), 0.6);
  await after(() => scene.seek(0), 0.2);
  await after(() => scene.seek('100s'), 0.4);
  await after(() => scene.reverse(), 0);
  await after(() => scene.reverse(), 0.4);

  await after(() => void scene.start(), 0.2);
  await after(() => cueline.skip(scene), 0);
  expect(await page.evaluate('scene.status')).toBe('completed');
  await after(() => void scene.start(), 0.2);
  await after(() => scene.stop(), 0);
  await page.waitFor(() => elements[0].paused && !elements[0].hasAttribute('src'));
  expect(await page.evaluate('elements.length')).toBe(1);
});

test('its rate and a scale multiply its speed, and keep its pitch', async () => {
  const file = wav(60_000, (time) => sine(time) * (time < 20 ? 0.2 : 0.4));
  const { page, after } = await setUp({ '/step.wav': withRanges(file) });
  await after(() => {
    window.stream = audio.stream('/step.wav', { rate: 2 }).start();
  }, 0.2);
  expect(await page.evaluate('stream.totalDuration')).toBeCloseTo(30_000, -2);
  const seconds = await page.evaluate(async () => {
    const began = context.currentTime;
    stream.timeScale = 2;
    while (!hears(0.4)) await new Promise((resolve) => setTimeout(resolve, 20));
    return context.currentTime - began;
  });
  // The 20 s to the step take 5, by the audio clock. With either factor alone, 10.
  expect(seconds).toBeGreaterThan(3);
  expect(seconds).toBeLessThan(7.5);
});

test('a seek goes by its own time, not by that of the file', async (context) => {
  cannotRunIn(context, { webkit: 'a bare element of WebKitGTK may stick after a seek at a rate' });
  const { page, after } = await setUp();
  await after(() => {
    window.stream = audio.stream('/long.wav', { rate: 2 }).start();
  }, 0.2);
  await after(() => stream.seek('70s'), 0.6);
  expect(await page.evaluate('elements[0].currentTime')).toBeGreaterThanOrEqual(140);
});

test('is heard to its end, completes, and lets go of its file', async () => {
  const { page } = await setUp();
  const ending = await page.evaluate(async () => {
    const clock = cueline.createClock();
    const stream = audio.stream('/short.wav').start({ clock });
    return [(await stream.finished).status, Math.round(stream.totalDuration), clock.pending];
  });
  expect(ending).toEqual(['completed', 1000, 0]);
  await page.waitFor(() => loudest > 0.55 && hears(0) && !elements[0].hasAttribute('src'));
});

test('loops', async (context) => {
  cannotRunIn(context, { webkit: 'a bare element of WebKitGTK loops before the end is heard' });
  const { page } = await setUp();
  await page.evaluate(() => {
    window.stream = audio.stream('/short.wav', { loop: true }).start();
  });
  await page.waitFor(() => loudest > 0.55 && hears(0.2));
  expect(await page.evaluate('[stream.status, stream.totalDuration]')).toEqual([
    'running',
    Infinity,
  ]);
});

test('plays on through its release', async () => {
  const { page, after } = await setUp();
  await after(() => {
    window.stream = audio.stream('/long.wav', { release: '1h' }).start();
  }, 0.2);
  await after(() => stream.seek('116s'), 0.4);
  await after(() => stream.stop(), 0.6);
  // A new run takes the element from the one that is fading.
  await after(() => void Object.assign(stream, { volume: 0.5 }).start(), 0.1);
  await after(() => audio.close(), 0);
  await page.waitFor(() => elements[0].paused);
});

test('a seek that passes it, and a paused one that lands in it, are silent', async () => {
  const { page } = await setUp();
  const plays = await page.evaluate(async () => {
    const clock = cueline.createManualClock();
    const stream = audio.stream('/long.wav', { volume: 0 }).start({ clock });
    while (!stream.totalDuration) await new Promise((resolve) => setTimeout(resolve, 10));
    stream.stop();
    let plays = 0;
    elements[0].play = async () => void plays++;
    const scene = cueline.serial([cueline.wait(10), stream, cueline.wait(1000)]).start({ clock });
    scene.seek(180_500);
    scene.pause();
    scene.seek('90s');
    await new Promise((resolve) => setTimeout(resolve, 300));
    return [plays, clock.pending];
  });
  expect(plays).toEqual([0, 0]);
});

test('when the data runs out it waits, and loses nothing', async (context) => {
  cannotRunIn(context, { webkit: 'a bare element of WebKitGTK may never play on after a stall' });
  // Large, because an element waits for some hundred kilobytes before it plays.
  const file = marked(6000, 96_000);
  const gap = Math.round(file.length / 2);
  let goOn;
  const released = new Promise((resolve) => {
    goOn = resolve;
  });
  const slow = withRanges(file, async (response, start, end) => {
    if (start < gap) response.write(file.subarray(start, Math.min(gap, end)));
    if (end > gap) await released;
    response.end(file.subarray(Math.min(end, Math.max(start, gap)), end));
  });
  const { page, after } = await setUp({ '/slow.wav': slow });
  await after(() => {
    window.stream = audio.stream('/slow.wav').start();
  }, 0.2);
  await page.waitFor(() => stream.progress === 1);
  expect(await page.evaluate('[stream.status, hears(0), loudest < 0.5]')).toEqual([
    'running',
    true,
    true,
  ]);
  goOn();
  await page.waitFor(() => stream.status === 'completed' && loudest > 0.55);
});

test('from a server that sends no ranges, it goes on after a pause', async () => {
  const plain = (_, response) =>
    response
      .writeHead(200, { 'content-type': 'audio/wav', 'content-length': LONG.length })
      .end(LONG);
  const { page, after } = await setUp({ '/plain.wav': plain });
  await after(() => {
    window.stream = audio.stream('/plain.wav').start();
  }, 0.2);
  await page.waitFor(() => elements[0].currentTime > 1);
  await after(() => stream.pause(), 0);
  await page.waitFor(() => elements[0].paused);
  await page.evaluate(() => stream.resume());
  const time = await page.waitFor(() => hears(0.2) && elements[0].currentTime);
  expect(time).toBeGreaterThan(0.8);
});

test('a broadcast plays, comes back after a pause, and is hung up on by a stop', async () => {
  let listeners = 0;
  const broadcast = (_, response) => {
    const second = wav(1000, (time) => sine(time) * 0.2, 48_000);
    const header = Buffer.from(second.subarray(0, HEADER));
    for (const size of [4, 40]) header.writeUInt32LE(0xffff_ffff, size);
    response.writeHead(200, { 'content-type': 'audio/wav' }).write(header);
    const timer = setInterval(() => response.write(second.subarray(HEADER)), 100);
    listeners++;
    response.on('close', () => {
      clearInterval(timer);
      listeners--;
    });
  };
  const { page, after } = await setUp({ '/radio.wav': broadcast });
  await after(() => {
    window.stream = audio.stream('/radio.wav').start();
  }, 0.2);
  expect(await page.evaluate('stream.totalDuration')).toBeGreaterThan(3_600_000);
  await after(() => stream.pause(), 0);
  // WebKitGTK takes this for a file of six hours in which it can seek, and then never finishes.
  if (engine !== 'webkit') await after(() => stream.resume(), 0.2);
  await after(() => stream.stop(), 0);
  await expect.poll(() => listeners, { timeout: 30_000 }).toBe(0);
});

test('begun while audio is locked, it keeps time, and joins at its place', async () => {
  const { page, click } = await setUp({}, { locked: true });
  await page.evaluate(() => {
    window.clock = cueline.createManualClock();
    window.stream = audio.stream('/long.wav').start({ clock });
  });
  await page.waitFor(() => stream.totalDuration);
  await page.evaluate(() => clock.advance('125s'));
  await click();
  await page.waitFor(() => hears(0.6));
  page.problems = page.problems.filter((problem) => !problem.includes('not allowed to start'));
});

test('an element that is refused leave to play tries again at the next gesture', async () => {
  const { page, click } = await setUp();
  await page.evaluate(() => {
    window.stream = audio.stream('/long.wav').start();
    // As Safari does until the element has been asked within a gesture.
    addEventListener('pointerdown', () => delete elements[0].play, true);
    elements[0].play = async () => {
      window.refused = true;
      throw new DOMException('', 'NotAllowedError');
    };
  });
  await page.waitFor(() => window.refused);
  await click();
  await page.waitFor(() => hears(0.2));
});

test('a missing, empty or undecodable file fails it, with the URL', async () => {
  const routes = {
    '/missing.wav': (_, response) => response.writeHead(404).end(),
    '/empty.wav': (_, response) => response.end(),
    '/text.wav': (_, response) => response.end('<!doctype html>'.repeat(100)),
  };
  const { page } = await setUp(routes);
  for (const url of Object.keys(routes)) {
    const error = await page.evaluate(async (url) => {
      const { error } = await audio.stream(url).start().finished;
      return `${error.code}: ${error.message}`;
    }, url);
    expect(error).toContain(`load-failed: Cannot stream "${url}"`);
  }
  page.problems = page.problems.filter((problem) => !problem.includes('404'));
});

test('an offline context is refused by name', async () => {
  const page = await open();
  const message = await page.evaluate(async () => {
    const { stream } = cueline.createAudio({ context: new OfflineAudioContext(1, 100, 48_000) });
    return (await stream('/long.wav').start().finished).error.message;
  });
  expect(message).toContain('Use a live AudioContext');
});
