// One random tree, built and running, with all that is needed to check the guarantees on it.
import assert from 'node:assert/strict';
import { CuelineError } from 'cueline';
import { vi } from 'vitest';
import { KINDS } from './kinds/index.ts';
import { lib, noting } from './library.ts';
import { BY_HAND, EDITS, MOVES } from './moves.ts';

/** How many moves callbacks may make for each from outside. Without it they could go on for ever. */
const FUEL = 12;
/** More turns of the microtask queue than one promise needs to reach the step that waits for it. */
const PROMISE_TURNS = 12;

class Planned extends Error {}

const isLive = (status) => status === 'running' || status === 'paused';

/** Whether the tree was told to make this error, or the library named a mistake with it. */
const isExpected = (error) => {
  const errors = [error];
  for (const one of errors) {
    if (one instanceof AggregateError) errors.push(...one.errors);
    else if (!(one instanceof Planned || one instanceof CuelineError)) {
      if (one?.name !== 'AbortError') return false;
    }
  }
  return true;
};

export class World {
  clock = lib.createManualClock();
  reported = [];
  options = { clock: this.clock, onError: (error) => this.reported.push(error) };
  /** A queue or a scope reports a failure even if a step waits for it, which then fails with it too. */
  alsoReported = [];
  waitedForOptions = { clock: this.clock, onError: (error) => this.alsoReported.push(error) };
  audio = noting('audio.', lib.createAudio());
  sharedQueue = new lib.CommandQueue({ ...this.waitedForOptions, concurrency: Infinity });
  sharedPoint = { x: 0 };
  /** Each command of the tree, and each machine, queue and scope. */
  nodes = [];
  /** Which callback was called when. */
  log = [];
  fuel = FUEL;
  #effects = 0;
  #held = new Set();
  #unsettled = new Set();
  #promisesMoved = false;

  constructor(tree, cleanUpTime) {
    // What has never run has no `onError` yet.
    vi.stubGlobal('reportError', this.options.onError);
    this.cleanUpTime = cleanUpTime;
    this.root = this.build(tree);
    this.track(this.sharedQueue);
  }

  // For the kinds

  build(spec) {
    const node = { heard: ['idle'], kind: KINDS[spec.kind], name: spec.kind };
    this.nodes.push(node);
    node.children = [];
    const steps = spec.children.map((child) => {
      const index = this.nodes.length;
      const step = this.build(child);
      node.children.push(this.nodes[index]);
      return step;
    });
    const firstHost = this.nodes.length;
    const command = node.kind.build(steps, spec, this);
    node.hosts = this.nodes.slice(firstHost);
    node.subject = command;
    command.subscribe((status) => {
      node.heard.push(status);
      if (isLive(status)) this.#expectToSettle(command.finished);
      this.perform(spec.listener);
    });
    return command;
  }

  /** Lets moves reach a machine, a queue or a scope. */
  track(subject) {
    this.nodes.push({ subject });
    return subject;
  }

  /** A callback that is logged, and makes the move that `spec` gives it. */
  effect(spec) {
    const id = this.#effects++;
    return () => {
      this.log.push(`${id}@${this.clock.now.toFixed(4)}`);
      this.perform(spec.callback);
    };
  }

  fail = () => {
    throw new Planned('planned');
  };

  /** Stands for a resource. Returns the function that has to be called before the end. */
  acquire() {
    const token = {};
    this.#held.add(token);
    return () => void this.#held.delete(token);
  }

  /** A timer outside the tree, as `setTimeout` is. Returns the function that cancels it. */
  setTimer(ms, ring) {
    const timer = lib.serial([lib.wait(ms), () => ring()]).start(this.options);
    return () => timer.stop();
  }

  sleep(ms, signal) {
    return new Promise((resolve) => {
      const cancel = this.setTimer(ms, () => {
        this.#promisesMoved = true;
        resolve();
      });
      if (signal.aborted) cancel();
      else signal.addEventListener('abort', cancel);
    });
  }

  /** `promise`, which `settle` then knows to wait for. */
  awaited(promise) {
    const note = () => {
      this.#promisesMoved = true;
    };
    promise.then(note, note);
    return promise;
  }

  // For the tests

  pick(at) {
    return this.nodes[at % this.nodes.length];
  }

  perform(move) {
    if (!move || this.fuel-- <= 0) return;
    if (move.name === 'throw') this.fail();
    // Half of all moves go near the root, where they reach the most.
    const node = this.pick(move.at % 2 === 0 ? move.at % 6 : move.at >> 1);
    if (node.kind && !node.kind.steps && EDITS.includes(move.name)) return;
    if (BY_HAND.includes(move.name)) node.byHand = true;
    try {
      MOVES[move.name](node.subject, move.amount, this);
    } catch (error) {
      if (!(error instanceof CuelineError)) this.reported.push(error);
    }
  }

  /** Makes a move from outside, or lets that much time pass by `pass`. */
  play(entry, pass = (time) => this.clock.advance(time)) {
    this.fuel = FUEL;
    if (typeof entry === 'number') pass(entry);
    else this.perform(entry);
  }

  /** Lets the promises that are ready reach their steps, and those that follow from them. */
  async settle() {
    do {
      this.#promisesMoved = false;
      for (let turn = 0; turn < PROMISE_TURNS; turn++) await undefined;
    } while (this.#promisesMoved);
  }

  get live() {
    return this.nodes.filter(({ subject, heard }) => heard && isLive(subject.status));
  }

  /** What must hold between any two moves. */
  check() {
    for (const node of this.nodes) {
      const { subject, heard, name } = node;
      if (!heard) continue;
      assert.equal(heard.at(-1), subject.status, `the listener of ${name} missed a status`);
      const twice = heard.some((status, at) => at > 1 && !isLive(status) && !isLive(heard[at - 1]));
      assert.ok(!twice, `${name} settled twice`);
      // A machine that is started by hand takes its states' commands along.
      const lends = node.kind.lends || node.hosts.some(({ byHand }) => byHand);
      if (isLive(subject.status) || lends) continue;
      const orphan = node.children.find((child) => isLive(child.subject.status) && !child.byHand);
      assert.ok(!orphan, `${orphan?.name} outlived ${name}`);
    }
  }

  /** What must hold when nothing runs any more. */
  async checkAtRest() {
    this.check();
    await this.settle();
    const unexpected = [...this.reported, ...this.alsoReported].filter((e) => !isExpected(e));
    if (unexpected.length > 0) throw unexpected[0];
    const left = {
      running: this.live.map(({ name }) => name),
      pending: this.clock.pending,
      resources: this.#held.size,
      promises: this.#unsettled.size,
      jobs: this.sharedQueue.size + this.sharedQueue.running,
    };
    assert.deepEqual(left, { running: [], pending: 0, resources: 0, promises: 0, jobs: 0 });
    // A step that is started by hand reports its failure as a root, and fails what waits for it too.
    if (this.nodes.slice(1).some(({ byHand }) => byHand)) return;
    assert.equal(new Set(this.reported).size, this.reported.length, 'an error was reported twice');
  }

  #expectToSettle(finished) {
    if (this.#unsettled.has(finished)) return;
    this.#unsettled.add(finished);
    finished.then(() => this.#unsettled.delete(finished));
  }
}
