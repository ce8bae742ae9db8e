import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config.ts';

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
          // One browser at a time: these tests watch real frames and real sound.
          test: { name: 'browser', include: ['test/browser/**/*.test.ts'], fileParallelism: false },
        },
      ],
    },
  }),
);
