import { serial, wait } from 'cueline';

/** A step that throws `error`. */
export const throws = (error) => () => {
  throw error;
};

/** A command that gives `value` after `time`, or throws it if it is an `Error`. */
export function after(time, value) {
  const series = serial([
    wait(time),
    () => (value instanceof Error ? throws(value)() : series.finish(value)),
  ]);
  return series;
}

/** A record whose `outcome` is filled in when the command's `finished` resolves. */
export function watch(command) {
  const seen = { outcome: undefined };
  command.finished.then((outcome) => {
    seen.outcome = outcome;
  });
  return seen;
}

export const completed = (value) => ({ status: 'completed', value });
export const failed = (error) => ({ status: 'failed', error });
export const stopped = (reason) => ({ status: 'stopped', reason });
