import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const BASE = ['src/errors', 'src/time', 'src/kernel', 'src/commands'];
const FEATURES = ['src/machine', 'src/motion', 'src/audio', 'src/queue', 'src/inspect'];
const CORE = [...BASE, 'src/flow', ...FEATURES];

/** What each part may import besides itself. The linter rules out cycles between files. */
const ALLOWED = {
  'src/errors': [],
  'src/time': ['src/errors'],
  'src/kernel': BASE,
  'src/commands': BASE,
  'src/flow': BASE,
  ...Object.fromEntries(FEATURES.map((feature) => [feature, [...BASE, 'src/flow']])),
  src: CORE,
  'src/compat': ['src', ...CORE],
  react: [...CORE, 'package react'],
  'react/inspector': [...CORE, 'react', 'package react'],
  demo: [
    'react',
    'react-dom',
    'react-dom/client',
    'cueline',
    'cueline/react',
    'cueline/inspector',
  ].map((name) => `package ${name}`),
};

const partOf = (file) =>
  Object.keys(ALLOWED)
    .filter((part) => file.replaceAll(sep, '/').startsWith(`${part}/`))
    .sort((a, b) => b.length - a.length)[0];

const imports = ['src', 'react', 'demo']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:import|export|\}) (?:.*from )?'(.+)';$/gm)].map(
      ([, target]) => ({
        file,
        to: target.startsWith('.') ? partOf(join(dirname(file), target)) : `package ${target}`,
      }),
    ),
  );

test.each(Object.keys(ALLOWED))('the imports of %s run one way', (part) => {
  const own = imports.filter(({ file }) => partOf(file) === part);
  expect(own.length).toBeGreaterThan(0);
  expect(own.filter(({ to }) => to !== part && !ALLOWED[part].includes(to))).toEqual([]);
});
