import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the values of flow commands, jobs and pipelines are inferred', () => {
  const project = 'test/flow/tsconfig.fixtures.json';
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', project], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
