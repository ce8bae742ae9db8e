// @vitest-environment jsdom
import { describe } from 'vitest';
import { pagesWithExamples } from '../../scripts/release/examples.js';
import { testExamples } from '../support/examples.js';

describe.each(pagesWithExamples('.'))('$page', ({ examples }) => testExamples(examples));
