// Adds a commit, by default HEAD, to the releases that test/release holds every later build to.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exportedNames, publicDeclarations } from './declarations.js';
import { pagesWithExamples } from './examples.js';
import { compile, ENTRIES, takenNames } from './surface.js';

const git = (...args) => execFileSync('git', args, { maxBuffer: Infinity });

const commit = `${git('rev-parse', '--short=7', `${process.argv[2] ?? 'HEAD'}^{commit}`)}`.trim();
// Inside this checkout, the old one finds the packages that it needs.
mkdirSync('.scratch', { recursive: true });
const root = mkdtempSync(resolve('.scratch/release-'));
const build = join(root, 'dist');

try {
  execFileSync('tar', ['-x', '-C', root], { input: git('archive', commit) });
  compile(root, build);

  const names = {};
  for (const [entry, path] of Object.entries(ENTRIES)) {
    const module = await import(pathToFileURL(join(build, `${path}.js`)));
    const types = exportedNames(build, path).filter((name) => !(name in module));
    names[entry] = { values: Object.keys(module), types, classes: takenNames(module) };
  }
  const examples = pagesWithExamples(root).flatMap(({ page, examples }) => [
    `## ${page}`,
    ...examples.map(({ block }) => block),
  ]);

  const folder = join('test/release', commit);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'declarations.d.ts'), publicDeclarations(build, ENTRIES, 'released'));
  writeFileSync(join(folder, 'names.json'), `${JSON.stringify(names, null, 2)}\n`);
  writeFileSync(join(folder, 'examples.md'), `${examples.join('\n\n')}\n`);
  console.log(`Recorded ${commit} in ${folder}.`);
} finally {
  rmSync(root, { recursive: true });
}
