import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TIME_LIMIT = 600_000;
const QUIETLY = ['--loglevel=error', '--prefer-offline', '--no-audit', '--no-fund'];

/** Runs a program in `cwd`, and throws if it fails. */
export function execute(cwd, file, ...args) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  execFileSync(file, args, { cwd, env, stdio: 'inherit', timeout: TIME_LIMIT });
}

/** Each package at the version that this checkout has, as `npm install` takes it. */
export const asHere = (...names) =>
  names.map((name) => {
    const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
    return `${name}@${version}`;
  });

/** Makes a user's project inside `parent` from folders of test/install, and returns its path. */
export function createProject(parent, { type, fixtures = [], packages }) {
  const folder = mkdtempSync(join(parent, 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type }));
  for (const fixture of fixtures) cpSync(`test/install/${fixture}`, folder, { recursive: true });
  execute(folder, 'npm', 'install', ...QUIETLY, ...packages);
  return folder;
}
