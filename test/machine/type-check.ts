import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Runs the compiler on one module, with the project's settings and `flags`. */
export function typeCheck(code, ...flags) {
  mkdirSync('.scratch', { recursive: true });
  const project = mkdtempSync(resolve('.scratch/types-'));
  const config = { extends: resolve('tsconfig.json'), include: [], files: ['case.ts'] };
  writeFileSync(join(project, 'case.ts'), code);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', project, ...flags], {
    encoding: 'utf8',
  });
  rmSync(project, { recursive: true });
  return { stdout, status };
}
