// Runs the unit tests that use only public entries against dist/, whose internal names are shortened.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ENTRIES } from '../../scripts/release/surface.js';
import { filesIn } from '../../scripts/short-names.js';

const INTERNAL_IMPORT = /['"](\.\.\/)+(src|react)\//;

const LEFT_OUT = [
  // Whether the examples compile does not depend on the build, and takes long to ask.
  ' compiles$',
  // These read an internal field of the clock.
  'a paused sound takes no voice',
  'every way of ending lets go of the clock',
  'whatever is done to sounds',
];

const include = [...filesIn('test', '.test.ts'), ...filesIn('test', '.test.tsx')]
  .filter((path) => !INTERNAL_IMPORT.test(readFileSync(path, 'utf8')))
  .map((path) => path.replaceAll('\\', '/'));

export default defineConfig({
  resolve: {
    alias: Object.entries(ENTRIES).map(([name, path]) => ({
      find: new RegExp(`^${name}$`),
      replacement: resolve(`dist/${path}.js`),
    })),
  },
  test: {
    include,
    exclude: ['test/browser/**', 'test/install/**', '**/node_modules/**'],
    testNamePattern: new RegExp(`^(?!.*(${LEFT_OUT.join('|')}))`),
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
});
