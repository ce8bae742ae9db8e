// Plays 32 beats on a live AudioContext, records them with an AudioWorklet, and prints how far
// their spacing strays: `npm run bench:audio`.
import { openBenchPage } from './serve.js';

const BEATS = 32;
const SPACING = 125;
const TARGET = 2;
/** The most milliseconds for which a frame blocks the main thread, in the busy run. */
const BUSY = 20;

/**
 * Posts the frame of each sample that breaks a silence. It counts frames itself, because a block's
 * `currentFrame` can lag in Chromium, which splits a beat in two.
 */
const RECORDER = `registerProcessor('recorder', class extends AudioWorkletProcessor {
  last = -Infinity;
  rendered = 0;
  process([[samples = []]]) {
    for (let index = 0; index < samples.length; index++) {
      if (samples[index] === 0) continue;
      const frame = this.rendered + index;
      if (frame - this.last > 128) this.port.postMessage(frame);
      this.last = frame;
    }
    this.rendered += 128;
    return true;
  }
});`;

/** Runs in the page. Returns the time of each beat that was heard, in milliseconds. */
async function record({ beats, spacing, busy, plain, processor }) {
  const { createAudio, run, serial, wait } = await import('/dist/src/index.js');
  const context = new AudioContext();
  await context.audioWorklet.addModule(
    URL.createObjectURL(new Blob([processor], { type: 'text/javascript' })),
  );
  const recorder = new AudioWorkletNode(context, 'recorder');
  const heard = [];
  recorder.port.onmessage = ({ data }) => heard.push((data * 1000) / context.sampleRate);
  recorder.connect(context.destination);
  const click = context.createBuffer(1, context.sampleRate / 100, context.sampleRate);
  click.getChannelData(0).fill(0.5);
  const audio = createAudio({ destination: recorder });
  await audio.unlock();
  await run(wait(500));

  let frame;
  const block = () => {
    const until = performance.now() + Math.random() * busy;
    while (performance.now() < until);
    frame = requestAnimationFrame(block);
  };
  const startNow = () => {
    const source = new AudioBufferSourceNode(context, { buffer: click });
    source.connect(recorder);
    source.start();
  };
  const beat = plain
    ? [startNow, wait(spacing)]
    : [audio.sound(click), wait(spacing - click.duration * 1000)];
  if (busy > 0) block();
  await run(serial(beat, { loop: beats }));
  cancelAnimationFrame(frame);
  await run(wait(300));
  await context.close();
  return heard;
}

const { page, close } = await openBenchPage(['--autoplay-policy=no-user-gesture-required']);
try {
  console.log(
    `${BEATS} beats, ${SPACING} ms apart, in Chromium ${page.context().browser().version()}`,
  );
  console.log(`The target is a worst spacing error within ${TARGET} ms.`);
  const rows = {};
  for (const [name, settings] of Object.entries({
    'Cueline, idle page': { busy: 0 },
    [`Cueline, frames of up to ${BUSY} ms`]: { busy: BUSY },
    'source.start() on the beat, idle page': { busy: 0, plain: true },
    [`source.start() on the beat, frames of up to ${BUSY} ms`]: { busy: BUSY, plain: true },
  })) {
    const heard = await page.evaluate(record, {
      beats: BEATS,
      spacing: SPACING,
      processor: RECORDER,
      ...settings,
    });
    const errors = heard.slice(1).map((time, index) => Math.abs(time - heard[index] - SPACING));
    const mean = errors.reduce((sum, error) => sum + error, 0) / errors.length;
    rows[name] = {
      'beats heard': heard.length,
      'worst error (ms)': Number(Math.max(...errors).toFixed(3)),
      'mean error (ms)': Number(mean.toFixed(3)),
    };
  }
  console.table(rows);
} finally {
  await close();
}
