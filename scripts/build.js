// Compiles the package into dist/, one module for each source file, so that bundlers can drop what
// a program does not use and all entries share one copy of the core.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
