import { createManualClock } from 'cueline';

/** A manual clock, and steps that log their name with the logical time at which they ran. */
export function recorder() {
  const clock = createManualClock();
  const log = [];
  const errors = [];
  const mark = (name) => () => {
    log.push(`${name}@${Math.round(clock.now * 1000) / 1000}`);
    return name;
  };
  return { clock, log, errors, mark, options: { clock, onError: (error) => errors.push(error) } };
}

/** The `CuelineError` that `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** A promise with its `resolve` and `reject`. */
export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
