/** Seeded fast-check settings. `CUELINE_RUNS` and `CUELINE_SEED` ask for a longer or another search. */
export const runs = (quick) => ({
  numRuns: Number(process.env.CUELINE_RUNS ?? quick),
  seed: Number(process.env.CUELINE_SEED ?? 1),
});
