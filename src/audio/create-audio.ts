import { checkOptions, refuse } from '../errors/refuse.js';
import { toFiniteTime } from '../time/duration.js';
import { type Envelope, type Mix, toMix } from './mix.js';
import { Bus } from './output/bus.js';
import { Output } from './output/output.js';
import { Sound } from './sound.js';
import { Library } from './sources/library.js';
import { Load, toUrl } from './sources/load.js';
import { Recording } from './sources/recording.js';
import { Tone } from './sources/tone.js';
import type { AudioEngine, AudioOptions, MixOptions } from './types.js';

const SHARED_OPTIONS = ['volume', 'pan', 'bus', 'fadeIn', 'fadeOut'];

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

/**
 * Makes an audio engine. It makes no `AudioContext` until one is needed, and where there is none its
 * sounds keep their time in silence.
 *
 * @example
 * const audio = createAudio();
 * serial([audio.tone({ frequency: 440 }), audio.sound('/hit.wav', { bus: 'effects' })]).start();
 */
export function createAudio(options: AudioOptions = {}): AudioEngine {
  if ('createGain' in checkOptions(options)) {
    refuse('options', options, 'an object such as { context }');
  }
  checkOptions(options, ['context', 'destination', 'lookahead']);
  const { destination, lookahead = DEFAULT_LOOKAHEAD } = options;
  const given = givenContext(options);
  const delay = toFiniteTime('lookahead', lookahead) / 1000;
  const master = new Bus('master');
  const buses = new Map([['master', master]]);
  const library = new Library(() => open()?.context);
  let output: Output | undefined;

  function open(): Output | undefined {
    if (output) return output;
    const context = given ?? (typeof AudioContext === 'function' ? new AudioContext() : undefined);
    output = context && new Output(context, destination, delay);
    return output;
  }

  function bus(name: string): Bus {
    if (typeof name !== 'string') refuse('bus', name, 'a name, or a bus of this engine');
    const found = buses.get(name) ?? new Bus(name, master);
    buses.set(name, found);
    return found;
  }

  function mixOf(mixOptions: MixOptions, defaults: Envelope): Mix {
    const { bus: route = master } = mixOptions;
    const own = route instanceof Bus && buses.get(route.name) === route;
    return toMix(mixOptions, defaults, own ? route : bus(route as string));
  }

  return {
    get context() {
      return given ?? output?.context;
    },
    master,
    bus,
    tone(toneOptions = {}) {
      const tone = new Tone(
        checkOptions(toneOptions, ['frequency', 'duration', 'type', ...SHARED_OPTIONS]),
      );
      return new Sound(tone, mixOf(toneOptions, NOTE), open);
    },
    sound(source, soundOptions = {}) {
      const recording = new Recording(
        source,
        checkOptions(soundOptions, ['rate', 'loop', 'clip', ...SHARED_OPTIONS]),
        library,
      );
      return new Sound(recording, mixOf(soundOptions, AS_RECORDED), open);
    },
    load: (url) => new Load(toUrl(url), library),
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
