// Random trees, random actions from outside and from inside callbacks, and the guarantees checked
// after each action.
import {
  AbstractCommand,
  CuelineError,
  call,
  createManualClock,
  layers,
  parallel,
  serial,
  wait,
} from 'cueline';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runs } from '../support/runs.js';

const ACTIONS = {
  start: ({ command }, _, world) => command.start(world.options),
  stop: ({ command }) => command.stop(),
  pause: ({ command }) => command.pause(),
  resume: ({ command }) => command.resume(),
  destroy: ({ command }, amount) => amount < 10 && command.destroy(),
  scale: ({ command }, amount) => Object.assign(command, { timeScale: (amount % 4) / 2 }),
  seek: ({ command }, amount) => command.seek(amount),
  reverse: ({ command }) => command.reverse(),
  add: ({ command }, amount, world) =>
    command.addCommand?.(world.build({ type: 'wait', ms: amount })),
  remove: ({ command }, amount, world) => command.removeCommand?.(world.pick(amount).command),
  jump: ({ command }, amount) => command.jumpTo?.(amount % 3),
  clear: ({ command }) => command.clear?.(),
  finish: ({ command }) => command.finish?.(),
};

const actionOf = (names) =>
  fc.record({ name: fc.constantFrom(...names), at: fc.nat(40), amount: fc.nat(120) });

function treeOf(callback, leaves) {
  const ms = fc.constantFrom(0, 10, 25, 50, 100 / 3);
  return fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.record({ type: fc.constantFrom(...leaves), ms, callback, listener: callback }),
      tie('group'),
    ),
    group: fc.record({
      type: fc.constantFrom('serial', 'parallel', 'layers'),
      children: fc.array(tie('node'), { maxLength: 4 }),
      listener: callback,
      options: fc.record({
        loop: fc.constantFrom(0, 0, 2, 3, -1),
        yoyo: fc.constantFrom(false, false, true),
        keepGoing: fc.boolean(),
        limit: fc.constantFrom(Infinity, 2),
        stagger: fc.constantFrom(0, 0, 10),
      }),
    }),
  })).group;
}

const finite = (spec) => ({
  ...spec,
  children: spec.children?.map(finite),
  options: spec.options && { ...spec.options, loop: Math.abs(spec.options.loop) },
});

const isLive = (status) => status === 'running' || status === 'paused';

class World {
  clock = createManualClock();
  options = { clock: this.clock, onError: (error) => this.reported.push(error) };
  nodes = [];
  log = [];
  reported = [];
  promises = new Set();
  /** Callbacks that restart each other would go on for ever, as they are told to. */
  fuel = 20;
  thrown = 0;

  constructor() {
    // A command that has never run has no `onError` yet.
    vi.stubGlobal('reportError', this.options.onError);
  }

  pick(at) {
    return this.nodes[at % this.nodes.length];
  }

  perform(action) {
    if (!action || this.fuel-- <= 0) return;
    if (action.name === 'throw') throw new Error(`thrown ${this.thrown++}`);
    const node = this.pick(action.at);
    // A command that has never run would seek on the shared clock.
    if (node.command.status === 'idle' && ['seek', 'reverse'].includes(action.name)) return;
    if (['start', 'seek', 'reverse'].includes(action.name)) node.startedByHand = true;
    try {
      ACTIONS[action.name](node, action.amount, this);
    } catch (error) {
      if (!(error instanceof CuelineError)) this.reported.push(error);
    }
  }

  build(spec) {
    const node = { heard: ['idle'], signals: [], starts: 0, ends: 0 };
    const id = this.nodes.push(node);
    const effect = () => {
      this.log.push(`${id}@${this.clock.now.toFixed(4)}`);
      this.perform(spec.callback);
    };
    const children = spec.children?.map((child) => this.build(child));
    const { loop, yoyo, keepGoing } = spec.options ?? {};
    node.children = this.nodes.filter(({ command }) => children?.includes(command));
    node.command = {
      wait: () => wait(spec.ms),
      call: () => call(effect),
      maker: () => call(() => serial([wait(spec.ms), effect])),
      promise: () =>
        call((context) => {
          effect();
          node.signals.push(context.signal);
          return new Promise(() => {});
        }),
      own: () => new Own(node, spec.ms, effect),
      serial: () => serial(children, { loop, yoyo, keepGoing }),
      parallel: () => parallel(children, spec.options),
      layers: () => layers({ ...children }, { loop, yoyo }),
    }[spec.type]();
    node.command.subscribe((status) => {
      node.heard.push(status);
      if (isLive(status)) this.promises.add(node.command.finished);
      this.perform(spec.listener);
    });
    return node.command;
  }

