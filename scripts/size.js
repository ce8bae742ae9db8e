// Bundles what a program would import from the built package, minified and gzipped with React
// external, and fails if an import has outgrown its budget.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const COMMANDS = 'serial, parallel, layers, wait, call';
const HOOKS = 'CuelineProvider, useStateMachine, useCommandPlayer';

// `target` is the aim. `budget` is what CI enforces, so that a bundle over its aim cannot grow.
const BUNDLES = [
  { name: 'commands', target: 6000, budget: 10_200, imports: { cueline: COMMANDS } },
  {
    name: '+ provider and the two main hooks',
    target: 11_000,
    budget: 19_900,
    imports: { cueline: COMMANDS, 'cueline/react': HOOKS },
  },
  {
    name: '+ tween',
    target: 16_000,
    budget: 29_200,
    imports: { cueline: `${COMMANDS}, tween`, 'cueline/react': HOOKS },
  },
  { name: 'CuelineError alone', budget: 200, imports: { cueline: 'CuelineError' } },
  { name: 'all of cueline and cueline/react', imports: { cueline: '*', 'cueline/react': '*' } },
  {
    name: 'XState and GSAP with their React bindings',
    imports: {
      xstate: 'createMachine',
      '@xstate/react': 'useMachine',
      gsap: 'gsap',
      '@gsap/react': 'useGSAP',
    },
  },
];

async function gzippedSize(imports, folder) {
  const input = join(folder, 'entry.js');
  const lines = Object.entries(imports).map(
    ([from, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${from}';`,
  );
  writeFileSync(input, lines.join('\n'));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      target: 'es2022',
      rolldownOptions: { input, external: ['react'], preserveEntrySignatures: 'strict' },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

// Inside the package, `cueline` resolves to dist/ through its own `exports`.
mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/size-'));
for (const { name, imports, target, budget } of BUNDLES) {
  const size = await gzippedSize(imports, folder);
  const notes = [
    target && `target ${kilobytes(target)}: ${size <= target ? 'met' : 'MISSED'}`,
    size > budget && `OVER its budget of ${kilobytes(budget)}`,
  ];
  console.log(name.padEnd(44), kilobytes(size).padStart(9), ...notes.filter(Boolean));
  if (size > budget) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
