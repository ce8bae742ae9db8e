import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const CLAIM = /^(\s*)(.+); \/\/ => (.+)$/gm;

/** A new folder inside the checkout, which goes when the tests round this call are over. */
export function scratchFolder() {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync(resolve('.scratch/test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What the compiler says of `files`, a text for each name, under the project's settings. */
export function compilerErrors(parent, files, compilerOptions = {}) {
  const folder = mkdtempSync(join(parent, 'project-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const config = { extends: resolve('tsconfig.json'), compilerOptions, include: ['.'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { stdout, stderr, status } = spawnSync('npx', ['tsc', '-p', folder], { encoding: 'utf8' });
  return status === 0 ? '' : stdout + stderr || `The compiler ended with ${status}.`;
}

/**
 * Tests that each example compiles as a module of its own, and runs those that can run. A line
 * `value; // => 3` is an assertion.
 */
export function testExamples(examples) {
  const folder = scratchFolder();

  test('compiles', () => {
    const files = examples.map(({ line, extension, code }) => [
      `line-${line}.${extension}`,
      `${code}\nexport {};\n`,
    ]);
    expect(compilerErrors(folder, Object.fromEntries(files))).toBe('');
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
}
