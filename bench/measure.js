// Measures one side of one workload in a process of its own, and prints the median round.
import { median } from './library.js';
import { workloads } from './workloads/index.js';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 9;

const [name, side] = process.argv.slice(2);
const round = await workloads[name].sides[side]();
const figures = [];
for (let index = 0; index < WARM_UP_ROUNDS + ROUNDS; index++) figures.push(await round());
await round.close?.();
console.log(median(figures.slice(WARM_UP_ROUNDS)));
// A peer's own ticker may keep the process alive.
process.exit(0);
