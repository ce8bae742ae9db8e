import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode, encode, middleOf, watchProblems } from './in-page.js';

const PATIENCE = 30_000;
/** An instant click would hide races between `pointerdown` and `click`. */
const HOLD = 80;

/** The text of `action` as the page needs it: Vitest rewrites the `import()` in a test's functions. */
const sourceOf = (action) => String(action).replaceAll('__vite_ssr_dynamic_import__', 'import');

/**
 * One tab, with the same methods in every engine. A `place` is a CSS selector, which stands for the
 * middle of its element and waits for it, or `{ x, y }` in the viewport. All input is trusted.
 */
export class Page {
  /** What the page has thrown or warned of, up to the last `evaluate`, `goto` or `close`. */
  problems = [];
  #tab;
  #url;
  #closed = false;

  constructor(engine, tab) {
    this.engine = engine;
    this.#tab = tab;
  }

  /** Loads `url`, which may be relative to the last one. */
  async goto(url) {
    if (this.#url) await this.collectProblems();
    this.#url = new URL(url, this.#url).href;
    await this.#tab.goto(this.#url);
    await this.evaluate(watchProblems);
  }

  async reload() {
    await this.collectProblems();
    await this.#tab.reload();
    await this.evaluate(watchProblems);
  }

  /**
   * Calls a function in the page with `args`, or evaluates text, and gives the awaited result.
   * It is no user gesture.
   */
  async evaluate(action, ...args) {
    const call =
      typeof action === 'function'
        ? `(${sourceOf(action)})(...(${decode})(${JSON.stringify(encode(args))}))`
        : `(${action})`;
    const answer = await this.#tab.evaluate(`(async () => ${call})()
      .then((value) => ({ value }), (error) => ({ error: [error, error?.stack].join('\\n') }))
      .then((ending) => (${encode})({ ...ending, problems: window.__problems?.splice(0) ?? [] }))`);
    const { value, error, problems } = decode(answer);
    this.problems.push(...problems, ...(this.#tab.notices?.splice(0) ?? []));
    if (error) throw new Error(`In ${this.engine}: ${error}`);
    return value;
  }

  /** Evaluates `action` until it gives something truthy, and gives that. */
  async waitFor(action, ...args) {
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(20)) {
      const value = await this.evaluate(action, ...args);
      if (value) return value;
    }
    const problems = this.problems.map((problem) => `\nThe page said: ${problem}`).join('');
    throw new Error(`Waited in vain for ${action} with ${JSON.stringify(args)}.${problems}`);
  }

  /** Adds a style sheet. */
  addStyle(css) {
    return this.evaluate((textContent) => {
      document.head.append(Object.assign(document.createElement('style'), { textContent }));
    }, css);
  }

  /** The mouse: `move(place)`, `down(place?)` and `up()`. */
  mouse = {
    move: async (place) => this.#tab.mouse.move(await this.#pointOf(place)),
    down: async (place) => {
      if (place) await this.mouse.move(place);
      await this.#tab.mouse.down();
    },
    up: () => this.#tab.mouse.up(),
  };

  /** One finger: `down(place)`, `move(place)` and `up()`. */
  touch = {
    down: async (place) => this.#need('touch').down(await this.#pointOf(place)),
    move: async (place) => this.#need('touch').move(await this.#pointOf(place)),
    up: () => this.#need('touch').up(),
  };

  /** Presses and releases. `pointer` is 'mouse' or 'touch'. */
  async click(place, { pointer = 'mouse' } = {}) {
    await this[pointer].down(place);
    await sleep(HOLD);
    await this[pointer].up();
  }

  /** Presses at `from`, moves to `to` in even `steps` with `pause` ms before each, and releases. */
  async drag(from, to, { pointer = 'mouse', steps = 8, pause = 16, release = true } = {}) {
    const [start, end] = [await this.#pointOf(from), await this.#pointOf(to)];
    await this[pointer].down(start);
    for (let step = 1; step <= steps; step++) {
      const along = (axis) => start[axis] + ((end[axis] - start[axis]) * step) / steps;
      await sleep(pause);
      await this[pointer].move({ x: along('x'), y: along('y') });
    }
    if (release) await this[pointer].up();
  }

  /** Turns the wheel over `place`, by pixels. The scrolling may end after this does. */
  async wheel(place, { x = 0, y = 0 }) {
    const point = await this.#pointOf(place);
    await this.#tab.mouse.move(point);
    await this.#tab.wheel(point, { x, y });
  }

  /** Presses keys together, such as `press('a')` or `press('Shift', 'Tab')`, and releases them. */
  async press(...keys) {
    for (const key of keys) await this.#tab.key.down(key);
    for (const key of keys.toReversed()) await this.#tab.key.up(key);
  }

  /** Sets the size of the viewport, as `{ width, height }`. */
  async resize(viewport) {
    await this.#tab.resize(viewport);
  }

  /** Changes the user's setting while the page runs. */
  async setReducedMotion(reduce) {
    await this.#need('setReducedMotion')(reduce);
  }

  /** Sends a command of Chromium's DevTools protocol. */
  async devTools(method, parameters) {
    return this.#need('devTools')(method, parameters);
  }

  /** Writes what the viewport shows to a PNG file. */
  async screenshot(path) {
    await writeFile(path, await this.#tab.screenshot());
  }

  async close() {
    if (this.#closed) return;
    this.#closed = true;
    try {
      await this.collectProblems();
    } finally {
      await this.#tab.close();
    }
  }

  /** Brings `problems` up to date. A rejection that nobody handles is reported in a later task. */
  collectProblems() {
    return this.evaluate(
      () =>
        new Promise((resolve) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve();
          port2.postMessage(null);
        }),
    );
  }

  async #pointOf(place) {
    const { x, y } = typeof place === 'string' ? await this.waitFor(middleOf, place) : place;
    return { x: Math.round(x), y: Math.round(y) };
  }

  #need(ability) {
    if (this.#tab[ability]) return this.#tab[ability];
    throw new Error(`The driver of ${this.engine} has no "${ability}". See docs/browsers.md.`);
  }
}
