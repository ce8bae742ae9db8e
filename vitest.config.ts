import { createRequire } from 'node:module';
import babel from '@rolldown/plugin-babel';
import { defineConfig, mergeConfig } from 'vitest/config';
import { chosenEngines } from './scripts/browsers/index.js';
import viteConfig from './vite.config.ts';

// The React tests run a second time, against the packages of the workspace test/react-18.
const older = createRequire(new URL('test/react-18/package.json', import.meta.url));
const react18 = [
  'react',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  '@testing-library/react',
].map((name) => ({ find: new RegExp(`^${name}$`), replacement: older.resolve(name) }));

const browserProject = (engine: string) => ({
  extends: true,
  test: {
    name: `browser-${engine}`,
    provide: { engine },
    include: ['test/browser/**/*.test.ts'],
    // These go through Playwright, which cannot drive the other engines' ordinary builds.
    exclude: engine === 'chromium' ? [] : ['test/browser/playground*'],
    // One browser at a time: these tests watch real frames and real sound.
    fileParallelism: false,
    // A busy machine can starve a frame or the audio thread. The report marks each second try.
    retry: 1,
  },
});

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      testTimeout: 60_000,
      hookTimeout: 120_000,
      restoreMocks: true,
      unstubGlobals: true,
      projects: [
        {
          extends: true,
          test: {
            name: 'unit',
            include: ['test/**/*.test.{ts,tsx}'],
            exclude: ['test/browser/**'],
            execArgv: ['--expose-gc'],
          },
        },
        {
          extends: true,
          resolve: { alias: react18 },
          test: { name: 'react-18', include: ['test/react/**/*.test.{ts,tsx}'] },
        },
        {
          extends: true,
          // And a third time with their components compiled. The library is not, as in node_modules.
          plugins: [babel({ include: /test\/react\/.*\.tsx$/, plugins: ['react-compiler'] })],
          test: {
            name: 'react-compiler',
            provide: { compiled: true },
            include: ['test/react/**/*.test.{ts,tsx}'],
          },
        },
        ...chosenEngines().map(browserProject),
      ],
    },
  }),
);
