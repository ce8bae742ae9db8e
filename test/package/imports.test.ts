import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

/** The floors of src/, lowest first. A folder imports only from those below its own. */
const FLOORS = [
  ['errors'],
  ['time'],
  ['kernel'],
  ['commands'],
  ['flow'],
  ['machine', 'motion', 'audio', 'queue', 'inspect'],
  ['interaction', 'compat'],
  ['index.ts', 'host.ts'],
];
const MOST_IN_A_FOLDER = 16;
const PLAYGROUND_PACKAGES = /^(react|react-dom(\/client)?|cueline(\/react|\/inspector)?)$/;

const slashed = (path) => path.replaceAll(sep, '/');
const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .map((name) => slashed(join(root, name)))
    .filter((file) => /\.tsx?$/.test(file));

/** Every import of the files below `root`, type imports too. `to` is a file or a package. */
function importsOf(root) {
  const found = filesIn(root).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:import|export|\}) (?:.*from )?'(.+)';$/gm)].map(
      ([, target]) => ({
        file,
        to: target.startsWith('.')
          ? slashed(join(dirname(file), target)).replace(/\.js$/, '.ts')
          : target,
      }),
    ),
  );
  expect(found.length).toBeGreaterThan(0);
  return found;
}

const partOf = (file) => /^src\/([^/]+)/.exec(file)?.[1];
const floorOf = (file) => FLOORS.findIndex((parts) => parts.includes(partOf(file)));

test('the core imports only from lower floors, and no package', () => {
  const wrong = importsOf('src').filter(
    ({ file, to }) =>
      partOf(file) !== partOf(to) && !(floorOf(to) >= 0 && floorOf(to) < floorOf(file)),
  );
  expect(wrong).toEqual([]);
});

test('only the kernel sees the fields behind a lifecycle', () => {
  const inside = importsOf('src').filter(({ to }) => to.startsWith('src/kernel/internal/'));
  expect(new Set(inside.map(({ file }) => partOf(file)))).toEqual(new Set(['kernel']));
});

test('the React binding stands on index.ts and host.ts alone', () => {
  const outside = importsOf('react').filter(({ to }) => !to.startsWith('react/'));
  expect(new Set(outside.map(({ to }) => to))).toEqual(
    new Set(['react', 'src/index.ts', 'src/host.ts']),
  );
});

test('the playground uses the package by its public names', () => {
  const outside = importsOf('demo').filter(({ to }) => !to.startsWith('demo/'));
  expect(outside.filter(({ to }) => !PLAYGROUND_PACKAGES.test(to))).toEqual([]);
});

test('no files import each other in a circle, not even for types', () => {
  let left = [...importsOf('src'), ...importsOf('react')].map(({ file, to }) => ({
    file: file.replace(/x$/, ''),
    to,
  }));
  // An import that leads to a file with none left, or from a file that none leads to, is in no circle.
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const importing = new Set(left.map(({ file }) => file));
    const imported = new Set(left.map(({ to }) => to));
    left = left.filter(({ file, to }) => importing.has(to) && imported.has(file));
  }
  expect(left).toEqual([]);
});

test('no folder is crowded', () => {
  const folders = new Set([...filesIn('src'), ...filesIn('react')].map(dirname));
  const crowded = [...folders].filter((folder) => readdirSync(folder).length > MOST_IN_A_FOLDER);
  expect(crowded).toEqual([]);
});
