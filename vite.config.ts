import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Relative URLs let the built playground stand under any path of a static host.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist-demo' },
  resolve: {
    // The playground and the tests import the package by its public names, as a user would.
    alias: [
      // Left to itself, Vite's dependency optimiser takes the folder react/ for the package.
      { find: /^react$/, replacement: source('node_modules/react/index.js') },
      { find: /^cueline$/, replacement: source('src/index.ts') },
      { find: /^cueline\/react$/, replacement: source('react/index.ts') },
      { find: /^cueline\/inspector$/, replacement: source('react/inspector/index.ts') },
      { find: /^cueline\/compat$/, replacement: source('src/compat/index.ts') },
    ],
  },
});
