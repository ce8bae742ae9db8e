// Machines, queues and scopes, as steps that run other steps.
import { inTurn, scheduled, succeeds, together, whateverFails } from '../endings.ts';
import { lib } from '../library.ts';

/** A machine takes a failure as one more way on. */
const forgiven = (endings) => endings.map(({ time }) => succeeds(time));

const playing = (step, next) => ({ run: () => step, onDone: next, onError: next });

/** A step that opens a queue or a scope with `open`, and has `start` start `steps` in it, and waits. */
const hosting = (world, steps, open, start) =>
  lib.script(function* ({ signal }) {
    const host = world.track(open({ ...world.waitedForOptions, signal }));
    try {
      const waits = steps.map((step) => () => start(host, () => step));
      yield* lib.parallel(waits, { keepGoing: true });
    } finally {
      host.stop();
    }
  });

class Farewell extends lib.AbstractState {
  enterState() {
    this.stateMachine.stop();
  }
}

export const hosts = {
  machine: {
    steps: 'many',
    build(steps, spec, world) {
      const states = { ...steps.map((step, index) => playing(step, `${index + 1}`)) };
      states[steps.length] = { final: true, enter: world.effect(spec) };
      const definition = lib.defineMachine({ initial: '0', on: { poke: '0' }, states });
      return world.track(lib.createMachine(definition, world.options)).asCommand();
    },
    ending: (endings) => inTurn(forgiven(endings)),
  },
  'machine with regions and a timer': {
    steps: 2,
    build(steps, { ms, patience = ms * 3 + 1 }, world) {
      const regions = steps.map((step) => ({
        initial: 'busy',
        states: { busy: playing(step, 'idle'), idle: { final: true } },
      }));
      const after = patience < Infinity ? { [patience]: 'over' } : {};
      const states = {
        both: { parallel: true, states: { ...regions }, onDone: 'over', after },
        over: { final: true },
      };
      return world.track(lib.createMachine({ initial: 'both', states }, world.options)).asCommand();
    },
    ending: (endings, { ms, patience = ms * 3 + 1 }) =>
      succeeds(Math.min(patience, together(forgiven(endings)).time)),
  },
  'machine of classes': {
    steps: 1,
    levels: 5,
    build([step], _, world) {
      const machine = world.track(lib.StateMachine.create(world.options));
      const intro = lib.CommandableState.create('intro');
      intro.addCommand([lib.recover(step, () => {}), lib.CallTransition.create(intro, 'next')]);
      intro.addTransition('next', 'outro');
      for (const state of [intro, new Farewell('outro'), lib.SimpleState.create('spare')]) {
        machine.addState(state);
      }
      return lib.serial([machine.asCommand()]);
    },
    ending: ([{ time }]) => succeeds(time),
  },
  queue: {
    steps: 'many',
    levels: 2,
    lends: true,
    build: (steps, { ms, times }, world) =>
      hosting(
        world,
        steps,
        (options) => new lib.CommandQueue({ ...options, concurrency: times, interval: ms }),
        (queue, step) => queue.add(step),
      ),
    // A clean-up keeps its job's place, and the reference model's clean-ups take no time.
    ending: (endings, { ms, times }) => whateverFails(scheduled(endings, times, ms)),
  },
  'queue in a scope': {
    steps: 'many',
    levels: 2,
    lends: true,
    build: (steps, _, world) =>
      hosting(
        world,
        steps,
        (options) => {
          const scope = world.track(lib.createScope(options));
          const queue = new lib.CommandQueue({ scope });
          return Object.assign(queue, { stop: scope.stop });
        },
        (queue, step) => queue.add(step),
      ),
    ending: (endings) => whateverFails(scheduled(endings, 1)),
  },
  'job that is requeued': {
    steps: 1,
    lends: true,
    build: ([step], { ms, times }, world) =>
      lib.call(({ signal }) =>
        world.sharedQueue.add(() => step, {
          signal,
          retry: { attempts: times, delay: ms, requeue: true },
        }),
      ),
    ending: ([attempt], { ms, times }) =>
      attempt.ok ? attempt : { time: attempt.time * times + ms * (times - 1), ok: false },
  },
  scope: {
    steps: 'many',
    levels: 2,
    lends: true,
    build: (steps, _, world) =>
      hosting(world, steps, lib.createScope, (scope, step) => scope.spawn(step)),
    ending: whateverFails,
  },
  run: {
    steps: 1,
    lends: true,
    framed: true,
    build: ([step], _, world) =>
      lib.call(({ signal }) =>
        world.awaited(lib.run(() => step, { ...world.waitedForOptions, signal })),
      ),
    ending: ([ending]) => ending,
  },
};
