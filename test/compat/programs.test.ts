import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/examples.js';

const FILES = ['commands', 'enumerators', 'states', 'released', 'untyped'];
const SOURCE = resolve('test/compat/programs');
const folder = scratchFolder();
const titles = await Promise.all(
  FILES.map(async (file) => {
    const { programs } = await import(/* @vite-ignore */ join(SOURCE, `${file}.js`));
    return programs.map(([title], index) => [file, title, index]);
  }),
);

// A field is either defined, which hides an accessor of the base class, or assigned, which calls it.
describe.each([true, false])('with useDefineForClassFields %s', (useDefineForClassFields) => {
  const outDir = join(folder, String(useDefineForClassFields));
  const load = (file) => import(/* @vite-ignore */ join(outDir, `test/compat/programs/${file}.js`));
  let compiler;

  beforeAll(() => {
    const compilerOptions = {
      ...{ noEmit: false, outDir, rootDir: resolve('.'), allowJs: true },
      ...{ useDefineForClassFields, noImplicitOverride: false, noUncheckedIndexedAccess: false },
    };
    const config = { extends: resolve('tsconfig.json'), compilerOptions, include: [SOURCE] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    compiler = spawnSync('npx', ['tsc', '-p', folder], { encoding: 'utf8' });
  });

  afterEach(() => {
    vi.useRealTimers();
  });

  test('the programs compile', () => {
    expect([compiler.stdout, compiler.status]).toEqual(['', 0]);
  });

  test.each(titles.flat())('%s: %s', async (file, _, index) => {
    // In turn: when two first imports of a module overlap, Vitest may make two copies of it.
    const { logged } = await load('program');
    const { programs } = await load(file);
    const [, run, expected] = programs[index];
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    vi.useFakeTimers();
    logged.length = 0;
    run((ms) => vi.advanceTimersByTime(ms));
    await vi.advanceTimersByTimeAsync(0);
    expect(reportError.mock.calls).toEqual([]);
    expect(logged).toEqual(expected);
  });
});
