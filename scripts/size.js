// Bundles what a program would import from the built package with esbuild, minified and gzipped,
// with React external. Fails if an import has outgrown its budget, or brings a feature that it does
// not use. With `--modules` it lists the minified bytes that each module adds.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const COMMANDS = 'serial, parallel, layers, wait, call';
const HOOKS = 'CuelineProvider, useStateMachine, useCommandPlayer';
const INTERACTIONS = 'drag, inertia, scrub, waitForVisible, flip';
const INTERACTION_HOOKS = 'usePresence, usePresenceList, useLayoutMotion';
const XSTATE = { xstate: 'createMachine', '@xstate/react': 'useMachine' };

/** The modules of each feature that only a bundle which names it under `uses` may hold. */
const FEATURES = {
  audio: /^dist\/src\/audio\//,
  compat: /^dist\/src\/compat\//,
  flow: /^dist\/src\/flow\//,
  inspector: /^dist\/(src\/inspect|react\/inspector)\//,
  interaction: /^dist\/(src\/interaction|react\/(layout|presence))\//,
  machine: /^dist\/(src|react)\/machine\//,
  motion: /^dist\/src\/motion\//,
  queue: /^dist\/src\/queue\//,
  skip: /^dist\/src\/commands\/playhead\/skip\.js/,
};

// `target` is the aim. `budget` is what CI enforces, so that a bundle over its aim cannot grow.
const BUNDLES = [
  {
    name: 'Commands',
    imports: { cueline: COMMANDS },
    uses: [],
    // What the same import of the first release, commit 16fdfb0, comes to by this method.
    target: 10_343,
    budget: 16_700,
  },
  {
    name: '+ machines, tween and the main hooks',
    imports: { cueline: `${COMMANDS}, tween`, 'cueline/react': HOOKS },
    uses: ['machine', 'motion'],
    target: 30_000,
    budget: 49_200,
  },
  {
    name: '+ spring, interaction, presence and layout',
    imports: {
      cueline: `${COMMANDS}, tween, spring, ${INTERACTIONS}`,
      'cueline/react': `${HOOKS}, ${INTERACTION_HOOKS}`,
    },
    uses: ['machine', 'motion', 'interaction'],
    target: 42_000,
    budget: 60_400,
  },
  { name: 'tween alone', imports: { cueline: 'tween' }, uses: ['motion'] },
  { name: 'createMachine alone', imports: { cueline: 'createMachine' }, uses: ['machine'] },
  { name: 'CuelineError alone', imports: { cueline: 'CuelineError' }, uses: [], budget: 200 },
  {
    name: 'All of cueline and cueline/react',
    imports: { cueline: '*', 'cueline/react': '*' },
    uses: Object.keys(FEATURES).filter((feature) => feature !== 'compat'),
  },
];

const PEERS = {
  'XState + Motion for React': { ...XSTATE, 'motion/react': 'motion, AnimatePresence, useAnimate' },
  'XState + GSAP': { ...XSTATE, gsap: 'gsap', '@gsap/react': 'useGSAP' },
  'XState + anime.js': { ...XSTATE, animejs: 'animate, createTimeline' },
  'XState + Motion mini': { ...XSTATE, 'motion/react-mini': 'useAnimate' },
  'robot3 + tween.js, with no React binding': {
    robot3: 'createMachine, state, transition, interpret',
    '@tweenjs/tween.js': 'Tween, Group, Easing',
  },
};

/** The gzipped size of a bundle of `imports`, and the modules that have bytes in it. */
async function measure(imports) {
  const lines = Object.entries(imports).map(
    ([from, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${from}';`,
  );
  const { outputFiles, metafile } = await build({
    stdin: { contents: lines.join('\n'), resolveDir: '.' },
    // Without the project's `paths`, `cueline` resolves to dist/ through its own `exports`.
    tsconfigRaw: {},
    external: ['react', 'react-dom'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0);
  return { size: gzipSync(outputFiles[0].contents, { level: 9 }).length, modules };
}

/** What is wrong with the features among `modules`. A missing one means that its pattern is stale. */
function featureFaults(modules, uses) {
  return Object.entries(FEATURES).flatMap(([feature, pattern]) => {
    const paths = modules.map(({ path }) => path).filter((path) => pattern.test(path));
    if (!uses.includes(feature)) return paths.map((path) => `holds ${path} without using it`);
    return paths.length > 0 ? [] : `holds no module of ${feature}`;
  });
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
const row = (name, size) => `${name.padEnd(44)}${kilobytes(size).padStart(9)}`;

for (const { name, imports, uses, target, budget } of BUNDLES) {
  const { size, modules } = await measure(imports);
  const verdict = target && `  target ${kilobytes(target)}: ${size <= target ? 'met' : 'MISSED'}`;
  console.log(row(name, size) + (verdict ?? ''));

  const faults = featureFaults(modules, uses);
  if (size > budget) faults.push(`is over its budget of ${kilobytes(budget)}`);
  for (const fault of faults) console.log(`  FAILED: it ${fault}.`);
  if (faults.length > 0) process.exitCode = 1;

  if (process.argv.includes('--modules')) {
    for (const { path, bytes } of modules.sort((a, b) => b.bytes - a.bytes)) {
      console.log(`${String(bytes).padStart(8)}  ${path}`);
    }
  }
}

console.log();
for (const [name, imports] of Object.entries(PEERS)) {
  console.log(row(name, (await measure(imports)).size));
}
