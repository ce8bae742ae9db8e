// Builds the package into dist/:
//
//   src/, react/     ES modules, one for each source file, so that bundlers can drop what a program
//                    does not use and all entries share one copy of the core
//   cjs/             the same as CommonJS, for loaders that cannot require an ES module, and the types
//   cueline.min.js   the main entry in one file, for a page with no bundler
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from './release/surface.js';
import { filesIn, shortNames } from './short-names.js';

const COMMONJS = 'dist/cjs';

/** Compiles the source, and returns the type files of other packages that it is compiled against. */
function compile() {
  const command = `tsc -p tsconfig.build.json --declarationDir ${COMMONJS} --listFiles`;
  try {
    const lines = execSync(command, { encoding: 'utf8' }).split(/\r?\n/);
    return lines.filter((line) => line.endsWith('.d.ts'));
  } catch (error) {
    console.error(error.stdout?.replace(/^.*\.tsx?\r?\n/gm, ''));
    throw new Error('The source does not compile.');
  }
}

// Each step reads the source maps of the one before. They lead to src/ and react/, which are packed.
const rewrite = (options) =>
  build({ target: 'es2022', tsconfigRaw: {}, sourcemap: true, sourcesContent: false, ...options });

rmSync('dist', { recursive: true, force: true });
const libraries = compile();
const modules = filesIn('dist', '.js');

const names = shortNames({ modules, declarations: COMMONJS, libraries });
await rewrite({
  entryPoints: modules,
  outdir: 'dist',
  allowOverwrite: true,
  mangleProps: new RegExp(`^(${Object.keys(names).join('|')})$`),
  mangleCache: names,
});

await rewrite({ entryPoints: modules, outdir: COMMONJS, format: 'cjs' });
writeFileSync(`${COMMONJS}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');

// The types exist once, or a command from a file that imports would not fit one that requires. They
// are CommonJS because an ES module may always refer to those, but not the other way round.
for (const entry of Object.values(ENTRIES)) {
  const types = posix.relative(posix.dirname(`dist/${entry}`), `${COMMONJS}/${entry}.js`);
  writeFileSync(`dist/${entry}.d.ts`, `export * from '${types}';\n`);
}

await rewrite({
  entryPoints: [`dist/${ENTRIES.cueline}.js`],
  outfile: 'dist/cueline.min.js',
  format: 'esm',
  bundle: true,
  minify: true,
});
