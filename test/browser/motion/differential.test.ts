// Plays `tween` beside a paused Web Animation, for every property that the engine animates.
import { expect, test } from 'vitest';
import { engine } from '../support/harness.js';
import { FAMILIES } from './css-samples.js';
import { setUpStage } from './stage.js';

const stage = setUpStage();

const SEED = Number(process.env.CUELINE_SEED ?? 1);
/** For each property and each family of values that it takes. */
const PAIRS = Number(process.env.CUELINE_PAIRS ?? 1);

/** Runs in the page. */
function drawPairs(families, seed, count) {
  const random = (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
  const keys = [];
  for (const key in document.body.style) keys.push(key);
  const toName = (key) => key.replace(/[A-Z]/g, '-$&').toLowerCase();
  const animates = (key, value) =>
    key in (new KeyframeEffect(null, [{ [key]: value }]).getKeyframes()[0] ?? {});
  const pairs = [];
  for (const key of keys
    .filter((key) => !/-|^(webkit|moz|all$|offset$|float$|[xy]$)/i.test(key))
    .sort()) {
    const name = toName(key);
    const taken = families
      .map((family) => family.filter((value) => CSS.supports(name, value)))
      .filter((family) => family.some((value) => !/^(var|none|normal|auto|0$)/.test(value)));
    if (taken.length === 0 || !animates(key, taken[0][0])) continue;
    // A property of another kind takes `var()` too, but not what that stands for.
    const fits = (value) =>
      CSS.supports(name, value.replace('var(--length)', '9px').replace('var(--colour)', '#c0f')) &&
      // Nobody names a grid line "red", or asks for an opacity of 400.
      (!/^(red|tomato|transparent|currentColor)$/.test(value) || CSS.supports(name, '#c0f')) &&
      // Engines apply their least font size at different stages.
      !(name === 'font-size' && /%|^(0|2.5px)$/.test(value)) &&
      !(/opacity|threshold/.test(name) && !(value >= 0 && value <= 1));
    const all = taken.flat().filter(fits);
    for (const family of taken.map((each) => each.filter(fits))) {
      if (family.length === 0) continue;
      // The functions of CSS are where blending is hard, so they get more pairs.
      const share = family.filter((value) => /\(|,/.test(value)).length > 5 ? 12 : 1;
      for (let index = 0; index < count * share; index++) {
        const starts = random(4) === 0 ? all : family;
        const origin = ['inline', 'sheet', 'default', 'keyframe'][random(4)];
        const from = origin === 'default' ? '' : starts[random(starts.length)];
        const others = family.filter((value) => value !== (from || 'none'));
        const to = others[random(others.length)];
        if (to) pairs.push({ key, name, origin, from, to });
      }
    }
  }
  return pairs;
}

/** Runs in the page. Gives the pairs that differ, each with the first point at which it does. */
function compare(pairs) {
  const { createManualClock, tween } = window.cueline;
  // The tween is stopped at the last, which must leave what it showed.
  const POINTS = [0.25, 1.3, -0.3, 0.73, 0.41];
  const clock = createManualClock();
  const sheet = document.createElement('style');
  sheet.textContent = pairs
    .map(({ name, origin, from }, index) =>
      origin === 'sheet' ? `.p${index} { ${name}: ${from} }` : '',
    )
    .join('');
  document.body.replaceChildren(sheet);

  const rows = pairs.map((pair, index) => {
    const { key, name, origin, from, to } = pair;
    const [ours, theirs] = [0, 1].map(
      () => box(`<section><p class="p${index}">a</p></section>`).firstChild,
    );
    if (origin === 'inline') for (const { style } of [ours, theirs]) style.setProperty(name, from);
    const keyframes = origin === 'keyframe' ? [from, to] : to;
    const animation = theirs.animate({ [key]: keyframes }, { duration: 1000, fill: 'both' });
    animation.pause();
    animation.currentTime = 500;
    const ease = (time) => POINTS[Math.round(time * 10) - 1] ?? time;
    const row = {
      pair,
      ours,
      theirs,
      animation,
      motion: tween(ours, { [key]: keyframes }, { duration: 10, ease }),
    };
    row.motion.start({
      clock,
      onError: (error) => Object.assign(row, { found: { error: error.message } }),
    });
    return row;
  });

  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const premultiplied = (colour) => {
    canvas.fillStyle = '#000';
    canvas.fillRect(0, 0, 1, 1);
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const channels = [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
    const alpha = /(?:rgba.*,|\/) ([\d.]+)\)/.exec(colour)?.[1] ?? 1;
    return `colour(${[...channels.map((channel) => channel / 100), alpha * 2].join(' ')})`;
  };
  const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g;
  const normalise = (text) =>
    text
      .replace(/(rgba?|oklab|oklch|color)\([^()]*\)/g, premultiplied)
      // A sum with a part that is 0 is the other part.
      .replace(/calc\(0% \+ ([^()]*)\)|calc\(([^()]*) [+-] 0px\)/g, '$1$2')
      .replace(/calc\(0% - ([^()]*)\)/g, '-$1')
      .replace(/(?<![\d.])0%/g, '0')
      .replace(/(?<=\d)px/g, '');
  const agree = (one, other, pixels) => {
    if (one === other) return true;
    const texts = [one, other].map(normalise);
    const [ours, theirs] = texts.map((text) => (text.match(NUMBER) ?? []).map(Number));
    const inColour = [...texts[0].matchAll(NUMBER)].map(({ index }) =>
      /colour\([^)]*$/.test(texts[0].slice(0, index)),
    );
    return (
      texts[0].replace(NUMBER, '#') === texts[1].replace(NUMBER, '#') &&
      ours.every(
        (number, index) =>
          Math.abs(number - theirs[index]) <
          (inColour[index] ? 0.021 : pixels) + Math.abs(number) / 1000,
      )
    );
  };
  const scratch = document.createElement('i').style;
  const read = (element, name) => {
    scratch.cssText = `${name}: inherit`;
    const style = getComputedStyle(element);
    return [...scratch].map((part) => style.getPropertyValue(part)).join('; ');
  };
  const check = (point) => {
    for (const row of rows) {
      const [ours, theirs] = [row.ours, row.theirs].map((element) => read(element, row.pair.name));
      // Engines round these to whole pixels, and not at the same stage for a style and an animation.
      const isRounded =
        /(border|outline|rule|weight|stretch)(?!.*(color|radius))/.test(row.pair.name) ||
        /drop-shadow/.test(ours);
      if (!agree(ours, theirs, isRounded ? 1.01 : 0.021)) row.found ??= { point, ours, theirs };
    }
  };

  for (const point of POINTS) {
    clock.advance(1);
    for (const { animation } of rows)
      animation.effect.updateTiming({ easing: `linear(${point}, ${point})` });
    check(point);
  }
  for (const { motion } of rows) motion.stop();
  check('stopped');
  for (const { animation } of rows) animation.cancel();
  const left = document.getAnimations().length;
  if (left > 0) throw new Error(`${left} animations are left.`);
  return rows
    .filter(({ found }) => found)
    .map(({ pair, ours, found }) => {
      ours.removeAttribute('style');
      return { ...pair, ...found, initial: pair.from ? undefined : read(ours, pair.name) };
    });
}

/** Where docs/motion.md promises something else than a Web Animation shows. */
const PROMISES = {
  'gradients blend': ({ from, to }) => /gradient/.test(from + to),
  'colours mix in sRGB': ({ from, to }) => /oklch/.test(from + to),
  'a keyword is what it computes to': ({ name, from, to }) =>
    /width|height|size|^(caret|top|left|right|bottom|inset|margin|z-index)|gap/.test(name) &&
    (/auto|normal|-content/.test(from + to) ||
      (!from && /gap|z-index|line-height|caret/.test(name))),
  'a line height blends between a factor and a length': ({ name, from, to }) =>
    name === 'line-height' && Number.isNaN(+from) !== Number.isNaN(+to),
};

/** Where it is the engine's animation that shows what no style could. */
const ENGINE_FAULTS = {
  'it leaves the legal range': ({ name, theirs }) =>
    /^(padding|line-height|grid-template)|filter/.test(name) && /(^|\s|blur\()-\d/.test(theirs),
  'it keeps fractions that a style loses': ({ name, point }) =>
    /^(border-image|mask-border)(-slice)?$/.test(name) && point === 'stopped',
  'it leaves out the style of a logical border': ({ name, ours, theirs }) =>
    engine === 'firefox' &&
    /^border-(block|inline)/.test(name) &&
    /none/.test(ours) &&
    /solid/.test(theirs),
  'it spells the same value in another way': ({ name, from, to, ours, theirs }) =>
    (engine === 'webkit' && /^text-(underline|decoration)/.test(name) && /%/.test(from + to)) ||
    (/spacing/.test(name) && /^min\(/.test(ours)) ||
    (name === 'text-size-adjust' && /none/.test(from + to)) ||
    theirs.replace(/calc\(0px \+ (min\(.*?\))\)/g, '$1') === ours,
};

test('tween shows what a Web Animation shows', async () => {
  const page = await stage(`
    :root { --length: 24px; --colour: #c0f }
    section { contain: strict; position: absolute; width: 200px; height: 100px; color: #246 }
    p { float: left; position: relative; inset: 0; margin: 0; min-width: 0; min-height: 0 }
    p { width: 80px; height: 40px; border: 3px solid; outline: 3px solid }`);
  const pairs = await page.evaluate(drawPairs, FAMILIES, SEED, PAIRS);
  const differences = [];
  for (let index = 0; index < pairs.length; index += 100) {
    differences.push(...(await page.evaluate(compare, pairs.slice(index, index + 100))));
  }
  const count = {};
  const unpromised = differences.filter((each) => {
    const [reason] =
      Object.entries({ ...PROMISES, ...ENGINE_FAULTS }).find(
        ([, applies]) => !each.error && applies(each),
      ) ?? [];
    if (reason) count[reason] = (count[reason] ?? 0) + 1;
    return !reason;
  });
  const properties = new Set(pairs.map(({ name }) => name)).size;
  console.log(
    `${engine}: compared ${pairs.length} pairs of ${properties} properties. They differ where`,
    count,
  );
  expect(pairs.length).toBeGreaterThan(1000);
  expect(unpromised).toEqual([]);
}, 600_000);
