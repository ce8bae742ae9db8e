// Bundles main.js for a browser with each bundler, leaving module resolution at its defaults.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';

await esbuild.build({ entryPoints: ['main.js'], bundle: true, outfile: 'out/esbuild.js' });

await vite.build({
  logLevel: 'error',
  build: {
    outDir: 'out',
    emptyOutDir: false,
    rolldownOptions: { input: 'main.js', output: { entryFileNames: 'vite.js' } },
  },
});

const stats = await promisify(webpack)({
  mode: 'production',
  entry: './main.js',
  output: { path: resolve('out'), filename: 'webpack.js' },
  optimization: { minimize: false },
});
assert(!stats.hasErrors(), stats.toString());
