// Steps that have no children: time, functions, and waits for the outside.
import { EventEmitter } from 'node:events';
import { succeeds } from '../endings.ts';
import { lib } from '../library.ts';

export const takesItsTime = (_, { ms }) => succeeds(ms);
const instant = () => succeeds(0);
const takesAFrame = (_, { ms }) => succeeds(Math.max(1, ms));

/** `waiter`, beside a step that calls `answer` after `ms`. */
export const answered = (waiter, ms, answer) =>
  lib.parallel([waiter, lib.serial([lib.wait(ms), () => void answer()])]);

/** A user's own command, which counts the runs that it has open. */
class Own extends lib.AbstractCommand {
  constructor(spec, world) {
    super();
    Object.assign(this, { ms: Math.max(1, spec.ms), effect: world.effect(spec), world });
  }

  onStart() {
    this.left = this.ms;
    this.release = this.world.acquire();
  }

  onUpdate(dt) {
    this.left -= dt;
    if (this.left > 0) return;
    this.release();
    this.complete();
    this.effect();
  }

  onStop() {
    this.release();
    this.effect();
  }
}

export const leaves = {
  wait: { build: (_, { ms }) => lib.wait(ms), ending: takesItsTime },
  WaitForTime: { build: (_, { ms }) => lib.WaitForTime.create(ms), ending: takesItsTime },
  NullCommand: { build: () => lib.NullCommand.create(), ending: instant },
  call: { build: (_, spec, world) => lib.call(world.effect(spec)), ending: instant },
  'call that makes a command': {
    build(_, spec, world) {
      const effect = world.effect(spec);
      return lib.call(() => lib.serial([lib.wait(spec.ms), effect]));
    },
    ending: takesItsTime,
  },
  failure: {
    build: (_, { ms }, world) => lib.serial([lib.wait(ms), world.fail]),
    ending: (_, { ms }) => ({ time: ms, ok: false }),
  },
  promise: {
    framed: true,
    build: (_, { ms, flag }, world) =>
      lib.call(async ({ signal }) => {
        await world.sleep(ms, signal);
        if (flag) world.fail();
      }),
    ending: (_, { ms, flag }) => ({ time: ms, ok: !flag }),
  },
  AbstractCommand: {
    framed: true,
    build: (_, spec, world) => new Own(spec, world),
    ending: takesAFrame,
  },
  waitUntil: {
    framed: true,
    build(_, { ms }, { clock }) {
      let due = 0;
      return lib.serial([() => (due = clock.now + ms), lib.waitUntil(() => clock.now >= due)]);
    },
    ending: takesItsTime,
  },
  everyFrame: {
    framed: true,
    build: (_, { ms }) => lib.everyFrame((_dt, elapsed) => elapsed < Math.max(1, ms)),
    ending: takesAFrame,
  },
  waitForEvent: {
    build: (_, { ms }, world) =>
      lib.call(() => {
        const emitter = new EventEmitter();
        emitter.on('newListener', (type) => {
          if (type === 'ping') emitter.once('removeListener', world.acquire());
        });
        return answered(lib.waitForEvent(emitter, 'ping'), ms, () => emitter.emit('ping'));
      }),
    ending: takesItsTime,
  },
  fromCallback: {
    awaited: true,
    build: (_, { ms }, world) => lib.fromCallback((done) => world.setTimer(ms, done)),
    ending: takesItsTime,
  },
  fromStream: {
    awaited: true,
    build: (_, { ms }, world) =>
      lib.fromStream(() => {
        const stream = Object.assign(new EventEmitter(), { readable: true });
        stream.destroy = world.setTimer(Math.max(1, ms), () => stream.emit('end'));
        return stream;
      }),
    ending: takesAFrame,
  },
  gate: {
    build(_, { ms }) {
      const gate = lib.gate();
      return answered(gate, ms, () => gate.open());
    },
    ending: takesItsTime,
  },
  collect: {
    build(_, { ms }) {
      const parts = lib.collect(['a', 'b']);
      return answered(parts, ms, () => [parts.put('a', 1), parts.put('b', 2)]);
    },
    ending: takesItsTime,
  },
  'throttle and debounce': {
    build: (_, { ms, flag }, world) =>
      lib.fromCallback((done) => {
        const limited = (flag ? lib.throttle : lib.debounce)(
          (last) => last && done(),
          ms,
          world.options,
        );
        limited(false);
        limited(true);
        return limited.cancel;
      }),
    // Even a delay of 0 waits for the clock's next step.
    framed: true,
    ending: (_, { ms }) => (ms > 0 ? succeeds(ms) : undefined),
  },
};
