// Measures one side of one workload in a process of its own, and prints the median round.
import { median } from './library.js';
import { workloads } from './workloads/index.js';

const [name, side] = process.argv.slice(2);
const { sides, warmUps = 5, rounds = 9 } = workloads[name];
const round = await sides[side]();
const figures = [];
for (let index = 0; index < warmUps + rounds; index++) figures.push(await round());
await round.close?.();
console.log(median(figures.slice(warmUps)));
// A peer's own ticker may keep the process alive.
process.exit(0);
