// @vitest-environment jsdom
// Mistakes are named, by every public function: by a CuelineError, or by a warning where the release
// accepted them.
import * as cueline from 'cueline';
import { describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/recorder.js';

const { CommandQueue, CuelineError, createAudio, createManualClock, pipeline, wait } = cueline;

const exported = { ...cueline };
const step = () => {};
const clock = createManualClock();
const chart = () => ({ initial: 'a', states: { a: {} } });
const machine = () => cueline.createMachine(chart(), { clock });
const queue = () => new CommandQueue({ clock });
const stream = { on() {}, destroy() {} };

// Stand-ins in a list of arguments, for the places that take something of that kind.
const STEP = Symbol('a step');
/** A command of known length. */
const TIMED = Symbol('a timed command');
const STEPS = Symbol('a list of steps');
/** Options, of which an unknown one is refused. */
const OPTIONS = Symbol('options');
/** Options that the release did not check, of which an unknown one is warned of. */
const LAX_OPTIONS = Symbol('lax options');

/** Each exported function, with a full list of good arguments. */
const FUNCTIONS = {
  wait: [0],
  call: [step],
  serial: [STEPS, OPTIONS],
  parallel: [STEPS, OPTIONS],
  layers: [{}, OPTIONS],
  run: [STEP, LAX_OPTIONS],
  skip: [wait(0)],
  createScope: [OPTIONS],
  createClock: [OPTIONS],
  createManualClock: [],
  fallback: [STEPS],
  any: [STEPS],
  race: [STEPS],
  repeat: [STEP, OPTIONS],
  when: [STEP, STEP, STEP],
  retry: [STEP, OPTIONS],
  timeout: [STEP, 1],
  recover: [STEP, step],
  ensure: [STEP, STEP],
  script: [function* () {}],
  each: [[], step, OPTIONS],
  graph: [{}, OPTIONS],
  once: [STEP],
  background: [STEP],
  waitUntil: [step],
  everyFrame: [step],
  waitForEvent: [new EventTarget(), 'ping', step],
  fromCallback: [step],
  fromStream: [stream],
  gate: [],
  collect: [['a']],
  createMachine: [chart(), LAX_OPTIONS],
  defineMachine: [chart()],
  inspect: [wait(0)],
  formatTree: [cueline.inspect(wait(0))],
  tween: [{}, {}, OPTIONS],
  spring: [{}, {}, OPTIONS],
  animate: [{ current: null }, {}, OPTIONS],
  timeline: [STEPS, OPTIONS],
  at: [0, step],
  label: ['top'],
  drag: [{ current: null }, OPTIONS],
  inertia: [{ x: 0 }, { x: { velocity: 1 } }, OPTIONS],
  scrub: [TIMED, OPTIONS],
  waitForVisible: [{ current: null }, OPTIONS],
  flip: [[], step, OPTIONS],
  createAudio: [OPTIONS],
  pipeline: [[], OPTIONS],
  throttle: [step, 1, LAX_OPTIONS],
  debounce: [step, 1, LAX_OPTIONS],
};

/** The classes that take options. The others take what their short forms do. */
const CLASSES = {
  CommandQueue: [OPTIONS],
  SerialCommandEnumerator: [OPTIONS],
  ParallelCommandEnumerator: [OPTIONS],
  CommandPlayer: [OPTIONS],
  StateMachine: [LAX_OPTIONS],
};

/** The methods that take a step, options, or so much that a further argument is likely. */
const METHODS = [
  ['command', () => wait(0), { start: [LAX_OPTIONS] }],
  ['series', () => cueline.serial([]), { addCommand: [STEPS], insert: [STEPS, 0] }],
  ['scope', () => cueline.createScope({ clock }), { spawn: [STEP] }],
  ['machine', machine, { start: [LAX_OPTIONS], send: ['go', {}], asCommand: [LAX_OPTIONS] }],
  [
    'audio',
    createAudio,
    {
      tone: [OPTIONS],
      sound: ['/a.mp3', OPTIONS],
      stream: ['/a.mp3', OPTIONS],
      duck: ['music', STEP, OPTIONS],
      load: ['/a.mp3'],
    },
  ],
  ['queue', queue, { add: [STEP, OPTIONS], on: ['idle', step], subscribe: [step], idle: [] }],
  [
    'pipeline',
    () => pipeline([]),
    {
      ...Object.fromEntries(
        ['map', 'filter', 'tap', 'find', 'some', 'every'].map((name) => [name, [step]]),
      ),
      flat: [],
      delay: [1],
      branch: [step, step, step],
      toArray: [],
      reduce: [step, 0],
      into: [queue()],
    },
  ],
];

const calls = [
  ...Object.entries(FUNCTIONS).map(([name, args]) => ({ name, args, call: exported[name] })),
  ...Object.entries(CLASSES).map(([name, args]) => ({
    name: `new ${name}`,
    args,
    call: (...given) => new exported[name](...given),
  })),
  ...METHODS.flatMap(([owner, make, methods]) =>
    Object.entries(methods).map(([method, args]) => ({
      name: `${owner}.${method}`,
      args,
      call: (...given) => make()[method](...given),
    })),
  ),
];

const good = () => ({
  [STEP]: step,
  [TIMED]: wait(1),
  [STEPS]: [step],
  [OPTIONS]: {},
  [LAX_OPTIONS]: {},
});
const filled = (args, changes = {}) =>
  args.map((arg, at) => changes[at] ?? (typeof arg === 'symbol' ? good()[arg] : arg));

/** All that the library says about `action`. */
function saidAbout(action) {
  const said = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => said.push(message));
  try {
    action();
  } catch (error) {
    if (!(error instanceof CuelineError)) throw error;
    said.push(error.message);
  }
  return said.join('\n');
}

