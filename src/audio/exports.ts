export { type AudioEngine, createAudio, type ToneOptions } from './create-audio.js';
