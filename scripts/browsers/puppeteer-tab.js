/** The part of a tab that Puppeteer drives in the same way in Chromium and in Firefox. */
export function puppeteerTab(page) {
  page.setDefaultTimeout(60_000);
  const { keyboard, mouse, touchscreen } = page;
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    resize: (viewport) => page.setViewport(viewport),
    screenshot: () => page.screenshot(),
    close: () => page.close(),
    key: { down: (key) => keyboard.down(key), up: (key) => keyboard.up(key) },
    mouse: {
      move: ({ x, y }) => mouse.move(x, y),
      down: () => mouse.down(),
      up: () => mouse.up(),
    },
    touch: {
      move: ({ x, y }) => touchscreen.touchMove(x, y),
      down: ({ x, y }) => touchscreen.touchStart(x, y),
      up: () => touchscreen.touchEnd(),
    },
    wheel: (_, { x, y }) => mouse.wheel({ deltaX: x, deltaY: y }),
  };
}
