// Renders through an OfflineAudioContext on a manual clock, and reads the samples.
import { setUpBrowser } from '../support/harness.js';

/** Samples in a millisecond, in the default lookahead, and in the fade that hides a cut. */
export const MS = 48;
export const LOOKAHEAD = 50 * MS;
export const DECLICK = 5 * MS;

/** Runs in the page. */
function installStudio() {
  window.studio = ({ sampleRate = 48_000, channels = 1, seconds = 1, ...options } = {}) => {
    const context = new OfflineAudioContext(channels, seconds * sampleRate, sampleRate);
    const buffer = (milliseconds, valueAt) => {
      const made = context.createBuffer(1, (milliseconds * sampleRate) / 1000, sampleRate);
      made.copyToChannel(
        Float32Array.from({ length: made.length }, (_, i) => valueAt(i)),
        0,
      );
      return made;
    };
    return {
      ...window.cueline,
      context,
      clock: window.cueline.createManualClock(),
      audio: window.cueline.createAudio({ context, ...options }),
      buffer,
      flat: (milliseconds) => buffer(milliseconds, () => 1),
      // Each sample tells its own position.
      counter: (milliseconds) => buffer(milliseconds, (index) => (index + 1) / 65_536),
    };
  };
}

/** Gives `render(scene, options)`, which plays `scene` in a page and returns one channel's samples. */
export function setUpStudio() {
  const open = setUpBrowser();
  return async function render(scene, { channel = 0, input, ...options } = {}) {
    const page = await open(undefined, { before: installStudio, shared: true });
    const encoded = await page.evaluate(`(async () => {
      const kit = studio(${JSON.stringify(options)});
      await (${scene})(kit, ${JSON.stringify(input)});
      const samples = (await kit.context.startRendering()).getChannelData(${channel});
      return btoa(Array.from(new Uint8Array(samples.buffer), (b) => String.fromCharCode(b)).join(''));
    })()`);
    return new Float32Array(Uint8Array.from(Buffer.from(encoded, 'base64')).buffer);
  };
}

export const at = (milliseconds) => LOOKAHEAD + milliseconds * MS;
export const positionIn = (sample) => sample * 65_536 - 1;
export const peak = (samples) =>
  samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
export const steepest = (samples) =>
  peak(samples.subarray(1).map((sample, i) => sample - samples[i]));
export const lastHeard = (samples) => samples.findLastIndex((sample) => sample !== 0);

/** The index of each sample that breaks a silence of at least `gap` samples. */
export function onsets(samples, gap = 100) {
  const found = [];
  let last = -Infinity;
  for (const [index, sample] of samples.entries()) {
    if (Math.abs(sample) < 1e-6) continue;
    if (index - last > gap) found.push(index);
    last = index;
  }
  return found;
}

/** The frequency of a sine, from its rising zero crossings. */
export function pitch(samples) {
  const rises = [...samples.keys()].filter((i) => samples[i] <= 0 && samples[i + 1] > 0);
  return ((rises.length - 1) * 48_000) / (rises.at(-1) - rises[0]);
}
