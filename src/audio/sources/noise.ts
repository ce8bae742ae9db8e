/** Long enough that the ear does not find the loop. */
const SECONDS = 2;

let buffers: WeakMap<BaseAudioContext, AudioBuffer> | undefined;

/** White noise to loop, made once for a context. It is seeded, so a render can be repeated. */
export function noiseFor(context: BaseAudioContext): AudioBuffer {
  buffers ??= new WeakMap();
  let buffer = buffers.get(context);
  if (buffer) return buffer;
  buffer = context.createBuffer(1, SECONDS * context.sampleRate, context.sampleRate);
  const samples = buffer.getChannelData(0);
  // Marsaglia's 32-bit xorshift.
  let state = 0x2545f491;
  for (let index = 0; index < samples.length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    samples[index] = state / 2 ** 31;
  }
  buffers.set(context, buffer);
  return buffer;
}
