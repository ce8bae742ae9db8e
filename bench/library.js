import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The folder of the built package. `CUELINE_DIST` names another build, to compare two. */
export const dist = resolve(process.env.CUELINE_DIST ?? 'dist');

export const loadCueline = () => import(pathToFileURL(resolve(dist, 'src/index.js')).href);

/** GSAP off its own ticker, with `advance(ms)` to drive it. */
export async function loadGsap() {
  const { gsap } = await import('gsap');
  gsap.ticker.remove(gsap.updateRoot);
  gsap.ticker.lagSmoothing(0);
  let seconds = gsap.globalTimeline.time();
  const advance = (ms) => {
    seconds += ms / 1000;
    gsap.updateRoot(seconds);
  };
  return { gsap, advance };
}

/** anime.js off its own loop. It reads the `Date.now` that it finds at import. */
export async function loadAnime() {
  let now = 0;
  const { now: realNow } = Date;
  Date.now = () => now;
  const anime = await import('animejs');
  Date.now = realNow;
  anime.engine.useDefaultMainLoop = false;
  const advance = (ms) => {
    now += ms;
    anime.engine.update();
  };
  return { anime, advance };
}

/** The headers that give `performance.now()` its finest resolution. */
export const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export const FRAME = 1000 / 60;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A side that is far behind gets fewer rounds, so that the whole takes minutes. */
const PATIENCE = 1500;

async function repeat(round, most, least) {
  const began = performance.now();
  const figures = [];
  while (
    figures.length < least ||
    (figures.length < most && performance.now() - began < PATIENCE)
  ) {
    figures.push(await round());
  }
  return figures;
}

/** The median figure of up to `rounds` calls of `round`, after up to `warmUps` others. */
export async function medianRound(round, warmUps, rounds) {
  await repeat(round, warmUps, 1);
  return median(await repeat(round, rounds, 3));
}

/** The milliseconds that one of `count` calls of `action` takes on average. */
export function timeEach(count, action) {
  const began = performance.now();
  for (let index = 0; index < count; index++) action();
  return (performance.now() - began) / count;
}

/** The live bytes on the heap. */
export function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
