// @vitest-environment jsdom
import { describe } from 'vitest';
import { examplesIn } from '../../scripts/release/examples.js';
import { testExamples } from '../support/examples.js';
import { releases } from './releases.js';

describe.each(releases)('the examples of $commit', ({ examples }) => {
  // What a release refused may begin to work.
  testExamples(examplesIn(examples.replaceAll('@ts-expect-error', '@ts-ignore')));
});
