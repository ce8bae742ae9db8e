// Runs Cueline's built package beside its peers and prints the ratios: `node bench/run.js [name...]`.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { median } from './library.js';
import { workloads } from './workloads/index.js';

/** The sides take turns this many times, so that a busy moment does not fall on one alone. */
const PASSES = Number(process.env.BENCH_PASSES ?? 3);
const measurer = fileURLToPath(new URL('measure.js', import.meta.url));

function measure(name, side) {
  const output = execFileSync(process.execPath, ['--expose-gc', measurer, name, side], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return Number(output);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(workloads);
const unknown = names.find((name) => !Object.hasOwn(workloads, name));
if (unknown) throw new Error(`No workload "${unknown}". Use ${Object.keys(workloads).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of names) {
  const { title, unit, sides, target } = workloads[name];
  const figures = Object.fromEntries(Object.keys(sides).map((side) => [side, []]));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const side of Object.keys(sides)) figures[side].push(measure(name, side));
  }
  console.log(`\n${name}: ${title}`);
  for (const side of Object.keys(sides)) {
    const figure = median(figures[side]);
    let line = `  ${side.padEnd(12)} ${String(Number(figure.toPrecision(3))).padStart(9)} ${unit}`;
    if (figures.cueline && side !== 'cueline') {
      const ratio = figure / median(figures.cueline);
      line += `  ${ratio.toFixed(2)}x`;
      if (side === target.peer)
        line += `  target ${target.ratio}x: ${ratio >= target.ratio ? 'met' : 'MISSED'}`;
    }
    console.log(line);
  }
}
