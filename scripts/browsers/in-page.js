// These functions are sent to the page as text, so each stands alone.

/** Collects uncaught errors, console warnings and errors, and breaches of a content policy. */
export function watchProblems() {
  if (window.__problems) return;
  const problems = [];
  window.__problems = problems;
  for (const level of ['warn', 'error']) {
    const log = console[level];
    console[level] = (...parts) => {
      problems.push(parts.map(String).join(' '));
      log(...parts);
    };
  }
  const onError = ({ error, message, target }) => {
    if (target === window) problems.push(String(error ?? message));
    else if (target.localName === 'script') problems.push(`${target.src} did not load.`);
  };
  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    problems.push(`The policy's ${violatedDirective} refused ${blockedURI}.`),
  );
}

/** JSON that keeps `undefined`, `NaN`, the infinities and -0, and makes arrays of typed arrays. */
export function encode(value) {
  return JSON.stringify([value], (_, each) => {
    if (ArrayBuffer.isView(each)) return [...each];
    if (Object.is(each, -0)) return { $: '-0' };
    const lost = each === undefined || (typeof each === 'number' && !Number.isFinite(each));
    return lost ? { $: String(each) } : each;
  });
}

/** The reverse of `encode`. */
export function decode(text) {
  const revive = (each) => {
    if (typeof each !== 'object' || each === null) return each;
    if (typeof each.$ === 'string') return each.$ === 'undefined' ? undefined : Number(each.$);
    for (const key of Object.keys(each)) each[key] = revive(each[key]);
    return each;
  };
  return revive(JSON.parse(text))[0];
}

/** The middle of an element, scrolled into view if need be. Undefined while there is none. */
export function middleOf(selector) {
  const element = document.querySelector(selector);
  if (!element) return undefined;
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const { x, y } = middle();
  if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  }
  return middle();
}
