import { setUpBrowser } from '../support/harness.js';

/** Starts the browser for a file, and gives `stage`. */
export function setUpStage() {
  const open = setUpBrowser();
  /** A page with `css`, a manual `clock`, `box(html)` to add an element, and `linear(ms)` options. */
  return async function stage(css = '', options = {}) {
    const page = await open(undefined, options);
    if (!options.headers) await page.addStyle(`body { margin: 0; width: 400px } ${css}`);
    await page.evaluate(() => {
      window.clock = window.cueline.createManualClock();
      window.linear = (duration, options) => ({ duration, ease: 'linear', ...options });
      window.box = (html = '<div></div>') => {
        document.body.insertAdjacentHTML('beforeend', html);
        return document.body.lastElementChild;
      };
      window.frame = () => new Promise(requestAnimationFrame);
    });
    return page;
  };
}
