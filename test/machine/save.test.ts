import { readFileSync } from 'node:fs';
import { CuelineError, createMachine, defineMachine, wait } from 'cueline';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';
import { charts, EVENTS, toDefinition } from './charts.js';

const text = readFileSync('test/machine/fixtures/saved-v1.json', 'utf8');
const fixture = JSON.parse(text);

const game = defineMachine({
  context: { player: 'Zoë', score: 1200.5, items: ['key', null] },
  initial: 'playing',
  on: { enrage: 'playing.boss.angry', pause: 'paused' },
  states: {
    playing: {
      history: 'deep',
      initial: 'maze',
      states: { maze: {}, boss: { initial: 'calm', states: { calm: {}, angry: {} } } },
    },
    paused: { after: { 100: { update: () => ({ score: 1200.5 }) }, '1 min': 'playing' } },
  },
});

describe('version 1', () => {
  test('is what save writes', () => {
    const { options, clock } = recorder();
    const machine = createMachine(game, options).start();
    machine.send('enrage');
    machine.send('pause');
    clock.advance(250);
    expect(machine.save()).toEqual(fixture);
    machine.stop();
    clock.advance(250);
    expect(machine.save()).toEqual(fixture);
  });

  test.each([fixture, text, `\uFEFF${text}`, text.replace('1 min', '60s')])(
    'restores from data and from text (%#)',
    (restore) => {
      const { options, clock } = recorder();
      const machine = createMachine({ ...game, context: { added: 1 } }, options).start({ restore });
      expect(machine.context).toEqual({ ...fixture.context, added: 1 });
      clock.advance(59_749);
      expect([machine.state, machine.save().after[0].left]).toEqual(['paused', null]);
      clock.advance(1);
      expect(machine.state).toBe('playing.boss.angry');
    },
  );
});

describe('version 1 with', () => {
  const restored = (name, options) =>
    createMachine({
      delays: { rest: 1 },
      initial: 'a',
      states: {
        a: { after: { rest: 'b' } },
        b: {
          enter: ({ event, send }) => send('entered', { by: event.type }),
          onAny: { update: ({ context, event }) => ({ log: [...(context.log ?? []), event] }) },
        },
      },
    }).start({ ...options, restore: readFileSync(`test/machine/fixtures/${name}.json`, 'utf8') });

  test('named delays restores', () => {
    const { options, clock } = recorder();
    const machine = restored('saved-v1-named-delay', options);
    clock.advance(650);
    expect(machine.state).toBe('a');
    clock.advance(0.5);
    expect(machine.state).toBe('b');
  });

  test('pending work restores', () => {
    expect(restored('saved-v1-pending').context.log).toEqual([
      { type: 'x', k: 1 },
      { type: 'entered', by: 'go' },
    ]);
  });
});

test('a restore starts run over, and does not call enter', () => {
  const { options, clock, log, mark } = recorder();
  const a = { enter: mark('enter'), run: () => [wait(100), mark('ran')] };
  const machine = createMachine({ initial: 'a', states: { a } }, options).start();
  clock.advance(60);
  machine.start({ restore: machine.save() });
  clock.advance(200);
  expect(log).toEqual(['enter@0', 'ran@160']);
});

test('a save from a listener has the timers that are about to start', () => {
  const machine = createMachine(game, recorder().options).start();
  const saves = [];
  machine.subscribe(() => saves.push(machine.save()));
  machine.send('pause');
  expect(saves[0].after.map(({ left }) => left)).toEqual([100, 60_000]);
});

test('a completed machine is restored as completed', () => {
  const definition = { initial: 'end', states: { end: { final: true } } };
  const restore = createMachine(definition).start().save();
  expect(createMachine(definition).start({ restore }).status).toBe('completed');
});

test('null starts afresh, as from an empty localStorage', () => {
  expect(createMachine(game).start({ restore: null }).state).toBe('playing.maze');
});

test('save, JSON and restore in the middle of a random run changes nothing that follows', () => {
  const actions = fc.array(fc.constantFrom(...EVENTS, 5, 10, 25), { minLength: 3, maxLength: 15 });
  const property = fc.property(charts, actions, actions, (chart, before, after) => {
    const [first, second] = [recorder(), recorder()];
    const play = (machine, { clock }, sequence) =>
      sequence.map((action) => {
        if (typeof action === 'number') clock.advance(action);
        else machine.send(action);
        return machine.save();
      });
    const original = createMachine(toDefinition(chart), first.options).start();
    play(original, first, before);
    const restore = JSON.parse(JSON.stringify(original.save()));
    const copy = createMachine(toDefinition(chart), second.options).start({ restore });
    expect(copy.getSnapshot()).toEqual(original.getSnapshot());
    expect(play(copy, second, after)).toEqual(play(original, first, after));
    expect([...first.errors, ...second.errors]).toEqual([]);
  });
  fc.assert(property, runs(300));
});

