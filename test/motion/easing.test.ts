import * as cueline from 'cueline';
import fc from 'fast-check';
import { gsap } from 'gsap';
import { expect, test } from 'vitest';
import { toEasing } from '../../src/motion/easing/easing.js';
import { thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';

const easings = { ...cueline };
const names = Object.keys(easings).filter((name) => /^ease(In|Out)/.test(name));
const times = Array.from({ length: 101 }, (_, index) => index / 100);

test('there are ten families of three, and each runs from 0 to 1', () => {
  expect(names).toHaveLength(30);
  for (const name of names) {
    expect([Math.abs(easings[name](0)), easings[name](1)], name).toEqual([0, 1]);
  }
});

// GSAP's back.inOut pulls less than Penner's, whose overshoot of a tenth is checked below.
test.each(names.filter((name) => name !== 'easeInOutBack'))('%s agrees with GSAP', (name) => {
  const [, way, family] = /^ease(InOut|In|Out)(.+)$/.exec(name);
  const oracle = gsap.parseEase(`${family}.ease${way}`);
  for (const time of times)
    expect(Math.abs(easings[name](time) - oracle(time))).toBeLessThan(0.012);
});

test('easeInOutBack overshoots by a tenth', () => {
  expect(Math.max(...times.map(cueline.easeInOutBack))).toBeCloseTo(1.1, 3);
});

test.each([
  ['ease', 0.5, 0.8024],
  [' EASE-IN-OUT ', 0.5, 0.5],
  ['cubic-bezier(1, 0, 0, 1)', 0.5, 0.5],
  ['steps(4)', 0.49, 0.25],
  ['steps(100)', 0.29, 0.29],
  ['steps(3, jump-none)', 0.5, 0.5],
  ['steps(3, jump-both)', 0, 0.25],
  ['step-start', 0, 1],
  ['linear(0, 0.25 75%, 1)', 0.375, 0.125],
  ['linear(0, 25% 75% 0.5, 1)', 0.6, 0.5],
])('%s at %d is %d', (text, time, expected) => {
  expect(toEasing(text)(time)).toBeCloseTo(expected, 4);
});

test.each([
  '',
  'constructor',
  'cubic-bezier(2, 0, 0, 1)',
  'cubic-bezier(0, 0, 1)',
  'cubic-bezier(0, , 1, 1)',
  'steps(0)',
  'steps(1.5)',
  'steps(1, jump-none)',
  'steps(2, both)',
  'linear(0)',
  'linear(0, 1 50)',
  'linear(0, 1 1% 2% 3%)',
  5,
])('%j is refused', (text) => {
  expect(thrownBy(() => toEasing(text)).code).toBe('invalid-easing');
});

test('any text gives a finite easing or a CuelineError', () => {
  const word = fc.constantFrom(
    '0',
    '1',
    '.5',
    '-2',
    '3',
    '1e99',
    '1e-320%',
    '50%',
    '0%',
    '-9%',
    '120%',
    'start',
    'jump-none',
    '',
    '(',
  );
  const args = fc.array(
    fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' ')),
    { maxLength: 5 },
  );
  const call = fc
    .tuple(fc.constantFrom('steps', 'linear', 'cubic-bezier'), args)
    .map(([name, list]) => `${name}(${list})`);
  let parsed = 0;
  fc.assert(
    fc.property(fc.oneof(call, call, fc.string()), (text) => {
      let ease;
      try {
        ease = toEasing(text);
      } catch (error) {
        return error instanceof cueline.CuelineError;
      }
      parsed++;
      return [0, 0.3, 0.5, 1].every((time) => Number.isFinite(ease(time)));
    }),
    runs(10_000),
  );
  expect(parsed).toBeGreaterThan(0);
});
