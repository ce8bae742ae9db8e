// Runs Cueline's built package beside its peers and prints the ratios: `node bench/run.js [name...]`.
// ENGINE names the browsers, BENCH_SIDES the libraries, and BENCH_PASSES how often they take turns.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { measureInPage, servePages } from './in-page.js';
import { median } from './library.js';
import { workloads } from './workloads/index.js';

const { BENCH_PASSES, BENCH_SIDES, ENGINE = 'chromium' } = process.env;
const PAGE_SIDES = ['cueline', 'gsap', 'anime', 'motion'];
const measurer = fileURLToPath(new URL('measure.js', import.meta.url));

const chosen = (sides) => sides.filter((side) => BENCH_SIDES?.split(',').includes(side) ?? true);

/** The sides take turns, so that a busy moment does not fall on one alone. */
async function takeTurns(sides, passes, measure) {
  const results = Object.fromEntries(sides.map((side) => [side, []]));
  for (let pass = 0; pass < Number(BENCH_PASSES ?? passes); pass++) {
    for (const side of sides) results[side].push(await measure(side));
  }
  return results;
}

function measureInNode(name, side) {
  const output = execFileSync(process.execPath, ['--expose-gc', measurer, name, side], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return Number(output);
}

function print(heading, unit, target, results) {
  const figureOf = (side) => median(results[side]);
  const round = (figure) => String(Number(figure.toPrecision(3)));
  const [rival] = (target?.peers ?? [target?.peer])
    .filter((side) => side in results)
    .sort((one, other) => figureOf(one) - figureOf(other));
  console.log(`\n${heading}`);
  for (const [side, figures] of Object.entries(results)) {
    let line = `  ${side.padEnd(16)} ${round(figureOf(side)).padStart(9)} ${unit}`;
    if (figures.length > 1)
      line += ` (${round(Math.min(...figures))} to ${round(Math.max(...figures))})`;
    if (results.cueline && side !== 'cueline') {
      const ratio = figureOf(side) / figureOf('cueline');
      line += `  ${ratio.toFixed(2)}x`;
      if (side === rival)
        line += `  target ${target.ratio}x: ${ratio >= target.ratio ? 'met' : 'MISSED'}`;
    }
    console.log(line);
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(workloads);
const unknown = names.find((name) => !Object.hasOwn(workloads, name));
if (unknown) throw new Error(`No workload "${unknown}". Use ${Object.keys(workloads).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);

const inPage = names.filter((name) => workloads[name].inPage);
if (inPage.length > 0) {
  const sides = chosen(PAGE_SIDES);
  const { origin, close } = await servePages(sides);
  for (const engine of ENGINE.split(',')) {
    const results = await takeTurns(sides, 3, (side) =>
      measureInPage(engine, origin, side, inPage),
    );
    for (const name of inPage) {
      const { title, unit, target } = workloads[name];
      const figures = sides.map((side) => [side, results[side].map((pass) => pass[name])]);
      print(
        `${name} in ${engine}: ${title}`,
        unit,
        engine === 'chromium' ? target : undefined,
        Object.fromEntries(figures),
      );
    }
  }
  close();
}

for (const name of names.filter((name) => !workloads[name].inPage)) {
  const { title, unit, sides, target, passes = 3 } = workloads[name];
  const results = await takeTurns(chosen(Object.keys(sides)), passes, (side) =>
    measureInNode(name, side),
  );
  print(`${name}: ${title}`, unit, target, results);
}
