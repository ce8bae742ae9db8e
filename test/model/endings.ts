// The reference model. An ending is `{ time, ok }`: how long a command takes when nothing disturbs
// it, and whether it completes or fails. It is worked out from the docs' rules alone, with no clock.
// `undefined` means that the rules leave it to the order within one instant.

export const succeeds = (time) => ({ time, ok: true });

const total = (endings) => endings.reduce((sum, { time }) => sum + time, 0);
const latest = (endings) => endings.reduce((most, { time }) => Math.max(most, time), 0);
const earliest = (endings) => endings.reduce((least, { time }) => Math.min(least, time), Infinity);

/** One after another, up to the first whose `ok` is `until`. */
export function inTurn(endings, until = false) {
  const last = endings.findIndex(({ ok }) => ok === until);
  if (last >= 0) return { time: total(endings.slice(0, last + 1)), ok: until };
  return { time: total(endings), ok: !until || endings.length === 0 };
}

/** All at once, up to the first whose `ok` is `until`. */
export function together(endings, until = false) {
  const deciding = endings.filter(({ ok }) => ok === until);
  if (deciding.length > 0) return { time: earliest(deciding), ok: until };
  return { time: latest(endings), ok: !until || endings.length === 0 };
}

export function first(endings) {
  if (endings.length === 0) return succeeds(0);
  const time = earliest(endings);
  const tied = endings.filter((ending) => ending.time === time);
  return tied.every(({ ok }) => ok === tied[0].ok) ? tied[0] : undefined;
}

/** The endings, counted from the first start, when `limit` run at once and starts are `gap` apart. */
export function scheduled(endings, limit, gap = 0) {
  const ends = [];
  let start = -gap;
  return endings.map(({ time, ok }) => {
    ends.sort((a, b) => a - b);
    start = Math.max(start + gap, ends.length === limit ? ends.shift() : 0);
    if (limit < Infinity) ends.push(start + time);
    return { time: start + time, ok };
  });
}

/** The same, when each waits for the one `limit` before it and all before that. */
export function windowed(endings, limit) {
  const cleared = [];
  return endings.map(({ time, ok }, index) => {
    const end = (cleared[index - limit] ?? 0) + time;
    cleared.push(Math.max(end, cleared.at(-1) ?? 0));
    return { time: end, ok };
  });
}

export const whateverFails = (endings) => ({
  time: latest(endings),
  ok: endings.every(({ ok }) => ok),
});

export const looped = (lap, plays) => (lap.ok ? succeeds(lap.time * plays) : lap);
