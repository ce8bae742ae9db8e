import * as cueline from 'cueline';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/recorder.js';

const { CommandQueue, createAudio, wait } = cueline;
const step = () => {};

const takers = {
  serial: (options) => cueline.serial([], options),
  parallel: (options) => cueline.parallel([], options),
  layers: (options) => cueline.layers({}, options),
  timeline: (options) => cueline.timeline([], options),
  tween: (options) => cueline.tween({}, {}, options),
  spring: (options) => cueline.spring({}, {}, options),
  animate: (options) => cueline.animate({ current: null }, {}, options),
  retry: (options) => cueline.retry(step, options),
  repeat: (options) => cueline.repeat(step, options),
  each: (options) => cueline.each([], step, options),
  graph: (options) => cueline.graph({}, options),
  pipeline: (options) => cueline.pipeline([], options),
  createClock: cueline.createClock,
  createAudio,
  tone: (options) => createAudio().tone(options),
  sound: (options) => createAudio().sound('/a.mp3', options),
  CommandQueue: (options) => new CommandQueue(options),
  add: (options) => new CommandQueue().add(wait(0), options),
};

test.each(Object.keys(takers))('%s refuses an option that it does not have, by name', (name) => {
  expect(thrownBy(() => takers[name]({ onComplete: step }))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringContaining('Invalid option: "onComplete". Use "'),
  });
  expect(takers[name]({ onComplete: undefined })).toBeDefined();
});