test('the tables hold every exported function', () => {
  const functions = Object.keys(cueline).filter((name) => /^(?!ease)[a-z]/.test(name));
  expect(Object.keys(FUNCTIONS).sort()).toEqual(functions.sort());
});

describe.each(calls)('$name', ({ name, args, call }) => {
  test('says nothing about good arguments', () => {
    expect(saidAbout(() => call(...filled(args)))).toBe('');
  });

  // A warning is given once for each message, so each case has words of its own.
  test('names an argument too many', () => {
    expect(saidAbout(() => call(...filled(args), `spare for ${name}`))).toContain('spare for');
  });

  for (const [at, arg] of args.entries()) {
    const callWith = (value) => call(...filled(args, { [at]: value }));
    if (arg === OPTIONS) {
      test('refuses an option that it does not have, by name', () => {
        expect(thrownBy(() => callWith({ onComplete: step }))).toMatchObject({
          code: 'invalid-argument',
          message: expect.stringContaining('Invalid option: "onComplete". Use "'),
        });
        expect(callWith({ onComplete: undefined })).toBeDefined();
      });
    }
    if (arg === LAX_OPTIONS) {
      test('warns of an option that it does not have, and goes on', () => {
        let result;
        const said = saidAbout(() => (result = callWith({ clock, [`clok of ${name}`]: clock })));
        expect(said).toContain(`Invalid option: "clok of ${name}". Use "`);
        expect(result).toBeDefined();
      });
    }
    if (arg === STEP || arg === STEPS || arg === TIMED) {
      test.each([
        ['a promise', Promise.resolve()],
        ['a number', 500],
        ['a machine', machine()],
        ['a pipeline with no ending', pipeline([])],
      ])(`refuses %s as argument ${at + 1}`, (_, wrong) => {
        const error = thrownBy(() => callWith(arg === STEPS ? [wrong] : wrong));
        expect(error.code).toBe('invalid-step');
      });
    }
  }
});

test.each([
  ['key of node "b": "need"', () => cueline.graph({ a: step, b: { need: ['a'], run: step } })],
  ['graph: [object Map]', () => cueline.graph(new Map([['a', step]]))],
  ['graph: [object Object]', () => cueline.graph(cueline.serial([step]))],
  ['key of rate: "burst"', () => new CommandQueue({ rate: { count: 1, per: 1, burst: 2 } })],
  ['Use race([a, b])', () => cueline.race(wait(1), wait(2))],
  ['Use reduce(fn, initial)', () => pipeline([1]).reduce(step)],
  ['Use queue.add(step, { retry })', () => cueline.retry(queue().add(step))],
  ['Use repeat(() => queue.add(step), count)', () => cueline.repeat(queue().add(step), 2)],
  ['Use script(', () => cueline.serial([function* () {}]).start()],
  ['option: "atempts"', () => queue().add(step, { retry: { atempts: 2 } })],
])('a mistake is named with the words %s', (words, mistake) => {
  expect(saidAbout(mistake)).toContain(words);
});

test('a function that is handed to `map` is not told of the index', () => {
  expect(saidAbout(() => [step, step].map(cueline.once).map(cueline.background))).toBe('');
});

/** The names of the methods that `subject` has from its own class. */
const methodsOf = (subject) =>
  Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(subject)))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);

describe.each([
  ['a command', () => wait(0), ['start', 'stop', 'pause', 'resume', 'destroy', 'seek', 'reverse']],
  ['a machine', machine, ['send', 'start', 'stop', 'pause', 'resume', 'can', 'matches']],
  ['a queue', queue, methodsOf(queue())],
  ['a pipeline', () => pipeline([]), methodsOf(pipeline([]))],
])('taken off %s', (_, make, methods) => {
  test.each(methods)('%s works, or says that it has lost its `this`', (name) => {
    const { [name]: method } = make();
    expect(saidAbout(() => method(name === 'start' ? { clock } : 'a'))).toMatch(/^$|"this" of/);
  });
});

test('the `open` of a gate and the `put` of a collector work unbound', async () => {
  const [gate, parts] = [cueline.gate(), cueline.collect(['a'])];
  const [{ open }, { put }] = [gate, parts];
  const both = cueline.run(cueline.parallel([gate, parts]));
  open(1);
  put('a', 2);
  expect(await both).toEqual([1, { a: 2 }]);
});