  check() {
    for (const { command, heard, children, signals, starts, ends } of this.nodes) {
      const live = isLive(command.status);
      expect(heard.at(-1)).toBe(command.status);
      const settledTwice = heard.some(
        (status, at) => at > 1 && !isLive(status) && !isLive(heard[at - 1]),
      );
      expect(settledTwice).toBe(false);
      expect(starts - ends).toBeLessThanOrEqual(live ? 1 : 0);
      expect(signals.filter(({ aborted }) => !aborted).length).toBeLessThanOrEqual(live ? 1 : 0);
      const orphans = children.filter(
        (child) => isLive(child.command.status) && !child.startedByHand,
      );
      if (!live) expect(orphans.length).toBe(0);
    }
  }
}

/** Counts its starts against its endings, and throws from no hook that would fail it. */
class Own extends AbstractCommand {
  constructor(node, ms, effect) {
    super();
    Object.assign(this, { node, ms, effect });
  }
  onStart() {
    this.node.starts++;
    this.left = this.ms;
  }
  onUpdate(dt) {
    this.left -= dt;
    if (this.left > 0) return;
    this.node.ends++;
    this.complete();
    this.effect();
  }
  onStop() {
    this.node.ends++;
    this.effect();
  }
}

test('the guarantees hold under random use', { timeout: 0 }, async () => {
  const callback = fc.option(actionOf([...Object.keys(ACTIONS), 'throw', 'throw']), { freq: 2 });
  const tree = treeOf(callback, ['wait', 'wait', 'call', 'call', 'maker', 'promise', 'own']);
  const actions = fc.array(fc.oneof(fc.nat(80), actionOf(Object.keys(ACTIONS))), {
    maxLength: 15,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(tree, actions, async (spec, script) => {
      const world = new World();
      const { clock, nodes, reported } = world;
      world.build(spec).start(world.options);
      for (const action of script) {
        world.fuel = 20;
        if (typeof action === 'number') clock.advance(action);
        else world.perform(action);
        world.check();
      }
      world.fuel = 0;
      for (const { command } of nodes) command.stop();
      world.check();
      expect(clock.pending).toBe(0);

      let settled = 0;
      for (const promise of world.promises) promise.then(() => settled++);
      await Promise.resolve();
      expect(settled).toBe(world.promises.size);
      expect(new Set(reported).size).toBe(reported.length);
      const expected = (error) =>
        error instanceof CuelineError ||
        error.errors?.every(expected) ||
        /^thrown/.test(error.message);
      expect(reported.filter((error) => !expected(error))).toEqual([]);
    }),
    runs(500),
  );
});

test('once every pause is lifted, a finite tree always comes to its end', { timeout: 0 }, () => {
  const names = Object.keys(ACTIONS).filter((name) => name !== 'scale');
  const tree = treeOf(fc.option(actionOf([...names, 'throw']), { freq: 2 }), [
    'wait',
    'call',
    'maker',
  ]);
  fc.assert(
    fc.property(tree, fc.array(fc.oneof(fc.nat(80), actionOf(names))), (spec, script) => {
      const world = new World();
      world.build(finite(spec)).start(world.options);
      for (const action of script) {
        if (typeof action === 'number') world.clock.advance(action);
        else world.perform(action);
      }
      world.fuel = 0;
      for (const { command } of world.nodes) command.resume();
      world.clock.advance(1e6);
      expect(world.nodes.filter(({ command }) => isLive(command.status)).length).toBe(0);
    }),
    runs(500),
  );
});

test('where the frames fall changes no event, order or time', { timeout: 0 }, () => {
  const names = [
    'start',
    'stop',
    'pause',
    'resume',
    'scale',
    'add',
    'remove',
    'jump',
    'seek',
    'reverse',
  ];
  const tree = treeOf(fc.option(actionOf([...names, 'throw']), { freq: 2 }), [
    'wait',
    'call',
    'maker',
  ]);
  // An endless lap that takes no time is paced by frames, so here every loop is finite.
  const strides = fc.array(fc.double({ min: 0, max: 40, noNaN: true }), {
    maxLength: 20,
    size: 'max',
  });
  fc.assert(
    fc.property(tree, strides, (spec, small) => {
      const play = (frames) => {
        const world = new World();
        world.build(finite(spec)).start(world.options);
        for (const stride of frames) world.clock.advance(stride);
        return world.log;
      };
      const rest = 1000.123 - small.reduce((sum, stride) => sum + stride, 0);
      expect(play([...small, rest])).toEqual(play([1000.123]));
    }),
    runs(300),
  );
});