describe('bad saved data', () => {
  test.each([
    [text.slice(0, 60), /not whole JSON/],
    [{ version: 1, states: ['paused'] }, /saved after: undefined/],
    [{ ...fixture, version: 2 }, /version: 2/],
    [{ game: fixture }, /version: undefined. Use what save\(\) returned/],
    [{ ...fixture, states: ['pausd'] }, /"pausd".*mean "paused"/],
    [{ ...fixture, history: ['playing.bos'] }, /mean "playing.boss"/],
    [{ ...fixture, states: ['paused', 'playing.maze'] }, /either it or "paused"/],
    [{ ...fixture, states: [] }, /states/],
    [{ ...fixture, context: [] }, /context/],
    [{ ...fixture, after: [{ state: 'paused', delay: '100', left: -1 }] }, /time left: -1/],
    [text.replace('1 min', '1 mn'), /delay: "1 mn"/],
    [7, /data: 7/],
  ])('is named, and leaves the machine ready for a plain start (%#)', (restore, message) => {
    const enter = vi.fn();
    const machine = createMachine({ ...game, enter }, recorder().options);
    const before = machine.getSnapshot();
    const error = thrownBy(() => machine.start({ restore }));
    expect(error.code).toBe('invalid-save');
    expect(error.message).toMatch(message);
    expect(machine.getSnapshot()).toBe(before);
    expect(enter).not.toHaveBeenCalled();
    expect(machine.start().state).toBe('playing.maze');
  });

  test('a __proto__ key is only data', () => {
    const restore = text.replace('"player"', '"__proto__": { "admin": true }, "player"');
    const { options, clock } = recorder();
    const machine = createMachine(game, options).start({ restore });
    machine.send('pause');
    clock.advance(100);
    expect([machine.context.admin, {}.admin]).toEqual([undefined, undefined]);
    expect(JSON.stringify(machine.save().context)).toContain('"__proto__":{"admin":true}');
  });

  test('any damage gives a working machine or a CuelineError', () => {
    const paths = fc.constantFrom('', 'paused', 'playing', 'playing.boss', 'playing.maze', '100');
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), paths, fc.array(paths), fc.double());
    const replaced = fc.tuple(fc.nat(20), junk).map(([place, value]) => {
      let index = 0;
      return JSON.parse(text, (_, old) => (index++ === place ? value : old));
    });
    const spliced = fc
      .tuple(fc.nat(text.length), fc.nat(8), fc.string({ maxLength: 2 }))
      .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
    const endings = new Set();
    const property = fc.property(fc.oneof(replaced, spliced), (restore) => {
      const { options, clock, errors } = recorder();
      const machine = createMachine(game, options);
      try {
        machine.start({ restore });
        endings.add('restored');
      } catch (error) {
        expect(error).toBeInstanceOf(CuelineError);
        expect([error.code, machine.status]).toEqual(['invalid-save', 'idle']);
        endings.add('refused');
        machine.start();
      }
      clock.advance(60_000);
      expect(machine.state).toMatch(/^(paused|playing\.(maze|boss\.(calm|angry)))$/);
      expect(machine.start({ restore: machine.save() }).status).toBe('running');
      expect(errors).toEqual([]);
    });
    fc.assert(property, runs(1000));
    expect(endings.size).toBe(2);
  });
});

describe('context that JSON would lose', () => {
  const saveOf = (context) => createMachine({ context, initial: 'a', states: { a: {} } }).save();
  const cycle = { list: [] };
  cycle.list.push(cycle);

  test.each([
    [{ user: { greet() {} } }, 'context.user.greet'],
    [{ seen: new Map() }, 'context.seen'],
    [{ when: [new Date()] }, 'context.when[0]'],
    [{ holes: [undefined] }, 'context.holes[0]'],
    [{ ratio: Number.NaN }, 'context.ratio'],
    [{ big: 1n }, 'context.big'],
    [{ player: new (class Player {})() }, 'context.player'],
    [{ cycle }, 'context.cycle.list[0]'],
  ])('is refused with its path (%#)', (context, path) => {
    const error = thrownBy(() => saveOf(context));
    expect(error.code).toBe('unsaveable');
    expect(error.message).toContain(`${path} `);
  });

  test('a value that is used twice is no cycle, and the save is a copy', () => {
    const shared = Object.assign(Object.create(null), { n: 1 });
    const { context } = saveOf({ a: shared, b: shared });
    shared.n = 2;
    expect(context).toEqual({ a: { n: 1 }, b: { n: 1 } });
  });

  test('a field that has been set to undefined comes back so', () => {
    const clear = { update: () => ({ user: undefined }) };
    const definition = {
      context: { user: 'guest' },
      initial: 'a',
      states: { a: { on: { clear } } },
    };
    const machine = createMachine(definition).start();
    machine.send('clear');
    const restore = JSON.stringify(machine.save());
    expect(createMachine(definition).start({ restore }).context.user).toBeUndefined();
  });
});

test('one save opens alike each time, whatever is done to the context in between', () => {
  const machine = createMachine(game).start();
  const restore = machine.save();
  machine.start({ restore }).context.items.push('gem');
  expect(machine.start({ restore }).context.items).toEqual(['key', null]);
});

test('what a program has put in a save, and JSON cannot hold, is taken as it is', () => {
  const added = { since: new Date(0), player: undefined };
  const { context } = createMachine(game).start({ restore: { ...fixture, context: added } });
  expect(context.since).toBe(added.since);
  expect(context.player).toBeUndefined();
});
