// Packs the package, installs it outside the checkout, and uses it with each tool that
// docs/install.md names. Arguments choose among the checks: `npm run test:install -- jest`.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkScript, checkVite } from './install/browser.js';
import { checkBundlers, checkGit, checkJest, checkNode } from './install/loaders.js';
import { execute } from './install/project.js';
import { checkManifest, checkTypeScript } from './install/types.js';

const CHECKS = {
  manifest: checkManifest,
  node: checkNode,
  bundlers: checkBundlers,
  typescript: checkTypeScript,
  jest: checkJest,
  script: checkScript,
  vite: checkVite,
  git: checkGit,
};

const names = Object.keys(CHECKS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) throw new Error(`No check "${unknown}". Choose from ${names.join(', ')}.`);

const outside = mkdtempSync(join(tmpdir(), 'cueline-install-'));
try {
  execute('.', 'npm', 'pack', '--loglevel=error', '--pack-destination', outside);
  const tarball = join(outside, readdirSync(outside)[0]);
  for (const name of chosen) {
    const began = performance.now();
    try {
      await CHECKS[name]({ outside, tarball });
      console.log(`${name}: passed in ${Math.round((performance.now() - began) / 1000)} s`);
    } catch (error) {
      console.error(`${name}: FAILED\n${error.stack}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(outside, { recursive: true, force: true });
}
