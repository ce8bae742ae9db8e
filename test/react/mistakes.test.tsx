// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { wait } from 'cueline';
import {
  CuelineProvider,
  createMachineContext,
  useCommandPlayer,
  useLayoutMotion,
  usePresence,
  usePresenceList,
  useScope,
  useStateMachine,
} from 'cueline/react';
import { expect, test, vi } from 'vitest';
import { inBothModes } from './modes.js';

const boom = new Error('boom');
const still = { initial: 'a', states: { a: {} } };
const Shared = createMachineContext(still);
const noRef = { current: null };

// Each is rendered with `on`, and then without.
const CALLBACKS = {
  build: (fn) => useCommandPlayer(fn, { autoPlay: true }),
  onComplete: (fn) => useCommandPlayer(() => wait(0), { autoPlay: true, onComplete: fn }),
  enter: (fn, on) => usePresence(on, { enter: fn }),
  exit: (fn, on) => usePresence(on, { exit: fn }),
  onExited: (fn, on) => usePresence(on, { onExited: fn }),
  "a list's enter": (fn, on) => usePresenceList(on ? [1] : [], { enter: fn }),
  "a list's exit": (fn, on) => usePresenceList(on ? [1] : [], { exit: fn }),
};

const TAKERS = {
  useStateMachine: (options) => useStateMachine(still, options),
  useCommandPlayer: (options) => useCommandPlayer(() => [], options),
  useScope,
  usePresence: (options) => usePresence(true, options),
  usePresenceList: (options) => usePresenceList([], options),
  useLayoutMotion: (options) => useLayoutMotion(noRef, options),
};

inBothModes((kit) => {
  const FAILURES = {
    throws: () => {
      throw boom;
    },
    rejects: () => Promise.reject(boom),
  };

  for (const [how, fn] of Object.entries(FAILURES)) {
    test.each(Object.keys(CALLBACKS))(`onError hears once when %s ${how}`, async (name) => {
      const { rerender } = kit.renderHook((on) => CALLBACKS[name](fn, on), true);
      rerender(false);
      await act(async () => {});
      expect(kit.errors.splice(0).filter((error) => error === boom)).toHaveLength(1);
    });
  }

  test('a hook or a provider names an option that it does not have, once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const wrong = (name) => ({ [`${name}${kit.strict}`]: 1, left: undefined, timeScale: 2 });
    for (const [name, take] of Object.entries(TAKERS)) kit.renderHook(() => take(wrong(name)));
    kit.render(<CuelineProvider {...wrong('provider')} />);
    kit.render(<Shared.Provider {...wrong('shared')} />);
    expect(warn.mock.calls.map(([text]) => /Invalid option: "(\w+)"/.exec(text)[1])).toEqual(
      [...Object.keys(TAKERS), 'provider', 'shared'].map((name) => name + kit.strict),
    );
  });
});
