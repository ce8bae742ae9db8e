import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asHere, createProject, execute } from './project.js';

function useInNode(outside, source) {
  const folder = createProject(outside, { type: 'module', fixtures: ['node'], packages: [source] });
  execute(folder, 'node', '--enable-source-maps', 'main.js');
}

/** The package works in plain Node, without React. */
export const checkNode = ({ outside, tarball }) => useInNode(outside, tarball);

/** So does the last commit, which npm has to build. Its hash is named, as no branch may lead to it. */
export function checkGit({ outside }) {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
  useInNode(outside, `git+${pathToFileURL(resolve('.')).href}#${commit}`);
}

/** A program that both imports and requires the package gets one copy, in Node and when bundled. */
export function checkBundlers({ outside, tarball }) {
  const folder = createProject(outside, {
    type: 'module',
    fixtures: ['bundlers'],
    packages: [tarball, 'webpack@5', ...asHere('esbuild', 'vite', 'react')],
  });
  execute(folder, 'node', 'bundle.js');
  for (const program of ['main.js', 'out/esbuild.js', 'out/vite.js', 'out/webpack.js']) {
    execute(folder, 'node', program);
  }
}

/** Jest needs no settings, in Node or in jsdom, and works with those that Next.js makes. */
export function checkJest({ outside, tarball }) {
  for (const version of [29, 30]) {
    const folder = createProject(outside, {
      fixtures: ['jest', 'next'],
      packages: [
        tarball,
        `jest@${version}`,
        `jest-environment-jsdom@${version}`,
        'next@16',
        ...asHere('react', 'react-dom', '@testing-library/react', '@testing-library/dom'),
      ],
    });
    execute(folder, 'npx', 'jest', '--runInBand', 'plain/');
    execute(folder, 'npx', 'jest', '--runInBand', '--config', 'with-next.js');
  }
}
