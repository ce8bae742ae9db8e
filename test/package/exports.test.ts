// A released name is kept for good. Add to exports.json; never take away.
import { readFileSync } from 'node:fs';
import * as core from 'cueline';
import * as compat from 'cueline/compat';
import * as inspector from 'cueline/inspector';
import * as react from 'cueline/react';
import { describe, expect, test } from 'vitest';
import pinned from './exports.json';

const reference = readFileSync('docs/api.md', 'utf8');

const namesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^export (?:type )?(?:\*|\{([^}]*)\})/gm)]
    .flatMap(([, list = '*']) => list.split(','))
    .map((item) => item.trim().split(' ').at(-1))
    .filter(Boolean);

describe.each([
  ['cueline', core, 'src/index.ts'],
  ['cueline/react', react, 'react/index.ts'],
  ['cueline/inspector', inspector, 'react/inspector/index.ts'],
  ['cueline/compat', compat, 'src/compat/index.ts'],
])('%s', (entry, module, file) => {
  const { values, types } = pinned[entry];

  test('exports the pinned names and no others', () => {
    expect(Object.keys(module).sort()).toEqual(values);
    expect(namesIn(file).sort()).toEqual([...values, ...types].sort());
  });

  test('has each of them in the reference', () => {
    const section = reference.split(`\n## \`${entry}\`\n`)[1].split('\n## ')[0];
    const missing = [...values, ...types].filter(
      (name) => !new RegExp(`\`<?${name}\\b`).test(section),
    );
    expect(missing).toEqual([]);
  });
});

test('the reference lists every error code', () => {
  const source = readFileSync('src/errors/cueline-error.ts', 'utf8');
  const codes = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code);
  expect(codes(reference.split('## Error codes')[1], /^\| `([a-z-]+)` \|/gm)).toEqual(
    codes(source, /^ {2}\| '(.+)'/gm),
  );
});
