// @vitest-environment jsdom
// Each ts or tsx block in the docs is a module of its own. All must compile. All run too, except
// those that `declare` something or are marked `browser`; a line `value; // => 3` is an assertion.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';

const BLOCK = /^```(tsx?)( browser)?\n(.*?)^```$/gms;
const CLAIM = /^(\s*)(.+); \/\/ => (.+)$/gm;

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, examples: examplesIn(readFileSync(page, 'utf8')) }))
  .filter(({ examples }) => examples.length > 0);

function examplesIn(text) {
  return [...text.matchAll(BLOCK)].map(({ 1: extension, 2: browser, 3: code, index }) => ({
    line: text.slice(0, index).split('\n').length,
    runs: !browser && !/^declare /m.test(code),
    extension,
    code,
  }));
}

mkdirSync('.scratch', { recursive: true });
const scratch = mkdtempSync(resolve('.scratch/docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(pages)('$page', ({ examples }) => {
  const folder = mkdtempSync(join(scratch, 'page-'));

  test('compiles', () => {
    const files = examples.map(({ line, extension, code }) => {
      writeFileSync(join(folder, `line-${line}.${extension}`), `${code}\nexport {};\n`);
      return `line-${line}.${extension}`;
    });
    const config = { extends: resolve('tsconfig.json'), include: [], files };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const { stdout, status } = spawnSync('npx', ['tsc', '-p', folder], { encoding: 'utf8' });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });

  test.each(examples.filter(({ runs }) => runs))(
    'runs the example at line $line',
    async (example) => {
      const file = join(folder, `run-${example.line}.${example.extension}`);
      const code = example.code.replace(CLAIM, '$1claim($2).toEqual($3);');
      writeFileSync(file, `import { expect as claim } from 'vitest';\n${code}`);
      await import(/* @vite-ignore */ file);
      expect(expect.getState().assertionCalls).toBeGreaterThanOrEqual(
        example.code.split('// =>').length - 1,
      );
    },
  );
});
