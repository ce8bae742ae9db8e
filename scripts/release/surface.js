import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';

/** The path, within a build, of each entry of the package. */
export const ENTRIES = {
  cueline: 'src/index',
  'cueline/react': 'react/index',
  'cueline/inspector': 'react/inspector/index',
  'cueline/compat': 'src/compat/index',
};

/** Compiles the checkout at `root` into the folder `build`. */
export function compile(root, build) {
  const project = join(root, 'tsconfig.build.json');
  execFileSync('npx', ['tsc', '-p', project, '--outDir', resolve(build)], { stdio: 'inherit' });
}

/** The arguments of the constructors that need some. */
const ARGUMENTS = { WaitForTime: [0], CallTransition: [{ handleTransition() {} }, 'go'] };

/** The names that the instances of each class in `module` take up, whether public or not. */
export function takenNames(module) {
  const isClass = (value) => /^class\b/.test(value) && !(value.prototype instanceof Error);
  const classes = Object.entries(module).filter(([, value]) => isClass(value));
  return Object.fromEntries(
    classes.map(([name, Class]) => {
      const names = new Set();
      let level = new Class(...(ARGUMENTS[name] ?? []));
      for (; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
        for (const key of Object.getOwnPropertyNames(level)) names.add(key);
      }
      return [name, [...names].sort()];
    }),
  );
}
