import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pagesWithExamples } from '../release/examples.js';
import { createProject, execute } from './project.js';

/** The manifest and the types are sound under every way of resolving them. */
export function checkManifest({ outside, tarball }) {
  execute('.', 'npx', 'publint', '--strict', tarball);
  const folder = createProject(outside, { packages: ['@arethetypeswrong/cli@0.18'] });
  execute(folder, 'npx', 'attw', '--format', 'ascii', '--no-definitely-typed', tarball);
}

/** Writes each example of the manual as a module of its own, named by its page and line. */
function writeExamples(folder) {
  mkdirSync(folder);
  for (const { page, examples } of pagesWithExamples('.')) {
    for (const { line, extension, code } of examples) {
      const name = `${basename(page, '.md')}-${line}.${extension}`;
      writeFileSync(join(folder, name), `${code}\nexport {};\n`);
    }
  }
}

/** The oldest TypeScript that the manual names compiles its examples, and a CommonJS project. */
export function checkTypeScript({ outside, tarball }) {
  const [, oldest] = /TypeScript (\d+\.\d+) or later/.exec(readFileSync('docs/install.md', 'utf8'));
  // What else the examples import is found one folder up, among this checkout's packages.
  const parent = mkdtempSync(join(outside, 'types-'));
  symlinkSync(resolve('node_modules'), join(parent, 'node_modules'), 'junction');
  const folder = createProject(parent, {
    type: 'commonjs',
    fixtures: ['types'],
    packages: [tarball, `typescript@${oldest}`],
  });

  const [oldTsc, newTsc] = [folder, parent].map((at) =>
    join(at, 'node_modules/typescript/bin/tsc'),
  );
  const compile = (tsc, ...args) => execute(folder, 'node', tsc, ...args);
  compile(oldTsc, '-p', '.', '--module', 'commonjs', '--moduleResolution', 'node10');
  compile(oldTsc, '-p', '.', '--module', 'node16');
  compile(newTsc, '-p', '.', '--module', 'nodenext');
  execute(folder, 'node', 'out/main.js');

  writeExamples(join(folder, 'examples'));
  compile(oldTsc, '-p', 'tsconfig.examples.json');
}
