import { warnOfSurplus } from '../errors/mistakes.js';
import { checkChoice, checkOptions, refuse } from '../errors/refuse.js';
import { toFiniteTime } from '../time/duration.js';
import { duck } from './duck.js';
import { type Envelope, type Mix, toMix } from './mix.js';
import { Mixer } from './output/mixer.js';
import { Output } from './output/output.js';
import { SoundCommand } from './sound.js';
import { Library } from './sources/library.js';
import { Load, toUrl } from './sources/load.js';
import { Recording } from './sources/recording.js';
import { Tone } from './sources/tone.js';
import { Stream } from './stream/stream.js';
import type { AudioEngine, AudioOptions, BusOptions, MixOptions } from './types.js';

const SHARED_OPTIONS = ['volume', 'pan', 'bus', 'fadeIn', 'fadeOut', 'release'];
const SESSIONS = ['auto', 'ambient', 'playback', 'transient', 'transient-solo', 'play-and-record'];

/** Room for a frame or two of lateness and a step of the audio clock, yet quick enough for a click. */
const DEFAULT_LOOKAHEAD = 50;
const AS_RECORDED: Envelope = { volume: 1, fadeIn: 0, fadeOut: 0 };
/** Three such tones at once do not clip, and neither end of one clicks. */
const NOTE: Envelope = { volume: 0.3, fadeIn: 5, fadeOut: 30 };

/** The context that `options` give, by itself or as that of the destination. */
function givenContext({ context, destination }: AudioOptions): BaseAudioContext | undefined {
  if (context !== undefined && typeof context?.createGain !== 'function') {
    refuse('context', context, 'an AudioContext or an OfflineAudioContext');
  }
  if (destination === undefined) return context;
  return destination?.context && destination.context === (context ?? destination.context)
    ? destination.context
    : refuse('destination', destination, "an AudioNode of the engine's context");
}

function setSession(type: string): void {
  const { audioSession } = (globalThis.navigator ?? {}) as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = type;
}

/**
 * Makes an audio engine. It makes no `AudioContext` until one is needed, and where there is none its
 * sounds keep their time in silence.
 *
 * @example
 * const audio = createAudio();
 * serial([audio.tone({ frequency: 440 }), audio.sound('/hit.wav', { bus: 'effects' })]).start();
 */
export function createAudio(options: AudioOptions = {}, ...surplus: []): AudioEngine {
  warnOfSurplus(surplus, 'createAudio({ context })');
  if ('createGain' in checkOptions(options)) {
    refuse('options', options, 'an object such as { context }');
  }
  checkOptions(options, ['context', 'destination', 'lookahead', 'session']);
  const { destination, lookahead = DEFAULT_LOOKAHEAD, session } = options;
  const given = givenContext(options);
  const delay = toFiniteTime('lookahead', lookahead) / 1000;
  if (session !== undefined) setSession(checkChoice('session', session, SESSIONS));
  const mixer = new Mixer();
  const { master } = mixer;
  const library = new Library(() => open()?.context);
  let output: Output | undefined;

  function open(): Output | undefined {
    if (output) return output;
    const context = given ?? (typeof AudioContext === 'function' ? new AudioContext() : undefined);
    output = context && new Output(context, context === given, destination, delay);
    return output;
  }

  function mixOf(mixOptions: MixOptions, defaults: Envelope): Mix {
    const { bus = master } = mixOptions;
    return toMix(mixOptions, defaults, mixer.find(bus));
  }

  return {
    get context() {
      return given ?? output?.context;
    },
    master,
    bus: (name: string, busOptions?: BusOptions) => mixer.configure(name, busOptions),
    tone(toneOptions = {}, ...surplus: []) {
      warnOfSurplus(surplus, 'tone({ frequency, duration })');
      const tone = new Tone(
        checkOptions(toneOptions, ['frequency', 'duration', 'type', ...SHARED_OPTIONS]),
      );
      return new SoundCommand(tone, mixOf(toneOptions, NOTE), open);
    },
    sound(source, soundOptions = {}, ...surplus: []) {
      warnOfSurplus(surplus, 'sound(url, { volume })');
      const recording = new Recording(
        source,
        checkOptions(soundOptions, ['rate', 'loop', 'clip', ...SHARED_OPTIONS]),
        library,
      );
      return new SoundCommand(recording, mixOf(soundOptions, AS_RECORDED), open);
    },
    stream(url, streamOptions = {}, ...surplus: []) {
      warnOfSurplus(surplus, 'stream(url, { volume })');
      const stream = new Stream(
        url,
        checkOptions(streamOptions, ['rate', 'loop', ...SHARED_OPTIONS]),
        open,
      );
      return new SoundCommand(stream, mixOf(streamOptions, AS_RECORDED), open);
    },
    duck(bus, step, duckOptions, ...surplus: []) {
      warnOfSurplus(surplus, 'duck(bus, serial([a, b]), { to, fade })');
      return duck(mixer.find(bus), step, duckOptions);
    },
    load(url, ...surplus: []) {
      warnOfSurplus(surplus, 'parallel(urls.map(load))');
      return new Load(toUrl(url), library);
    },
    unload: (url) => library.delete(toUrl(url)),
    unlock: async () => open()?.unlock() ?? false,
    async close() {
      const closing = output;
      output = undefined;
      library.clear();
      closing?.release();
      if (given || !closing || closing.context.state === 'closed') return;
      await (closing.context as AudioContext).close();
    },
  };
}
