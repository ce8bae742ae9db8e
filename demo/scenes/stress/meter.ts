import { createRef } from 'react';

/** How many of the latest frames the figures cover. */
const WINDOW = 30;

/** Measures frames and renders, and writes the figures straight to the page, as React must not. */
export class Meter {
  readonly frameTime = createRef<HTMLElement>();
  readonly slowest = createRef<HTMLElement>();
  readonly frames = createRef<HTMLElement>();
  readonly renders = createRef<HTMLElement>();
  #frames = 0;
  #renders = 0;
  #gaps: number[] = [];
  #lastAt: number | undefined;

  countRender(): void {
    write(this.renders.current, String(++this.#renders));
  }

  countFrame(): void {
    const now = performance.now();
    if (this.#lastAt !== undefined) this.#gaps.push(now - this.#lastAt);
    this.#lastAt = now;
    write(this.frames.current, (++this.#frames).toLocaleString('en'));
    if (this.#gaps.length < WINDOW) return;
    const gaps = this.#gaps.splice(0);
    write(this.frameTime.current, (gaps.reduce((sum, gap) => sum + gap) / WINDOW).toFixed(1));
    write(this.slowest.current, Math.max(...gaps).toFixed(1));
  }

  /** Keeps the time until the next frame out of the figures, as after a pause. */
  readonly skip = (): void => {
    this.#lastAt = undefined;
  };
}

function write(element: HTMLElement | null, text: string): void {
  if (element) element.textContent = text;
}
