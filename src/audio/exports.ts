export { createAudio } from './create-audio.js';
export type { AudioBus, AudioEngine, AudioOptions, SoundOptions, ToneOptions } from './types.js';
